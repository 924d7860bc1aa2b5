"""Signing in through an OpenID Connect provider."""

import secrets
from urllib.parse import quote, unquote

import structlog
from fastapi import Request, Response

from api.auth import runtime_of
from api.dashboard.auth import SESSION_COOKIE
from api.dashboard.forms import set_cookie
from api.dashboard.middleware import HOME, SIGN_IN, go, own_page, page_router
from reelgate.accounts import sessions
from reelgate.accounts.oidc import Attempt, Provider
from reelgate.accounts.single_sign_on import admit
from reelgate.domain.errors import Forbidden
from reelgate.runtime.services import Services

log = structlog.get_logger()
router = page_router(f"{SIGN_IN}/sso")

_COOKIE = "reelgate_sign_on"
_SECONDS = 600


def _address(services: Services, path: str) -> str:
    return services.links.absolute(services.settings.dashboard_url + path)


def _provider(services: Services) -> Provider:
    return Provider(services.settings, _address(services, f"{router.prefix}/callback"))


def _attempt(services: Services, secret: str) -> Attempt:
    return Attempt(services.links.sign("sso state", secret), services.links.sign("sso nonce", secret), secret)


@router.get("")
async def begin(request: Request, next: str = HOME) -> Response:
    services, secret = runtime_of(request).services, secrets.token_urlsafe(48)
    response = go(request, await _provider(services).authorization_url(_attempt(services, secret)))
    set_cookie(request, response, _COOKIE, f"{secret}.{quote(own_page(next[:1000]), safe='')}", _SECONDS)
    return response


@router.get("/callback")
async def finish(
    request: Request, state: str = "", code: str = "", error: str = "", error_description: str = ""
) -> Response:
    services = runtime_of(request).services
    provider = _provider(services)
    secret, _, wanted = request.cookies.get(_COOKIE, "").partition(".")
    if not (secret and services.links.verify(state, "sso state", secret)):
        again = _address(services, SIGN_IN)
        raise Forbidden(f"This sign-in has expired, or was begun in another browser or tab. Start again at {again}.")
    if error or not code:
        log.warning("the provider refused a sign-in", error=error[:100], description=error_description[:500])
        raise Forbidden(f"The provider did not sign you in ({error[:100] or 'it sent no code'}).")
    person = await admit(services, await provider.identity(_attempt(services, secret), code))
    response = go(request, own_page(unquote(wanted)))
    set_cookie(request, response, SESSION_COOKIE, await sessions.sign_in(services, person))
    set_cookie(request, response, _COOKIE, "", 0)
    return response
