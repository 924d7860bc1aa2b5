"""A run in numbers."""

from collections import Counter
from statistics import median

from tests.chaos.checks import deadlines_of
from tests.chaos.records import Records


def figures(run: Records) -> dict[str, str]:
    kills = Counter(name.partition("-")[0] for outage in run.outages for name in outage.victims)
    late = [(at - moment).total_seconds() for item_id in run.items for moment, at in deadlines_of(run, item_id)]
    waits = [
        (item["judged_at"] - item["created_at"]).total_seconds()
        for item in run.items.values()
        if item["judged_at"] and not item["imported_at"]
    ]
    events = len({request["id"] for request in run.received})
    return {
        "Accepted requests": _counts(Counter(each.act for each in run.ledger.accepted)),
        "Items by arrival": _counts(Counter(each.story.arrives_by for each in run.accepted("upload"))),
        "Kills": _counts(kills),
        "Retried writes": _counts(run.ledger.retried),
        "Items": _counts(Counter(item["state"] for item in run.items.values())),
        "Strikes": str(len(run.rows("strikes"))),
        "Deadlines acted on": str(len(late)),
        "Events": f"{events}, and {len(run.received) - events} repeats",
        "Audit rows": str(run.trail.rows),
        "Outage, seconds": _spread([(outage.ended - outage.began).total_seconds() for outage in run.outages]),
        "Upload to verdict, seconds": _spread(waits),
        "Deadline to action, seconds": _spread(late),
    }


def _counts(counts: Counter[str]) -> str:
    return f"{counts.total()} ({', '.join(f'{name} {count}' for name, count in counts.most_common())})"


def _spread(seconds: list[float]) -> str:
    return f"median {median(seconds):.1f}, most {max(seconds):.1f}" if seconds else "none"
