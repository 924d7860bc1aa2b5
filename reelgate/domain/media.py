"""Media files, regions of them, and their renditions."""

from enum import StrEnum
from hashlib import sha256

from pydantic import BaseModel, ConfigDict, Field

Seconds = tuple[float, float]
"""From and to, counted from the start of playback."""


class MediaKind(StrEnum):
    IMAGE = "image"
    VIDEO = "video"
    AUDIO = "audio"
    OTHER = "other"
    """Any other file. Only a surface that takes any file type has these."""


class MediaInfo(BaseModel):
    """A file's properties, probed from its content. Width and height are as displayed."""

    kind: MediaKind
    format: str
    content_type: str
    size: int
    width: int | None = None
    height: int | None = None
    duration: float | None = None
    animated: bool = False
    has_audio: bool = False
    video_codec: str | None = None
    audio_codec: str | None = None
    """`unknown`, with `has_audio` false, if there are sound tracks and none can be decoded."""


class Box(BaseModel):
    """A rectangle, in fractions of the picture as displayed, from its top left corner."""

    model_config = ConfigDict(frozen=True)

    x: float = Field(ge=0, le=1)
    y: float = Field(ge=0, le=1)
    width: float = Field(ge=0, le=1)
    height: float = Field(ge=0, le=1)


class BlurZone(BaseModel):
    """A region to hide from viewers. Without a box it is the whole picture; without seconds, the whole time."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    asset: str = "media"
    box: Box | None = None
    seconds: Seconds | None = None


class MutedSpan(BaseModel):
    """Sound that viewers must not hear. Without seconds it is the whole track."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    asset: str = "media"
    seconds: Seconds | None = None


class RenditionKind(StrEnum):
    PUBLIC = "public"
    """What viewers play or see: scanned tracks only, with no metadata."""
    PREVIEW = "preview"
    """A still for feeds, with the preview zones hidden."""
    THUMBNAIL = "thumbnail"
    """A small still for search and grids, always safe for work."""
    REVIEW = "review"
    """An unblurred, unmuted copy that a moderator's browser can play."""


class RenditionSpec(BaseModel):
    """How to make one rendition of one asset."""

    asset: str
    kind: RenditionKind
    zones: list[BlurZone] = []
    """Hidden in all but REVIEW."""
    avoid: list[BlurZone] = []
    """What a THUMBNAIL must not show."""
    subjects: list[BlurZone] = []
    """A still is cropped instead of blurred where a crop can keep these."""
    mute: list[MutedSpan] = []
    """Silenced in PUBLIC."""

    @property
    def name(self) -> str:
        """It includes the spec's hash, so that a rendition for an earlier verdict is never taken for this one."""
        described = self.model_dump_json(exclude_defaults=True)
        return f"{self.asset}.{self.kind}.{sha256(described.encode()).hexdigest()[:16]}"


class Rendition(BaseModel):
    """The result of a spec. With no key there was nothing to make, or `error` says why it could not be made."""

    key: str | None = None
    content_type: str = ""
    size: int = 0
    error: str | None = None


class Asset(BaseModel):
    """One of an item's files."""

    name: str
    sha256: str
    info: MediaInfo
    kept_as: str | None = None
    """The key of the unblurred rendition that took the original's place when its retention period ended."""
