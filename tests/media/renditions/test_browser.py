import os
import shutil
from itertools import islice
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import sync_playwright

from reelgate.domain.media import RenditionKind
from reelgate.media.decode.frames import main_frames
from reelgate.media.decode.raster import resized
from reelgate.media.probe.probe import probe
from tests.media.renditions.conftest import POLICY, difference
from tests.support.data import DATA, needs_data
from tests.support.drawing import SOUND_RATE, panning, video

SAMPLES = [path for path in sorted(DATA.glob("formats/**/*.*")) if path.suffix != ".txt"]
_QUIET = ["--allow-file-access-from-files", "--disable-background-networking", "--disable-component-update"]
_SHOW = """async ([url, tag]) => {
    const media = Object.assign(document.createElement(tag), {muted: true, preload: "auto"});
    // `canplay` and `seeked` can come before a frame can be copied to a canvas.
    const presented = new Promise(resolve => media.requestVideoFrameCallback?.(resolve));
    await new Promise((resolve, reject) => Object.assign(media, {onload: resolve, oncanplay: resolve, src: url,
        onerror: () => reject(new Error(url))}));
    if (media.videoWidth) await presented;
    const canvas = new OffscreenCanvas(64, 64).getContext("2d");
    Object.assign(canvas, {fillStyle: "white", imageSmoothingQuality: "high"}).fillRect(0, 0, 64, 64);
    canvas.drawImage(media, 0, 0, 64, 64);
    const ratio = (media.videoWidth ?? media.naturalWidth) / (media.videoHeight ?? media.naturalHeight);
    return {ratio, duration: media.duration, pixels: [...canvas.getImageData(0, 0, 64, 64).data]};
}"""


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    if not shutil.which("chromium"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH (Debian: chromium)")
    blank = tmp_path_factory.mktemp("browser") / "page.html"
    blank.write_text("<!doctype html>")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=_QUIET).new_page()
        page.goto(blank.as_uri())
        yield page


@pytest.mark.parametrize(
    ("name", "codec"), [("a.mkv", "libx264"), ("a.webm", "libvpx"), ("a.mov", "libx265"), ("a.avi", "mpeg4")]
)
def test_a_clip_plays_in_a_browser_whatever_its_codec(name, codec, page, rendered, tmp_path):
    tone = 0.3 * np.sin(np.arange(SOUND_RATE) * 0.2)
    source = video(tmp_path / name, panning((240, 160), 10), rate=10, sound=tone, codec=codec)
    assert_shown_as_scanned(page, source, rendered(source, RenditionKind.REVIEW))


@pytest.mark.slow
@needs_data
@pytest.mark.parametrize("source", SAMPLES, ids=lambda path: path.name)
def test_a_sample_file_shows_in_a_browser_as_it_was_scanned(source, page, rendered):
    assert_shown_as_scanned(page, source, rendered(source))


def assert_shown_as_scanned(page, source: Path, rendition: Path) -> None:
    info = probe(source, POLICY)
    shown = page.evaluate(_SHOW, [rendition.as_uri(), "img" if info.kind == "image" else "video"])
    if info.kind != "image":
        assert shown["duration"] == pytest.approx(info.duration, abs=0.25)
    if info.kind != "audio":
        assert shown["ratio"] == pytest.approx(info.width / info.height, rel=0.01)
        seen = resized(np.reshape(shown["pixels"], (64, 64, 4))[..., :3].astype(np.uint8), (4, 4))
        # The scan's first frame of an APNG may be the still that stands in for it.
        opening = (resized(frame.pixels(512), (64, 64)) for frame in islice(main_frames(source, POLICY), 2))
        assert min(difference(seen, resized(pixels, (4, 4))) for pixels in opening) < 25
