"""Talking to an OpenID Connect provider: the authorization code flow, with PKCE."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import httpx2
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.base_client import BaseApp
from authlib.integrations.base_client.async_app import AsyncOAuth2Mixin
from authlib.integrations.base_client.async_openid import AsyncOpenIDMixin
from authlib.integrations.httpx_client import AsyncOAuth2Client
from joserfc.errors import JoseError

from reelgate.domain.errors import Forbidden, NotFound, Unavailable
from reelgate.system.settings import Settings

_TIMEOUT_SECONDS = 10


@dataclass(frozen=True)
class Identity:
    issuer: str
    subject: str
    display_name: str
    groups: frozenset[str]


@dataclass(frozen=True)
class Attempt:
    """The secrets of one sign-in, which only the browser that began it can produce again."""

    state: str
    nonce: str
    code_verifier: str


class _Client(AsyncOAuth2Mixin, AsyncOpenIDMixin, BaseApp):  # type: ignore[misc]
    client_cls = AsyncOAuth2Client


class Provider:
    def __init__(self, settings: Settings, redirect_uri: str) -> None:
        if not settings.oidc_issuer:
            raise NotFound("Single sign-on is not set up.")
        self._settings, self._redirect_uri = settings, redirect_uri
        self._issuer = settings.oidc_issuer.rstrip("/")
        scope = " ".join(dict.fromkeys(("openid", *settings.oidc_scopes)))
        self._client = _Client(
            None,
            client_id=settings.oidc_client_id,
            client_secret=settings.oidc_client_secret and settings.oidc_client_secret.get_secret_value(),
            server_metadata_url=f"{self._issuer}/.well-known/openid-configuration",
            client_kwargs={"scope": scope, "code_challenge_method": "S256", "timeout": _TIMEOUT_SECONDS},
        )

    async def authorization_url(self, attempt: Attempt) -> str:
        with _explained():
            await self._discovered_issuer()
            return str((await self._client.create_authorization_url(self._redirect_uri, **vars(attempt)))["url"])

    async def identity(self, attempt: Attempt, code: str) -> Identity:
        with _explained():
            issuer = await self._discovered_issuer()
            token = await self._client.fetch_access_token(
                self._redirect_uri, code=code, code_verifier=attempt.code_verifier
            )
            expected = {"iss": {"values": [issuer]}, "aud": {"values": [self._settings.oidc_client_id]}}
            claims = await self._client.parse_id_token(token, attempt.nonce, expected)
            if not claims or not claims["sub"]:
                raise Forbidden("The provider sent no ID token, or one with no subject.")
            # Many providers keep the groups and the name out of the ID token.
            if self._groups(claims) is None and "userinfo_endpoint" in self._client.server_metadata:
                more = await self._client.userinfo(token=token)
                if more.get("sub") != claims["sub"]:
                    raise Forbidden("The provider's user information is about another subject than its ID token.")
                claims = more | claims
        name = next((str(claims[key]) for key in ("name", "preferred_username", "email") if claims.get(key)), "")
        return Identity(issuer, str(claims["sub"]), name, self._groups(claims) or frozenset())

    async def _discovered_issuer(self) -> str:
        issuer = str((await self._client.load_server_metadata()).get("issuer"))
        if issuer.rstrip("/") != self._issuer:
            raise Unavailable(f"The provider calls itself {issuer[:200]}, which is not REELGATE_OIDC_ISSUER.")
        return issuer

    def _groups(self, claims: dict[str, Any]) -> frozenset[str] | None:
        """The claim's name may be a path, such as `realm_access.roles`, or itself hold dots, as a URL does."""
        name = self._settings.oidc_groups_claim
        value: Any = claims
        for step in [name] if name in claims else name.split("."):
            value = value.get(step) if isinstance(value, dict) else None
        return None if value is None else frozenset(map(str, value if isinstance(value, list) else [value]))


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except (AuthlibBaseError, JoseError) as error:
        raise Forbidden(f"The provider's answer was refused: {str(error)[:200]}") from None
    except (httpx2.HTTPError, ValueError, RuntimeError) as error:
        cause = str(error).partition("\n")[0][:200] or type(error).__name__
        raise Unavailable(f"The sign-on provider gave no usable answer: {cause}") from None
