"""The "try it" page. A trial is a real item, so that what it shows is what an upload gets."""

import secrets

from fastapi import Response

from api.auth import Id
from api.dashboard.auth import Staff
from api.dashboard.case_context import shown
from api.dashboard.middleware import HOME, page_router
from api.dashboard.routes.items import workflow_url
from api.uploads import submit
from reelgate.domain.enums import State
from reelgate.moderation.items.queries import history
from reelgate.moderation.review.case_detail import case_detail

router = page_router(f"{HOME}/try")

_OUTCOMES = (State.ACTIVE, State.PENDING_APPROVAL, State.REJECTED, State.REMOVED)


@router.get("")
async def trial_form(staff: Staff) -> Response:
    return await staff.page("try.html")


@router.post("")
async def start_trial(staff: Staff) -> Response:
    """Each has a creator of its own: no real one gets its strike, and no trial is held against the next."""
    return staff.go(f"{HOME}/try/{await submit(staff, creator_id=f'trial-{secrets.token_hex(6)}')}")


@router.get("/{item_id}")
async def trial_page(staff: Staff, item_id: Id) -> Response:
    detail = await case_detail(staff.services, item_id, staff.actor)
    async with staff.services.session() as session:
        trail = (await history(session, item_id, staff.actor)).items
    moments = {
        "uploaded": detail.item.created_at,
        "scanned": next((row.at for row in trail if row.event == "scanned"), None),
        "judged": detail.item.judged_at,
        "settled": next((row.at for row in trail if row.detail.get("state") in _OUTCOMES), None),
    }
    return await staff.page(
        "trial.html",
        **shown(detail),
        stages={name: at and (at - detail.item.created_at).total_seconds() for name, at in moments.items()},
        finished=bool(moments["settled"] or detail.item.is_final),
        workflow=workflow_url(staff.services.settings, item_id),
        notice_url=staff.services.links.notice_url(item_id) if detail.item.notice else None,
    )
