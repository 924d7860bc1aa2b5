import re
from pathlib import Path

from fastapi.routing import iter_route_contexts

OPEN_BUT_PRIVATE = (
    "/dashboard/sign-in",
    "/healthz",
    "/readyz",
    "/metrics",
    "/docs",
    "/openapi.json",
    "/static-offline",
)


async def test_the_private_dashboard_recipe_lists_just_the_paths_that_need_no_key_or_session(platform):
    manual = (Path(__file__).parents[2] / "docs/operations.md").read_text()
    recipe = manual.partition("### A private dashboard")[2].partition("\n#")[0]
    listed = tuple(re.findall(r"^\| `(/\S+)` \|", recipe, re.MULTILINE))
    public, guarded = set(), set()
    for route in iter_route_contexts(platform.app.routes):
        for method in getattr(route, "methods", None) or ["GET"]:
            if not route.path.startswith(OPEN_BUT_PRIVATE):
                answer = await platform.http.request(method, re.sub("{.*?}", "1", route.path))
                refused = answer.status_code == 401 or "/sign-in" in answer.headers.get("location", "")
                (guarded if refused else public).add(route.path)
    assert public == {path for path in public | guarded if path.startswith(listed)}
    assert all(any(path.startswith(prefix) for path in public) for prefix in listed)
