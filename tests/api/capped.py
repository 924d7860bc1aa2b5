"""Reads oversized bodies as the API does, under a cap on memory and CPU time, and prints the refusal of each."""

import json
import resource
from collections.abc import Callable
from functools import partial

import psutil
from pydantic import BaseModel, ValidationError

from api.dashboard.routes.cases import DecisionForm
from api.moderations import routes as moderations
from api.problems import invalid
from api.routes.policy import Draft
from reelgate.domain.errors import Invalid
from reelgate.domain.review import Decision
from reelgate.domain.submission import Submission
from reelgate.moderation.policies.everyday import EverydaySettings
from reelgate.moderation.review.bulk import BulkDecision
from reelgate.moderation.webhooks.endpoints import NewEndpoint

SPARE_BYTES, SPARE_SECONDS = 150 * 2**20, 10
MANY = 190_000


def given(model: type[BaseModel], **fields: object) -> Callable[[], object]:
    return partial(model.model_validate, fields)


def moderation(unit: bytes, count: int) -> Callable[[], object]:
    return lambda: moderations.read_input(b'{"input": [' + unit * count + b"0]}")


def bodies() -> dict[str, Callable[[], object]]:
    """By the words that each refusal must have."""
    keys = {f"k{number}": 0 for number in range(MANY)}
    return {
        "k0: there is no such field": given(Submission, creator_id="ana", **keys),
        "documents.0.k0: there is no such field": given(Submission, creator_id="ana", documents=[keys] * 20),
        "metadata: must be at most 8192 bytes": given(Submission, creator_id="ana", metadata={"a": [0] * 5 * MANY}),
        "limits: List should have at most": given(Decision, action="approve", limits=[0] * 5 * MANY),
        "List should have at most 200": given(DecisionForm, action="approve", zones=[json.dumps([0] * 3 * MANY)]),
        "versions: must have at most 500": given(BulkDecision, action="approve", versions=dict.fromkeys(keys)),
        "types: List should have at most": given(NewEndpoint, url="https://example.com", types=[0] * 5 * MANY),
        "categories: must have at most": given(EverydaySettings, categories=keys),
        "deadlines: must have at most": given(EverydaySettings, deadlines=keys),
        "k1: there is no such field": given(Draft, text="{}", **keys),
        "input: must have at most 200": moderation(b"{},", 1000),
        "up to 200 strings or parts": moderation(b"{},", 11_000_000),
        "not valid JSON": moderation(b'\\"', 1_000_000),
    }


if __name__ == "__main__":
    readers, process = bodies(), psutil.Process()
    resource.setrlimit(resource.RLIMIT_AS, (process.memory_info().vms + SPARE_BYTES,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (round(sum(process.cpu_times()[:2])) + SPARE_SECONDS,) * 2)
    for expected, read in readers.items():
        try:
            read()
            refusal = "accepted"
        except ValidationError as error:
            refusal = str(invalid(error.errors()))
        except Invalid as error:
            refusal = str(error)
        print(json.dumps([expected, refusal]))
