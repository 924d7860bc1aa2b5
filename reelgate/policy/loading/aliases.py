"""Policy keys that earlier releases spelled differently. A file may use either spelling."""

from typing import Any

from reelgate.policy.loading.yaml import Document, Misread, Place

RENAMED = {
    "frames.usual": "default",
    "frames.*.hunches": "low_confidence_frames",
    "nudity.keep_raw": "keep_confidence",
    "nudity.uncertain_raw": "uncertain_confidence",
    "nudity.certain_raw": "certain_confidence",
    "nudity.person_raw": "person_confidence",
    "nudity.lasting": "persistent",
    "nudity.persistent.raw": "confidence",
    "nudity.close_up.raw": "confidence",
    "nudity.scores.faint": "low",
    "classifiers.unfound_score": "below_threshold_score",
    "classifiers.trust": "calibration",
    "classifiers.calibration.*.found_at": "threshold",
    "classifiers.calibration.*.strong_at": "strong_threshold",
    "classifiers.other_trust": "default_calibration",
    "classifiers.default_calibration.found_at": "threshold",
    "classifiers.default_calibration.strong_at": "strong_threshold",
    "speech.sure_language": "min_language_confidence",
    "speech.self_evident_words": "min_words_despite_no_speech",
    "speech.translation_trust": "translation_weight",
    "malware.guess_score": "heuristic_score",
    "text_scoring.excused_score": "mitigated_score",
    "text_scoring.least_score": "min_score",
    "text_scoring.spam.most_links": "max_links",
    "text_scoring.spam.most_hashtags": "max_hashtags",
    "text_scoring.spam.most_mentions": "max_mentions",
    "text_scoring.spam.most_repeats": "max_repeats",
    "text_scoring.meaning": "classifier",
    "text_scoring.classifier.least_confidence": "min_confidence",
    "text_scoring.classifier.most_windows": "max_windows",
    "sponsored.restricted.*.papers": "documents",
    "sponsored.objects_need_papers": "objects_need_documents",
    "notices.openings": "headlines",
    "notices.grounds": "reasons",
    "notices.reasons.papers": "documents",
}
"""The old key, under its parents' current names, and its current name. A parent comes before its children."""

_POLICY_ROOTS = ("", "presets.*.", "overrides.*.*.")


def translate_old_keys(document: Document) -> None:
    """Runs before merging, so that an old key replaces the default instead of standing beside it."""
    for old, new in RENAMED.items():
        for root in _POLICY_ROOTS:
            _rename(document, document.settings, (), f"{root}{old}".split("."), new)


def _rename(document: Document, settings: Any, place: Place, path: list[str], new: str) -> None:
    if not isinstance(settings, dict):
        return
    first, *rest = path
    if rest:
        for key in list(settings) if first == "*" else [first]:
            _rename(document, settings.get(key), (*place, key), rest, new)
    elif first in settings:
        if new in settings:
            message = f"{'.'.join((*place, first))[:200]} is the old name of {new}, which is also set; keep one."
            raise Misread(document.line_of((*place, first)), message)
        settings[new] = settings.pop(first)
        depth = len(place) + 1
        for inner in [inner for inner in document.lines if inner[:depth] == (*place, first)]:
            document.lines[(*place, new, *inner[depth:])] = document.lines.pop(inner)
