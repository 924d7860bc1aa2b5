"""Previews and thumbnails: one frame, as a JPEG."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

import av
import numpy as np
from PIL import Image, ImageDraw

from reelgate.domain.errors import BadMedia
from reelgate.domain.media import BlurZone, MediaKind, RenditionKind
from reelgate.media.boxes import WHOLE
from reelgate.media.decode.container import is_cover, open_container, origin, video_tracks
from reelgate.media.decode.image import open_picture
from reelgate.media.decode.raster import Raster, on_pages
from reelgate.media.decode.video import track_frames
from reelgate.media.renditions.blur import SECONDS_MARGIN, blurred, boxes_at
from reelgate.media.renditions.pictures import in_srgb, timed_frames
from reelgate.media.renditions.request import RenderRequest

_SIDES = {RenditionKind.PREVIEW: 1280, RenditionKind.THUMBNAIL: 480}
_MIN_CONTRAST = 12
_SEARCH_SECONDS = 3
_SEARCH_STEP = 0.5

Shot = tuple[float | None, Raster]


def render_still(request: RenderRequest, kind: RenditionKind, avoid: Sequence[BlurZone]) -> str:
    side = _SIDES[kind]
    unsafe = avoid if kind is RenditionKind.THUMBNAIL else ()
    if shot := _shot(request, side, unsafe):
        second, pixels = shot
        moment = None if second is None else (second, second)
        boxes = [WHOLE] if boxes_at(unsafe, moment) else boxes_at(request.zones, moment)
        still = Image.fromarray(blurred(pixels, boxes, moving=second is not None))
    else:
        still = _sound_icon(side)
    still.save(request.target, "JPEG", quality=85)
    return "image/jpeg"


def _shot(request: RenderRequest, side: int, unsafe: Sequence[BlurZone]) -> Shot | None:
    if request.info.kind is MediaKind.AUDIO:
        return _cover(request, side)
    if request.info.kind is MediaKind.IMAGE and not request.info.animated:
        with open_picture(request.source, request.limits) as image:
            return None, _on_white(in_srgb(image, side * side), side)
    duration = request.info.duration or 0
    start, end = _clear_span([*unsafe, *request.zones], duration) or _clear_span(unsafe, duration) or (0, duration)
    shots = _animation_shots(request, side, start) if request.info.animated else _video_shots(request, side, start)
    best = next(shots, None)
    # Clips often open on black or fade in.
    while best and _contrast(best) < _MIN_CONTRAST and (shot := next(shots, None)):
        if (shot[0] or 0) > min(end, start + _SEARCH_SECONDS):
            break
        best = max(best, shot, key=_contrast)
    return best


def _contrast(shot: Shot) -> float:
    return float(shot[1][::8, ::8].mean(axis=2).std())


def _clear_span(zones: Sequence[BlurZone], duration: float) -> tuple[float, float] | None:
    """The first time range that no zone overlaps."""
    start = 0.0
    for begins, ends in sorted(zone.seconds or (0, duration) for zone in zones):
        if begins - SECONDS_MARGIN > start:
            return start, begins - SECONDS_MARGIN
        start = max(start, ends + SECONDS_MARGIN + 0.01)
    return (start, duration) if start < duration else None


def _animation_shots(request: RenderRequest, side: int, start: float) -> Iterator[Shot]:
    shown: Shot | None = None
    for second, _, pixels in timed_frames(request, side * side):
        request.report_progress(second)
        shown = second, _on_white(pixels, side)
        if second >= start:
            yield shown
    if shown:
        yield shown


def _video_shots(request: RenderRequest, side: int, start: float) -> Iterator[Shot]:
    with open_container(request.source) as container:
        stream = video_tracks(container)[0]
        # Where a file cannot seek, or its timestamps jump about, decoding from the start gives the scan's own times.
        if start > _SEARCH_SECONDS and stream.time_base and container.format.name.startswith("mov"):
            with suppress(av.FFmpegError):
                container.seek(int((start + origin(container)) / stream.time_base), stream=stream)
        last = None
        for frame in track_frames(container, stream, request.limits):
            if frame.track == 0:
                last, second = frame, frame.second or 0.0
                request.report_progress(second)
                if second >= start:
                    yield second, frame.pixels(side)
                    start = second + _SEARCH_STEP
        if last:
            yield last.second, last.pixels(side)


def _cover(request: RenderRequest, side: int) -> Shot | None:
    with open_container(request.source) as container:
        covers = (bytes(next(container.demux(stream))) for stream in container.streams.video if is_cover(stream))
        cover = next(covers, None)
    if cover:
        with suppress(BadMedia), open_picture(cover, request.limits) as image:
            return None, _on_white(in_srgb(image, side * side), side)
    return None


def _on_white(pixels: Raster, side: int) -> Raster:
    return on_pages(pixels, None, 0)[0].pixels(side)


def _sound_icon(side: int) -> Image.Image:
    icon = Image.new("RGB", (side, side), (226, 230, 236))
    draw, unit = ImageDraw.Draw(icon), side / 24
    for place, reach in zip(np.arange(6, 19, 2) * unit, np.array([1, 3, 5, 2.5, 4, 2, 1]) * unit, strict=True):
        bar = (place - unit / 2, side / 2 - reach, place + unit / 2, side / 2 + reach)
        draw.rounded_rectangle(bar, unit / 2, fill=(100, 112, 132))
    return icon
