"""The transparency report, after the quantitative template of Implementing Regulation (EU) 2024/2835.

It is counted from the statements of reasons and the ledger alone, which no erasure changes.
"""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category
from reelgate.moderation.figures.period import Period
from reelgate.moderation.figures.splits import grouped, in_statement
from reelgate.moderation.writer.statement_format import LEGAL_NOTICE, eu_category
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.store.tables.legal import Ask, LedgerRow, StoredStatement

TOTAL = "TOTAL"
_RECEIVED, _ANSWERED, _MEDIAN = "Received", "Answered", "Median hours to the answer"
_ASKS = {
    Ask.ORDER: ("member_states_orders", "orders to act against illegal content"),
    Ask.NOTICE: ("notices", "notices under Article 16"),
    Ask.REPORT: ("notices", "other reports"),
    Ask.APPEAL: ("appeals_and_recidivism", "complaints about an action on content"),
    Ask.ACCOUNT_APPEAL: ("appeals_and_recidivism", "complaints about a suspension"),
    Ask.CONTEST: ("appeals_and_recidivism", "complaints about the answer to a report or notice"),
}
_STATEMENTS = "statements", "Statements of reasons"
_SUSPENSIONS = "appeals_and_recidivism", "Suspensions"
_SECTIONS = (
    *("member_states_orders", "notices", "own_initiative_illegal", "own_initiative_TC"),
    *("appeals_and_recidivism", "automated_means", "statements"),
)
_MEASURES = ("decision_visibility", "decision_monetary", "decision_provision", "decision_account")
_FIELDS = ("category", "source_type", "decision_ground", "automated_detection", "automated_decision", *_MEASURES)

_Line = tuple[str, str, str]
"""A section, an indicator and a scope."""
_About = tuple[str, str, str]
"""Reelgate's category, its name and the EU's category."""
_ALL: _About = TOTAL, "", TOTAL


class ReportRow(NamedTuple):
    section: str
    indicator: str
    scope: str
    category: str
    category_name: str
    eu_category: str
    value: float


async def transparency_report(services: Services, period: Period) -> list[ReportRow]:
    always = [(section, f"{_RECEIVED}: {what}") for section, what in _ASKS.values()] + [_STATEMENTS, _SUSPENSIONS]
    counts = Counter[tuple[_Line, _About]]({((*line, "all"), _ALL): 0 for line in always})

    def add(lines: Iterator[_Line], about: _About, count: int) -> None:
        counts.update({(line, one): count for line in lines for one in (about, _ALL)})

    async with services.session() as session:
        await session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
        _, policy = await services.policy(session)
        made = col(StoredStatement.owed), period.holds(StoredStatement.created_at)
        for code, *values, count in await grouped(
            session, [StoredStatement.category, *map(in_statement, _FIELDS)], *made
        ):
            statement = dict(zip(_FIELDS, values, strict=True))
            add(_of_statement(statement), _about(code, policy, statement["category"]), count)
        asked: list[Any] = [LedgerRow.kind, LedgerRow.category]
        for kind, code, where, count in await grouped(
            session, [*asked, LedgerRow.country], period.holds(LedgerRow.received_at)
        ):
            add(_of_receipt(kind, where), _about(code, policy), count)
        answers = [*asked, LedgerRow.outcome, LedgerRow.automated]
        for kind, code, outcome, automated, count in await grouped(
            session, answers, period.holds(LedgerRow.answered_at)
        ):
            add(_of_answer(kind, outcome, automated), _about(code, policy), count)
        figures = {**counts, **await _medians(session, period, policy)}
    rows = (ReportRow(*line, *about, value) for (line, about), value in figures.items())
    return sorted(
        rows,
        key=lambda row: (_SECTIONS.index(row.section), *_order(row), row.scope, row.category != TOTAL, row.category),
    )


def _order(row: ReportRow) -> tuple[str, bool, str, bool]:
    verb, _, what = row.indicator.rpartition(": ")
    return what, verb != _RECEIVED, verb, row.scope != "all"


def _about(code: Category | None, policy: Policy, stated: str | None = None) -> _About:
    return str(code or "none"), policy.name_of(code) if code else "", stated or eu_category(code, policy)[0]


def _of_statement(statement: dict[str, Any]) -> Iterator[_Line]:
    illegal, source = statement["decision_ground"] == "DECISION_GROUND_ILLEGAL_CONTENT", statement["source_type"]
    automated = statement["automated_decision"] == "AUTOMATED_DECISION_FULLY"
    measures = [*json.loads(statement[_MEASURES[0]] or "[]"), *filter(None, map(statement.get, _MEASURES[1:]))]
    yield from ((*_STATEMENTS, scope) for scope in ("all", source))
    yield "automated_means", "Measures taken", "solely by automated means" if automated else "not by automated means"
    if source == "SOURCE_VOLUNTARY":
        detected = ["detected by automated means"] * (statement["automated_detection"] == "Yes")
        section = "own_initiative_illegal" if illegal else "own_initiative_TC"
        yield from ((section, "Measures taken", scope) for scope in ("all", *detected, *measures))
    else:
        after = "a notice under Article 16" if source == LEGAL_NOTICE else "another report or an order"
        basis = "on the basis of the law" if illegal else "on the basis of the terms and conditions"
        yield from (("notices", f"Actions after {after}", scope) for scope in ("all", basis, *measures))
    if suspensions := [statement[name] for name in _MEASURES[2:] if statement[name]]:
        yield from ((*_SUSPENSIONS, scope) for scope in ("all", *suspensions))


def _of_receipt(kind: Ask, countries: str | None) -> Iterator[_Line]:
    section, what = _ASKS[kind]
    scopes = (countries or "everywhere").split() if kind is Ask.ORDER else []
    return ((section, f"{_RECEIVED}: {what}", scope) for scope in ("all", *scopes))


def _of_answer(kind: Ask, outcome: str, automated: bool) -> Iterator[_Line]:
    section, what = _ASKS[kind]
    yield from ((section, f"{_ANSWERED}: {what}", scope) for scope in ("all", outcome))
    if kind is Ask.NOTICE:
        yield (
            "automated_means",
            "Notices processed",
            "solely by automated means" if automated else "not by automated means",
        )
    elif kind is Ask.APPEAL and automated:
        yield "automated_means", "Automated measures that were appealed", outcome


async def _medians(session: AsyncSession, period: Period, policy: Policy) -> dict[tuple[_Line, _About], float]:
    hours = func.extract("epoch", col(LedgerRow.answered_at) - col(LedgerRow.received_at)) / 3600
    kind, category = col(LedgerRow.kind), col(LedgerRow.category)
    query = select(kind, category, func.grouping(category), func.percentile_cont(0.5).within_group(hours))
    rows = await session.exec(query.where(period.holds(LedgerRow.answered_at)).group_by(kind, func.rollup(category)))
    return {
        ((_ASKS[ask][0], f"{_MEDIAN}: {_ASKS[ask][1]}", "all"), _ALL if total else _about(code, policy)): round(
            median, 2
        )
        for ask, code, total, median in rows
    }


def as_csv(rows: list[ReportRow], period: Period) -> str:
    """A spreadsheet would run a category's name that begins like a formula, so such a name gets an apostrophe."""
    out, dates = io.StringIO(), f"{period.since:%Y-%m-%d}/{period.until:%Y-%m-%d}"
    writer = csv.writer(out)
    writer.writerow(("period", *ReportRow._fields))
    for row in rows:
        # A spreadsheet may also split cells at a semicolon or a tab.
        name = re.sub(r"(^|[;\t\r\n])(?=[\s\"]*[=+@-])", r"\1'", row.category_name)
        writer.writerow((dates, *row._replace(category_name=name)))
    return out.getvalue()
