"""Who may see which items, in one query."""

from datetime import datetime
from typing import Annotated

from pydantic import BeforeValidator, Field
from sqlalchemy import Text, any_, bindparam, select
from sqlalchemy.dialects.postgresql import ARRAY
from sqlmodel import col
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import PRIVATE_SURFACES, State, ViewContext
from reelgate.domain.submission import Input, storable
from reelgate.domain.verdict import Viewer, Visibility
from reelgate.policy.visibility import may_view
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Creator

_DISCOVERY = (ViewContext.FEED, ViewContext.TRENDING, ViewContext.SEARCH)
_QUERY = (
    select(
        col(Item.id),
        col(Item.state),
        col(Item.surface),
        col(Item.restrictions),
        col(Item.blocked_in),
        col(Item.campaign_end),
        col(Creator.suspended),
    )
    .outerjoin(Creator, col(Creator.id) == col(Item.creator_id))
    .where(col(Item.id) == any_(bindparam("ids", type_=ARRAY(Text))))
)


class VisibilityQuestion(Input):
    viewer: Viewer = Viewer()
    context: ViewContext
    item_ids: list[Annotated[str, Field(max_length=200), BeforeValidator(storable)]] = Field(max_length=500)


async def visibility(session: AsyncSession, question: VisibilityQuestion, now: datetime) -> dict[str, Visibility]:
    results = dict.fromkeys(question.item_ids, Visibility(allowed=False, reason="unknown_item"))
    rows = await (await session.connection()).execute(_QUERY, {"ids": question.item_ids})
    for item_id, state, surface, restrictions, blocked_in, campaign_end, suspended in rows:
        if state is not State.ACTIVE:
            results[item_id] = Visibility(allowed=False, reason=state.value)
        elif campaign_end and campaign_end <= now:
            # The date holds even while no worker is running.
            results[item_id] = Visibility(allowed=False, reason=State.EXPIRED.value)
        elif suspended:
            results[item_id] = Visibility(allowed=False, reason="creator_suspended")
        elif surface in PRIVATE_SURFACES and question.context in _DISCOVERY:
            results[item_id] = Visibility(allowed=False, reason="private_surface")
        else:
            results[item_id] = may_view(question.viewer, question.context, restrictions, blocked_in)
    return results
