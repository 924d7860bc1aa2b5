"""An item's next step. These types travel through Temporal, so they hold ids, times and scores only."""

from datetime import datetime
from enum import IntEnum, StrEnum

from pydantic import BaseModel

from reelgate.domain.enums import Action, Check, CheckStatus, Outcome, Queue, Ranked, State, Surface


class Step(StrEnum):
    FETCH = "fetch"
    SCAN = "scan"
    POLICY = "policy"
    RENDER = "render"
    PUBLISH = "publish"
    BANK = "bank"
    ERASE = "erase"


class ScanScope(Ranked):
    TEXT = "text"
    VISION = "vision"
    """As TEXT, after embedding the pictures of an item that was scanned without the vision model."""
    FULL = "full"
    DENSE = "dense"


class Urgency(IntEnum):
    """Temporal's priority keys: the lowest goes first."""

    URGENT = 1
    FINISHING = 2
    NORMAL = 3
    BACKGROUND = 5


class ScanPart(StrEnum):
    PICTURES = "pictures"
    SOUND = "sound"

    @classmethod
    def of(cls, check: Check) -> "ScanPart":
        return cls.SOUND if check is Check.SPEECH else cls.PICTURES


class ScanSummary(BaseModel):
    checks: dict[Check, CheckStatus] = {}
    seconds: dict[str, float] = {}
    """The time that each stage took."""
    scores: dict[str, float] = {}
    """The highest of each `detector:category`."""


class Timer(BaseModel):
    at: datetime
    label: str
    deadline: bool = False
    """It is a stage of a review deadline, and not a campaign's date."""


class NextStep(BaseModel):
    """With no step, timer or queue, the item's run is over."""

    state: State
    surface: Surface
    outcome: Outcome | None = None
    safety_score: int | None = None
    step: Step | None = None
    timer: Timer | None = None
    queue: Queue | None = None
    due_at: datetime | None = None
    concerns: list[str] = []
    """The category of each open concern, or its origin if it has none."""
    long: bool = False
    scan_in_parts: bool = False
    urgency: Urgency = Urgency.NORMAL
    fairness_key: str = ""


class Cause(StrEnum):
    """Why an item's workflow is signalled. Each value is the name of a signal."""

    UPLOADED = "uploaded"
    REVIEW_DECIDED = "review_decided"
    REVERSED = "reversed"
    REPORTED = "reported"
    APPEALED = "appealed"
    RESCAN_REQUESTED = "rescan_requested"
    CHANGED = "changed"
    RECONCILED = "reconciled"


class ItemSignal(BaseModel):
    item_id: str
    cause: Cause
    case_id: str | None = None
    action: Action | None = None
