"""Confinement, second reviews, retention, and the ledger, which is filled from what erasure has left."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0030"
down_revision = "0029"

_WORD, _MOMENT = sa.String(40), sa.DateTime(timezone=True)
_COLUMNS: dict[str, dict[str, Any]] = {
    "items": {"case_queue": _WORD, "case_language": sa.String}
    | dict.fromkeys(("originals_erased_at", "transcript_erased_at", "retained_until"), _MOMENT),
    "cases": {"claimed_at": _MOMENT, "recheck": _WORD, "recheck_answer": _WORD, "recheck_revision": sa.Integer},
    "statements": {"country": sa.String},
}
_INDEXES = (
    "items_by_case_queue ON items (case_queue, id) WHERE case_queue IS NOT NULL",
    "items_with_originals ON items (created_at) WHERE assets <> '[]'::jsonb AND originals_erased_at IS NULL",
    "items_with_transcript ON items (created_at) WHERE assets <> '[]'::jsonb AND transcript_erased_at IS NULL",
    "cases_by_end ON cases (closed_at)",
    "cases_to_recheck ON cases (closed_at) WHERE recheck IS NOT NULL",
    "reports_with_a_reporter ON reports (created_at) WHERE reporter_id <> id",
    "ledger_by_age ON ledger (received_at)",
    "ledger_by_answer ON ledger (answered_at)",
)
# Each decision that stands, beside each concern or appeal that it answered.
_LEDGER = """
    WITH answers AS (
        SELECT DISTINCT ON (item_id, answered) item_id, answered, CAST(fact ->> 'at' AS timestamptz) AS at,
            fact ->> 'action' AS action
        FROM facts decision, jsonb_array_elements_text(
            coalesce(fact -> 'dismissed', '[]') || coalesce(fact -> 'upheld', '[]') || coalesce(fact -> 'appeals', '[]')
        ) AS answered
        WHERE fact ->> 'kind' = 'decision' AND NOT EXISTS (
            SELECT FROM facts WHERE item_id = decision.item_id AND fact ->> 'decision' = decision.fact ->> 'id'
        )
        ORDER BY item_id, answered, position
    ), reported AS (
        SELECT reports.*, concern.fact ->> 'category' AS category, nullif(outcome, 'deleted') AS answer, at
        FROM reports
        LEFT JOIN facts concern ON concern.item_id = reports.item_id AND concern.fact ->> 'id' = concern_id
        LEFT JOIN answers ON answers.item_id = reports.item_id AND answered = concern_id
    )
    INSERT INTO ledger (id, kind, received_at, category, country, outcome, answered_at, automated)
    SELECT id, CASE WHEN legal_notice THEN 'notice' ELSE 'report' END, created_at, category, NULL,
        CASE WHEN contested_at IS NULL THEN answer END,
        CASE WHEN contested_at IS NULL AND answer IS NOT NULL THEN greatest(at, created_at) END,
        answer IS NOT NULL AND at IS NULL
    FROM reported
    UNION ALL
    SELECT 'contest of ' || id, 'contest', contested_at, category, NULL, answer,
        CASE WHEN answer IS NOT NULL THEN greatest(at, contested_at) END, false
    FROM reported WHERE contested_at IS NOT NULL
    UNION ALL
    SELECT fact ->> 'id', 'appeal', CAST(fact ->> 'at' AS timestamptz), fact ->> 'category', NULL,
        CASE WHEN action = 'remove' THEN 'upheld' WHEN at IS NOT NULL THEN 'reversed' END, at,
        EXISTS (
            SELECT FROM facts WHERE item_id = appeal.item_id AND fact ->> 'kind' = 'concern'
                AND fact ->> 'id' = appeal.fact -> 'contests' ->> 0
        )
    FROM facts appeal LEFT JOIN answers ON answers.item_id = appeal.item_id AND answered = fact ->> 'id'
    WHERE fact ->> 'kind' = 'appeal'
    UNION ALL
    SELECT account_reports.id, 'report', created_at, category, country,
        CASE action WHEN 'remove' THEN 'upheld' WHEN 'approve' THEN 'no_action' END,
        CASE WHEN action IS NOT NULL THEN closed_at END, false
    FROM account_reports JOIN cases ON cases.id = case_id
    UNION ALL
    SELECT id, 'account_appeal', opened_at, NULL, country,
        CASE WHEN appeal_won THEN 'reversed' WHEN NOT appeal_won THEN 'upheld' END,
        CASE WHEN appeal_won IS NOT NULL THEN closed_at END, false
    FROM cases WHERE contests <> '{}'
    ON CONFLICT DO NOTHING
"""


def upgrade() -> None:
    for table in ("api_keys", "people"):
        for name in ("languages", "countries"):
            op.add_column(table, sa.Column(name, sa.ARRAY(sa.Text), nullable=False, server_default="{}"))
            op.alter_column(table, name, server_default=None)
    for table, columns in _COLUMNS.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind))
    op.add_column("statements", sa.Column("owed", sa.Boolean, nullable=False, server_default="true"))
    op.create_table(
        "second_reviews",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("case_id", sa.String, sa.ForeignKey("cases.id"), nullable=False, index=True),
        sa.Column("item_id", sa.String, sa.ForeignKey("items.id"), nullable=False, index=True),
        sa.Column("kind", _WORD, nullable=False),
        sa.Column("expected", _WORD, nullable=False),
        sa.Column("reviewer", sa.String, nullable=False, index=True),
        sa.Column("taken_at", _MOMENT, nullable=False),
        sa.Column("answer", _WORD),
        sa.Column("answered_at", _MOMENT),
        sa.Column("settled_by", sa.String),
        sa.Column("right_answer", _WORD),
    )
    op.create_table(
        "ledger",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("kind", _WORD, nullable=False),
        sa.Column("received_at", _MOMENT, nullable=False),
        sa.Column("category", _WORD),
        sa.Column("country", sa.String),
        sa.Column("outcome", sa.String),
        sa.Column("answered_at", _MOMENT),
        sa.Column("automated", sa.Boolean, nullable=False),
    )
    op.execute("""
        UPDATE items SET case_queue = queue, case_language = language
        FROM cases WHERE cases.item_id = items.id AND closed_at IS NULL
    """)
    op.execute(_LEDGER)
    for index in _INDEXES:
        op.execute(f"CREATE INDEX {index}")
