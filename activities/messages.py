"""What workflows and activities hand each other."""

from datetime import datetime

from pydantic import BaseModel

from reelgate.domain.enums import Queue, State
from reelgate.domain.next_step import ItemSnapshot

WORKFLOW_VERSION = 1
"""Raise it with any change to what a workflow calls or receives. The upgrade then replaces the runs that are open."""
MEMO = {"version": WORKFLOW_VERSION}

CONTROL_QUEUE = "control"
QUICK_QUEUE = "quick"
LONG_QUEUE = "long"
TASK_QUEUES = frozenset({CONTROL_QUEUE, QUICK_QUEUE, LONG_QUEUE})
FETCH_QUEUE = "fetch"
"""Every control worker serves it too."""


class ItemRef(BaseModel):
    item_id: str


class ItemMoment(ItemRef):
    """The workflow's time serves only to set its timers. What is due is decided by the worker's clock."""

    now: datetime


class ItemStatus(BaseModel):
    state: State | None = None
    """None until the run has read the item."""
    concerns: list[str] = []
    queue: Queue | None = None
    next_deadline: datetime | None = None

    @classmethod
    def of(cls, item: ItemSnapshot | None) -> "ItemStatus":
        if item is None:
            return cls()
        return cls(state=item.state, concerns=item.concerns, queue=item.queue, next_deadline=item.due_at)


class SweepRef(BaseModel):
    sweep_id: str
