"""The queues, and taking the next case from one."""

from fastapi import Response

from api.auth import Cursor
from api.dashboard.auth import Staff, StaffRequest
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import QueueFilter, Working
from api.dashboard.templating import address
from reelgate.moderation.account_review.views import list_account_cases
from reelgate.moderation.figures.queue_stats import Load, workload
from reelgate.moderation.review import claims
from reelgate.moderation.review.groups import Likeness, case_groups
from reelgate.moderation.review.queues import list_cases

router = page_router()

_PAGE, _ACCOUNTS = 50, 10


def _most_urgent(loads: dict[str, Load]) -> str:
    return next((name for name, load in loads.items() if load.open), next(iter(loads)))


@router.get("")
async def queue_page(staff: Staff, work: Working, cursor: Cursor = None) -> Response:
    now = staff.services.clock()
    async with staff.services.session() as session:
        loads = await workload(session, staff.actor, now)
    work = work.defaulting_to(_most_urgent(loads))
    cases = groups = None
    if work.view in ("list", "grid"):
        cases = await list_cases(staff.services, staff.actor, work.wanted, cursor, _PAGE)
    else:
        groups = await case_groups(staff.services, staff.actor, work.wanted, Likeness(work.view))
    accounts = await list_account_cases(staff.services, staff.actor, work.wanted, None, _ACCOUNTS)
    return await staff.page(
        "queues.html", accounts=accounts, loads=loads, work=work, cases=cases, groups=groups, cursor=cursor
    )


@router.get("/counts")
async def counts(staff: Staff) -> Response:
    return await staff.page("parts/counts.html")


@router.post("/next")
async def next_case(staff: Staff, work: Working) -> Response:
    return await go_to_next(staff, work)


async def go_to_next(staff: StaffRequest, work: QueueFilter, saying: str = "", undo: str = "") -> Response:
    async with staff.transaction() as tx:
        if case := await claims.claim_next(tx, work.wanted, tuple(work.skip), accounts=True):
            await claims.release_others(tx, case)
    if case and case.creator_id:
        return staff.go(address(f"{HOME}/creator", id=case.creator_id), saying, undo)
    if case:
        return staff.go(work.at(f"/cases/{case.id}"), saying, undo)
    return staff.go(work.at(skip=None), f"{saying} No more cases here are free for you to decide.".strip(), undo)
