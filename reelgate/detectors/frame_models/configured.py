"""The frame models that the settings switch on."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, Json, SecretStr
from pydantic_settings import NoDecode

from reelgate.detectors.frame_models.classifier import Classifier
from reelgate.detectors.frame_models.classifier_config import read_classifiers
from reelgate.detectors.frame_models.embeddings import Embeddings
from reelgate.detectors.frame_models.judge import Judge
from reelgate.detectors.frame_models.model import FrameModel
from reelgate.detectors.frame_models.rekognition import Rekognition
from reelgate.detectors.frame_models.safesearch import SafeSearch
from reelgate.system.settings import EnvSettings


class FrameModelSettings(EnvSettings):
    vision: bool = Field(default=True, description="Whether the default vision model runs")
    classifiers: Path | None = Field(default=None, description="A YAML file that lists further picture classifiers")
    judge_url: SecretStr | None = Field(
        default=None, description="Switches on the judge: a server with OpenAI's chat API, such as http://judge:8000/v1"
    )
    judge_model: str | None = Field(default=None, description="The model to ask for, if the server needs its name")
    judge_api_key: SecretStr | None = Field(default=None, description="Sent to the judge as a bearer token")
    judge_timeout_seconds: float = Field(default=60, gt=0, description="The longest wait for an answer")
    judge_extra_fields: Annotated[Json[dict[str, Any]] | None, NoDecode] = Field(
        default=None, description="A JSON object of fields to set in each request. A null leaves a field out"
    )
    rekognition_region: str | None = Field(
        default=None, description="Switches on Amazon Rekognition in this region, with boto3's usual credentials"
    )
    rekognition_endpoint: str | None = Field(default=None, description="A VPC or FIPS endpoint for Rekognition")
    safesearch_api_key: SecretStr | None = Field(default=None, description="Switches on Google SafeSearch")
    safesearch_endpoint: str = Field(
        default="https://vision.googleapis.com", description="Cloud Vision's address, or a regional one"
    )
    verifier_timeout_seconds: float = Field(default=5, gt=0, description="The longest wait for an answer")

    def models(self) -> list[FrameModel]:
        """The paid ones come last, so that they are asked only for the second opinions that no other gives."""
        models: list[FrameModel] = [Embeddings()] if self.vision else []
        models += map(Classifier, read_classifiers(self.classifiers) if self.classifiers else [])
        if self.judge_url:
            timeout, extra = self.judge_timeout_seconds, self.judge_extra_fields or {}
            models.append(Judge(self.judge_url, self.judge_model, self.judge_api_key, timeout, extra))
        timeout = self.verifier_timeout_seconds
        if self.rekognition_region:
            models.append(Rekognition(self.rekognition_region, self.rekognition_endpoint, timeout))
        if self.safesearch_api_key:
            models.append(SafeSearch(self.safesearch_api_key, self.safesearch_endpoint, timeout))
        return models
