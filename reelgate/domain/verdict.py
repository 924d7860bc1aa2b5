"""What the policy makes of a scan, and what it needs to know besides the scan."""

from datetime import datetime
from enum import StrEnum

from pydantic import BaseModel, Field

from reelgate.domain.enums import Category, Check, CheckStatus, Level, Outcome, Queue, Restriction
from reelgate.domain.findings import Finding
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.places import Country
from reelgate.domain.submission import Input


class Signals(BaseModel):
    sexual_score: float = 0.0
    nudity_detected: bool = False
    explicit_activity: bool = False
    suggestive_content: bool = False


class Reason(BaseModel):
    """One rule that fired, as the API shows it."""

    rule: str
    outcome: Outcome
    category: Category | None = None
    explanation: str = ""
    """For moderators."""
    findings: list[int] = []
    """Indexes into `Verdict.findings`."""
    keys: list[str] = []
    """Names for the evidence that stay the same from scan to scan, and identify what a decision answered."""


class NoticeKind(StrEnum):
    REJECTED = "rejected"
    REMOVED = "removed"
    HELD = "held"
    AGE_GATED = "age_gated"
    BLURRED = "blurred"
    MUTED = "muted"
    REDACTED = "redacted"
    LIMITED = "limited"
    BLOCKED = "blocked"
    RESTORED = "restored"
    APPEAL_DENIED = "appeal_denied"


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
    ADVERT_CATEGORY = "advert_category"


class Notice(BaseModel):
    """What the creator is told. It holds no score and no moderator's name."""

    kind: NoticeKind
    message: str
    policy_url: str
    category: Category | None = None
    """None where the message does not name one either."""


class Verdict(BaseModel):
    outcome: Outcome
    level: Level = Level.SAFE
    safety_score: int = 100
    signals: Signals = Signals()
    categories: dict[Category, float] = {}
    findings: list[Finding] = []
    checks: dict[Check, CheckStatus] = {}
    check_notes: dict[Check, str] = {}
    languages: list[str] = []
    """Of the typed, spoken and pictured text, as BCP 47 codes."""
    restrictions: list[Restriction] = []
    blocked_in: list[str] = []
    reasons: list[Reason] = []
    """The strictest first."""
    category: Category | None = None
    """The category that decided the outcome."""
    queue: Queue | None = None
    strike: bool = False
    child_safety: bool = False
    seniors_only: bool = False
    notice: Notice | None = None
    blur: list[BlurZone] = []
    """Hidden in everything that viewers get."""
    preview_blur: list[BlurZone] = []
    """Hidden in previews and thumbnails only."""
    mute: list[MutedSpan] = []
    """Silenced in what viewers get."""
    subjects: list[BlurZone] = []
    """What a preview keeps where it is cropped instead of blurred."""
    shadowed: list[str] = []
    """The categories and rules in shadow that would have acted."""
    failed_rules: list[str] = []
    """The rules whose conditions could not be evaluated."""
    redacted: dict[str, str] = {}
    """The text to show in place of each text field that had something cut out."""
    models: dict[str, str] = {}


class Circumstances(BaseModel):
    """What the record adds to a scan."""

    now: datetime
    earlier_portfolio_items: int = 0
    reported: bool = False
    before_vision: bool = False
    """The item was accepted without the vision model, so the lack of its checks does not hold it."""
    text_accepted: bool = False
    """Its text, as it now reads, was imported or has been judged with no hold, so its language does not hold it."""
    declaration_accepted: bool = False
    """The same, for an advert's `declared_category`."""
    account_age_days: float = 0
    account_strikes: int = 0
    """Both are as of the upload or the last edit, so that the passing of time changes no verdict."""


class Viewer(Input):
    age: int | None = Field(default=None, ge=0, le=150)
    show_restricted: bool = False
    country: Country | None = None


class Visibility(BaseModel):
    allowed: bool
    reason: str
    blur: bool = False
