import json
import re
from pathlib import Path

import httpx2
import promql_parser
import pytest
import yaml
from prometheus_client.parser import text_string_to_metric_families

from tests.e2e.cluster.waiting import in_state, scans_paused
from tests.support.client import eventually, jpeg, ok
from tests.support.cluster import PATIENCE, WORKERS

ROOT = Path(__file__).parents[3]
RULES = [
    rule for group in yaml.safe_load((ROOT / "deploy/alerts.yml").read_text())["groups"] for rule in group["rules"]
]
PANELS = json.loads((ROOT / "deploy/grafana.json").read_text())["panels"]
QUERIES = {rule["alert"]: rule["expr"] for rule in RULES} | {
    panel["title"]: panel["targets"][0]["expr"].replace("$__rate_interval", "5m") for panel in PANELS
}


async def scrape(cluster):
    pages = [(await cluster.apis[0].call("app", "GET", "/metrics")).text]
    async with httpx2.AsyncClient(trust_env=False, timeout=PATIENCE) as http:
        for name in WORKERS:
            pages.append((await http.get(f"http://127.0.0.1:{cluster.programs[name].metrics_port}/metrics")).text)
    return [family for page in pages for family in text_string_to_metric_families(page)]


def values(families, name, **labels):
    samples = (sample for family in families for sample in family.samples if sample.name == name)
    return [sample.value for sample in samples if labels.items() <= sample.labels.items()]


@pytest.fixture(scope="module")
async def families(cluster):
    """With a photo scanned, and a case in queue A left past its deadline."""
    api = cluster.apis[0]
    item = await in_state(cluster, ok(await api.post(jpeg())), "active")
    ok(await api.try_report(item, "a viewer", "violent_threat"))
    await eventually(lambda: api.history(item, "deadline_missed"), seconds=PATIENCE)
    return await scrape(cluster)


def test_stage_times_the_oldest_case_and_missed_deadlines_show_what_happened(families):
    for stage in ("decode", "nudity", "ocr", "text"):
        assert sum(values(families, "reelgate_scan_stage_seconds_sum", stage=stage)) > 0
    for name in ("open_cases", "overdue_cases", "deadlines_missed_last_day", "oldest_case_seconds"):
        assert values(families, f"reelgate_{name}", queue="A")[0] >= 1
    assert values(families, "reelgate_served_task_queues") == [3]


async def test_backlog_rises_while_scans_wait_and_falls_after(cluster):
    with scans_paused(cluster):
        item = ok(await cluster.apis[0].post(wait=0, caption="A walk in the park"))
        waiting = await scrape(cluster)
    assert values(waiting, "reelgate_scan_backlog")[0] >= 1
    assert values(waiting, "reelgate_oldest_unscanned_seconds")[0] > 0
    await in_state(cluster, item, "active")
    await eventually(lambda: scrape(cluster), lambda now: values(now, "reelgate_scan_backlog") == [0], PATIENCE)


def selectors(expression):
    if isinstance(expression, promql_parser.VectorSelector):
        return [expression]
    parts = [getattr(expression, name, None) for name in ("expr", "lhs", "rhs", "vector_selector")]
    return [found for part in [*parts, *getattr(expression, "args", [])] if part for found in selectors(part)]


@pytest.mark.parametrize("query", QUERIES.values(), ids=QUERIES)
def test_alert_or_panel_is_valid_promql_over_series_that_exist(families, query):
    found = selectors(promql_parser.parse(query))
    assert len(found) == query.count("reelgate_") > 0
    grouped = set(re.findall(r"\w+", " ".join(re.findall(r"by \((.*?)\)", query))))
    for selector in found:
        matchers = selector.matchers.matchers
        exact = {matcher.name: matcher.value for matcher in matchers if matcher.op == promql_parser.MatchOp.Equal}
        assert values(families, selector.name, **exact)
        labels = next(one.labels for family in families for one in family.samples if one.name == selector.name)
        assert grouped | {matcher.name for matcher in matchers} <= set(labels)


def test_the_manual_lists_every_metric_and_no_other(families):
    listed = re.findall(r"`(reelgate_\w+?)(?:_total)?`", (ROOT / "docs/reliability.md").read_text())
    exported = {family.name for family in families if re.fullmatch(r"reelgate_\w+(?<!_created)", family.name)}
    assert set(listed) == exported
