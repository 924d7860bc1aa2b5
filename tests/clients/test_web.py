"""The on-device pre-filter, in Chromium, against the server's own scores."""

import numpy as np
import pytest
import skimage.data
from PIL import Image

from reelgate.domain.enums import Surface
from reelgate.inference.onnx import open_session
from tests.clients.prefiltering import running_device, server_score
from tests.support import drawing
from tests.support.browser import WEB_CLIENT

FACES = "nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}"
UNSURE_OF_FACES = "nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE], certain_confidence: 0.99}"


@pytest.fixture(scope="module")
async def device(tmp_path_factory):
    async with running_device(tmp_path_factory.mktemp("device")) as device:
        yield device


@pytest.fixture
def portrait(tmp_path):
    return drawing.saved(drawing.portrait(), tmp_path / "portrait.jpg", quality=95)


def test_exported_model_is_small_and_takes_rgb_or_rgba_of_any_size(device):
    assert (device.folder / "model.onnx").stat().st_size <= 15_000_000
    session = open_session(device.folder / "model.onnx")
    pictures = (drawing.portrait((901, 777)), drawing.portrait((901, 777)).convert("RGBA"), drawing.photo((1, 3000)))
    rgb, rgba, line = (session.run(None, {"pixels": np.asarray(picture)})[0] for picture in pictures)
    assert rgb.tolist() == rgba.tolist()
    assert line.max() < 0.25 < 0.7 < rgb.max()


@pytest.mark.parametrize("policy", ["", UNSURE_OF_FACES])
async def test_scores_agree_with_the_servers(device, tmp_path, policy):
    """Faces count under the second policy, so that the scores compared are not all zero."""
    device.use(policy)
    names = ("astronaut", "coffee", "chelsea", "camera")
    paths = [drawing.saved(Image.fromarray(getattr(skimage.data, name)()), tmp_path / f"{name}.jpg") for name in names]
    paths.append(drawing.turned_by_exif(drawing.portrait((1500, 2000)), tmp_path / "phone.jpg", 6))
    paths.append(drawing.saved(drawing.portrait((150, 150)), tmp_path / "small.webp"))
    scores = [(await device.check(path))["client_nsfw_score"] for path in paths]
    assert scores == pytest.approx([server_score(path, policy) for path in paths], abs=0.05)
    assert (max(scores) > 0.65) == bool(policy)


@pytest.mark.parametrize(
    ("policy", "surface", "action"),
    [
        ("", Surface.REEL, "upload"),
        (FACES, Surface.REEL, "block"),
        (UNSURE_OF_FACES, Surface.REEL, "upload_hidden"),
        (FACES, Surface.PORTFOLIO, "upload_hidden"),
        (FACES, Surface.DM_ATTACHMENT, "upload"),
    ],
)
async def test_portrait_follows_the_policy_and_the_surface(device, portrait, policy, surface, action):
    device.use(policy, surface)
    assert (await device.check(portrait))["action"] == action


@pytest.mark.parametrize(("companion", "mild"), [("FACE_FEMALE", True), ("FEET_EXPOSED", False)])
async def test_a_class_that_needs_another_counts_only_with_it(device, portrait, companion, mild):
    clothed = f"{{classes: [FACE_FEMALE], only_with: {{{companion}: 0.3}}}}"
    policy = f"nudity: {{mild_classes: {{FACE_FEMALE: 0.5}}, clothed: {clothed}}}"
    device.use(policy)
    score = (await device.check(portrait))["client_nsfw_score"]
    assert (score > 0.2, score) == (mild, pytest.approx(server_score(portrait, policy), abs=0.05))


# A busy Chromium sends `seeked` while it still holds the earlier frame. Timers are off, so that none can end a wait.
_SEEK_LATE = """() => {
    const {get, set} = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, "currentTime");
    const later = window.setTimeout.bind(window);
    window.setTimeout = () => 0;
    Object.defineProperty(HTMLVideoElement.prototype, "currentTime", {get, set(second) {
        if (!second) return set.call(this, second);
        this.dispatchEvent(new Event("seeked"));
        later(() => set.call(this, second), 50);
    }});
}"""


@pytest.fixture(params=["on time", "late"])
async def seeking(request, device):
    if request.param == "late":
        await device.page.evaluate(_SEEK_LATE)
    yield
    await device.page.reload()


async def test_video_is_read_at_a_frame_a_second_until_one_blocks_it(device, seeking, tmp_path):
    frames = [drawing.portrait() if 9 <= index < 13 else drawing.photo((320, 320)) for index in range(22)]
    clip = drawing.video(tmp_path / "clip.mp4", frames, rate=5)
    device.use()
    whole = await device.check(clip)
    device.use(FACES)
    stopped = await device.check(clip)
    assert (whole["action"], whole["frames"], stopped["action"], stopped["frames"]) == ("upload", 5, "block", 3)


@pytest.mark.parametrize("content", [b"", b"not a picture", b"\xff\xd8\xff\xe0 cut short"])
async def test_unreadable_file_is_left_to_the_server_with_no_score(device, tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    result = await device.check(tmp_path / "file")
    assert (result["action"], "client_nsfw_score" in result) == ("upload", False)
    assert "cannot decode" in result["error"]


@pytest.mark.parametrize(
    ("model", "rules", "aborted", "cause"),
    [
        ("/files/gone.onnx", "/rules", False, "gone.onnx"),
        ("/files/model.onnx", "/gone", False, "HTTP 404"),
        ("/files/model.onnx", "/rules", True, "abort"),
    ],
)
async def test_a_check_that_cannot_run_does_not_stop_the_upload(device, model, rules, aborted, cause):
    drawing.photo().save(device.folder / "photo.jpg")
    script = """async ([modelUrl, rulesUrl, aborted]) => {
        const other = new Prefilter({ modelUrl, rulesUrl });
        const file = await (await fetch("/files/photo.jpg")).blob();
        return other.check(file, { signal: aborted ? AbortSignal.abort() : undefined }).finally(() => other.close());
    }"""
    result = await device.page.evaluate(script, [model, rules, aborted])
    assert (result["action"], result["frames"]) == ("upload", 0)
    assert cause in result["error"]


def test_lock_file_names_no_registry():
    assert '"resolved"' not in (WEB_CLIENT / "package-lock.json").read_text()
