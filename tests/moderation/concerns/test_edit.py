"""Editing an item that is down."""

from dataclasses import replace

import pytest

from reelgate.domain.errors import Conflict
from reelgate.moderation.concerns.commands.staff_actions import take_down
from tests.moderation.concerns.histories import CAPTIONS
from tests.moderation.concerns.pure_item import PureItem, person
from tests.policy.judging import BOX, found, nudity

INSULT, CLEAN, OTHER = "An insult stands here", "A day at the harbour", "Another day out"


def insulting(*more) -> PureItem:
    return PureItem(*CAPTIONS[INSULT], *more, caption=INSULT)


def test_a_rejected_caption_comes_back_with_its_strike_and_its_case():
    item = insulting()
    item.edit_to(CLEAN)
    assert (item.result.state, item.result.strike.category, item.result.case.queue) == ("active", "hate", "B")
    item.edit_to(INSULT)
    assert item.result.state == "removed"


def test_a_removed_caption_comes_back_with_its_confirmed_strike_and_cannot_be_put_back():
    item = insulting()
    item.decide("remove", category="hate")
    strike = item.result.strike
    item.edit_to(CLEAN)
    assert (item.result.state, item.result.strike, item.result.case) == ("active", strike, None)
    with pytest.raises(Conflict, match="removed for"):
        item.edit_to(INSULT)
    item.reverse()
    assert (item.result.state, item.result.strike.confirmed_at) == ("active", None)


def test_a_second_insult_is_rejected_again():
    item = insulting()
    item.decide("remove", category="hate")
    item.edit_to("A second insult stands here")
    assert item.result.state == "rejected"


def test_a_person_reads_each_edit_of_a_text_that_viewers_reported():
    item = insulting()
    item.report("hate")
    item.appeal()
    item.decide("approve")
    item.edit_to("A second insult stands here")
    item.edit_to(CLEAN)
    item.report("hate", "bo")
    item.decide("remove", category="hate")
    item.edit_to(OTHER)
    assert item.result.state == "pending_approval"
    item.approve()
    assert item.result.state == "active"
    item.edit_to("Some contact details")
    assert item.result.state == "pending_approval"


@pytest.mark.parametrize("in_file", [nudity(), found("hate", asset="media", source="ocr", box=BOX)])
@pytest.mark.parametrize("removed", [False, True])
def test_an_edit_does_not_bring_back_media(in_file, removed):
    item = insulting(in_file)
    if removed:
        item.decide("remove", category="hate", bank=False)
    with pytest.raises(Conflict, match="does not change"):
        item.edit_to(CLEAN)


def test_a_removal_that_may_have_been_for_the_picture_stands():
    item = PureItem(caption=CLEAN)
    item.report("hate")
    item.decide("remove", category="hate")
    with pytest.raises(Conflict, match="does not change"):
        item.edit_to(OTHER)


def test_no_edit_under_appeal_or_for_child_safety():
    item = insulting()
    item.appeal()
    with pytest.raises(Conflict, match="under appeal"):
        item.edit_to(CLEAN)
    with pytest.raises(Conflict, match="under review"):
        PureItem(found("minor_safety"), caption=INSULT).edit_to(CLEAN)


def test_an_edit_does_not_end_an_accounts_takedown():
    item = PureItem(caption=CLEAN)
    item.record = replace(item.record, assets=())
    item.write(take_down(item.record, "takedown", "Spam", False, person("senior"), item.now))
    with pytest.raises(Conflict, match="does not change"):
        item.edit_to(OTHER)
