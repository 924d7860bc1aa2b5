"""Index every item's words again, without Postgres's parser."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import TSVECTOR

# The index must agree with the queries of the code that is installed, so this uses that code and not a copy.
from reelgate.store.word_index import index_row

revision = "0025"
down_revision = "0024"

_PAGE = sa.text("""
    SELECT id,
        ARRAY[
            submission ->> 'caption', submission ->> 'title', submission ->> 'overlay_text', submission ->> 'lyrics',
            submission ->> 'product_description'
        ]
        || ARRAY(SELECT jsonb_array_elements_text(submission -> 'hashtags'))
        || ARRAY(SELECT file ->> 'name' FROM jsonb_array_elements(submission -> 'manifest') file)
        || ARRAY(
            SELECT message ->> 'text' FROM jsonb_array_elements(submission -> 'messages') message
            WHERE message ->> 'sender_id' = creator_id
        ),
        ARRAY(
            SELECT passage ->> 'text' FROM scans, jsonb_array_elements(scan -> 'passages') passage
            WHERE item_id = items.id
        )
    FROM items WHERE id > :after AND erased_at IS NULL ORDER BY id LIMIT 500
""")
_STORE = sa.text("INSERT INTO item_words VALUES (:id, CAST(:words AS tsvector), :text)")


def upgrade() -> None:
    op.drop_table("item_words")
    op.execute("DROP FUNCTION search_text, search_prefix")
    op.create_table(
        "item_words",
        sa.Column("item_id", sa.String(), primary_key=True),
        sa.Column("words", TSVECTOR(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
    )
    connection, after = op.get_bind(), ""
    while page := connection.execute(_PAGE, {"after": after}).all():
        rows = {item_id: index_row(filter(None, typed), passages) for item_id, typed, passages in page}
        connection.execute(_STORE, [{"id": key, "text": text, "words": words} for key, (text, words) in rows.items()])
        after = page[-1].id
    # Each is much quicker to make once than to keep up row by row.
    op.create_foreign_key(None, "item_words", "items", ["item_id"], ["id"])
    op.create_index("items_by_word", "item_words", ["words"], postgresql_using="gin")
    op.execute("ANALYZE item_words")
