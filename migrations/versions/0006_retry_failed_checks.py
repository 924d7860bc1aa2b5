"""Note when a scan with a failed check is repeated. Items that are held for one now are due at once."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("scans", sa.Column("retry_at", sa.DateTime(timezone=True), nullable=True))
    op.create_index("scans_to_retry", "scans", ["retry_at"], postgresql_where=sa.text("retry_at IS NOT NULL"))
    op.execute("""
        UPDATE scans SET retry_at = now() FROM items
        WHERE items.id = item_id AND state = 'pending_approval' AND scan @? '$.checks.* ? (@ == "failed")'
    """)
