"""Decodes QR codes for the text detectors. Links in them are never fetched."""

import math
from collections.abc import Iterator
from importlib.metadata import version

import cv2
import numpy as np
import zxingcpp

from reelgate.detectors.protocol import FrameDetector, FramePass, Job
from reelgate.detectors.tracking import Tracks
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, between, grown, merged, placed, rows_and_columns, share_inside
from reelgate.media.decode.raster import grey, resized
from reelgate.media.frame import Frame, Pixels

_VERSIONS = {"qr": f"zxing-cpp {version('zxing-cpp')}"}
_MAX_PIXELS = 3_200_000
_MAX_BLURRED_VIDEO_PIXELS = 1_000_000
_BLUR, _SCALE_STEP, _SMALLEST_SIDE = (4, 4), 1.5, 60
_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCodeModel2)


class QrDetector(FrameDetector):
    check = Check.QR

    def versions(self) -> dict[str, str]:
        return dict(_VERSIONS)

    def begin(self, job: Job) -> FramePass:
        return _Pass(job)


class _Pass:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._tracks = Tracks[str](reach=1)
        self._last_seen: list[Box] = []

    def see(self, frame: Frame) -> None:
        windows = [grown(box, 0.03, 0.03) for box in frame.changes] if not frame.periodic else [WHOLE]
        # A moving code may lie only partly in a changed region, so also search where codes were last seen.
        windows = merged(windows + [grown(box, 0.05, 0.05) for box in self._last_seen])
        pixels = frame.pixels(round(math.sqrt(_MAX_PIXELS * max(frame.size) / min(frame.size))))
        max_blurred_pixels = math.inf if frame.second is None else _MAX_BLURRED_VIDEO_PIXELS
        codes = [code for window in windows for code in _codes(pixels, window, max_blurred_pixels)]
        self._last_seen = [box for _, box in codes]
        self._tracks.follow(frame, [(text, box, text) for text, box in codes], windows)

    def finish(self) -> Scan:
        passages = [
            Passage(asset=self._job.asset, source=Source.QR, text=track.marks[0], seconds=track.seconds, box=track.box)
            for track in self._tracks.finish(self._job.info.duration)
        ]
        return Scan(passages=passages, checks={Check.QR: CheckStatus.DONE}, models=_VERSIONS)


def _codes(pixels: Pixels, window: Box, max_blurred_pixels: float) -> list[tuple[str, Box]]:
    luma = grey(pixels[rows_and_columns(window, pixels.shape)])
    codes = list(_decoded(luma, window, try_downscale=True))
    # A code drawn in dots decodes once a blur about as wide as a module joins them, so each size is tried in turn.
    while min(luma.shape) >= _SMALLEST_SIDE:
        if luma.size <= max_blurred_pixels:
            for text, box in _decoded(np.asarray(cv2.blur(luma, _BLUR), np.uint8), window, try_downscale=False):
                if not any(text == known and share_inside(box, place) for known, place in codes):
                    codes.append((text, box))
        luma = resized(luma, (round(luma.shape[1] / _SCALE_STEP), round(luma.shape[0] / _SCALE_STEP)))
    return codes


def _decoded(luma: Pixels, window: Box, *, try_downscale: bool) -> Iterator[tuple[str, Box]]:
    height, width = luma.shape
    for code in zxingcpp.read_barcodes(
        luma, formats=_QR, text_mode=zxingcpp.TextMode.Plain, try_downscale=try_downscale
    ):
        at = code.position
        corners = at.top_left, at.top_right, at.bottom_right, at.bottom_left
        xs, ys = [corner.x / width for corner in corners], [corner.y / height for corner in corners]
        box = placed(between(min(xs), min(ys), max(xs), max(ys)), window)
        yield code.text, grown(box, box.width / 20, box.height / 20)
