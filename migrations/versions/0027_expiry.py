"""Let the rows of deleted items and accounts expire. Those that are already erased count from now."""

import sqlalchemy as sa
from alembic import op

revision = "0027"
down_revision = "0026"

_EXPIRING = "TG_OP = 'DELETE' AND current_setting('reelgate.expiring', true) = 'on'"


def upgrade() -> None:
    op.create_table(
        "expired_posts",
        sa.Column("item_id", sa.String(), primary_key=True),
        sa.Column("import_key", sa.String(), index=True),
        sa.Column("post_key", sa.String(), index=True),
        sa.Column("decision", sa.String(40)),
    )
    op.create_index("items_erased", "items", ["erased_at", "id"], postgresql_where=sa.text("erased_at IS NOT NULL"))
    accounts = sa.text("starts_with(chain, 'account-')")
    op.create_index("audit_heads_of_accounts", "audit_heads", ["chain"], postgresql_where=accounts)
    for table in ("statements", "removal_requests"):
        op.drop_constraint(f"{table}_item_id_fkey", table)
    op.execute("""
        INSERT INTO markers (name, number, value)
        SELECT 'expiry', extract(epoch FROM now()), '' WHERE EXISTS (SELECT FROM audit)
    """)
    op.execute(f"""
        CREATE OR REPLACE FUNCTION audit_is_append_only() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            IF TG_OP = 'UPDATE' AND NEW.private IS NULL AND to_jsonb(NEW) - 'private' = to_jsonb(OLD) - 'private' THEN
                RETURN NEW;
            ELSIF {_EXPIRING}
                AND OLD.item_id IS NOT NULL AND OLD.previous_sequence IS NOT NULL THEN
                RETURN OLD;
            END IF;
            RAISE EXCEPTION 'The audit trail is append-only.';
        END $$
    """)
    op.execute(f"""
        CREATE OR REPLACE FUNCTION facts_are_only_added() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            IF TG_OP = 'UPDATE' AND (NEW.item_id, NEW.position) = (OLD.item_id, OLD.position)
                AND NEW.fact = OLD.fact - 'note' - 'target' THEN
                RETURN NEW;
            ELSIF {_EXPIRING} THEN
                RETURN OLD;
            END IF;
            RAISE EXCEPTION 'Facts are only added. Erasure may remove their note and target.';
        END $$
    """)
