"""From a scan to a verdict: run every rule, and let the strictest ruling win."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from reelgate.domain.enums import Category, Level, Outcome, Queue, Restriction
from reelgate.domain.findings import Finding, Scan, Source
from reelgate.domain.media import BlurZone
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Reason, Signals, Verdict
from reelgate.policy.evidence import Evidence, GradedFinding, shows_nudity, shows_sexual_act, weigh
from reelgate.policy.notices import verdict_notice
from reelgate.policy.repeats import with_repeats_merged
from reelgate.policy.rules import conditions, harms, process, sexual, sponsored
from reelgate.policy.rules.harms import redacted_texts
from reelgate.policy.ruling import Ruling, zones_of
from reelgate.policy.schema import Policy
from reelgate.policy.subjects import subjects_of

Rules = Sequence[Callable[[Evidence, Policy], Iterable[Ruling]]]

# Between rulings that are equally strict, the earlier one names the verdict's category and notice.
RULES: Rules = (
    process.broken_files_are_refused,
    sexual.minors_are_never_sexualized,
    harms.banned_media_is_stopped,
    sexual.explicit_is_blocked,
    harms.categories_get_their_action,
    sexual.level_must_suit_the_surface,
    sexual.uncertain_is_reviewed,
    sexual.level_limits_reach,
    harms.typed_details_are_cut,
    conditions.conditions_get_their_action,
    conditions.categories_are_blocked_by_country,
    process.reviews_need_a_booking,
    process.unfinished_checks_never_pass,
    process.unsupported_languages_get_their_action,
    process.first_items_are_reviewed,
)
ADVERT_RULES: Rules = (
    sponsored.adverts_allow_nothing_sexual,
    sponsored.documents_must_be_valid,
    sponsored.restricted_categories_need_a_person,
    sponsored.safety_score_must_be_high,
    sponsored.unknown_declarations_need_a_person,
)
_OPTIONAL = (
    Category.PROFANITY,
    Category.WEAPONS,
    Category.DRUG_USE,
    Category.INTIMATE_IMAGE,
    Category.TOBACCO,
    Category.ILLEGAL_CONTENT,
)
PUBLIC_CATEGORIES = tuple(category for category in Category if category not in _OPTIONAL)
"""Every verdict scores these. The others appear only when something scored in them."""


def decide(submission: Submission, scan: Scan, policy: Policy, circumstances: Circumstances) -> Verdict:
    policy = policy.for_item(submission)
    evidence = weigh(submission, scan, policy, circumstances)
    return verdict_of(evidence, rulings_for(evidence, policy), policy)


def verdict_of(evidence: Evidence, rulings: Sequence[Ruling], policy: Policy) -> Verdict:
    scan = evidence.scan
    outcome = max((ruling.outcome for ruling in rulings), key=lambda outcome: outcome.rank, default=Outcome.PUBLISH)
    child_safety = any(ruling.child_safety for ruling in rulings)
    level = sexual.item_level(evidence, policy)
    listed = _listed(evidence, rulings, policy)
    blur = list(dict.fromkeys(zone for ruling in rulings for zone in ruling.blur))
    preview_blur = _preview_blur(evidence, level, policy)
    verdict = Verdict(
        outcome=outcome,
        level=level,
        safety_score=sponsored.safety_score(evidence.findings, policy),
        signals=_signals(evidence, policy),
        categories={code: 0.0 for code in policy.categories if code.is_own}
        | category_scores(graded.finding for graded in evidence.findings),
        findings=[graded.finding for graded in listed],
        checks=process.check_statuses(evidence, policy),
        check_notes=process.check_notes(evidence),
        languages=scan.languages,
        restrictions=_restrictions(rulings, bool(blur), bool(preview_blur) and policy.surface.blur_previews),
        blocked_in=sorted({country for ruling in rulings for country in ruling.blocked_in}),
        shadowed=conditions.shadowed(evidence, policy),
        failed_rules=[rule.name for rule, failure in conditions.evaluated(evidence, policy) if failure],
        reasons=reasons_of(rulings, listed),
        category=Category.MINOR_SAFETY if child_safety else rulings[0].category if rulings else None,
        queue=_queue(rulings, outcome),
        strike=any(ruling.strike for ruling in rulings) and not child_safety,
        child_safety=child_safety,
        seniors_only=child_safety or any(ruling.seniors_only for ruling in rulings),
        blur=blur,
        preview_blur=preview_blur,
        mute=list(dict.fromkeys(span for ruling in rulings for span in ruling.mute)),
        subjects=[] if outcome is Outcome.PUBLISH else subjects_of(scan, policy),
        redacted=redacted_texts(evidence, policy),
        models=scan.models,
    )
    verdict = verdict.model_copy(
        update={"notice": verdict_notice(verdict, rulings, policy, evidence.submission.locale)}
    )
    return with_repeats_merged(verdict, scan.passages)


def rulings_for(evidence: Evidence, policy: Policy) -> list[Ruling]:
    """Every ruling, the strictest first."""
    rules = [*RULES, *ADVERT_RULES] if evidence.submission.sponsored else RULES
    rulings = [
        replace(ruling, queue=ruling.queue or policy.evidence.hold_queue) if ruling.outcome is Outcome.HOLD else ruling
        for rule in rules
        for ruling in rule(evidence, policy)
    ]
    if evidence.scan.invalid:
        # Findings in a broken file are ignored, except for child safety, which breaking a file must not hide.
        rulings = [ruling for ruling in rulings if ruling.rule == process.BROKEN_FILE or ruling.child_safety]
    return sorted(rulings, key=_severity, reverse=True)


def _severity(ruling: Ruling) -> tuple[int, bool, bool, int]:
    return ruling.outcome.rank, ruling.child_safety, ruling.strike, ruling.queue.rank if ruling.queue else -1


def _queue(rulings: Sequence[Ruling], outcome: Outcome) -> Queue | None:
    """Once an item is rejected, a lesser ruling needs no person unless it is urgent."""
    queues = [
        ruling.queue
        for ruling in rulings
        if ruling.queue and (outcome is not Outcome.REJECT or ruling.outcome is outcome or ruling.queue is Queue.A)
    ]
    return max(queues, key=lambda queue: queue.rank, default=None)


def _signals(evidence: Evidence, policy: Policy) -> Signals:
    findings = [graded.finding for graded in evidence.findings if graded.on_sexual_scale]
    score = max((finding.score for finding in findings), default=0.0)
    return Signals(
        sexual_score=score,
        nudity_detected=any(map(shows_nudity, findings)),
        explicit_activity=any(map(shows_sexual_act, findings)),
        suggestive_content=score > policy.levels.safe_up_to,
    )


def _listed(evidence: Evidence, rulings: Sequence[Ruling], policy: Policy) -> list[GradedFinding]:
    cited = {graded for ruling in rulings for graded in ruling.findings}
    return [
        graded
        for graded in evidence.findings
        if graded in cited or graded.finding.span or graded.finding.score >= policy.evidence.list_from
    ]


def reasons_of(rulings: Sequence[Ruling], listed: Sequence[GradedFinding]) -> list[Reason]:
    """One reason for each rule, however many findings set it off."""
    places = {graded: index for index, graded in enumerate(listed)}
    groups: dict[tuple[str, Outcome, Category | None, str], list[Ruling]] = {}
    for ruling in rulings:
        groups.setdefault((ruling.rule, ruling.outcome, ruling.category, ruling.explanation), []).append(ruling)
    reasons = []
    for (rule, outcome, category, explanation), group in groups.items():
        graded_findings = [graded for ruling in group for graded in ruling.findings]
        keys = {graded.key for graded in graded_findings} | {str(ruling.subject) for ruling in group if ruling.subject}
        findings = sorted({places[graded] for graded in graded_findings if graded in places})
        reasons.append(
            Reason(
                rule=rule,
                outcome=outcome,
                category=category,
                explanation=explanation,
                findings=findings,
                keys=sorted(keys),
            )
        )
    return reasons


def _preview_blur(evidence: Evidence, level: Level, policy: Policy) -> list[BlurZone]:
    if level.rank < Level.SEXUALIZED.rank:
        return []
    seen = [
        graded for graded in evidence.findings if graded.on_sexual_scale and graded.finding.source is Source.PICTURE
    ]
    return zones_of(
        graded.finding for graded in seen if sexual.finding_level(graded, policy).rank >= Level.SEXUALIZED.rank
    )


def _restrictions(rulings: Sequence[Ruling], blurred: bool, blurred_preview: bool) -> list[Restriction]:
    wanted = {restriction for ruling in rulings for restriction in ruling.restrictions}
    if blurred:
        wanted.add(Restriction.BLURRED)
    if any(ruling.mute for ruling in rulings):
        wanted.add(Restriction.MUTED)
    if any(ruling.blocked_in for ruling in rulings):
        wanted.add(Restriction.BLOCKED_IN_COUNTRY)
    if blurred_preview:
        wanted.add(Restriction.BLURRED_PREVIEW)
    return [restriction for restriction in Restriction if restriction in wanted]


def category_scores(findings: Iterable[Finding]) -> dict[Category, float]:
    scores: dict[Category, float] = dict.fromkeys(PUBLIC_CATEGORIES, 0.0)
    for finding in findings:
        scores[finding.category] = max(finding.score, scores.get(finding.category, 0.0))
    return scores
