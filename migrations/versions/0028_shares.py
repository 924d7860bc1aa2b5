"""Count the backlog by creator and without downloads, and store whether a sweep is paused."""

import sqlalchemy as sa
from alembic import op

revision = "0028"
down_revision = "0027"


def upgrade() -> None:
    op.drop_index("items_unscanned")
    op.create_index("items_unscanned", "items", ["creator_id"], postgresql_where=sa.text("scan_scope IS NOT NULL"))
    ready = sa.text("scan_scope IS NOT NULL AND media_url IS NULL")
    op.create_index("items_ready_to_scan", "items", ["id"], postgresql_where=ready)
    op.add_column("sweeps", sa.Column("paused", sa.Boolean, nullable=False, server_default=sa.false()))
    op.alter_column("sweeps", "paused", server_default=None)
