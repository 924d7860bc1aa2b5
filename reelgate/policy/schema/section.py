"""The base of every part of the policy."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

Score = Annotated[float, Field(ge=0, le=1)]


class Section(BaseModel):
    """Values come from the YAML files in `defaults/`, so fields have no defaults here. Unknown keys are refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)
