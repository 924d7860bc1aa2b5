"""Talking to an OpenID Connect provider: the authorization code flow, with PKCE."""

from base64 import b64encode
from collections.abc import AsyncIterator, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

import httpx2
import structlog
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.base_client import BaseApp
from authlib.integrations.base_client.async_app import AsyncOAuth2Mixin
from authlib.integrations.base_client.async_openid import AsyncOpenIDMixin
from authlib.integrations.httpx_client import AsyncOAuth2Client
from authlib.oidc.core import CodeIDToken
from joserfc import jws, jwt
from joserfc.errors import JoseError
from joserfc.jwk import KeySet, OctKey

from reelgate.domain.errors import Forbidden, NotFound, Unavailable
from reelgate.system.settings import Settings

log = structlog.get_logger()

Claims = dict[str, Any]
_TIMEOUT_SECONDS = 10
_CLOCK_SKEW_SECONDS = 120
_GOOGLE = "https://accounts.google.com"


@dataclass(frozen=True)
class Identity:
    issuer: str
    subject: str
    display_name: str
    groups: frozenset[str]
    missing: str = ""
    """Why their groups are unknown, which is not the same as being in none."""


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
            self._client.client_kwargs["token_endpoint_auth_method"] = self._client_authentication()
            token = await self._client.fetch_access_token(
                self._redirect_uri, code=code, code_verifier=attempt.code_verifier
            )
            person = await self._id_claims(token, issuer, attempt.nonce)
            groups, seen = None, person
            async for claims in self._sources(token, person):
                seen = claims | seen
                if (groups := self._groups(claims)) is not None or self._left_out(claims):
                    break
        name = next((str(seen[key]) for key in ("name", "preferred_username", "email") if seen.get(key)), "")
        if groups is not None:
            return Identity(issuer, str(person["sub"]), name, groups)
        log.warning("the provider sent no usable groups", wanted=self._settings.oidc_groups_claim, claims=sorted(seen))
        return Identity(issuer, str(person["sub"]), name, frozenset(), self._why_missing(seen))

    def _client_authentication(self) -> Any:
        if not self._settings.oidc_client_secret:
            return "none"
        offered = self._client.server_metadata.get("token_endpoint_auth_methods_supported") or ()
        only_post = "client_secret_post" in offered and "client_secret_basic" not in offered
        method = self._settings.oidc_client_auth or ("client_secret_post" if only_post else "client_secret_basic")
        return _encoded_basic if method == "client_secret_basic" else method

    async def _id_claims(self, token: dict[str, Any], issuer: str, nonce: str) -> Claims:
        if not token.get("id_token"):
            raise Forbidden("The provider sent no ID token.")
        verified, client_id = await self._verified(token["id_token"]), self._settings.oidc_client_id
        # Google documents both spellings.
        issuers = [issuer, issuer.removeprefix("https://")] if issuer == _GOOGLE else [issuer]
        expected = {"iss": {"values": issuers}, "aud": {"values": [client_id]}}
        context = {"nonce": nonce, "client_id": client_id, "access_token": token.get("access_token")}
        CodeIDToken(verified.claims, verified.header, expected, context).validate(leeway=_CLOCK_SKEW_SECONDS)
        if not verified.claims["sub"]:
            raise Forbidden("The provider sent an ID token with no subject.")
        return verified.claims

    async def _verified(self, signed: str) -> jwt.Token:
        """The key for HS256 and its kin is the client's secret, and never one that the provider publishes."""
        secret, key = self._settings.oidc_client_secret, None
        offered = self._client.server_metadata.get("id_token_signing_alg_values_supported") or ["RS256"]
        algorithms = [name for name in offered if name != "none" and (secret or not name.startswith("HS"))]
        if secret and str(jws.extract_compact(signed.encode()).headers().get("alg")).startswith("HS"):
            key = OctKey.import_key(secret.get_secret_value())
        registry = jws.JWSRegistry(algorithms=algorithms, strict_check_header=False)
        return jwt.decode(signed, key or KeySet.import_key_set(await self._client.fetch_jwk_set()), registry=registry)

    async def _sources(self, token: dict[str, Any], person: Claims) -> AsyncIterator[Claims]:
        """Many providers keep the groups out of the ID token, and Keycloak has its roles only in the access token."""
        yield person
        if "userinfo_endpoint" in self._client.server_metadata:
            more = await self._client.userinfo(token=token)
            if more.get("sub") != person["sub"]:
                raise Forbidden("The provider's user information is about another subject than its ID token.")
            yield dict(more)
        access: Claims = {}
        # Most providers' access tokens are opaque, or are signed for another reader.
        with suppress(JoseError, ValueError):
            access = (await self._verified(token.get("access_token", ""))).claims
        if (access.get("iss"), access.get("sub")) == (person["iss"], person["sub"]):
            yield access

    async def _discovered_issuer(self) -> str:
        issuer = str((await self._client.load_server_metadata()).get("issuer"))
        if issuer.rstrip("/") != self._issuer:
            raise Unavailable(f"The provider calls itself {issuer[:200]}, which is not REELGATE_OIDC_ISSUER.")
        return issuer

    def _groups(self, claims: Claims) -> frozenset[str] | None:
        """The claim's name may be a path, such as `realm_access.roles`, or itself hold dots, as a URL does."""
        name = self._settings.oidc_groups_claim
        value: Any = claims
        for step in [name] if name in claims else name.split("."):
            value = value.get(step) if isinstance(value, dict) else None
        if value is None or (name == "email" and claims.get("email_verified") not in (True, "true")):
            return None
        if isinstance(value, dict):
            value = [group for group, member in value.items() if member not in (False, None)]
        return frozenset(map(str, value if isinstance(value, list) else [value]))

    def _left_out(self, claims: Claims) -> bool:
        """Entra ID sends a pointer instead of more than 200 groups."""
        return self._settings.oidc_groups_claim in (claims.get("_claim_names") or ())

    def _why_missing(self, claims: Claims) -> str:
        name = self._settings.oidc_groups_claim
        if self._left_out(claims):
            return f"The provider left out the `{name}` claim: you are in too many groups. An admin can use app roles."
        if name == "email" and claims.get("email"):
            return "The provider has not verified your email address: its `email_verified` claim is missing or false."
        return (
            f"The provider sent no `{name}` claim. Either it has nothing to list for you, or an admin must have the "
            "provider send that claim, or name another in REELGATE_OIDC_GROUPS_CLAIM."
        )


def _encoded_basic(client: Any, _method: str, uri: str, headers: Any, body: Any) -> tuple[str, Any, Any]:
    """RFC 6749, 2.3.1 has the id and the secret percent-encoded first, which Authlib leaves out."""
    pair = f"{quote(client.client_id, safe='')}:{quote(client.client_secret, safe='')}"
    headers["Authorization"] = f"Basic {b64encode(pair.encode()).decode()}"
    return uri, headers, body


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except (AuthlibBaseError, JoseError) as error:
        log.warning("the provider's answer was refused", cause=str(error)[:500])
        raise Forbidden(f"The provider's answer was refused: {str(error)[:200]}") from None
    except (httpx2.HTTPError, ValueError, RuntimeError) as error:
        cause = str(error).partition("\n")[0][:200] or type(error).__name__
        raise Unavailable(f"The sign-on provider gave no usable answer: {cause}") from None
