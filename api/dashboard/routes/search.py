"""Finding items by an id, their words, what their pictures show, and filters."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from typing import Annotated, Any

from fastapi import Query, Response
from pydantic import BaseModel, BeforeValidator, Field

from api.dashboard.auth import Staff, StaffRequest
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import OrBlank
from api.dashboard.templating import address
from reelgate.domain.enums import Category, State, Surface
from reelgate.domain.errors import ReelgateError
from reelgate.domain.submission import storable
from reelgate.moderation.privacy.access import Part, may_read
from reelgate.moderation.review.item_views import found_items, items_with_cases
from reelgate.moderation.search.excerpts import excerpt_of, passages_of
from reelgate.moderation.search.filters import ItemFilter, matching_ids
from reelgate.moderation.search.sight import Match, Sight, find_by_sight
from reelgate.moderation.search.words import terms_of
from reelgate.store.paging import cursor_at
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

router = page_router()

_PAGE = 50
_Words = Annotated[str, Field(max_length=200), BeforeValidator(lambda text: storable(text).strip())]
_Day = Annotated[Annotated[date, Field(ge=date(2000, 1, 1), le=date(2200, 1, 1))] | None, OrBlank]


class SearchForm(BaseModel):
    q: _Words = ""
    shows: _Words = ""
    like: _Words = ""
    exact: bool = False
    state: Annotated[State | None, OrBlank] = None
    category: Annotated[Category | None, OrBlank] = None
    surface: Annotated[Surface | None, OrBlank] = None
    since: _Day = None
    until: _Day = None
    decided_by: _Words = ""
    cursor: str | None = Field(default=None, max_length=1000)

    @property
    def filters(self) -> ItemFilter:
        """Both days are included, in UTC."""
        return ItemFilter(
            states=[self.state] if self.state else (),
            category=self.category,
            surface=self.surface,
            decided_by=self.decided_by,
            created_after=datetime.combine(self.since - timedelta(days=1), time.max, UTC) if self.since else None,
            created_before=datetime.combine(self.until + timedelta(days=1), time(), UTC) if self.until else None,
        )


async def item_rows(staff: StaffRequest, wanted: ItemFilter, cursor: str | None, limit: int) -> dict[str, Any]:
    """The template variables of a list of items."""
    words = [term.text for term in terms_of(wanted.words) if not term.excluded] if wanted.words else []
    async with staff.services.session() as session:
        found = await found_items(session, staff.actor, wanted, cursor, limit)
    next_cursor = cursor_at(found[limit - 1][0].id) if len(found) > limit else None
    return await rows_of(staff, found[:limit], words) | {"next_cursor": next_cursor}


async def _rows_by_sight(staff: StaffRequest, form: SearchForm, wanted: ItemFilter) -> dict[str, Any]:
    sight, embed = Sight(form.shows or None, form.like or None, form.exact), staff.runtime.query_model.embed
    sighted = await find_by_sight(staff.services, staff.actor, sight, wanted, form.cursor, _PAGE, embed)
    hits = sighted.hits[:_PAGE]
    async with staff.services.session() as session:
        found = await items_with_cases(session, [hit.item_id for hit in hits])
    return await rows_of(staff, found) | {
        "matches": {hit.item_id: Match.of(hit) for hit in hits},
        "exact": sighted.exact,
        "next_cursor": cursor_at(hits[-1].position) if len(sighted.hits) > _PAGE else None,
    }


async def rows_of(
    staff: StaffRequest, found: Sequence[tuple[Item, Case | None]], words: Sequence[str] = ()
) -> dict[str, Any]:
    services, actor = staff.services, staff.actor
    async with services.session() as session:
        passages = await passages_of(session, [item.id for item, _ in found if item.assets])
        policies, now = await services.policies(session), services.clock()
    rows = [
        (item, case, excerpt_of(item, passages.get(item.id, ()), actor, services.links, policies, now, words=words))
        for item, case in found
    ]
    return {"rows": rows, "withheld": {item.id for item, _ in found if not may_read(actor, Part.GROUNDS, item)}}


@router.get("/search")
async def search(staff: Staff, form: Annotated[SearchForm, Query()]) -> Response:
    """What was typed is taken as an id if anything has that id, and otherwise as words."""
    q = form.q
    async with staff.services.session() as session:
        with_that_id = await matching_ids(session, staff.actor, ItemFilter(any_id=q), None, 1) if q else []
    if with_that_id == [q]:
        return staff.go(f"{HOME}/items/{q}")
    wanted = replace(form.filters, any_id=q) if with_that_id else replace(form.filters, words=q)
    listed: dict[str, Any] = {"rows": [], "next_cursor": None, "fault": "", "exact": True}
    # A sentence typed on a page of look-alikes starts a new search.
    form.like = "" if form.shows else form.like
    try:
        by_sight = form.shows or form.like
        listed |= await (
            _rows_by_sight(staff, form, wanted) if by_sight else item_rows(staff, wanted, form.cursor, _PAGE)
        )
    except ReelgateError as refusal:
        listed["fault"] = str(refusal)
    first_page = address(f"{HOME}/search", **form.model_dump(mode="json", exclude={"cursor"}))
    as_words = address(f"{HOME}/search", **form.model_dump(mode="json", exclude={"cursor"}) | {"q": f'"{q[:198]}"'})
    listed |= {"first_page": first_page, "as_words": as_words}
    return await staff.page("search.html", form=form, by_id=bool(with_that_id), **listed)
