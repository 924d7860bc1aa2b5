"""A video reaches the models as a player shows it."""

from fractions import Fraction

import av
import numpy as np
import pytest
from PIL import Image, ImageOps

from reelgate.domain.media import MediaKind
from reelgate.media.decode.frames import every_frame
from reelgate.media.decode.hdr import HLG, PQ
from reelgate.media.probe.probe import probe
from tests.media.viewing import POLICY, UPRIGHT, looks_like, shown
from tests.support.containers import Track, muxed
from tests.support.drawing import photo

_TO_BT2020 = np.array([[0.6274, 0.3293, 0.0433], [0.0691, 0.9195, 0.0114], [0.0164, 0.0880, 0.8956]])


def seconds_of(path):
    return [frame.second for frame in every_frame(path, POLICY)]


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_rotation_and_mirroring_are_applied(tmp_path, degrees, mirrored):
    stored = (ImageOps.mirror(UPRIGHT) if mirrored else UPRIGHT).rotate(-degrees, expand=True)
    path = muxed(tmp_path / "clip.mp4", Track([stored] * 2, turn=(degrees, mirrored)))
    info, last = probe(path, POLICY), list(every_frame(path, POLICY))[-1]
    assert (info.width, info.height) == UPRIGHT.size
    assert looks_like(shown(path)[-1], UPRIGHT)
    assert looks_like(Image.fromarray(last.luma(192)).convert("RGB"), UPRIGHT.convert("L"), levels=15)


@pytest.mark.parametrize("degrees", [0, 90])
def test_pixels_that_are_not_square_are_stretched(tmp_path, degrees):
    stored = UPRIGHT.rotate(-degrees, expand=True)
    squeezed = stored.resize((stored.width // 2, stored.height))
    track = Track([squeezed], turn=(degrees, False), settings={"sample_aspect_ratio": Fraction(2)})
    assert looks_like(shown(muxed(tmp_path / "clip.mp4", track))[0], UPRIGHT, levels=10)


def _graded(picture, curve):
    """BT.2100's forward curves, with paper white at 203 nits."""
    nits = 203 * (np.asarray(picture) / 255) ** 2.3 @ _TO_BT2020.T
    if curve == PQ:
        power = (nits / 10_000) ** 0.1593017578125
        signal = ((0.8359375 + 18.8515625 * power) / (1 + 18.6875 * power)) ** 78.84375
    else:
        scene = (nits / 1000) ** (1 / 1.2)
        bright = 0.17883277 * np.log(np.maximum(12 * scene - 0.28466892, 1e-9)) + 0.55991073
        signal = np.where(scene <= 1 / 12, np.sqrt(3 * scene), bright)
    deep = av.VideoFrame.from_ndarray((signal * 65535).astype(np.uint16), "rgb48le")
    return deep.reformat(format="yuv420p10le", dst_colorspace="BT2020")


@pytest.mark.parametrize("curve", [PQ, HLG], ids=["HDR10", "HLG"])
def test_hdr_keeps_its_skin_tones(tmp_path, curve):
    colours = {"color_trc": curve, "color_primaries": 9, "colorspace": 9}
    track = Track([_graded(UPRIGHT, curve)], "libx265", "yuv420p10le", settings=colours)
    assert looks_like(shown(muxed(tmp_path / "clip.mov", track))[0], UPRIGHT, levels=10)


def test_ten_bit_hevc_keeps_its_colours(tmp_path):
    path = muxed(tmp_path / "clip.mp4", Track([UPRIGHT], "libx265", "yuv420p10le"))
    assert looks_like(shown(path)[0], UPRIGHT)


def test_a_transparent_webm_is_shown_on_both_pages(tmp_path):
    stored = Image.new("RGB", UPRIGHT.size, "white")
    stored.putalpha(UPRIGHT.convert("L"))
    _, dark = shown(muxed(tmp_path / "sticker.webm", Track([stored], "libvpx-vp9", "yuva420p")))
    assert looks_like(dark, UPRIGHT.convert("L"))


@pytest.mark.parametrize(
    ("name", "codec", "first", "options"),
    [
        ("browser.webm", "libvpx", 0, {"live": "1"}),
        ("fragments.mp4", "libx264", 0, {"movflags": "frag_every_frame+empty_moov"}),
        ("late.mp4", "libx264", 5000, {}),
        ("late.mkv", "libx264", 5000, {}),
    ],
)
def test_uneven_times_count_from_the_start_of_playback(tmp_path, name, codec, first, options):
    times = [0, 0.02, 0.5, 0.51, 3]
    track = Track([UPRIGHT] * 5, codec, seconds=[first + time for time in times])
    path = muxed(tmp_path / name, track, **options)
    assert seconds_of(path) == pytest.approx(times, abs=0.002)
    assert 3 <= probe(path, POLICY).duration <= 5.5


def test_frames_that_all_bear_one_time_are_each_read(tmp_path):
    path = muxed(tmp_path / "clip.mp4", Track([UPRIGHT] * 4))
    data = bytearray(path.read_bytes())
    at = data.index(b"stts") + 16
    data[at : at + 4] = bytes(4)
    path.write_bytes(data)
    assert len(shown(path)) == len(set(seconds_of(path))) == 4


def test_an_edit_list_plays_from_its_cut(tmp_path):
    frames = [photo(UPRIGHT.size)] * 5 + [UPRIGHT] * 5
    path = muxed(tmp_path / "trimmed.mp4", Track(frames, seconds=[index / 10 - 0.5 for index in range(10)]))
    assert seconds_of(path) == pytest.approx([0, 0.1, 0.2, 0.3, 0.4])
    assert looks_like(shown(path)[0], UPRIGHT)


def test_every_video_track_is_read(tmp_path):
    path = muxed(tmp_path / "angles.mkv", Track([photo((64, 64))] * 2), Track([UPRIGHT]))
    assert [frame.track for frame in every_frame(path, POLICY)] == [0, 0, 2]
    assert looks_like(shown(path)[-1], UPRIGHT)


def test_a_video_needs_no_sound_and_an_mp4_no_video(tmp_path):
    silent = probe(muxed(tmp_path / "silent.mp4", Track([UPRIGHT])), POLICY)
    sound = muxed(tmp_path / "sound.mp4", sounds=["aac"])
    assert (silent.kind, silent.has_audio) == (MediaKind.VIDEO, False)
    assert (probe(sound, POLICY).kind, shown(sound)) == (MediaKind.AUDIO, [])


@pytest.mark.parametrize(("name", "codec"), [("song.mp3", "libmp3lame"), ("song.mp4", "aac"), ("song.flac", "flac")])
def test_cover_art_is_read_and_does_not_make_a_video(tmp_path, name, codec):
    path = muxed(tmp_path / name, Track([UPRIGHT], "png", "rgb24", cover=True), sounds=[codec])
    [cover] = shown(path)
    assert probe(path, POLICY).kind is MediaKind.AUDIO
    assert looks_like(cover, UPRIGHT)


@pytest.mark.parametrize("name", ["clip.mp4", "clip.mkv", "clip.avi"])
def test_tags_need_not_be_utf8(tmp_path, name):
    path = muxed(tmp_path / name, Track([UPRIGHT]), title="a holiday")
    path.write_bytes(path.read_bytes().replace(b"a holiday", b"caf\xe9\xff\0day"))
    assert looks_like(shown(path)[0], UPRIGHT)
