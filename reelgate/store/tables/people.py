"""The people who sign in to the dashboard."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel
from sqlalchemy import Index, text
from sqlmodel import Field, SQLModel

from reelgate.domain.enums import Queue, Role
from reelgate.store.tables.columns import moment, names, typed, word


class Preferences(BaseModel):
    """How each case's media starts out, and how the pages look."""

    blur: bool = True
    grey: bool = True
    mute: bool = True
    shortcuts: bool = True
    theme: Literal["system", "light", "dark"] = "system"


class Person(SQLModel, table=True):
    """Never deleted, so that a name in the audit trail means one person for ever."""

    __tablename__ = "people"
    __table_args__ = (
        Index("one_person_a_name", text("lower(name)"), unique=True),
        Index("one_person_a_subject", "issuer", "subject", unique=True),
    )

    name: str = Field(primary_key=True)
    role: Role = word(Role)
    also_senior: bool = False
    """An admin whose groups at the sign-on provider make them a senior too."""
    queues: list[Queue] = typed(list[Queue])
    languages: list[str] = names()
    countries: list[str] = names()
    password_hash: str
    """Empty for someone who signs in through a provider, whose issuer and subject say who they are."""
    issuer: str | None = None
    subject: str | None = None
    preferences: Preferences = typed(Preferences, default_factory=Preferences)
    created_at: datetime = moment()
    signed_in_at: datetime | None = moment(default=None)
    disabled: bool = False


class SignIn(SQLModel, table=True):
    """One browser's session. Only the hash of its cookie is kept."""

    __tablename__ = "sign_ins"

    digest: str = Field(primary_key=True)
    name: str = Field(foreign_key="people.name", index=True)
    created_at: datetime = moment()
    active_at: datetime = moment()


class Guesses(SQLModel, table=True):
    """Wrong passwords for a name, an address, or both. The key is a keyed hash, as a name may be a secret."""

    __tablename__ = "password_guesses"
    __table_args__ = (Index("guesses_by_age", "since"),)

    key: str = Field(primary_key=True)
    count: int
    since: datetime = moment()
