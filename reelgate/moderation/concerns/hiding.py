"""Where a concern's evidence is seen and heard, and whether a blur or a mute hides it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from reelgate.domain.enums import Action
from reelgate.domain.findings import Source
from reelgate.domain.media import BlurZone, Box, MutedSpan, Seconds
from reelgate.domain.review import Decision
from reelgate.domain.subject import Subject
from reelgate.moderation.concerns.history import ConcernState
from reelgate.moderation.concerns.record import Record

EDITS = (Action.BLUR_AND_PUBLISH, Action.MUTE_AND_PUBLISH)
_ROUNDING_SECONDS = 0.1
_FRAME_GAP_SECONDS = 1.0
# A box's outer tenth is not tested, as the viewers' copy blurs a margin around each zone.
_ACROSS_A_BOX = (0.1, 0.3, 0.5, 0.7, 0.9)
_PLACES_NAMED = 3


def seen(record: Record, state: ConcernState) -> list[BlurZone]:
    """Returns where the evidence is in the picture. A zone with no box stands for a finding about a whole frame."""
    concern, zones = state.concern, list(dict.fromkeys([*state.effective.blur, *state.effective.zones]))
    findings = record.findings if concern.field is None else []
    if not any(
        found.source is Source.PICTURE and not found.box and Subject.of(found) == concern.subject for found in findings
    ):
        return zones
    asset = concern.subject.asset
    elsewhere = [span for span in concern.seconds if not any(_is_near(span, zone.seconds) for zone in zones)]
    return [*zones, *(BlurZone(asset=asset, seconds=span) for span in elsewhere)] or [BlurZone(asset=asset)]


def heard(record: Record, state: ConcernState) -> list[MutedSpan]:
    """Returns where the evidence is in the sound. A motion photo's sound is never published, so it is left out."""
    return [span for span in state.effective.sounds if span.asset in record.audible]


def unblurred(record: Record, evidence: Iterable[BlurZone], blur: Sequence[BlurZone]) -> list[BlurZone]:
    """Returns the evidence that the blur leaves visible. Several zones may cover one finding between them."""
    exact = set(blur)
    return [found for found in evidence if found not in exact and not _is_blurred(record, found, blur)]


def unmuted(record: Record, evidence: Iterable[MutedSpan], mute: Sequence[MutedSpan]) -> list[MutedSpan]:
    return [found for found in evidence if not _last_through(record, found, mute)]


def is_beside_the_point(record: Record, key: str, request: Decision, *, named: bool = False) -> bool:
    """Whether this blur or mute leaves the concern open, unless its id is given.

    It does so with an urgent one that it has no effect on, unless that is `named` by its category, and with a finding
    that only the other kind of edit could hide.
    """
    state = record.history.concerns.get(key)
    if state is None or request.action not in EDITS:
        return False
    blurs = request.action is Action.BLUR_AND_PUBLISH
    mutes = bool(request.mute) or not blurs
    zones, spans, automatic = seen(record, state), heard(record, state), state.effective
    if (blurs and zones) or (mutes and spans):
        return False
    exposed = unblurred(record, zones, automatic.blur) or unmuted(record, spans, automatic.mute)
    return bool(exposed) or (state.urgent and not named)


def place_of(evidence: Sequence[BlurZone | MutedSpan]) -> str:
    """Returns words such as `in the sound at 3 to 6 s`. The evidence must be all zones or all spans."""
    first = evidence[0]
    place = "in the picture" if isinstance(first, BlurZone) else "in the sound"
    place += "" if first.asset == "media" else f" of {first.asset}"
    spans = list(_joined(found.seconds for found in evidence if found.seconds and found.asset == first.asset))
    times = [" to ".join(dict.fromkeys(f"{round(end, 1):g}" for end in span)) for span in spans[:_PLACES_NAMED]]
    return f"{place} at {', '.join(times)} s{' and later' if spans[_PLACES_NAMED:] else ''}" if spans else place


def _is_blurred(record: Record, found: BlurZone, blur: Sequence[BlurZone]) -> bool:
    if (box := found.box) is None:
        # Only the moderator knows where in the frame it is.
        theirs = [zone for zone in blur if zone.asset == found.asset]
        return _last_through(record, found, theirs) if found.seconds else bool(theirs)
    points = ((box.x + x * box.width, box.y + y * box.height) for x, y in product(_ACROSS_A_BOX, repeat=2))
    return all(_last_through(record, found, [zone for zone in blur if _holds(zone.box, *at)]) for at in points)


def _holds(box: Box | None, x: float, y: float) -> bool:
    return box is None or (box.x <= x <= box.x + box.width and box.y <= y <= box.y + box.height)


def _last_through(record: Record, found: BlurZone | MutedSpan, edits: Sequence[BlurZone | MutedSpan]) -> bool:
    duration = record.durations.get(found.asset)
    start, end = found.seconds or (0, duration or 0)
    end = min(end, duration or end)
    spans = (edit.seconds or (start, end) for edit in edits if edit.asset == found.asset)
    return any(first - _ROUNDING_SECONDS <= start and end <= last + _ROUNDING_SECONDS for first, last in _joined(spans))


def _joined(spans: Iterable[Seconds]) -> Iterator[Seconds]:
    current = None
    for start, end in sorted(spans):
        if current and start > current[1] + _ROUNDING_SECONDS:
            yield current
            current = None
        current = (current[0], max(current[1], end)) if current else (start, end)
    if current:
        yield current


def _is_near(span: Seconds, other: Seconds | None) -> bool:
    return other is None or (other[0] - _FRAME_GAP_SECONDS <= span[0] and span[1] <= other[1] + _FRAME_GAP_SECONDS)
