"""The default limits refuse a file before it costs memory or time."""

import os
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import pytest
from PIL import Image

from reelgate.domain.errors import TooLarge
from reelgate.media.decode.frames import every_frame
from reelgate.media.probe.probe import probe
from reelgate.policy.loading.loader import parse_policy
from tests.media.viewing import POLICY
from tests.support.containers import Track, muxed
from tests.support.drawing import photo, saved

TINY = photo((16, 16))
MB = 2**20


def patched(path, mark, offset, content):
    data = bytearray(path.read_bytes())
    at = data.index(mark) + offset
    data[at : at + len(content)] = content
    path.write_bytes(data)
    return path


def padded(path, size):
    os.truncate(path, size)
    return path


def vast_png(path):
    header = b"IHDR" + struct.pack(">II5B", 50_000, 50_000, 8, 2, 0, 0, 0)
    return patched(saved(TINY, path), b"IHDR", 0, header + zlib.crc32(header).to_bytes(4))


def gif(path, canvas, frames, at=(0, 0), hundredths=10):
    """Each frame paints one pixel."""
    head = b"GIF89a" + struct.pack("<HH3B", *canvas, 0x80, 0, 0) + bytes(6)
    delay = b"!\xf9\4\0" + struct.pack("<H", hundredths) + b"\0\0"
    path.write_bytes(head + (delay + b"," + struct.pack("<4HB", *at, 1, 1, 0) + b"\2\2D\1\0") * frames + b";")
    return path


def many_scans(path):
    data = saved(TINY, path, progressive=True).read_bytes()
    path.write_bytes(data[:-2] + data[data.rindex(b"\xff\xda") : -2] * 1000 + data[-2:])
    return path


def vast_webp(path):
    saved(TINY, path, save_all=True, append_images=[photo((16, 16), 1)])
    return patched(path, b"VP8X", 12, (16_000).to_bytes(3, "little") * 2)


def many_frames(path):
    """The index lists a quarter of a million frames of one byte."""
    muxed(path, Track([TINY] * 2))
    patched(path, b"stts", 12, struct.pack(">II", 250_000, 1))
    return patched(path, b"stsz", 8, struct.pack(">II", 1, 250_000))


def long_wav(path):
    """An hour and a minute of 8-bit sound at 1 kHz."""
    size = 61 * 60 * 1000
    form = struct.pack("<I2H2I2H", 16, 1, 1, 1000, 1000, 1, 8)
    path.write_bytes(b"RIFF" + struct.pack("<I", size + 36) + b"WAVEfmt " + form + b"data" + struct.pack("<I", size))
    return padded(path, size + 44)


OVER_THE_LIMIT = {
    "pixels.png": (vast_png, "100 megapixels"),
    "pixels.jpg": (lambda path: patched(saved(TINY, path), b"\xff\xc0", 5, b"\xc3\x50" * 2), "100 megapixels"),
    "pixels.webp": (vast_webp, "100 megapixels"),
    "pixels.gif": (lambda path: gif(path, (60_000, 60_000), 1), "100 megapixels"),
    "outside.gif": (lambda path: gif(path, (1, 1), 2, at=(60_000, 60_000)), "100 megapixels"),
    "wide.png": (lambda path: saved(Image.new("1", (70_000, 40)), path), "65,500 pixels"),
    "tall.png": (lambda path: saved(Image.new("1", (1, 70_000)), path), "65,500 pixels"),
    "wide.gif": (lambda path: gif(path, (1, 1), 2, at=(65_535, 0)), "65,500 pixels"),
    "wide.mov": (lambda path: muxed(path, Track([Image.new("RGB", (65_520, 2))], "png", "gray")), "65,500 pixels"),
    "frames.gif": (lambda path: gif(path, (1, 1), 400_000), "too many frames"),
    "product.gif": (lambda path: gif(path, (5000, 5000), 2000), "2000 megapixels in all"),
    "long.gif": (lambda path: gif(path, (1, 1), 4, hundredths=60_000), "30 minutes"),
    "scans.jpg": (many_scans, "too many progressive scans"),
    "bytes.jpg": (lambda path: padded(saved(TINY, path), 10 * MB + 1), "10 MB"),
    "bytes.mp4": (lambda path: padded(muxed(path, Track([TINY])), 500 * MB + 1), "500 MB"),
    "bytes.mp3": (lambda path: padded(muxed(path, sounds=["libmp3lame"]), 50 * MB + 1), "50 MB"),
    "bytes.m4a": (lambda path: padded(muxed(path, sounds=["aac"]), 50 * MB + 1), "50 MB"),
    "pixels.mov": (lambda path: muxed(path, Track([Image.new("RGB", (6400, 6000))], "png", "gray")), "36 megapixels"),
    "frames.mp4": (many_frames, "too many frames"),
    "long.mp4": (lambda path: muxed(path, Track([TINY] * 3, seconds=[0, 1801, 1802])), "30 minutes"),
    "long.webm": (lambda path: muxed(path, Track([TINY] * 2, "libvpx", seconds=[0, 1801]), live="1"), "30 minutes"),
    "long.wav": (long_wav, "60 minutes"),
    "angles.mkv": (lambda path: muxed(path, *[Track([TINY])] * 5), "too many video tracks: 5"),
    "dubs.mkv": (lambda path: muxed(path, sounds=["flac"] * 9), "too many audio tracks: 9"),
    "tracks.mkv": (lambda path: muxed(path, sounds=["flac"] * 33, seconds=0.1), "too many tracks: 33"),
}


@pytest.fixture(scope="module")
def refusals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    paths = [make(folder / name) for name, (make, _) in OVER_THE_LIMIT.items()]
    command = [sys.executable, "-m", "tests.media.capped", *paths]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return dict(zip(OVER_THE_LIMIT, done.stdout.splitlines(), strict=True))


@pytest.mark.parametrize("name", OVER_THE_LIMIT)
def test_a_file_over_a_limit_is_refused_cheaply(refusals, name):
    assert refusals[name].startswith("too_large")
    assert OVER_THE_LIMIT[name][1] in refusals[name]


def test_files_at_the_limits_are_accepted(tmp_path):
    assert probe(padded(saved(TINY, tmp_path / "a.jpg"), 10 * MB), POLICY).size == 10 * MB
    assert probe(gif(tmp_path / "wide.gif", (10_000, 10_000), 1), POLICY).width == 10_000
    assert probe(gif(tmp_path / "busy.gif", (1, 1), 3000), POLICY).duration == pytest.approx(300)
    assert probe(muxed(tmp_path / "a.mkv", Track([TINY] * 2, seconds=[0, 1799.9])), POLICY).duration <= 1800
    assert probe(muxed(tmp_path / "b.mkv", *[Track([TINY])] * 4, sounds=["flac"] * 8), POLICY).has_audio


def test_the_limits_are_the_policys(tmp_path):
    path = muxed(tmp_path / "a.mkv", Track([TINY] * 5))
    for change in ("max_video_frames: 4", "max_video_gigapixels: 0.000001", "max_video_megapixels: 0.0002"):
        with pytest.raises(TooLarge):
            probe(path, parse_policy(f"formats: {{{change}}}"))
    assert len(list(every_frame(path, parse_policy("formats: {max_video_frames: 5}")))) == 5
