import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from reelgate.domain.findings import Detection, Scan
from reelgate.domain.media import BlurZone, Box, MediaInfo, MediaKind, RenditionKind, RenditionSpec
from reelgate.media.boxes import between, rows_and_columns
from reelgate.media.renditions.stills import cropped
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.subjects import subjects_of
from tests.media.renditions.conftest import POLICY, difference, first_frame, has_code, with_code
from tests.support.drawing import photo, saved

FACE = Box(x=0.4, y=0.1, width=0.2, height=0.15)
CODE = BlurZone(box=Box(x=1 / 3, y=0.75, width=1 / 3, height=0.25))
corners = st.floats(0, 0.9)
boxes = st.builds(lambda x, y, side: between(x, y, x + side, y + side), corners, corners, st.floats(0.03, 0.3))


@pytest.mark.parametrize("kind", [RenditionKind.PREVIEW, RenditionKind.THUMBNAIL])
def test_a_still_is_cropped_to_its_subject_and_the_public_copy_is_not(kind, rendered, tmp_path):
    shown = with_code(photo((300, 400)), (100, 300))
    source, spec = saved(shown, tmp_path / "a.png"), {"zones": [CODE], "subjects": [BlurZone(box=FACE)]}
    still = first_frame(rendered(source, kind, **spec))
    assert 250 < len(still) < 300
    assert difference(still, np.asarray(shown)[: len(still)]) < 3
    assert first_frame(rendered(source, **spec)).shape == (400, 300, 3)


def test_a_zone_beside_the_subject_is_blurred(rendered, tmp_path):
    source = saved(with_code(photo((300, 400)), (100, 300)), tmp_path / "a.png")
    subjects = [BlurZone(box=FACE), BlurZone(box=Box(x=0.5, y=0.6, width=0.2, height=0.15))]
    still = first_frame(rendered(source, RenditionKind.PREVIEW, zones=[CODE], subjects=subjects))
    assert still.shape == (400, 300, 3) and not has_code(still)


@given(st.lists(boxes, min_size=1, max_size=3), boxes, st.sampled_from([(360, 640), (640, 360)]))
def test_a_crop_holds_all_of_the_subject_and_nothing_hidden(hidden, subject, shape):
    pixels = np.zeros((*shape, 3), np.uint8)
    for channel, marked in enumerate((hidden, [subject])):
        for box in marked:
            pixels[(*rows_and_columns(box, shape), channel)] = 1
    if (crop := cropped(pixels, hidden, [subject], moving=False)) is not None:
        assert crop.sum(axis=(0, 1)).tolist() == [0, pixels[..., 1].sum(), 0]


def test_the_subjects_are_the_faces_or_else_the_middle():
    info = MediaInfo(kind=MediaKind.IMAGE, format="png", content_type="image/png", size=1, width=9, height=9)
    face = Detection(asset="media", label="FACE_MALE", score=0.9, box=FACE)
    scan = Scan(sightings=[face], media={"media": info, "overlays.0": info})
    assert [(one.asset, one.box == FACE) for one in subjects_of(scan, POLICY)] == [
        ("media", True),
        ("overlays.0", False),
    ]
    assert subjects_of(scan, parse_policy("surface: {crop_previews: false}")) == []


def test_a_spec_keeps_the_name_under_which_its_rendition_is_stored():
    assert RenditionSpec(asset="media", kind=RenditionKind.PUBLIC).name == "media.public.f62bfd0ca56e69b0"
