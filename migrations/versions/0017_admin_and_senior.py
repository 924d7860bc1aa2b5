"""Someone who signs in through a provider can be both an admin and a senior."""

import sqlalchemy as sa
from alembic import op

revision = "0017"
down_revision = "0016"


def upgrade() -> None:
    op.add_column("people", sa.Column("also_senior", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.alter_column("people", "also_senior", server_default=None)
