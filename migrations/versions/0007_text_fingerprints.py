"""Keep the fingerprints of recent texts, to find repeated posts."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import ARRAY

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "text_fingerprints",
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), primary_key=True),
        sa.Column("creator_id", sa.String(), nullable=False),
        sa.Column("keys", ARRAY(sa.BigInteger()), nullable=False),
        sa.Column("posted_at", sa.DateTime(timezone=True), nullable=False),
    )
    op.create_index("text_fingerprints_by_key", "text_fingerprints", ["keys"], postgresql_using="gin")
    op.create_index("text_fingerprints_by_age", "text_fingerprints", ["posted_at"])
