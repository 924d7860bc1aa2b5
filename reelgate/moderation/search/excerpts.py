"""What a row of a list shows of an item: a few words, a thumbnail and the kind of media."""

import re
from collections.abc import Collection, Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel, Field, TypeAdapter
from sqlalchemy import type_coerce
from sqlalchemy.dialects.postgresql import JSONB
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, State
from reelgate.domain.findings import FOUND, Passage
from reelgate.domain.media import MediaKind, RenditionKind
from reelgate.domain.review import Actor
from reelgate.moderation.privacy.access import Part, may_read
from reelgate.moderation.serving.media_access import STAFF_LINK_LIFETIME
from reelgate.moderation.serving.renditions import rendition_of
from reelgate.runtime.policies import Policies
from reelgate.runtime.signed_links import Links, MediaGrant
from reelgate.store.tables.items import Item, StoredScan

_LENGTH, _LEAD_IN = 200, 40
_PASSAGES = TypeAdapter(list[Passage])
# A list is drawn again every few seconds. A link that stays the same for a while is not fetched again each time.
_LINK_STEP = int(timedelta(minutes=10).total_seconds())


class Excerpt(BaseModel):
    media_kind: MediaKind | None = Field(default=None, description="Of its first file. Null for text alone")
    snippet: str | None = Field(default=None, description="Typed, heard or shown words. Never if confidential")
    thumbnail_url: str | None = Field(default=None, description="Safe for work. Never if confidential")


async def passages_of(session: AsyncSession, item_ids: Collection[str]) -> dict[str, list[Passage]]:
    """Reads the passages without the rest of each scan, which can hold thousands of hashes."""
    query = select(StoredScan.item_id, type_coerce(StoredScan.scan, JSONB)["passages"])
    rows = await session.exec(query.where(col(StoredScan.item_id).in_(item_ids))) if item_ids else ()
    return {item_id: _PASSAGES.validate_python(passages or []) for item_id, passages in rows}


def excerpt_of(
    item: Item,
    passages: Sequence[Passage],
    actor: Actor,
    links: Links,
    policies: Policies,
    now: datetime,
    *,
    category: Category | None = None,
    words: Sequence[str] = (),
) -> Excerpt:
    """The snippet is at the first of `words`, or else at the evidence for `category`."""
    first = item.assets[0] if item.assets else None
    excerpt = Excerpt(media_kind=first.info.kind if first else None)
    # A senior opens a confidential item on purpose, and does not come across it in a list.
    if item.confidential or not may_read(actor, Part.CONTENT, item):
        return excerpt
    excerpt.snippet = _snippet(item, passages, category, words)
    made = first and rendition_of(item, first.name, RenditionKind.THUMBNAIL, policies.for_item(item))
    if first and made and made.key:
        expires = int((now + STAFF_LINK_LIFETIME).timestamp()) // _LINK_STEP * _LINK_STEP
        excerpt.thumbnail_url = links.media_url(
            item, MediaGrant(first.name, RenditionKind.THUMBNAIL, expires, holder=actor.name)
        )
    return excerpt


def _snippet(item: Item, passages: Sequence[Passage], category: Category | None, words: Sequence[str]) -> str | None:
    typed = item.submission.texts()
    texts = [*typed.values(), *(passage.text for passage in passages)]
    for word in words:
        for text in texts:
            if match := re.search(re.escape(word), text, re.IGNORECASE):
                return _around(text, match.start())
    findings = item.verdict.findings if item.verdict and item.state is not State.PROCESSING else []
    for found in sorted(findings, key=lambda found: (found.category is not category, -found.score)):
        heard = passages[found.passage].text if found.passage is not None and found.passage < len(passages) else ""
        if (text := heard or typed.get(found.asset, "")) and (found.category is category or found.score >= FOUND):
            return _around(text, found.span[0] if found.span else 0)
    return _around(" ".join(texts), 0) or None


def _around(text: str, at: int) -> str:
    start = 0 if at < _LENGTH // 2 else text.find(" ", at - _LEAD_IN, at) + 1 or at
    shown = " ".join(text[start : start + _LENGTH].split())
    return f"{'…' * bool(start)}{shown}{'…' * (start + _LENGTH < len(text))}"
