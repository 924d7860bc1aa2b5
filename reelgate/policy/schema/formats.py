"""The files that are accepted, and their limits."""

from typing import Annotated, Self

from pydantic import Field, PositiveFloat, PositiveInt, model_validator

from reelgate.domain.media import MediaKind
from reelgate.policy.schema.section import Section


class Accepted(Section):
    image: list[str]
    video: list[str]
    audio: list[str]
    video_codecs: list[str]


class FormatRules(Section):
    everywhere: Accepted
    unless_sponsored: Accepted
    sponsored_min_sizes: Annotated[list[tuple[PositiveInt, PositiveInt]], Field(min_length=1)]
    max_bytes: dict[MediaKind, PositiveInt]
    max_image_megapixels: PositiveFloat
    max_jpeg_scans: PositiveInt
    max_animation_frames: PositiveInt
    max_animation_megapixels: PositiveFloat
    max_video_megapixels: PositiveFloat
    max_video_frames: PositiveInt
    max_video_gigapixels: PositiveFloat
    max_video_minutes: PositiveFloat
    max_audio_minutes: PositiveFloat
    max_tracks: PositiveInt
    max_video_tracks: PositiveInt
    max_audio_tracks: PositiveInt
    max_subtitle_characters: PositiveInt

    @model_validator(mode="after")
    def _every_kind_has_a_size(self) -> Self:
        if missing := [kind for kind in MediaKind if kind not in self.max_bytes]:
            raise ValueError(f"max_bytes lacks {', '.join(missing)}")
        return self


class FormatPolicy(Section):
    formats: FormatRules
