"""What creators are told."""

from enum import StrEnum
from typing import Annotated

from pydantic import Field

from reelgate.domain.enums import Category
from reelgate.domain.verdict import NoticeKind
from reelgate.policy.schema.section import Section

Sentence = Annotated[str, Field(min_length=1, max_length=2000)]


class NoticeReason(StrEnum):
    """A reason for a notice that no category expresses."""

    GENERIC = "generic"
    BROKEN_FILE = "broken_file"
    ROUTINE_REVIEW = "routine_review"
    FIRST_ITEMS = "first_items"
    NO_BOOKING = "no_booking"
    TOO_SUGGESTIVE = "too_suggestive"
    ADVERT_STANDARD = "advert_standard"
    DOCUMENTS = "documents"
    MODERATOR = "moderator"


class NoticeRules(Section):
    policy_url: Sentence
    notify_limits: bool
    headlines: dict[NoticeKind, Sentence]
    categories: dict[Category, Sentence]
    reasons: dict[NoticeReason, Sentence]
    strike: Sentence
    appeal: Sentence


class NoticePolicy(Section):
    notices: NoticeRules
