import io
from pathlib import Path

import av
import numpy as np
import pytest
from PIL import Image

from reelgate.domain.media import BlurZone, Box, MutedSpan, RenditionKind, RenditionSpec
from reelgate.media.decode.audio import RATE, windows
from reelgate.media.probe.probe import probe
from reelgate.media.renditions import render
from tests.media.renditions.conftest import POLICY, SECRET, difference, first_frame, frames_of, has_code, with_code
from tests.support.drawing import SOUND_RATE, panning, photo, video

SIZE = (240, 160)
TONE = 0.3 * np.sin(np.arange(2 * SOUND_RATE) * 0.2)
CORNER = Box(x=0, y=0, width=100 / 240, height=100 / 160)


def rewrapped(source: Path, target: Path, *, shift=0.0, turn=0, mirrored=False, copies=1, sei=b"") -> Path:
    """The same packets with tags, and as asked moved in time, turned, in several tracks or with user data."""
    with av.open(str(source)) as original, av.open(str(target), "w") as output:
        output.metadata["title"] = output.metadata["location"] = SECRET.decode()
        tracks = [[output.add_stream_from_template(stream) for stream in original.streams] for _ in range(copies)]
        tracks[0][0].metadata["handler_name"] = SECRET.decode()
        if turn or mirrored:
            tracks[0][0].set_display_rotation(turn, hflip=mirrored)
        unit = bytes([6, 5, 16 + len(sei)]) + b"u" * 16 + sei + b"\x80"
        for packet in filter(lambda packet: packet.size, original.demux()):
            prefix = len(unit).to_bytes(4) + unit if sei and packet.stream.type == "video" else b""
            for streams in tracks:
                copy, ticks = av.Packet(prefix + bytes(packet)), round(shift / packet.time_base)
                copy.pts, copy.dts, copy.duration = packet.pts + ticks, packet.dts + ticks, packet.duration
                copy.stream, copy.time_base = streams[packet.stream_index], packet.time_base
                copy.is_keyframe = packet.is_keyframe
                output.mux(copy)
    return target


def sound_file(path: Path, codec: str) -> Path:
    with av.open(str(path), "w") as output:
        output.metadata["artist"] = SECRET.decode()
        track = output.add_stream(codec, SOUND_RATE, layout="mono")
        frame = av.AudioFrame.from_ndarray(TONE.astype(np.float32)[None], "flt", "mono")
        frame.sample_rate, frame.pts = SOUND_RATE, 0
        output.mux(track.encode(frame) + track.encode())
    return path


def loudness(path: Path) -> float:
    with av.open(str(path)) as container:
        return float(np.concatenate([frame.to_ndarray()[0] for frame in container.decode(audio=0)]).std())


@pytest.fixture(scope="module")
def reel(tmp_path_factory) -> Path:
    return video(tmp_path_factory.mktemp("reel") / "reel.mp4", panning(SIZE, 20), rate=10, sound=TONE)


@pytest.fixture(scope="module")
def advert(tmp_path_factory) -> Path:
    """Eight seconds, the first half second black, with a code on screen until the fourth."""
    frames = [with_code(frame, (0, 0)) if step < 40 else frame for step, frame in enumerate(panning(SIZE, 80))]
    return video(tmp_path_factory.mktemp("advert") / "advert.mp4", [Image.new("RGB", SIZE)] * 5 + frames[5:], rate=10)


@pytest.mark.parametrize("suffix", ["mp4", "mov", "mkv"])
def test_h264_is_copied_without_its_tags_user_data_or_further_tracks(suffix, reel, rendered, tmp_path):
    public = rendered(rewrapped(reel, tmp_path / f"a.{suffix}", copies=2, sei=SECRET))
    assert SECRET not in public.read_bytes()
    assert public.read_bytes().index(b"moov") < public.read_bytes().index(b"mdat")
    with av.open(str(public)) as container:
        assert [stream.type for stream in container.streams] == ["video", "audio"]
    assert [difference(a[1], b[1]) for a, b in zip(frames_of(public), frames_of(reel), strict=True)] == [0] * 20
    assert loudness(public) == pytest.approx(TONE.std(), rel=0.1)


@pytest.mark.parametrize("zones", [[], [BlurZone(box=Box(x=0, y=0, width=0.01, height=0.01))]])
@pytest.mark.parametrize(("turn", "mirrored"), [(90, False), (-90, False), (180, False), (90, True)])
def test_a_turned_or_mirrored_video_shows_as_it_did(turn, mirrored, zones, reel, rendered, tmp_path):
    source = rewrapped(reel, tmp_path / "a.mp4", turn=turn, mirrored=mirrored)
    public = rendered(source, zones=zones)
    assert difference(first_frame(public), first_frame(source)) < 4
    assert b"x264" not in public.read_bytes().partition(b"mdat")[2]


def test_frames_that_an_edit_list_skips_are_not_published(advert, rendered, tmp_path):
    source = rewrapped(advert, tmp_path / "a.mp4", shift=-4)
    assert len(frames_of(source)) == 40
    with av.open(str(rendered(source)), options={"ignore_editlist": "1"}) as container:
        assert [has_code(frame.to_ndarray(format="rgb24")) for frame in container.decode(video=0)] == [False] * 40


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_moderators_copy_starts_at_zero_like_the_findings(mirrored, reel, rendered, tmp_path):
    source = rewrapped(reel, tmp_path / "a.mp4", shift=100, mirrored=mirrored)
    with av.open(str(rendered(source, RenditionKind.REVIEW))) as container:
        times = [frame.time for frame in container.decode(video=0)]
    assert times == pytest.approx([second for second, _ in frames_of(source)], abs=0.01)


def test_a_zone_is_hidden_from_a_second_before_it_was_seen_to_a_second_after(advert, rendered):
    public = rendered(advert, zones=[BlurZone(box=CORNER, seconds=(2, 2.45))])
    readable = [round(second, 1) for second, pixels in frames_of(public) if has_code(pixels)]
    assert readable == [0.5, 0.6, 0.7, 0.8, 0.9, 3.5, 3.6, 3.7, 3.8, 3.9]


def test_a_thumbnail_skips_a_black_opening(advert, rendered):
    assert has_code(first_frame(rendered(advert, RenditionKind.THUMBNAIL)))


def test_a_thumbnail_takes_a_frame_clear_of_the_zones_to_avoid(advert, rendered):
    thumbnail = first_frame(rendered(advert, RenditionKind.THUMBNAIL, avoid=[BlurZone(seconds=(1, 3))]))
    assert min(difference(thumbnail, pixels) for _, pixels in frames_of(advert)[40:]) < 2


def test_a_thumbnail_is_blurred_when_no_frame_is_clear(advert, rendered):
    thumbnail = first_frame(rendered(advert, RenditionKind.THUMBNAIL, avoid=[BlurZone(box=CORNER, seconds=(0, 7.5))]))
    assert np.abs(np.diff(thumbnail.astype(int), axis=1)).max() < 10


@pytest.mark.parametrize(
    ("suffix", "codec"), [("mp3", "libmp3lame"), ("m4a", "aac"), ("flac", "flac"), ("ogg", "libopus")]
)
def test_a_sound_loses_its_tags_and_gets_a_drawn_thumbnail(suffix, codec, rendered, tmp_path):
    source = sound_file(tmp_path / f"a.{suffix}", codec)
    assert SECRET in source.read_bytes()
    public = rendered(source)
    assert SECRET not in public.read_bytes()
    assert loudness(public) == pytest.approx(TONE.std(), rel=0.1)
    assert first_frame(rendered(source, RenditionKind.THUMBNAIL)).shape == (480, 480, 3)


def silent_seconds(path: Path) -> list[float]:
    [window] = windows(path, 0, 60)
    tenths = window.channels[0, : 19 * RATE // 10].reshape(19, -1)
    return [step / 10 for step, tenth in enumerate(tenths) if tenth.std() < 0.002]


@pytest.mark.parametrize("name", ["a.mp4", "late.mkv", "a.mp3", "a.flac"])
def test_muted_seconds_are_silent_with_a_margin_and_the_rest_is_not(name, reel, rendered, tmp_path):
    if codec := {"a.mp3": "libmp3lame", "a.flac": "flac"}.get(name):
        source = sound_file(tmp_path / name, codec)
    else:
        source = rewrapped(reel, tmp_path / name, shift=100 * name.startswith("late"))
    mute = [MutedSpan(seconds=(0.8, 1.1))]
    assert {0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2} <= set(silent := silent_seconds(rendered(source, mute=mute)))
    assert min(silent) > 0.2 and max(silent) < 1.6
    assert silent_seconds(rendered(source, RenditionKind.REVIEW, mute=mute)) == []


def test_a_video_muted_throughout_keeps_its_exact_frames_and_has_no_sound(reel, rendered):
    public = rendered(reel, mute=[MutedSpan()])
    assert not probe(public, POLICY).has_audio
    assert difference(first_frame(public), first_frame(reel)) == 0


def test_a_sound_muted_throughout_is_silent(rendered, tmp_path):
    assert loudness(rendered(sound_file(tmp_path / "a.mp3", "libmp3lame"), mute=[MutedSpan()])) == 0


def test_data_after_the_last_frame_of_an_mp3_is_dropped(rendered, tmp_path):
    source = sound_file(tmp_path / "a.mp3", "libmp3lame")
    source.write_bytes(source.read_bytes() + SECRET * 20)
    assert SECRET not in rendered(source).read_bytes()


def test_cover_art_becomes_the_thumbnail_and_is_left_out_of_the_sound(rendered, tmp_path):
    source, cover = sound_file(tmp_path / "a.mp3", "libmp3lame"), io.BytesIO()
    photo(SIZE).save(cover, "JPEG", quality=95)
    body = b"\0image/jpeg\0\3\0" + cover.getvalue()
    frame = b"APIC" + len(body).to_bytes(4) + b"\0\0" + body
    tag = b"ID3\3\0\0" + bytes(len(frame) >> shift & 0x7F for shift in (21, 14, 7, 0)) + frame
    source.write_bytes(tag + rendered(source).read_bytes())
    assert difference(first_frame(rendered(source, RenditionKind.THUMBNAIL)), photo(SIZE)) < 3
    assert b"JFIF" not in rendered(source).read_bytes()


def test_a_cancelled_rendition_leaves_no_file(advert, tmp_path):
    def cancel(fraction: float) -> None:
        if fraction > 0.5:
            raise InterruptedError

    spec = RenditionSpec(asset="media", kind=RenditionKind.PUBLIC)
    with pytest.raises(InterruptedError):
        render(advert, probe(advert, POLICY), {tmp_path / "out": spec}, cancel)
    assert not (tmp_path / "out").exists()
