"""Store what the vision model made of items' pictures."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import ARRAY

revision = "0014"
down_revision = "0013"


def upgrade() -> None:
    op.create_table(
        "embeddings",
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), primary_key=True),
        sa.Column("position", sa.Integer(), primary_key=True),
        sa.Column("asset", sa.String(), nullable=False),
        sa.Column("start_second", sa.Float()),
        sa.Column("end_second", sa.Float()),
        sa.Column("vector", ARRAY(sa.REAL()), nullable=False),
    )
    # By default Postgres moves a value of this size to another table, which makes a search several times slower.
    op.execute("ALTER TABLE embeddings ALTER COLUMN vector SET STORAGE PLAIN")
    # ANALYZE would otherwise sort and count millions of array elements, for statistics that no query uses.
    op.execute("ALTER TABLE embeddings ALTER COLUMN vector SET STATISTICS 0")
