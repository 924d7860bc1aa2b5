"""The file in which an operator lists further ONNX picture classifiers."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PositiveFloat, ValidationError, model_validator

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.yaml import Misread, read_yaml
from reelgate.policy.schema.models import Meaning
from reelgate.system.text_files import read_typed

_AnyCase = BeforeValidator(lambda value: value.strip().lower() if isinstance(value, str) else value)


class ClassifierConfig(BaseModel):
    """A pixel's value is (its 0 to 255 value / `divide_by` - `mean`) / `std`, in the order of `channels`."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True)

    name: str = Field(min_length=1)
    model: str
    file: str = "model.onnx"
    size: int = Field(ge=8, le=2048)
    fit: Annotated[Literal["stretch", "pad"], _AnyCase] = "stretch"
    layout: Annotated[Literal["nchw", "nhwc"], _AnyCase] = "nchw"
    channels: Annotated[Literal["rgb", "bgr"], _AnyCase] = "rgb"
    divide_by: PositiveFloat = 255
    mean: tuple[float, float, float] = (0, 0, 0)
    std: tuple[PositiveFloat, PositiveFloat, PositiveFloat] = (1, 1, 1)
    activation: Annotated[Literal["softmax", "sigmoid", "none"], _AnyCase]
    labels: list[str] = Field(min_length=1)
    means: dict[str, Annotated[Meaning, _AnyCase]] = Field(min_length=1)

    @model_validator(mode="after")
    def _maps_only_its_own_labels(self) -> Self:
        if unknown := [label for label in self.means if label not in self.labels]:
            raise ValueError(f"`means` names {', '.join(unknown)}, which `labels` does not list")
        return self


class _File(BaseModel):
    model_config = ConfigDict(extra="forbid")

    classifiers: list[ClassifierConfig]


def read_classifiers(path: Path) -> list[ClassifierConfig]:
    try:
        document = read_yaml(read_typed(path), "a list of classifiers starts with a `classifiers:` line.")
        configs = _File.model_validate(document.settings).classifiers
    except Misread as error:
        raise Invalid(f"{path}, line {error.line}: {error}") from None
    except ValidationError as error:
        places = [(tuple(map(str, fault["loc"])), fault["msg"]) for fault in error.errors()]
        faults = (f"line {document.line_of(place)}: {'.'.join(place)}: {message}" for place, message in places)
        raise Invalid(f"{path}, {'; '.join(faults)}") from None
    if len({config.name for config in configs}) < len(configs):
        raise Invalid(f"{path}: two classifiers have the same name.")
    return [_with_folder_resolved(config, path.parent) for config in configs]


def _with_folder_resolved(config: ClassifierConfig, base: Path) -> ClassifierConfig:
    """Workers start in any directory, so a relative folder is taken from the file's own."""
    folder = base / Path(config.model).expanduser()
    return config.model_copy(update={"model": str(folder.resolve())}) if folder.is_dir() else config
