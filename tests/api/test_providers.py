"""Sign-on against a stand-in that answers as each hosted provider's documentation describes."""

import base64
import json
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, unquote_plus

import pytest
from joserfc import jwt
from joserfc.jwk import ECKey, OctKey

from reelgate.accounts.oidc import Attempt, Provider
from reelgate.domain.errors import Forbidden
from reelgate.system.settings import Settings

pytestmark = pytest.mark.quick
SECRET = "only+for/tests%20with:odd=characters"
KEY, OTHER_KEY = (ECKey.generate_key(parameters={"kid": "one"}) for _ in range(2))
ROLES = {"realm_access": {"roles": ["leads"]}}


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self._send(self.server.pages[self.path])

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["content-length"])).decode()))
        basic = base64.b64decode(self.headers.get("authorization", "").removeprefix("Basic ")).decode()
        secrets = {"basic": unquote_plus(basic.partition(":")[2]), "post": form.get("client_secret")}
        self._send(self.server.tokens if secrets[self.server.method] == SECRET else {"error": "invalid_client"})

    def _send(self, page):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps(page).encode())

    def log_message(self, *_):
        pass


async def sign_on(claim="groups", token=None, access=None, info=None, method="basic", key=KEY, access_key=KEY):
    with HTTPServer(("127.0.0.1", 0), _Handler) as server:
        url, now = f"http://127.0.0.1:{server.server_port}", int(time.time())

        def signed(claims, key):
            header = {"alg": "HS256"} if isinstance(key, OctKey) else {"alg": "ES256", "kid": "one"}
            usual = {"iss": url, "sub": "u1", "aud": "reelgate", "azp": "reelgate", "iat": now, "exp": now + 600}
            return jwt.encode(header, usual | claims, key)

        server.method = method
        server.tokens = {
            "token_type": "Bearer",
            "id_token": signed({"nonce": "n"} | (token or {}), key),
            "access_token": signed({"aud": "account"} | access, access_key) if access else "opaque",
        }
        server.pages = {
            "/keys": {"keys": [KEY.as_dict(private=False)]},
            "/me": {"sub": "u1"} | (info or {}),
            "/.well-known/openid-configuration": {
                "issuer": url,
                "token_endpoint": f"{url}/token",
                "jwks_uri": f"{url}/keys",
                "userinfo_endpoint": f"{url}/me",
                "id_token_signing_alg_values_supported": ["ES256", "HS256"],
                "token_endpoint_auth_methods_supported": [f"client_secret_{method}"],
            },
        }
        oidc = {"issuer": url, "client_id": "reelgate", "client_secret": SECRET, "groups_claim": claim}
        oidc = {f"oidc_{name}": value for name, value in oidc.items()}
        settings = Settings(database_url="postgresql://", secret_key="k" * 32, oidc_senior_groups="leads", **oidc)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            return await Provider(settings, f"{url}/callback").identity(Attempt("s", "n", "v" * 43), "code")
        finally:
            server.shutdown()


@pytest.mark.parametrize(
    "provider",
    [
        {"token": {"groups": ["leads"]}},
        {"token": {"groups": ["leads"]}, "method": "post"},
        {"token": {"groups": ["leads"]}, "key": OctKey.import_key(SECRET)},
        {"token": {"groups": {"leads": {"1": "example.com"}, "it": False}}},
        {"claim": "realm_access.roles", "access": ROLES},
        {"claim": "email", "token": {"email": "leads", "email_verified": True}},
        {"claim": "email", "token": {"email": "leads"}, "info": {"email": "leads", "email_verified": "true"}},
    ],
)
async def test_the_groups_are_found(provider):
    assert (await sign_on(**provider)).groups == {"leads"}


@pytest.mark.parametrize(
    ("provider", "cause"),
    [
        ({"token": {"roles": ["leads"]}}, "no `groups` claim"),
        ({"token": {"_claim_names": {"groups": "src1"}}}, "too many groups"),
        ({"claim": "email", "token": {"email": "leads", "email_verified": False}}, "email_verified"),
        ({"claim": "email", "token": {"email": "leads"}, "info": {"email_verified": True}}, "email_verified"),
        ({"claim": "realm_access.roles", "access": ROLES, "access_key": OTHER_KEY}, "no `realm_access.roles`"),
        ({"claim": "realm_access.roles", "access": ROLES | {"sub": "u2"}}, "no `realm_access.roles`"),
    ],
)
async def test_a_claim_that_is_missing_or_unproven_is_named(provider, cause):
    identity = await sign_on(**provider)
    assert (identity.groups, cause in identity.missing) == (frozenset(), True)


@pytest.mark.parametrize(
    "provider",
    [
        {"key": OctKey.import_key("another secret, as long as the first")},
        {"key": OTHER_KEY},
        *({"token": {name: "other"}} for name in ("nonce", "iss", "aud")),
        {"token": {"exp": 1}},
    ],
)
async def test_an_id_token_that_does_not_verify_is_refused(provider):
    with pytest.raises(Forbidden, match="refused"):
        await sign_on(**provider)
