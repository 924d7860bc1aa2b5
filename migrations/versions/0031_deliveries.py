"""An endpoint can be removed before its deliveries are."""

from alembic import op

revision = "0031"
down_revision = "0030"


def upgrade() -> None:
    op.drop_constraint("webhook_deliveries_endpoint_id_fkey", "webhook_deliveries")
    op.create_index("deliveries_by_endpoint", "webhook_deliveries", ["endpoint_id"])
