"""Valid files that other programs wrote."""

import pytest

from reelgate.domain.media import MediaKind
from reelgate.media.decode.frames import main_frames
from reelgate.media.probe.probe import probe
from tests.media.viewing import POLICY, looks_like, shown
from tests.support.data import DATA, needs_data

pytestmark = needs_data
FORMATS = DATA / "formats"


def test_every_file_is_accepted_and_shows_a_frame_of_its_stated_size():
    paths = [path for path in FORMATS.rglob("*") if path.is_file() and path.suffix != ".txt"]
    assert paths
    for path in paths:
        info = probe(path, POLICY)
        if info.kind is not MediaKind.AUDIO:
            assert next(main_frames(path, POLICY)).size == (info.width, info.height), path.name


@pytest.mark.parametrize("pattern", ["exif/Portrait_*", "exif/Landscape_*", "images/pillow/hopper_orientation_*"])
def test_each_orientation_gives_the_same_picture(pattern):
    first, *others = (shown(path)[0].reduce(4) for path in sorted(FORMATS.glob(pattern)))
    assert others
    assert all(looks_like(other, first) for other in others)
