"""Trying a category's sentences and marked examples on the live items' stored embeddings."""

import base64
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Protocol

import numpy as np
from pydantic import BaseModel, Field
from sqlmodel import col, select

from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.domain.findings import Embedding
from reelgate.domain.media import Seconds
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier, Input
from reelgate.moderation.search.embeddings import read_embeddings
from reelgate.moderation.search.filters import searchable_by
from reelgate.moderation.search.nearest import Vector
from reelgate.moderation.search.sight import nearest_live_items
from reelgate.policy.schema import label_of
from reelgate.policy.schema.rules import CategoryRule, Sentences, Treatment
from reelgate.policy.schema.vision import MAX_EXAMPLES, Example, VisionLabel
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item

_LISTED = 36
_SEARCHED = 6
"""So many of the sentences, and of the right examples, are searched for. All of them score the items that are found."""
_LOGITS_A_MARK = 2.5
_USUAL_THRESHOLD: float = VisionLabel.model_fields["threshold"].default


class Described(Input):
    shows: Sentences = Field(default=[], max_length=50)
    does_not_show: Sentences = Field(default=[], max_length=100)
    threshold: float | None = Field(default=None, ge=0, le=30, description="By default, the one that fits the marks")
    right: list[Identifier] = Field(default=[], max_length=MAX_EXAMPLES, description="Items that it should find")
    wrong: list[Identifier] = Field(default=[], max_length=MAX_EXAMPLES, description="Items that it should not")


class PictureMatch(BaseModel):
    item_id: str
    found: bool
    lead: float = Field(description="How far above the threshold it is, in logits")
    asset: str
    seconds: Seconds | None


class PictureMatches(BaseModel):
    items: list[PictureMatch] = Field(description="The best live matches and the marked items, best first")
    threshold: float | None = Field(description="For the category. Null where the default will do")
    examples: list[Example] = Field(description="For the category")


class SentenceModel(Protocol):
    async def embed(self, sentence: str) -> Vector: ...

    async def leads(self, label: VisionLabel, everyday: Sequence[str], pictures: Vector) -> Vector: ...


async def picture_matches(
    services: Services, actor: Actor, model: SentenceModel, code: Category, wanted: Described
) -> PictureMatches:
    marks = dict.fromkeys(wanted.right, True) | dict.fromkeys(wanted.wrong, False)
    if len(marks) > MAX_EXAMPLES or set(wanted.right) & set(wanted.wrong):
        raise Invalid(f"Mark at most {MAX_EXAMPLES} items, each as either right or wrong.")
    async with services.session() as session:
        _, policy = await services.policy(session)
        readable = await session.exec(select(Item.id).where(col(Item.id).in_(marks), *searchable_by(actor)))
        frames = await read_embeddings(session, readable.all())
    rule = CategoryRule(action=Treatment.ALLOW, shows=wanted.shows, does_not_show=wanted.does_not_show)

    async def best_frames(rule: CategoryRule, items: dict[str, list[Embedding]]) -> dict[str, tuple[float, Embedding]]:
        every = [(key, frame) for key, own in items.items() for frame in own]
        leads = np.zeros(len(every), np.float32)
        if every and rule.looks_at_pictures:
            leads = await model.leads(label_of(code, rule), policy.vision.everyday, _vectors(one for _, one in every))
        return {every[at][0]: (float(leads[at]), every[at][1]) for at in np.argsort(leads, kind="stable")}

    marked, examples = await best_frames(rule, frames), []
    kept = {example.item: example.vector for example in policy.rule_of(code).examples}
    for key, right in marks.items():
        if key not in kept and key not in marked:
            raise Invalid(f"The item {key[:50]!r} has no picture that you may see, so it cannot be an example.")
        examples.append(Example(item=key, right=right, vector=kept.get(key) or _packed(marked[key][1])))
    threshold = wanted.threshold
    if threshold is None and wanted.shows:
        threshold = fitted_threshold([(lead + _USUAL_THRESHOLD, marks[key]) for key, (lead, _) in marked.items()])
    sentences = [await model.embed(sentence) for sentence in wanted.shows[:_SEARCHED]]
    pictures = list(_vectors(frame for key, (_, frame) in marked.items() if marks[key]))[:_SEARCHED]
    ids = await nearest_live_items(services, actor, sentences, pictures, _LISTED)
    async with services.session() as session:
        frames |= await read_embeddings(session, [key for key in ids if key not in frames])
    scored = await best_frames(rule.model_copy(update={"threshold": threshold, "examples": examples}), frames)
    items = [
        PictureMatch(item_id=key, found=lead > 0, lead=round(lead, 2), asset=frame.asset, seconds=frame.seconds)
        for key, (lead, frame) in sorted(scored.items(), key=lambda pair: (-pair[1][0], pair[0]))
    ]
    listed = [match for place, match in enumerate(items) if place < _LISTED or match.item_id in marks]
    return PictureMatches(items=listed, threshold=threshold, examples=examples)


def fitted_threshold(marks: Sequence[tuple[float, bool]]) -> float | None:
    """The threshold that best fits the marks, and moves no further than so few can justify. None for the usual one."""
    scores = sorted(score for score, _ in marks)
    between = [round((low + high) / 2, 2) for low, high in pairwise(scores)]
    outside = [round(score + step, 2) for score in scores[:1] + scores[-1:] for step in (-0.5, 0.5)]

    def cost(threshold: float) -> float:
        errors = sum((score > threshold) != right for score, right in marks)
        return errors + abs(threshold - _USUAL_THRESHOLD) / _LOGITS_A_MARK

    best = min((min(max(one, 0.0), 30.0) for one in (_USUAL_THRESHOLD, *between, *outside)), key=cost)
    return None if best == _USUAL_THRESHOLD else best


def _vectors(frames: Iterable[Embedding]) -> Vector:
    return np.array([np.frombuffer(frame.vector, "<f2") for frame in frames], np.float32)


def _packed(frame: Embedding) -> str:
    (vector,) = _vectors([frame])
    return base64.b64encode(np.rint(127 * vector / np.abs(vector).max()).astype(np.int8).tobytes()).decode()
