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
async def trial_form(visit: Staff) -> Response:
    return await visit.page("try.html")


@router.post("")
async def start_trial(visit: Staff) -> Response:
    """Each has a creator of its own: no real one gets its strike, and no trial is held against the next."""
    return visit.go(f"{HOME}/try/{await submit(visit, creator_id=f'trial-{secrets.token_hex(6)}')}")


@router.get("/{item_id}")
async def trial_page(visit: Staff, item_id: Id) -> Response:
    dossier = await case_detail(visit.services, item_id, visit.actor)
    async with visit.services.session() as session:
        trail = (await history(session, item_id, visit.actor)).items
    moments = {
        "uploaded": dossier.item.created_at,
        "scanned": next((row.at for row in trail if row.event == "scanned"), None),
        "judged": dossier.item.judged_at,
        "settled": next((row.at for row in trail if row.detail.get("state") in _OUTCOMES), None),
    }
    return await visit.page(
        "trial.html",
        **shown(dossier),
        stages={name: at and (at - dossier.item.created_at).total_seconds() for name, at in moments.items()},
        finished=bool(moments["settled"] or dossier.item.is_final),
        workflow=workflow_url(visit.services.settings, item_id),
        notice_url=visit.services.links.notice_url(item_id) if dossier.item.notice else None,
    )
