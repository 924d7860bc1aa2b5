"""Adverts: zero tolerance, the safety score and the restricted categories."""

from collections.abc import Iterable, Iterator

from reelgate.domain.enums import Category, Grade, Outcome, Restriction
from reelgate.domain.findings import Kind
from reelgate.domain.subject import About, Subject
from reelgate.domain.verdict import NoticeReason
from reelgate.policy.documents import declared_restricted, declares, document_problems
from reelgate.policy.evidence import Evidence, GradedFinding
from reelgate.policy.rules.sexual import rejection_or_hold
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment

MISSING_DOCUMENTS = "papers"
DECLARED = "declared"
DECLARED_UNKNOWN = Subject(About.ITEM, DECLARED, ("unknown", "category"))
_DECLARED_ADULT = Subject(About.ITEM, DECLARED, ("adult",))


def safety_score(cited: Iterable[GradedFinding], policy: Policy) -> int:
    return min((_safety(graded) for graded in cited if _is_risk(graded, policy)), default=100)


def adverts_allow_nothing_sexual(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    cited = [
        graded
        for graded in evidence.sexual
        if graded.finding.score > policy.sponsored.low_threshold
        or (graded.finding.kind is Kind.ADULT_PRODUCT and graded.finding.strong)
    ]
    if cited:
        explanation = "An advert may hold nothing sexual, and no adult product."
        outcome = rejection_or_hold(cited)
        yield Ruling(
            "sponsored_sexual", outcome, explanation, Category.SEXUAL, cited, notice_reason=NoticeReason.TOO_SUGGESTIVE
        )
    if declares(evidence.submission, policy.sponsored.adult_declarations):
        explanation = "The advert is declared as an adult product."
        yield Ruling("sponsored_sexual", Outcome.REJECT, explanation, Category.SEXUAL, subject=_DECLARED_ADULT)


def safety_score_must_be_high(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    rules = policy.sponsored
    # A restricted category goes to a person, whatever its score.
    counted = (graded for graded in evidence.actionable if graded.finding.category not in rules.restricted)
    risks = [graded for graded in counted if _is_risk(graded, policy) and _safety(graded) < rules.approve_from]
    if not risks:
        return
    worst = min(risks, key=_safety)
    rejecting = [graded for graded in risks if _safety(graded) < rules.reject_under]
    # What would have reached a person on an ordinary item still does, even though the score rejects the advert.
    reviewable = any(graded.grade is not Grade.LOW and graded.rule.queue for graded in risks)
    yield Ruling(
        "safety_score",
        rejection_or_hold(rejecting) if rejecting else Outcome.HOLD,
        f"The safety score is {_safety(worst)}; an advert needs {rules.approve_from} to pass by itself.",
        worst.finding.category,
        risks,
        queue=policy.evidence.hold_queue if reviewable else None,
        notice_reason=NoticeReason.ADVERT_STANDARD,
    )


def restricted_categories_need_a_person(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    restricted = policy.sponsored.restricted
    found: dict[Category, list[GradedFinding]] = {}
    for graded in evidence.findings:
        if graded.grade is not Grade.LOW and (
            graded.finding.category in restricted or graded.finding.kind is Kind.OBJECT
        ):
            found.setdefault(graded.finding.category, []).append(graded)
    declared = declared_restricted(evidence.submission, policy)
    for category in dict.fromkeys([*declared, *found]):
        rules = restricted.get(category)
        cited = found.get(category, [])
        about = Subject(About.ITEM, DECLARED, (category,)) if category in declared else None
        if cited or about:
            explanation = f"An advert in the category {category} needs a person's approval."
            senior = rules is not None and rules.senior
            yield Ruling("restricted_category", Outcome.HOLD, explanation, category, cited, about, seniors_only=senior)
        if rules and rules.adults_only:
            explanation = f"Adverts in the category {category} are for adults."
            yield Ruling(
                "adult_advert", Outcome.RESTRICT, explanation, category, restrictions=[Restriction.ADULTS_ONLY]
            )


def unknown_declarations_need_a_person(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    advert, rules = evidence.submission, policy.sponsored
    known = declared_restricted(advert, policy) or declares(advert, [*rules.ordinary, *rules.adult_declarations])
    if advert.declared_category and not (known or evidence.circumstances.declaration_accepted):
        explanation, told = "The policy does not know the advert's declared category.", NoticeReason.ADVERT_CATEGORY
        yield Ruling("unknown_category", Outcome.HOLD, explanation, subject=DECLARED_UNKNOWN, notice_reason=told)


def documents_must_be_valid(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    findings = (graded.finding for graded in evidence.findings)
    for category, fault in document_problems(evidence.submission, findings, policy, evidence.circumstances.now).items():
        yield Ruling(MISSING_DOCUMENTS, Outcome.HOLD, fault, category, notice_reason=NoticeReason.DOCUMENTS)


def _is_risk(graded: GradedFinding, policy: Policy) -> bool:
    """Weapons are the one restricted category that is also a risk."""
    category, rules = graded.finding.category, policy.sponsored
    harmless = category in rules.not_risk or (category in rules.restricted and category is not Category.WEAPONS)
    only_limited = category.is_own and graded.rule.action not in (Treatment.HOLD, Treatment.REJECT)
    return graded.acted_on and not (harmless or only_limited or graded.rule.action is Treatment.AGE_GATE)


def _safety(graded: GradedFinding) -> int:
    return round(100 * (1 - graded.finding.score))
