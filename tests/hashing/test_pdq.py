import csv

import numpy as np
import pytest

from reelgate.hashing.file_hashes import hash_file
from reelgate.hashing.pdq import Pdq, distance
from reelgate.hashing.variants import hash_frame
from reelgate.media.decode.raster import PictureFrame, grey
from tests.hashing.conftest import POLICY, bank_with, found
from tests.support.data import DATA, needs_data

PICTURES = DATA / "pdq/images"


# What `pdqhash.compute` 0.2.8, a binding of Meta's C++, gives for the same pixels.
@pytest.mark.parametrize(
    ("size", "pdq", "quality"),
    [
        ((451, 300), "5feb5321f01da156898e2bf629a5d3438412cdbd23f48942464526315db33ffd", 98),
        ((512, 129), "5bab7331f05ca1568b8e2b7529a5d2430412cdbd23f48942464526337db33ffd", 92),
        ((64, 64), "5feb5b21f01da15e898e2b7629a5d3430412edbd23f48942464522317db32ffd", 91),
        ((100, 385), "5fab5321f015a156cb8e2b762db553434412cdbd23f48942464522317db36ffd", 99),
    ],
)
def test_hash_and_quality_agree_with_metas_own_code(cat, size, pdq, quality):
    pixels = np.asarray(cat.resize(size)) // 3
    ours = Pdq((pixels @ [0.299, 0.587, 0.114]).astype(np.float32))
    assert distance(ours.hashes()[0], pdq) <= 2
    assert ours.quality == pytest.approx(quality, abs=1)


def test_the_eight_orientations_are_the_hashes_of_the_turned_pictures(cat):
    luma = np.asarray(cat.convert("L"))
    turned = [np.rot90(side, turns).copy() for side in (luma, luma.T) for turns in range(4)]
    assert {Pdq(picture).hashes()[0] for picture in turned} == set(Pdq(luma).hashes(8))


@needs_data
def test_metas_reference_pictures_get_its_hashes():
    rows = csv.DictReader((PICTURES / "expected.csv").read_text().splitlines())
    expected = {row["file"]: row["hash"] for row in rows if row["source"] == "python_test"}
    gaps = [distance(ours.pdq, code) for name, code in expected.items() for ours in hash_file(PICTURES / name, POLICY)]
    assert len(gaps) >= 15
    assert max(gaps) <= 16


@needs_data
def test_metas_altered_copies_match_their_original():
    index = bank_with(PICTURES / "bridge-mods/aaa-orig.jpg")
    assert [path.name for path in PICTURES.glob("bridge-mods/*") if not found(index, path)] == []


@needs_data
def test_metas_copy_of_a_clip_with_bars_and_a_logo_is_a_strong_match():
    index = bank_with(DATA / "pdq/videos/pattern-hd-no-bar.mp4")
    assert found(index, DATA / "pdq/videos/pattern-sd-with-small-logo-bar.mp4")[0].strong


def test_a_lookup_comes_close_to_the_hash_of_a_frame_that_was_never_shrunk(cup):
    frame = PictureFrame(np.asarray(cup.resize((1920, 1080))), 0.0)
    [listed] = Pdq(grey(frame.pixels(1920))).hashes()
    ours = hash_frame(frame, 50, for_lookup=True)
    assert min(distance(code, listed) for code in ours.variants) < distance(ours.pdq, listed)
