"""Post-process Whisper's output: separate sound captions from words, cut repetition loops, and join sentences."""

import re
from dataclasses import replace

from reelgate.detectors.speech.whisper import Segment
from reelgate.domain.findings import Passage, Source

_CAPTION = re.compile(r"\[[^\]]*\]|\([^)\d]*\)|（[^）]*）|(?<![\w*])\*[^\s*][^*]*\*(?![\w*])|^[\[(][^\])]*$")
_LOOP = re.compile(r"(\D.{0,80}?)\1{5,}")
"""A repeated unit may not start with a digit, so that a phone number keeps its run of zeros."""
_WORD = re.compile(r"[\u0e00-\u0e7f]{4}|[\u3040-\u9fff]{2}|\w+")
"""Thai, Japanese and Chinese put no spaces between words."""
_SILENCE_CAPTION = re.compile(r"blank.audio|silence|no audio|inaudible|pause", re.IGNORECASE)
_SENTENCE_ENDS = tuple(".!?。！？।؟")
_MAX_SENTENCE_CHARACTERS = 400
_MAX_PAUSE_SECONDS = 1.5


def words_in(segments: list[Segment]) -> list[Segment]:
    """The segments without their sound captions. The third copy of a segment counts as a loop, and is dropped."""
    kept: list[Segment] = []
    for segment in segments:
        text = " ".join(_LOOP.sub(r"\1\1", re.sub("[♪♫\ufffd\0]", " ", _CAPTION.sub(" ", segment.text))).split())
        if any(map(str.isalnum, text)) and sum(earlier.text == text for earlier in kept) < 2:
            kept.append(replace(segment, text=text))
    return kept


def loops(segments: list[Segment]) -> bool:
    return any(_LOOP.search(segment.text) for segment in segments)


def different_words(segments: list[Segment]) -> int:
    return len({word for segment in words_in(segments) for word in _WORD.findall(segment.text.lower())})


def captions_in(segments: list[Segment]) -> list[Segment]:
    captions: dict[str, Segment] = {}
    for segment in segments:
        for caption in _CAPTION.findall(segment.text):
            if any(map(str.isalpha, caption)) and not _SILENCE_CAPTION.search(caption):
                captions[caption] = replace(captions.get(caption, segment), end=segment.end, text=caption)
    return list(captions.values())


def sentences(passages: list[Passage]) -> list[Passage]:
    """Join segments into sentences, as Whisper may end one in the middle of a phrase or a phone number."""
    whole: list[Passage] = []
    open_by_language: dict[str | None, Passage] = {}
    for passage in passages:
        last = open_by_language.get(passage.language) if passage.source is Source.SPEECH else None
        if (
            last
            and last.seconds
            and passage.seconds
            and _continues(last, passage, passage.seconds[0] - last.seconds[1])
        ):
            following = [word._replace(offset=word.offset + len(last.text) + 1) for word in passage.words]
            last.words = last.words + following if last.words and following else []
            last.text += f" {passage.text}"
            last.seconds = (last.seconds[0], max(last.seconds[1], passage.seconds[1]))
            last.confidence = min(last.confidence, passage.confidence)
            continue
        whole.append(passage.model_copy())
        if passage.source is Source.SPEECH:
            open_by_language[passage.language] = whole[-1]
    return whole


def _continues(last: Passage, following: Passage, pause: float) -> bool:
    unfinished = not last.text.endswith(_SENTENCE_ENDS) or following.text[0].isdigit() or following.text[0].islower()
    return unfinished and -3 < pause < _MAX_PAUSE_SECONDS and len(last.text) < _MAX_SENTENCE_CHARACTERS
