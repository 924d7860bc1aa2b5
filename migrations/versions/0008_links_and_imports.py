"""Add media by address, upload links, imports and the time of an item's latest event."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0008"
down_revision = "0007"

_TIME = sa.DateTime(timezone=True)


def upgrade() -> None:
    for name in ("media_url", "fetch_error", "import_key"):
        op.add_column("items", sa.Column(name, sa.String(), nullable=True))
    for name in ("imported_at", "changed_at"):
        op.add_column("items", sa.Column(name, _TIME, nullable=True))
    imported = sa.text("import_key IS NOT NULL")
    op.create_index("items_by_import_key", "items", ["import_key"], unique=True, postgresql_where=imported)
    op.create_index("items_by_change", "items", ["changed_at"])
    op.create_table(
        "upload_links",
        sa.Column("id", sa.String(), primary_key=True),
        sa.Column("submission", JSONB(), nullable=True),
        sa.Column("created_by", sa.String(), nullable=False),
        sa.Column("expires_at", _TIME, nullable=False),
        sa.Column("item_id", sa.String(), nullable=True),
    )
    op.create_index("upload_links_by_expiry", "upload_links", ["expires_at"])
