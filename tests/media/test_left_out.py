"""What a player would show is scanned, and what cannot be scanned is left out of the rendition."""

import io
import re

import av
import numpy as np
import pytest

from reelgate.detectors.frame_hashes import HashDetector
from reelgate.detectors.speech.detector import SpeechDetector
from reelgate.detectors.subtitles import SubtitleDetector
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.media import RenditionKind, RenditionSpec
from reelgate.media.decode.frames import main_frames
from reelgate.media.renditions import render
from reelgate.scanning.registry import Registry
from reelgate.scanning.scanner import Scanner
from tests.media.viewing import POLICY
from tests.support.containers import Track, muxed, subtitled
from tests.support.drawing import panning, photo

FOOTAGE = list(panning((160, 120), 30))


@pytest.fixture(scope="module")
def scanner():
    return Scanner(Registry([HashDetector()], [SpeechDetector(), SubtitleDetector()], TextDetector()))


@pytest.fixture
def published(scanner, tmp_path):
    """Scans and renders a file, and returns the public copy's kinds of track."""

    def publish(path):
        scan = scanner.scan({}, {"media": path}, POLICY)
        assert scan.invalid is None
        assert not {CheckStatus.PARTIAL, CheckStatus.FAILED} & set(scan.checks.values())
        specs = {tmp_path / kind: RenditionSpec(asset="media", kind=kind) for kind in RenditionKind}
        render(path, scan.media["media"], specs)
        with av.open(str(tmp_path / "public")) as container:
            tracks = [stream.type for stream in container.streams]
            assert all(packet.decode() is not None for packet in container.demux())
        assert ("audio" in tracks) == (scan.checks[Check.SPEECH] is CheckStatus.DONE)
        return tracks

    return publish


def retagged(path, old: bytes, new: bytes):
    before, found, after = path.read_bytes().rpartition(old)
    assert found
    path.write_bytes(before + new + after)
    return path


@pytest.mark.parametrize("sounds", [["aac", "pcm_s16le"], ["pcm_s16le", "aac"], ["pcm_s16le"]])
def test_a_spatial_audio_track_is_left_out(published, tmp_path, sounds):
    clip = retagged(muxed(tmp_path / "a.mov", Track(FOOTAGE), sounds=sounds), b"sowt", b"apac")
    assert published(clip) == ["video", "audio"][: len(sounds)]


@pytest.mark.parametrize(("sounds", "noted"), [(["pcm_s16le"], True), ([], False)])
def test_the_check_says_when_a_video_loses_its_only_sound(scanner, tmp_path, sounds, noted):
    clip = muxed(tmp_path / "a.mov", Track(FOOTAGE), sounds=sounds)
    scan = scanner.scan({}, {"media": retagged(clip, b"sowt", b"apac") if sounds else clip}, POLICY)
    assert scan.checks[Check.SPEECH] is CheckStatus.NOT_APPLICABLE
    assert ("cannot be decoded" in scan.check_notes.get(Check.SPEECH, "")) == noted


def test_a_further_sound_track_that_is_damaged_is_left_out(published, tmp_path):
    clip = muxed(tmp_path / "a.mkv", Track(FOOTAGE), sounds=["aac", "libmp3lame"], seconds=3)
    assert published(retagged(clip, b"A_MPEG/L3", b"A_EAC3\0\0\0")) == ["video", "audio"]


@pytest.mark.parametrize("codec", [b"V_UNKNOWN\0\0\0\0\0\0", b"V_VP9\0\0\0\0\0\0\0\0\0\0"])
def test_a_further_video_track_that_cannot_be_decoded_is_left_out(published, tmp_path, codec):
    clip = muxed(tmp_path / "a.mkv", Track(FOOTAGE), Track(FOOTAGE))
    assert published(retagged(clip, b"V_MPEG4/ISO/AVC", codec)) == ["video"]


def test_subtitles_that_are_not_text_are_left_out(published, tmp_path):
    clip = subtitled(
        tmp_path / "a.mkv", muxed(tmp_path / "a.mp4", Track(FOOTAGE)), "1\n00:00:00,200 --> 00:00:00,900\nHi\n"
    )
    assert published(retagged(clip, b"S_TEXT/UTF8", b"S_HDMV/PGS\0")) == ["video"]


@pytest.mark.parametrize("kept", [0.4, 0.7, 0.99])
@pytest.mark.parametrize(
    ("name", "codec", "sound", "options"),
    [
        ("a.webm", "libvpx", "libopus", {"live": "1"}),
        ("a.mp4", "libx264", "aac", {"movflags": "empty_moov+default_base_moof", "frag_duration": "500000"}),
    ],
)
def test_a_browser_recording_that_ends_part_way_plays_up_to_there(
    published, tmp_path, name, codec, sound, options, kept
):
    frames = [photo((160, 120), seed) for seed in range(30)]
    clip = muxed(tmp_path / name, Track(frames, codec), sounds=[sound], seconds=3, max_interleave_delta="0", **options)
    clip.write_bytes(clip.read_bytes()[: round(kept * clip.stat().st_size)])
    assert published(clip) == ["video", "audio"]
    scanned, served = (
        [frame.pixels(160) for frame in main_frames(path, POLICY)] for path in (clip, tmp_path / "public")
    )
    assert 0 < len(served) <= 30 and np.array_equal(scanned, served)


@pytest.mark.parametrize("into", [2, 42, 96, 180])
def test_a_recording_that_ends_inside_a_fragments_index_plays_up_to_that_fragment(published, tmp_path, into):
    options = {"movflags": "empty_moov+default_base_moof", "frag_duration": "500000", "max_interleave_delta": "0"}
    clip = muxed(tmp_path / "a.mp4", Track(FOOTAGE), sounds=["aac"], seconds=3, **options)
    data = clip.read_bytes()
    fourth = [found.start() - 4 for found in re.finditer(b"moof", data)][3]
    clip.write_bytes(data[:fourth])
    whole = len(list(main_frames(clip, POLICY)))
    clip.write_bytes(data[: fourth + into])
    assert published(clip) == ["video", "audio"]
    assert 0 < len(list(main_frames(tmp_path / "public", POLICY))) == whole


@pytest.mark.parametrize("damaged", [-1, -2])
def test_a_damaged_last_frame_does_not_hide_those_that_the_decoder_still_holds(tmp_path, damaged):
    clip = muxed(tmp_path / "a.mp4", Track(FOOTAGE, settings={"options": {"x264-params": "bframes=3:b-adapt=0"}}))
    with av.open(str(clip)) as container:
        start = [packet.pos for packet in container.demux() if packet.size][damaged]
    data = bytearray(clip.read_bytes())
    data[start : start + 4] = b"\x7f" * 4
    clip.write_bytes(data)
    assert len(list(main_frames(clip, POLICY))) == len(FOOTAGE) - 1


@pytest.mark.parametrize("suffix", ["mp3", "mp4", "flac"])
@pytest.mark.parametrize("lost", [slice(0, None), slice(700, None)], ids=["no picture", "cut short"])
def test_a_broken_cover_is_dropped(published, tmp_path, suffix, lost):
    picture = io.BytesIO()
    photo((160, 120)).save(picture, "PNG")
    cover = bytearray(picture.getvalue())
    cover[lost] = bytes(len(cover[lost]))
    with av.open(str(path := tmp_path / f"a.{suffix}"), "w") as container:
        sound = container.add_stream({"mp4": "aac"}.get(suffix, suffix), 16_000, layout="mono")
        art = container.add_stream("png", width=160, height=120, pix_fmt="rgb24")
        art.disposition = av.stream.Disposition.attached_pic
        packet = av.Packet(bytes(cover))
        packet.stream, packet.pts, packet.dts = art, 0, 0
        silence = av.AudioFrame.from_ndarray(np.zeros((1, 16_000), np.float32), "flt", "mono")
        silence.sample_rate, silence.pts = 16_000, 0
        container.mux([packet, *sound.encode(silence), *sound.encode()])
    assert cover in path.read_bytes()
    assert published(path) == ["audio"]
