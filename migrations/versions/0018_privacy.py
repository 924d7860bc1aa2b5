"""Keep intimate images for seniors, and remember the erasures that have to wait."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import ARRAY

revision = "0018"
down_revision = "0017"

_FLAGS = {
    "items": ("confidential", "kept_for_account"),
    "cases": ("confidential",),
    "account_reports": ("to_erase",),
    "webhook_deliveries": ("to_erase",),
}


def upgrade() -> None:
    for table, names in _FLAGS.items():
        for name in names:
            op.add_column(table, sa.Column(name, sa.Boolean(), nullable=False, server_default="false"))
    op.add_column("items", sa.Column("confidential_at", sa.DateTime(timezone=True)))
    op.add_column("items", sa.Column("people_to_erase", ARRAY(sa.Text()), nullable=False, server_default="{}"))
    op.execute("""
        CREATE FUNCTION people_named(submission jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN
            jsonb_path_query_array(submission, '$.collaborators[*]')
            || jsonb_path_query_array(submission, '$.messages[*].sender_id')
            || jsonb_path_query_array(submission, '$.metadata.** ? (@.type() == "string" || @.type() == "number")')
    """)
    op.execute("""
        UPDATE items SET
            confidential_at = now(),
            confidential = child_safety
                OR coalesce(verdict -> 'reasons' @> '[{"category": "intimate_image"}]', false)
                OR EXISTS (
                    SELECT FROM reports WHERE item_id = items.id AND reason = 'intimate_image'
                    AND (outcome IS NULL OR outcome = 'removed')
                )
        WHERE child_safety OR id IN (
            SELECT item_id FROM facts WHERE fact @? '$.**.child_safety ? (@ == true)'
                OR 'intimate_image' IN (fact ->> 'category', fact ->> 'report_reason')
        )
    """)
    op.execute("""
        UPDATE cases SET confidential = true
        WHERE child_safety OR category = 'intimate_image' OR 'intimate_image' = any(report_reasons)
            OR (closed_at IS NULL AND item_id IN (SELECT id FROM items WHERE confidential))
    """)
    op.execute("""
        UPDATE cases SET claimed_by = NULL, claimed_until = NULL
        WHERE closed_at IS NULL AND confidential AND NOT child_safety
    """)
    op.execute("""
        UPDATE webhook_deliveries SET to_erase = true
        WHERE item_id IN (SELECT id FROM items WHERE erased_at IS NOT NULL)
            OR (item_id IS NULL AND NOT EXISTS (SELECT FROM creators WHERE id = body::json #>> '{data,creator_id}'))
    """)
    op.create_index("items_by_person_named", "items", [sa.text("people_named(submission)")], postgresql_using="gin")
    op.create_index("items_kept_for_account", "items", ["id"], postgresql_where=sa.text("kept_for_account"))
    op.create_index("account_reports_to_erase", "account_reports", ["id"], postgresql_where=sa.text("to_erase"))
    op.create_index("deliveries_by_item", "webhook_deliveries", ["item_id"])
    op.create_index("deliveries_to_erase", "webhook_deliveries", ["status"], postgresql_where=sa.text("to_erase"))
