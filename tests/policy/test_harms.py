import pytest

from reelgate.domain.findings import Passage
from reelgate.domain.media import BlurZone, MediaInfo
from tests.policy.judging import ALL_DONE, BOX, banned, found, gist, judge, nudity, policy_of, seen

CAPTION = "Write to ana@example.com today"
EMAIL = found("pii", kind="email", span=(9, 24))


@pytest.mark.parametrize(
    ("category", "expected", "removal_strikes"),
    [
        ("sexual", ("reject", "A", True), True),
        ("solicitation", ("reject", "A", True), True),
        ("minor_safety", ("reject", "A", False), True),
        ("violence", ("reject", "A", True), True),
        ("hate", ("reject", "B", True), True),
        ("harassment", ("reject", "B", True), True),
        ("illegal_goods", ("reject", "B", True), True),
        ("malware", ("reject", "B", True), True),
        ("banned_media", ("reject", "B", False), True),
        ("copyright", ("hold", "B", False), False),
        ("misleading", ("hold", "B", False), False),
        ("self_harm", ("hold", "A", False), False),
        ("off_platform_payment", ("reject", "B", False), False),
        ("spam", ("restrict", "C", False), False),
        ("duplicate", ("restrict", "C", False), False),
    ],
)
def test_each_category_gets_its_default(category, expected, removal_strikes):
    verdict = judge(found(category))
    assert (gist(verdict), verdict.category) == (expected, category)
    assert policy_of().categories[category].strike == removal_strikes


@pytest.mark.parametrize(
    ("source", "score", "strong", "expected"),
    [
        ("typed", 0.4999, True, ("publish", None, False)),
        ("typed", 0.5, True, ("reject", "B", True)),
        ("typed", 0.5, False, ("hold", "B", False)),
        ("speech", 0.9699, False, ("hold", "B", False)),
        ("ocr", 0.9699, False, ("hold", "B", False)),
        ("speech", 0.97, False, ("reject", "B", True)),
        ("sound", 1.0, False, ("hold", "B", False)),
    ],
)
def test_weak_evidence_holds_rather_than_rejects(source, score, strong, expected):
    assert gist(judge(found("hate", score, source=source, strong=strong))) == expected


def test_a_weak_sign_of_danger_to_a_child_still_goes_to_the_seniors_with_a_generic_notice():
    verdict = judge(found("minor_safety", 0.6, strong=False), found("hate"))
    assert gist(verdict) == ("reject", "A", False)
    assert verdict.child_safety and verdict.seniors_only
    assert verdict.notice.message == judge(found("minor_safety")).notice.message


@pytest.mark.parametrize(
    ("category", "queue"), [("sexual", "A"), ("hate", "B"), ("spam", "B"), ("alcohol", "B"), ("minor_safety", "A")]
)
def test_a_banned_copy_is_rejected_as_the_banks_category_with_no_strike(category, queue):
    verdict = judge(*banned(category))
    assert (gist(verdict), verdict.category) == (("reject", queue, False), category)
    assert verdict.child_safety == (category == "minor_safety")
    assert (verdict.signals.sexual_score, verdict.signals.nudity_detected) == (0, False)


def test_a_weak_ban_match_and_a_copyright_match_are_held():
    assert gist(judge(*banned("hate", score=0.9, strong=False))) == ("hold", "B", False)
    assert gist(judge(found("copyright", source="bank", asset="media", label="song"))) == ("hold", "B", False)


def test_spam_is_published_without_recommendation_and_silently():
    verdict = judge(found("spam"))
    assert (verdict.restrictions, verdict.notice) == (["no_trending", "no_recommendation"], None)


@pytest.mark.parametrize(
    ("spans", "shown"),
    [
        ([(9, 24)], "Write to [removed] today"),
        ([(13, 24), (9, 16), (10, 12)], "Write to [removed] today"),
        ([(0, 5), (25, 30)], "[removed] to ana@example.com [removed]"),
    ],
)
def test_typed_contact_details_are_cut_out_and_published(spans, shown):
    verdict = judge(*(found("pii", kind="email", span=span) for span in spans), caption=CAPTION)
    assert (gist(verdict), verdict.redacted) == (("restrict", None, False), {"caption": shown})
    assert (verdict.restrictions, verdict.notice.kind, verdict.safety_score) == (["redacted"], "redacted", 100)


def test_contact_details_in_a_picture_are_blurred_where_their_passage_is():
    passage = Passage(asset="media", source="ocr", text=CAPTION, box=BOX, seconds=(1, 2))
    read = found("pii", kind="email", asset="media", source="ocr", span=(9, 24), passage=0)
    verdict = judge(read, scan={"passages": [passage]})
    assert (gist(verdict), verdict.blur) == (("restrict", "B", False), [BlurZone(box=BOX, seconds=(1, 2))])
    assert (verdict.restrictions, verdict.redacted, verdict.notice.kind) == (["blurred"], {}, "blurred")


@pytest.mark.parametrize(
    "fields",
    [
        {"source": "speech", "asset": "media", "span": (0, 4)},
        {"source": "subtitle", "asset": "media", "span": (0, 4)},
        {"source": "ocr", "asset": "media"},
        {"kind": "doxxing", "span": (0, 4)},
        {"kind": "doxxing", "source": "ocr", "asset": "media", "box": BOX},
        {"span": None},
    ],
)
def test_details_that_are_spoken_someone_elses_or_cannot_be_cut_are_held(fields):
    assert gist(judge(found("pii", **{"kind": "phone"} | fields))) == ("hold", "B", False)


@pytest.mark.parametrize("category", ["hate", "sexual"])
@pytest.mark.parametrize(
    ("action", "outcome", "redacted"),
    [
        ("reject", "reject", {}),
        ("hold", "hold", {}),
        ("redact", "restrict", {"caption": "A [removed] at the harbour"}),
        ("allow", "publish", {}),
    ],
)
def test_the_policy_chooses_each_text_categorys_action(category, action, outcome, redacted):
    verdict = judge(found(category, span=(2, 5)), policy=f"categories: {{{category}: {{action: {action}}}}}")
    assert (verdict.outcome, verdict.redacted, verdict.strike) == (outcome, redacted, action == "reject")


def test_allowing_sexual_words_does_not_allow_nudity():
    assert judge(nudity(), policy="categories: {sexual: {action: allow}}").outcome == "reject"


@pytest.mark.parametrize(
    "finding",
    [found("profanity"), found("pii", kind="contact_handle"), found("pii", kind="fine_location", span=(0, 4))],
)
def test_what_is_no_fault_on_a_reel_leaves_no_trace(finding):
    assert judge(finding) == judge()


@pytest.mark.parametrize("category", ["alcohol", "gambling", "pharmaceutical", "political"])
def test_restricted_categories_are_only_reported_on_ordinary_items(category):
    verdict = judge(found(category))
    assert (verdict.outcome, verdict.safety_score, verdict.categories[category]) == ("publish", 100, 0.99)


def test_faint_findings_are_scored_but_not_listed():
    verdict = judge(found("hate", 0.01, strong=False))
    assert (verdict.categories["hate"], verdict.findings, verdict.safety_score) == (0.01, [], 99)


@pytest.mark.parametrize(
    ("check", "status", "outcome"),
    [
        *((check, "not_configured", "hold") for check in ("nudity", "ocr", "speech", "text", "banks")),
        ("nudity", "failed", "hold"),
        ("nudity", "partial", "hold"),
        ("second_opinion", "failed", "hold"),
        ("speech", "not_applicable", "publish"),
        ("malware", "not_configured", "publish"),
        ("gore", "not_configured", "publish"),
    ],
)
def test_a_check_that_did_not_finish_never_reads_as_passed(check, status, outcome):
    verdict = judge(scan={"checks": ALL_DONE | {check: status}, "check_notes": {check: "out of memory"}})
    assert (verdict.outcome, verdict.queue) == (outcome, "B" if outcome == "hold" else None)
    assert all("out of memory" in reason.explanation for reason in verdict.reasons)


def test_a_required_check_that_the_scan_never_mentions_has_not_passed():
    photo = MediaInfo(kind="image", format="png", content_type="image/png", size=1)
    verdict = judge(scan={"checks": {"text": "done", "ocr": "done", "banks": "done"}, "media": {"media": photo}})
    assert (verdict.outcome, verdict.checks["nudity"], verdict.checks["speech"]) == (
        "hold",
        "not_configured",
        "not_applicable",
    )


def test_a_broken_file_is_rejected_with_its_cause_and_punishes_nobody():
    verdict = judge(found("hate"), scan={"invalid": "The video is cut short.", "checks": {"nudity": "failed"}})
    assert gist(verdict) == ("reject", None, False)
    assert "The video is cut short." in verdict.notice.message


def test_a_broken_file_does_not_bury_a_child_safety_case():
    assert gist(judge(found("minor_safety"), scan={"invalid": "Cut short."})) == ("reject", "A", False)


def test_the_stricter_outcome_wins_and_comes_first():
    verdict = judge(
        found("spam"), seen(0.3), found("misleading"), found("off_platform_payment"), EMAIL, caption=CAPTION
    )
    assert [reason.outcome for reason in verdict.reasons] == ["reject", "hold", "restrict", "restrict", "restrict"]
    assert verdict.category == "off_platform_payment"


def test_a_rejection_keeps_the_urgency_of_self_harm():
    assert judge(found("self_harm"), found("hate")).queue == "A"
