"""Search by sight: the items whose pictures show what a sentence says, or look like another item's."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import BaseModel, Field, FiniteFloat
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Role, State
from reelgate.domain.errors import Conflict, Forbidden, Invalid, NotFound
from reelgate.domain.findings import FOUND, Embedding, Finding, Source
from reelgate.domain.media import Seconds
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier
from reelgate.moderation.privacy.access import Part, readable
from reelgate.moderation.search.embeddings import read_embeddings
from reelgate.moderation.search.filters import ItemFilter, conditions_of, searchable_by
from reelgate.moderation.search.nearest import Hit, Nearest, Vector
from reelgate.runtime.services import Services
from reelgate.store.paging import read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.vector_index import IndexStatus, index_status

MIN_SIMILARITY_TO_WORDS, MIN_SIMILARITY_TO_PICTURE = 0.06, 0.7
"""A list of results ends at these. The model puts a sentence much further from a picture than a similar picture."""
SHARE_FOR_WORDS, SHARE_FOR_PICTURE = 0.06, 0.02
"""The share of the index's clusters that is read. A sentence's matches are spread over more of them."""
_ROWS_ALWAYS_READ = 50_000
_MAX_FRAMES = 8
_SAME_SCENE = 0.9
_Position = tuple[Annotated[FiniteFloat, Field(ge=-2, le=2)], Identifier]

EmbedQuery = Callable[[str], Awaitable[Vector]]


@dataclass(frozen=True)
class Sight:
    """What to search for. Exactly one of `shows` and `like` is given."""

    shows: str | None = None
    like: str | None = None
    exact: bool = False


class Match(BaseModel):
    """The frame of an item that is nearest to what was searched for."""

    similarity: float = Field(description="A cosine. It orders one search's results, and is not a probability")
    asset: str
    seconds: Seconds | None

    @classmethod
    def of(cls, hit: Hit) -> "Match":
        timed = hit.start_second is not None and hit.end_second is not None
        seconds = (hit.start_second, hit.end_second) if timed else None
        return cls.model_validate({"similarity": round(-hit.distance, 3), "asset": hit.asset, "seconds": seconds})


@dataclass(frozen=True)
class Sighted:
    hits: list[Hit]
    exact: bool
    """False if they came from the index, which can miss some."""


async def find_by_sight(
    services: Services,
    actor: Actor,
    sight: Sight,
    wanted: ItemFilter,
    cursor: str | None,
    limit: int,
    embed: EmbedQuery,
) -> Sighted:
    """Returns the best match first. There is one more than `limit` if a further page follows."""
    if not actor.can(Role.MODERATOR):
        raise Forbidden("Only staff search by sight.")
    if sight.shows is not None and sight.like is not None:
        raise Invalid("Give `shows` or `like`, not both.")
    if sight.like is None and not any(character.isprintable() for character in "".join((sight.shows or "").split())):
        raise Invalid("`shows` is blank. Say in a few words what the pictures show.")
    after = read_cursor(cursor, _Position) if cursor else None
    filters = conditions_of(wanted, actor)
    conditions = [*filters, *searchable_by(actor)]
    async with services.session() as session:
        index = await index_status(session)
        frames = await _frames_of(session, actor, sight.like) if sight.like is not None else []
    if frames:
        share = SHARE_FOR_PICTURE
        nearest = Nearest(
            frames, MIN_SIMILARITY_TO_PICTURE, [*conditions, col(Item.id) != sight.like], after, limit + 1
        )
    else:
        # No connection is held meanwhile, as the first sentence waits for the model to load.
        share, vector = SHARE_FOR_WORDS, await embed(" ".join((sight.shows or "").split()))
        nearest = Nearest([vector], MIN_SIMILARITY_TO_WORDS, conditions, after, limit + 1)
    return await _search(services, nearest, index, 1 if sight.exact else share, filtered=bool(filters))


async def nearest_live_items(
    services: Services, actor: Actor, sentences: Sequence[Vector], pictures: Sequence[Vector], limit: int
) -> list[str]:
    """Up to `limit` for the sentences, and as many for the pictures."""
    async with services.session() as session:
        index = await index_status(session)
    live, ids = [col(Item.state) == State.ACTIVE, *searchable_by(actor)], []
    for vectors, least, share in (
        (sentences, MIN_SIMILARITY_TO_WORDS, SHARE_FOR_WORDS),
        (pictures, MIN_SIMILARITY_TO_PICTURE, SHARE_FOR_PICTURE),
    ):
        if vectors:
            found = await _search(services, Nearest(vectors, least, live, None, limit), index, share, filtered=False)
            ids += [hit.item_id for hit in found.hits]
    return ids


async def _search(services: Services, nearest: Nearest, index: IndexStatus, share: float, *, filtered: bool) -> Sighted:
    share = min(1, max(share, _ROWS_ALWAYS_READ / max(index.rows, 1) / len(nearest.vectors)))
    async with services.engine.connect() as connection:
        if not index.clusters or (filtered and await nearest.few_enough_to_compare(connection)):
            return Sighted(await nearest.exactly(connection), exact=True)
        # Reading all of the index is exact too, and several times as fast as reading the table.
        return Sighted(await nearest.by_index(connection, index, share), exact=share == 1)


async def _frames_of(session: AsyncSession, actor: Actor, item_id: str) -> list[Vector]:
    item = (await session.exec(select(Item).where(Item.id == item_id, *readable(actor, Part.CONTENT, Item)))).first()
    if item is None:
        raise NotFound("There is no item with that id.")
    if item.state in (State.UPLOADED, State.PROCESSING):
        raise Conflict("This item is still being scanned. Try again when it has a verdict.")
    if item.media_erased_at:
        raise Invalid("This item's pictures were erased when their retention period ended.")
    if not any(asset.info.width for asset in item.assets):
        raise Invalid("This item has no picture or video, so nothing can look like it.")
    if not (embeddings := (await read_embeddings(session, [item.id])).get(item.id)):
        raise Conflict("The vision model has not seen this item's pictures. Scan it again, then search.")
    return telling_frames(embeddings, item.verdict.findings if item.verdict else [])


def telling_frames(embeddings: Sequence[Embedding], findings: Sequence[Finding]) -> list[Vector]:
    """Picks one frame from each of a few scenes: first those with findings, then those with the most frames."""
    vectors = np.stack([np.frombuffer(embedding.vector, "<f2") for embedding in embeddings]).astype(np.float32)
    seen = [found for found in findings if found.source is Source.PICTURE and found.score >= FOUND]
    flagged = np.array([any(_is_in(found, embedding) for found in seen) for embedding in embeddings])
    left, chosen = np.ones(len(vectors), bool), list[Vector]()
    while left.any() and len(chosen) < _MAX_FRAMES:
        among = vectors[left & flagged if (left & flagged).any() else left]
        chosen.append(among[np.argmax(among @ among.mean(axis=0))])
        left &= vectors @ chosen[-1] < _SAME_SCENE
    return chosen


def _is_in(found: Finding, frame: Embedding) -> bool:
    if found.seconds and frame.seconds and (found.seconds[1] < frame.seconds[0] or frame.seconds[1] < found.seconds[0]):
        return False
    return found.asset == frame.asset
