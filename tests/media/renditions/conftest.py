from pathlib import Path

import numpy as np
import pytest
import zxingcpp
from PIL import Image

from reelgate.domain.media import RenditionKind, RenditionSpec
from reelgate.media.decode.frames import main_frames
from reelgate.media.probe.probe import probe
from reelgate.media.renditions import render
from reelgate.policy.loading.loader import parse_policy

POLICY = parse_policy()
SECRET = b"secret-place-51.5N"


@pytest.fixture
def rendered(tmp_path):
    """Renders a file, and checks that the content type given is that of the bytes."""

    def make(source: Path, kind: RenditionKind = RenditionKind.PUBLIC, **options) -> Path:
        target = tmp_path / f"{source.stem}-{kind}"
        [content_type] = render(
            source, probe(source, POLICY), {target: RenditionSpec(asset="media", kind=kind, **options)}
        )
        assert content_type == probe(target, POLICY).content_type
        return target

    return make


def frames_of(path: Path) -> list[tuple[float | None, np.ndarray]]:
    return [(frame.second, frame.pixels(4096)) for frame in main_frames(path, POLICY)]


def first_frame(path: Path) -> np.ndarray:
    return next(main_frames(path, POLICY)).pixels(4096)


def difference(a, b) -> float:
    return float(np.abs(np.asarray(a, float) - np.asarray(b, float)).mean())


def with_code(picture: Image.Image, at: tuple[int, int], side: int = 100) -> Image.Image:
    code = zxingcpp.create_barcode("pay.example", zxingcpp.BarcodeFormat.QRCode).to_image()
    copy = picture.copy()
    copy.paste(Image.fromarray(np.asarray(code)).resize((side, side), Image.Resampling.NEAREST), at)
    return copy


def has_code(pixels: np.ndarray) -> bool:
    return bool(zxingcpp.read_barcodes(pixels))
