"""Style sheets and scripts, and the page for an unknown address."""

from pathlib import PurePath

from fastapi import Response

from api.dashboard.auth import Staff
from api.dashboard.middleware import page_router
from api.dashboard.templating import STAMP, STATIC
from reelgate.domain.errors import NotFound

router = page_router()

_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


@router.get("/static/{stamp}/{name}")
async def static_file(stamp: str, name: str) -> Response:
    """During an upgrade a page from one version may ask another for its files. That answer must not be kept."""
    if name not in STATIC:
        raise NotFound("There is no such file.")
    keep = "public, max-age=31536000, immutable" if stamp == STAMP else "no-store"
    return Response(STATIC[name], media_type=_TYPES.get(PurePath(name).suffix), headers={"Cache-Control": keep})


@router.get("/{unknown:path}")
async def unknown_page(staff: Staff, unknown: str) -> Response:
    if unknown:
        raise NotFound("There is no page at this address.")
    return staff.go("/dashboard")
