"""The queries in docs/temporal-ui.md, on a real Temporal server."""

import re
from datetime import UTC, datetime
from pathlib import Path

from activities.signals import workflow_id
from tests.e2e.cluster.waiting import pending_step, scans_paused
from tests.support.client import eventually, jpeg, ok
from tests.support.cluster import PATIENCE

PAGE = Path(__file__).parents[3] / "docs" / "temporal-ui.md"
QUERIES = dict(re.findall(r"^\| (\w[^|,`]*)[^|`]*\| `([^`]* = [^`]*)` \|$", PAGE.read_text(), re.MULTILINE))


async def test_each_query_finds_an_item_only_while_it_should(cluster):
    api, asked = cluster.apis[0], set()

    async def found_by(*expected):
        async def matching():
            now, names = f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}", set()
            for name, query in QUERIES.items():
                query = f"WorkflowId = '{workflow_id(item['id'])}' AND {query.replace('2030-01-01T12:00:00Z', now)}"
                names |= {name.strip()} if (await cluster.temporal.count_workflows(query)).count else set()
            return names

        asked.update(await eventually(matching, lambda names: names == set(expected), PATIENCE))

    with scans_paused(cluster):
        item = ok(await api.post(jpeg(), wait=0, surface="portfolio"))
        await pending_step(cluster, item, "scan")
        await found_by("Stuck before a verdict")
    await found_by("Waiting for a person", "Overdue")
    ok(await api.try_appeal(item))
    await found_by("Waiting for a person", "Overdue", "On appeal")
    ok(await api.try_decision(await api.item(item), "approve", "senior"))
    await api.reaches(item, "active")
    await found_by()
    ok(await api.try_report(item, "ann"))
    await found_by("Waiting for a person", "Overdue", "Begun by a report")
    ok(await api.try_decision(await api.item(item), "approve", "senior"))
    await found_by("Begun by a report")
    assert len(asked) == len(QUERIES) == 5
