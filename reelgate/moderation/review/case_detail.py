"""All that a moderator needs to judge an item. What is withheld from them is left out here, not in the pages."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import ReportReason, State
from reelgate.domain.errors import NotFound
from reelgate.domain.findings import Scan
from reelgate.domain.media import Asset, MediaKind, RenditionKind
from reelgate.domain.review import Actor
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.history import History
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.creators.account import CreatorView, creator_view, strikes_of
from reelgate.moderation.privacy.access import (
    Part,
    Sensitivity,
    check_read,
    may_read,
    readable,
    record_for,
    verdict_for,
)
from reelgate.moderation.review.item_views import load_item
from reelgate.moderation.review.preview import Previewer
from reelgate.moderation.serving.media_access import STAFF_LINK_LIFETIME
from reelgate.moderation.serving.renditions import rendition_of
from reelgate.moderation.writer.records import read_record
from reelgate.policy.documents import document_problems
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.runtime.signed_links import MediaGrant
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.review import Case, Report

_LATEST_REPORTS = 20
_LATEST_ITEMS = 5


@dataclass(frozen=True)
class AssetPreview:
    """One of the item's files. `missing` says why it cannot be shown."""

    asset: Asset
    cover: str | None
    """The path of its safe-for-work thumbnail."""
    missing: str | None


@dataclass(frozen=True)
class Contents:
    """What people uploaded and wrote."""

    submission: Submission
    scan: Scan
    previews: list[AssetPreview]
    reports: Sequence[Report]
    history: History
    document_problems: list[str]


@dataclass(frozen=True)
class CaseDetail:
    item: Item
    policy: Policy
    verdict: Verdict | None
    case: Case | None
    result: DerivedState
    previewer: Previewer
    creator: CreatorView
    contents: Contents | None
    """It is None if the contents are withheld from this person, or were deleted."""
    withheld: bool
    reporters: dict[ReportReason, int] = field(default_factory=dict)
    other_items: Sequence[Item] = ()
    item_count: int = 0


async def case_detail(services: Services, item_id: str, actor: Actor) -> CaseDetail:
    async with services.session() as session:
        item = await load_item(session, item_id, actor)
        whole_policy = (await services.policies(session)).whole(item)
        record, now = await read_record(session, item), services.clock()
        policy = whole_policy.for_item(item.submission)
        # An erased item has no creator, and must not be listed with every other such item.
        theirs = (col(Item.creator_id) == item.creator_id) & (col(Item.creator_id) != "")
        others = select(Item).where(theirs, Item.id != item.id, *readable(actor, Part.STATUS, Item))
        return CaseDetail(
            item=item,
            policy=policy,
            verdict=verdict_for(item, actor),
            case=(await session.exec(select(Case).filter_by(item_id=item.id, closed_at=None))).first(),
            result=derive(record, policy, now),
            previewer=Previewer(record, await strikes_of(session, item.creator_id), actor, whole_policy, now),
            creator=await creator_view(session, item.creator_id, now),
            contents=await _contents(services, session, item, actor, policy, record),
            withheld=not may_read(actor, Part.GROUNDS, item),
            reporters={reason: tally.reporters for reason, tally in item.tallies.items()},
            other_items=(await session.exec(others.order_by(col(Item.id).desc()).limit(_LATEST_ITEMS))).all(),
            item_count=(await session.exec(select(func.count()).where(theirs))).one(),
        )


async def viewing_path(services: Services, item_id: str, asset: str, actor: Actor) -> str | None:
    """Returns a link in this person's name, so that opening it is audited, or None while the copy is being made."""
    async with services.session() as session:
        item = await load_item(session, item_id, actor)
        policy = (await services.policies(session)).for_item(item)
    check_read(actor, Part.CONTENT, item)
    if asset not in (known.name for known in item.assets):
        raise NotFound("This item has no such file.")
    # While a review copy is on its way, the viewers' copy must not be used: its blur may hide what is to be judged.
    kinds = [RenditionKind.REVIEW, *([] if item.check_run_at else [RenditionKind.PUBLIC])]
    return next(filter(None, (_path(services, item, asset, kind, actor, policy) for kind in kinds)), None)


async def _contents(
    services: Services, session: AsyncSession, item: Item, actor: Actor, policy: Policy, record: Record
) -> Contents | None:
    if not may_read(actor, Part.CONTENT, item):
        return None
    stored = await session.get(StoredScan, item.id) if item.state is not State.PROCESSING else None
    reports = select(Report).filter_by(item_id=item.id).order_by(col(Report.message) == "", col(Report.id).desc())
    faults = document_problems(item.submission, item.verdict.findings if item.verdict else [], policy, services.clock())
    return Contents(
        submission=item.submission,
        scan=stored.scan if stored else Scan(),
        previews=[
            AssetPreview(
                asset,
                _path(services, item, asset.name, RenditionKind.THUMBNAIL, actor, policy),
                _why_missing(item, asset, policy),
            )
            for asset in item.assets
        ],
        reports=[
            report
            for report in await session.exec(reports.limit(_LATEST_REPORTS))
            if may_read(actor, Part.NOTES, Sensitivity.of_note(item, report.created_at, report.reason))
        ],
        history=record_for(record, item, actor).history,
        document_problems=list(faults.values()),
    )


def _path(services: Services, item: Item, asset: str, kind: RenditionKind, actor: Actor, policy: Policy) -> str | None:
    made = rendition_of(item, asset, kind, policy)
    if not (made and made.key):
        return None
    expires = int((services.clock() + STAFF_LINK_LIFETIME).timestamp())
    return services.links.media_path(item, MediaGrant(asset, kind, expires, holder=actor.name))


def _why_missing(item: Item, asset: Asset, policy: Policy) -> str | None:
    if item.media_erased_at:
        return "The file was erased when its retention period ended."
    if asset.info.kind is MediaKind.OTHER:
        return "This is not a picture, video or sound, so it cannot be shown. A senior can export it as evidence."
    made = rendition_of(item, asset.name, RenditionKind.REVIEW, policy)
    return f"No copy could be made for the browser. {made.error}" if made and made.error else None
