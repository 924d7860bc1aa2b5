"""Make the audit trail append-only."""

from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.execute("""
        CREATE FUNCTION audit_is_append_only() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            IF TG_OP = 'UPDATE' AND NEW.private IS NULL AND to_jsonb(NEW) - 'private' = to_jsonb(OLD) - 'private' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'The audit trail is append-only.';
        END $$
    """)
    op.execute(
        "CREATE TRIGGER audit_rows BEFORE UPDATE OR DELETE ON audit "
        "FOR EACH ROW EXECUTE FUNCTION audit_is_append_only()"
    )
    op.execute("CREATE TRIGGER audit_table BEFORE TRUNCATE ON audit EXECUTE FUNCTION audit_is_append_only()")
