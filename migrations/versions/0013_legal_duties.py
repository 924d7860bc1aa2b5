"""Add removal requests, statements of reasons, and what each reporter was told."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0013"
down_revision = "0012"

_TIME = sa.DateTime(timezone=True)


def upgrade() -> None:
    op.add_column("reports", sa.Column("outcome", sa.String(40), nullable=True))
    op.add_column("reports", sa.Column("contested_at", _TIME, nullable=True))
    op.execute(
        "UPDATE reports SET outcome = CASE WHEN upheld THEN 'removed' ELSE 'no_action' END "
        "WHERE upheld IS NOT NULL OR concern_id IS NULL"
    )
    op.create_table(
        "removal_requests",
        sa.Column("id", sa.String(), primary_key=True),
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), nullable=True),
        sa.Column("first_id", sa.String(), nullable=True),
        sa.Column("report_id", sa.String(), nullable=True),
        sa.Column("received_at", _TIME, nullable=False),
        sa.Column("answered_at", _TIME, nullable=True),
        sa.Column("outcome", sa.String(40), nullable=True),
        sa.Column("representative", sa.Boolean(), nullable=False),
        *(sa.Column(name, sa.String(), nullable=False) for name in ("signature", "contact", "location", "statement")),
    )
    op.create_index("removal_requests_by_item", "removal_requests", ["item_id"])
    op.create_index("removal_requests_by_age", "removal_requests", ["received_at"])
    unanswered = sa.text("answered_at IS NULL")
    op.create_index("removal_requests_open", "removal_requests", ["received_at"], postgresql_where=unanswered)
    op.create_table(
        "statements",
        sa.Column("id", sa.String(), primary_key=True),
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), nullable=True),
        sa.Column("created_at", _TIME, nullable=False),
        sa.Column("body", JSONB(), nullable=False),
    )
    op.create_index("statements_by_item", "statements", ["item_id"])
    op.create_index("statements_by_age", "statements", ["created_at"])
