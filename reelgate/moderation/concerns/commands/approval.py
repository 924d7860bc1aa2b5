"""What an approval dismisses and adds, and what no person can approve. On an appeal, it overturns."""

from collections.abc import Sequence
from math import isclose
from typing import Any

from reelgate.domain.enums import Action, Category, Level, Outcome, Role
from reelgate.domain.errors import Conflict, Forbidden, Invalid
from reelgate.domain.facts import RecordedDecision
from reelgate.domain.findings import Kind
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.review import Actor, Decision, Origin
from reelgate.moderation.concerns.assess import ABOVE_CEILING, level_ceiling
from reelgate.moderation.concerns.authority import APPEAL_IS_FINAL
from reelgate.moderation.concerns.case import OpenConcern
from reelgate.moderation.concerns.hiding import EDITS, heard, place_of, seen, unblurred, unmuted
from reelgate.moderation.concerns.history import ConcernState, History, Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.rules.process import BROKEN_FILE
from reelgate.policy.rules.sponsored import MISSING_DOCUMENTS
from reelgate.policy.ruling import zones_of
from reelgate.policy.schema import Policy

_UNAPPROVABLE = {
    BROKEN_FILE: "A broken file cannot be approved; it must be uploaded again.",
    MISSING_DOCUMENTS: "This advert cannot be approved without valid documents.",
}


def approval(
    record: Record, answered: Sequence[OpenConcern], request: Decision, actor: Actor, policy: Policy
) -> dict[str, Any]:
    """Returns the fields of the `RecordedDecision`."""
    history = record.history
    if not record.assessed and not history.deleted_at and not history.removals:
        raise Conflict("This item is still being scanned. It can be approved once it has its verdict.")
    appeals = [history.appeals[concern.id] for concern in answered if concern.origin is Origin.APPEAL]
    named = [history.concerns[concern.id] for concern in answered if concern.origin is not Origin.APPEAL]
    dismissed, overturned = _ended(history, [concern.id for concern in answered])
    _refuse_the_unapprovable(dismissed)

    level = _checked_level(record, request.level, policy)
    limit_contested = any(
        appeal.appeal.outcome is Outcome.RESTRICT and appeal.appeal.category is Category.SEXUAL for appeal in appeals
    )
    if level is None and (limit_contested or any(state.concern.subject == ABOVE_CEILING for state in dismissed)):
        level = Level.SAFE
    exposed = exposed_by(history, [concern.id for concern in answered])
    blur, mute = _blur(record, request, exposed, level, policy), _mute(record, request, exposed)
    _refuse_what_an_appeal_settled(history, named, request, actor)
    if request.action in EDITS:
        _refuse_a_miss(record, request, exposed, blur, mute, on_appeal=bool(appeals))
    if level:
        dismissed += [state for state in _rated_by_the_scan(history, actor) if state not in dismissed]
    mild = not record.submission.sponsored and any(s.current and s.effective.level is Level.MILD for s in dismissed)
    return {
        "dismissed": [state.id for state in dismissed],
        "appeals": [appeal.appeal.id for appeal in appeals],
        "replaces": [decision.id for decision in overturned if decision.action is not Action.ESCALATE],
        "level": level or (Level.MILD if mild else None),
        "level_chosen": level is not None,
        "blur": blur,
        "mute": mute,
        "limits": list(dict.fromkeys(request.limits)),
    }


def _ended(history: History, answered: Sequence[str]) -> tuple[list[ConcernState], list[RecordedDecision]]:
    """The concerns that approving these concerns and appeals dismisses, and the decisions that it overturns."""
    named = [history.concerns[key] for key in answered if key in history.concerns]
    appeals = [history.appeals[key] for key in answered if key in history.appeals]
    # Dismissing the seniors' question about a moderator's removal overturns that removal.
    contested = [*(key for appeal in appeals for key in appeal.contests), *(state.concern.raised_by for state in named)]
    overturned = [history.standing[key] for key in dict.fromkeys(contested) if key in history.standing]
    keys = [
        *(state.id for state in named),
        *contested,
        *(key for decision in overturned for key in history.behind(decision)),
    ]
    dismissed = [history.concerns[key] for key in dict.fromkeys(keys) if key in history.concerns]
    return [state for state in dismissed if state.status is not Status.LAPSED], overturned


def exposed_by(history: History, answered: Sequence[str]) -> list[ConcernState]:
    """The concerns whose evidence a plain approval of these would let out, also by overturning a blur or a mute."""
    dismissed, overturned = _ended(history, answered)
    hidden = (
        history.concerns[key] for decision in overturned if decision.blur or decision.mute for key in decision.dismissed
    )
    return [*dismissed, *hidden]


def _refuse_a_miss(
    record: Record,
    request: Decision,
    exposed: Sequence[ConcernState],
    blur: Sequence[BlurZone],
    mute: Sequence[MutedSpan],
    *,
    on_appeal: bool,
) -> None:
    blurs = request.action is Action.BLUR_AND_PUBLISH
    otherwise = "overturn with no blur or mute" if on_appeal else "dismiss that concern by itself first"
    for state in exposed:
        if blurs and (zones := unblurred(record, seen(record, state), blur)):
            raise Invalid(f"The blur misses the finding {place_of(zones)}. Cover all of it, or {otherwise}.")
        if (request.mute or not blurs) and (spans := unmuted(record, heard(record, state), mute)):
            raise Invalid(f"The mute misses the finding {place_of(spans)}. Mute all of it, or {otherwise}.")


def _refuse_seconds_past_the_end(record: Record, edits: Sequence[BlurZone | MutedSpan]) -> None:
    for edit in edits:
        duration = record.durations.get(edit.asset)
        if duration is None or edit.seconds is None or edit.seconds[0] < duration:
            continue
        # A finding in the last frame can be timed at the very end.
        start, end = edit.seconds
        if not any(found.seconds and isclose(start, found.seconds[0], abs_tol=0.01) for found in record.findings):
            raise Invalid(f"The seconds {start:g} to {end:g} lie outside the file, which ends at {duration:.1f} s.")


def _refuse_the_unapprovable(dismissed: Sequence[ConcernState]) -> None:
    for reason in (reason for state in dismissed if state.action for reason in state.action.reasons):
        if reason.rule in _UNAPPROVABLE:
            raise Conflict(f"{_UNAPPROVABLE[reason.rule]} {reason.explanation}")


def _rated_by_the_scan(history: History, actor: Actor) -> list[ConcernState]:
    """A level that a person chooses replaces the scan's, where the scan's raised no question of its own."""
    statuses = (Status.AUTOMATIC, Status.CONFIRMED) if actor.can(Role.SENIOR) else (Status.AUTOMATIC,)
    return [
        state
        for state in history.with_status(*statuses)
        if state.current and state.effective.level is not Level.SAFE and not state.effective.queue
    ]


def _checked_level(record: Record, wanted: Level | None, policy: Policy) -> Level | None:
    highest, why = level_ceiling(record.submission, policy)
    if wanted is Level.EXPLICIT:
        raise Invalid("Explicit content cannot be approved. Remove it, or choose a lower level.")
    if wanted and wanted.rank > highest.rank:
        raise Invalid(f"{why} cannot be approved above the level {highest}. Remove it, or choose a lower level.")
    return wanted


def _blur(
    record: Record, request: Decision, dismissed: Sequence[ConcernState], level: Level | None, policy: Policy
) -> list[BlurZone]:
    zones = []
    if request.action is Action.BLUR_AND_PUBLISH:
        zones = _checked_zones(record, request.zones) or suggested_zones(record.history, dismissed)
        if not zones:
            raise Invalid("No zone to blur is known for this item. Draw the zones, or approve or remove it.")
    elif request.zones:
        raise Invalid("Zones go with the action blur_and_publish.")
    elif request.action is Action.MUTE_AND_PUBLISH:
        # Whoever mutes the sound does not mean to lift an automatic blur.
        zones = [zone for state in dismissed for zone in state.effective.blur]
    if level is Level.SEXUALIZED and policy.surface.blur_previews and record.verdict:
        # Artistic nudity can be revealed with a tap, but genitals never.
        zones += zones_of(found for found in record.verdict.findings if found.kind is Kind.GENITALS)
    return list(dict.fromkeys(zones))


def _mute(record: Record, request: Decision, dismissed: Sequence[ConcernState]) -> list[MutedSpan]:
    if request.action is Action.APPROVE:
        if request.mute:
            raise Invalid("Seconds to mute go with the action mute_and_publish or blur_and_publish.")
        return []
    for span in request.mute:
        if span.asset not in record.audible:
            raise Invalid(f"This item has no file named {span.asset[:50]!r} with sound to mute.")
        if span.seconds and not 0 <= span.seconds[0] <= span.seconds[1]:
            raise Invalid("The seconds to mute must run forwards from 0 or later.")
    _refuse_seconds_past_the_end(record, request.mute)
    if request.action is Action.BLUR_AND_PUBLISH:
        # Whoever blurs the picture does not mean to lift an automatic mute.
        spans = request.mute or [span for state in dismissed for span in state.effective.mute]
    elif not (spans := request.mute or suggested_spans(record, dismissed)):
        raise Invalid("No seconds to mute are known for this item. Give them, or approve or remove it.")
    return list(dict.fromkeys(spans))


def suggested_spans(record: Record, concerns: Sequence[ConcernState]) -> list[MutedSpan]:
    return list(dict.fromkeys(span for state in concerns for span in heard(record, state)))


def suggested_zones(history: History, concerns: Sequence[ConcernState]) -> list[BlurZone]:
    """Where these concerns' evidence is. A report has none of its own, so then it is all that the scan acted on."""
    for states in (concerns, history.with_status(Status.AUTOMATIC)):
        if zones := [zone for state in states for zone in (*state.effective.blur, *state.effective.zones)]:
            return list(dict.fromkeys(zones))
    return []


def _checked_zones(record: Record, zones: Sequence[BlurZone]) -> list[BlurZone]:
    for zone in zones:
        if zone.asset not in record.assets:
            raise Invalid(f"This item has no file named {zone.asset[:50]!r} to blur.")
        if zone.box and not (zone.box.width and zone.box.height):
            raise Invalid("A zone to blur has no area. Give its box a width and a height.")
        if zone.seconds and not 0 <= zone.seconds[0] <= zone.seconds[1]:
            raise Invalid("A zone's seconds must run forwards from 0 or later.")
    _refuse_seconds_past_the_end(record, zones)
    return list(zones)


def _refuse_what_an_appeal_settled(
    history: History, named: Sequence[ConcernState], request: Decision, actor: Actor
) -> None:
    """A moderator may not restore what an appeal lifted, except on a new finding or a report about something else."""
    won = [] if actor.can(Role.SENIOR) else list(history.won_appeals())
    found = [state.concern.category for state in named if state.concern.origin is Origin.VERDICT]
    raises_level = request.level not in (None, Level.SAFE) and Category.SEXUAL not in found
    if raises_level and any(appeal.category is Category.SEXUAL for appeal in won):
        raise Forbidden(APPEAL_IS_FINAL)
    nothing_new = all(state.concern.origin in (Origin.MODERATOR, Origin.SAMPLE) for state in named)
    adds = request.limits or request.action is not Action.APPROVE
    if adds and nothing_new and any(appeal.outcome is Outcome.RESTRICT for appeal in won):
        raise Forbidden(APPEAL_IS_FINAL)
