"""A month of a small platform. The report, the figures and the export must match what the test counts itself."""

import csv
import io
import json
from collections import Counter
from datetime import timedelta

import pytest

from reelgate.domain.enums import Category
from reelgate.moderation.figures.period import Period
from reelgate.moderation.figures.transparency import as_csv, transparency_report
from tests.moderation.team.steps import answer, export, figures, share, take
from tests.support.client import jpeg, ok
from tests.support.injection import typed, uncertain

POLICY = """
queues: {second_review_rate: 1}
categories: {vaping: {name: "=1+1", notice: No vaping., action: hold}}
"""


async def report_of(platform, period) -> dict[tuple[str, str, str], float]:
    text = as_csv(await transparency_report(platform.services, period), period)
    rows = list(csv.DictReader(io.StringIO(text)))
    assert {row["category_name"] for row in rows if row["category"] == "vaping"} <= {"'=1+1"}
    assert all(row["eu_category"].startswith(("STATEMENT_CATEGORY_", "TOTAL")) for row in rows)
    return {(row["indicator"], row["scope"], row["category"]): float(row["value"]) for row in rows}


async def test_the_report_the_figures_and_the_export_match_an_independent_count(platform):
    clock = platform.services.clock
    month = Period.month(f"{clock().replace(day=1) + timedelta(days=32):%Y-%m}")
    await platform.decide(await platform.submit(uncertain(), country="DE"), "remove")
    await platform.skip(seconds=(month.since - clock()).total_seconds() + 3600)
    await platform.apply_policy(POLICY)
    vendors = {"DE": await platform.add_key("berlin", countries=["DE"])}
    vendors["BR"] = await platform.add_key("recife", countries=["BR"])

    decided, removed, picture, items = Counter(), Counter(), jpeg(), []
    for week, category in enumerate(("hate", "vaping", "hate")):
        for country, vendor in vendors.items():
            fields = {"country": country, "creator_id": f"ana-{country}", "caption": f"Week {week} in {country}"}
            item = await platform.submit(media=picture if not items else None, **fields)
            body = {"reporter_id": "secretreporter", "reason": category, "legal_notice": True, "message": "secretwords"}
            ok(await platform.call("app", "POST", f"/v1/items/{item['id']}/reports", body))
            await platform.skip(hours=2)
            assert ok(await platform.call(vendor, "POST", "/v1/cases/next"))["item_id"] == item["id"]
            await platform.skip(minutes=3)
            removing = (
                {"action": "remove", "category": category}
                if week < 2
                else {"action": "approve", "reason": "secretnote"}
            )
            items.append(await platform.decide(item, who=vendor, **removing))
            decided[vendor] += 1
            removed[country, category] += week < 2
        await platform.skip(days=2 if week == 2 else 8)

    # Only the last week's two decisions are recent enough for a blind review.
    for given in ("approve", "remove"):
        ok(await answer(platform, "other moderator", await take(platform, "other moderator"), given))
    (disagreement,) = (await platform.get("/v1/disagreements", "senior"))["items"]
    ok(
        await platform.call(
            "senior", "POST", f"/v1/disagreements/{disagreement['id']}/settlement", {"answer": "approve"}
        )
    )
    await platform.decide(await platform.appeal(items[0]), "approve", "senior")
    await platform.decide(await platform.appeal(items[1]), "remove", "senior", category=None)
    order = {
        "authority": "A",
        "reference": "1",
        "countries": ["FR"],
        "due_at": (clock() + timedelta(hours=9)).isoformat(),
    }
    ok(await platform.call("senior", "POST", f"/v1/items/{items[4]['id']}/orders", order))
    await platform.skip(hours=4)
    ok(
        await platform.call(
            "senior", "POST", f"/v1/items/{items[4]['id']}/blocks", {"countries": ["FR"], "reason": "Law"}
        )
    )
    automatic = await platform.submit(typed(Category.HATE), media=None, country="DE", creator_id="cy")
    assert automatic["state"] == "rejected"
    ok(await platform.call("senior", "POST", "/v1/creators/cy/actions", {"action": "suspend", "reason": "Hate"}))

    report = await report_of(platform, month)
    statements = (await platform.get("/v1/statements", "app", created_after=month.since.isoformat()))["items"]
    in_the_eu = removed["DE", "hate"] + removed["DE", "vaping"] + 3
    expected = {
        ("Statements of reasons", "all", "TOTAL"): in_the_eu,
        ("Statements of reasons", "all", "hate"): removed["DE", "hate"] + 1,
        ("Statements of reasons", "all", "vaping"): removed["DE", "vaping"],
        ("Received: notices under Article 16", "all", "TOTAL"): decided.total(),
        ("Received: notices under Article 16", "all", "vaping"): 2,
        ("Answered: notices under Article 16", "removed", "TOTAL"): removed.total(),
        ("Median hours to the answer: notices under Article 16", "all", "TOTAL"): pytest.approx(2.05, abs=0.03),
        ("Received: orders to act against illegal content", "FR", "TOTAL"): 1,
        ("Median hours to the answer: orders to act against illegal content", "all", "TOTAL"): pytest.approx(
            4, abs=0.03
        ),
        ("Received: complaints about an action on content", "all", "TOTAL"): 2,
        ("Answered: complaints about an action on content", "reversed", "TOTAL"): 1,
        ("Answered: complaints about an action on content", "upheld", "TOTAL"): 1,
        ("Measures taken", "solely by automated means", "TOTAL"): 1,
        ("Measures taken", "not by automated means", "TOTAL"): in_the_eu - 1,
        ("Suspensions", "all", "TOTAL"): 1,
    }
    assert ({key: report.get(key) for key in expected}, len(statements)) == (expected, in_the_eu)

    dates = {"since": f"{month.since:%Y-%m-%d}", "until": f"{month.until:%Y-%m-%d}"}
    people, splits = await figures(platform, **dates), (await platform.get("/v1/quality", **dates))["splits"]
    assert {name: one["decisions"] for name, one in people.items()} == {**decided, "senior": 3, "other moderator": 0}
    assert [share(people[name]["appeals_lost"]) for name in vendors.values()] == [(1, 1), (0, 1)]
    assert people["berlin"]["handling_time"] == {"median_seconds": pytest.approx(180, abs=30), "of": 3}
    assert [share(people["other moderator"][name]) for name in ("agreement", "disagreements_lost")] == [(1, 2), (1, 1)]
    assert {country: one["actions"] for country, one in splits["country"].items()} == {"DE": in_the_eu, "BR": 2}
    assert {sum(one["actions"] for one in split.values()) for split in splits.values()} == {in_the_eu + 2}
    assert (splits["automation"]["automated"]["actions"], splits["source"]["reported"]["reports"]) == (1, 6)
    earlier = await platform.get("/v1/quality", until=(month.since - timedelta(seconds=1)).isoformat(), days=60)
    assert sum(sum(day.values()) for day in earlier["volume"].values()) == 1
    for wrong in ({"since": "March"}, {"since": "2026-03-02", "until": "2026-03-01"}, {"from": "2026-03-01"}):
        assert (await platform.call("senior", "GET", "/v1/quality", params=wrong)).status_code == 422

    files = await export(platform, "ana-DE")
    documents = [json.loads(files[f"items/{item['id']}/item.json"]) for item in items[::2]]
    assert [(len(one["decisions"]), len(one["notices"])) for one in documents] == [(2, 2), (1, 1), (2, 1)]
    assert (len(files), files[f"items/{items[0]['id']}/media.jpeg"]) == (5, picture)
    assert [bool(one["withdrawn_at"]) for one in json.loads(files["account.json"])["strikes"]] == [True]
    text = b" ".join(content for name, content in files.items() if name.endswith(".json"))
    assert [word for word in (b"secret", b"berlin", b"other moderator", b'"senior"') if word in text] == []

    for person in ("ana-DE", "ana-BR", "cy", "secretreporter"):
        ok(await platform.call("app", "DELETE", f"/v1/creators/{person}"))
    await platform.settle()
    assert (await report_of(platform, month), await figures(platform, **dates)) == (report, people)
    await platform.skip(days=500, reconcile=True)
    assert await platform.sql("SELECT 1 FROM second_reviews") == []
    assert await report_of(platform, month) == report


async def test_the_export_has_nothing_confidential_and_no_other_persons_words(platform):
    child = await platform.submit(creator_id="ana", caption="secretcaption")
    await platform.decide(
        await platform.report(child, "bo", reason="minor_safety"), "remove", "senior", category="minor_safety"
    )
    messages = [{"sender_id": "secretsender", "text": "secretmessage"}, {"sender_id": "di", "text": "My own words"}]
    await platform.submit(
        media=None, creator_id="di", surface="dm_thread", messages=messages, metadata={"by": "secretid"}
    )
    ok(await platform.call("moderator", "POST", "/v1/creators/di/notes", {"text": "secretnote"}))
    of_ana, of_di, of_nobody = [await export(platform, name) for name in ("ana", "di", "nobody")]
    assert json.loads(of_ana[f"items/{child['id']}/item.json"])["withheld"] and len(of_ana) == 2
    assert "My own words" in str(of_di) and list(of_nobody) == ["account.json"]
    assert [word for word in ("secret", "minor_safety") if word in str([of_ana, of_di])] == []
