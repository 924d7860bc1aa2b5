"""What creators are told."""

from typing import Annotated, Literal

from pydantic import Field

from reelgate.domain.enums import AccountAction, Category
from reelgate.domain.places import Locale
from reelgate.domain.verdict import NoticeKind, NoticeReason
from reelgate.policy.schema.section import Section

Sentence = Annotated[str, Field(min_length=1, max_length=2000)]


class NoticeRules(Section):
    policy_url: Sentence
    notify_limits: bool
    headlines: dict[NoticeKind, Sentence]
    categories: dict[Category, Sentence]
    own_category: Sentence
    reasons: dict[NoticeReason, Sentence]
    strike: Sentence
    restricted: Sentence
    suspended: Sentence
    undecodable_sound: Sentence
    deleted: Sentence
    appeal: Sentence
    accounts: dict[AccountAction, Sentence]
    ended: dict[Literal["warn", "restrict", "suspend"], Sentence]
    still_suspended: Sentence
    translations: dict[Locale, dict[Sentence, Sentence]]


class NoticePolicy(Section):
    notices: NoticeRules
