"""The pages for creators. Their templates are given no score, no finding and no moderator's name."""

from fastapi import Request, Response

from api.auth import Id, runtime_of
from api.dashboard.forms import check_csrf, csrf_token, read_form
from api.dashboard.middleware import go, page_router
from api.dashboard.templating import render
from reelgate.accounts.users import CREATOR
from reelgate.domain.errors import Conflict, NotFound
from reelgate.moderation.account_review import cases, views
from reelgate.moderation.creators.account import account_policy
from reelgate.moderation.review import appeals
from reelgate.moderation.review.item_views import item_view
from reelgate.policy.translation import Translator, translator
from reelgate.runtime.services import Services

router = page_router("")

_NOTICE = "/notices/{item_id}/{signature}"
_ACCOUNT_NOTICE = "/notices/account/{reference}/{signature}"
_NOT_VALID = "This link is not valid. Check that all of it was copied."


async def translator_for(services: Services, locale: str | None) -> Translator:
    async with services.reader() as session:
        return translator((await services.policy(session))[1].notices, locale)


def _opened(request: Request, item_id: str, signature: str) -> Services:
    services = runtime_of(request).services
    if not services.links.opens_notice(item_id, signature):
        raise NotFound(_NOT_VALID)
    return services


@router.get(_NOTICE)
async def notice_page(request: Request, item_id: Id, signature: Id) -> Response:
    """The form's token rests on the link and not on a cookie, which an app's web view may not keep."""
    item = await item_view(_opened(request, item_id, signature), item_id, CREATOR)
    told = item.model_dump(include={"id", "created_at", "notice", "appeal"})
    told["say"] = await translator_for(runtime_of(request).services, item.locale)
    return render("notice.html", **told, csrf=csrf_token(request, signature), here=request.url.path)


@router.post(_NOTICE)
async def file_appeal(request: Request, item_id: Id, signature: Id) -> Response:
    services = _opened(request, item_id, signature)
    await check_csrf(request, signature)
    new = await read_form(request, appeals.NewAppeal)
    async with services.transaction(CREATOR) as tx:
        # The same answer with silent limits as without, or trying to appeal would give them away.
        if (await tx.item(item_id)).notice is None:
            raise Conflict("No notice stands on this upload, so there is nothing to appeal.")
        await appeals.file_appeal(tx, item_id, appeals.NewAppeal(message=new.message))
    return go(request, f"/notices/{item_id}/{signature}")


async def _creator_of(request: Request, reference: str, signature: str) -> str:
    services = runtime_of(request).services
    if not services.links.opens_account_notice(reference, signature):
        raise NotFound(_NOT_VALID)
    return await views.creator_with_reference(services, reference)


@router.get(_ACCOUNT_NOTICE)
async def account_notice_page(request: Request, reference: Id, signature: Id) -> Response:
    creator_id = await _creator_of(request, reference, signature)
    account = await views.account_view(runtime_of(request).services, CREATOR, creator_id)
    told = account.model_dump(include={"standing", "notice", "appeal"})
    told["say"] = await translator_for(runtime_of(request).services, account.locale)
    return render("notice.html", **told, id=reference, csrf=csrf_token(request, signature), here=request.url.path)


@router.post(_ACCOUNT_NOTICE)
async def appeal_suspension(request: Request, reference: Id, signature: Id) -> Response:
    creator_id = await _creator_of(request, reference, signature)
    await check_csrf(request, signature)
    new = await read_form(request, cases.NewAccountAppeal)
    async with runtime_of(request).services.transaction(CREATOR) as tx:
        await cases.appeal_suspension(tx, creator_id, new)
    return go(request, request.url.path)


@router.get("/content-policy")
async def content_policy(request: Request) -> Response:
    """Written from the policy in force, so that it cannot fall behind. It gives away no threshold and no term."""
    services = runtime_of(request).services
    async with services.session() as session:
        _, policy = await services.policy(session)
    policy = account_policy(policy)
    return render(
        "content_policy.html",
        policy_in_force=policy,
        categories=policy.categories,
        highest=policy.levels.highest,
        restricted=policy.sponsored.restricted,
        strikes=policy.strikes,
        deadlines=policy.queues.deadlines,
    )
