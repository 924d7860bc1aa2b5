from tests.api.dashboard.staff import Staff
from tests.support.client import jpeg, ok
from tests.support.drawing import clip, photo


async def test_bank_by_file_export_removal_and_import_each_reach_the_running_worker(platform):
    picture = photo(seed=3)

    async def copy():
        return await platform.submit(media=jpeg(picture.resize((500, 375)), quality=50))

    async def admin(method, path, **options):
        return await platform.call("admin", method, f"/v1/banks/{path}", **options)

    ok(await admin("POST", "ban/entries", files={"media": jpeg(picture)}, params={"category": "violence"}))
    stopped = await copy()
    assert (stopped["state"], stopped["category"]) == ("rejected", "violence")
    exported = (await admin("GET", "ban/hashes")).text

    (entry,) = ok(await admin("GET", "ban/entries"))["items"]
    ok(await admin("DELETE", f"ban/entries/{entry['id']}"))
    assert (await platform.settled(stopped))["state"] == "active"

    as_windows_saves_it = exported.upper().replace("\n", "\r\n").encode("utf-16")
    ok(await admin("POST", "copyright/hashes", content=as_windows_saves_it))
    held = await copy()
    assert (held["state"], held["category"], held["case"]["queue"]) == ("pending_approval", "copyright", "B")


async def test_bad_hash_is_refused_by_its_line_and_none_of_the_list_is_added(platform):
    refused = await platform.call("admin", "POST", "/v1/banks/ban/hashes", content="5a" * 32 + "\nnot a hash\n")
    assert (refused.status_code, "line 2" in refused.json()["detail"].lower()) == (422, True)
    assert (await platform.get("/v1/banks/ban/entries"))["items"] == []


async def test_removed_video_is_banned_so_that_another_encoding_is_stopped(platform, tmp_path):
    item = await platform.submit(media=clip(tmp_path / "first.mp4", seed=5))
    await platform.decide(await platform.report(item, "ann"), "remove", category="violence")
    again, unrelated = clip(tmp_path / "again.mkv", seed=5), clip(tmp_path / "other.mp4", seed=6)
    assert [(await platform.submit(media=one))["state"] for one in (again, unrelated)] == ["rejected", "active"]


async def test_an_export_imports_as_nothing_new_and_entries_can_be_found(platform, tmp_path):
    picture = jpeg()
    for name, content in (("100% Zoë.jpg", picture), ("clip.mp4", clip(tmp_path / "a.mp4", 1, seed=7).read_bytes())):
        options = {"files": {"media": (name, content)}, "params": {"category": "violence"}}
        ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", **options))
    await platform.decide(await platform.report(await platform.submit(), "ann"), "remove", category="violence")
    exported = (await platform.call("admin", "GET", "/v1/banks/ban/hashes")).text

    async def imported(**params):
        counts = ok(await platform.call("admin", "POST", "/v1/banks/ban/hashes", content=exported, params=params))
        return counts["added"], counts["already_there"]

    async def found(q):
        return (await platform.get("/v1/banks/ban/entries", q=q))["items"]

    assert [await imported(), await imported(category="violence")] == [(0, 3), (0, 3)]
    (entry,) = await found("%")
    assert entry["file_name"] == "100% Zoë.jpg"
    for words in (" zoë ", f"…{entry['id'][-8:]}", entry["sha256"], exported[:64].upper()):
        assert await found(words) == [entry]
    staff = Staff(platform)
    await staff.hire()
    admin, link = await staff.visitor("ada"), f"/dashboard/banks/ban?q={entry['id']}"
    assert link in await admin.read(f"/dashboard/items/{(await platform.submit(media=picture))['id']}")
    assert "100% Zoë.jpg" in await admin.read(link)
    assert await imported(category="hate") == (3, 0)
