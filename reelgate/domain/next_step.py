"""The work that an item waits for. These types travel through Temporal, so they hold ids, times and scores only."""

from datetime import datetime, timedelta
from enum import IntEnum, StrEnum

from pydantic import BaseModel, Field

from reelgate.domain.enums import Action, Check, CheckStatus, Outcome, Queue, Ranked, State, Surface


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


class Workload(StrEnum):
    """How much work a step is. Each value names a task queue, so no step waits behind a heavier kind."""

    TEXT = "text"
    """A short text with no file. It needs neither the media store nor any service that looks at pictures."""
    QUICK = "quick"
    LONG = "long"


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


class ItemSnapshot(BaseModel):
    """What is true of an item at one moment. The workflow decides what to do about it, and in which order."""

    state: State
    surface: Surface
    outcome: Outcome | None
    safety_score: int | None

    needs_fetch: bool
    fetch_source: str | None
    """The operator's entry for the host or bucket of its `media_url`."""
    scan_scope: ScanScope | None
    """The scan that it waits for."""
    needs_policy: bool
    needs_renditions: bool
    """Renditions depend on the verdict, so none is needed while a new verdict is still to come."""
    ready_to_publish: bool
    needs_banking: bool
    needs_erasing: bool
    """An item that is due to be erased needs nothing else."""

    queue: Queue | None
    """That of its open case."""
    due_at: datetime | None
    concerns: list[str]
    """The category of each open concern, or its origin if it has none."""
    deadline: Timer | None
    """The next stage of the case's deadline: the warning, the deadline itself, or a second escalation."""
    starts: Timer | None
    """The date that an approved item waits for."""
    ends: Timer | None
    """When an advert's campaign ends, or one of its documents expires."""

    scan_workload: Workload
    file_workload: Workload
    """Of rendering or hashing its files."""
    has_pictures_and_sound: bool
    urgency: Urgency
    fairness_key: str
    external_id: str | None = None
    """Only if the operator has said that these ids are no personal data."""

    @property
    def needs_first_scan(self) -> bool:
        return bool(self.scan_scope) and not self.needs_fetch and self.outcome is None

    @property
    def needs_rescan(self) -> bool:
        return bool(self.scan_scope) and not self.needs_fetch and self.outcome is not None

    @property
    def has_case(self) -> bool:
        return bool(self.queue or self.deadline)

    @property
    def on_appeal(self) -> bool:
        return self.queue is Queue.APPEAL

    @property
    def in_review(self) -> bool:
        return self.has_case and not self.on_appeal

    @property
    def has_work(self) -> bool:
        """Some step is due. Fetching and scanning are covered by `needs_policy`, which always follows them."""
        steps = self.needs_policy, self.needs_renditions, self.ready_to_publish, self.needs_banking, self.needs_erasing
        return any(steps)

    @property
    def is_unfinished(self) -> bool:
        return self.has_work or self.has_case or bool(self.starts or self.ends)


SIGNAL_GRACE = timedelta(seconds=5)
"""How long a signal or timer may be in flight before its item counts as overdue."""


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
    fairness_key: str | None = Field(default=None, exclude=True)
    """For the run that this signal starts, if it starts one."""
    short_text: bool = Field(default=False, exclude=True)
    """It announces a new short text with no file, whose run starts on the text workers."""
