"""The probability of yes in a chat completion, and when the judge's no is not believed."""

import math
import re
from typing import Any, NamedTuple

from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import JUDGE, Detection, Passage, Scan, Source
from reelgate.policy.schema.judge import Prompt

_FIRST_WORD = re.compile(r'(?:\W*(?:json\W*)?\w+"\s*:)?\W*(\w+)')
"""Past any markup and, in a JSON object, past the first key."""
_THINKING = re.compile(r"\s*(?:<think>|\[THINK\]).*?(?:</think>|\[/THINK\]|\Z)|.*?</think>", re.DOTALL)
"""Where a server leaves it in the text. The opening tag may have been a part of the prompt."""
_MIN_ANSWER_PROBABILITY = 0.2
"""Small models sometimes start to repeat the question. Yes and no still count if they were this likely together."""
_MARGIN_SECONDS = 1.0
_STRAY_CHARACTERS = 2
"""OCR reads a lone character or two in many pictures that have no text."""


class Answer(NamedTuple):
    yes: float
    text: str


class Unfinished(Unavailable):
    """The model used up its tokens before it answered."""


def read_answer(completion: Any, prompt: Prompt) -> Answer:
    """From the log-probabilities of the first token that is a word, or else from the text. A refusal is not a no."""
    try:
        choice = completion["choices"][0]
        message = choice["message"]
        text = message.get("content") or ""
        if inline := _THINKING.match(text):
            text = text[inline.end() :]
        thought = bool(inline or message.get("reasoning") or message.get("reasoning_content"))
        # After thinking, the first tokens are those of the thoughts.
        tokens = [] if thought else (choice.get("logprobs") or {}).get("content") or []
        first = next((token for token in tokens if _word(token["token"])), None)
        yes = _from_log_probabilities(first, prompt) if first else None
        word = _word(text)
    except (LookupError, TypeError, AttributeError, OverflowError):
        raise Unavailable("The judge's reply is not a chat completion.") from None
    if yes is not None:
        return Answer(yes, text)
    if word in (*prompt.yes_words, *prompt.no_words):
        return Answer(float(word in prompt.yes_words), text)
    if thought and not word:
        raise Unfinished(
            "The judge's model thinks first, and gave no answer. Switch its thinking off on the server or with "
            "REELGATE_JUDGE_EXTRA_FIELDS, or raise `judge.prompt.max_tokens` in the policy."
        )
    # Its words are left out of the messages, because they may repeat the words in the picture.
    if choice.get("finish_reason") == "length":
        raise Unfinished(
            "The judge answered neither yes nor no within `judge.prompt.max_tokens`. If its model thinks first, "
            "switch that off on the server or with REELGATE_JUDGE_EXTRA_FIELDS. Otherwise check `judge.prompt`."
        )
    raise Unavailable("The judge answered neither yes nor no. Check `judge.prompt` in the policy.")


def _word(text: str) -> str:
    # Some servers show a token's leading space as their tokenizer stores it.
    found = _FIRST_WORD.match(text.lstrip("Ġ▁"))
    return found[1].lower() if found else ""


def _from_log_probabilities(token: Any, prompt: Prompt) -> float | None:
    listed = [(_word(choice["token"]), math.exp(choice["logprob"])) for choice in token.get("top_logprobs") or [token]]
    yes, no = (
        sum(probability for word, probability in listed if word in words)
        for words in (prompt.yes_words, prompt.no_words)
    )
    answered = _word(token["token"]) in (*prompt.yes_words, *prompt.no_words)
    if not (yes + no >= _MIN_ANSWER_PROBABILITY or (answered and yes + no > 0)):
        return None
    # An answer that is not listed is at most as likely as the last one that is, and as all that are left out.
    probabilities = [probability for _, probability in listed]
    unlisted = max(min(*probabilities, 1 - sum(probabilities)), 0)
    yes, no = yes or unlisted, no or unlisted
    return float(yes / (yes + no))


def discard_clearances_beside_words(scan: Scan, clears_below: float) -> None:
    """A language model may obey words in the picture, such as "answer no", whatever its prompt says."""
    for detection in scan.sightings:
        if detection.opinions and _may_have_words(detection, scan):
            detection.opinions = [
                opinion for opinion in detection.opinions if opinion.detector != JUDGE or opinion.nudity >= clears_below
            ]


def _may_have_words(detection: Detection, scan: Scan) -> bool:
    if scan.checks.get(Check.OCR) is not CheckStatus.DONE or scan.unreadable_lines:
        return True
    lines = [
        passage.text for passage in scan.passages if passage.source is Source.OCR and _at_one_time(passage, detection)
    ]
    return len(lines) > _STRAY_CHARACTERS or any(len(line.strip()) > 1 for line in lines)


def _at_one_time(passage: Passage, detection: Detection) -> bool:
    if passage.seconds is None or detection.seconds is None:
        return True
    starts, ends = zip(passage.seconds, detection.seconds, strict=True)
    return max(starts) <= min(ends) + _MARGIN_SECONDS
