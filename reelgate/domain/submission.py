"""An item's fields, as the platform sends them."""

import json
import re
import unicodedata
from collections import Counter
from datetime import date, datetime, timedelta
from itertools import islice
from typing import Annotated, Any, Self

from pydantic import AfterValidator, AwareDatetime, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from reelgate.domain.enums import Category, Surface
from reelgate.domain.places import Country, Locale

MAX_TEXT = 50_000
"""Characters in one text field."""
ROOM_TO_NORMALIZE = 1.1
"""Ordinary writing grows a little when it is normalized, as an ellipsis becomes three dots."""
_UNKNOWN_FIELDS_NAMED = 5

_MAX_METADATA_BYTES, _MAX_METADATA_DEPTH = 8192, 16
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def storable(value: Any) -> Any:
    """Postgres stores neither NUL nor half a surrogate pair. Both become an invisible character of the same length."""
    return _UNSTORABLE.sub("\u200b", value) if isinstance(value, str) else value


def normalized_length(text: str) -> int:
    """One character can become 18. Each is normalized alone, as sorting a long run of accents takes quadratic time."""
    return sum(count * len(unicodedata.normalize("NFKC", char)) for char, count in Counter(text).items())


def _scanned(limit: int) -> AfterValidator:
    """For a text that the detectors read, whose cost follows its length after normalizing."""
    most = round(limit * ROOM_TO_NORMALIZE)

    def check(text: str) -> str:
        if not text.isascii() and normalized_length(text) > most:
            raise ValueError(f"must be at most {most} characters once ligatures and symbols are spelt out")
        return text

    return AfterValidator(check)


def at_most(count: int) -> BeforeValidator:
    """For a dictionary or a union of lists, whose `max_length` pydantic checks only after every entry."""

    def check(value: Any) -> Any:
        if isinstance(value, dict | list) and len(value) > count:
            raise ValueError(f"must have at most {count} entries, not {len(value)}")
        return value

    return BeforeValidator(check)


def _printable(value: str) -> str:
    if not value.isprintable() or not value.strip():
        raise ValueError("must not be blank or hold control characters")
    return value


def not_blank(value: str) -> str:
    if not value.strip():
        raise ValueError("must not be blank")
    return value


def _number_as_text(value: Any) -> Any:
    return str(value) if type(value) is int else value


def _split_tags(value: Any) -> Any:
    return [tag for tag in re.split(r"[\s,]+", value) if tag] if isinstance(value, str) else value


def _in_our_time(value: AwareDatetime) -> AwareDatetime:
    if not 2000 <= value.year <= 2200:
        raise ValueError("must be between the years 2000 and 2200")
    return value


def _storable_json(value: dict[str, Any]) -> dict[str, Any]:
    """It must come back unchanged, so what Postgres cannot store is refused and not replaced."""
    level: list[Any] = [value]
    count, too_large = 0, f"must be at most {_MAX_METADATA_BYTES} bytes of JSON"
    for _ in range(_MAX_METADATA_DEPTH + 1):
        if (count := count + len(level)) > _MAX_METADATA_BYTES:
            raise ValueError(too_large)
        if any(isinstance(part, str) and _UNSTORABLE.search(part) for part in level):
            raise ValueError("must not hold NUL or half a surrogate pair")
        level = [inner for part in level for inner in _inside(part)]
    if level:
        raise ValueError(f"must not be nested more than {_MAX_METADATA_DEPTH} deep")
    if len(json.dumps(value, allow_nan=False, ensure_ascii=False).encode()) > _MAX_METADATA_BYTES:
        raise ValueError(too_large)
    return value


def _inside(value: Any) -> list[Any]:
    return [*value, *value.values()] if isinstance(value, dict) else value if isinstance(value, list) else []


Metadata = Annotated[dict[str, Any], AfterValidator(_storable_json)]
Text = Annotated[str, Field(max_length=MAX_TEXT), BeforeValidator(storable), _scanned(MAX_TEXT)]
Note = Annotated[str, Field(max_length=5000), BeforeValidator(storable)]
PolicyText = Annotated[str, Field(max_length=1_000_000), BeforeValidator(storable)]
ShortText = Annotated[str, Field(max_length=500), BeforeValidator(storable)]
Identifier = Annotated[
    str, Field(min_length=1, max_length=200), BeforeValidator(_number_as_text), AfterValidator(_printable)
]
_ScannedName = Annotated[ShortText, _scanned(500)]
Hashtags = Annotated[list[_ScannedName], Field(max_length=200), BeforeValidator(_split_tags)]
Moment = Annotated[AwareDatetime, AfterValidator(_in_our_time)]

TEXT_FIELDS = ("caption", "title", "overlay_text", "lyrics", "product_description")
FILE_FIELDS = ("media", "overlays", "product_images")


class Input(BaseModel):
    """The base of what a caller sends. An unknown field is refused, because it is probably a misspelt one."""

    model_config = ConfigDict(extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _with_few_unknown_fields(cls, given: Any) -> Any:
        """Each one becomes an error, which takes a hundred times its size in memory."""
        known = cls.model_fields
        if not isinstance(given, dict) or len(given) <= len(known):
            return given
        unknown = islice((name for name in given if name not in known), _UNKNOWN_FIELDS_NAMED)
        return {name: given[name] for name in (*known, *unknown) if name in given}


class Document(Input):
    """A licence or approval that an advert in a restricted category needs."""

    kind: Identifier = Field(examples=["alcohol_licence"])
    reference: ShortText = ""
    issuer: ShortText = ""
    url: ShortText = ""
    expires_on: date | None = None


class ManifestFile(Input):
    name: _ScannedName
    size: int = Field(ge=0, lt=2**53)
    sha256: str = Field(pattern=r"^[0-9a-fA-F]{64}$")


class Message(Input):
    """One message of a reported conversation."""

    sender_id: Identifier
    text: Annotated[Note, _scanned(5000)]
    sent_at: Moment | None = None


class Submission(Input):
    """Unknown fields are refused: a misspelt one would go unscanned, and creators set no sensitivity of their own."""

    creator_id: Identifier
    surface: Surface = Surface.REEL
    caption: Text = ""
    title: Text = ""
    hashtags: Hashtags = []
    overlay_text: Text = ""
    lyrics: Text = ""
    product_description: Text = ""
    sponsored: bool = False
    campaign_start: Moment | None = None
    campaign_end: Moment | None = None
    declared_category: Identifier | None = None
    documents: list[Document] = Field(default=[], max_length=20)
    creator_age: int | None = Field(default=None, ge=0, le=150)
    creator_role: Identifier | None = None
    city: Identifier | None = None
    country: Country | None = Field(default=None, description="The creator's, as an ISO 3166 code")
    locale: Locale | None = Field(default=None, description="The language of the creator's notices, as a BCP 47 tag")
    account_created_at: Moment | None = Field(
        default=None, description="For the policy's rules. By default, the time of the creator's first item here"
    )
    badges: list[Identifier] = Field(default=[], max_length=50)
    collaborators: list[Identifier] = Field(default=[], max_length=50)
    booking_verified: bool = False
    client_nsfw_score: float | None = Field(default=None, ge=0, le=1)
    external_id: Identifier | None = None
    metadata: Metadata = Field(default={}, description="Not scanned. It comes back in the item and its events")
    manifest: list[ManifestFile] = Field(default=[], max_length=1000)
    messages: list[Message] = Field(
        default=[], max_length=200, description="For a dm_thread. Those from others than `creator_id` are only context"
    )

    @model_validator(mode="after")
    def _conversation_includes_the_creator(self) -> Self:
        if self.messages and self.surface is not Surface.DM_THREAD:
            raise ValueError("only a dm_thread has messages")
        if self.messages and all(message.sender_id != self.creator_id for message in self.messages):
            raise ValueError("no message has the sender_id of creator_id, who is the person reported")
        return self

    @model_validator(mode="after")
    def _campaign_runs_forwards(self) -> Self:
        if self.campaign_start and self.campaign_end and self.campaign_end <= self.campaign_start:
            raise ValueError("campaign_end must be after campaign_start")
        if (self.campaign_start or self.campaign_end) and not self.sponsored:
            raise ValueError("only a sponsored item has campaign dates")
        return self

    def texts(self) -> dict[str, str]:
        """Every text that the creator typed, under the name that findings give it."""
        texts = {name: getattr(self, name) for name in TEXT_FIELDS}
        texts |= {f"hashtags.{index}": tag for index, tag in enumerate(self.hashtags)}
        texts |= {f"manifest.{index}": file.name for index, file in enumerate(self.manifest)}
        # Other people's messages are not scanned, so that nobody is punished for what was sent to them.
        own = ((index, message) for index, message in enumerate(self.messages) if message.sender_id == self.creator_id)
        texts |= {f"messages.{index}": message.text for index, message in own}
        return {name: text for name, text in texts.items() if text}

    def account_age_days(self, posted_at: datetime, first_seen_at: datetime) -> float:
        return max(0.0, (posted_at - (self.account_created_at or first_seen_at)) / timedelta(days=1))

    @property
    def declared(self) -> Category | None:
        """The declared category, if it is one of ours. Platforms also declare their own, such as `fashion`."""
        name = (self.declared_category or "").strip().lower()
        return next((category for category in Category if name in (category, f"{category}s")), None)


class SubmissionWithUrl(Submission):
    media_url: Annotated[str, Field(max_length=8000), AfterValidator(_printable)] | None = Field(
        default=None, description="In place of `media`: an address on a host, or in a bucket, that the operator lists"
    )

    def fields(self) -> Submission:
        """What is kept with the item. The address is left out, as a signed one is a credential."""
        return Submission.model_construct(**{name: getattr(self, name) for name in Submission.model_fields})


class Edit(Input):
    """New text or documents for an item. A field that is left out stays as it is."""

    caption: Text | None = None
    title: Text | None = None
    hashtags: Hashtags | None = None
    overlay_text: Text | None = None
    lyrics: Text | None = None
    product_description: Text | None = None
    documents: list[Document] | None = Field(default=None, max_length=20)
