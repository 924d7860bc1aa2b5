"""Search by words and filters, and what leaves the index."""

import json
from pathlib import Path

import pytest
from sqlmodel import select
from sqlmodel.ext.asyncio.session import AsyncSession

from migrations.runner import upgrade
from reelgate.domain.enums import Category
from reelgate.domain.findings import Passage, Source
from reelgate.moderation.search.words import has_words, index_words
from reelgate.store.database import connect, open_engine
from reelgate.store.tables.items import ItemWords
from tests.support.client import ok
from tests.support.databases import execute, fresh_database
from tests.support.injection import explicit, typed

ENGLISH, THAI, CHINESE = "the cat sat on the mat. " * 4200, "วันนี้อากาศดีมาก" * 1500, "今天天气很好" * 4000
TEXTS = [
    # The text, queries that find it, and queries that do not.
    ("total scam🔥 💰free money💸 fraud™ step1️⃣ ℹ️info", ["scam", '"free money"', "fraud", "step", "info"], ["sca"]),
    ("¿Dónde? «oferta» 50€ धोखा। نصب، בית־ספר a_b", ["donde", "oferta", "50", "धोखा", "نصب", "ספר", "b"], ["धो"]),
    ("ПРИВЕТ ΟΔΌΣ Straße KIZ İzmir Łódź", ["привет", "οδος", "STRASSE", "kız", "izmir", "lodz", "ПРИ*"], ["прив"]),
    ("보험사기입니다 iPhone을 검사 결과", ["사기", "사기*", "보험*", "iphone", '"검사 결과"', "검"], ["사결", "기사"]),
    ("これは詐欺です。ｶﾞｲﾄﾞ买iPhone吧𠮷野", ["詐欺", "詐欺*", "ガイド", "买iphone", "吧", "𠮷野"], ["欺詐", "カイト"]),
    (ENGLISH + "send the money", ['"send the money"', 'cat -"the send"'], ['"the send"', 'cat -"send the money"']),
    (THAI + "โอนเงินมา", ["โอนเงิน", "มา"], ["เงินโอน"]),
    (CHINESE + "请转账给我", ["转账", "我"], ["账转", "天气 -转账"]),
    ("x" * 3000 + " after", ["after", "x" * 150 + "*"], ["x" * 150]),
]


async def found(platform, who="moderator", **filters) -> list[str]:
    return [item["id"] for item in (await platform.get("/v1/items", who, **filters))["items"]]


async def hear(platform, item, text: str) -> None:
    async with platform.services.transaction() as tx:
        await index_words(tx, await tx.item(item["id"]), [Passage(asset="media", source=Source.SPEECH, text=text)])


async def test_words_are_found_however_they_are_written(platform):
    captions = {
        "climb": "Rock CLIMBER at the Café, <see ridge> harbour.example/maps",
        "other": "The climber's rock collection Привет 我喜欢香蕉 ฉันชอบกล้วยมาก ｗｉｄｅ hid\u200bden",
    }
    ids = {name: (await platform.submit(media=None, caption=text))["id"] for name, text in captions.items()}
    for query, names in {
        "climber": ["other", "climb"],
        "rock climber": ["other", "climb"],
        '"rock climber"': ["climb"],
        "climb*": ["other", "climb"],
        "climb": [],
        "climber -cafe": ["other"],
        "CAFÉ ridge harbour.example": ["climb"],
        "привет 香蕉 กล้วย wide hidden": ["other"],
        "蕉香": [],
        "'; DROP TABLE items; -- & | ! <-> :* \\": [],
    }.items():
        assert await found(platform, q=query) == [ids[name] for name in names], query
    for query, fault in (("!!!", "at least one word"), ("-rock", "at least one word"), ("r*", "3 letters")):
        answer = await platform.call("moderator", "GET", "/v1/items", params={"q": query})
        assert (answer.status_code, fault in answer.text) == (422, True), query


async def test_pages_hold_each_match_once(platform, monkeypatch):
    monkeypatch.setattr("reelgate.moderation.search.filters._FIRST_WINDOW", 2)
    captions = ("Harbour one", "Meadow", "Meadow", "Harbour two", "Harbour three")
    items = [await platform.submit(media=None, caption=caption) for caption in captions]
    for dates in ({}, {"created_after": "2020-01-01T00:00:00Z"}):
        listed, more = [], {}
        while more is not None:
            page = await platform.get("/v1/items", q="harbour", limit=1, **dates, **more)
            listed += [item["id"] for item in page["items"]]
            more = page["next_cursor"] and {"cursor": page["next_cursor"]}
        assert listed == [items[place]["id"] for place in (4, 3, 0)]


async def test_filters_by_category_and_decider(platform):
    removed = await platform.decide(await platform.submit(typed(Category.MISLEADING)), "remove", category="spam")
    rejected = await platform.submit(explicit())
    assert await found(platform, category="sexual", q="clip") == [rejected["id"]]
    assert await found(platform, decided_by="Moderator", category="spam", state="rejected") == [removed["id"]]
    assert await found(platform, decided_by="senior") == []
    assert (await platform.call("app", "GET", "/v1/items?decided_by=moderator")).status_code == 403
    ok(await platform.try_reversal(removed))
    assert await found(platform, decided_by="moderator") == await found(platform, category="spam") == []


async def test_only_a_senior_gets_a_child_safety_match(platform):
    item = await platform.report(await platform.submit(caption="Lantern festival"), "ann", reason="minor_safety")
    for filters in ({"q": "lantern"}, {"category": "minor_safety"}, {"q": "lantern", "creator_id": item["creator_id"]}):
        assert await found(platform, "senior", **filters) == [item["id"]]
        for who in ("app", "moderator", "admin"):
            assert await found(platform, who, **filters) == [], (who, filters)


async def test_edited_and_erased_words_leave_the_index(platform):
    edited = await platform.edit(await platform.submit(media=None, caption="Lantern festival"), "Kite festival")
    assert (await found(platform, q="lantern"), await found(platform, q="kite")) == ([], [edited["id"]])
    ok(await platform.call("app", "DELETE", f"/v1/creators/{edited['creator_id']}"))
    await platform.settle()
    assert await platform.sql("SELECT * FROM item_words") == []

    rejected = await platform.decide(await platform.submit(explicit(), caption="Lantern"), "remove")
    await hear(platform, rejected, "Spoken \0 aloud \ud800")
    assert await found(platform, q="spoken lantern") == [rejected["id"]]
    await platform.skip(days=181, reconcile=True)
    assert (await found(platform, q="spoken"), await found(platform, q="lantern")) == ([], [rejected["id"]])


async def test_the_longest_text_fits_the_index(platform):
    item = await platform.submit(media=None, caption="Lantern")
    await hear(platform, item, " ".join(chr(0x4E00 + n % 20_000) + f"ﷺ{n:x}" for n in range(100_000)))
    assert await found(platform, q="lantern") == [item["id"]]
    # So many different pairs of characters do not fit in a tsvector.
    varied = "".join(chr(0x20000 + n % 40_000) + chr(0x20000 + n // 7) for n in range(100_000))
    await hear(platform, item, varied + " harbour")
    for query, ids in (("lantern harbour", [item["id"]]), (varied[-4:], [item["id"]]), ("meadow", [])):
        assert await found(platform, q=query) == ids


@pytest.mark.parametrize("locale", ["C", "C.UTF-8"])
async def test_the_upgrade_indexes_every_word_on_any_locale(postgres, locale):
    release = Path(__file__).parents[2] / "upgrades/released/0.1.0"
    options = f"template0 ENCODING 'UTF8' LOCALE_PROVIDER libc LC_COLLATE '{locale}' LC_CTYPE '{locale}'"
    async with fresh_database(postgres.url, options) as url:
        connection = await connect(url)
        await connection.execute((release / "database.sql").read_text())
        heard = json.dumps([{"asset": "media", "source": "speech", "text": text} for text, *_ in TEXTS])
        await connection.execute("UPDATE public.scans SET scan = jsonb_set(scan, '{passages}', $1::text::jsonb)", heard)
        await connection.close()
        await upgrade(url)
        rows = await execute(
            url, "SELECT *, submission ->> 'caption' AS caption, verdict ->> 'category' was FROM items"
        )
        kept = {row["id"]: row["caption"] for row in rows if not row["erased_at"]}
        engine = open_engine(url, 1)
        async with AsyncSession(engine) as session:

            async def matches(query: str) -> set[str]:
                return set(await session.exec(select(ItemWords.item_id).where(has_words(query))))

            assert set(await session.exec(select(ItemWords.item_id))) == set(kept) and len(kept) < len(rows)
            for item_id, caption in kept.items():
                assert item_id in await matches(f'"{caption}" scam')
            for _, finding, missing in TEXTS:
                for query in (*finding, *missing):
                    assert await matches(query) == (set(kept) if query in finding else set()), query
        await engine.dispose()
    assert all(row["category"] == row["was"] for row in rows) and any(row["category"] for row in rows)
