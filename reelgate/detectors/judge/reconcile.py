"""The parts of the judge's result that depend on other detectors' results for the same file."""

from reelgate.detectors.classifiers.detector import COVERED_BY
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import JUDGE, Detection, Passage, Scan, Source
from reelgate.policy.schema import Policy

_MARGIN_SECONDS = 1.0
_STRAY_CHARACTERS = 2
"""OCR reads a lone character or two in many pictures that have no text."""


def reconcile_judge(scan: Scan, policy: Policy) -> None:
    status = scan.checks.get(Check.JUDGE, CheckStatus.NOT_CONFIGURED)
    if status is CheckStatus.NOT_CONFIGURED:
        return
    meanings = {question.means for question in policy.judge.questions.values()}
    for check, label in COVERED_BY.items():
        if label in meanings and scan.checks.get(check) in (None, CheckStatus.NOT_CONFIGURED):
            scan.checks[check] = status
            if note := scan.check_notes.get(Check.JUDGE):
                scan.check_notes[check] = note
    clears_below = policy.nudity.second_opinion_clears_below
    for detection in scan.sightings:
        # A language model may obey words in the picture, such as "answer no", whatever its prompt says.
        if detection.opinions and _may_have_words(detection, scan):
            detection.opinions = [
                opinion for opinion in detection.opinions if opinion.detector != JUDGE or opinion.nudity >= clears_below
            ]


def _may_have_words(detection: Detection, scan: Scan) -> bool:
    if scan.checks.get(Check.OCR) is not CheckStatus.DONE or scan.unreadable_lines:
        return True
    lines = [one.text for one in scan.passages if one.source is Source.OCR and _at_one_time(one, detection)]
    return len(lines) > _STRAY_CHARACTERS or any(len(line.strip()) > 1 for line in lines)


def _at_one_time(passage: Passage, detection: Detection) -> bool:
    if passage.seconds is None or detection.seconds is None:
        return True
    starts, ends = zip(passage.seconds, detection.seconds, strict=True)
    return max(starts) <= min(ends) + _MARGIN_SECONDS
