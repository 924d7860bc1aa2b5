"""The paid services are never called: Rekognition is stubbed, and both are played by a server on loopback."""

import base64
import os
import threading
from http.server import HTTPServer
from io import BytesIO
from types import SimpleNamespace

import numpy as np
import pytest
from botocore.stub import ANY, Stubber
from PIL import Image

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.remote import frame_as_jpeg
from reelgate.detectors.frame_models.runner import FrameModels
from reelgate.detectors.nudity.detector import NudityDetector
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import FOUND, Kind
from tests.detectors.media import Still, frame_models, job, screened
from tests.support.drawing import photo, portrait, saved
from tests.support.json_server import JsonHandler

FRAME = Still(Image.new("RGB", (320, 240), "teal"), second=4.0)
FACES_ARE_UNCERTAIN = "nudity: {exposed_classes: [FACE_FEMALE], genital_classes: [], certain_confidence: 0.99}"
"""A harmless stand-in for a frame that the nudity model is unsure of."""
NO_VISION = "checks: {required: [nudity]}"


class Service(HTTPServer):
    def reply(self, *request):
        self.requests.append(request)
        return self.answers.pop(0)


@pytest.fixture(autouse=True)
def nothing_leaves_loopback(monkeypatch):
    for name in list(os.environ):
        if name.startswith(("AWS_", "REELGATE_REKOGNITION", "REELGATE_SAFESEARCH")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("AWS_ACCESS_KEY_ID", "dummy")
    monkeypatch.setenv("AWS_SECRET_ACCESS_KEY", "dummy")
    monkeypatch.setenv("AWS_EC2_METADATA_DISABLED", "true")
    monkeypatch.setenv("AWS_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("AWS_SHARED_CREDENTIALS_FILE", os.devnull)
    monkeypatch.setattr("time.sleep", lambda _seconds: None)


@pytest.fixture
def service():
    with Service(("127.0.0.1", 0), JsonHandler) as server:
        server.requests, server.answers, server.url = [], [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def ask(models):
    """The second opinion on FRAME, and what else was found in it."""
    one_pass = models.begin(job())
    opinions, scan = one_pass.second_opinions(FRAME), one_pass.finish()
    if scan.checks[Check.SECOND_OPINION] is CheckStatus.FAILED:
        assert opinions == []
        raise Unavailable(scan.check_notes[Check.SECOND_OPINION])
    others = [found for found in scan.findings if found.kind is not Kind.NUDITY and found.score >= 0.1]
    return SimpleNamespace(opinion=opinions[0], findings=others)


def google(service):
    return frame_models(safesearch_api_key="dummy-key", safesearch_endpoint=service.url)


def amazon(service):
    return frame_models(rekognition_region="us-east-1", rekognition_endpoint=service.url)


def ask_google(service, *answers):
    service.answers += answers
    return ask(google(service))


def ask_amazon(service, *answers):
    service.answers += answers
    return ask(amazon(service))


def ask_stub(service, *lineage: str):
    """Rekognition answers with a label and each of its ancestors."""
    labels = [
        {"Name": name, "ParentName": parent, "Confidence": 99.0}
        for parent, name in zip(("", *lineage), lineage, strict=False)
    ]
    [model] = FrameModelSettings(
        vision=False, rekognition_region="us-east-1", rekognition_endpoint=service.url
    ).models()
    with Stubber(model.client) as stubber:
        expected = {"Image": {"Bytes": ANY}, "MinConfidence": 10}
        stubber.add_response("detect_moderation_labels", {"ModerationLabels": labels}, expected)
        return ask(FrameModels(lambda: [model]))


def annotation(**likelihoods):
    calm = dict.fromkeys(("adult", "racy", "violence", "medical", "spoof"), "VERY_UNLIKELY")
    return 200, {"responses": [{"safeSearchAnnotation": calm | likelihoods}]}


def verified(service, tmp_path, pictures, changes=""):
    models = google(service)
    files = {f"overlays.{index}": saved(one, tmp_path / f"{index}.png") for index, one in enumerate(pictures)}
    files["media"] = saved(photo(), tmp_path / "media.png")
    return screened(files, f"{FACES_ARE_UNCERTAIN}\n{NO_VISION}\n{changes}", frames=[NudityDetector(models), models])


@pytest.mark.parametrize(
    ("answers", "outcome", "status"),
    [
        ([annotation()], Outcome.PUBLISH, CheckStatus.DONE),
        ([annotation(adult="POSSIBLE")], Outcome.HOLD, CheckStatus.DONE),
        ([annotation(adult="VERY_LIKELY")], Outcome.REJECT, CheckStatus.DONE),
        ([(503, {})] * 3, Outcome.HOLD, CheckStatus.FAILED),
    ],
)
def test_only_the_uncertain_picture_is_sent_and_an_outage_holds_the_item(service, tmp_path, answers, outcome, status):
    service.answers += answers
    verdict = verified(service, tmp_path, [portrait()])
    assert (verdict.outcome, verdict.checks[Check.SECOND_OPINION]) == (outcome, status)
    assert len(service.requests) == len(answers)


def test_a_refused_key_holds_the_item_and_says_so(service, tmp_path):
    service.answers.append((403, {}))
    verdict = verified(service, tmp_path, [portrait()])
    assert verdict.outcome is Outcome.HOLD
    assert "HTTP 403" in verdict.check_notes[Check.SECOND_OPINION]


def test_paid_calls_stop_at_the_items_cap_and_what_is_left_holds_it(service, tmp_path):
    service.answers += [annotation()] * 3
    verdict = verified(service, tmp_path, [portrait()] * 3, "verifiers: {max_calls_per_item: 2}")
    assert len(service.requests) == 2
    assert (verdict.outcome, verdict.checks[Check.SECOND_OPINION]) == (Outcome.HOLD, CheckStatus.PARTIAL)


@pytest.mark.parametrize(("frames", "calls", "gore"), [("{}", 0, "not_configured"), ("{every_item: 1}", 1, "done")])
def test_rekognition_can_be_asked_about_every_item_and_every_category(service, tmp_path, frames, calls, gore):
    service.answers.append((200, {"ModerationLabels": [{"Name": "Hate Symbols", "Confidence": 90}]}))
    files, changes = {"media": saved(photo(), tmp_path / "a.png")}, f"verifiers: {{frames: {frames}}}"
    verdict = screened(files, f"checks: {{required: []}}\n{changes}", frames=[amazon(service)])
    assert (len(service.requests), verdict.checks[Check.GORE]) == (calls, gore)
    assert (verdict.outcome, verdict.category) == (("hold", "hate") if calls else ("publish", None))


def test_both_are_off_by_default_even_with_aws_credentials():
    assert frame_models().versions() == {}


@pytest.mark.parametrize("size", [(1, 1), (4000, 30), (3000, 3000)])
def test_any_frame_fits_the_documented_limits(size):
    static = np.random.default_rng(0).integers(0, 256, (size[1], size[0], 3), np.uint8)
    upload = frame_as_jpeg(Still(Image.fromarray(static)))
    assert len(upload) < 5_000_000
    assert all(80 <= side <= 10_000 for side in Image.open(BytesIO(upload)).size)


@pytest.mark.parametrize(
    ("lineage", "nudity", "found"),
    [
        ((), 0, []),
        (("Explicit", "Explicit Nudity", "Exposed Buttocks or Anus"), 0.99, []),
        (("Explicit", "Explicit Sexual Activity"), 0.99, [(Category.SEXUAL, Kind.SEXUAL_ACT)]),
        (("Explicit", "Sex Toys"), 0, [(Category.SEXUAL, Kind.ADULT_PRODUCT)]),
        (("Swimwear or Underwear", "Male Swimwear or Underwear"), 0, []),
        (("Violence", "Graphic Violence", "Explosions And Blasts"), 0, []),
        (("Violence", "Weapons"), 0, [(Category.WEAPONS, None)]),
        (("Violence", "Graphic Violence", "Blood & Gore"), 0, [(Category.VIOLENCE, None)]),
        (("Violence", "Graphic Violence", "Self-Harm"), 0, [(Category.SELF_HARM, None)]),
        (("Drugs & Tobacco", "Products", "Pills"), 0, [(Category.PHARMACEUTICAL, None)]),
        (("Drugs & Tobacco", "Drugs & Tobacco Paraphernalia & Use", "Smoking"), 0, []),
        (("Alcohol", "Alcohol Use", "Drinking"), 0, [(Category.ALCOHOL, None)]),
        (("Gambling",), 0, [(Category.GAMBLING, None)]),
        (("Hate Symbols", "Extremist"), 0, [(Category.HATE, None)]),
    ],
)
def test_rekognitions_labels_become_our_categories(service, lineage, nudity, found):
    testimony = ask_stub(service, *lineage)
    assert testimony.opinion.nudity == nudity
    assert [(one.category, one.kind) for one in testimony.findings if one.score >= FOUND] == found
    assert all(one.seconds == (4, 4) for one in testimony.findings)


def test_a_faint_label_does_not_hide_a_sure_parent(service):
    labels = [
        {"Name": "Explicit", "ParentName": "", "Confidence": 96},
        {"Name": "Explicit Nudity", "ParentName": "Explicit", "Confidence": 96},
        {"Name": "Exposed Buttocks or Anus", "ParentName": "Explicit Nudity", "Confidence": 12},
    ]
    assert ask_amazon(service, (200, {"ModerationLabels": labels})).opinion.nudity == 0.96


def test_a_new_top_level_label_does_not_clear_a_frame(service):
    with pytest.raises(Unavailable, match="Unheard Of"):
        ask_stub(service, "Unheard Of")


def test_rekognition_is_asked_again_after_throttling(service):
    throttled = 400, {"__type": "ProvisionedThroughputExceededException"}
    assert ask_amazon(service, throttled, (200, {"ModerationLabels": []})).opinion.nudity == 0
    assert base64.b64decode(service.requests[1][2]["Image"]["Bytes"]).startswith(b"\xff\xd8")


@pytest.mark.parametrize(
    ("answers", "complaint"),
    [
        ([(500, {"__type": "ThrottlingException"})] * 3, "ThrottlingException"),
        ([(400, {"__type": "AccessDeniedException"})], "AccessDeniedException"),
        ([(200, {})], "no list of labels"),
    ],
)
def test_rekognitions_faults_give_no_opinion(service, answers, complaint):
    with pytest.raises(Unavailable, match=complaint):
        ask_amazon(service, *answers)
    assert len(service.requests) == len(answers)


def test_safesearch_gives_an_opinion_and_what_else_it_saw(service):
    testimony = ask_google(service, (429, {}), annotation(adult="VERY_LIKELY", violence="LIKELY", spoof="UNKNOWN"))

    assert testimony.opinion.nudity == 0.95
    assert [(one.category, one.score >= FOUND) for one in testimony.findings] == [(Category.VIOLENCE, True)]
    path, headers, body = service.requests[1]
    assert (path, headers["x-goog-api-key"]) == ("/v1/images:annotate", "dummy-key")
    assert body["requests"][0]["features"] == [{"type": "SAFE_SEARCH_DETECTION"}]


@pytest.mark.parametrize(
    ("answers", "complaint"),
    [
        ([(503, {})] * 3, "HTTP 503"),
        ([(403, {})], "HTTP 403"),
        ([(200, {"responses": [{"error": {"code": 3}}]})], "status code 3"),
        ([(200, {"responses": [{"error": {"code": 8}}]})] * 3, "status code 8"),
        ([(200, {"responses": [{}]})], "no annotation"),
        ([annotation(adult="UNKNOWN")], "could not tell"),
    ],
)
def test_safesearchs_faults_give_no_opinion(service, answers, complaint):
    with pytest.raises(Unavailable, match=complaint):
        ask_google(service, *answers)
    assert len(service.requests) == len(answers)
