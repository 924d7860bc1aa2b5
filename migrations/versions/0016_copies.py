"""Find copies by their files' hashes, and keep what the lifting of a ban had already ended."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0016"
down_revision = "0015"

# Lifting a ban used to end a removal that had only confirmed the match. A reversal now says that it ended.
_REVERSE_ENDED_REMOVALS = """
    WITH lifted AS (
        SELECT item_id, jsonb_array_elements_text(fact->'concerns') AS concern, fact->'at' AS at
        FROM facts WHERE fact->>'kind' = 'ban_lifted'
    ), ended AS (
        SELECT decision.item_id, decision.fact->>'id' AS id, max(lifted.at #>> '{}') AS at,
            row_number() OVER (PARTITION BY decision.item_id ORDER BY decision.position) AS number
        FROM facts AS decision
        JOIN facts AS found ON found.item_id = decision.item_id AND decision.fact->'upheld' ? (found.fact->>'id')
        LEFT JOIN lifted ON (lifted.item_id, lifted.concern) = (found.item_id, found.fact->>'id')
        WHERE decision.item_id IN (SELECT item_id FROM lifted)
            AND found.fact->>'origin' = 'verdict' AND found.fact->>'category' IS NOT NULL
        GROUP BY decision.item_id, decision.position HAVING bool_and(lifted.concern IS NOT NULL)
    ), added AS (
        INSERT INTO facts (item_id, position, fact)
        SELECT item_id, fact_count + number, jsonb_build_object(
            'kind', 'reversal', 'id', right(item_id, 12) || '-' || fact_count + number, 'at', at,
            'decision', ended.id, 'by', 'reelgate'
        ) FROM ended JOIN items ON items.id = item_id
        RETURNING item_id, position
    )
    UPDATE items SET fact_count = last FROM (SELECT item_id, max(position) AS last FROM added GROUP BY 1) AS grown
    WHERE id = item_id
"""


def upgrade() -> None:
    op.add_column("bank_entries", sa.Column("changed_by", JSONB()))
    op.execute("CREATE INDEX bank_entries_changed ON bank_entries (id) WHERE changed_by IS NOT NULL")
    op.execute(
        "CREATE INDEX items_by_file ON items USING gin (jsonb_path_query_array(assets, '$[*].sha256'))"
        " WHERE assets <> '[]'"
    )
    op.execute(_REVERSE_ENDED_REMOVALS)
    op.execute("UPDATE reports SET upheld = true WHERE outcome = 'restricted'")
    # These may now have a limit or an open hold that they lacked.
    op.execute("""
        UPDATE items SET needs_policy = true, in_sweep = true, wake_at = now() WHERE state = 'active' AND (
            tallies ? 'intimate_image' OR id IN (SELECT item_id FROM facts WHERE fact->>'kind' = 'correction')
        )
    """)
