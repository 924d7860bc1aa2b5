"""Actions on creators' accounts, and reports of them."""

from datetime import datetime

from sqlalchemy import Index, text
from sqlmodel import Field, SQLModel

from reelgate.domain.enums import AccountAction, Category
from reelgate.store.tables.columns import creator_key, moment, names, new_id, word


class AccountFact(SQLModel, table=True):
    """An action or a note. These are only ever added: a later one ends an earlier one by naming it."""

    __tablename__ = "account_facts"

    id: str = Field(default_factory=new_id, primary_key=True)
    creator_id: str = creator_key("CASCADE")
    position: int = 0
    action: AccountAction | None = word(AccountAction, default=None)
    """None for a note."""
    category: Category | None = word(Category, default=None)
    child_safety: bool = False
    until: datetime | None = moment(default=None)
    ends: list[str] = names()
    """The penalties and takedowns that it ends."""
    items_only: bool = False
    """A takedown by version 0.2.0, which suspends nobody, bans nothing and leaves later imports alone."""
    reason: str = ""
    notice: str = ""
    """What the creator was told."""
    by: str
    at: datetime = moment()


class AccountReport(SQLModel, table=True):
    __tablename__ = "account_reports"
    __table_args__ = (
        Index("account_reports_by_reporter", "reporter_id", "created_at"),
        Index("account_reports_to_erase", "id", postgresql_where=text("to_erase")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    case_id: str = Field(foreign_key="cases.id", ondelete="CASCADE", index=True)
    reporter_id: str
    to_erase: bool = False
    """Its reporter was deleted while the case needed it."""
    message: str = ""
    created_at: datetime = moment()
