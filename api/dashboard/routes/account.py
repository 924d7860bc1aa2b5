"""Signing in and out, and a person's own password and preferences."""

import secrets
from typing import Literal

from fastapi import Request, Response
from pydantic import BaseModel

from api.auth import runtime_of
from api.dashboard.auth import SESSION_COOKIE, Staff
from api.dashboard.forms import check_csrf, csrf_token, read_form, set_cookie
from api.dashboard.middleware import HOME, SIGN_IN, go, own_page, page_router
from api.dashboard.templating import render
from reelgate.accounts import passwords, sessions, users
from reelgate.domain.errors import Invalid
from reelgate.store.tables.people import Preferences

router = page_router()

_VISITOR_COOKIE = "reelgate_visitor"


class SignInForm(BaseModel):
    name: str = ""
    password: str = ""
    next: str = HOME


class PasswordForm(BaseModel):
    current: str = ""
    new: str = ""
    again: str = ""


class PreferencesForm(BaseModel):
    blur: bool | None = None
    grey: bool | None = None
    mute: bool | None = None
    shortcuts: bool | None = None
    theme: Literal["system", "light", "dark"] | None = None


def _address(request: Request) -> str:
    return request.client.host if request.client else ""


@router.get("/sign-in")
async def sign_in_page(request: Request, next: str = HOME) -> Response:
    visitor = request.cookies.get(_VISITOR_COOKIE) or secrets.token_urlsafe(24)
    sso = bool(runtime_of(request).services.settings.oidc_issuer)
    response = render("sign_in.html", csrf=csrf_token(request, visitor), next=next, sso=sso)
    if visitor != request.cookies.get(_VISITOR_COOKIE):
        set_cookie(request, response, _VISITOR_COOKIE, visitor)
    return response


@router.post("/sign-in")
async def sign_in(request: Request) -> Response:
    await check_csrf(request, request.cookies.get(_VISITOR_COOKIE, ""))
    services, form = runtime_of(request).services, await read_form(request, SignInForm)
    person = await sessions.check_password(services, form.name, form.password, _address(request))
    response = go(request, own_page(form.next))
    set_cookie(request, response, SESSION_COOKIE, await sessions.sign_in(services, person))
    return response


@router.post("/sign-out")
async def sign_out(staff: Staff) -> Response:
    await sessions.sign_out(staff.services, staff.token)
    response = staff.go(SIGN_IN)
    set_cookie(staff.request, response, SESSION_COOKIE, "", 0)
    return response


@router.get("/account")
async def account_page(staff: Staff) -> Response:
    return await staff.page("account.html", shortest=passwords.SHORTEST)


@router.post("/account/preferences")
async def keep_preferences(staff: Staff) -> Response:
    """Those that the form leaves out stay as they are."""
    changed = (await staff.form(PreferencesForm)).model_dump(exclude_none=True)
    async with staff.transaction() as tx:
        await users.keep_preferences(tx, Preferences(**staff.person.preferences.model_dump() | changed))
    return staff.go(f"{HOME}/account", "Your preferences are kept." if "theme" in changed else "")


@router.post("/account/password")
async def change_password(staff: Staff) -> Response:
    form = await staff.form(PasswordForm)
    if form.new != form.again:
        raise Invalid("The two copies of the new password differ.")
    try:
        await sessions.check_password(staff.services, staff.actor.name, form.current, _address(staff.request))
    except Invalid:
        raise Invalid("The current password is wrong.") from None
    async with staff.transaction() as tx:
        person = await users.set_password(tx, staff.actor.name, form.new)
    response = staff.go(f"{HOME}/account", "Your password is changed, and your other sessions have ended.")
    set_cookie(staff.request, response, SESSION_COOKIE, await sessions.sign_in(staff.services, person))
    return response
