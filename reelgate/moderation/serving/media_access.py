"""Which renditions a caller gets links to, and whether a link still opens."""

from datetime import datetime, timedelta

from sqlmodel import col, select

from reelgate.domain.enums import PRIVATE_SURFACES, Role
from reelgate.domain.errors import Forbidden, NotFound
from reelgate.domain.media import Rendition, RenditionKind
from reelgate.domain.review import Actor
from reelgate.moderation.privacy.access import Part, may_read
from reelgate.moderation.serving.renditions import rendition_of
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.runtime.signed_links import MediaGrant
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import AuditRow
from reelgate.store.tables.review import Creator

STAFF_LINK_LIFETIME = timedelta(hours=1)
_ONE_VIEWING = timedelta(minutes=10)
"""A player asks for a video in many ranges. Those this close together are audited as one viewing."""
_REVEALED = "media_revealed"
_LINKS_A_LIFETIME = 6


def grants_for(item: Item, actor: Actor, policy: Policy, now: datetime) -> list[MediaGrant]:
    """Viewers' links are given once the item is distributed. Staff get other copies in their own name, for an hour."""
    if not may_read(actor, Part.CONTENT, item):
        return []
    lifetime = timedelta(hours=policy.links.lifetime_hours)
    # Each item's link changes at its own times, so that a CDN does not lose all of its files at once.
    lifetime_ends = (
        now + lifetime - (now - (item.released_at or item.published_at or now)) % (lifetime / _LINKS_A_LIFETIME)
    )
    public_until = int(min(lifetime_ends, item.campaign_end or lifetime_ends).timestamp())
    staff_until = int((now + STAFF_LINK_LIFETIME).timestamp())
    grants = []
    for asset in item.assets:
        for kind in RenditionKind:
            made = rendition_of(item, asset.name, kind, policy)
            if not (made and made.key):
                continue
            for_viewers = item.is_distributed and kind is not RenditionKind.REVIEW
            if for_viewers and not actor.is_confined:
                grants.append(MediaGrant(asset.name, kind, public_until))
            elif actor.can(Role.MODERATOR) and (for_viewers or kind in (RenditionKind.REVIEW, RenditionKind.THUMBNAIL)):
                grants.append(MediaGrant(asset.name, kind, staff_until, holder=actor.name))
    return grants


async def open_link(
    services: Services, item_id: str, grant: MediaGrant, signature: str, *, in_part: bool
) -> tuple[Rendition, str]:
    """Returns the rendition and its Cache-Control header. A forged link and an expired one get the same answer."""
    now = services.clock()
    async with services.session() as session:
        item = await session.get(Item, item_id)
        if item is None or not services.links.grants(item, grant, signature, now):
            raise Forbidden("This link is not valid, or no longer. Ask for the item again to get a new one.")
        policy = (await services.policies(session)).for_item(item)
        creator = await session.get(Creator, item.creator_id)
    made = rendition_of(item, grant.asset, grant.kind, policy)
    if not (made and made.key) or not (grant.holder or (item.is_distributed and not (creator and creator.suspended))):
        raise NotFound("This media is not available.")
    if grant.holder:
        if grant.kind is not RenditionKind.THUMBNAIL:
            await record_reveal(
                services, item_id, Actor(name=grant.holder, role=Role.MODERATOR), grant.asset, in_part=in_part
            )
        return made, "private, no-store"
    remaining = int(grant.expires - now.timestamp())
    shared = min(remaining, int(policy.links.cdn_cache_hours * 3600))
    on_device = int((item.campaign_end - now).total_seconds()) if item.campaign_end else shared
    if item.surface in PRIVATE_SURFACES:
        return made, f"private, max-age={max(0, on_device)}"
    return made, f"public, max-age={max(0, on_device)}, s-maxage={shared}"


async def record_reveal(services: Services, item_id: str, actor: Actor, asset: str, *, in_part: bool) -> None:
    async with services.transaction(actor) as tx:
        item = await tx.item(item_id)
        recent = select(AuditRow.sequence).where(
            AuditRow.item_id == item_id,
            AuditRow.event == _REVEALED,
            AuditRow.actor == actor.name,
            AuditRow.at > tx.now - _ONE_VIEWING,
            col(AuditRow.detail).contains(f'"{asset}"'),
        )
        if not (in_part and (await tx.session.exec(recent)).first()):
            tx.record(item, _REVEALED, asset=asset)
