"""Keep an item's concerns, decisions and appeals as facts that are only added."""

import json
from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

from migrations.facts_from_0_1_0.decisions import add_facts
from migrations.facts_from_0_1_0.item import Legacy

revision = "0005"
down_revision = "0004"

_TIME = sa.DateTime(timezone=True)
_ADDED: dict[str, dict[str, tuple[Any, str | None]]] = {
    "items": {
        "fact_count": (sa.Integer(), "0"),
        "assessed_revision": (sa.Integer(), "0"),
        "under_review": (sa.Boolean(), "false"),
        "reported_at": (_TIME, None),
        "sanction": (JSONB(), None),
    },
    "cases": {
        "seniors_only": (sa.Boolean(), "false"),
        "excluded": (ARRAY(sa.Text()), "{}"),
        "decision_id": (sa.String(), None),
        "appeal_won": (sa.Boolean(), None),
        "reversed_at": (_TIME, None),
    },
    "reports": {"concern_id": (sa.String(), None), "revision": (sa.Integer(), "1")},
    "creators": {"deletion_requested": (sa.Boolean(), "false")},
}
_DROPPED = {
    "items": "approval limits removed_by_person deciders hidden_by_report limited_by_reports held_by_person",
    "cases": "warn_at escalate_again_at warned_at escalated_again_at",
    "reports": "case_id",
}
_PAGE = sa.text("""
    SELECT to_jsonb(i),
        (SELECT coalesce(jsonb_agg(c ORDER BY c.id), '[]') FROM cases c WHERE c.item_id = i.id),
        (SELECT coalesce(jsonb_agg(r ORDER BY r.id), '[]') FROM reports r WHERE r.item_id = i.id),
        (SELECT to_jsonb(a) FROM appeals a WHERE a.item_id = i.id),
        (SELECT to_jsonb(s) FROM strikes s WHERE s.item_id = i.id),
        (SELECT coalesce(jsonb_agg(to_jsonb(e) - 'hashes'), '[]') FROM bank_entries e
            WHERE e.item_id = i.id AND e.removed_at IS NULL),
        (SELECT to_jsonb(a) FROM audit a WHERE a.item_id = i.id AND a.event = 'escalated' ORDER BY a.at DESC LIMIT 1)
    FROM items i
    WHERE i.id > :after AND (
        i.verdict -> 'reasons' <> '[]' OR i.state = 'deleted' OR i.legal_hold OR i.limits <> '[]' OR i.tallies <> '{}'
        OR EXISTS (SELECT FROM cases c WHERE c.item_id = i.id)
    )
    ORDER BY i.id LIMIT 500
""").columns(*(sa.column(f"c{number}", JSONB) for number in range(7)))
_FROM_THE_OLD_COLUMNS = (
    "UPDATE items SET assessed_revision = revision WHERE judged_at IS NOT NULL AND state <> 'processing'",
    # A run of that release ended once its case was overdue. This has the reconciler start one that waits.
    """UPDATE items SET under_review = true, wake_at = coalesce(wake_at, now() - interval '1 minute')
        WHERE id IN (SELECT item_id FROM cases WHERE closed_at IS NULL)""",
    """UPDATE items SET reported_at = (SELECT max(created_at) FROM reports WHERE item_id = items.id)
        WHERE tallies <> '{}'""",
    "UPDATE reports SET revision = items.revision FROM items WHERE items.id = item_id AND items.revision > 1",
    """UPDATE cases SET seniors_only = escalated OR cases.child_safety OR queue = 'appeal',
        excluded = CASE WHEN queue = 'appeal' THEN deciders ELSE '{}' END
        FROM items WHERE items.id = item_id AND closed_at IS NULL""",
    # Only items that a person approved count towards a creator's first ones.
    """UPDATE creators SET portfolio_items = (
        SELECT count(*) FROM items WHERE creator_id = creators.id AND NOT removed_by_person
            AND approval -> 'cleared' @> '"item|first_items"'
    ) WHERE portfolio_items > 0""",
)


def upgrade() -> None:
    _create_tables()
    for table, columns in _ADDED.items():
        for name, (kind, default) in columns.items():
            op.add_column(table, sa.Column(name, kind, nullable=default is None, server_default=default))
    op.execute("SET LOCAL timezone = 'UTC'")
    for statement in _FROM_THE_OLD_COLUMNS:
        op.execute(statement)
    after = ""
    while rows := op.get_bind().execute(_PAGE, {"after": after}).all():
        _store([Legacy(*row) for row in rows])
        after = rows[-1][0]["id"]
    op.drop_table("appeals")
    for table, names in _DROPPED.items():
        for name in names.split():
            op.drop_column(table, name)
    op.create_index("reports_by_concern", "reports", ["item_id", "concern_id"])


def _create_tables() -> None:
    op.create_table(
        "facts",
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), primary_key=True),
        sa.Column("position", sa.Integer(), primary_key=True),
        sa.Column("fact", JSONB(), nullable=False),
    )
    op.create_table(
        "scan_parts",
        sa.Column("item_id", sa.String(), sa.ForeignKey("items.id"), primary_key=True),
        sa.Column("part", sa.String(), primary_key=True),
        sa.Column("request", sa.Integer(), nullable=False),
        sa.Column("scan", JSONB(), nullable=False),
    )
    op.execute("""
        CREATE FUNCTION facts_are_only_added() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            IF TG_OP = 'UPDATE' AND (NEW.item_id, NEW.position) = (OLD.item_id, OLD.position)
                AND NEW.fact = OLD.fact - 'note' - 'target' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'Facts are only added. Erasure may remove their note and target.';
        END $$
    """)
    op.execute(
        "CREATE TRIGGER fact_rows BEFORE UPDATE OR DELETE ON facts FOR EACH ROW EXECUTE FUNCTION facts_are_only_added()"
    )


def _store(page: list[Legacy]) -> None:
    facts, items, cases, reports = [], [], [], []
    for old in page:
        add_facts(old)
        item_id = old.item["id"]
        facts += [{"id": item_id, "place": n, "fact": json.dumps(fact)} for n, fact in enumerate(old.facts, 1)]
        items.append({"id": item_id, "count": len(old.facts), "tallies": json.dumps(old.item["tallies"])})
        cases += [{"id": one["id"], "made": one.get("decision_id"), "won": one.get("appeal_won")} for one in old.cases]
        reports += [{"id": one["id"], "concern": one["concern_id"]} for one in old.reports if one["concern_id"]]
    for statement, rows in (
        ("INSERT INTO facts VALUES (:id, :place, CAST(:fact AS jsonb))", facts),
        ("UPDATE items SET fact_count = :count, tallies = CAST(:tallies AS jsonb) WHERE id = :id", items),
        ("UPDATE cases SET decision_id = :made, appeal_won = :won WHERE id = :id", cases),
        ("UPDATE reports SET concern_id = :concern WHERE id = :id", reports),
    ):
        if rows:
            op.get_bind().execute(sa.text(statement), rows)
