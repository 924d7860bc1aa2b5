"""The upright frames of any picture, animation or video."""

from collections.abc import Iterator
from contextlib import nullcontext, suppress
from pathlib import Path

from reelgate.domain.errors import CorruptMedia
from reelgate.media.decode.container import covers, open_container, scannable_video_tracks
from reelgate.media.decode.image import picture_frames
from reelgate.media.decode.raster import DecodedFrame
from reelgate.media.decode.video import track_frames
from reelgate.media.probe.sniff import sniff
from reelgate.policy.schema import Policy


def main_frames(path: Path, policy: Policy, enough_pixels: int | None = None) -> Iterator[DecodedFrame]:
    """What plays by default, on white: a picture, an animation, the main video track or cover art."""
    for frame in every_frame(path, policy, enough_pixels):
        if frame.track == 0:
            yield frame
        elif frame.track > 1:
            return


def every_frame(path: Path, policy: Policy, enough_pixels: int | None = None) -> Iterator[DecodedFrame]:
    """The frames of every track, one track after another. Raises BadMedia if the main track is damaged.

    A damaged cover or further track is read as far as it goes. No rendition holds the rest of it.

    Each video track, cover and further picture has an even `track`. A frame with transparency comes twice: on a white
    background, and then on a black one under the next, odd, number.
    """
    if sniff(path).demuxer is None:
        yield from picture_frames(path, policy.formats, enough_pixels)
        return
    with open_container(path) as container:
        indexes = [stream.index for stream in scannable_video_tracks(container, policy.formats)]
        pictures = covers(container)
    for place, index in enumerate(indexes):
        with suppress(CorruptMedia) if place else nullcontext(), open_container(path) as container:
            stream = next(stream for stream in container.streams.video if stream.index == index)
            yield from track_frames(container, stream, policy.formats, 2 * place, fast=True)
    for place, cover in enumerate(pictures, start=len(indexes)):
        with suppress(CorruptMedia):
            yield from picture_frames(cover, policy.formats, enough_pixels, 2 * place)
