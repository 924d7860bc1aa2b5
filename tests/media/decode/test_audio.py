import tracemalloc

import numpy as np
import pytest
from scipy.signal import correlate

from reelgate.domain.errors import CorruptMedia, TooLarge
from reelgate.media.decode.audio import RATE, WINDOW, windows
from reelgate.media.decode.audio_mix import masked_seconds, mono_signals
from tests.detectors.media import encoded, music, noise
from tests.support.speaking import say, silence, write_wav


def spans(path, limit=3600):
    return [(round(window.start, 1), round(window.end, 1)) for window in windows(path, 0, limit)]


def test_a_reel_just_over_thirty_seconds_is_one_window(tmp_path):
    assert spans(write_wav(tmp_path / "a.wav", noise(30.4))) == [(0, 30.4)]


def test_windows_are_cut_in_a_pause(tmp_path):
    clip = write_wav(tmp_path / "a.wav", np.concatenate([noise(27), silence(0.2), noise(10)]))
    assert spans(clip) == [(0, 27.1), (27.1, 37.2)]


def test_windows_overlap_where_there_is_no_pause(tmp_path):
    assert spans(write_wav(tmp_path / "a.wav", noise(40))) == [(0, 30), (28, 40)]


@pytest.mark.slow
def test_memory_does_not_grow_with_length(tmp_path):
    clip = write_wav(tmp_path / "a.wav", silence(15 * 60))
    tracemalloc.start()
    end = spans(clip)[-1][1]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert end == 15 * 60
    assert peak < 8 * WINDOW * 4


@pytest.mark.parametrize(
    ("name", "codec"),
    [
        ("a.mp3", "mp3"),
        ("a.aac", "aac"),
        ("a.m4a", "aac"),
        ("a.mp4", "aac"),
        ("a.flac", "flac"),
        ("a.ogg", "flac"),
        ("a.opus", "libopus"),
        ("a.webm", "libopus"),
        ("a.wav", "pcm_u8"),
        ("a.wav", "pcm_s24le"),
    ],
)
def test_every_format_gives_the_same_sound(tmp_path, name, codec):
    voice = say("pay me on PayPal")
    [window] = windows(encoded(tmp_path / name, codec, voice), 0, 60)
    [heard] = mono_signals(window.channels)
    assert correlate(heard, voice).max() / (np.linalg.norm(heard) * np.linalg.norm(voice)) > 0.9


def test_times_count_from_the_start_of_playback(tmp_path):
    assert spans(encoded(tmp_path / "a.mkv", "flac", noise(2), first_second=5000)) == [(0, 2)]


def test_sound_over_the_limit_is_refused_whatever_the_header_says(tmp_path):
    with pytest.raises(TooLarge, match="limit of 1 minutes"):
        spans(write_wav(tmp_path / "a.wav", silence(65)), limit=60)


@pytest.mark.parametrize(("name", "codec"), [("a.flac", "flac"), ("a.aac", "aac"), ("a.m4a", "aac")])
def test_a_file_cut_short_is_refused(tmp_path, name, codec):
    clip = encoded(tmp_path / name, codec, noise(10), movflags="faststart")
    assert spans(clip)[-1][1] >= 10
    clip.write_bytes(clip.read_bytes()[: clip.stat().st_size // 2])
    with pytest.raises(CorruptMedia, match="cut short"):
        spans(clip)


def test_two_mp3_files_joined_are_heard_to_the_end(tmp_path):
    clip = encoded(tmp_path / "a.mp3", "mp3", noise(5))
    clip.write_bytes(clip.read_bytes() * 2)
    assert spans(clip)[-1][1] > 9.5


def test_one_bad_sample_does_not_blank_its_window(tmp_path):
    samples = noise(1)
    samples[100], samples[200] = np.nan, np.inf
    [window] = windows(encoded(tmp_path / "a.wav", "pcm_f32le", samples), 0, 60)
    assert np.isfinite(window.channels).all()
    assert window.channels.std() == pytest.approx(0.1, abs=0.03)


def test_ordinary_stereo_is_heard_once():
    voice = say("pay me on PayPal")
    hiss = [noise(len(voice) / RATE, seed) / 10 for seed in (1, 2)]
    bed = music(len(voice), 0.1)
    assert len(mono_signals(np.stack([voice, voice]))) == 1
    assert len(mono_signals(np.stack([voice, 0 * voice]))) == 1
    assert len(mono_signals(np.stack([voice + bed + hiss[0], voice + bed / 3 + hiss[1]]))) == 1


def test_one_voice_on_both_channels_masks_neither():
    voice = say("pay me on PayPal")
    beds = [music(len(voice), voice.std() / 3, seed) for seed in (1, 2)]
    for right in (voice, voice / 4, 0 * voice, np.roll(voice, 16)):
        assert masked_seconds(np.stack([voice, right])) == [[], []]
    assert 0 not in masked_seconds(np.stack([voice + beds[0], voice + beds[1]]))[0]
    assert 0 in masked_seconds(np.stack([voice, beds[1]]))[0]


@pytest.mark.parametrize("channels", [2, 6])
def test_what_cancels_in_the_mix_is_recovered(channels):
    voice = say("pay me on PayPal")
    signals = mono_signals(np.stack([voice, -voice, *[0 * voice] * (channels - 2)]))
    assert any(np.allclose(np.abs(signal), np.abs(voice), atol=1e-6) for signal in signals)
