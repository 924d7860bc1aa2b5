"""Give each item its own audit chain. The existing rows become the start of the main chain."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("audit", sa.Column("previous_sequence", sa.BigInteger(), nullable=True))
    op.create_table(
        "audit_heads",
        sa.Column("chain", sa.String(), primary_key=True),
        sa.Column("sequence", sa.BigInteger(), nullable=False),
        sa.Column("hash", sa.String(), nullable=False),
        sa.Column("sealed", sa.Boolean(), nullable=False),
    )
    op.create_index("audit_heads_unsealed", "audit_heads", ["chain"], postgresql_where=sa.text("NOT sealed"))
    op.execute(
        "INSERT INTO audit_heads SELECT '', number, value, false FROM markers WHERE name = 'audit' AND number > 0"
    )
    op.execute("DELETE FROM markers WHERE name = 'audit'")
    op.execute("CREATE SEQUENCE audit_sequence OWNED BY audit.sequence")
    op.execute("""
        SELECT setval('audit_sequence', coalesce(max(sequence), 0) + 1, false)
        FROM (SELECT sequence FROM audit UNION ALL SELECT sequence FROM audit_heads) AS used
    """)
    op.execute("""
        CREATE FUNCTION audit_append(entries text) RETURNS void LANGUAGE plpgsql SET plan_cache_mode = auto AS $$
        DECLARE
            entry audit;
            head audit_heads;
        BEGIN
            FOR entry IN SELECT * FROM json_populate_recordset(NULL::audit, entries::json) LOOP
                INSERT INTO audit_heads VALUES (coalesce(entry.item_id, ''), 0, '', false)
                    ON CONFLICT (chain) DO UPDATE SET sealed = false RETURNING * INTO head;
                entry.sequence = nextval('audit_sequence');
                entry.previous_sequence = head.sequence;
                entry.previous_hash = head.hash;
                entry.hash = concat_ws(':', head.hash, head.sequence, entry.sequence, entry.hash);
                entry.hash = encode(sha256(convert_to(entry.hash, 'UTF8')), 'hex');
                INSERT INTO audit VALUES (entry.*);
                UPDATE audit_heads SET sequence = entry.sequence, hash = entry.hash WHERE chain = head.chain;
            END LOOP;
        END $$
    """)
