"""Keep what the figures need through erasure, a bank entry's file name, and a webhook endpoint's pause."""

import sqlalchemy as sa
from alembic import op

revision = "0019"
down_revision = "0018"

# The audit trail has the state that an erased item was deleted from, and its last automatic verdict.
_ERASED_OUTCOMES = """
UPDATE items SET erased_outcome = (
    SELECT CASE
        WHEN deleted_from IN ('rejected', 'removed') THEN 'reject'
        WHEN deleted_from = 'pending_approval' THEN 'hold'
        WHEN verdict = 'restrict' THEN 'restrict'
        ELSE 'publish'
    END FROM (SELECT
        (SELECT substring(detail FROM '"previous": ?"([a-z_]+)"') FROM audit
            WHERE item_id = items.id AND event = 'state_changed' ORDER BY sequence DESC LIMIT 1) AS deleted_from,
        (SELECT substring(detail FROM '"outcome": ?"([a-z_]+)"') FROM audit
            WHERE item_id = items.id AND event = 'verdict' ORDER BY sequence DESC LIMIT 1) AS verdict
    ) AS trail
) WHERE erased_at IS NOT NULL AND judged_at IS NOT NULL
"""
_KEPT_LIMITS = """
UPDATE cases SET overruled = false FROM facts
WHERE overruled AND action = 'approve' AND facts.item_id = cases.item_id AND fact ->> 'id' = decision_id
    AND (fact -> 'limits' <> '[]' OR (category = 'sexual' AND fact ->> 'level' IN ('mild', 'sexualized')))
"""


def upgrade() -> None:
    op.add_column("items", sa.Column("erased_outcome", sa.String(40)))
    op.execute(_ERASED_OUTCOMES)
    op.execute(_KEPT_LIMITS)
    op.execute("CREATE INDEX deadlines_missed ON facts ((fact ->> 'due_at')) WHERE fact ->> 'stage' = 'missed'")
    op.add_column("bank_entries", sa.Column("file_name", sa.String(), nullable=False, server_default=""))
    op.add_column("webhook_endpoints", sa.Column("paused_until", sa.DateTime(timezone=True)))
