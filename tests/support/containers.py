"""Files with unusual insides: several tracks, odd timestamps, subtitles, covers, HEIC."""

import io
import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any

import av
import numpy as np
from av.stream import Disposition
from PIL import Image

_MILLISECOND = Fraction(1, 1000)
_RATE = 48_000


@dataclass
class Track:
    frames: Sequence[Image.Image | av.VideoFrame]
    codec: str = "libx264"
    layout: str = "yuv420p"
    seconds: Sequence[float] | None = None
    """When each frame shows. By default there are ten a second."""
    turn: tuple[int, bool] = (0, False)
    """Degrees counter-clockwise, and whether it is then mirrored."""
    cover: bool = False
    settings: dict[str, Any] = field(default_factory=dict)
    """Attributes of the encoder."""


_QUIET_AND_QUICK = {
    "libx264": {"preset": "ultrafast"},
    # With B-frames, x265 gives a clip of one frame a decoding time that is now and then refused.
    "libx265": {"preset": "ultrafast", "x265-params": "log-level=none:pools=none:bframes=0"},
    "libsvtav1": {"preset": "12", "svtav1-params": "lp=1"},
    "libvpx": {"deadline": "realtime", "auto-alt-ref": "0"},
    "libvpx-vp9": {"deadline": "realtime", "cpu-used": "8"},
}


def muxed(
    path: Path, *tracks: Track, sounds: Sequence[str] = (), seconds: float = 1, title: str = "", **options: str
) -> Path:
    """`sounds` names a codec for each track of silence, which lasts for `seconds`. `options` go to the muxer."""
    with av.open(str(path), "w", options=options) as container:
        container.metadata["title"] = title
        voices = [container.add_stream(codec, _RATE, layout="mono") for codec in sounds]
        streams = [_video_stream(container, track) for track in tracks]
        for stream, track in zip(streams, tracks, strict=True):
            for index, picture in enumerate(track.frames):
                frame = picture if isinstance(picture, av.VideoFrame) else _frame_of(picture)
                second = track.seconds[index] if track.seconds else index / 10
                frame.pts, frame.time_base = round(second * 1000), _MILLISECOND
                container.mux(stream.encode(frame))
            container.mux(stream.encode())
        for voice in voices:
            samples = av.AudioFrame.from_ndarray(np.zeros((1, round(seconds * _RATE)), np.float32), "flt", "mono")
            samples.sample_rate, samples.pts = _RATE, 0
            container.mux(voice.encode(samples) + voice.encode())
    return path


def _frame_of(picture: Image.Image) -> av.VideoFrame:
    return av.VideoFrame.from_ndarray(np.asarray(picture), "rgba" if picture.mode == "RGBA" else "rgb24")


def _video_stream(container: av.container.OutputContainer, track: Track) -> av.VideoStream:
    stream = container.add_stream(track.codec, 10, options=_QUIET_AND_QUICK.get(track.codec, {}))
    stream.width, stream.height, stream.pix_fmt = track.frames[0].width, track.frames[0].height, track.layout
    if track.seconds:
        stream.codec_context.time_base = _MILLISECOND
    if track.turn != (0, False):
        stream.set_display_rotation(*track.turn)
    if track.cover:
        stream.disposition = Disposition.attached_pic
    for name, value in track.settings.items():
        setattr(stream.codec_context, name, value)
    return stream


def subtitled(path: Path, source: Path, *scripts: str) -> Path:
    """A copy of `source` with a track for each SubRip script."""
    inputs = [av.open(str(source)), *(av.open(io.BytesIO(script.encode()), format="srt") for script in scripts)]
    with av.open(str(path), "w") as container:
        copies = [container.add_stream_from_template(one.streams[0]) for one in inputs]
        for one, copy in zip(inputs, copies, strict=True):
            with one:
                for packet in one.demux(one.streams[0]):
                    if packet.size:
                        packet.stream = copy
                        container.mux(packet)
    return path


def heic(path: Path, picture: Image.Image, quarter_turns: int = 0) -> Path:
    """One HEVC frame in the boxes of ISO 23008-12. Viewers turn it counter-clockwise."""
    with av.open(str(muxed(path.with_suffix(".hevc.mp4"), Track([picture], "libx265")))) as clip:
        setup, coded = clip.streams[0].codec_context.extradata, bytes(next(clip.demux()))
    version = bytes(4)
    size, turn = _box(b"ispe", version, struct.pack(">II", *picture.size)), _box(b"irot", bytes([quarter_turns]))
    head = _box(b"ftyp", b"heic", version, b"mif1heic") + _box(b"mdat", coded)
    meta = _box(
        b"meta",
        version,
        _box(b"hdlr", version, version, b"pict", bytes(13)),
        _box(b"pitm", version, b"\0\1"),
        _box(b"iloc", version, struct.pack(">5H2I", 0x4400, 1, 1, 0, 1, len(head) - len(coded), len(coded))),
        _box(b"iinf", version, b"\0\1", _box(b"infe", b"\2\0\0\0\0\1\0\0hvc1\0")),
        _box(
            b"iprp",
            _box(b"ipco", _box(b"hvcC", setup), size, turn),
            _box(b"ipma", version, struct.pack(">IH4B", 1, 1, 3, 0x81, 2, 0x83)),
        ),
    )
    path.write_bytes(head + meta)
    return path


def _box(name: bytes, *parts: bytes) -> bytes:
    return struct.pack(">I4s", 8 + sum(map(len, parts)), name) + b"".join(parts)
