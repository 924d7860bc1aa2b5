"""What the default vision model looks for, in sentences."""

import base64
from functools import cached_property
from hashlib import sha256
from typing import Annotated, Self

from pydantic import AfterValidator, Field, StringConstraints, model_validator

from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.policy.schema.models import Meaning
from reelgate.policy.schema.pictures import Allowance
from reelgate.policy.schema.section import Section

MAX_SENTENCES = 2000
MAX_EXAMPLES = 40


def _has_a_word(sentence: str) -> str:
    if not any(map(str.isalpha, sentence)):
        raise ValueError("a sentence needs at least one word")
    return sentence


Sentence = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200), AfterValidator(_has_a_word)]


def _a_vector(text: str) -> str:
    vector = base64.b64decode(text, validate=True)
    if len(vector) != EMBEDDING_SIZE or not any(vector):
        raise ValueError("is not a picture's vector; mark the item on the category's page, which writes one")
    return text


class Example(Section):
    """A picture that a person marked. The policy holds its vector, so that the rule outlasts the item."""

    item: Annotated[str, Field(max_length=200)]
    right: bool
    vector: Annotated[str, AfterValidator(_a_vector)]
    """Signed bytes, in base 64."""


class VisionLabel(Section):
    """It has defaults, because an operator's own labels are not in `defaults/`."""

    means: Meaning | None
    shows: list[Sentence] = Field(min_length=1)
    does_not_show: list[Sentence] = Field(default=[])
    threshold: float = Field(default=2.0, ge=0, le=30)
    everyday_ahead: int = Field(default=2, ge=0, le=10)


class CategoryLabel(VisionLabel):
    """What a category's own keys say about pictures."""

    shows: list[Sentence]
    examples: list[Example]


class VisionRules(Section):
    labels: dict[Annotated[str, StringConstraints(min_length=1, max_length=64)], VisionLabel] = Field(max_length=100)
    everyday: list[Sentence] = Field(min_length=1)
    required_crops: Allowance
    crops: Allowance
    dense_crops: Allowance

    @cached_property
    def stamp(self) -> str:
        """Changes when what was found in stored embeddings is out of date."""
        return sha256(self.model_dump_json(include={"labels", "everyday"}).encode()).hexdigest()

    @cached_property
    def sentences(self) -> frozenset[str]:
        """Those that a finding can name."""
        return frozenset(sentence for label in self.labels.values() for sentence in label.shows)

    @model_validator(mode="after")
    def _is_bounded(self) -> Self:
        own = sum(len(label.shows) + len(label.does_not_show) for label in self.labels.values())
        if own + len(self.everyday) > MAX_SENTENCES:
            raise ValueError(f"there are more than {MAX_SENTENCES:,} sentences; delete some")
        return self


class VisionPolicy(Section):
    vision: VisionRules
