"""Adverts: zero tolerance, the safety score and the restricted categories."""

from collections.abc import Iterable, Iterator

from reelgate.domain.enums import Category, Outcome, Restriction
from reelgate.domain.findings import Kind
from reelgate.policy.documents import declared_restricted, declares, document_problems
from reelgate.policy.evidence import Evidence, Grade, GradedFinding
from reelgate.policy.rules.sexual import rejection_or_hold
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy
from reelgate.policy.schema.notices import NoticeReason

_DECLARED_ADULT = "item|declared|adult"


def safety_score(clues: Iterable[GradedFinding], policy: Policy) -> int:
    return min((_safety(clue) for clue in clues if _is_risk(clue, policy)), default=100)


def adverts_must_be_spotless(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    clues = [
        clue
        for clue in evidence.sexual
        if clue.finding.score > policy.sponsored.low_threshold
        or (clue.finding.kind is Kind.ADULT_PRODUCT and clue.finding.strong)
    ]
    if clues:
        explanation = "An advert may hold nothing sexual, and no adult product."
        outcome = rejection_or_hold(clues)
        yield Ruling(
            "sponsored_sexual", outcome, explanation, Category.SEXUAL, clues, ground=NoticeReason.TOO_SUGGESTIVE
        )
    if declares(evidence.submission, policy.sponsored.adult_declarations) and _DECLARED_ADULT not in evidence.cleared:
        explanation = "The advert is declared as an adult product."
        yield Ruling("sponsored_sexual", Outcome.REJECT, explanation, Category.SEXUAL, keys=[_DECLARED_ADULT])


def safety_score_must_be_high(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    rules = policy.sponsored
    risks = [clue for clue in evidence.open if _is_risk(clue, policy) and _safety(clue) < rules.approve_from]
    if not risks:
        return
    worst = min(risks, key=_safety)
    damning = [clue for clue in risks if _safety(clue) < rules.reject_under]
    # What would have reached a person on an ordinary item still does, even though the score rejects the advert.
    reviewable = any(clue.grade is not Grade.FAINT and clue.rule.queue for clue in risks)
    yield Ruling(
        "safety_score",
        rejection_or_hold(damning) if damning else Outcome.HOLD,
        f"The safety score is {_safety(worst)}; an advert needs {rules.approve_from} to pass by itself.",
        worst.finding.category,
        risks,
        queue=policy.evidence.hold_queue if reviewable else None,
        ground=NoticeReason.ADVERT_STANDARD,
    )


def restricted_categories_need_a_person(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    restricted = policy.sponsored.restricted
    found: dict[Category, list[GradedFinding]] = {}
    for clue in evidence.clues:
        if clue.grade is not Grade.FAINT and (clue.finding.category in restricted or clue.finding.kind is Kind.OBJECT):
            found.setdefault(clue.finding.category, []).append(clue)
    declared = declared_restricted(evidence.submission, policy)
    for category in dict.fromkeys([*declared, *found]):
        rules = restricted.get(category)
        clues = [clue for clue in found.get(category, []) if not clue.cleared]
        key = f"item|declared|{category}"
        keys = [key] if category in declared and key not in evidence.cleared else []
        if clues or keys:
            explanation = f"An advert in the category {category} needs a person's approval."
            senior = rules is not None and rules.senior
            yield Ruling("restricted_category", Outcome.HOLD, explanation, category, clues, keys, seniors_only=senior)
        if rules and rules.adults_only:
            explanation = f"Adverts in the category {category} are for adults."
            yield Ruling(
                "adult_advert", Outcome.RESTRICT, explanation, category, restrictions=[Restriction.ADULTS_ONLY]
            )


def papers_must_be_valid(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    findings = (clue.finding for clue in evidence.clues)
    for category, fault in document_problems(evidence.submission, findings, policy, evidence.circumstances.now).items():
        yield Ruling("papers", Outcome.HOLD, fault, category, ground=NoticeReason.DOCUMENTS)


def _is_risk(clue: GradedFinding, policy: Policy) -> bool:
    category = clue.finding.category
    return clue.acted_on and category not in policy.sponsored.not_risk and category not in policy.sponsored.restricted


def _safety(clue: GradedFinding) -> int:
    return round(100 * (1 - clue.finding.score))
