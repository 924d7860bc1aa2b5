"""What an item is owed. These types travel through Temporal, so they hold ids, times and scores only."""

from datetime import datetime
from enum import IntEnum, StrEnum

from pydantic import BaseModel

from reelgate.domain.enums import Action, Outcome, Queue, Ranked, State, Surface


class Step(StrEnum):
    SCAN = "scan"
    POLICY = "policy"
    RENDER = "render"
    PUBLISH = "publish"
    BANK = "bank"
    ERASE = "erase"


class ScanScope(Ranked):
    TEXT = "text"
    FULL = "full"
    DENSE = "dense"


class Urgency(IntEnum):
    """Temporal's priority keys: the lowest goes first."""

    URGENT = 1
    FINISHING = 2
    NORMAL = 3
    BACKGROUND = 5


class Timer(BaseModel):
    at: datetime
    label: str


class NextStep(BaseModel):
    """The next step and the next timer. With neither, the item's run is over."""

    state: State
    surface: Surface
    outcome: Outcome | None = None
    safety_score: int | None = None
    step: Step | None = None
    timer: Timer | None = None
    queue: Queue | None = None
    due_at: datetime | None = None
    long: bool = False
    urgency: Urgency = Urgency.NORMAL
    fairness_key: str = ""


class Cause(StrEnum):
    """Why an item's workflow is woken. Each value is the name of a signal."""

    UPLOADED = "uploaded"
    REVIEW_DECIDED = "review_decided"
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
