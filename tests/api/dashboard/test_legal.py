"""The seniors' pages for removal requests and reports to the authorities."""

import pytest

from tests.moderation.legal.test_through_the_api import FORM, send


@pytest.mark.parametrize("settings", [{"removal_form": True}])
async def test_a_senior_finds_a_requests_item_and_records_a_report_to_the_authorities(platform, staff):
    item, senior = await platform.submit(media=None, caption="Hello"), await staff.visitor("sam")
    await send(platform, **FORM, location="<b>Ana's page</b>")
    assert "cannot be queued until you find the item" in (await senior.get("/dashboard")).text
    page = (await senior.get("/dashboard/removal-requests")).text
    assert FORM["contact"] in page and "<b>Ana" not in page
    (request,) = (await platform.get("/v1/removal-requests", "senior"))["items"]
    await senior.submit(f"/dashboard/removal-requests/{request['id']}/item", item_id=item["id"])
    case = (await platform.settled(item))["case"]
    page = (await senior.get(f"/dashboard/cases/{case['id']}")).text
    assert "Signed request from the person shown" in page and FORM["contact"] not in page

    await platform.report(item, "bo", reason="minor_safety")
    here = f"/dashboard/items/{item['id']}"
    assert f"{here}/authority-report" in (await senior.get(here)).text
    await senior.submit(f"{here}/authority-report", reference="123")
    assert [row["detail"]["reference"] for row in await platform.history(item, "reported_to_authority")] == ["123"]
