"""What workflows and activities hand each other."""

from datetime import datetime

from pydantic import BaseModel
from temporalio.common import SearchAttributeKey

from reelgate.domain.enums import Queue, State
from reelgate.domain.next_step import Cause, ItemSnapshot

WORKFLOW_VERSION = 3
"""Raise it with any change to what a workflow calls or receives. The upgrade then replaces the runs that are open."""
MEMO = {"version": WORKFLOW_VERSION}
STATE = SearchAttributeKey.for_keyword("ItemState")

CONTROL_QUEUE = "control"
QUICK_QUEUE = "quick"
LONG_QUEUE = "long"
TASK_QUEUES = frozenset({CONTROL_QUEUE, QUICK_QUEUE, LONG_QUEUE})
TEXT_QUEUE = "text"
"""Every quick worker serves it too. It also has the first run of each new short text."""
ERASE_QUEUE = "erase"
"""Every control worker serves it too, and the fetch queues."""


def fetch_queue(source: str | None) -> str:
    """Each listed host or bucket has its own. An address that is no longer listed goes to the plain one."""
    return f"fetch:{source}" if source else "fetch"


class ItemRef(BaseModel):
    item_id: str
    cause: Cause | None = None
    """Why the run began, if no signal says so."""


class ItemMoment(BaseModel):
    """The workflow's time serves only to set its timers. What is due is decided by the worker's clock."""

    item_id: str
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
