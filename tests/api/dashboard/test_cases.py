"""What the server shows to whom, and lets them do, with no browser in between."""

import asyncio
import re
from datetime import timedelta
from html import unescape

from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind, Source
from reelgate.moderation.figures.queue_stats import backlog_by_day
from tests.api.dashboard.staff import case_path, notice_path
from tests.support.injection import ZONE, explicit, seen, typed, uncertain


def listed(page: str) -> list[str]:
    return re.findall(r'id="case-(\w+)"', page)


async def test_a_reported_conversation_is_shown_whole_to_moderators_only(platform, staff):
    messages = [{"sender_id": "<bo>", "text": "Please <stop>"}, {"sender_id": "dee", "text": "See you tomorrow"}]
    item = await platform.submit(media=None, creator_id="dee", surface="dm_thread", messages=messages)
    item = await platform.report(item, "<bo>")
    page = " ".join(unescape(re.sub("<.*?>", "", await (await staff.visitor("mo")).read(case_path(item)))).split())
    assert "<bo> (context) Please <stop> dee (reported) See you tomorrow" in page
    assert (item["messages"], len((await platform.item(item, "moderator"))["messages"])) == ([], 2)


async def test_a_queue_is_ordered_filtered_and_paged(platform, staff, monkeypatch):
    who = {"creator_id": "marta", "creator_role": "dancer", "city": "Lisbon", "badges": ["verified"]}
    await platform.submit(explicit(), **who)
    first = await platform.submit(uncertain(), **who)
    second = await platform.submit(typed(Category.MISLEADING), media=None, surface="rfp_brief")
    await platform.report(second, "one", "two")
    first, second = first["case"]["id"], second["case"]["id"]
    visitor = await staff.visitor("mo")

    page = await visitor.read("/dashboard?queue=B")
    assert listed(page) == [first, second]
    card = " ".join(re.sub("<.*?>", " ", page.split(f'id="case-{first}"')[1].split("</li>")[0]).split())
    assert "Reel marta dancer Lisbon verified 75% confidence 1 prior violations 0 reports" in card
    assert listed(await visitor.read("/dashboard?queue=B&order=reports")) == [second, first]
    assert listed(await visitor.read("/dashboard?queue=B&category=sexual&surface=")) == [first]
    assert listed(await visitor.read("/dashboard?queue=B&surface=rfp_brief")) == [second]

    monkeypatch.setattr("api.dashboard.routes.queues._PAGE", 1)
    onward = re.search(r'href="([^"]+)">Next page', await visitor.read("/dashboard?queue=B"))[1]
    assert listed(await visitor.read(unescape(onward))) == [second]


async def test_two_people_never_get_the_same_case_and_an_abandoned_claim_lapses(platform, staff):
    items = [await platform.submit(typed(Category.MISLEADING), media=None) for _ in range(2)]
    people = [await staff.visitor(name) for name in ("mo", "mia", "sam", "sue")]
    answers = await asyncio.gather(*(person.submit("/dashboard/next?queue=B") for person in people))
    places = [answer.headers["location"].partition("?")[0] for answer in answers]
    assert sorted(places) == ["/dashboard", "/dashboard", *sorted(map(case_path, items))]

    latecomer = people[places.index("/dashboard")]
    assert "is working on this case" in await latecomer.read(case_path(items[0]))
    assert (await latecomer.submit(f"{case_path(items[0])}/decision", action="approve")).status_code == 409
    await platform.skip(minutes=11)
    assert (await latecomer.submit("/dashboard/next")).headers["location"] == case_path(items[0])


async def test_a_removal_needs_its_grounds_and_a_decision_the_words_that_were_seen(platform, staff):
    item = await platform.submit(uncertain())
    visitor, path = await staff.visitor("mo"), f"{case_path(item)}/decision"
    for fields, status, fault in (
        ({"action": "remove", "category": "spam"}, 422, "needs a category and a reason"),
        ({"action": "remove", "reason": "Off topic"}, 422, "needs a category and a reason"),
        ({"action": "blur_and_publish", "zones": "[{"}, 422, "zones"),
        ({"action": "approve", "revision": 0}, 409, "edited after you opened it"),
    ):
        response = await visitor.submit(path, **fields)
        assert (response.status_code, fault in response.text) == (status, True), fields
    assert (await platform.item(item))["case"]


async def test_the_page_warns_when_approving_would_lift_the_automatic_blur(platform, staff):
    phone = seen(Category.PII, 0.95, kind=Kind.PHONE, source=Source.OCR, box=ZONE)
    item, visitor = await platform.submit(phone), await staff.visitor("mo")
    page = await visitor.read(case_path(item))
    assert "Approve unblurred" in page and "Found personal data in a picture" in page

    kept = await platform.report(await platform.decide(item, "blur_and_publish"), "someone", reason="spam")
    assert "Approve unblurred" not in await visitor.read(case_path(kept))
    assert "blurred" in (await platform.decide(kept, "approve"))["restrictions"]


async def test_only_a_senior_sees_a_child_safety_item(platform, staff):
    item = await platform.submit(uncertain(), caption="Words for seniors")
    moderator, admin, senior = [await staff.visitor(name) for name in ("mo", "ada", "sam")]
    media = f"/dashboard/items/{item['id']}/media/media"
    earlier_link = (await moderator.get(media)).headers["location"]
    note = {"category": "minor_safety", "reason": "Note for seniors"}
    await moderator.submit(f"{case_path(item)}/decision", action="escalate", **note)
    await platform.settle()

    assert (await moderator.get(earlier_link)).status_code == 403
    assert listed(await moderator.read("/dashboard?queue=A")) == []
    assert (await moderator.get(case_path(item))).status_code == 403
    assert listed(await admin.read("/dashboard?queue=A")) == [item["case"]["id"]]
    pages = [f"/dashboard/{place}{item['id']}" for place in ("items/", "search?q=")]
    for visitor, paths in ((moderator, pages), (admin, [*pages, case_path(item)])):
        for path in paths:
            page = await visitor.read(path)
            assert "for seniors" not in page and "/media/" not in page, path
        assert (await visitor.get(media)).status_code == 403
        assert (await visitor.submit(f"/dashboard/items/{item['id']}/evidence")).status_code == 403
        assert (await visitor.submit(f"{case_path(item)}/decision", action="approve")).status_code == 403

    page = await senior.read(case_path(item))
    assert "Words for seniors" in page and "Note for seniors" in page
    assert (await senior.get(media, follow_redirects=True)).headers["content-type"].startswith("image/")


async def test_an_item_is_found_by_any_id_and_acted_on_from_its_page(platform, staff):
    platform.services.settings.temporal_ui_url = "http://127.0.0.1:8233"
    item, other = (
        await platform.submit(creator_id="a&b/c", external_id="reel 7"),
        await platform.submit(typed(Category.HATE)),
    )
    senior, page = await staff.visitor("sam"), f"/dashboard/items/{item['id']}"
    for wanted in ("reel+7", "a%26b/c"):
        found = await senior.read(f"/dashboard/search?q={wanted}")
        assert page in found and other["id"] not in found
    assert f"workflows?query=WorkflowId%3D%22item-{item['id']}%22" in await senior.read(
        f"/dashboard/search?q={item['id']}"
    )

    await senior.submit(f"{page}/limits", limits=["no_remix", "no_sharing"])
    await senior.submit(f"{page}/legal-hold", held="True", reason="Court order 12")
    opened = await senior.submit(f"{page}/review")
    await senior.submit(f"/dashboard/items/{other['id']}/pardon", reason="A first slip")
    item = await platform.settled(item)
    assert (item["restrictions"], item["legal_hold"]) == (["no_remix", "no_sharing"], True)
    assert opened.headers["location"] == case_path(item)
    assert (await platform.creator(other))["policy_strikes"] == 0
    assert "Court order 12" in await senior.read(page)

    await platform.call("app", "DELETE", f"/v1/items/{other['id']}")
    await platform.settle()
    gone = await senior.read(case_path(other))
    assert "That case is closed" in gone and "Its owner deleted this item" in gone


async def test_a_creators_page_needs_its_signature_and_gives_nothing_away(platform, staff):
    item = await platform.decide(
        await platform.submit(uncertain()), "remove", "other moderator", reason="Too revealing"
    )
    creator, path = staff.stranger(), notice_path(item)
    page = await creator.read(path)
    assert "Too revealing" in page and "/content-policy" in page
    assert not re.search(r"other moderator|0\.75|75%|injected|/media/", page)
    assert (await creator.get(path[:-1] + "x")).status_code == 404

    assert "message is empty" in (await creator.submit(path, message="  ")).text
    assert (await creator.submit(path, message="It is a statue")).status_code == 303
    assert (await creator.submit(path, message="Again")).status_code == 409

    await platform.apply_policy("strikes: {suspend_at: 8}")
    assert re.search(r"8 your account is suspended", await creator.read("/content-policy"))


async def test_the_overview_counts_what_happened(platform, staff):
    overruled, upheld, _ = [await platform.submit(typed(Category.MISLEADING), media=None) for _ in range(3)]
    opened = platform.services.clock().date()
    await platform.decide(overruled, "approve")
    await platform.skip(days=2)
    await platform.decide(upheld, "remove", "senior", category="misleading")

    page = await (await staff.visitor("mo")).read("/dashboard/overview?days=7")
    text = " ".join(re.sub("<.*?>", " ", page).split())
    for figure in ("Items judged 3", "Open cases 1", "Deadlines met 33% 1 of 3", "injected 50% 1 of 2"):
        assert figure in text
    async with platform.services.session() as session:
        backlog = await backlog_by_day(session, opened - timedelta(days=1), platform.services.clock().date())
    assert [day["B"] for day in backlog.values()] == [0, 2, 2, 1]
