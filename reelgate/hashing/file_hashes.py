"""Hashing a file for a bank, and detecting a creator's duplicate upload."""

from collections.abc import Sequence
from pathlib import Path

from reelgate.domain.banks import FrameHash
from reelgate.domain.media import Seconds
from reelgate.domain.progress import Progress, unwatched
from reelgate.hashing.pdq import distance, distances, to_codes
from reelgate.hashing.variants import HASHED_SIDE, hash_frame
from reelgate.media.decode.frames import every_frame
from reelgate.policy.schema import Policy
from reelgate.policy.schema.banks import DuplicateRules

_ENOUGH_PIXELS = (3 * HASHED_SIDE) ** 2
_SECONDS_MARGIN = 0.5
"""A finding's seconds are those of sampled frames, so the content may start earlier and end later."""
_FRAME_SPACING = 8
"""A banked clip keeps each frame that differs by more bits from the last one kept."""
_FRAMES_COMPARED = 20
_DRIFT_SECONDS = 1.5
_MIN_MATCHING_VARIANTS = 0.6
"""Over half: the whole frame alone is not enough, as one room from one tripod gives the same hash."""


def hash_file(
    path: Path, policy: Policy, seconds: Sequence[Seconds] = (), *, progress: Progress = unwatched
) -> list[FrameHash]:
    """Every distinct frame, since a copy may be sampled at any of them. Empty for a sound or a flat picture."""
    rules = policy.banks
    kept: list[FrameHash] = []
    last: dict[int, FrameHash] = {}
    for frame in every_frame(path, policy, _ENOUGH_PIXELS):
        # The duration is unknown here. Callers use this call only to heartbeat and to cancel.
        progress(0.0)
        if not _wanted(frame.second, seconds):
            continue
        hashed = hash_frame(frame, rules.min_quality, for_lookup=False)
        if hashed and (frame.track not in last or _differs(hashed, last[frame.track], _FRAME_SPACING)):
            kept.append(hashed)
            last[frame.track] = hashed
    progress(1.0)
    return kept


def _wanted(second: float | None, spans: Sequence[Seconds]) -> bool:
    if second is None or not spans:
        return True
    return any(start - _SECONDS_MARGIN <= second <= end + _SECONDS_MARGIN for start, end in spans)


def _differs(frame: FrameHash, before: FrameHash, spacing: int) -> bool:
    known = [before.pdq, *before.variants]
    return any(min(distance(code, other) for other in known) > spacing for code in (frame.pdq, *frame.variants))


def is_duplicate(a: Sequence[FrameHash], b: Sequence[FrameHash], policy: Policy) -> bool:
    """Whether two scans' hashes are of the same picture, or of the same clip from start to end."""
    rules = policy.banks.duplicates
    if not a or not b:
        return False
    shorter, longer = sorted(max(frame.second or 0 for frame in frames) for frames in (a, b))
    if shorter + _DRIFT_SECONDS < longer * rules.min_share:
        return False
    return _mostly_within(a, b, rules) and _mostly_within(b, a, rules)


def _mostly_within(frames: Sequence[FrameHash], others: Sequence[FrameHash], rules: DuplicateRules) -> bool:
    # A scan picks the first frame of each second; the extra ones differ from one encoding to the next.
    regular = list({int(frame.second or 0): frame for frame in reversed(frames)}.values())
    sample = regular[:: -(-len(regular) // _FRAMES_COMPARED)]
    misses = 0
    for frame in sample:
        around = (other for other in others if abs((other.second or 0) - (frame.second or 0)) <= _DRIFT_SECONDS)
        misses += not any(_alike(frame, other, rules.max_distance) for other in around)
        if (len(sample) - misses) / len(sample) < rules.min_share:
            return False
    return True


def _alike(a: FrameHash, b: FrameHash, limit: int) -> bool:
    fewer, more = sorted((to_codes([frame.pdq, *frame.variants]) for frame in (a, b)), key=len)
    return bool((distances(fewer[:, None], more[None]).min(axis=1) <= limit).mean() >= _MIN_MATCHING_VARIANTS)
