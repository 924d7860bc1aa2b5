"""What a newer policy version would do to an older item that it was not enforced on."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from reelgate.domain.enums import Outcome, Queue, State
from reelgate.domain.facts import AutomaticAction, Concern, Reassessment
from reelgate.domain.subject import About, Subject
from reelgate.domain.verdict import Reason
from reelgate.moderation.concerns.assess import assess
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.evidence import Evidence
from reelgate.policy.schema import Policy

OLDER_MATCH = "older_match"
_VERBS = {Outcome.RESTRICT: "limit", Outcome.HOLD: "hold", Outcome.REJECT: "reject"}


def with_child_safety_of(record: Record, evidence: Evidence, policy: Policy, now: datetime) -> Record:
    """Child safety is enforced on every item, whatever was chosen for the version."""
    enforced = assess(record, evidence, policy, now, may_strike=False)
    for fact in enforced.facts[len(record.facts) :]:
        if isinstance(fact, Concern | Reassessment) and fact.action and fact.action.child_safety:
            record = record.add(type(fact), now, **_fields(fact))
    concerns = [state.concern for state in record.history.concerns.values() if state.effective.child_safety]
    return _with_findings(record, enforced, concerns)


def with_older_matches(record: Record, newer: tuple[Evidence, Policy] | None, now: datetime) -> Record:
    """Asks a person about whatever `newer` would be stricter on. With none, the unanswered questions lapse."""
    wanted: dict[object, Concern] = {}
    if newer and not record.history.deleted_at and record.state is not State.EXPIRED:
        enforced = assess(record, *newer, now, may_strike=False)
        wanted = {_question(concern): concern for concern in _stricter(record, enforced, newer[1].evidence.hold_queue)}
        record = _with_findings(record, enforced, list(wanted.values()))
    for state in record.history.concerns.values():
        if state.concern.older_match and state.status is not Status.LAPSED:
            still_asked = wanted.pop(_question(state.concern), None)
            if not still_asked and not state.answer and (state.current or not newer):
                record = record.add(Reassessment, now, concern=state.id, action=None)
    for concern in wanted.values():
        record = record.add(Concern, now, **_fields(concern))
    return record


def _fields(fact: Concern | Reassessment) -> dict[str, object]:
    return {name: value for name, value in fact if name not in ("id", "at")}


def _question(concern: Concern) -> object:
    return concern.subject, concern.target, concern.grade, concern.level


def _stricter(record: Record, enforced: Record, queue: Queue) -> Iterator[Concern]:
    """A concern that is open already needs no second one, and one that a person has answered is settled."""
    for key, state in enforced.history.concerns.items():
        own, action, concern = record.history.concerns.get(key), state.action, state.concern
        if action is None or action.outcome is Outcome.PUBLISH:
            continue
        tightened = own and own.status is Status.AUTOMATIC and _is_stricter(action, own.effective)
        if own and own.status is not Status.LAPSED and not tightened:
            continue
        why = " ".join(reason.explanation for reason in action.reasons[:1])
        explanation = f"Posted before a change of policy or models that would {_VERBS[action.outcome]} it. {why}"
        reason = Reason(rule=OLDER_MATCH, outcome=Outcome.PUBLISH, category=concern.category, explanation=explanation)
        evidence = {name: getattr(action, name) for name in ("zones", "detectors", "score", "child_safety")}
        subject = concern.subject
        if subject.about is About.STEP:
            # The step that owns this subject must not take the concern for its own.
            subject = Subject(About.OLDER_MATCH, About.STEP, (subject.name,))
        asking = AutomaticAction(queue=Queue.A if action.child_safety else queue, reasons=[reason], **evidence)
        yield concern.model_copy(update={"subject": subject, "older_match": True, "action": asking})


def _is_stricter(action: AutomaticAction, than: AutomaticAction) -> bool:
    if action.outcome is not than.outcome:
        return action.outcome.rank > than.outcome.rank
    limits, known = ({*one.restrictions, *one.blocked_in} for one in (action, than))
    return not limits <= known or bool(action.blur and not than.blur)


def _with_findings(record: Record, enforced: Record, concerns: Sequence[Concern]) -> Record:
    """The verdict also lists what the newer version found for these concerns, for the moderator to see."""
    own, newer, subjects = record.verdict, enforced.verdict, {concern.subject for concern in concerns}
    if own is None or newer is None:
        return record
    more = [found for found in newer.findings if Subject.of(found) in subjects and found not in own.findings]
    return replace(record, verdict=own.model_copy(update={"findings": [*own.findings, *more]})) if more else record
