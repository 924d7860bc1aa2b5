"""Let a report say that it is a legal notice. No earlier one did, so no earlier statement follows one."""

import sqlalchemy as sa
from alembic import op

revision = "0026"
down_revision = "0025"


def upgrade() -> None:
    op.add_column("reports", sa.Column("legal_notice", sa.Boolean(), nullable=False, server_default="false"))
    op.execute("""
        UPDATE statements SET body = jsonb_set(body, '{source_type}', '"SOURCE_TYPE_OTHER_NOTIFICATION"')
        WHERE body ->> 'source_type' = 'SOURCE_ARTICLE_16'
    """)
