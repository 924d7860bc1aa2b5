"""Each format of the policy is accepted where it should be, and a bad file is refused with its cause."""

import pytest
from PIL import Image

from reelgate.domain.errors import BadMedia, CorruptMedia, UnsupportedMedia
from reelgate.media.probe.probe import probe
from tests.media.viewing import POLICY, UPRIGHT, looks_like, shown
from tests.support.containers import Track, heic, muxed
from tests.support.drawing import panning, photo, saved, turned_by_exif

PICTURE = UPRIGHT.resize((176, 144))
FOOTAGE = [PICTURE, *panning(PICTURE.size, 9)]


def still(path):
    return saved(PICTURE, path)


def animation(path):
    return saved(PICTURE, path, save_all=True, append_images=FOOTAGE[1:3])


def film(codec, layout="yuv420p", **options):
    return lambda path: muxed(path, Track(FOOTAGE, codec, layout), **options)


def sound(codec):
    return lambda path: muxed(path, sounds=[codec], seconds=4)


EVERYWHERE = [
    ("a.jpg", still, "image jpeg"),
    ("a.png", still, "image png"),
    ("a.gif", animation, "image gif"),
    ("a.webp", animation, "image webp"),
    ("a.mp4", film("libx264"), "video mp4"),
    ("streamable.mp4", film("libx264", movflags="faststart"), "video mp4"),
    ("a.mp3", sound("libmp3lame"), "audio mp3"),
    ("a.aac", sound("aac"), "audio aac"),
]
UNLESS_SPONSORED = [
    ("a.heic", lambda path: heic(path, PICTURE), "image heic"),
    ("a.avif", still, "image avif"),
    ("a.apng", animation, "image apng"),
    ("a.mov", film("libx264"), "video mov"),
    ("prores.mov", film("prores", "yuv422p10le"), "video mov"),
    ("hevc.mp4", film("libx265"), "video mp4"),
    ("av1.mp4", film("libsvtav1"), "video mp4"),
    ("vp8.webm", film("libvpx"), "video webm"),
    ("vp9.webm", film("libvpx-vp9"), "video webm"),
    ("a.mkv", film("libx264"), "video mkv"),
    ("a.3gp", film("h263"), "video 3gp"),
    ("a.avi", film("mpeg4"), "video avi"),
    ("mjpeg.avi", film("mjpeg", "yuvj420p"), "video avi"),
    ("a.m4a", sound("aac"), "audio m4a"),
    ("a.wav", sound("pcm_s16le"), "audio wav"),
    ("a.flac", sound("flac"), "audio flac"),
    ("a.ogg", sound("flac"), "audio ogg"),
    ("a.opus", sound("libopus"), "audio ogg"),
    ("voice.webm", sound("libopus"), "audio webm"),
]


@pytest.fixture(scope="module", params=EVERYWHERE + UNLESS_SPONSORED, ids=lambda row: row[0])
def sample(request, tmp_path_factory):
    name, make, expected = request.param
    return make(tmp_path_factory.mktemp("format") / name), expected, request.param in EVERYWHERE


def test_each_format_is_identified_and_decoded(sample):
    path, expected, _ = sample
    info = probe(path, POLICY)
    assert f"{info.kind} {info.format}" == expected
    if info.kind == "audio":
        assert info.duration == pytest.approx(4, abs=0.1)
    else:
        # H.263's pixels are not square.
        assert looks_like(shown(path)[0].resize(PICTURE.size), PICTURE, levels=12)


def test_adverts_take_only_the_common_formats(sample):
    path, _, everywhere = sample
    if everywhere:
        assert probe(path, POLICY, sponsored=True, main=False) == probe(path, POLICY)
    else:
        with pytest.raises(UnsupportedMedia, match="not supported for sponsored items"):
            probe(path, POLICY, sponsored=True, main=False)


@pytest.mark.parametrize("kept", [0.3, 0.6, 0.8])
def test_an_upload_cut_short_is_refused(sample, tmp_path, kept):
    data, cut = sample[0].read_bytes(), tmp_path / "cut"
    cut.write_bytes(data[: round(len(data) * kept)])
    with pytest.raises(CorruptMedia, match="cut short"):
        probe(cut, POLICY)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("#EXTM3U\n#EXTINF:1,\nother.mp4\n#EXT-X-ENDLIST\n", "playlist"),
        ("ffconcat version 1.0\nfile other.mp4\n", "playlist"),
        ("<svg xmlns='http://www.w3.org/2000/svg'/>", "SVG"),
        ("%PDF-1.7", "PDF"),
        ("Dear moderators,", "no known picture, video or sound"),
        ("\0\0\0\x10ftypisom\0\0\0\0#EXTM3U\nother.mp4\n", "corrupt"),
    ],
)
def test_a_file_that_is_not_media_is_refused_whatever_its_name(tmp_path, content, cause):
    muxed(tmp_path / "other.mp4", Track([PICTURE]))
    (path := tmp_path / "reel.mp4").write_text(content)
    with pytest.raises(BadMedia, match=cause):
        probe(path, POLICY)


def test_a_video_whose_middle_is_lost_is_refused_when_the_scan_reaches_it(tmp_path):
    path = muxed(tmp_path / "clip.mp4", Track([photo((176, 144), seed) for seed in range(20)]))
    data = bytearray(path.read_bytes())
    third = len(data) // 3
    data[third : 2 * third] = bytes(third)
    path.write_bytes(data)
    with pytest.raises(CorruptMedia, match="cannot be decoded past frame"):
        shown(path)


@pytest.mark.parametrize(
    ("size", "large_enough"),
    [((1920, 1080), True), ((1080, 1920), True), ((1080, 1080), True), ((1920, 1079), False), ((1079, 1920), False)],
)
def test_an_advert_has_a_minimum_size(tmp_path, size, large_enough):
    path = turned_by_exif(Image.new("RGB", size), tmp_path / "advert.jpg", 6)
    assert probe(path, POLICY, sponsored=True, main=False).width == size[0]
    if large_enough:
        assert probe(path, POLICY, sponsored=True).width == size[0]
    else:
        with pytest.raises(BadMedia, match=f"too low: {size[0]}x{size[1]}"):
            probe(path, POLICY, sponsored=True)
