"""Identify a file, and check that the policy accepts it. At most one frame is decoded."""

from contextlib import suppress
from pathlib import Path

from reelgate.domain.errors import BadMedia, TooLarge, UnsupportedMedia
from reelgate.domain.media import MediaInfo, MediaKind
from reelgate.media.probe.image import probe_picture
from reelgate.media.probe.sniff import sniff
from reelgate.media.probe.tracks import probe_tracks
from reelgate.media.probe.truncation import require_whole
from reelgate.policy.schema import Policy
from reelgate.policy.schema.formats import FormatRules


def probe(
    path: Path, policy: Policy, *, sponsored: bool = False, main: bool = True, any_type: bool = False
) -> MediaInfo:
    """Raises BadMedia, naming the cause. `main` is for an item's `media`; `any_type` checks only the size."""
    rules, size = policy.formats, path.stat().st_size
    if any_type and size:
        _require_bytes(size, rules, MediaKind.OTHER)
        return MediaInfo(kind=MediaKind.OTHER, format="other", content_type="application/octet-stream", size=size)
    found = sniff(path)
    if found.demuxer is None:
        _require_bytes(size, rules, MediaKind.IMAGE)
    else:
        may_be_video = found.demuxer in ("mov", "matroska", "avi")
        _require_bytes(size, rules, MediaKind.VIDEO if may_be_video else MediaKind.AUDIO)
    require_whole(path, found)
    info = probe_tracks(path, found, rules) if found.demuxer else probe_picture(path, found, rules)
    _require_bytes(size, rules, info.kind)
    _require_accepted(info, rules, sponsored)
    if sponsored and main:
        _require_advert_size(info, rules)
    return info


def appended_clip(path: Path, info: MediaInfo, policy: Policy, folder: Path) -> tuple[Path, MediaInfo] | None:
    """The video inside a motion photo, copied into `folder`. None if there is none that plays."""
    if info.kind is not MediaKind.IMAGE:
        return None
    data, clip = path.read_bytes(), folder / "clip"
    at = 8
    for _ in range(policy.formats.max_video_tracks):
        if (at := data.find(b"ftyp", at + 4)) < 0:
            break
        clip.write_bytes(data[at - 4 :])
        with suppress(BadMedia):
            return clip, probe(clip, policy)
    return None


def _require_bytes(size: int, rules: FormatRules, kind: MediaKind) -> None:
    if size > (limit := rules.max_bytes[kind]):
        raise TooLarge(
            f"The file is too large: {size:,} bytes. The size limit for {kind} files is {limit / 2**20:g} MB."
        )


def _require_accepted(info: MediaInfo, rules: FormatRules, sponsored: bool) -> None:
    lists = [rules.everywhere] if sponsored else [rules.everywhere, rules.unless_sponsored]
    where = " for sponsored items" if sponsored else ""
    for what, name, field in (("format", info.format, info.kind.value), ("codec", info.video_codec, "video_codecs")):
        names = [accepted for group in lists for accepted in getattr(group, field)]
        if name and name not in names:
            choice = ", ".join(names).upper() or "none"
            raise UnsupportedMedia(
                f"The {info.kind} {what} {name.upper()} is not supported{where}. Accepted: {choice}."
            )


def _require_advert_size(info: MediaInfo, rules: FormatRules) -> None:
    if info.kind is MediaKind.AUDIO or info.width is None or info.height is None:
        return
    if not any(info.width >= width and info.height >= height for width, height in rules.sponsored_min_sizes):
        sizes = " or ".join(f"{width}x{height}" for width, height in rules.sponsored_min_sizes)
        raise BadMedia(
            f"The resolution is too low: {info.width}x{info.height}. Sponsored media needs at least {sizes}."
        )
