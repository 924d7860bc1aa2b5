"""What detectors report. A scan is stored whole, so that a verdict can be recomputed under another policy."""

from enum import StrEnum
from typing import NamedTuple

from pydantic import BaseModel, Field

from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Category, Check, CheckStatus
from reelgate.domain.media import Box, MediaInfo, Seconds

FOUND = 0.5
"""From this score a category counts as found."""
JUDGE = "judge"
"""The `detector` of the findings and opinions of the vision model that answers the policy's questions."""
VISION = "vision"
"""The `detector` of the default vision model's findings."""
TOPIC = "topic"
"""The `detector` of a finding that a text is about one of a category's topics."""
EMBEDDING_SIZE = 768


class Source(StrEnum):
    """How the evidence reached us, which sets how far it can be trusted."""

    TYPED = "typed"
    SUBTITLE = "subtitle"
    SPEECH = "speech"
    SOUND = "sound"
    OCR = "ocr"
    QR = "qr"
    PICTURE = "picture"
    BANK = "bank"
    FILE = "file"
    CLIENT = "client"


class Kind(StrEnum):
    """The distinctions within a category that the policy acts on."""

    NUDITY = "nudity"
    GENITALS = "genitals"
    SEXUAL_ACT = "sexual_act"
    SUGGESTIVE = "suggestive"
    EXPLICIT_LANGUAGE = "explicit_language"
    ADULT_PRODUCT = "adult_product"
    EMAIL = "email"
    PHONE = "phone"
    ADDRESS = "address"
    ID_NUMBER = "id_number"
    BANK_DETAILS = "bank_details"
    PAYMENT_HANDLE = "payment_handle"
    CONTACT_HANDLE = "contact_handle"
    FINE_LOCATION = "fine_location"
    DOXXING = "doxxing"
    DISCRIMINATION = "discrimination"
    OBJECT = "object"
    FIGHT = "fight"
    LOW_EFFORT = "low_effort"
    WRONG_CATEGORY = "wrong_category"


class Finding(BaseModel):
    """One piece of evidence. A `sexual` score is on the scale of the policy's levels."""

    category: Category
    score: float = Field(ge=0, le=1)
    detector: str
    asset: str
    """The file (`media`, `overlays.0`, `product_images.1`) or the text field (`caption`, `hashtags.2`)."""
    source: Source = Source.PICTURE
    kind: Kind | None = None
    label: str | None = None
    """The model's class, the lexicon's entry or the bank's entry id. Never the user's own words."""
    strong: bool = False
    """Unambiguous by itself: a listed term with no innocent sense, a checksum, nudity that meets the evidence rule."""
    seconds: Seconds | None = None
    box: Box | None = None
    span: tuple[int, int] | None = None
    """Character offsets into the text field, or into the passage."""
    passage: int | None = None
    """Index into `Scan.passages`, for words that were read or heard."""

    @property
    def is_bank_match(self) -> bool:
        return self.source is Source.BANK


class TimedWord(NamedTuple):
    offset: int
    """Where it starts in its passage's text. It runs to the next word's offset."""
    start: float
    end: float


class Passage(BaseModel):
    """Words that were heard in or read from a file."""

    asset: str
    source: Source
    text: str
    confidence: float = 1.0
    language: str | None = None
    seconds: Seconds | None = None
    box: Box | None = None
    words: list[TimedWord] = []
    """For speech that was transcribed, not translated."""

    def seconds_of(self, span: tuple[int, int]) -> Seconds | None:
        """When these characters are spoken or shown."""
        ends = [word.offset for word in self.words[1:]] + [len(self.text)]
        inside = [word for word, end in zip(self.words, ends, strict=False) if word.offset < span[1] and end > span[0]]
        return (min(word.start for word in inside), max(word.end for word in inside)) if inside else self.seconds


class Opinion(BaseModel):
    """How likely a second model finds it that a frame shows nudity."""

    detector: str
    nudity: float


class Detection(BaseModel):
    """One of the nudity model's classes, followed through the frames in which it lasts. Scores are raw."""

    asset: str
    label: str
    score: float
    box: Box
    seconds: Seconds | None = None
    frames: int = 1
    area: float | None = None
    """The largest share of one frame that it covered; `box` spans all its frames."""
    on_person: bool = False
    opinions: list[Opinion] = []


class Embedding(BaseModel):
    """What the vision model made of one frame, or of a square part of it."""

    asset: str
    vector: bytes
    """Of length 1, as `EMBEDDING_SIZE` little-endian 16-bit floats."""
    seconds: Seconds | None = None


class PictureQuality(BaseModel):
    """The highest of each measure among a file's picked frames."""

    contrast: int
    """The range of one colour within a frame, from 0 to 255."""
    sharpness: float
    """The steepest edge, as a share of the contrast."""
    motion: int
    """The change in one colour since the first frame, from 0 to 255."""


class Scan(BaseModel):
    """Everything that the detectors saw in an item, or in a part of one."""

    findings: list[Finding] = []
    for_review: list[Finding] = []
    """What a newer text detector found in words that were already live. It is put to a person and not enforced."""
    sightings: list[Detection] = []
    passages: list[Passage] = []
    embeddings: list[Embedding] = Field(default=[], exclude=True)
    """They are stored in a table of their own, so a stored scan has none until they are loaded."""
    readings: dict[str, list[Finding]] = {}
    """The text findings under other policy versions' lexicons, by their stamps."""
    checks: dict[Check, CheckStatus] = {}
    check_notes: dict[Check, str] = {}
    """Why a check failed or ran in part."""
    unreadable_lines: int = 0
    """Lines of text in its pictures that no recognizer could read."""
    languages: list[str] = []
    media: dict[str, MediaInfo] = {}
    hashes: dict[str, list[FrameHash]] = {}
    quality: dict[str, PictureQuality] = {}
    models: dict[str, str] = {}
    timings: dict[str, float] = {}
    """Seconds spent in each stage."""
    invalid: str | None = None
    """The cause, when a file proved broken."""
    crashed: bool = False
    """The scanning process died or stalled on these files, so they are not scanned again unasked."""
    failed_on_input: list[Check] = []
    """The failed checks that no outage explains. They would fail again, so they are no reason to scan again."""
    unclassified_words: int = Field(default=0, exclude=True)
    """Words that only the term lists and patterns read, as their text is too short or in an unknown language."""

    def absorb(self, part: "Scan") -> None:
        """Add another part's results. Where both ran a check, the worse status stands."""
        shift = len(self.passages)
        self.findings += [
            found if found.passage is None else found.model_copy(update={"passage": found.passage + shift})
            for found in part.findings
        ]
        self.sightings += part.sightings
        self.passages += part.passages
        self.embeddings += part.embeddings
        for check, status in part.checks.items():
            if check not in self.checks or status.rank > self.checks[check].rank:
                self.checks[check] = status
                if check in part.check_notes:
                    self.check_notes[check] = part.check_notes[check]
            elif status is self.checks[check] and check in part.check_notes:
                self.check_notes.setdefault(check, part.check_notes[check])
        self.unreadable_lines += part.unreadable_lines
        self.languages = list(dict.fromkeys([*self.languages, *part.languages]))
        self.media |= part.media
        for asset, hashes in part.hashes.items():
            self.hashes.setdefault(asset, []).extend(hashes)
        # A motion photo's clip comes after its picture, under the same name.
        self.quality = part.quality | self.quality
        self.models |= part.models
        for stage, seconds in part.timings.items():
            self.timings[stage] = self.timings.get(stage, 0.0) + seconds
        self.invalid = self.invalid or part.invalid
        self.crashed |= part.crashed
        self.failed_on_input = sorted({*self.failed_on_input, *part.failed_on_input})
        self.unclassified_words += part.unclassified_words
