"""Each parser under test, with the valid files that its inputs are made from."""

import hashlib
from contextlib import suppress

from cli.commands.scan.scan_input import batch_entries
from reelgate.detectors.protocol import Job
from reelgate.detectors.subtitles import SubtitleDetector
from reelgate.detectors.text.lexicon.matcher import Lexicon
from reelgate.domain.errors import BadMedia, Invalid
from reelgate.domain.media import MutedSpan, RenditionKind, RenditionSpec
from reelgate.hashing.hash_lists import format_hashes, parse_hashes
from reelgate.media.decode.audio import windows
from reelgate.media.decode.container import open_container, sound_tracks
from reelgate.media.decode.frames import every_frame
from reelgate.media.decode.jpeg import unterminated
from reelgate.media.probe.animation import frame_headers
from reelgate.media.probe.probe import probe
from reelgate.media.probe.sniff import JPEG, sniff
from reelgate.media.probe.truncation import require_whole
from reelgate.media.renditions import render
from reelgate.policy.loading.loader import parse_policy
from reelgate.system.text_files import read_typed
from tests.support.containers import Track, heic, muxed, subtitled
from tests.support.drawing import panning, saved

# Small limits keep a file that is merely large under the caps.
POLICY = parse_policy(
    "formats: {max_image_megapixels: 4, max_video_megapixels: 1, max_animation_megapixels: 20, "
    "max_video_minutes: 1, max_audio_minutes: 1}"
)
FRAMES = list(panning((64, 64), 3))


def media_files(folder):
    sounds = {"mp3": "libmp3lame", "aac": "aac", "m4a": "aac", "wav": "pcm_u8", "flac": "flac", "ogg": "libopus"}
    paths = [
        *(saved(FRAMES[0], folder / f"a.{suffix}") for suffix in ("jpg", "png", "avif")),
        saved(FRAMES[0], folder / "progressive.jpg", progressive=True),
        *(
            saved(FRAMES[0], folder / f"b.{one}", save_all=True, append_images=FRAMES[1:])
            for one in ("gif", "png", "webp")
        ),
        heic(folder / "a.heic", FRAMES[0]),
        *(muxed(folder / f"a.{suffix}", sounds=[codec], seconds=0.2) for suffix, codec in sounds.items()),
        *(muxed(folder / f"a.{one}", Track(FRAMES), sounds=["aac"], seconds=0.3) for one in ("mp4", "mov", "mkv")),
        muxed(folder / "fragments.mp4", Track(FRAMES), movflags="frag_every_frame+empty_moov"),
        muxed(folder / "live.webm", Track(FRAMES, "libvpx"), sounds=["libopus"], seconds=0.3, live="1"),
        muxed(folder / "a.avi", Track(FRAMES, "mpeg4")),
    ]
    return [path.read_bytes() for path in paths]


def structure(path):
    """Our own parsers, without FFmpeg or Pillow."""
    found, data = sniff(path), path.read_bytes()
    with suppress(BadMedia):
        list(frame_headers(data, found))
    if found == JPEG:
        unterminated(data, POLICY.formats.max_jpeg_scans)
    require_whole(path, found)


def upload(path):
    """Probe and decode as a scan does, and render what passes."""
    info = probe(path, POLICY)
    for frame in every_frame(path, POLICY):
        frame.pixels(64)
    if info.has_audio:
        with open_container(path) as container:
            track = container.streams.audio.index(sound_tracks(container)[0])
        list(windows(path, track, 60))
    mute = [MutedSpan(seconds=(0, 0.1))] * (info.size % 2)
    kinds = (RenditionKind.PUBLIC, RenditionKind.THUMBNAIL)
    render(
        path, info, {path.with_name(kind.value): RenditionSpec(asset="media", kind=kind, mute=mute) for kind in kinds}
    )


def subtitled_files(folder):
    cues = ["Good morning", "{\\an8}<i>Café</i>\\Nau lait", "one, two\nthree " * 40]
    script = "".join(f"{at}\n00:00:00,{at}00 --> 00:00:00,{at}90\n{cue}\n\n" for at, cue in enumerate(cues, 1))
    clip = muxed(folder / "a.mp4", Track([FRAMES[0].resize((16, 16))]))
    return [subtitled(folder / "a.mkv", clip, *[script] * tracks).read_bytes() for tracks in (1, 3)]


def subtitles(path):
    scan = SubtitleDetector().scan(Job("media", path, probe(path, POLICY), POLICY))
    assert type(scan).model_validate_json(scan.model_dump_json()) == scan


def typed(*texts):
    return [text.encode(encoding) for text in texts for encoding in ("utf-8", "utf-8", "utf-8-sig", "utf-16")]


def hash_lists(_folder):
    one, other = (hashlib.sha256(word).hexdigest() for word in (b"one", b"other"))
    return typed(
        f"# A list\n{one}\r\n{other.upper()},80\n",
        f"0,100,{one},0.000\n1,90,{other},1.500\n0,100,{one},0\n",
        f'sep=;\nhash;quality;note\n"{one}";70;"a;b"\n',
        f"pdq {one}\nhash={other},quality=60\n",
    )


def hash_list(path):
    entries = parse_hashes(read_typed(path), "list")
    again = parse_hashes(format_hashes(entries), "list")
    assert [[(one.pdq, one.quality) for one in entry] for entry in again] == [
        [(one.pdq, one.quality) for one in entry] for entry in entries
    ]


def term_lists(_folder):
    lists = [
        "[acme, 'big deal', 42]",
        "acme, big deal; “so, what” # a note",
        "|\n        1. acme\n        2) big deal // a note\n        - spam*",
        "|\n        term\tlevel\n        acme\thigh\n        big deal\tlow",
        "\n        - acme\n        - big, deal\n          and more",
    ]
    head = "lexicon:\n  exceptions: acme tools\n  terms:\n    - category: spam\n      strength: strong\n      words: "
    return typed(*(f"{head}{words}\n" for words in lists))


def term_list(path):
    """A list that the policy accepts must also compile."""
    Lexicon(parse_policy(read_typed(path)).lexicon)


def batches(_folder):
    return typed(
        'media,caption,hashtags,sponsored\r\na.jpg,"Hello, ""you""\nthere",#one #two,no\r\n,Second,,\r\n',
        'Export\nid;text;client_nsfw_score;surface;creator_age\n="007";Hi;0,5;feed post;20\n',
        'caption\tbadges\tdocuments\tcampaign_end\nHi\t["a"]\t[]\t2030-01-01T00:00:00Z\n',
        '{"caption": "Hi", "overlays": ["a.png"], "creator_age": 20}\n{"media": "a.mp4", "hashtags": ["x"]}\n',
    )


def batch(path):
    for entry in batch_entries(path, {}):
        with suppress(Invalid):
            entry.read()[0].model_dump_json()


TARGETS = {
    "structure": (media_files, structure),
    "upload": (media_files, upload),
    "subtitles": (subtitled_files, subtitles),
    "hash_list": (hash_lists, hash_list),
    "term_list": (term_lists, term_list),
    "batch": (batches, batch),
}
