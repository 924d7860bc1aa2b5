"""Keep a row for each decision on many cases, and index the short ids that the pages show."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0020"
down_revision = "0019"

_EARLIER_BATCHES = """
    INSERT INTO batches
    SELECT batch_id, min(closed_at), min(decided_by), min(action), '{}' FROM cases
    WHERE batch_id IS NOT NULL AND action IS NOT NULL GROUP BY batch_id
"""


def upgrade() -> None:
    op.create_table(
        "batches",
        sa.Column("id", sa.String(), primary_key=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("decided_by", sa.String(), nullable=False),
        sa.Column("action", sa.String(40), nullable=False),
        sa.Column("refused", JSONB(), nullable=False),
    )
    op.execute(_EARLIER_BATCHES)
    op.create_index("items_by_short_id", "items", [sa.text('"right"(id::text, 8)')])
