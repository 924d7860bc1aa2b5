"""The people who sign in to the dashboard."""

from datetime import datetime

from sqlmodel import Field, SQLModel

from reelgate.domain.vocabulary import Queue, Role
from reelgate.store.tables.columns import moment, typed, word


class Person(SQLModel, table=True):
    __tablename__ = "people"

    name: str = Field(primary_key=True)
    role: Role = word(Role)
    queues: list[Queue] = typed(list[Queue])
    password_hash: str
    created_at: datetime = moment()
    disabled: bool = False
