"""The public form for intimate images, and the seniors' pages for removal requests and reports to the authorities."""

from fastapi import Request, Response
from pydantic import BaseModel
from sqlmodel import select

from api.auth import Cursor, Id, runtime_of
from api.dashboard.auth import Senior
from api.dashboard.forms import check_csrf, csrf_token, read_form
from api.dashboard.middleware import HOME, go, page_router
from api.dashboard.routes.notices import translator_for
from api.dashboard.templating import address, render
from reelgate.accounts.throttle import count_attempt
from reelgate.accounts.users import REQUESTER
from reelgate.domain.errors import Conflict, NotFound
from reelgate.domain.places import Locale
from reelgate.domain.submission import Identifier
from reelgate.moderation.legal import removal_requests
from reelgate.moderation.legal.locations import read_location
from reelgate.moderation.review.item_actions import NewAuthorityReport, record_authority_report
from reelgate.moderation.review.reports import NewContest, contest_outcome
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import RemovalRequest
from reelgate.store.tables.review import Report

router = page_router("")

REQUESTS_FOR_AN_ADDRESS = 10
_FORM = "/removal-requests"
_STATUS = _FORM + "/{request_id}/{signature}"
_PAGE = 50


class FoundItem(BaseModel):
    item_id: Identifier
    add: bool = False


def _enabled(request: Request) -> Services:
    services = runtime_of(request).services
    if not services.settings.removal_form:
        raise NotFound("This form is not in use here.")
    return services


@router.get(_FORM)
async def removal_form(request: Request, item: str = "", locale: Locale | None = None) -> Response:
    """It is in the language asked for, or else in that of the item which it names by its id."""
    services, ids = _enabled(request), [key for link in read_location(item[:2000])[0] for key in link.item_ids]
    if ids and not locale:
        async with services.reader() as session:
            named = await session.get(Item, ids[0])
        locale = named.submission.locale if named else None
    say = await translator_for(services, locale)
    return render("removal_form.html", csrf=csrf_token(request, _FORM), location=item[:2000], say=say)


@router.post(_FORM)
async def send_removal_request(request: Request, locale: Locale | None = None) -> Response:
    """The limit is for each address and not for the form, or one sender could close it to everyone."""
    services = _enabled(request)
    await check_csrf(request, _FORM)
    new = await read_form(request, removal_requests.NewRemovalRequest)
    sender = services.links.sign("removal request from", request.client.host if request.client else "")
    await count_attempt(services, {sender: REQUESTS_FOR_AN_ADDRESS}, "Too many requests have come from your address.")
    async with services.transaction(REQUESTER) as tx:
        made = await removal_requests.receive(tx, new)
    return go(request, _status_path(services, made.id, locale))


def _status_path(services: Services, request_id: str, locale: str | None) -> str:
    return address(f"{_FORM}/{request_id}/{services.links.sign('removal request', request_id)}", locale=locale)


async def _opened(services: Services, request_id: str, signature: str) -> tuple[RemovalRequest, Report | None]:
    async with services.session() as session:
        valid = services.links.verify(signature, "removal request", request_id)
        if not (valid and (made := await session.get(RemovalRequest, request_id))):
            raise NotFound("This link is not valid. Check that all of it was copied.")
        return made, (await session.exec(select(Report).where(Report.id == made.report_id))).first()


@router.get(_STATUS)
async def removal_status(request: Request, request_id: Id, signature: Id, locale: Locale | None = None) -> Response:
    """It shows nothing that the person wrote, nor anything of the item."""
    services = runtime_of(request).services
    made, report = await _opened(services, request_id, signature)
    async with services.session() as session:
        query = select(RemovalRequest).filter_by(received_at=made.received_at, first_id=made.first_id or "")
        together = sorted(await session.exec(query), key=lambda request: request.id) or [made]
        views = await removal_requests.views_of(session, together, services.clock())
    told = {"id", "due_at", "outcome", "contested", "put_back"}
    parts = [
        view.model_dump(include=told) | {"found": bool(view.item_id), "path": _status_path(services, view.id, locale)}
        for view in views
    ]
    return render(
        "removal_status.html",
        **made.model_dump(include={"id", "received_at"}),
        parts=parts,
        can_contest=bool(report and report.outcome and report.outcome.can_be_contested and not report.contested_at),
        csrf=csrf_token(request, signature),
        say=await translator_for(services, locale),
    )


@router.post(_STATUS)
async def contest_removal_outcome(
    request: Request, request_id: Id, signature: Id, locale: Locale | None = None
) -> Response:
    services = runtime_of(request).services
    _, report = await _opened(services, request_id, signature)
    await check_csrf(request, signature)
    if report is None:
        raise Conflict("This request has no decision to contest.")
    new = await read_form(request, NewContest)
    async with services.transaction(REQUESTER) as tx:
        await contest_outcome(tx, report.item_id, report.id, new)
    return go(request, _status_path(services, request_id, locale))


@router.get(HOME + _FORM)
async def open_removal_requests(staff: Senior, item: Identifier | None = None, cursor: Cursor = None) -> Response:
    """Those that wait, or all of one item's."""
    answered, now = None if item else False, staff.services.clock()
    async with staff.services.session() as session:
        page = await removal_requests.list_requests(session, staff.actor, now, answered, cursor, _PAGE, item)
    return await staff.page("removal_requests.html", page=page, cursor=cursor, item_id=item)


@router.post(HOME + _FORM + "/{request_id}/item")
async def locate_removal_request(staff: Senior, request_id: Id) -> Response:
    found = await staff.form(FoundItem)
    async with staff.transaction() as tx:
        await removal_requests.locate(tx, request_id, found.item_id, add=found.add)
    return staff.go(HOME + _FORM, "That post has a request of its own." if found.add else "The request has its item.")


@router.post(HOME + _FORM + "/{request_id}/close")
async def close_removal_request(staff: Senior, request_id: Id) -> Response:
    async with staff.transaction() as tx:
        await removal_requests.locate(tx, request_id, None)
    return staff.go(HOME + _FORM, "The request is closed.")


@router.post(HOME + "/items/{item_id}/authority-report")
async def record_report_to_authority(staff: Senior, item_id: Id) -> Response:
    new = await staff.form(NewAuthorityReport)
    async with staff.transaction() as tx:
        made = await record_authority_report(tx, item_id, new)
    return staff.go(f"{HOME}/items/{item_id}", f"The evidence is kept until {made.preserve_until:%Y-%m-%d}.")
