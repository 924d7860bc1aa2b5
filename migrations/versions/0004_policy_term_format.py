"""Record how each policy version's terms are read. Existing versions keep their line-by-line reading."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("policies", sa.Column("term_format", sa.String(), nullable=False, server_default="verbatim"))
