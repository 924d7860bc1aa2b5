"""What an item's workflow shows to those who read it in the Temporal UI."""

import json
import re
from pathlib import Path

import numpy as np
from temporalio.client import WorkflowExecutionStatus

from reelgate.domain.enums import Category
from reelgate.domain.findings import Source
from reelgate.domain.next_step import ScanPart
from reelgate.scanning.process_pool import Crashed
from tests.support.drawing import SOUND_RATE, clip
from tests.support.injection import seen, uncertain
from tests.workflows.steps import events, summaries

PAGE = (Path(__file__).parents[2] / "docs" / "temporal-ui.md").read_text()


async def test_a_reel_is_scanned_in_two_parts_that_retry_apart_and_its_run_waits_while_overdue(platform, tmp_path):
    def crash_the_first_sound_scan():
        if [request.part for request in platform.scanner.orders].count(ScanPart.SOUND) == 1 and not crashed:
            crashed.append(True)
            raise Crashed("The scanning process ended.")

    crashed, platform.scanner.before_scan = [], crash_the_first_sound_scan
    reel = clip(tmp_path / "a.mp4", 1, size=(160, 96), sound=0.2 * np.sin(np.arange(SOUND_RATE) * 0.2))
    item = await platform.submit(uncertain(), seen(Category.MISLEADING, 0.9, source=Source.SPEECH), media=reel)
    assert len(platform.scanner.orders) == 3
    assert (item["checks"]["nudity"], item["checks"]["speech"]) == ("done", "done")
    done = [one.activity_task_completed_event_attributes.result.payloads for one in await events(platform, item)]
    results = [json.loads(payloads[0].data) for payloads in done if payloads and payloads[0].data]
    sound, pictures = sorted((one for one in results if one), key=lambda one: "nudity" in one["checks"])
    assert (sound["checks"], pictures["scores"]["injected:sexual"]) == ({"speech": "done"}, 0.75)
    assert pictures["seconds"]["decode"] > 0

    await platform.skip(hours=25)
    handle = platform.workflow_of(item)
    assert (await handle.describe()).status is WorkflowExecutionStatus.RUNNING
    status = await handle.query("status")
    assert (status["state"], sorted(status["concerns"])) == ("pending_approval", ["misleading", "sexual"])
    assert status["next_deadline"] == item["case"]["due_at"]

    await platform.decide(item, "approve", "senior")
    assert await handle.result() == "active"
    shown = set(await summaries(platform, item))
    first_run = PAGE[PAGE.index("| 1, ") : PAGE.index("| 2, ")]
    documented = {text for line in first_run.splitlines() for text in re.findall("`(.*?)`", line.split("|")[2])}
    assert documented <= shown
