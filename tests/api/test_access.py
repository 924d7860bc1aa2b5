"""Every route, with no key and with each role. A route that this table does not name fails the test."""

import re

from fastapi.routing import iter_route_contexts

from reelgate.accounts.api_keys import list_keys, revoke_key

ROLES = ("app", "moderator", "senior", "admin")
OPEN = {None, *ROLES}
ANY_KEY = set(ROLES)
APP = {"app", "admin"}
MODERATOR = {"moderator", "senior", "admin"}
SENIOR = {"senior", "admin"}
ADMIN = {"admin"}
SIGNATURE_ONLY = set()

ALLOWED = {
    "GET /healthz": OPEN,
    "GET /readyz": OPEN,
    "GET /docs": OPEN,
    "GET /docs/oauth2-redirect": OPEN,
    "GET /openapi.json": OPEN,
    "GET /metrics": ANY_KEY,
    "GET /media/{item_id}/{asset}/{kind}": SIGNATURE_ONLY,
    "POST /v1/items": APP,
    "POST /v1/moderations": APP,
    "POST /v1/upload-links": APP,
    # The link's own signature is the credential. A wrong one is 404.
    **{f"{method} /uploads/{{link_id}}/{{signature}}": OPEN for method in ("PUT", "POST", "OPTIONS")},
    "GET /v1/items": ANY_KEY,
    "GET /v1/items/{item_id}": ANY_KEY,
    "PATCH /v1/items/{item_id}": APP,
    "DELETE /v1/items/{item_id}": APP,
    "POST /v1/items/{item_id}/consent": APP,
    "POST /v1/items/{item_id}/reports": APP,
    "POST /v1/items/{item_id}/appeal": APP,
    "GET /v1/items/{item_id}/history": MODERATOR,
    "POST /v1/items/{item_id}/rescan": MODERATOR,
    "POST /v1/items/{item_id}/reversal": MODERATOR,
    "POST /v1/items/{item_id}/case": MODERATOR,
    "PUT /v1/items/{item_id}/limits": MODERATOR,
    "POST /v1/items/{item_id}/strike/withdrawal": SENIOR,
    "PUT /v1/items/{item_id}/legal-hold": SENIOR,
    "POST /v1/items/{item_id}/age-gates": MODERATOR,
    "POST /v1/items/{item_id}/blocks": SENIOR,
    "POST /v1/items/{item_id}/orders": SENIOR,
    "POST /v1/items/{item_id}/actions/{action_id}/lifting": SENIOR,
    "POST /v1/policy/categories/{code}/matches": ADMIN,
    "GET /v1/policy/counts": ADMIN,
    "GET /v1/items/{item_id}/evidence": SENIOR,
    # An admin passes the route's check. The command then refuses, as tests/moderation/legal shows.
    "POST /v1/items/{item_id}/authority-reports": SENIOR,
    "POST /v1/items/{item_id}/reports/{report_id}/contest": APP,
    "GET /v1/removal-requests": {"senior"},
    "PUT /v1/removal-requests/{request_id}/item": {"senior"},
    "GET /v1/statements": APP,
    "POST /v1/visibility": APP,
    "GET /v1/prefilter": ANY_KEY,
    "GET /v1/creators/{creator_id:path}": ANY_KEY,
    "DELETE /v1/creators/{creator_id:path}": APP,
    "POST /v1/creators/{creator_id:path}/actions": SENIOR,
    "POST /v1/creators/{creator_id:path}/notes": MODERATOR,
    "POST /v1/creators/{creator_id:path}/reports": APP,
    "POST /v1/creators/{creator_id:path}/appeal": APP,
    "GET /v1/earlier-takedowns": SENIOR,
    "GET /v1/account-cases": MODERATOR,
    "POST /v1/account-cases/{case_id}/claim": MODERATOR,
    "DELETE /v1/account-cases/{case_id}/claim": MODERATOR,
    "POST /v1/account-cases/{case_id}/decision": MODERATOR,
    "GET /v1/cases": MODERATOR,
    "POST /v1/cases/next": MODERATOR,
    "GET /v1/cases/groups": MODERATOR,
    "POST /v1/cases/decisions": MODERATOR,
    "POST /v1/cases/decisions/preview": MODERATOR,
    "POST /v1/cases/decisions/{batch_id}/reversal": MODERATOR,
    "GET /v1/cases/{case_id}": MODERATOR,
    "POST /v1/cases/{case_id}/claim": MODERATOR,
    "DELETE /v1/cases/{case_id}/claim": MODERATOR,
    "POST /v1/cases/{case_id}/decision": MODERATOR,
    "POST /v1/cases/{case_id}/preview": MODERATOR,
    "PUT /v1/cases/{case_id}/test": SENIOR,
    "DELETE /v1/cases/{case_id}/test": SENIOR,
    "POST /v1/second-reviews/next": MODERATOR,
    "GET /v1/second-reviews/{review_id}/media/{asset}": MODERATOR,
    "POST /v1/second-reviews/{review_id}/answer": MODERATOR,
    "GET /v1/disagreements": SENIOR,
    "POST /v1/disagreements/{review_id}/settlement": SENIOR,
    "GET /v1/creators/{creator_id:path}/export": APP,
    "GET /v1/quality/moderators": SENIOR,
    "GET /v1/quality": MODERATOR,
    "GET /v1/quality/calibration": MODERATOR,
    "GET /v1/quality/export": SENIOR,
    "GET /v1/policy": MODERATOR,
    "GET /v1/policy/settings": MODERATOR,
    "POST /v1/policy/draft": ADMIN,
    "GET /v1/policy/versions": MODERATOR,
    "POST /v1/policy": ADMIN,
    "POST /v1/policy/validate": ADMIN,
    "POST /v1/policy/replay": ADMIN,
    "POST /v1/policy/rollback": ADMIN,
    "GET /v1/sweeps": ADMIN,
    "POST /v1/sweeps": ADMIN,
    "GET /v1/banks/{bank}/entries": ADMIN,
    "POST /v1/banks/{bank}/entries": ADMIN,
    "DELETE /v1/banks/{bank}/entries/{entry_id}": ADMIN,
    "GET /v1/banks/{bank}/hashes": ADMIN,
    "POST /v1/banks/{bank}/hashes": ADMIN,
    "GET /v1/webhooks": ADMIN,
    "POST /v1/webhooks": ADMIN,
    "DELETE /v1/webhooks/{endpoint_id}": ADMIN,
    "GET /v1/webhooks/deliveries": ADMIN,
    "POST /v1/webhooks/deliveries/resend": ADMIN,
    "POST /v1/webhooks/deliveries/{delivery_id}/resend": ADMIN,
}
PAGES = re.compile(r"/(dashboard|notices|content-policy|removal-requests)\b")
"""The dashboard's tests walk these in the same way."""


def routes_of(app):
    for route in iter_route_contexts(app.routes):
        if not PAGES.match(route.path):
            yield from (f"{method} {route.path}" for method in route.methods or () if method != "HEAD")


async def test_each_route_lets_in_its_roles_and_no_others(platform):
    assert set(routes_of(platform.app)) == set(ALLOWED)
    for route, allowed in ALLOWED.items():
        method, pattern = route.split()
        path = re.sub(r"\{.*?\}", "x", pattern.replace("{bank}", "ban").replace("{kind}", "public"))
        statuses = {role: (await platform.call(role, method, path)).status_code for role in ROLES}
        statuses[None] = (await platform.http.request(method, path)).status_code
        assert {role for role, status in statuses.items() if status not in (401, 403)} == allowed, route
        assert 500 not in statuses.values(), route


async def test_keys_are_stored_hashed_and_a_wrong_or_revoked_one_is_401(platform):
    stored = str(await platform.sql("SELECT k::text FROM api_keys k"))
    assert not [key for key in platform.keys.values() if key[:20] in stored]
    async with platform.services.transaction() as tx:
        await revoke_key(tx, next(key.id for key in await list_keys(tx.session) if key.name == "app"))
    for key in (platform.keys["app"], platform.keys["admin"][:-1], "x"):
        answer = await platform.http.get("/v1/prefilter", headers={"Authorization": f"Bearer {key}"})
        assert (answer.status_code, answer.headers["WWW-Authenticate"]) == (401, "Bearer")


async def test_reference_page_loads_nothing_from_other_hosts(platform):
    addresses = re.findall(r'(?:src|href)="([^"]*)"', (await platform.http.get("/docs")).text)
    assert addresses
    for address in addresses:
        assert re.match("/[^/]", address)
        assert (await platform.http.get(address)).status_code == 200
