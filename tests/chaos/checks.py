"""The promises. Each check yields a sentence for every breach that it finds in a run's records."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta

from reelgate.domain.facts import Appeal, Deadline, DeadlineReached, Reversal, Stage
from tests.chaos.plan import DEADLINE_SECONDS, SECOND_ESCALATION_SECONDS, WARN_AT, Story
from tests.chaos.records import Records

_FIRST_STATES = {"portfolio": "pending_approval", "payment": "rejected", "threat": "rejected"}
_LATEST = timedelta(minutes=2)
"""How late a deadline may be acted on, not counting outages. It tells a lost timer from a busy machine."""
_ROUNDING = timedelta(milliseconds=1)


def each_2xx_took_effect_once(run: Records) -> Iterator[str]:
    yield from run.ledger.surprises
    by_name = defaultdict(list)
    for item in run.items.values():
        by_name[item["external_id"]].append(item["id"])
    for upload in run.accepted("upload"):
        item_id, name = upload.item_id, upload.story.name
        made = by_name[name]
        if made != [item_id] or len(run.history(item_id, "uploaded", "imported")) != 1:
            yield f"{name} was accepted as {item_id}, and made the items {made}"
            continue
        item = run.items[item_id]
        reports = sorted(report.answer["id"] for report in run.accepted("report", item_id))
        counted = sum(tally["reporters"] for tally in item["tallies"].values())
        if sorted(row["id"] for row in run.tables["reports"][item_id]) != reports or counted != len(reports):
            yield f"{name} has other reports than the {len(reports)} that were accepted"
        decisions = [(each.answer["id"], each.sent["action"]) for each in run.accepted("decision", item_id)]
        closed = [(case["id"], case["action"]) for case in run.tables["cases"][item_id] if case["closed_at"]]
        if sorted(decisions) != sorted(closed) or decisions != [
            (row["case"], row["action"]) for row in run.history(item_id, "decision")
        ]:
            yield f"{name} has other decisions than the {len(decisions)} that were accepted"
        for act, kind, event in (("appeal", Appeal, "appealed"), ("reversal", Reversal, "decision_reversed")):
            count = len(run.accepted(act, item_id))
            if not count == len(run.facts(item_id, kind)) == len(run.history(item_id, event)):
                yield f"{name} has other {act}s than the {count} that were accepted"
        expected = {"approve": ["active"], "remove": ["rejected", "removed"]}.get(
            _standing_decisions(upload.story)[-1], [_FIRST_STATES.get(upload.story.kind, "active")]
        )
        if len(run.history(item_id, "fetched")) != (upload.story.arrives_by == "address"):
            yield f"{name} was not fetched exactly as often as it was sent by address"
        was_live = upload.story.arrives_by == "import" or (item["published_at"] and "approve" in upload.story.ending)
        if expected == ["rejected"] and was_live:
            expected = ["removed"]
        if upload.story.kind == "portfolio" and _standing_decisions(upload.story)[-2:] == ["remove", "approve"]:
            # Winning the appeal of a removal is not the review that a first item needs.
            expected = ["pending_approval"]
        if item["state"] not in expected:
            yield f"{name} is {item['state']}, not {' or '.join(expected)}"


def _standing_decisions(story: Story) -> list[str | None]:
    """The decision on the whole item that stands at the start, and after each step that changes it."""
    made, standing = [None], [None]
    for act in story.ending:
        if act in ("approve", "remove", "reverse"):
            made = made[:-1] if act == "reverse" else [*made, act]
            standing.append(made[-1])
    return standing


def each_item_is_as_its_facts_say(run: Records) -> Iterator[str]:
    yield from run.differences


def no_file_is_lost(run: Records) -> Iterator[str]:
    for upload in run.accepted("upload"):
        if run.files.get(f"items/{upload.item_id}/original/media") != upload.sent["sha256"]:
            yield f"{upload.story.name}: the bucket does not have the file that was sent"
    for item in run.items.values():
        for name, made in item["renditions"].items():
            if made["error"] or (made["key"] and made["key"] not in run.files):
                yield f"{item['external_id']} lacks its rendition {name}: {made['error']}"


def no_item_is_stuck(run: Records) -> Iterator[str]:
    yield from (f"{name} did not get to the end of its story" for name in sorted(run.ledger.unfinished))
    for item_id, item in run.items.items():
        name, state = item["external_id"], item["state"]
        owed = [work for work in ("check_run_at", "scan_scope", "needs_banking", "needs_policy") if item[work]]
        if owed or state in ("uploaded", "processing", "approved") or (item["wake_at"] or run.at) < run.at:
            yield f"{name} is {state} and is still owed {', '.join(owed) or 'a look'}"
        if state == "pending_approval" and all(case["closed_at"] for case in run.tables["cases"][item_id]):
            yield f"{name} is held with no open case"
        if any("failed" in row["checks"].values() for row in run.history(item_id, "scanned")):
            yield f"{name} was blamed for an outage"


def nothing_was_published_unscanned(run: Records) -> Iterator[str]:
    for item_id, item in run.items.items():
        needed = {"text", "nudity", "ocr", "malware"} if item["assets"] else {"text"}
        scanned = cleared = False
        for row in run.history(item_id, "scanned", "verdict", "decision", "state_changed"):
            if row["event"] == "scanned":
                scanned = scanned or all(row["checks"].get(check) == "done" for check in needed)
            elif row["event"] == "verdict":
                cleared = scanned and row["outcome"] not in ("hold", "reject")
            elif row["event"] == "decision":
                cleared = scanned and row["action"] == "approve"
            elif row["state"] == "active" and not cleared:
                yield f"{item['external_id']} went live with no finished scan and clearance before it"
        if item["published_at"] and not (scanned and run.tables["scans"][item_id]):
            yield f"{item['external_id']} was published and has no scan"


def no_strike_is_doubled(run: Records) -> Iterator[str]:
    for upload in run.accepted("upload"):
        automatic = "automatic" if upload.story.kind == "threat" and upload.story.arrives_by != "import" else None
        strikes = [{"remove": "confirmed", None: automatic}.get(each) for each in _standing_decisions(upload.story)]
        expected = []
        for before, after in itertools.pairwise([None, *strikes]):
            # When a confirmed strike goes back to being automatic, it is withdrawn and added again.
            withdrawn = before and before != after and after != "confirmed"
            expected += ["strike_withdrawn"] * bool(withdrawn) + ["strike_added"] * bool(
                after and (withdrawn or not before)
            )
        events = [row["event"] for row in run.history(upload.item_id, "strike_added", "strike_withdrawn")]
        standing = [strike for strike in run.tables["strikes"][upload.item_id] if not strike["withdrawn_at"]]
        if events != expected or len(standing) != len(expected) % 2:
            yield f"{upload.story.name} has {len(standing)} strikes after {events}, where {expected} was due"


def every_deadline_kept_its_time(run: Records) -> Iterator[str]:
    for item_id, item in run.items.items():
        name, promised, reached = item["external_id"], _promised(run, item_id), run.facts(item_id, DeadlineReached)
        stages = {(each.due_at, each.stage) for each in reached}
        if not len(stages) == len(reached) == len(run.history(item_id, "deadline_warning", "deadline_missed")):
            yield f"{name} had a deadline that was announced twice, or not recorded"
        if any(each.due_at not in promised for each in (*run.facts(item_id, Deadline), *reached)):
            yield f"{name} has a deadline that the policy did not set"
        for moment, at in deadlines_of(run, item_id):
            if not -_ROUNDING <= at - moment <= _LATEST + time_down(run, moment, at):
                yield f"{name} had a deadline at {moment}, which was acted on at {at}"
        for case in run.tables["cases"][item_id]:
            due_at, closed_at = case["due_at"], case["closed_at"]
            if due_at not in promised:
                yield f"{name}'s case is due at {due_at}, which the policy did not set"
            for stage, moment in promised.get(due_at, {}).items():
                # A decision may come between a deadline and its timer. An open case has them all to come.
                if (due_at, stage) not in stages and not (
                    closed_at and closed_at - moment <= _LATEST + time_down(run, moment, closed_at)
                ):
                    yield f"{name} has a deadline at {moment} that was not acted on"


def _promised(run: Records, item_id: str) -> dict[datetime, dict[Stage, datetime]]:
    """The moment of each stage by due time, from the policy. A deadline that continues an earlier one adds none."""
    promised = {}
    for deadline in run.facts(item_id, Deadline):
        allowed = DEADLINE_SECONDS[deadline.queue]
        seconds = [allowed * WARN_AT, allowed, *([SECOND_ESCALATION_SECONDS] if deadline.queue == "A" else [])]
        moments = [deadline.at + timedelta(seconds=each) for each in seconds]
        if abs(deadline.due_at - moments[1]) <= _ROUNDING:
            promised.setdefault(deadline.due_at, dict(zip(Stage, moments, strict=False)))
    return promised


def deadlines_of(run: Records, item_id: str) -> list[tuple[datetime, datetime]]:
    """Each moment that was acted on, and when."""
    promised, reached = _promised(run, item_id), run.facts(item_id, DeadlineReached)
    return [(promised[each.due_at][each.stage], each.at) for each in reached if each.due_at in promised]


def time_down(run: Records, start: datetime, end: datetime) -> timedelta:
    overlaps = (min(end, outage.ended) - max(start, outage.began) for outage in run.outages)
    return sum((overlap for overlap in overlaps if overlap > timedelta()), timedelta())


def every_event_was_delivered(run: Records) -> Iterator[str]:
    first, by_item = {}, defaultdict(list)
    for request in run.received:
        if not request["verified"]:
            yield f"{request['id']} came with a wrong signature"
        elif request["id"] not in first:
            first[request["id"]] = request["event"]
            by_item[request["event"]["data"]["item_id"]].append(request["event"])
        elif first[request["id"]] != request["event"]:
            yield f"{request['id']} was repeated with another body"
    for item_id, item in run.items.items():
        events = sorted(by_item[item_id], key=lambda event: event["data"]["sequence"])
        sequence = [event["data"]["sequence"] for event in events]
        states = [event["data"]["state"] for event in events if event["type"] == "item.state_changed"]
        if sequence != list(range(1, item["event_sequence"] + 1)):
            yield f"{item['external_id']} has {item['event_sequence']} events, and these arrived: {sequence}"
        elif states != [row["state"] for row in run.history(item_id, "state_changed")]:
            yield f"{item['external_id']} went through other states than those announced: {states}"
    if waiting := Counter(row["status"] for row in run.rows("webhook_deliveries") if row["status"] != "delivered"):
        yield f"the outbox still holds {dict(waiting)}"


def the_audit_trail_verifies(run: Records) -> Iterator[str]:
    yield from run.trail.faults


CHECKS = (
    each_2xx_took_effect_once,
    each_item_is_as_its_facts_say,
    no_file_is_lost,
    no_item_is_stuck,
    nothing_was_published_unscanned,
    no_strike_is_doubled,
    every_deadline_kept_its_time,
    every_event_was_delivered,
    the_audit_trail_verifies,
)
SETTLING = (no_item_is_stuck, every_deadline_kept_its_time, every_event_was_delivered)
"""Those that waiting can satisfy."""


def breaches(run: Records) -> dict[str, list[str]]:
    return {check.__name__: found for check in CHECKS if (found := list(check(run)))}
