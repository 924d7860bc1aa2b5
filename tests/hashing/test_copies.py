from itertools import combinations

import pytest
from PIL import Image, ImageEnhance, ImageFilter, ImageOps

from reelgate.hashing.file_hashes import hash_file, is_duplicate
from tests.hashing.conftest import POLICY, bank_with, found, scanned
from tests.support.data import DATA, needs_data
from tests.support.drawing import panning, photo, saved, video, with_text

SIZE = (320, 240)


def over_blur(picture: Image.Image) -> Image.Image:
    page, front = (
        ImageOps.fit(picture, (360, 640)).filter(ImageFilter.BoxBlur(20)),
        ImageOps.contain(picture, (360, 640)),
    )
    page.paste(front, (0, (640 - front.height) // 2))
    return page


DISGUISES = {
    "mirrored": ImageOps.mirror,
    "turned": lambda picture: picture.rotate(90, expand=True),
    "letterboxed": lambda picture: ImageOps.pad(picture, (360, 640)),
    "bordered and mirrored": lambda picture: ImageOps.expand(ImageOps.mirror(picture), 30, "white"),
    "logo": lambda picture: with_text(picture, "@someone", (0.6, 0.87), picture.height // 12),
    "captioned bars": lambda picture: with_text(ImageOps.pad(picture, (360, 640)), "wait for it", (0.1, 0.03)),
    "zoomed": lambda picture: ImageOps.crop(picture, (picture.width // 20, picture.height // 20)),
    "blurred backdrop": over_blur,
    "a fifth cut from the left": lambda picture: ImageOps.crop(picture, (picture.width // 5, 0, 0, 0)),
    "a fifth cut from the bottom": lambda picture: ImageOps.crop(picture, (0, 0, 0, picture.height // 5)),
    "a tenth cut from the right": lambda picture: ImageOps.crop(picture, (0, 0, picture.width // 10, 0)),
    "a twentieth cut from the top": lambda picture: ImageOps.crop(picture, (0, picture.height // 20, 0, 0)),
}


@pytest.fixture(scope="module")
def footage(cup) -> list[Image.Image]:
    """A pan fast enough that frames a third of a second apart do not match."""
    return [cup.crop((3 * step, 80, 3 * step + SIZE[0], 80 + SIZE[1])) for step in range(90)]


@pytest.fixture(scope="module")
def banned_clip(footage, tmp_path_factory):
    return video(tmp_path_factory.mktemp("banned") / "clip.mp4", footage)


@pytest.fixture(scope="module")
def clip_bank(banned_clip):
    return bank_with(banned_clip)


@pytest.mark.parametrize("disguise", DISGUISES)
def test_a_disguised_copy_of_a_banned_picture_matches_and_another_picture_does_not(disguise, cat, cup, tmp_path):
    index = bank_with(saved(cat, tmp_path / "banned.png"))
    assert found(index, saved(DISGUISES[disguise](cat), tmp_path / "copy.jpg"))[0].strong
    assert not found(index, saved(DISGUISES[disguise](cup), tmp_path / "other.jpg"))


@pytest.mark.parametrize("disguise", DISGUISES)
def test_a_disguised_excerpt_of_a_banned_clip_matches(disguise, footage, clip_bank, tmp_path):
    excerpt = video(tmp_path / "copy.mp4", map(DISGUISES[disguise], footage[13:63:10]), rate=3)
    assert found(clip_bank, excerpt)[0].strong


def test_a_banned_clip_padded_with_filler_is_found_at_its_seconds(footage, clip_bank, tmp_path):
    padded = video(tmp_path / "padded.mp4", panning(SIZE, 47) + footage + panning(SIZE, 60, seed=1))
    match = found(clip_bank, padded)[0]
    assert (match.seconds, match.strong) == ((2, 4), True)


def test_a_still_of_any_frame_of_a_banned_clip_matches(footage, clip_bank, tmp_path):
    assert all(found(clip_bank, saved(frame, tmp_path / "still.jpg")) for frame in footage[::7])


def test_a_banned_picture_shown_inside_a_video_matches(cat, tmp_path):
    shown = video(tmp_path / "show.mp4", [photo((640, 360)), ImageOps.pad(cat, (640, 360)), photo((640, 360))], rate=1)
    assert found(bank_with(saved(cat, tmp_path / "banned.png")), shown)[0].seconds == (1, 1)


def test_a_picture_banned_with_its_bars_matches_without_them(cat, tmp_path):
    index = bank_with(saved(ImageOps.pad(cat, (720, 1280)), tmp_path / "banned.png"))
    assert found(index, saved(cat, tmp_path / "bare.jpg"))


def test_banking_the_offending_seconds_leaves_the_rest_of_the_clip_free(footage, banned_clip, tmp_path):
    index = bank_with(banned_clip, [(2.0, 2.0)])
    assert found(index, saved(footage[66], tmp_path / "inside.jpg"))
    assert not found(index, saved(footage[10], tmp_path / "outside.jpg"))


def test_hashing_reports_progress_and_can_be_cancelled(banned_clip):
    def cancel(_fraction):
        raise InterruptedError

    fractions = []
    hash_file(banned_clip, POLICY, [(2.0, 2.0)], progress=fractions.append)
    assert len(fractions) > 90 and fractions[-1] == 1
    with pytest.raises(InterruptedError):
        hash_file(banned_clip, POLICY, progress=cancel)


def test_flat_frames_bars_and_the_end_of_a_fade_are_not_hashed(cat, tmp_path):
    blank = Image.new("RGB", SIZE, "white")
    stripes = Image.frombytes("L", (8, 1), bytes([0, 255, 60, 200, 30, 180, 90, 250])).resize(SIZE, 0).convert("RGB")
    off_centre = ImageOps.expand(blank, (10, 30, 90, 150), "black").resize(SIZE)
    faded = ImageEnhance.Brightness(cat.resize(SIZE)).enhance(0.05)
    flat = video(tmp_path / "flat.mp4", [blank, Image.new("RGB", SIZE), stripes, off_centre, faded], rate=1)
    assert hash_file(flat, POLICY) == scanned(flat) == []


def test_a_re_encoded_upload_is_a_duplicate_but_one_that_only_shares_its_opening_is_not(footage, banned_clip, tmp_path):
    first = scanned(banned_clip)
    again = scanned(video(tmp_path / "again.mp4", [frame.resize((240, 180)) for frame in footage]))
    sequel = scanned(video(tmp_path / "sequel.mp4", footage[:30] + panning(SIZE, 60)))
    still = scanned(saved(footage[0], tmp_path / "still.jpg"))
    assert is_duplicate(first, again, POLICY)
    assert not any(is_duplicate(first, other, POLICY) for other in (sequel, still, []))


def test_a_mirrored_picture_is_a_duplicate_and_another_is_not(cat, cup, tmp_path):
    first, mirrored, other = (scanned(saved(each, tmp_path / "a.jpg")) for each in (cat, ImageOps.mirror(cat), cup))
    assert is_duplicate(first, mirrored, POLICY)
    assert not is_duplicate(first, other, POLICY)


@needs_data
def test_other_takes_from_one_tripod_are_neither_duplicates_nor_matches():
    takes = [DATA / f"videos/intel/asl_gestures/{word}.mkv" for word in ("milk", "bird", "sorry")]
    assert not any(is_duplicate(a, b, POLICY) for a, b in combinations(map(scanned, takes), 2))
    index = bank_with(takes[0])
    assert [[finding.strong for finding in found(index, take)[:1]] for take in takes] == [[True], [], []]
