"""Blocks by country, what rules read of an account, the languages of cases, and the categories of statements."""

import sqlalchemy as sa
from alembic import op

revision = "0029"
down_revision = "0028"


def upgrade() -> None:
    for name, kind, default in (
        ("blocked_in", sa.ARRAY(sa.Text), "{}"),
        ("rule_marks", sa.ARRAY(sa.Text), "{}"),
        ("account_age_days", sa.Float, "0"),
        ("account_strikes", sa.Integer, "0"),
    ):
        op.add_column("items", sa.Column(name, kind, nullable=False, server_default=default))
        op.alter_column("items", name, server_default=None)
    op.create_index("items_marked_by_rules", "items", ["id"], postgresql_where=sa.text("rule_marks <> '{}'"))
    for table, name in (("cases", "language"), ("cases", "country"), ("creators", "locale"), ("creators", "country")):
        op.add_column(table, sa.Column(name, sa.String))
    op.add_column("creators", sa.Column("first_seen_at", sa.DateTime(timezone=True)))
    op.add_column("statements", sa.Column("category", sa.String(40)))
    op.execute("""
        UPDATE creators SET first_seen_at = coalesce(
            (SELECT min(created_at) FROM items WHERE creator_id = creators.id),
            (SELECT min(created_at) FROM strikes WHERE creator_id = creators.id)
        )
    """)
    op.execute("""
        UPDATE items SET
            account_age_days = extract(epoch FROM items.created_at - first_seen_at) / 86400,
            account_strikes = (
                SELECT count(*) FROM strikes
                WHERE strikes.creator_id = items.creator_id AND item_id <> items.id AND withdrawn_at IS NULL
                    AND strikes.created_at <= items.created_at AND items.created_at < expires_at
            )
        FROM creators WHERE creators.id = items.creator_id AND first_seen_at < items.created_at
    """)
    op.execute("""
        UPDATE cases SET language = nullif(split_part(verdict -> 'languages' ->> 0, '-', 1), 'und')
        FROM items WHERE items.id = cases.item_id
    """)
    op.execute("""
        UPDATE statements
        SET category = replace(substring(body ->> 'incompatible_content_ground' FROM ': (.*)'), ' ', '_')
    """)
