"""Lists a thing on screen once, though OCR read it in several frames or on several lines."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from reelgate.domain.findings import Finding, Passage, Source
from reelgate.domain.media import Box
from reelgate.domain.verdict import Verdict

_ALIKE = 0.8
_PHONE_DIGITS = 7
_RECENT = 50


def with_repeats_merged(verdict: Verdict, passages: Sequence[Passage]) -> Verdict:
    """Blur zones stay as they are. A merged finding has the highest score, and covers the boxes and times of all."""
    if not passages:
        return verdict
    things: list[list[Finding]] = []
    places: list[int] = []
    for pieces in _matches(verdict.findings, passages):
        recent = range(max(len(things) - _RECENT, 0), len(things))
        place = next((at for at in recent if _repeats(things[at], pieces, passages)), len(things))
        if place == len(things):
            things.append(pieces)
        else:
            things[place] = things[place] + pieces
        places += [place] * len(pieces)
    reasons = [
        reason.model_copy(update={"findings": sorted({places[index] for index in reason.findings})})
        for reason in verdict.reasons
    ]
    return verdict.model_copy(update={"findings": [_merged(thing) for thing in things], "reasons": reasons})


def _matches(findings: Sequence[Finding], passages: Sequence[Passage]) -> list[list[Finding]]:
    """The text detector reports a match that runs over several lines as one finding for each, in order."""
    matches: list[list[Finding]] = []
    for finding in findings:
        if matches and _runs_on(matches[-1][-1], finding, passages):
            matches[-1].append(finding)
        else:
            matches.append([finding])
    return matches


def _runs_on(last: Finding, finding: Finding, passages: Sequence[Passage]) -> bool:
    if not (_same_sort(last, finding) and last.span and finding.span and last.passage is not None):
        return False
    words = _words(last, passages), _words(finding, passages)
    both_whole = all(sum(map(str.isdigit, one)) >= _PHONE_DIGITS or "@" in one.strip("@") for one in words)
    at_the_break = last.span[1] == len(passages[last.passage].text) and finding.span[0] == 0
    return at_the_break and last.score == finding.score and last.passage != finding.passage and not both_whole


def _repeats(thing: list[Finding], pieces: list[Finding], passages: Sequence[Passage]) -> bool:
    """Alike words in the same place. Two numbers that show together are two things, however alike."""
    for one in thing:
        for other in pieces:
            if not (_same_sort(one, other) and one.box and other.box and _overlap(one.box, other.box)):
                continue
            first, second = _words(one, passages), _words(other, passages)
            together = one.seconds == other.seconds
            if first == second or (not together and SequenceMatcher(None, first, second).ratio() >= _ALIKE):
                return True
    return False


def _same_sort(one: Finding, other: Finding) -> bool:
    sorts = {(found.asset, found.source, found.category, found.kind, found.label) for found in (one, other)}
    return len(sorts) == 1 and one.source is Source.OCR and one.span is not None and other.span is not None


def _words(finding: Finding, passages: Sequence[Passage]) -> str:
    text = passages[finding.passage].text[slice(*finding.span)] if finding.span and finding.passage is not None else ""
    return "".join(letter for letter in text.lower() if letter.isalnum() or letter == "@")


def _overlap(one: Box, other: Box) -> bool:
    across = min(one.x + one.width, other.x + other.width) - max(one.x, other.x)
    return across > 0 and min(one.y + one.height, other.y + other.height) > max(one.y, other.y)


def _merged(thing: list[Finding]) -> Finding:
    best = max(thing, key=lambda finding: finding.score)
    boxes, spans = [one.box for one in thing if one.box], [one.seconds for one in thing if one.seconds]
    if len(boxes) < 2:
        return best
    left, top = min(box.x for box in boxes), min(box.y for box in boxes)
    right, bottom = max(box.x + box.width for box in boxes), max(box.y + box.height for box in boxes)
    box = Box(x=left, y=top, width=round(right - left, 4), height=round(bottom - top, 4))
    seconds = (min(start for start, _ in spans), max(end for _, end in spans)) if len(spans) == len(thing) else None
    return best.model_copy(update={"box": box, "seconds": seconds})
