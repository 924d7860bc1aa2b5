"""Builds the verifiers that the settings enable."""

from dataclasses import dataclass

from pydantic import Field, SecretStr

from reelgate.detectors.classifiers.detector import ClassifierDetector
from reelgate.detectors.classifiers.model import Classifier
from reelgate.detectors.classifiers.scoring import to_verifier_result
from reelgate.detectors.protocol import Verifier, VerifierResult
from reelgate.detectors.verifiers.rekognition import Rekognition, rekognition_client
from reelgate.detectors.verifiers.safesearch import SafeSearch
from reelgate.media.frame import Frame
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import Label
from reelgate.system.settings import EnvSettings


class VerifierSettings(EnvSettings):
    rekognition_region: str | None = Field(
        default=None, description="Switches on Amazon Rekognition in this region, with boto3's usual credentials"
    )
    rekognition_endpoint: str | None = Field(default=None, description="A VPC or FIPS endpoint for Rekognition")
    safesearch_api_key: SecretStr | None = Field(default=None, description="Switches on Google SafeSearch")
    safesearch_endpoint: str = Field(
        default="https://vision.googleapis.com", description="Cloud Vision's address, or a regional one"
    )
    verifier_timeout_seconds: float = Field(default=5, gt=0, description="The wait for each of three attempts")


@dataclass
class LocalVerifier:
    name: str
    classifier: Classifier
    paid: bool = False

    def ask(self, asset: str, frame: Frame, policy: Policy) -> VerifierResult:
        # Its findings are dropped here, since it already reported them as a frame detector.
        predictions = self.classifier.read(frame)
        return VerifierResult(
            to_verifier_result(self.name, predictions, asset, frame.second, policy.classifiers).opinion
        )


def configured_verifiers(classifiers: ClassifierDetector, settings: VerifierSettings | None = None) -> list[Verifier]:
    """Free ones first. A classifier with no nudity label is left out, since its score of 0 would clear every frame."""
    settings = settings or VerifierSettings()
    timeout = settings.verifier_timeout_seconds
    verifiers: list[Verifier] = [
        LocalVerifier(classifier.config.name, classifier)
        for classifier in classifiers.classifiers
        if Label.NUDITY in classifier.config.means.values()
    ]
    if region := settings.rekognition_region:
        verifiers.append(Rekognition(lambda: rekognition_client(region, settings.rekognition_endpoint, timeout)))
    if settings.safesearch_api_key:
        verifiers.append(SafeSearch(settings.safesearch_api_key, settings.safesearch_endpoint, timeout))
    return verifiers
