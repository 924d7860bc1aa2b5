"""Serves renditions through signed links."""

import asyncio
import re
from hashlib import sha256
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse

from api.auth import Id, runtime_of
from api.problems import problem
from reelgate.domain.media import Rendition, RenditionKind
from reelgate.moderation.serving.media_access import open_link
from reelgate.runtime.signed_links import MediaGrant

router = APIRouter(tags=["Media"])

_PATH = "/media/{item_id}/{asset}/{kind}"
_RANGE = re.compile(r"bytes=(\d{0,18})-(\d{0,18})", re.ASCII)
_SHOWN_INLINE = re.compile(r"(image/(jpeg|png|gif|webp|apng)|(video|audio)/[\w.-]+)")


@router.head(_PATH, include_in_schema=False)
@router.get(_PATH, response_class=StreamingResponse, responses={200: {"content": {"*/*": {}}}})
async def get_media(
    request: Request,
    item_id: Id,
    asset: Id,
    kind: RenditionKind,
    expires: int = 0,
    signature: Annotated[str, Query(max_length=100)] = "",
    holder: Annotated[str, Query(max_length=200)] = "",
) -> Response:
    """Take the whole URL from the item's `media`. It supports Range and If-None-Match."""
    grant = MediaGrant(asset, kind, expires, holder)
    opened = await open_link(
        runtime_of(request).services, item_id, grant, signature, in_part="range" in request.headers
    )
    return await send_rendition(request, *opened)


async def send_rendition(request: Request, made: Rendition, cache_control: str = "private, no-store") -> Response:
    # A key's content never changes.
    etag = f'"{sha256((made.key or "").encode()).hexdigest()[:32]}"'
    if etag in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers={"ETag": etag, "Cache-Control": cache_control})
    inline = _SHOWN_INLINE.fullmatch(made.content_type)
    headers = {
        "Accept-Ranges": "bytes",
        "Cache-Control": cache_control,
        "ETag": etag,
        "Content-Type": made.content_type if inline else "application/octet-stream",
        "Content-Disposition": "inline" if inline else "attachment",
        "Content-Security-Policy": "default-src 'none'; media-src 'self'; img-src 'self'; sandbox",
    }
    unchanged = request.headers.get("if-range", etag) == etag
    wanted = _range(request.headers.get("range", ""), made.size) if unchanged else None
    start, end = wanted or (0, made.size)
    if wanted and start >= made.size:
        detail = f"The file has {made.size} bytes."
        return problem(416, "range_not_satisfiable", detail, headers={"Content-Range": f"bytes */{made.size}"})
    headers["Content-Length"] = str(end - start)
    if wanted:
        headers["Content-Range"] = f"bytes {start}-{end - 1}/{made.size}"
    if request.method == "HEAD":
        return Response(status_code=206 if wanted else 200, headers=headers)
    chunks = await asyncio.to_thread(runtime_of(request).services.media.read, made.key or "", start, end)
    return StreamingResponse(chunks, 206 if wanted else 200, headers)


def _range(header: str, size: int) -> tuple[int, int] | None:
    """Start and end, the end not included. As RFC 9110 allows, several ranges or a malformed one get the whole file."""
    match = _RANGE.fullmatch(header.strip())
    if match is None or not any(match.groups()):
        return None
    first, last = match.groups()
    if not first:
        return max(0, size - int(last)), size
    if last and int(last) < int(first):
        return None
    return int(first), min(size, int(last) + 1) if last else size
