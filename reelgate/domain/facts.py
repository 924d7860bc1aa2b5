"""The facts of an item's moderation. They are stored in order and only ever added, so a new field needs a default.

Erasure removes `note` and `target` from each. No other field may hold what a person wrote, or who a viewer is.
"""

from datetime import datetime
from enum import StrEnum
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, PlainValidator

from reelgate.domain.enums import Action, Category, Grade, Level, Outcome, Queue, ReportReason, Restriction, Role
from reelgate.domain.media import BlurZone, MutedSpan, Seconds
from reelgate.domain.review import Answer, Origin
from reelgate.domain.subject import Subject
from reelgate.domain.verdict import NoticeReason, Reason

ALL_TEXT = "item"
"""The `field` of a concern that is about all of an item's text and documents together."""


class _Value(BaseModel):
    model_config = ConfigDict(frozen=True)


class _Fact(_Value):
    id: str
    at: datetime


class AutomaticAction(_Value):
    """What is done about one concern until a person answers it. It joins the rulings on that concern's evidence."""

    outcome: Outcome = Outcome.PUBLISH
    queue: Queue | None = None
    """None if no person has to answer."""
    level: Level = Level.SAFE
    restrictions: list[Restriction] = []
    blocked_in: list[str] = []
    blur: list[BlurZone] = []
    mute: list[MutedSpan] = []
    strike: bool = False
    child_safety: bool = False
    seniors_only: bool = False
    reasons: list[Reason] = []
    notice_reason: NoticeReason | None = None
    zones: list[BlurZone] = []
    """Where in the picture the evidence is."""
    sounds: list[MutedSpan] = []
    """Where in the sound it is."""
    detectors: list[str] = []
    score: float = 0.0
    """The highest among the findings that it rests on."""


class Concern(_Fact):
    """One question about an item."""

    kind: Literal["concern"] = "concern"
    origin: Origin
    category: Category | None = None
    subject: Annotated[Subject, PlainValidator(Subject.parse), PlainSerializer(str)]
    field: str | None = None
    """The text field that it is about, or `ALL_TEXT`. None for a file, as files never change."""
    target: str = ""
    """The hash of that text as it then read."""
    note: str = ""
    """That text, for a moderator to read after an edit."""
    seconds: list[Seconds] = []
    """The part of the file that it is about. Empty for all of it."""
    grade: Grade = Grade.LOW
    level: Level = Level.SAFE
    bank_entry: str | None = None
    report_reason: ReportReason | None = None
    raised_by: str | None = None
    """The decision that put it before the seniors. It lapses if that decision no longer stands."""
    contested: bool = False
    """A reporter contested the answer to an earlier concern with this reason."""
    excluded: list[str] = []
    """Who gave that answer, and so may not give this one. In lower case."""
    from_import: bool = False
    """The first scan of an imported item raised it."""
    older_match: bool = False
    """It asks about a newer policy version, which was not enforced on the item."""
    action: AutomaticAction | None = None


class Reassessment(_Fact):
    """New evidence or a new policy changed the automatic action. With none, the concern has lapsed."""

    kind: Literal["reassessment"] = "reassessment"
    concern: str
    action: AutomaticAction | None


class BanLifted(_Fact):
    """The bank entries that these concerns matched were removed."""

    kind: Literal["ban_lifted"] = "ban_lifted"
    concerns: list[str]


class Reporter(_Fact):
    """One of a concern's first reporters. Once the policy's thresholds are met, further ones are only counted."""

    kind: Literal["reporter"] = "reporter"
    concern: str
    reporter: str
    """The id of this person's first report of the item."""
    trusted: bool


class Deadline(_Fact):
    kind: Literal["deadline"] = "deadline"
    concerns: list[str]
    queue: Queue
    warn_at: datetime
    due_at: datetime
    escalate_again_at: datetime | None = None


class Stage(StrEnum):
    WARNING = "warning"
    MISSED = "missed"
    MISSED_AGAIN = "missed_again"


class DeadlineReached(_Fact):
    """Stored so that each stage of a deadline is announced once."""

    kind: Literal["deadline_reached"] = "deadline_reached"
    due_at: datetime
    queue: Queue
    stage: Stage


class Ban(_Value):
    asset: str
    category: Category
    seconds: list[Seconds] = []
    exact_file_only: bool = False
    unless_shared: bool = False
    """It is an overlay in which nothing was found, and is spared if it turns out to be a sticker that others use."""


class Removal(_Value):
    category: Category | None
    strike: Category | None = None
    bans: list[Ban] = []
    child_safety: bool = False
    left_open: list[str] = []
    """The concerns that it does not set aside."""


class RecordedDecision(_Fact):
    """A person's answer to the concerns and appeals that it names."""

    kind: Literal["decision"] = "decision"
    by: str
    role: Role
    action: Action | None
    """None when it was made outside a case: it sets silent limits, or makes or lifts a block or an age gate."""
    note: str = ""
    category: Category | None = None
    dismissed: list[str] = []
    upheld: list[str] = []
    confirmed: list[str] = []
    """Concerns whose automatic action a lost appeal confirmed as it stood."""
    escalated: list[str] = []
    appeals: list[str] = []
    replaces: list[str] = []
    """Earlier decisions that it overturns or corrects."""
    outdated: list[str] = []
    """Answered concerns whose text had been edited away. The answer does not clear that text."""
    level: Level | None = None
    level_chosen: bool = False
    """A level that the person chose replaces earlier people's. A default one does not."""
    blur: list[BlurZone] = []
    mute: list[MutedSpan] = []
    limits: list[Restriction] = []
    blocked_in: list[str] = []
    age_gate: bool = False
    removal: Removal | None = None
    about_import: bool = False
    """Every concern that was open came from the item's import."""
    takedown: str | None = None
    """The action on the account that removed all of the creator's items. It answers no concern and closes no case."""
    batch: str | None = None
    """Shared by the decisions that one request made on many cases."""
    imported: bool = False
    """The platform made it before it had Reelgate, and told the creator then."""

    @property
    def answer(self) -> Answer:
        limited = self.blur or self.mute or self.limits or self.level is Level.SEXUALIZED
        return Answer.REMOVE if self.action is Action.REMOVE else Answer.RESTRICT if limited else Answer.APPROVE

    @property
    def reason_for_the_creator(self) -> str:
        """What answers an appeal is for the record, even if it removes the item for something else."""
        return self.note.strip() if (self.removal or self.blocked_in or self.age_gate) and not self.appeals else ""

    @property
    def sets_limits(self) -> bool:
        """Its silent limits then replace all earlier ones."""
        return not (self.action or self.blocked_in or self.age_gate or self.replaces or self.dismissed)


class Appeal(_Fact):
    kind: Literal["appeal"] = "appeal"
    contests: list[str]
    """One decision, or the concerns behind one automatic action."""
    category: Category | None
    outcome: Outcome
    target: str = ""
    """The hash of the item's text, unless the contested action was about a file."""
    note: str = ""


class AppealEnded(_Fact):
    """The contested action ended before anyone decided the appeal."""

    kind: Literal["appeal_ended"] = "appeal_ended"
    appeal: str


class Reversal(_Fact):
    kind: Literal["reversal"] = "reversal"
    decision: str
    by: str
    note: str = ""


class Pardon(_Fact):
    """The item's violations so far give no strike in these categories."""

    kind: Literal["pardon"] = "pardon"
    categories: list[Category]
    by: str
    note: str = ""


class Correction(_Fact):
    """The creator edited away the text that these removals were for. They keep their strikes, and nothing else."""

    kind: Literal["correction"] = "correction"
    decisions: list[str]


class LegalHold(_Fact):
    kind: Literal["legal_hold"] = "legal_hold"
    held: bool
    releases: list[str] = []
    """The child-safety concerns and removals whose own hold a senior lifted."""
    by: str
    note: str = ""


class RemovalRequested(_Fact):
    """A request to remove an intimate image. Its deadline runs beside the queue's until the concern is answered."""

    kind: Literal["removal_requested"] = "removal_requested"
    request: str
    concern: str
    due_at: datetime


class RemovalOverdue(_Fact):
    kind: Literal["removal_overdue"] = "removal_overdue"
    request: str
    due_at: datetime


class RemovalWithdrawn(_Fact):
    """A senior found that the request is not about this item."""

    kind: Literal["removal_withdrawn"] = "removal_withdrawn"
    request: str


class AuthorityReport(_Fact):
    """A senior's record that the item was reported to the authorities."""

    kind: Literal["authority_report"] = "authority_report"
    authority: str
    note: str = ""
    """The reference that the authority gave."""
    by: str
    preserve_until: datetime


class Order(_Fact):
    """An authority's order to act on the item. Its concern has the order's own deadline."""

    kind: Literal["order"] = "order"
    concern: str
    authority: str
    countries: list[str]
    """Empty if the item must go everywhere."""
    note: str = ""
    """The authority's reference."""


class Deletion(_Fact):
    kind: Literal["deletion"] = "deletion"


Fact = Annotated[
    Concern
    | Reassessment
    | BanLifted
    | Reporter
    | Deadline
    | DeadlineReached
    | RecordedDecision
    | Appeal
    | AppealEnded
    | Reversal
    | Pardon
    | Correction
    | LegalHold
    | RemovalRequested
    | RemovalOverdue
    | RemovalWithdrawn
    | AuthorityReport
    | Order
    | Deletion,
    Field(discriminator="kind"),
]


class Sanction(_Value):
    """What one strike did to its creator's account."""

    suspended: bool = False
    restricted_until: datetime | None = None


class Tally(_Value):
    """How many people have reported an item for one reason. A viral item has too many to store each as a fact."""

    reporters: int = 0
    by_concern: dict[str, int] = {}
