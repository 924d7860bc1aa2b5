"""Running the nudity model on one frame: whole, in tiles, at a higher resolution and on changed regions.

Frames are not rotated, because the model finds bodies about as well sideways and upside down.
"""

import math
from dataclasses import replace

from reelgate.detectors.nudity.model import NudityModel, Zone
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, grown, placed, rows_and_columns, share_inside, strips
from reelgate.media.frame import Frame, Pixels
from reelgate.policy.nudity import FACE_CONFIDENCE
from reelgate.policy.schema.pictures import BodyPart, NudityRules

FACES = (BodyPart.FACE_FEMALE, BodyPart.FACE_MALE)

_MAX_ASPECT = 2.5
_MAX_TILES = 32
_MAX_STICKER_AREA = 0.25
_MAX_STICKERS = 1


class CropScanner:
    """Each extra pass adds false alarms, so its zones count only if it also finds a face or is certain."""

    def __init__(self, model: NudityModel, rules: NudityRules) -> None:
        self._model, self._rules = model, rules

    def zones(self, frame: Frame) -> list[Zone]:
        side = self._model.side
        tiles = _tiles(frame.size)
        zones = [zone for tile in tiles for zone in self._detect(frame, tile, side)]
        if frame.second is None and len(tiles) == 1 and max(frame.size) >= 2 * side:
            zones += self._if_corroborated(self._detect(frame, WHOLE, side * 9 // 5))
        stickers = [box for box in frame.changes if area(box) < _MAX_STICKER_AREA and _could_hold_a_picture(box, frame)]
        for sticker in sorted(stickers, key=area, reverse=True)[:_MAX_STICKERS]:
            window = grown(sticker, sticker.width / 4, sticker.height / 4)
            zones += self._if_corroborated(self._detect(frame, window, side * 3 // 5))
        return _deduplicated(zones)

    def _detect(self, frame: Frame, window: Box, side: int) -> list[Zone]:
        whole: Pixels = frame.pixels(side if window == WHOLE else max(frame.size))
        found = self._model.zones(whole[rows_and_columns(window, whole.shape)], side, self._rules.keep_confidence)
        return [replace(zone, box=placed(zone.box, window)) for zone in found]

    def _if_corroborated(self, zones: list[Zone]) -> list[Zone]:
        if any(zone.part in FACES and zone.score >= FACE_CONFIDENCE for zone in zones):
            return zones
        # With no face in the crop, cap the score just below certain: the item is held, and gets no strike.
        capped = round(self._rules.certain_confidence - 0.01, 3)
        return [replace(zone, score=capped) for zone in zones if zone.score >= self._rules.certain_confidence]


def _tiles(size: tuple[int, int]) -> list[Box]:
    """A banner scaled whole would be a few pixels high, so it is cut into overlapping tiles."""
    aspect = max(size) / min(size)
    if aspect <= _MAX_ASPECT or min(size) < 32:
        return [WHOLE]
    count = min(math.ceil(aspect) - 1, _MAX_TILES)
    return strips(size, [(index / (count + 1), (index + 2) / (count + 1)) for index in range(count)])


def _could_hold_a_picture(box: Box, frame: Frame) -> bool:
    width, height = box.width * frame.size[0], box.height * frame.size[1]
    return min(width, height) > max(max(frame.size) / 10, max(width, height) / _MAX_ASPECT)


def _deduplicated(zones: list[Zone]) -> list[Zone]:
    kept: list[Zone] = []
    for zone in sorted(zones, key=lambda zone: -zone.score):
        if not any(other.part is zone.part and share_inside(zone.box, other.box) > 0.6 for other in kept):
            kept.append(zone)
    return kept
