"""Makes, stores and lists a statement of reasons for each restriction.

The format is that of the DSA Transparency Database, API v1 with the schema of 2025-07-01. A statement is built from
fixed words and the policy's own sentences, so that it cannot hold personal data.
"""

from collections.abc import Collection
from datetime import date, datetime
from typing import Any

from pydantic import BaseModel
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Outcome, Restriction, State
from reelgate.domain.facts import Sanction
from reelgate.domain.media import MediaKind
from reelgate.domain.review import Origin
from reelgate.domain.submission import Identifier
from reelgate.domain.verdict import NoticeReason
from reelgate.moderation.concerns.actions import ActionInForce
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.history import History
from reelgate.moderation.creators.standing import penalty_of
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import StoredStatement
from reelgate.store.tables.review import Report

_REPORTED, _LEGAL_NOTICE = "SOURCE_TYPE_OTHER_NOTIFICATION", "SOURCE_ARTICLE_16"
_EEA = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK"
_VISIBILITY = "DECISION_VISIBILITY_"
_MONETARY, _POSTING, _ACCOUNT = "monetary", "posting", "account"
_MEASURES = {
    **dict.fromkeys((Restriction.NO_TRENDING, Restriction.NO_RECOMMENDATION), "CONTENT_DEMOTED"),
    **dict.fromkeys((Restriction.ADULTS_ONLY, Restriction.OPT_IN_ONLY), "CONTENT_AGE_RESTRICTED"),
    **dict.fromkeys(
        (Restriction.NO_REMIX, Restriction.NO_AUDIO_REUSE, Restriction.NO_SHARING), "CONTENT_INTERACTION_RESTRICTED"
    ),
    **dict.fromkeys((Restriction.NO_MONETIZATION, Restriction.NO_SPONSORSHIP), _MONETARY),
    **dict.fromkeys(
        (Restriction.BLURRED, Restriction.BLURRED_PREVIEW, Restriction.MUTED, Restriction.REDACTED), "OTHER"
    ),
    Restriction.SENSITIVE_OVERLAY: "CONTENT_LABELLED",
}
_CATEGORIES: dict[Category | None, tuple[str, ...]] = {
    Category.SEXUAL: ("OTHER_VIOLATION_TC", "ADULT_SEXUAL_MATERIAL"),
    Category.SOLICITATION: ("OTHER_VIOLATION_TC", "GOODS_SERVICES_NOT_PERMITTED"),
    Category.MINOR_SAFETY: ("PROTECTION_OF_MINORS",),
    Category.INTIMATE_IMAGE: ("CYBER_VIOLENCE", "NON_CONSENSUAL_IMAGE_SHARING"),
    Category.VIOLENCE: ("VIOLENCE",),
    Category.HATE: ("ILLEGAL_OR_HARMFUL_SPEECH", "HATE_SPEECH"),
    Category.HARASSMENT: ("CYBER_VIOLENCE", "CYBER_HARASSMENT"),
    Category.SELF_HARM: ("SELF_HARM",),
    Category.ILLEGAL_GOODS: ("UNSAFE_AND_PROHIBITED_PRODUCTS", "PROHIBITED_PRODUCTS"),
    Category.MISLEADING: ("SCAMS_AND_FRAUD",),
    Category.MALWARE: ("SCAMS_AND_FRAUD",),
    Category.PII: ("DATA_PROTECTION_AND_PRIVACY_VIOLATIONS",),
    Category.COPYRIGHT: ("INTELLECTUAL_PROPERTY_INFRINGEMENTS", "COPYRIGHT_INFRINGEMENT"),
}
_TYPES = {MediaKind.IMAGE: "IMAGE", MediaKind.VIDEO: "VIDEO", MediaKind.AUDIO: "AUDIO", MediaKind.OTHER: "OTHER"}
_NOT_ABOUT_THE_CONTENT = (NoticeReason.BROKEN_FILE, NoticeReason.ROUTINE_REVIEW, NoticeReason.FIRST_ITEMS)


class Statement(BaseModel):
    puid: str = ""
    decision_visibility: list[str] | None = None
    decision_visibility_other: str | None = None
    decision_monetary: str | None = None
    decision_provision: str | None = None
    decision_account: str | None = None
    end_date_service_restriction: date | None = None
    decision_ground: str = "DECISION_GROUND_INCOMPATIBLE_CONTENT"
    decision_ground_reference_url: str | None = None
    incompatible_content_ground: str
    incompatible_content_explanation: str
    content_type: list[str]
    content_type_other: str | None = None
    category: str
    category_specification: list[str] | None = None
    territorial_scope: list[str] = _EEA.split()
    content_date: date
    application_date: date
    decision_facts: str
    source_type: str
    automated_detection: str
    automated_decision: str


def statement_for(
    change: Change, sanction: Sanction, kinds: Collection[MediaKind], posted_at: datetime, policy: Policy, now: datetime
) -> Statement | None:
    """Returns None unless the change adds a restriction. `sanction` is what the item's strike does after it."""
    before, after = change.before, change.after
    measures = _measures(after, sanction)
    same_ground = after.outcome.rank < Outcome.HOLD.rank or after.category is before.category
    new = measures - _measures(before, change.previous.sanction) if same_ground else measures
    if not new:
        return None
    earlier = {action.id for action in before.actions}
    leading = [action for action in _against_the_content(after) if action.outcome is after.outcome]
    lead = next((action for action in leading if action.id not in earlier), leading[0] if leading else None)
    origins = _origins(lead, change.record.history)
    by_a_person = lead is not None and (lead.by_a_person or lead.final)
    # A removal under another category neither upholds nor dismisses the report that brought the item to review.
    if by_a_person and any(state.concern.origin is Origin.REPORT for state in change.previous.history.waiting):
        origins.add(Origin.REPORT)
    reported = after.case.concerns[0].category if after.case else None
    category = Category.MINOR_SAFETY if lead and lead.rulings[0].child_safety else lead.category if lead else reported
    visibility = sorted(_VISIBILITY + measure for measure in new - {_MONETARY, _POSTING, _ACCOUNT})
    types = {_TYPES[kind] for kind in kinds} | ({"TEXT"} if change.record.submission.texts() or not kinds else set())
    source = (
        "a report" if Origin.REPORT in origins else "an automatic check" if Origin.VERDICT in origins else "a review"
    )
    decider = "a moderator" if by_a_person else "an automatic rule"
    return Statement(
        decision_visibility=visibility or None,
        decision_visibility_other="Part of it was blurred, muted or cut out" if "OTHER" in new else None,
        decision_monetary="DECISION_MONETARY_SUSPENSION" if _MONETARY in new else None,
        decision_provision="DECISION_PROVISION_PARTIAL_SUSPENSION" if _POSTING in new else None,
        decision_account="DECISION_ACCOUNT_SUSPENDED" if _ACCOUNT in new else None,
        end_date_service_restriction=sanction.restricted_until.date()
        if _POSTING in new and sanction.restricted_until
        else None,
        **_grounds(lead, category, policy),
        content_type=sorted(f"CONTENT_TYPE_{name}" for name in types),
        content_type_other="A file" if "OTHER" in types else None,
        content_date=max(posted_at.date(), date(2000, 1, 1)),
        application_date=now.date(),
        decision_facts=f"After {source}, {decider} applied the content policy.",
        source_type=_REPORTED if Origin.REPORT in origins else "SOURCE_VOLUNTARY",
        automated_detection="Yes" if Origin.VERDICT in origins else "No",
        automated_decision=f"AUTOMATED_DECISION_{'NOT_AUTOMATED' if by_a_person else 'FULLY'}",
    )


def account_statement(category: Category | None, until: datetime | None, policy: Policy, now: datetime) -> Statement:
    """Makes the statement for a senior's suspension of an account, or for a posting ban that lasts `until`."""
    return Statement(
        decision_provision="DECISION_PROVISION_PARTIAL_SUSPENSION" if until else None,
        decision_account=None if until else "DECISION_ACCOUNT_SUSPENDED",
        end_date_service_restriction=until.date() if until else None,
        **_grounds(None, category, policy),
        content_type=["CONTENT_TYPE_OTHER"],
        content_type_other="An account",
        content_date=now.date(),
        application_date=now.date(),
        decision_facts="After a review of the account, a senior moderator applied the content policy.",
        source_type="SOURCE_VOLUNTARY",
        automated_detection="No",
        automated_decision="AUTOMATED_DECISION_NOT_AUTOMATED",
    )


def _against_the_content(result: DerivedState) -> list[ActionInForce]:
    """A broken file, or a routine wait for a moderator, is no decision against the content."""
    return [action for action in result.actions if action.rulings[0].notice_reason not in _NOT_ABOUT_THE_CONTENT]


def _measures(result: DerivedState, sanction: Sanction) -> set[str]:
    account = {name for name, on in ((_ACCOUNT, sanction.suspended), (_POSTING, sanction.restricted_until)) if on}
    if result.state in (State.DELETED, State.EXPIRED):
        return account
    if result.outcome.rank < Outcome.HOLD.rank:
        return account | {_MEASURES[restriction] for restriction in result.restrictions}
    if not any(action.outcome is result.outcome for action in _against_the_content(result)):
        return account
    return account | {"CONTENT_REMOVED" if result.outcome is Outcome.REJECT else "CONTENT_DISABLED"}


def _origins(lead: ActionInForce | None, history: History) -> set[Origin]:
    """An item with no action in force can be limited only by the number of its reporters."""
    if lead is None or lead.origin:
        return {lead.origin if lead and lead.origin else Origin.REPORT}
    decision = history.standing[lead.id]
    return {history.concerns[key].concern.origin for key in (*decision.upheld, *decision.dismissed)}


def _grounds(lead: ActionInForce | None, category: Category | None, policy: Policy) -> dict[str, Any]:
    words, reason = policy.notices, lead.rulings[0].notice_reason if lead else None
    general = words.reasons[reason or NoticeReason.GENERIC]
    explanation = words.categories.get(category, general) if category and not reason else general
    kind, *keywords = _CATEGORIES.get(category, ("OTHER_VIOLATION_TC",))
    return {
        "incompatible_content_ground": "Content policy" + (f": {category.replace('_', ' ')}" if category else ""),
        "incompatible_content_explanation": explanation,
        "category": f"STATEMENT_CATEGORY_{kind}",
        "category_specification": [f"KEYWORD_{keyword}" for keyword in keywords] or None,
    }


async def write_statement(tx: Transaction, item: Item, change: Change) -> None:
    policy, kinds = tx.policy_for(item), {asset.info.kind for asset in item.assets}
    statement = statement_for(change, item.sanction or Sanction(), kinds, item.created_at, policy, tx.now)
    if statement and not item.erased_at:
        if statement.source_type == _REPORTED and await _follows_a_legal_notice(tx, item, change):
            statement.source_type = _LEGAL_NOTICE
        tx.record(item, "statement_made", statement=_store(tx, statement, policy, item.id))


async def _follows_a_legal_notice(tx: Transaction, item: Item, change: Change) -> bool:
    """A notice that was answered before this change did not lead to it."""
    waiting = {state.id for record in (change.previous, change.record) for state in record.history.waiting}
    notices = select(Report.id).filter_by(item_id=item.id, legal_notice=True).where(col(Report.concern_id).in_(waiting))
    return (await tx.session.exec(notices.limit(1))).first() is not None


def write_account_statement(tx: Transaction, fact: AccountFact, policy: Policy) -> None:
    """A takedown's removals have a statement for each item instead."""
    if (penalty := penalty_of(fact)) and (penalty.suspended or penalty.restricted_until):
        _store(tx, account_statement(fact.category, fact.until, policy, tx.now), policy, None)


def _store(tx: Transaction, statement: Statement, policy: Policy, item_id: str | None) -> str:
    statement.decision_ground_reference_url = tx.links.absolute(policy.notices.policy_url)
    body = statement.model_dump(mode="json", exclude_none=True, exclude={"puid"})
    row = StoredStatement(item_id=item_id, created_at=tx.now, body=body)
    tx.session.add(row)
    return row.id


async def list_statements(
    session: AsyncSession,
    item_id: str | None,
    created_after: datetime | None,
    created_before: datetime | None,
    cursor: str | None,
    limit: int,
) -> Page[Statement]:
    """Returns the oldest first."""
    query = select(StoredStatement).order_by(col(StoredStatement.id)).limit(limit + 1)
    if item_id:
        query = query.where(StoredStatement.item_id == item_id)
    if created_after:
        query = query.where(StoredStatement.created_at >= created_after)
    if created_before:
        query = query.where(StoredStatement.created_at < created_before)
    if cursor:
        query = query.where(StoredStatement.id > read_cursor(cursor, Identifier))
    rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda row: Statement(puid=row.id, **row.body), lambda row: row.id)
