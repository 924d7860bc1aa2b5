"""An item no longer stores its step, only when the reconciler next checks that its run is open."""

import sqlalchemy as sa
from alembic import op

revision = "0022"
down_revision = "0021"


def upgrade() -> None:
    op.add_column("items", sa.Column("check_run_at", sa.DateTime(timezone=True)))
    op.execute("UPDATE items SET check_run_at = now() WHERE step IS NOT NULL")
    op.drop_column("items", "step")
    op.create_index("items_with_work", "items", ["check_run_at"], postgresql_where=sa.text("check_run_at IS NOT NULL"))
