"""One table of cases, strikes that keep their rules, and what an account remembers. No standing changes."""

import json
from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from hashlib import sha256
from itertools import groupby
from typing import Any

import sqlalchemy as sa
import yaml
from alembic import op
from sqlalchemy.dialects.postgresql import ARRAY

revision = "0021"
down_revision = "0020"

_TIME = sa.DateTime(timezone=True)
_DEFAULT_RULES = {"restrict_at": 3, "restrict_days": 7, "suspend_at": 5}

_MOVE_CASES = """
INSERT INTO cases (
    id, creator_id, queue, origin, category, rank, child_safety, escalated, seniors_only, excluded, report_count,
    report_reasons, opened_at, due_at, missed_at, warn_at, closed_at, action, decided_by, reason, detectors, overruled,
    appeal_won, contests, message, confidential
)
SELECT
    id, creator_id, queue, CASE WHEN report_reason IS NULL THEN 'appeal' ELSE 'report' END,
    CASE report_reason
        WHEN 'violent_threat' THEN 'violence' WHEN 'sexual_content' THEN 'sexual' WHEN 'scam' THEN 'misleading'
        WHEN 'wrong_category' THEN 'spam' ELSE nullif(nullif(report_reason, 'inappropriate'), 'other')
    END,
    1 + 4 * CASE WHEN child_safety THEN 0 ELSE array_position('{A,B,appeal,C}', CAST(queue AS text)) END,
    child_safety, escalated, child_safety OR escalated OR report_reason IS NULL, excluded, report_count,
    array_remove(ARRAY[CAST(report_reason AS text)], NULL), opened_at, due_at, missed_at,
    CASE WHEN missed_at IS NULL THEN opened_at + 0.8 * (due_at - opened_at) END, closed_at,
    CASE WHEN decision = 'uphold' THEN 'remove' WHEN decision IS NOT NULL THEN 'approve' END, decided_by, '', '{}',
    false, CASE WHEN report_reason IS NULL THEN decision = 'overturn' END, contests, message,
    child_safety OR report_reason IS NOT DISTINCT FROM 'intimate_image'
FROM account_cases
"""
_REMEMBER_AGES = """
UPDATE creators SET minor_until = minors.until FROM (
    SELECT creator_id, max(coalesce(imported_at, created_at) + (18 - age) * interval '8766 hours') AS until
    FROM items, LATERAL (SELECT CAST(submission ->> 'creator_age' AS integer) AS age) AS given
    WHERE age < 18 GROUP BY creator_id
) AS minors WHERE minors.creator_id = creators.id
"""
_STRIKES = """
SELECT strikes.*, suspended, restricted_until,
    max(greatest(confirmed_at, withdrawn_at)) OVER (PARTITION BY creator_id) AS judged_at
FROM strikes JOIN creators ON creators.id = creator_id WHERE confirmed_at IS NOT NULL ORDER BY creator_id, confirmed_at
"""
_ERASED_POSTS = """
SELECT DISTINCT ON (items.id) items.id, surface, body FROM items JOIN webhook_deliveries ON item_id = items.id
WHERE erased_at IS NOT NULL AND import_key IS NULL ORDER BY items.id DESC, webhook_deliveries.id
"""


def upgrade() -> None:
    for table, name in (("creators", "id_is_hashed"), ("items", "imported_silently"), ("account_facts", "items_only")):
        op.add_column(table, sa.Column(name, sa.Boolean(), nullable=False, server_default="false"))
    op.execute("UPDATE items SET imported_silently = true WHERE imported_at IS NOT NULL")
    op.execute("UPDATE account_facts SET items_only = true WHERE action = 'take_down'")
    op.add_column("creators", sa.Column("minor_until", _TIME))
    op.execute(_REMEMBER_AGES)
    op.add_column("items", sa.Column("post_key", sa.String()))
    op.create_index("items_by_post_key", "items", ["post_key"], postgresql_where=sa.text("post_key IS NOT NULL"))
    _move_cases()
    _give_strikes_their_rules()
    _remember_erased_posts()


def _move_cases() -> None:
    for name in ("item_id", "surface"):
        op.alter_column("cases", name, nullable=True)
    op.add_column("cases", sa.Column("creator_id", sa.String(), index=True))
    op.add_column("cases", sa.Column("contests", ARRAY(sa.Text()), nullable=False, server_default="{}"))
    op.add_column("cases", sa.Column("message", sa.String(), nullable=False, server_default=""))
    for name in ("warn_at", "escalate_again_at"):
        op.add_column("cases", sa.Column(name, _TIME))
    op.execute(_MOVE_CASES)
    op.drop_constraint("account_reports_case_id_fkey", "account_reports")
    op.drop_constraint("account_facts_creator_id_fkey", "account_facts")
    op.drop_table("account_cases")
    op.create_foreign_key(None, "account_reports", "cases", ["case_id"], ["id"], ondelete="CASCADE")
    for table, on_delete in (("cases", "SET NULL"), ("account_facts", "CASCADE")):
        op.create_foreign_key(None, table, "creators", ["creator_id"], ["id"], ondelete=on_delete, onupdate="CASCADE")


def _give_strikes_their_rules() -> None:
    """An account was last judged by the policy in force when one of its strikes last changed."""
    for name, kind in (("restrict_at", sa.Integer()), ("restrict_days", sa.Float()), ("suspend_at", sa.Integer())):
        op.add_column("strikes", sa.Column(name, kind, nullable=False, server_default="0"))
    connection = op.get_bind()
    versions = connection.execute(sa.text("SELECT created_at, text FROM policies ORDER BY version")).all()
    times, rules = [at for at, _ in versions], [_DEFAULT_RULES, *(_rules_in(text) for _, text in versions)]
    facts = connection.execute(sa.text("SELECT id, creator_id, action, ends FROM account_facts")).all()
    ended = {key for fact in facts for key in fact.ends}
    by_hand = {fact.creator_id for fact in facts if fact.action == "suspend" and fact.id not in ended}
    update = sa.text(
        "UPDATE strikes SET restrict_at = :restrict_at, restrict_days = :restrict_days, suspend_at = :suspend_at "
        "WHERE item_id = :item_id"
    )
    for creator_id, group in groupby(connection.execute(sa.text(_STRIKES)).all(), lambda row: row.creator_id):
        strikes = list(group)
        then = rules[bisect_right(times, strikes[0].judged_at)]
        connection.execute(update, _fitted(strikes, then, ended, creator_id in by_hand))


def _rules_in(text: str) -> dict[str, Any]:
    """Presets, overrides and a text that only the policy's own loader reads are made up for by `_fitted`."""
    with suppress(yaml.YAMLError, AttributeError, LookupError, TypeError, ValueError):
        given = yaml.safe_load(text)["strikes"]
        return {name: float(given.get(name, default)) for name, default in _DEFAULT_RULES.items()}
    return _DEFAULT_RULES


def _fitted(strikes: Sequence[Any], rules: dict[str, Any], ended: set[str], by_hand: bool) -> list[dict[str, Any]]:
    """The rules for each of one creator's strikes, changed where they would not give the stored standing."""
    counting = [one for one in strikes if not one.withdrawn_at]
    starts = [one.confirmed_at for one in counting]
    ends = sorted(max(one.confirmed_at, one.expires_at) for one in counting)
    fitted, unlifted = [], []
    for strike in strikes:
        at: datetime = strike.confirmed_at
        count = bisect_right(starts, at) - bisect_right(ends, at)
        own = rules | {name: int(rules[name]) for name in ("restrict_at", "suspend_at")} | {"item_id": strike.item_id}
        fitted.append(own)
        child_safety = strike.category == "minor_safety"
        if strike.withdrawn_at or f"{strike.item_id}|{at.timestamp():.3f}|{'child_safety' * child_safety}" in ended:
            continue
        if not strike.suspended:
            own["suspend_at"] = max(own["suspend_at"], count + 1)
        if strike.restricted_until and strike.restricted_until > at:
            own["restrict_days"] = min(own["restrict_days"], (strike.restricted_until - at) / timedelta(days=1))
        else:
            own["restrict_at"] = max(own["restrict_at"], count + 1)
        unlifted.append((own, count, child_safety or count >= own["suspend_at"]))
    if strikes[0].suspended and unlifted and not by_hand and not any(suspends for *_, suspends in unlifted):
        own, count, _ = max(reversed(unlifted), key=lambda one: one[1])
        own["suspend_at"] = count
    return fitted


def _remember_erased_posts() -> None:
    """An erased item's ids are known only while one of its events is kept. This is the key that an import looks for."""
    connection = op.get_bind()
    update = sa.text(
        "UPDATE items SET import_key = :key WHERE id = :id AND NOT EXISTS (SELECT FROM items WHERE import_key = :same)"
    )
    for item_id, surface, body in connection.execute(sa.text(_ERASED_POSTS)).all():
        data = json.loads(body or "{}").get("data", {})
        if data.get("creator_id") and data.get("external_id"):
            key = sha256(json.dumps([data["creator_id"], surface, data["external_id"]]).encode()).hexdigest()
            connection.execute(update, {"id": item_id, "key": key, "same": key})
