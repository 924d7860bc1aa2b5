import pytest
from pydantic import ValidationError

from reelgate.domain.enums import Category
from reelgate.domain.facts import Concern
from reelgate.domain.findings import Finding, Source
from reelgate.domain.subject import About, Subject


def stored(subject: str) -> Concern:
    return Concern.model_validate({"id": "1", "at": "2026-01-01T00:00:00Z", "origin": "verdict", "subject": subject})


@pytest.mark.parametrize(
    ("text", "about"),
    [
        ("overlays.0|sexual", About.FINDING),
        ("media|pii|sound", About.SOUND),
        ("media|bank|0123", About.BANK_MATCH),
        ("item|check|text|language", About.ITEM),
        ("item|broken_file|", About.ITEM),
        ("step|approved_level", About.STEP),
        ("older_match|step|highest_level", About.OLDER_MATCH),
        ("report|spam", About.REPORT),
        ("moderator|review", About.MODERATOR),
        ("sample", About.SAMPLE),
    ],
)
def test_a_stored_subject_opens_and_is_written_back_the_same(text, about):
    concern = stored(text)
    assert concern.subject.about is about
    assert concern.model_dump(mode="json")["subject"] == text


@pytest.mark.parametrize("source", Source)
def test_a_new_finding_has_the_subject_that_was_stored_for_it(source):
    subject = Subject.of(Finding(category=Category.PII, score=1, detector="d", asset="media", source=source, label="7"))
    assert {stored(str(subject)).subject} == {subject}


def test_an_unknown_subject_is_refused():
    with pytest.raises(ValidationError, match="not the subject of a concern"):
        stored("media")
