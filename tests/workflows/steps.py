"""Reading a run's history as the Temporal UI's timeline shows it."""

import json

from tests.support.client import eventually


async def events(platform, item):
    return (await platform.workflow_of(item).fetch_history()).events


async def workflow_tasks(platform, item) -> int:
    return sum(event.HasField("workflow_task_completed_event_attributes") for event in await events(platform, item))


async def summaries(platform, item) -> list[str]:
    return [json.loads(data) for event in await events(platform, item) if (data := event.user_metadata.summary.data)]


async def steps(platform, item) -> list[str]:
    """The steps and timers of the item's latest run, once that has ended or waits for a timer."""

    def at_rest(history) -> bool:
        last = history[-1]
        return last.HasField("workflow_execution_completed_event_attributes") or any(
            event.HasField("timer_started_event_attributes") for event in history[-2:]
        )

    await eventually(lambda: events(platform, item), at_rest)
    names = [summary.split(":")[0] for summary in await summaries(platform, item) if not summary.endswith(": done")]
    return [name for name in names if name != "during a step" and not name.startswith("Item ")]
