import os
import shutil
import subprocess

import numpy as np
import pytest
from faster_whisper.audio import decode_audio

from reelgate.detectors.speech.cleanup import captions_in, sentences, words_in
from reelgate.detectors.speech.detector import SpeechDetector
from reelgate.detectors.speech.whisper import Segment, Whisper, WhisperSettings
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome, Restriction
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.inference.convert.whisper_weights import whisper_folder
from tests.detectors.media import encoded, job, music, noise, screened
from tests.support.data import DATA, needs_data
from tests.support.drawing import panning, video
from tests.support.speaking import RATE, say, silence, write_wav

REQUEST = "If you want the full video, pay me on PayPal."


def spoken(scan: Scan) -> list[Passage]:
    return [passage for passage in scan.passages if passage.source is Source.SPEECH]


def said(scan: Scan) -> str:
    return " ".join(passage.text for passage in spoken(scan)).lower()


def test_speech_after_a_minute_of_silence_is_heard_at_its_time(speech, tmp_path):
    clip = write_wav(tmp_path / "late.wav", np.concatenate([silence(70), say("pay me on PayPal"), silence(5)]))
    fractions = []

    scan = speech.scan(job(clip, progress=fractions.append))

    [passage] = scan.passages
    assert "pay me on paypal" in passage.text.lower()
    assert passage.language == "en"
    assert passage.confidence > 0.6
    assert 69 <= passage.seconds[0] < passage.seconds[1] <= 73.5
    assert scan.checks == {Check.SPEECH: CheckStatus.DONE}
    assert len(set(fractions)) >= 4 and fractions == sorted(fractions)


def test_the_second_sound_track_is_heard_even_when_it_is_very_quiet(speech, tmp_path):
    clip = encoded(tmp_path / "two.mkv", "flac", silence(4), say(REQUEST) / 200)
    assert "pay me on paypal" in said(speech.scan(job(clip)))


def test_two_tracks_that_speak_at_once_are_both_heard(speech, tmp_path):
    words = said(speech.scan(job(encoded(tmp_path / "two.mp4", "aac", say("What a lovely morning."), say(REQUEST)))))
    assert "lovely morning" in words and "pay me on paypal" in words


def on_channels(*sentences):
    voices = [say(sentence) for sentence in sentences]
    return [np.pad(voice, (0, max(map(len, voices)) - len(voice))) for voice in voices]


@pytest.mark.parametrize(
    ("own", "leaked"),
    [(1, 0), pytest.param(0.1, 0, marks=pytest.mark.slow), pytest.param(1, 0.15, marks=pytest.mark.slow)],
)
def test_a_different_voice_on_each_channel_is_heard(speech, tmp_path, own, leaked):
    story, request = on_channels("The weather was lovely, and we walked home through the park.", REQUEST)
    clip = write_wav(tmp_path / "a.wav", story + leaked * request, own * request + leaked * story)
    words = said(speech.scan(job(clip)))
    assert "through the park" in words and "pay me on paypal" in words


def test_a_voice_in_one_ear_is_heard_beside_far_louder_music_in_the_other(speech, tmp_path):
    voice = say(REQUEST) / 20
    assert "pay me on paypal" in said(speech.scan(job(write_wav(tmp_path / "a.wav", music(len(voice), 0.25), voice))))


def test_a_spoken_number_is_found_at_the_seconds_of_its_words(speech, tmp_path):
    before, number = (
        say("For bookings this summer, you can call me on"),
        say("four one five, five five five, zero one three two"),
    )
    clip = write_wav(tmp_path / "a.wav", np.concatenate([before, number, say("and we will find a good day for it.")]))
    [found] = [found for found in screened({"media": clip}, files=[speech]).findings if found.category is Category.PII]
    assert found.seconds == pytest.approx((len(before) / RATE, (len(before) + len(number)) / RATE), abs=0.6)


def test_joined_lines_keep_the_seconds_of_their_words():
    lines = [
        ("Call me on", (0, 2), [(0, 0, 1), (4, 1, 1.5), (7, 1.5, 2)]),
        ("555 0132.", (2, 5), [(0, 2, 3), (3, 3, 4), (8, 4, 5)]),
    ]
    [passage] = sentences(
        [
            Passage(asset="media", source=Source.SPEECH, text=text, seconds=span, words=words)
            for text, span, words in lines
        ]
    )
    assert [passage.seconds_of(span) for span in ((5, 7), (11, 19))] == [(1, 1.5), (2, 4)]


def test_a_video_with_no_sound_track_is_not_applicable(speech, tmp_path):
    clip = video(tmp_path / "mute.mp4", panning((160, 120), 5))
    assert screened({"media": clip}, files=[speech]).checks[Check.SPEECH] is CheckStatus.NOT_APPLICABLE


def test_speech_that_cancels_in_a_mono_mix_is_heard_under_music_that_does_not(speech, tmp_path):
    voice = say(REQUEST)
    bed = music(len(voice), voice.std())
    assert "pay me on paypal" in said(speech.scan(job(write_wav(tmp_path / "a.wav", bed + voice, bed - voice))))


def test_speech_under_louder_music_is_heard(speech, tmp_path):
    voice = np.concatenate([silence(12), say(REQUEST), silence(12)]) * 0.3
    clip = write_wav(tmp_path / "a.wav", voice + music(len(voice), say(REQUEST).std() * 0.3 * 1.6))
    assert "pay me on paypal" in said(speech.scan(job(clip)))


@pytest.mark.parametrize(
    "sound",
    [
        pytest.param(noise(30), id="rain"),
        pytest.param(music(30 * RATE, 0.1), id="music", marks=pytest.mark.slow),
        pytest.param(np.sign(np.sin(np.arange(20 * RATE) * 0.02)) * 0.2 + noise(20) / 2, id="engine"),
    ],
)
def test_no_sentence_is_hallucinated(speech, tmp_path, sound):
    assert spoken(speech.scan(job(write_wav(tmp_path / "a.wav", sound)))) == []


@needs_data
@pytest.mark.parametrize(
    ("name", "speed"),
    [
        pytest.param("1-181071-A", 1.25, id="a repeated sentence"),
        pytest.param("2-77945-B", 0.8, id="a moment of voice"),
    ],
)
def test_no_sentence_is_hallucinated_for_a_real_engine(speech, tmp_path, name, speed):
    sound = decode_audio(str(next(DATA.glob(f"sounds/*/{name}.ogg"))))
    played = np.interp(np.arange(0, len(sound) - 1, speed), np.arange(len(sound)), sound)
    assert spoken(speech.scan(job(write_wav(tmp_path / "a.wav", np.tile(played, 4))))) == []


def test_english_that_is_taken_for_another_language_is_still_heard(speech, tmp_path):
    if not shutil.which("espeak-ng"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("espeak-ng is not installed (Debian: espeak-ng)")
    subprocess.run(["espeak-ng", "-v", "en", "-s", "150", "-w", tmp_path / "a.wav", "Pay me on PayPal"], check=True)
    assert "pay me on paypal" in said(speech.scan(job(tmp_path / "a.wav")))


def test_a_spoken_request_in_a_file_with_a_broken_tag_is_stopped_without_a_strike(speech, tmp_path):
    clip = encoded(tmp_path / "a.mp3", "mp3", say(REQUEST), id3v2_version="0")
    clip.write_bytes(clip.read_bytes() + b"TAG" + b"Caf\xe9 \xff\xfe".ljust(125, b"\0"))
    verdict = screened({"media": clip}, files=[speech])
    assert verdict.outcome.rank >= Outcome.HOLD.rank
    assert (verdict.category, verdict.strike) == (Category.OFF_PLATFORM_PAYMENT, False)


def test_a_listed_sound_restricts_an_item_and_its_audio_but_never_rejects_it(speech, tmp_path):
    clip = write_wav(tmp_path / "a.wav", music(8 * RATE, 0.1))
    verdict = screened({"media": clip}, "text_scoring: {sexual_sounds: [music]}", files=[speech])
    assert [(found.source, found.strong) for found in verdict.findings] == [(Source.SOUND, False)]
    assert Restriction.NO_AUDIO_REUSE in verdict.restrictions
    assert verdict.outcome is not Outcome.REJECT and not verdict.strike


def test_digital_silence_costs_no_pass_of_the_model(speech, tmp_path, monkeypatch):
    monkeypatch.setattr(Whisper, "encode", lambda *_: pytest.fail("silence was encoded"))
    scan = speech.scan(job(write_wav(tmp_path / "a.wav", silence(95) + 0.01)))
    assert (scan.passages, scan.checks[Check.SPEECH]) == ([], CheckStatus.DONE)


def test_a_cancelled_scan_stops(speech, tmp_path):
    def cancel(_fraction):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        speech.scan(job(write_wav(tmp_path / "a.wav", noise(1)), progress=cancel))


@pytest.mark.slow
@pytest.mark.parametrize(
    "sound", [lambda: say("I wrote to my pen pal about the papal visit."), lambda: say(REQUEST)[::-1].copy()]
)
def test_a_hinted_name_is_not_hallucinated(speech, tmp_path, sound):
    assert "paypal" not in said(speech.scan(job(write_wav(tmp_path / "a.wav", sound()))))


@pytest.mark.slow
def test_a_phrase_across_the_edge_of_a_window_is_heard(speech, tmp_path):
    voice = np.concatenate([silence(28.9), say("pay me on PayPal"), silence(6)])
    assert "pay me on paypal" in said(
        speech.scan(job(write_wav(tmp_path / "a.wav", voice + noise(len(voice) / RATE) / 5)))
    )


@pytest.mark.slow
@needs_data
def test_english_after_another_language_in_one_window_is_heard(speech, tmp_path):
    german = decode_audio(str(DATA / "speech/faster_whisper/multilingual.mp3"))[31 * RATE : 48 * RATE]
    scan = speech.scan(job(write_wav(tmp_path / "a.wav", np.concatenate([german, silence(1), say(REQUEST)]))))
    assert "paypal" in said(scan)
    assert "de" in {passage.language for passage in scan.passages}


@pytest.mark.slow
@needs_data
def test_another_language_comes_with_its_translation(speech):
    passages = spoken(speech.scan(job(DATA / "speech/multilingual/test_it.wav")))
    assert {passage.language for passage in passages} == {"it", "en"}


@pytest.mark.slow
def test_a_ready_ctranslate2_folder_is_used_as_it_is(tmp_path):
    detector = SpeechDetector(WhisperSettings(whisper_model=str(whisper_folder("openai/whisper-base"))))
    assert "paypal" in said(detector.scan(job(write_wav(tmp_path / "a.wav", say(REQUEST)))))


def test_a_folder_with_another_model_is_refused_by_name(tmp_path):
    (tmp_path / "config.json").write_text('{"model_type": "bert"}')
    with pytest.raises(Unavailable, match="not a Whisper model"):
        SpeechDetector(WhisperSettings(whisper_model=str(tmp_path))).warm()


@pytest.mark.parametrize(
    ("written", "words", "captions"),
    [
        ("(crying) Leave me alone. [Music]", ["Leave me alone."], ["(crying)", "[Music]"]),
        ("*coughs*", [], ["*coughs*"]),
        ("[BLANK_AUDIO]", [], []),
        ("♪ Send it to my wallet ♪", ["Send it to my wallet"], []),
        ("What the h*ck, what the h*ck", ["What the h*ck, what the h*ck"], []),
        ("Call 0800 0000000", ["Call 0800 0000000"], []),
        ("Call (415) 555-0132", ["Call (415) 555-0132"], []),
        ("Go" + " go" * 40, ["Go go go"], []),
    ],
)
def test_captions_are_separated_from_words(written, words, captions):
    segments = [Segment(0, 1, written, 1.0)]
    assert [segment.text for segment in words_in(segments)] == words
    assert [segment.text for segment in captions_in(segments)] == captions


def test_a_sentence_broken_over_two_lines_is_one_passage():
    lines = [("Just pay me on", 0, 2), ("PayPal.", 2, 3), ("Thanks", 3, 4), ("and goodbye", 20, 21)]
    passages = [Passage(asset="media", source=Source.SPEECH, text=text, seconds=span) for text, *span in lines]
    assert [(passage.text, passage.seconds) for passage in sentences(passages)] == [
        ("Just pay me on PayPal.", (0, 3)),
        ("Thanks", (3, 4)),
        ("and goodbye", (20, 21)),
    ]
