"""Actions on accounts, reports of them, and appeals of suspensions."""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import ARRAY

revision = "0012"
down_revision = "0011"

_TIME, _WORD, _TEXT, _NAMES = sa.DateTime(timezone=True), sa.String(40), sa.String(), ARRAY(sa.Text())


def _create(table: str, parent: tuple[str, str], required: dict[str, Any], optional: dict[str, Any]) -> None:
    key, target = parent
    op.create_table(
        table,
        sa.Column("id", _TEXT, primary_key=True),
        sa.Column(key, _TEXT, sa.ForeignKey(target, ondelete="CASCADE"), nullable=False, index=True),
        *(sa.Column(name, kind, nullable=name in optional) for name, kind in (required | optional).items()),
    )


def upgrade() -> None:
    random = sa.text("replace(CAST(gen_random_uuid() AS text), '-', '')")
    op.add_column("creators", sa.Column("reference", _TEXT, nullable=False, server_default=random))
    op.add_column("creators", sa.Column("warned_until", _TIME))
    op.add_column("creators", sa.Column("event_sequence", sa.Integer(), nullable=False, server_default="0"))
    op.create_index("ix_creators_reference", "creators", ["reference"])
    creator, flag, number = ("creator_id", "creators.id"), sa.Boolean(), sa.Integer()
    _create(
        "account_facts",
        creator,
        {"position": number, "child_safety": flag, "ends": _NAMES, "at": _TIME}
        | {"reason": _TEXT, "notice": _TEXT, "by": _TEXT},
        {"action": _WORD, "category": _WORD, "until": _TIME},
    )
    _create(
        "account_cases",
        creator,
        {"report_count": number, "queue": _WORD, "child_safety": flag, "escalated": flag, "message": _TEXT}
        | {"contests": _NAMES, "excluded": _NAMES, "opened_at": _TIME, "due_at": _TIME},
        {"report_reason": _WORD, "missed_at": _TIME, "closed_at": _TIME, "decision": _WORD, "decided_by": _TEXT},
    )
    reported = {"reporter_id": _TEXT, "message": _TEXT, "created_at": _TIME}
    _create("account_reports", ("case_id", "account_cases.id"), reported, {})
    is_open = sa.text("closed_at IS NULL")
    op.create_index("account_cases_by_deadline", "account_cases", ["due_at", "id"], postgresql_where=is_open)
    op.create_index("account_reports_by_reporter", "account_reports", ["reporter_id", "created_at"])
