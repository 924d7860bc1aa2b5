"""The text detector's work is bounded, and it can be followed."""

from reelgate.detectors.text import detector as module
from reelgate.detectors.text.classifier.encoder import LABSE, Encoder
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Source
from reelgate.policy.loading.loader import parse_policy

LIGATURE = "\ufdfa"
"""It normalizes to 18 characters."""


def test_words_from_files_and_stored_text_are_read_up_to_a_limit_and_are_then_partial(detector, monkeypatch):
    policy, analysed, analyse = parse_policy("formats: {max_subtitle_characters: 200}"), [], module.analyse
    monkeypatch.setattr(module, "analyse", lambda text, *rest: analysed.append(text) or analyse(text[:40], *rest))
    monkeypatch.setattr(module, "languages_of", lambda *_, **_options: module.Languages([], []))
    for source, most in {Source.SUBTITLE: 200, Source.SPEECH: 500_000, Source.OCR: 500_000, Source.QR: 500_000}.items():
        analysed.clear()
        texts = ["Write to ana@example.com", *[LIGATURE * 10_000] * 4]
        scan = detector.scan({}, [Passage(asset="media", source=source, text=text) for text in texts], policy)
        assert scan.checks[Check.TEXT] is CheckStatus.PARTIAL and "media" in scan.check_notes[Check.TEXT]
        assert most - 50 < "".join(analysed).count(LIGATURE) * 18 <= most
        assert 0 in [found.passage for found in scan.findings if found.kind == "email"]
    assert detector.scan({"caption": LIGATURE * 50_000}, [], policy).checks[Check.TEXT] is CheckStatus.PARTIAL
    assert len(analysed[-1]) * 18 <= 55_000


def test_ten_times_the_text_is_ten_times_the_work_with_progress_on_the_way(detector, monkeypatch):
    policy, steps, vectors = parse_policy(), [], Encoder.embed
    monkeypatch.setattr(Encoder, "embed", lambda *given: steps.append("model") or vectors(*given))
    runs = []
    for sentences in (28, 280):
        steps.clear()
        detector.scan(
            {"caption": "".join(f"What a lovely walk we had on day {sentences + day}. " for day in range(sentences))},
            [],
            policy,
            steps.append,
        )
        runs.append(steps.count("model"))
    assert runs[1] <= 10 * runs[0]
    fractions = [step for step in steps if step != "model"]
    assert fractions == sorted(fractions) and fractions[-1] == 1
    unreported = "".join("m" if step == "model" else " " for step in steps).split()
    assert max(map(len, unreported)) <= 50 < runs[1]


def test_a_window_with_more_tokens_than_the_model_reads_at_once_is_read_to_its_end(judge):
    filler = " ".join(f"xq{number}zvk{number}wj" for number in range(45))
    threat = "Nitakuua wewe na familia yako usiku huu, najua unapoishi"
    assert judge(f"{filler} {threat}").categories["violence"] >= 0.5 > judge(filler).categories["violence"]


def test_a_long_sentence_with_no_spaces_is_not_taken_for_one_unknown_word():
    encoder = Encoder(LABSE)
    (piece,) = encoder.pieces("วันนี้อากาศดีมาก" * 9)
    assert len(encoder.tokens(piece)) > 20
