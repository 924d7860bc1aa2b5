"""Who reviews, and what they decide."""

from enum import StrEnum
from typing import Annotated, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from reelgate.domain.enums import Action, Category, Level, Queue, Restriction, Role
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.submission import Identifier, Input, Note

_INCLUDES = {
    Role.APP: {Role.APP},
    Role.MODERATOR: {Role.MODERATOR},
    Role.SENIOR: {Role.MODERATOR, Role.SENIOR},
    Role.ADMIN: set(Role),
}

SILENT_LIMITS = (
    Restriction.NO_TRENDING,
    Restriction.NO_RECOMMENDATION,
    Restriction.NO_REMIX,
    Restriction.NO_AUDIO_REUSE,
    Restriction.NO_SHARING,
)


class Actor(BaseModel):
    """The holder of a key or a sign-in. Keys and sign-ins that share a name are one person."""

    model_config = ConfigDict(frozen=True)

    name: str
    role: Role
    queues: tuple[Queue, ...] = tuple(Queue)
    languages: tuple[str, ...] = ()
    countries: tuple[str, ...] = ()
    """Each is empty for all."""
    just_decided: frozenset[str] = Field(default=frozenset(), exclude=True)
    """The items that a confined person still reads, because they can undo their decision."""
    also_senior: bool = False
    """An admin whose groups at the sign-on provider make them a senior too."""

    def can(self, role: Role) -> bool:
        return role in _INCLUDES[self.role]

    @property
    def is_confined(self) -> bool:
        """They read only the items of their own open cases. An admin never is, as they can make any key."""
        missing = set(Queue) - {*self.queues, *([Queue.APPEAL] if self.role is Role.MODERATOR else [])}
        return self.role in (Role.MODERATOR, Role.SENIOR) and bool(missing or self.languages or self.countries)

    @property
    def is_unconfined_senior(self) -> bool:
        """An admin counts as one."""
        return self.can(Role.SENIOR) and not self.is_confined

    @property
    def handles_child_safety(self) -> bool:
        """Administering the system gives no right to see this material."""
        return self.role is Role.SENIOR or self.also_senior


SYSTEM = Actor(name="reelgate", role=Role.ADMIN)
BEFORE_THE_IMPORT = Actor(name="the platform, before the import", role=Role.MODERATOR)


class Origin(StrEnum):
    """What raised a concern."""

    VERDICT = "verdict"
    REPORT = "report"
    SAMPLE = "sample"
    APPEAL = "appeal"
    MODERATOR = "moderator"
    ORDER = "order"


class Answer(StrEnum):
    """What a decision comes to, so that two people's can be compared."""

    APPROVE = "approve"
    RESTRICT = "restrict"
    REMOVE = "remove"


class Recheck(StrEnum):
    """Why a decided case is served again."""

    BLIND = "blind"
    TEST = "test"


class Limits(Input):
    limits: list[Restriction] = Field(
        default=[], max_length=50, description=f"Silent limits: {', '.join(SILENT_LIMITS)}"
    )

    @model_validator(mode="after")
    def _only_silent_ones(self) -> Self:
        if loud := set(self.limits) - set(SILENT_LIMITS):
            raise ValueError(f"{', '.join(sorted(loud))} cannot be set silently; use {', '.join(SILENT_LIMITS)}")
        return self


def _not_a_block(action: Action) -> Action:
    if action is Action.BLOCK:
        raise ValueError("a block is made with POST /v1/items/{id}/blocks")
    return action


class Decision(Limits):
    action: Annotated[Action, AfterValidator(_not_a_block)]
    category: Category | None = None
    reason: Note = Field(
        default="",
        description="The creator reads a removal's, in place of the policy's sentence. Any other is for staff alone, "
        "as is one that answers an appeal",
    )
    level: Level | None = None
    zones: list[BlurZone] = Field(default=[], max_length=200, description="For blur_and_publish; else the machine's")
    mute: list[MutedSpan] = Field(
        default=[], max_length=200, description="For mute_and_publish, else the findings' seconds; or with a blur"
    )
    bank: bool | None = Field(default=None, description="Whether a removal bans the media; by default, as the evidence")
    bank_files: list[Identifier] = Field(default=[], max_length=50, description="The files to ban, if not the default")
    concerns: list[Identifier] | None = Field(
        default=None, max_length=500, description="The ids of the concerns that it answers. Others stay open"
    )
    revision: int | None = Field(default=None, description="The item's revision as judged; 409 if it has changed since")
