"""Make renditions: the copies of a file that viewers and moderators get."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from reelgate.domain.media import MediaInfo, MediaKind, RenditionKind, RenditionSpec
from reelgate.domain.progress import Progress, unwatched
from reelgate.media.probe.image import probe_picture
from reelgate.media.probe.sniff import sniff
from reelgate.media.probe.tracks import probe_tracks
from reelgate.media.renditions.pictures import render_picture
from reelgate.media.renditions.playable import render_playable
from reelgate.media.renditions.request import RenderRequest
from reelgate.media.renditions.stills import Stills, is_its_own_preview
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema.formats import FormatRules

__all__ = ["info_of_copy", "render"]


def render(
    source: Path, info: MediaInfo, targets: Mapping[Path, RenditionSpec], progress: Progress = unwatched
) -> list[str | None]:
    """Writes each rendition, and returns its content type or None if there is nothing to make. Raises BadMedia.

    A photo's preview and thumbnail share one decoding.
    """
    if info.kind is MediaKind.OTHER:
        return [None] * len(targets)
    limits = _limits_for(info)
    stills = Stills(spec.kind for spec in targets.values())
    content_types: list[str | None] = []
    try:
        for target, spec in targets.items():
            zones = () if spec.kind is RenditionKind.REVIEW else spec.zones
            mute = spec.mute if spec.kind is RenditionKind.PUBLIC else ()
            request = RenderRequest(source, info, target, limits, zones, mute, progress)
            if spec.kind in (RenditionKind.PREVIEW, RenditionKind.THUMBNAIL) and not is_its_own_preview(info, spec):
                content_types.append(stills.render(request, spec))
            else:
                content_types.append((render_picture if info.kind is MediaKind.IMAGE else render_playable)(request))
    except BaseException:
        for target in targets:
            target.unlink(missing_ok=True)
        raise
    return content_types


def info_of_copy(copy: Path, original: MediaInfo) -> MediaInfo:
    found = sniff(copy)
    return (probe_tracks if found.demuxer else probe_picture)(copy, found, _limits_for(original))


@cache
def _default_limits() -> FormatRules:
    return parse_policy().formats


def _limits_for(info: MediaInfo) -> FormatRules:
    """The file has been accepted already, perhaps under higher limits than the default ones."""
    limits, megapixels = _default_limits(), 2 * (info.width or 0) * (info.height or 0) / 1e6
    names = ("max_image_megapixels", "max_video_megapixels")
    return limits.model_copy(update={name: max(getattr(limits, name), megapixels) for name in names})
