"""Crop a still so that it leaves out its hidden zones and keeps its subject."""

from collections.abc import Sequence

from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, between, edges, grown, rows_and_columns, share_inside, union
from reelgate.media.decode.raster import Raster
from reelgate.media.renditions.blur import with_margin

_MIN_AREA = 0.2
_MIN_SIDE = 128
_MAX_ASPECT = 16 / 9
_SUBJECT_MARGIN = 0.1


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
