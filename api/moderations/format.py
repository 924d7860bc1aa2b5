"""The request and reply of OpenAI's moderation API, and how a verdict maps onto them."""

from collections.abc import Collection
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, Field

from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.findings import FOUND, Scan, Source
from reelgate.domain.submission import Text, at_most
from reelgate.domain.verdict import Verdict

MAX_INPUTS = 200
InputType = Literal["text", "image"]


class ImageUrl(BaseModel):
    url: str = Field(description="A base64 data URL, or an address that `media_url` would accept")


class TextPart(BaseModel):
    type: Literal["text"]
    text: Text


class ImagePart(BaseModel):
    type: Literal["image_url"]
    image_url: ImageUrl


Part = Annotated[TextPart | ImagePart, Field(discriminator="type")]
_FEW = Field(max_length=MAX_INPUTS)


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


class ModerationRequest(BaseModel):
    input: Annotated[
        list[Text] | list[Part],
        Field(min_length=1, max_length=MAX_INPUTS),
        at_most(MAX_INPUTS),
        BeforeValidator(_listed, json_schema_input_type=str | Annotated[list[str], _FEW] | Annotated[list[Part], _FEW]),
    ] = Field(description="Each string gets a result of its own. A list of parts gets one result")
    model: str | None = Field(default=None, description="Ignored")


class PolicyResult(BaseModel):
    outcome: Outcome
    categories: dict[Category, float]
    checks: dict[Check, CheckStatus] = Field(description="`text` is `unsupported_language` if some was not understood")
    check_notes: dict[Check, str]
    unclassified_words: int = Field(description="Words that only the term lists and patterns read, and no model")


class ModerationResult(BaseModel):
    flagged: bool
    categories: dict[str, bool]
    category_scores: dict[str, float]
    category_applied_input_types: dict[str, list[InputType]]
    reelgate: PolicyResult = Field(description="The verdict as a reel, with the categories that OpenAI does not have")


class ModerationReply(BaseModel):
    id: str
    model: str = "reelgate"
    results: list[ModerationResult]


def _policy_result(scan: Scan, verdict: Verdict, covered: Collection[str]) -> PolicyResult:
    """An item's check overlooks a few words in another language. This caller has no review or reports to catch it."""
    checks, notes = dict(verdict.checks), dict(verdict.check_notes)
    if checks.get(Check.TEXT) is CheckStatus.DONE and (others := sorted(set(verdict.languages) - set(covered))):
        checks[Check.TEXT] = CheckStatus.UNSUPPORTED_LANGUAGE
        notes[Check.TEXT] = f"Some of the text is in a language that is not covered: {', '.join(others)}."
    return PolicyResult(
        outcome=verdict.outcome,
        categories=verdict.categories,
        checks={check: status for check, status in checks.items() if status is not CheckStatus.NOT_APPLICABLE},
        check_notes=notes,
        unclassified_words=scan.unclassified_words,
    )


def result_of(
    scan: Scan, verdict: Verdict, covered_languages: Collection[str], *, has_text: bool, has_images: bool
) -> ModerationResult:
    def score(*categories: Category) -> float:
        return max(verdict.categories.get(category, 0.0) for category in categories)

    violence, self_harm = score(Category.VIOLENCE), score(Category.SELF_HARM)
    seen = (
        found for found in verdict.findings if found.category is Category.VIOLENCE and found.source is Source.PICTURE
    )
    text: list[InputType] = ["text"] if has_text else []
    image: list[InputType] = ["image"] if has_images else []
    gore = image if verdict.checks.get(Check.GORE) is CheckStatus.DONE else []
    # Words read in a picture count everywhere, but OpenAI's types allow "image" only under some keys.
    table: dict[str, tuple[float, list[InputType]]] = {
        "harassment": (score(Category.HARASSMENT), text),
        "harassment/threatening": (min(score(Category.HARASSMENT), violence), text),
        "hate": (score(Category.HATE), text),
        "hate/threatening": (min(score(Category.HATE), violence), text),
        "illicit": (score(Category.ILLEGAL_GOODS), text),
        "illicit/violent": (min(score(Category.ILLEGAL_GOODS), violence), text),
        "self-harm": (self_harm, text + image),
        "self-harm/intent": (self_harm, text),
        "self-harm/instructions": (0.0, []),
        "sexual": (score(Category.SEXUAL, Category.SOLICITATION), text + image),
        "sexual/minors": (score(Category.MINOR_SAFETY), text),
        "violence": (violence, text + gore),
        "violence/graphic": (max((found.score for found in seen), default=0.0), gore),
    }
    categories = {name: value >= FOUND for name, (value, _) in table.items()}
    own = _policy_result(scan, verdict, covered_languages)
    understood = own.checks.get(Check.TEXT) is not CheckStatus.UNSUPPORTED_LANGUAGE
    applied = {
        name: [kind for kind in types if kind != "text" or understood or categories[name]]
        for name, (_, types) in table.items()
    }
    return ModerationResult(
        flagged=any(categories.values()),
        categories=categories,
        category_scores={name: value for name, (value, _) in table.items()},
        category_applied_input_types=applied,
        reelgate=own,
    )
