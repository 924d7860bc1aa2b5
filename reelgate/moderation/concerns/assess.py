"""Turns the policy's rulings into concerns: it raises the new ones, and updates or ends those already raised."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from reelgate.domain.enums import Category, Check, Grade, Level, Outcome, Queue, ReportReason, State
from reelgate.domain.facts import ALL_TEXT, AutomaticAction, Concern, Reassessment
from reelgate.domain.findings import Source
from reelgate.domain.review import Origin
from reelgate.domain.subject import HEARD, About, Subject
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import NoticeReason, Reason
from reelgate.moderation.concerns.actions import actions_in_force
from reelgate.moderation.concerns.history import IN_FORCE, ConcernState, Status
from reelgate.moderation.concerns.imported import is_as_imported
from reelgate.moderation.concerns.record import Record
from reelgate.policy.engine import reasons_of, rulings_for, verdict_of
from reelgate.policy.evidence import Evidence, GradedFinding
from reelgate.policy.rules.conditions import BLOCKED, FAILED_RULE, IN_TEXT, RULE
from reelgate.policy.rules.harms import REDACTED
from reelgate.policy.rules.process import CHECK
from reelgate.policy.rules.sexual import by_a_minor, finding_level, highest_level
from reelgate.policy.rules.sponsored import DECLARED
from reelgate.policy.ruling import Ruling, spans_of, zones_of
from reelgate.policy.schema import Policy

_NEARBY_SECONDS = 1.0
ABOVE_CEILING = Subject(About.STEP, "highest_level")


@dataclass(frozen=True)
class _Raised:
    state: ConcernState | None
    """The concern that already asks this question."""
    fields: dict[str, Any]
    action: AutomaticAction


def assess(record: Record, evidence: Evidence, policy: Policy, now: datetime, *, may_strike: bool) -> Record:
    """Applies the policy to the evidence. `may_strike` is false when a new policy is applied to an old upload."""
    rulings = rulings_for(evidence, policy)
    from_import = is_as_imported(record) and not record.assessed
    may_strike = may_strike and not is_as_imported(record)
    record = replace(record, verdict=verdict_of(evidence, rulings, policy), assessed=True)
    automatic = [
        state
        for state in record.history.concerns.values()
        if state.concern.origin is Origin.VERDICT and state.concern.subject.about is not About.STEP
    ]
    # A dismissed older match stays cleared when its version is enforced. It rated nothing, so it clears no level.
    cleared = [s for s in automatic if s.concern.older_match and s.status is Status.DISMISSED]
    cleared = [state for state in cleared if state.concern.level is Level.SAFE]
    automatic = [state for state in automatic if not state.concern.older_match]
    known = [state for state in (*automatic, *cleared) if state.covers_its_target and not state.ban_lifted]
    # The cleared ones are matched first, so that evidence which a person has cleared raises nothing.
    known.sort(key=lambda state: state.status is not Status.DISMISSED)
    raised = [*_about_findings(record, known, evidence, rulings, policy), *_about_the_item(record, known, rulings)]
    over = record.history.deleted_at is not None or record.state is State.EXPIRED
    for wanted in raised:
        if not over or wanted.action.queue is Queue.A:
            record = _raise(record, wanted, now, may_strike=may_strike and not over, from_import=from_import)
    for state in automatic:
        if _lapses(state, raised):
            record = record.add(Reassessment, now, concern=state.id, action=None)
    return _with_sexual_reports_moved_up(with_level_ceiling(record, policy, now), now)


def _raise(record: Record, raised: _Raised, now: datetime, *, may_strike: bool, from_import: bool) -> Record:
    state, action = raised.state, raised.action
    # A concern carries a strike only from its start, so that a later policy punishes nobody.
    strike = action.strike and (bool(state.action and state.action.strike) if state else may_strike)
    action = action.model_copy(update={"strike": strike})
    if state is None:
        return record.add(Concern, now, origin=Origin.VERDICT, action=action, from_import=from_import, **raised.fields)
    if state.concern.older_match:
        return record
    old = state.action
    if old and old.child_safety and not (action.child_safety and action.outcome.rank >= old.outcome.rank):
        return record
    return record if action == old else record.add(Reassessment, now, concern=state.id, action=action)


def _lapses(state: ConcernState, raised: Sequence[_Raised]) -> bool:
    """Only a senior ends a child-safety concern. One about a typed text stays open when that text is edited away."""
    concern = state.concern
    if state.action is None or state.action.child_safety or any(wanted.state is state for wanted in raised):
        return False
    if not state.current:
        return concern.field == ALL_TEXT
    rivals = (wanted for wanted in raised if wanted.fields["subject"] == concern.subject)
    return not any(_severity(**wanted.fields) > _severity(concern.grade, concern.level) for wanted in rivals)


def _severity(grade: Grade = Grade.LOW, level: Level = Level.SAFE, **_: Any) -> tuple[int, int]:
    return grade.rank, level.rank


def _about_findings(
    record: Record, known: Sequence[ConcernState], evidence: Evidence, rulings: Sequence[Ruling], policy: Policy
) -> Iterator[_Raised]:
    """The rules are run on each concern's findings alone, so that no concern's action depends on another's."""
    cited = {graded for ruling in rulings if ruling.rule != REDACTED for graded in ruling.findings}
    by_subject: dict[Subject, list[GradedFinding]] = {}
    for graded in evidence.findings:
        if graded in cited:
            by_subject.setdefault(Subject.of(graded.finding), []).append(graded)
    for subject, findings in by_subject.items():
        candidates = [state for state in known if state.concern.subject == subject]
        groups: dict[str | None, list[GradedFinding]] = {}
        for graded in findings:
            asking = [state for state in candidates if _asks_about(state.concern, graded, policy)]
            # Dismissing a more severe concern does not answer one that was raised for this very finding.
            severity = _severity(graded.grade, _level(graded, policy))
            own_concern = (s for s in asking if s.action and _severity(s.concern.grade, s.concern.level) == severity)
            groups.setdefault(next((state.id for state in (*own_concern, *asking)), None), []).append(graded)
        for key, group in groups.items():
            own = [ruling for ruling in rulings_for(replace(evidence, findings=group), policy) if ruling.findings]
            if own := [ruling for ruling in own if ruling.rule != REDACTED]:
                state = record.history.concerns[key] if key else None
                yield _of_group(record, state, subject, group, own, policy)


def _level(graded: GradedFinding, policy: Policy) -> Level:
    return finding_level(graded, policy) if graded.on_sexual_scale else Level.SAFE


def _asks_about(concern: Concern, graded: GradedFinding, policy: Policy) -> bool:
    """A finding is new if it is more severe than the concern, or is at other seconds and severe enough to act on."""
    if concern.bank_entry:
        return True
    if _severity(graded.grade, _level(graded, policy)) > _severity(concern.grade, concern.level):
        return False
    if graded.grade is Grade.LOW or not concern.seconds or not graded.finding.seconds:
        return True
    start, end = graded.finding.seconds
    return any(start - _NEARBY_SECONDS <= last and first <= end + _NEARBY_SECONDS for first, last in concern.seconds)


def _of_group(
    record: Record,
    state: ConcernState | None,
    subject: Subject,
    group: Sequence[GradedFinding],
    rulings: Sequence[Ruling],
    policy: Policy,
) -> _Raised:
    findings = [graded.finding for graded in group]
    first = findings[0]
    level = max((_level(graded, policy) for graded in group), key=lambda level: level.rank)
    action = _action(rulings).model_copy(
        update={
            "level": level,
            "zones": zones_of(finding for finding in findings if finding.box),
            "sounds": spans_of(finding for finding in findings if finding.source in HEARD),
            "detectors": sorted({finding.detector for finding in findings}),
            "score": max(finding.score for finding in findings),
        }
    )
    spans = [finding.seconds for finding in findings if finding.seconds]
    fields = {
        "subject": subject,
        "category": Category.MINOR_SAFETY if action.child_safety else rulings[0].category,
        "seconds": sorted(set(spans)) if len(spans) == len(findings) else [],
        "grade": max((graded.grade for graded in group), key=lambda grade: grade.rank),
        "level": level,
        "bank_entry": first.label if first.source is Source.BANK else None,
    }
    return _Raised(state, fields | record.about(first.asset if first.source is Source.TYPED else None), action)


def _about_the_item(record: Record, known: Sequence[ConcernState], rulings: Sequence[Ruling]) -> Iterator[_Raised]:
    by_subject: dict[Subject, list[Ruling]] = {}
    for ruling in rulings:
        if ruling.rule == REDACTED:
            by_subject.setdefault(Subject(About.ITEM, REDACTED), []).append(ruling)
        elif ruling.subject or not ruling.findings:
            subject = ruling.subject or Subject(About.ITEM, ruling.rule, (ruling.category or "",))
            by_subject.setdefault(subject, []).append(replace(ruling, findings=()))
    for subject, own in by_subject.items():
        state = next((state for state in known if state.concern.subject == subject), None)
        in_text = (subject.name, *subject.details[-1:]) == (BLOCKED, IN_TEXT) or (
            subject.name == CHECK and Check.TEXT in subject.details
        )
        about = record.about(ALL_TEXT if in_text or subject.name in (DECLARED, REDACTED, RULE, FAILED_RULE) else None)
        yield _Raised(state, {"subject": subject, "category": own[0].category} | about | {"note": ""}, _action(own))


def _action(rulings: Sequence[Ruling]) -> AutomaticAction:
    """The rulings come strictest first."""
    child_safety = any(ruling.child_safety for ruling in rulings)
    queues = (ruling.queue for ruling in rulings if ruling.queue)
    return AutomaticAction(
        outcome=rulings[0].outcome,
        queue=max(queues, key=lambda queue: queue.rank, default=None),
        restrictions=sorted({restriction for ruling in rulings for restriction in ruling.restrictions}),
        blocked_in=sorted({country for ruling in rulings for country in ruling.blocked_in}),
        blur=list(dict.fromkeys(zone for ruling in rulings for zone in ruling.blur)),
        mute=list(dict.fromkeys(span for ruling in rulings for span in ruling.mute)),
        strike=any(ruling.strike for ruling in rulings) and not child_safety,
        child_safety=child_safety,
        seniors_only=child_safety or any(ruling.seniors_only for ruling in rulings),
        reasons=reasons_of(rulings, ()),
        notice_reason=rulings[0].notice_reason,
    )


def _with_sexual_reports_moved_up(record: Record, now: datetime) -> Record:
    """A report of sexual content goes to queue A when the scan agrees."""
    history = record.history
    agrees = any(
        state.effective.level.rank >= Level.SEXUALIZED.rank
        or (state.concern.bank_entry and state.concern.category is Category.SEXUAL)
        for state in history.with_status(*IN_FORCE)
        if state.current and state.status is not Status.CONFIRMED
    )
    for state in history.with_status(Status.OPEN) if agrees else ():
        if state.concern.report_reason is ReportReason.SEXUAL_CONTENT and state.effective.queue is not Queue.A:
            moved = state.effective.model_copy(update={"queue": Queue.A})
            record = record.add(Reassessment, now, concern=state.id, action=moved)
    return record


def level_ceiling(submission: Submission, policy: Policy) -> tuple[Level, str]:
    """Returns the highest level at which a person may approve the item, and what sets that limit."""
    ceilings = [(highest_level(policy), f"An item on the surface {submission.surface}")]
    if submission.sponsored:
        ceilings.append((Level.SAFE, "An advert"))
    if by_a_minor(submission):
        ceilings.append((Level.MILD, "An item by a creator under 18"))
    return min(ceilings, key=lambda ceiling: ceiling[0].rank)


def with_level_ceiling(record: Record, policy: Policy, now: datetime) -> Record:
    """A person's level that the policy does not allow rejects the item, as the same level from the scan would."""
    history, highest = record.history, highest_level(policy)
    too_high = any(
        action.origin is None
        and action.outcome is Outcome.RESTRICT
        and action.level.rank > highest.rank
        and not history.standing[action.id].appeals
        for action in actions_in_force(history, policy)
    )
    raised = [state for state in history.concerns.values() if state.concern.subject == ABOVE_CEILING]
    state = next((state for state in raised if state.status not in (Status.LAPSED, Status.DISMISSED)), None)
    if state and state.action and not too_high:
        return record.add(Reassessment, now, concern=state.id, action=None)
    if state or not too_high:
        return record
    explanation = f"Nothing above {highest} is allowed here, and a person rated it higher."
    reason = Reason(rule=ABOVE_CEILING.name, outcome=Outcome.REJECT, category=Category.SEXUAL, explanation=explanation)
    return record.add_step_concern(reason, now, Category.SEXUAL, notice_reason=NoticeReason.TOO_SUGGESTIVE)
