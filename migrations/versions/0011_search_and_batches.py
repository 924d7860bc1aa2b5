"""Index items' words, filter items by category, and mark the decisions that were made together."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import TSVECTOR

revision = "0011"
down_revision = "0010"

# It drops accents and invisible characters, and makes a word of each character of the scripts that use no spaces, so
# that a phrase finds them. Punctuation goes too, or the parser would skip what looks like a tag and not split a URL.
_SEARCH_TEXT = r"""
    CREATE FUNCTION search_text(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
        SELECT regexp_replace(regexp_replace(normalize(regexp_replace(normalize($1, NFKD),
            '[\u00ad\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u200b-\u200f\u2060\ufe00-\ufe0f\ufeff]', '', 'g'), NFC),
            '([\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff])', ' \1 ', 'g'),
            '[\u0021-\u002f\u003a-\u0040\u005b-\u0060\u007b-\u007e\u2010-\u2027]', ' ', 'g')
    $$
"""
_SEARCH_PREFIX = """
    CREATE FUNCTION search_prefix(tsquery) RETURNS tsquery LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
        SELECT CASE WHEN numnode($1) = 0 THEN $1 ELSE CAST(CAST($1 AS text) || chr(58) || '*' AS tsquery) END
    $$
"""
_INDEX_EVERY_ITEM = """
    INSERT INTO item_words
    SELECT id, to_tsvector('simple', search_text(left(concat_ws(' ',
        left(concat_ws(' ',
            submission ->> 'caption', submission ->> 'title', submission ->> 'overlay_text', submission ->> 'lyrics',
            submission ->> 'product_description',
            (SELECT string_agg(tag, ' ') FROM jsonb_array_elements_text(submission -> 'hashtags') tag),
            (SELECT string_agg(file ->> 'name', ' ') FROM jsonb_array_elements(submission -> 'manifest') file),
            (SELECT string_agg(message ->> 'text', ' ') FROM jsonb_array_elements(submission -> 'messages') message
                WHERE message ->> 'sender_id' = creator_id)
        ), 50000),
        (SELECT string_agg(passage ->> 'text', ' ')
            FROM scans, jsonb_array_elements(scan -> 'passages') passage WHERE item_id = items.id)
    ), 100000)))
    FROM items WHERE erased_at IS NULL
"""


def upgrade() -> None:
    op.execute(_SEARCH_TEXT)
    op.execute(_SEARCH_PREFIX)
    op.create_table(
        "item_words",
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), primary_key=True),
        sa.Column("words", TSVECTOR(), nullable=False),
    )
    op.execute(_INDEX_EVERY_ITEM)
    op.create_index("items_by_word", "item_words", ["words"], postgresql_using="gin")
    op.add_column("items", sa.Column("category", sa.String(40)))
    op.execute("UPDATE items SET category = verdict ->> 'category' WHERE verdict ->> 'category' IS NOT NULL")
    for column, rare in (("state", "<> 'active'"), ("surface", "<> 'reel'"), ("category", "IS NOT NULL")):
        only = sa.text(f"{column} {rare}")
        op.create_index(f"items_by_{column}", "items", [column, "id"], postgresql_where=only)
    op.add_column("cases", sa.Column("batch_id", sa.String()))
    op.create_index("cases_by_batch", "cases", ["batch_id"], postgresql_where=sa.text("batch_id IS NOT NULL"))
    op.create_index("cases_by_decider", "cases", [sa.text("lower(decided_by)")])
    op.execute("ANALYZE items, item_words, cases")
