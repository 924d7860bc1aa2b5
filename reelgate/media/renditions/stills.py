"""Previews and thumbnails: one frame, as a JPEG."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

import av
import numpy as np
from PIL import Image, ImageDraw

from reelgate.domain.errors import BadMedia
from reelgate.domain.media import BlurZone, Box, MediaInfo, MediaKind, RenditionKind, RenditionSpec
from reelgate.media.boxes import WHOLE, area, between, edges, grown, rows_and_columns, share_inside, union
from reelgate.media.decode.container import covers, open_container, origin, video_tracks
from reelgate.media.decode.image import open_picture
from reelgate.media.decode.raster import PictureFrame, Raster, fit, on_pages
from reelgate.media.decode.video import track_frames
from reelgate.media.renditions.blur import SECONDS_MARGIN, blurred, boxes_at, with_margin
from reelgate.media.renditions.pictures import in_srgb, timed_frames
from reelgate.media.renditions.request import RenderRequest

_SIDES = {RenditionKind.PREVIEW: 1280, RenditionKind.THUMBNAIL: 480}
_MAX_OWN_PREVIEW_BYTES = 300_000
_MIN_CONTRAST = 12
_SEARCH_SECONDS = 3
_SEARCH_STEP = 0.5

Shot = tuple[float | None, Raster]
_MIN_AREA = 0.2
_MIN_SIDE = 128
_MAX_ASPECT = 16 / 9
_SUBJECT_MARGIN = 0.1


def is_its_own_preview(info: MediaInfo, spec: RenditionSpec) -> bool:
    """A JPEG that is small enough already. Its preview then equals its public copy, and the two are stored once."""
    width, height = info.width or 0, info.height or 0
    small = max(width, height) <= _SIDES[RenditionKind.PREVIEW] and info.size <= _MAX_OWN_PREVIEW_BYTES
    return spec.kind is RenditionKind.PREVIEW and info.format == "jpeg" and small and not (spec.zones or info.animated)


class Stills:
    """Renders one file's stills. A photo is decoded once, at the size of the largest."""

    def __init__(self, kinds: Iterable[RenditionKind]) -> None:
        self._largest = max((_SIDES.get(kind, 0) for kind in kinds), default=0)
        self._photo: PictureFrame | None = None

    def render(self, request: RenderRequest, spec: RenditionSpec) -> str:
        side = _SIDES[spec.kind]
        unsafe = spec.avoid if spec.kind is RenditionKind.THUMBNAIL else ()
        if request.info.kind is MediaKind.IMAGE and not request.info.animated:
            shot: Shot | None = None, self._decoded(request).pixels(side)
        else:
            shot = _cover(request, side) if request.info.kind is MediaKind.AUDIO else _shot(request, side, unsafe)
        still = Image.fromarray(_made_safe(shot, spec, unsafe)) if shot else _sound_icon(side)
        still.save(request.target, "JPEG", quality=85)
        return "image/jpeg"

    def _decoded(self, request: RenderRequest) -> PictureFrame:
        if self._photo is None:
            with open_picture(request.source, request.limits) as image:
                width, height = fit(image.size, self._largest)
                self._photo = PictureFrame(_on_white(in_srgb(image, width * height), self._largest))
        return self._photo


def _made_safe(shot: Shot, spec: RenditionSpec, unsafe: Sequence[BlurZone]) -> Raster:
    second, pixels = shot
    moment, moving = None if second is None else (second, second), second is not None
    hidden = [WHOLE] if boxes_at(unsafe, moment) else boxes_at(spec.zones, moment)
    crop = cropped(pixels, hidden, boxes_at(spec.subjects, moment), moving=moving)
    return blurred(pixels, hidden, moving=moving) if crop is None else crop


def _shot(request: RenderRequest, side: int, unsafe: Sequence[BlurZone]) -> Shot | None:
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
        pictures = covers(container)
    for cover in pictures:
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


def cropped(pixels: Raster, hidden: Sequence[Box], subjects: Sequence[Box], *, moving: bool) -> Raster | None:
    """None if no crop of a useful size holds every subject and none of what a blur would cover."""
    if not hidden or not subjects:
        return None
    height, width = pixels.shape[:2]
    subject = union(*(grown(box, _SUBJECT_MARGIN * box.width, _SUBJECT_MARGIN * box.height) for box in subjects))
    crop = WHOLE
    for box in hidden:
        rows, columns = with_margin(box, height, width, moving)
        zone = between(columns.start / width, rows.start / height, columns.stop / width, rows.stop / height)
        if share_inside(zone, crop):
            sides = [side for side in _beside(zone, crop) if share_inside(subject, side) > 0.999]
            if not sides:
                return None
            crop = max(sides, key=area)
    crop = _narrowed(crop, subject, width / height)
    kept = pixels[rows_and_columns(crop, pixels.shape)]
    return kept if area(crop) >= _MIN_AREA and min(kept.shape[:2]) >= _MIN_SIDE else None


def _beside(zone: Box, crop: Box) -> list[Box]:
    """The parts of the crop above, below, left and right of the zone."""
    left, top, right, bottom = edges(crop)
    return [
        between(left, top, right, zone.y),
        between(left, zone.y + zone.height, right, bottom),
        between(left, top, zone.x, bottom),
        between(zone.x + zone.width, top, right, bottom),
    ]


def _narrowed(crop: Box, subject: Box, aspect: float) -> Box:
    """Shorten a long strip around the subject, to 16:9 or to the picture's own shape if that is longer."""
    longest = max(_MAX_ASPECT, aspect, 1 / aspect)
    width = min(crop.width, max(subject.width, crop.height * longest / aspect))
    height = min(crop.height, max(subject.height, crop.width * longest * aspect))
    left = min(max(subject.x + (subject.width - width) / 2, crop.x), crop.x + crop.width - width)
    top = min(max(subject.y + (subject.height - height) / 2, crop.y), crop.y + crop.height - height)
    return between(left, top, left + width, top + height)
