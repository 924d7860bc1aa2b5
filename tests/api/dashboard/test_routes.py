"""Every route, signed out and in each role. A route that is not in the tables here fails the first test."""

import re

import pytest
from fastapi.routing import iter_route_contexts

from api.dashboard.middleware import PageRoute
from api.dashboard.templating import STAMP
from reelgate.domain.enums import Role
from reelgate.domain.review import Actor
from reelgate.moderation.review.bulk import BulkDecision, open_batch
from tests.api.dashboard.staff import notice_path
from tests.support.client import ok
from tests.support.injection import explicit

OPEN = {
    "GET /dashboard/sign-in",
    "POST /dashboard/sign-in",
    "GET /dashboard/static/{stamp}/{name}",
    "GET /notices/{item_id}/{signature}",
    "POST /notices/{item_id}/{signature}",
    *(f"{method} /notices/account/{{reference}}/{{signature}}" for method in ("GET", "POST")),
    "GET /content-policy",
}
FOR_MODERATORS = {
    "GET /dashboard",
    "GET /dashboard/counts",
    "POST /dashboard/next",
    "GET /dashboard/cases/{case_id}",
    *(f"POST /dashboard/cases/{{case_id}}/{act}" for act in ("claim", "release", "skip", "decision")),
    *(f"POST /dashboard/bulk/{act}" for act in ("preview", "decision", "{batch_id}/undo")),
    "GET /dashboard/bulk",
    "GET /dashboard/bulk/{batch_id}",
    "GET /dashboard/search",
    "GET /dashboard/creator",
    "POST /dashboard/creator/notes",
    "GET /dashboard/account-cases",
    *(f"POST /dashboard/account-cases/{{case_id}}/{act}" for act in ("claim", "release", "decision")),
    "GET /dashboard/items/{item_id}",
    "GET /dashboard/items/{item_id}/media/{asset}",
    *(f"POST /dashboard/items/{{item_id}}/{act}" for act in ("review", "rescan", "limits", "reversal", "undo")),
    "POST /dashboard/items/{item_id}/age-gates",
    *(f"GET /dashboard/second-reviews{rest}" for rest in ("", "/{review_id}", "/{review_id}/media/{asset}")),
    *(f"POST /dashboard/second-reviews/{act}" for act in ("next", "{review_id}/answer")),
    "GET /dashboard/overview",
    "GET /dashboard/scores",
    "GET /dashboard/try",
    "POST /dashboard/try",
    "GET /dashboard/account",
    "POST /dashboard/account/preferences",
    "POST /dashboard/account/password",
    "POST /dashboard/sign-out",
    "GET /dashboard/{unknown:path}",
}
FOR_SENIORS = {
    *(f"POST /dashboard/items/{{item_id}}/{act}" for act in ("pardon", "legal-hold", "evidence", "authority-report")),
    *(f"POST /dashboard/items/{{item_id}}/{act}" for act in ("blocks", "orders", "actions/{action_id}/lifting")),
    *(f"GET /dashboard/{page}" for page in ("team", "report")),
    "POST /dashboard/disagreements/{review_id}/settlement",
    "POST /dashboard/cases/{case_id}/test",
    "POST /dashboard/scores/export",
    "POST /dashboard/creator/actions",
    "GET /dashboard/removal-requests",
    *(f"POST /dashboard/removal-requests/{{request_id}}/{act}" for act in ("item", "close")),
}
NOT_FOR_ADMINS = {"GET /dashboard/removal-requests", "POST /dashboard/removal-requests/{request_id}/close"}
# Off by default. tests/moderation/legal covers them.
REMOVAL_FORM = {
    f"{method} /removal-requests{rest}" for method in ("GET", "POST") for rest in ("", "/{request_id}/{signature}")
}
FOR_ADMINS = {
    *(f"GET /dashboard/{page}" for page in ("policy", "webhooks", "people", "keys")),
    "GET /dashboard/policy/category",
    "POST /dashboard/policy/category",
    "POST /dashboard/policy/category/matches",
    "POST /dashboard/policy/replay",
    "POST /dashboard/policy/apply",
    "GET /dashboard/banks/{bank}",
    "GET /dashboard/banks/{bank}/hashes",
    "POST /dashboard/banks/{bank}/hashes",
    "POST /dashboard/banks/{bank}/file",
    "POST /dashboard/banks/{bank}/entries/{entry_id}/remove",
    "POST /dashboard/webhooks",
    "POST /dashboard/webhooks/resend",
    "POST /dashboard/webhooks/{endpoint_id}/remove",
    "POST /dashboard/people",
    "POST /dashboard/people/access",
    "POST /dashboard/people/password",
    "POST /dashboard/keys",
    "POST /dashboard/keys/{key_id}/revoke",
}
SINGLE_SIGN_ON = {"GET /dashboard/sign-in/sso", "GET /dashboard/sign-in/sso/callback"}
"""Open, and 404 until a provider is set. They have tests of their own."""
GUARDED = FOR_MODERATORS | FOR_SENIORS | FOR_ADMINS
ALLOWED = {"mo": FOR_MODERATORS, "sam": FOR_MODERATORS | FOR_SENIORS, "ada": GUARDED}


@pytest.fixture
async def addresses(platform):
    """The method and a real path for each route, with signing out last."""
    item = await platform.submit(explicit())
    values = {"item_id": item["id"], "case_id": item["case"]["id"], "signature": notice_path(item).split("/")[-1]}
    values |= {"asset": "media", "bank": "ban", "stamp": STAMP, "name": "page.js", "unknown:path": ""}
    async with platform.services.transaction(Actor(name="mo", role=Role.MODERATOR)) as tx:
        values["batch_id"] = await open_batch(tx, BulkDecision(action="approve", case_ids=["none"]))
    routes = sorted(OPEN | GUARDED, key=lambda route: (route.endswith("sign-out"), route))
    found = {route: re.sub("{(.*?)}", lambda part: values.get(part[1], "none"), route).split() for route in routes}
    warning = {"action": "warn", "reason": "Mind the rules"}
    account = ok(await platform.call("senior", "POST", f"/v1/creators/{item['creator_id']}/actions", warning))
    for route, address in found.items():
        if "/notices/account/" in route:
            address[1] = notice_path(account)
        elif "/dashboard/creator" in route:
            address[1] += f"?id={item['creator_id']}"
    return found


async def test_every_page_is_listed_here(platform):
    served = {
        f"{method} {route.path}"
        for route in iter_route_contexts(platform.app.routes)
        if isinstance(route.original_route, PageRoute) or route.path.startswith(("/dashboard", "/notices"))
        for method in route.methods
    }
    assert served == OPEN | SINGLE_SIGN_ON | GUARDED | REMOVAL_FORM


async def test_a_stranger_is_sent_to_sign_in_even_with_an_admins_api_key(platform, staff, addresses):
    stranger = staff.stranger()
    stranger.headers["Authorization"] = f"Bearer {platform.keys['admin']}"
    for route, (method, path) in addresses.items():
        response = await stranger.request(method, path)
        if route in GUARDED:
            assert response.status_code == 303, route
            assert response.headers["location"].startswith("/dashboard/sign-in"), route
        else:
            assert response.status_code == (200 if method == "GET" else 403), route
        policy = response.headers["content-security-policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy, route


async def test_each_role_gets_its_own_routes_and_no_others(staff, addresses):
    for name, allowed in ALLOWED.items():
        visitor = await staff.visitor(name)
        for route, (method, path) in addresses.items():
            if route not in GUARDED:
                continue
            response = await (visitor.get(path) if method == "GET" else visitor.submit(path))
            if route not in allowed:
                assert (response.status_code, "This needs the role" in response.text) == (403, True), (name, route)
            elif name == "ada" and route in NOT_FOR_ADMINS:
                assert (response.status_code, "Only a senior" in response.text) == (403, True), route
            else:
                # An empty form may be refused for what it lacks, but not for who sent it.
                expected = (200, 303) if method == "GET" and "{review_id}" not in route else (200, 303, 404, 409, 422)
                assert response.status_code in expected, (name, route)
                assert route.endswith("sign-out") or "sign-in" not in response.headers.get("location", "")


async def test_every_post_needs_this_visitors_own_csrf_token(platform, staff, addresses):
    admin, other = await staff.visitor("ada"), await staff.visitor("ada")
    rows = await platform.sql("SELECT count(*) FROM audit")
    for route, (method, path) in addresses.items():
        if method != "POST":
            continue
        own = admin.csrf
        if route in OPEN:
            reader = staff.stranger()
            await reader.read(path)
            admin.cookies.update(reader.cookies)
            own = reader.csrf
        for attempt in (
            {},
            {"data": {"csrf": other.csrf}},
            {"headers": {"X-CSRF-Token": other.csrf}},
            {"data": {"csrf": own}, "headers": {"Sec-Fetch-Site": "cross-site"}},
        ):
            response = await admin.post(path, **attempt)
            assert (response.status_code, "CSRF" in response.text) == (403, True), (route, attempt)
    assert await platform.sql("SELECT count(*) FROM audit") == rows


async def test_a_bad_address_gets_a_page_that_names_the_fault(staff):
    visitor = await staff.visitor("ada")
    for path, status, fault in (
        ("?queue=Z", 422, "queue"),
        ("?cursor=nonsense", 422, "cursor"),
        ("/overview?days=0", 422, "days"),
        ("/items/%00", 404, "no item"),
        ("/cases/none", 404, "no case"),
        ("/policy?version=99999999999999999999", 404, "no policy version"),
        ("/banks/piggy", 422, "bank"),
        ("/static/any/none.js", 404, "no such file"),
        ("/nowhere", 404, "no page"),
    ):
        response = await visitor.get(f"/dashboard{path}")
        assert (response.status_code, response.headers["content-type"][:9]) == (status, "text/html"), path
        assert fault in response.text, path
