"""Record what each policy version does to older items, and when each text was edited."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("policies", sa.Column("older_items", sa.String(40), nullable=False, server_default="enforce"))
    op.add_column("policies", sa.Column("restores", sa.Integer(), nullable=True))
    op.add_column("items", sa.Column("edited_at", JSONB(), nullable=False, server_default="{}"))
