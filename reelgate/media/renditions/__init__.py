"""Make renditions: the copies of a file that viewers and moderators get."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from reelgate.domain.media import BlurZone, MediaInfo, MediaKind, RenditionKind
from reelgate.domain.progress import Progress, unwatched
from reelgate.media.renditions.pictures import render_picture
from reelgate.media.renditions.playable import render_playable
from reelgate.media.renditions.request import RenderRequest
from reelgate.media.renditions.stills import render_still
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema.formats import FormatRules

__all__ = ["render"]


def render(
    source: Path,
    info: MediaInfo,
    kind: RenditionKind,
    target: Path,
    *,
    zones: Sequence[BlurZone] = (),
    avoid: Sequence[BlurZone] = (),
    progress: Progress = unwatched,
) -> str | None:
    """Writes the rendition and returns its content type, or None if there is nothing to make. Raises BadMedia.

    `zones` are hidden in all but REVIEW. `avoid` marks what a THUMBNAIL must not show. Pass only this file's zones.
    """
    if info.kind is MediaKind.OTHER:
        return None
    request = RenderRequest(
        source, info, target, _limits_for(info), () if kind is RenditionKind.REVIEW else zones, progress
    )
    try:
        if kind in (RenditionKind.PREVIEW, RenditionKind.THUMBNAIL):
            return render_still(request, kind, avoid)
        return render_picture(request) if info.kind is MediaKind.IMAGE else render_playable(request)
    except BaseException:
        target.unlink(missing_ok=True)
        raise


@cache
def _default_limits() -> FormatRules:
    return parse_policy().formats


def _limits_for(info: MediaInfo) -> FormatRules:
    """The file has been accepted already, perhaps under higher limits than the default ones."""
    limits, megapixels = _default_limits(), 2 * (info.width or 0) * (info.height or 0) / 1e6
    names = ("max_image_megapixels", "max_video_megapixels")
    return limits.model_copy(update={name: max(getattr(limits, name), megapixels) for name in names})
