"""People who sign in through a provider are known by its issuer and their subject."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    op.add_column("people", sa.Column("issuer", sa.String(), nullable=True))
    op.add_column("people", sa.Column("subject", sa.String(), nullable=True))
    op.create_index("one_person_a_subject", "people", ["issuer", "subject"], unique=True)
