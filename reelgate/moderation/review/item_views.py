"""An item as the API shows it."""

import json
from collections.abc import Sequence
from datetime import UTC, datetime
from functools import cache
from typing import Any

from pydantic import BaseModel
from sqlalchemy import bindparam
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Check, CheckStatus, Level, Outcome, Restriction, Role, State, Surface
from reelgate.domain.errors import NotFound
from reelgate.domain.findings import Finding
from reelgate.domain.media import MediaInfo, RenditionKind
from reelgate.domain.review import Actor
from reelgate.domain.submission import TEXT_FIELDS, Identifier, Message
from reelgate.domain.verdict import Notice, Reason, Signals
from reelgate.moderation.concerns.commands.appeal import why_no_appeal
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.privacy.access import Part, check_read, may_read, private_part, verdict_for
from reelgate.moderation.review.appeals import ActionView, AppealView, action_views, latest_appeal
from reelgate.moderation.review.queues import CaseSummary
from reelgate.moderation.search.filters import ItemFilter, matching_ids
from reelgate.moderation.search.nearest import Hit
from reelgate.moderation.search.sight import Match
from reelgate.moderation.serving.media_access import grants_for
from reelgate.moderation.writer.records import read_record, read_records
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies
from reelgate.runtime.services import Services
from reelgate.store import audit
from reelgate.store.markers import POLICY_VERSION
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import AuditRow
from reelgate.store.tables.review import Case

_VERDICT_FIELDS = (
    *("outcome", "level", "safety_score", "signals", "category", "categories"),
    *("findings", "reasons", "checks", "check_notes", "languages", "models", "shadowed", "failed_rules"),
)


class NoticeView(Notice):
    appeal_url: str
    """A signed page for the creator, with the reason and the appeal form."""
    can_appeal: bool


class AssetView(BaseModel):
    info: MediaInfo
    sha256: str
    links: dict[RenditionKind, str]
    links_expire_at: datetime | None


class ItemView(BaseModel):
    id: str
    state: State
    created_at: datetime
    published_at: datetime | None
    creator_id: str | None
    external_id: str | None
    metadata: dict[str, Any] = {}
    imported_at: datetime | None = None
    surface: Surface
    country: str | None
    locale: str | None
    sponsored: bool
    revision: int
    sequence: int
    """That of the item's latest event."""

    outcome: Outcome | None = None
    level: Level | None = None
    safety_score: int | None = None
    signals: Signals | None = None
    category: Category | None = None
    categories: dict[Category, float] = {}
    findings: list[Finding] = []
    reasons: list[Reason] = []
    checks: dict[Check, CheckStatus] = {}
    check_notes: dict[Check, str] = {}
    languages: list[str] = []
    models: dict[str, str] = {}
    shadowed: list[str] = []
    failed_rules: list[str] = []
    restrictions: list[Restriction]
    blocked_in: list[str]
    """It is hidden from viewers in these countries, and from those whose country is unknown."""
    policy_version: int | None

    caption: str | None = None
    title: str | None = None
    overlay_text: str | None = None
    lyrics: str | None = None
    product_description: str | None = None
    hashtags: list[str] = []
    """The text fields are as viewers may get them, with anything redacted cut out. They are null until scanned."""
    messages: list[Message] = []
    """A reported conversation. Only moderators get it."""
    collaborators: list[str]
    """Those who accepted their tag."""

    case: CaseSummary | None
    notice: NoticeView | None
    appeal: AppealView | None
    actions: list[ActionView]
    """What is in force against the item, the most severe first. Each can be appealed once."""
    legal_hold: bool
    media: dict[str, AssetView]
    match: Match | None = None
    """Only in a search by sight."""


class HistoryRow(BaseModel):
    sequence: int
    at: datetime
    actor: str
    event: str
    detail: dict[str, Any]
    hash: str


async def load_item(session: AsyncSession, item_id: str, actor: Actor) -> Item:
    if item := await session.get(Item, item_id):
        check_read(actor, Part.STATUS, item)
        return item
    raise NotFound("There is no item with that id.")


@cache
def _with_case() -> Any:
    """It is one statement, so that the state and the case are from the same moment."""
    open_case = (col(Case.item_id) == col(Item.id)) & col(Case.closed_at).is_(None)
    return select(Item, Case).select_from(Item).outerjoin(Case, open_case)


@cache
def _one_with_case() -> Any:
    return _with_case().add_columns(POLICY_VERSION).where(col(Item.id) == bindparam("item_id"))


async def item_view(services: Services, item_id: str, actor: Actor) -> ItemView:
    async with services.reader() as session:
        row = (await session.exec(_one_with_case(), params={"item_id": item_id})).first()
        if row is None:
            raise NotFound("There is no item with that id.")
        item, case, version = row
        check_read(actor, Part.STATUS, item)
        policies = await services.policies(session, version)
        record = await read_record(session, item)
    return _view(services, actor, policies, record, item, case)


async def found_items(
    session: AsyncSession, actor: Actor, wanted: ItemFilter, cursor: str | None, limit: int
) -> Sequence[tuple[Item, Case | None]]:
    """Returns the items with their open cases. There is one more than `limit` if a further page follows."""
    ids = await matching_ids(session, actor, wanted, read_cursor(cursor, Identifier) if cursor else None, limit + 1)
    return await items_with_cases(session, ids)


async def items_with_cases(session: AsyncSession, ids: Sequence[str]) -> list[tuple[Item, Case | None]]:
    """Returns the items in the order of `ids`, and leaves out unknown ids."""
    rows = {item.id: (item, case) for item, case in await session.exec(_with_case().where(col(Item.id).in_(ids)))}
    return [rows[key] for key in ids if key in rows]


async def search_items(
    services: Services, actor: Actor, wanted: ItemFilter, cursor: str | None = None, limit: int = 50
) -> Page[ItemView]:
    """Returns the newest first."""
    async with services.session() as session:
        rows = await found_items(session, actor, wanted, cursor, limit)
        policies = await services.policies(session)
        records = await read_records(session, (item for item, _ in rows))
    return page_of(
        rows, limit, lambda row: _view(services, actor, policies, records[row[0].id], *row), lambda row: row[0].id
    )


async def page_of_hits(services: Services, actor: Actor, hits: Sequence[Hit], limit: int) -> Page[ItemView]:
    async with services.session() as session:
        rows = {row[0].id: row for row in await items_with_cases(session, [hit.item_id for hit in hits[:limit]])}
        policies = await services.policies(session)
        records = await read_records(session, (item for item, _ in rows.values()))

    def view(hit: Hit) -> ItemView:
        shown = _view(services, actor, policies, records[hit.item_id], *rows[hit.item_id])
        return shown.model_copy(update={"match": Match.of(hit)})

    return page_of(hits, limit, view, lambda hit: hit.position)


def _view(
    services: Services, actor: Actor, policies: Policies, record: Record, item: Item, case: Case | None
) -> ItemView:
    policy = policies.for_item(item)
    result = derive(record, policy, services.clock())
    verdict, content = verdict_for(item, actor), may_read(actor, Part.CONTENT, item)
    # The platform gets its own metadata back, as it does in each event.
    metadata = actor.role is Role.APP or may_read(actor, Part.GROUNDS, item)
    shown: dict[str, Any] = {name: getattr(verdict, name) for name in _VERDICT_FIELDS} if verdict else {}
    if verdict and record.assessed and content:
        redacted = verdict.redacted if item.is_taken_down or Restriction.REDACTED in item.restrictions else {}
        shown |= {name: redacted.get(name, getattr(item.submission, name)) for name in TEXT_FIELDS}
        tags = enumerate(item.submission.hashtags)
        shown["hashtags"] = [redacted.get(f"hashtags.{index}", tag) for index, tag in tags]
    return ItemView(
        **shown,
        id=item.id,
        state=item.state,
        created_at=item.created_at,
        published_at=item.published_at,
        creator_id=item.creator_id or None,
        external_id=item.external_id,
        metadata=item.submission.metadata if metadata else {},
        imported_at=item.imported_at,
        messages=item.submission.messages if content and actor.can(Role.MODERATOR) else [],
        surface=item.surface,
        sponsored=item.submission.sponsored,
        revision=item.revision,
        sequence=item.event_sequence,
        restrictions=item.restrictions,
        blocked_in=item.blocked_in,
        country=item.submission.country,
        locale=item.submission.locale,
        policy_version=item.policy_version,
        collaborators=item.accepted_collaborators,
        case=CaseSummary.of(case) if case else None,
        notice=_notice(services, item, record, result),
        appeal=latest_appeal(record),
        actions=action_views(record, result),
        legal_hold=item.legal_hold,
        media=_media(services, item, actor, policy) if content else {},
    )


def _notice(services: Services, item: Item, record: Record, result: DerivedState) -> NoticeView | None:
    """A notice that an earlier version stored for an intimate image has the decider's words, so it is made afresh."""
    if item.notice is None:
        return None
    return NoticeView(
        kind=item.notice.kind,
        category=item.notice.category,
        message=(result.notice if item.confidential and result.notice else item.notice).message,
        policy_url=services.links.absolute(item.notice.policy_url),
        appeal_url=services.links.notice_url(item.id),
        can_appeal=why_no_appeal(record, result) is None,
    )


def _media(services: Services, item: Item, actor: Actor, policy: Policy) -> dict[str, AssetView]:
    grants = grants_for(item, actor, policy, services.clock())
    views = {}
    for asset in item.assets:
        mine = [grant for grant in grants if grant.asset == asset.name]
        views[asset.name] = AssetView(
            info=asset.info,
            sha256=asset.sha256,
            links={grant.kind: services.links.media_url(item, grant) for grant in mine},
            links_expire_at=datetime.fromtimestamp(min(grant.expires for grant in mine), UTC) if mine else None,
        )
    return views


async def history(
    session: AsyncSession, item_id: str, actor: Actor, cursor: str | None = None, limit: int = 200
) -> Page[HistoryRow]:
    item = await load_item(session, item_id, actor)
    after = max(0, min(read_cursor(cursor, int), 2**62)) if cursor else 0

    def view(row: AuditRow) -> HistoryRow:
        detail = json.loads(row.detail) | private_part(row, item, actor)
        return HistoryRow(**row.model_dump(exclude={"detail"}), detail=detail)

    return page_of(await audit.rows_of(session, item_id, after, limit + 1), limit, view, lambda row: row.sequence)
