"""An import's rows that carry the platform's earlier decisions and strikes."""

from datetime import timedelta

import pytest

from cli.commands.imports.rows import rows_of
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.moderation.concerns.commands.past_decision import PastDecision
from tests.moderation.creators.steps import ANA, imported
from tests.support.consistency import differences
from tests.support.injection import typed


async def test_a_removal_with_its_strike_and_an_age_gate_stand_and_can_be_appealed(platform, probes):
    then = platform.services.clock() - timedelta(days=5)
    removal = PastDecision("removed", then, Category.HATE, "An insult", strike=True)
    removed = await imported(platform, probes, "1", past=removal)
    gated = await imported(platform, probes, "2", past=PastDecision("age_gated"), caption="A stunt")
    (strike,) = (await platform.get(ANA))["strikes"]
    assert (removed["state"], strike["confirmed"], strike["created_at"][:10]) == ("removed", True, str(then.date()))
    assert (gated["state"], await platform.is_visible(gated, viewer={"age": 15})) == ("active", False)
    assert "An insult" in removed["notice"]["message"]
    told = [await platform.events(item, "item.notice") for item in (removed, gated)]
    assert (told, (await platform.get("/v1/statements"))["items"]) == ([[], []], [])
    assert await imported(platform, probes, "1", past=removal) is None

    for item in (removed, gated):
        won = await platform.decide(await platform.appeal(item), "approve", "senior")
        assert (won["state"], won["restrictions"]) == ("active", [])
    assert ((await platform.get(ANA))["strikes"], await differences(platform.services)) == ([], [])


async def test_strikes_that_have_expired_suspend_nobody_and_a_dropped_decision_is_an_error(platform, probes):
    long_ago = platform.services.clock() - timedelta(days=1000)
    for number in range(6):
        await imported(
            platform, probes, str(number), past=PastDecision("removed", long_ago, Category.HATE, strike=True)
        )
    assert (await platform.get(ANA))["standing"] == "good"
    await imported(platform, probes, "live")
    with pytest.raises(Invalid, match="its decision was not stored"):
        await imported(platform, probes, "live", past=PastDecision("removed"))
    with pytest.raises(Invalid, match="A strike needs"):
        await imported(platform, probes, "new", past=PastDecision("approved", strike=True))
    assert len(await platform.sql("SELECT 1 FROM items")) == 7


async def test_an_approval_answers_a_doubt_but_not_a_violation(platform, probes):
    states = []
    for category in (Category.MISLEADING, Category.HATE, Category.MINOR_SAFETY):
        platform.scanner.findings[caption := f"Post {len(states)}"] = [typed(category)]
        item = await imported(platform, probes, category, past=PastDecision("approved"), caption=caption)
        states.append(item["state"] == "active" and not item["case"])
    assert states == [True, False, False]


def test_a_file_may_spell_its_decisions_as_people_do(tmp_path):
    (path := tmp_path / "library.csv").write_text(
        "Creator;Text;Decision;Decision Category;Decided At;Strike\n"
        "ana;One;Removed;Self harm;;2026/03/04\nana;Two; AGE-GATED ;;2026-03-04;No\nana;Three;;;;\nana;Four;binned;;;\n"
    )
    *good, bad = rows_of(path, {"creator_id": None, "surface": "reel"}, None)
    one, two, three = (row.read().past for row in good)
    assert (one.made, one.category, one.strike, two.made, two.strike, three) == (
        "removed",
        "self_harm",
        True,
        "age_gated",
        False,
        None,
    )
    assert one.at == two.at
    with pytest.raises(Invalid, match="Write removed, age_gated or approved"):
        bad.read()
