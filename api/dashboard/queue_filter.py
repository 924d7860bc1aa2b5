"""Which cases a person is working through. It travels in the address, so each tab has its own."""

from typing import Annotated, Any, Literal
from urllib.parse import parse_qsl, urlencode

from fastapi import Depends, Query
from pydantic import BaseModel, BeforeValidator, Field

from api.dashboard.middleware import HOME
from api.dashboard.templating import address
from reelgate.domain.enums import Category, Queue, Surface
from reelgate.domain.places import Country, Language
from reelgate.domain.submission import Identifier
from reelgate.moderation.figures.queue_stats import ESCALATED
from reelgate.moderation.review.queues import CaseFilter, CaseOrder

_MAX_SKIPPED = 50
OrBlank = BeforeValidator(lambda value: value or None)


class QueueFilter(BaseModel):
    queue: Literal["A", "B", "C", "appeal", "escalated"] | None = None
    category: Annotated[Category | None, OrBlank] = None
    surface: Annotated[Surface | None, OrBlank] = None
    language: Annotated[Language | None, OrBlank] = None
    country: Annotated[Country | None, OrBlank] = None
    order: CaseOrder = CaseOrder.DEADLINE
    view: Literal["list", "grid", "text", "media", "creator"] = "list"
    skip: list[Identifier] = Field(default=[], max_length=_MAX_SKIPPED)
    search: str = Field(default="", max_length=8000, description="The query of the search that they came from, if any")

    @property
    def wanted(self) -> CaseFilter:
        narrowed = CaseFilter(**self.model_dump(include={"category", "surface", "language", "country", "order"}))
        if self.queue == ESCALATED:
            return narrowed.model_copy(update={"escalated": True})
        return narrowed.model_copy(update={"queue": Queue(self.queue) if self.queue else None})

    def defaulting_to(self, queue: str) -> "QueueFilter":
        """Appeals are never grouped, so they are listed."""
        queue = self.queue or queue
        listed = queue == Queue.APPEAL and self.view != "grid"
        return self.model_copy(update={"queue": queue, "view": "list" if listed else self.view})

    def skipping(self, case_id: str) -> "QueueFilter":
        return self.model_copy(update={"skip": [*self.skip, case_id][-_MAX_SKIPPED:]})

    def at(self, path: str = "", **changes: Any) -> str:
        if self.search and not path:
            return f"{HOME}/search?{urlencode(parse_qsl(self.search))}"
        return address(HOME + path, **self.model_dump(mode="json", exclude_defaults=True) | changes)


async def _from_query(chosen: Annotated[QueueFilter, Query()]) -> QueueFilter:
    return chosen


Working = Annotated[QueueFilter, Depends(_from_query)]
