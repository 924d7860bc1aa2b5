"""Open cases that are alike: nearly the same text, nearly the same media, or one creator.

Each member is like its group's first case, so a chain of small changes cannot join unrelated ones.
"""

import asyncio
from collections import Counter
from collections.abc import Sequence
from enum import StrEnum

import numpy as np
from pydantic import BaseModel, Field
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.detectors.text.fingerprint import nearly_the_same, text_fingerprint
from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Category, Queue
from reelgate.domain.review import Actor
from reelgate.hashing.pdq import distances, to_codes
from reelgate.moderation.review.bulk import MAX_CASES
from reelgate.moderation.review.claims import decidable
from reelgate.moderation.review.queues import CaseCard, CaseFilter, cards_of
from reelgate.moderation.search.excerpts import passages_of
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.review import Case

MAX_COMPARED = 2000
_MAX_GROUPS = 50
_MIN_LETTERS = 8


class Likeness(StrEnum):
    TEXT = "text"
    MEDIA = "media"
    CREATOR = "creator"


class CaseGroup(BaseModel):
    size: int
    case_ids: list[str] = Field(description=f"The most urgent first, and at most {MAX_CASES}")
    creators: int
    category: Category | None = Field(description="The most common one")
    first: CaseCard


class CaseGroups(BaseModel):
    items: list[CaseGroup] = Field(description=f"The {_MAX_GROUPS} largest, each of two cases or more")
    compared: int = Field(description=f"How many cases were compared: the {MAX_COMPARED} most urgent at most")


async def case_groups(services: Services, actor: Actor, wanted: CaseFilter, by: Likeness) -> CaseGroups:
    """Groups the open cases that this person may decide in bulk."""
    ordinary = ~col(Case.child_safety), Case.queue != Queue.APPEAL
    query = select(Case, Item.creator_id).join(Item).where(*wanted.conditions(actor), *decidable(actor), *ordinary)
    async with services.session() as session:
        rows = (await session.exec(query.order_by(*wanted.ordering()).limit(MAX_COMPARED))).all()
        ids = [case.its_item for case, _ in rows]
        keys: Sequence[object]
        if by is Likeness.TEXT:
            keys = await asyncio.to_thread(first_alike_text, await _texts(session, ids))
        elif by is Likeness.MEDIA:
            _, policy = await services.policy(session)
            keys = await asyncio.to_thread(first_alike_media, await _media(session, ids), policy)
        else:
            keys = [creator_id for _, creator_id in rows]
        members: dict[object, list[tuple[Case, str]]] = {}
        for key, row in zip(keys, rows, strict=True):
            members.setdefault(key, []).append(row)
        groups = sorted((group for group in members.values() if len(group) > 1), key=len, reverse=True)[:_MAX_GROUPS]
        cards = await cards_of(services, session, actor, [group[0][0] for group in groups])
    views = [
        CaseGroup(
            size=len(group),
            case_ids=[case.id for case, _ in group[:MAX_CASES]],
            creators=len({creator_id for _, creator_id in group}),
            category=Counter(case.category for case, _ in group).most_common(1)[0][0],
            first=card,
        )
        for group, card in zip(groups, cards, strict=True)
    ]
    return CaseGroups(items=views, compared=len(rows))


async def _texts(session: AsyncSession, ids: Sequence[str]) -> list[tuple[str, str]]:
    """Each item's typed words, and those heard or shown."""
    typed = dict((await session.exec(select(col(Item.id), col(Item.submission)).where(col(Item.id).in_(ids)))).all())
    passages = await passages_of(session, ids)
    return [
        (" ".join(typed[key].texts().values()), " ".join(passage.text for passage in passages.get(key, ())))
        for key in ids
    ]


async def _media(session: AsyncSession, ids: Sequence[str]) -> list[tuple[str, list[FrameHash]]]:
    query = select(Item.id, Item.assets, StoredScan.outline).outerjoin(StoredScan).where(col(Item.id).in_(ids))
    rows = await session.exec(query)
    found = {key: (assets[0].sha256 if assets else "", list(outline or ())) for key, assets, outline in rows}
    return [found[key] for key in ids]


def first_alike_text(texts: Sequence[tuple[str, str]]) -> list[int]:
    """Returns for each item the index of its group's first. Words heard or shown are used if too few were typed."""
    firsts: dict[int, list[int]] = {}
    prints = [text_fingerprint(typed, _MIN_LETTERS) or text_fingerprint(read, _MIN_LETTERS) for typed, read in texts]
    places = []
    for place, keys in enumerate(prints):
        candidates = sorted({first for key in keys for first in firsts.get(key, ())})
        places.append(next((first for first in candidates if nearly_the_same(keys, prints[first])), place))
        for key in keys if places[-1] == place else ():
            firsts.setdefault(key, []).append(place)
    return places


def first_alike_media(media: Sequence[tuple[str, list[FrameHash]]], policy: Policy) -> list[int]:
    """Takes each file's SHA-256 and first frames, and returns for each the index of its group's first file."""
    by_digest: dict[str, int] = {}
    firsts: list[int] = []
    codes = np.empty((len(media), 4), dtype=np.uint64)
    places = []
    for place, (digest, outline) in enumerate(media):
        first = by_digest.get(digest, place)
        frame = next((frame for frame in outline if frame.quality >= policy.banks.min_quality), None)
        if first == place and frame:
            own = to_codes([frame.pdq, *frame.variants])
            near = (distances(own[:, None], codes[: len(firsts)]) <= policy.banks.max_distance).any(axis=0)
            candidates = (firsts[index] for index in np.flatnonzero(near))
            first = next(
                (candidate for candidate in candidates if _same_frames(outline, media[candidate][1], policy)), place
            )
            if first == place:
                codes[len(firsts)] = own[0]
                firsts.append(place)
        if digest:
            by_digest[digest] = first
        places.append(first)
    return places


def _same_frames(one: Sequence[FrameHash], other: Sequence[FrameHash], policy: Policy) -> bool:
    """Clips that only open with the same title card are not alike."""
    others = to_codes(frame.pdq for frame in other)
    nearest = (distances(to_codes([frame.pdq, *frame.variants])[:, None], others).min() for frame in one)
    matching = sum(distance <= policy.banks.max_distance for distance in nearest)
    return bool(matching >= policy.banks.duplicates.min_share * max(len(one), len(other)))
