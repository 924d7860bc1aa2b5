"""Which frames go to the models."""

from itertools import islice

import numpy as np
import pytest
import skimage.data
from PIL import Image, ImageDraw

from reelgate.media.boxes import between, share_inside
from reelgate.media.decode.raster import PictureFrame
from reelgate.media.sampling.sampler import FrameSampler
from tests.media.viewing import POLICY
from tests.support.drawing import panning, photo, portrait, textured_panning, with_sticker, with_text
from tests.support.motion import BUSY, dance, sport, with_repeats


def pick(pictures, rate=30, sampling=POLICY.frames.default):
    sampler = FrameSampler(sampling, len(pictures) / rate)
    frames = (PictureFrame(np.asarray(picture), index / rate) for index, picture in enumerate(pictures))
    return {round(frame.second * rate): frame for frame in sampler.pick(frames, lambda _: None)}, sampler


def test_steady_footage_is_sampled_once_a_second_and_a_rescan_more_often():
    assert list(pick(panning(count=90))[0]) == [0, 30, 60]
    assert len(pick(panning(count=90), sampling=POLICY.frames.dense)[0]) == 12


def test_each_slide_of_a_slow_show_is_seen():
    assert list(pick([photo(seed=seed) for seed in range(4)], rate=0.2)[0]) == [0, 1, 2, 3]


@pytest.mark.parametrize("start", [1, 13, 31, 42])
@pytest.mark.parametrize(
    "mark",
    [
        lambda _: portrait((480, 270)),
        lambda frame: with_sticker(frame, portrait((40, 40)), (0.9, 0.8)),
        lambda frame: with_text(frame, "write to me", (0.6, 0.9), 11, plate=False),
    ],
    ids=["whole frame", "sticker", "small caption"],
)
def test_what_shows_for_three_frames_over_moving_footage_is_picked(mark, start):
    frames = textured_panning(count=45)
    frames[start : start + 3] = map(mark, frames[start : start + 3])
    picked, sampler = pick(frames)
    assert set(picked) & {start, start + 1, start + 2}
    assert sampler.exhausted_at is None


def test_thin_letters_over_a_fast_pan_are_picked():
    scene = Image.fromarray(skimage.data.coffee()).resize((2400, 1600))
    frames = [scene.crop((40 * index, 400, 40 * index + 1280, 1120)) for index in range(20)]
    for frame in frames[12:15]:
        ImageDraw.Draw(frame).text((100, 400), "write to me for more", "white", font_size=26)
    assert set(pick(frames)[0]) & {12, 13, 14}


def test_a_picked_frame_says_where_it_changed():
    frames = panning(count=20)
    frames[10:] = [with_sticker(frame, portrait((54, 54)), (0.5, 0.5)) for frame in frames[10:]]
    [change] = pick(frames)[0][10].changes
    assert share_inside(between(0.5, 0.5, 0.61, 0.7), change) > 0.9
    assert change.width * change.height < 0.1


def test_a_caption_that_fades_in_and_out_between_samples_is_picked():
    frames = panning(count=31)
    for index in range(2, 29):
        strength = min(1, (index - 1) / 11, (29 - index) / 11)
        frames[index] = Image.blend(frames[index], with_text(frames[index], "write to me", plate=False), strength)
    assert set(pick(frames)[0]) & set(range(7, 24))


@pytest.mark.parametrize("frames_a_shot", [6, 10])
def test_every_shot_of_a_fast_cut_clip_is_seen_within_the_bound(frames_a_shot):
    shots = [textured_panning((240, 136), frames_a_shot, seed) for seed in range(300 // frames_a_shot)]
    picked, sampler = pick([frame for shot in shots for frame in shot])
    assert {index // frames_a_shot for index in picked} == set(range(len(shots)))
    assert sampler.exhausted_at is None


def test_a_strobe_exhausts_the_bound_and_is_then_only_sampled():
    picked, sampler = pick([photo((160, 90), seed) for seed in range(150)])
    assert 1 < sampler.exhausted_at < 4
    assert len(picked) <= 5 + (20 + 6 * 5) + (15 + 5)
    assert 120 in picked


def test_a_track_that_changes_size_is_followed():
    picked, _ = pick([photo((320, 180))] * 5 + [photo((180, 320), 1)] * 5)
    assert list(picked) == [0, 5]


def footage(frames, count):
    return [Image.fromarray(frame) for frame in islice(frames, count)]


@pytest.mark.parametrize("kind", BUSY)
def test_busy_footage_needs_less_than_the_budget_of_each_second(kind):
    # With no base allowance to draw on, a clip of any length would pass too.
    sampling = POLICY.frames.default
    lean = sampling.model_copy(update={"extra_frames": sampling.extra_frames.model_copy(update={"base": 0})})
    assert pick(footage(BUSY[kind]((180, 320), seed=11), 120), sampling=lean)[1].exhausted_at is None


def test_footage_with_repeated_frames_is_not_taken_for_overlays():
    picked, _ = pick(footage(with_repeats(sport((180, 320), seed=5), 12), 120))
    assert len(picked) < 24


@pytest.mark.parametrize("kind", BUSY)
def test_a_sticker_late_in_busy_footage_is_picked(kind):
    frames = footage(BUSY[kind]((180, 320), seed=12), 88)
    frames[81:84] = [with_sticker(frame, portrait((50, 50)), (0.3, 0.4)) for frame in frames[81:84]]
    assert set(pick(frames)[0]) & {81, 82, 83}


@pytest.mark.parametrize(("frames_shown", "step"), [(1, 0), (4, 0.03)], ids=["for one frame", "moving"])
def test_a_sticker_that_does_not_hold_still_is_picked(frames_shown, step):
    frames = textured_panning(count=25)
    for index in range(frames_shown):
        frames[12 + index] = with_sticker(frames[12 + index], portrait((70, 70)), (0.3 + step * index, 0.4))
    assert 12 in pick(frames)[0]


def test_a_strobe_light_on_one_scene_is_within_the_bound():
    frames = footage(dance((180, 320)), 150)
    frames[2::3] = [frame.point(lambda level: level // 30) for frame in frames[2::3]]
    assert pick(frames)[1].exhausted_at is None


def test_a_dim_picture_that_is_lit_for_three_frames_is_picked():
    lit = portrait((270, 270))
    dim = lit.point(lambda level: level // 8)
    assert set(pick([dim] * 10 + [lit] * 3 + [dim] * 10)[0]) & {10, 11, 12}


def test_a_picture_that_returns_after_a_blank_sample_is_picked_again():
    shown, blank = portrait((270, 270)), Image.new("RGB", (270, 270))
    assert 40 in pick([shown] * 20 + [blank] * 20 + [shown] * 5 + [blank] * 5)[0]


@pytest.mark.parametrize("cells", [(3, 5), (9, 16), (18, 32), (45, 80), (180, 320)])
@pytest.mark.parametrize("scaling", [Image.Resampling.NEAREST, Image.Resampling.BILINEAR], ids=["sharp", "soft"])
def test_a_strobe_of_pictures_with_one_texture_exhausts_the_bound(cells, scaling):
    noise = np.random.default_rng(0).integers(0, 256, (30, cells[1], cells[0], 3), np.uint8)
    frames = [Image.fromarray(one).resize((180, 320), scaling) for one in noise for _ in range(2)]
    assert pick(frames * 2)[1].exhausted_at is not None


def test_decoy_stickers_exhaust_the_bound():
    frames, places = panning(count=150), np.random.default_rng(0).uniform(0, 0.7, (75, 2))
    stickers = [Image.fromarray(skimage.data.astronaut()[5 * at :, 5 * at :][:120:2, :120:2]) for at in range(75)]
    frames = [with_sticker(frame, stickers[index // 2], places[index // 2]) for index, frame in enumerate(frames)]
    assert pick(frames)[1].exhausted_at is not None


def test_a_fast_ticker_is_sampled_before_it_has_moved_a_whole_width():
    scene, words = photo((360, 640)), "the quick brown fox jumps over a lazy dog and then runs off into the woods " * 2
    picked = list(pick([with_text(scene, words, (-index / 20, 0.8)) for index in range(61)])[0])
    assert max(np.diff(picked)) < 17
