"""JPEGs with no end marker, as Samsung's panorama mode writes them."""

import numpy as np
import pytest

from reelgate.domain.errors import CorruptMedia
from reelgate.media.decode.jpeg import unterminated
from reelgate.media.probe.probe import probe
from tests.media.viewing import POLICY, shown
from tests.support.drawing import portrait, saved

ENCODINGS = {"baseline": {}, "progressive": {"progressive": True}, "restarts": {"restart_marker_rows": 1}}
PRIVATE = b"\0\0\x01\x0a\x0e\0\0\0Image_UTC_Data"


def trailer(marker: int) -> bytes:
    """A trailer is compressed video, so any byte may follow its first 0xFF."""
    return PRIVATE + bytes([0xFF, marker]) + np.random.default_rng(marker).bytes(70_000) + b"SEFT"


@pytest.fixture(params=ENCODINGS)
def whole(request, tmp_path):
    return saved(portrait((192, 64)), tmp_path / "whole.jpg", **ENCODINGS[request.param])


def test_a_whole_picture_is_read_whatever_its_trailer_holds(whole, tmp_path):
    path, [expected] = tmp_path / "panorama.jpg", shown(whole)
    for marker in range(256):
        path.write_bytes(whole.read_bytes()[:-2] + trailer(marker))
        assert probe(path, POLICY).width == 192
        assert np.array_equal(shown(path)[0], expected), hex(marker)


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("side", range(40, 48))
def test_a_whole_picture_with_nothing_after_it_is_read(tmp_path, side, encoding):
    path = saved(portrait((side, side)), tmp_path / "photo.jpg", **ENCODINGS[encoding])
    [expected] = shown(path)
    path.write_bytes(path.read_bytes()[:-2])
    assert probe(path, POLICY).width == side
    assert np.array_equal(shown(path)[0], expected)


@pytest.mark.parametrize(
    ("kept", "rest"), [(0.5, b""), (0.95, b""), (0.5, trailer(0xA9))], ids=["half", "most", "trailer"]
)
def test_a_picture_that_was_cut_short_is_still_refused(whole, kept, rest):
    data = whole.read_bytes()
    whole.write_bytes(data[: int(len(data) * kept)] + rest)
    with pytest.raises(CorruptMedia, match="cut short"):
        probe(whole, POLICY)


def test_a_comment_or_fill_bytes_before_the_end_marker_are_no_trailer(whole):
    assert unterminated(whole.read_bytes()[:-2] + b"\xff\xfe\0\4hi\xff\xff\xff\xd9" + trailer(1), 100) is None
