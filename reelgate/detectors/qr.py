"""What QR codes and their kin lead to. The text detectors judge it; nothing is ever fetched."""

from importlib.metadata import version

import zxingcpp

from reelgate.detectors.protocol import Frame, FramePass, Job
from reelgate.detectors.trails import Trails
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.vocabulary import Check, CheckStatus
from reelgate.media.boxes import between, grown
from reelgate.media.raster import grey

_PIXELS = 3_200_000
_FORMATS = (zxingcpp.BarcodeFormat.QRCode, zxingcpp.BarcodeFormat.DataMatrix, zxingcpp.BarcodeFormat.Aztec)


class QrDetector:
    check = Check.QR

    def __init__(self) -> None:
        self._versions = {"qr": f"zxing-cpp {version('zxing-cpp')}"}

    def warm(self) -> None:
        """There is no model to load."""

    def versions(self) -> dict[str, str]:
        return dict(self._versions)

    def begin(self, job: Job) -> FramePass:
        return _Pass(job, self.versions())


class _Pass:
    def __init__(self, job: Job, versions: dict[str, str]) -> None:
        self._job, self._versions = job, versions
        self._trails = Trails[str](reach=1)

    def see(self, frame: Frame) -> None:
        luma = grey(frame.pixels(round((_PIXELS * max(frame.size) / min(frame.size)) ** 0.5)))
        height, width = luma.shape
        seen = []
        for code in zxingcpp.read_barcodes(luma, formats=_FORMATS, text_mode=zxingcpp.TextMode.Plain):
            at = code.position
            corners = at.top_left, at.top_right, at.bottom_right, at.bottom_left
            xs, ys = [corner.x / width for corner in corners], [corner.y / height for corner in corners]
            box = between(min(xs), min(ys), max(xs), max(ys))
            seen.append((code.text, grown(box, box.width / 20, box.height / 20), code.text))
        self._trails.follow(frame, seen)

    def finish(self) -> Scan:
        passages = [
            Passage(asset=self._job.asset, source=Source.QR, text=trail.marks[0], seconds=trail.seconds, box=trail.box)
            for trail in self._trails.finish(self._job.info.duration)
        ]
        return Scan(passages=passages, checks={Check.QR: CheckStatus.DONE}, models=self._versions)
