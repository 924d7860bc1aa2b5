"""What workflows and activities hand each other. New fields need defaults, as open histories hold the old shape."""

from datetime import datetime

from pydantic import BaseModel

CONTROL_QUEUE = "control"
QUICK_QUEUE = "quick"
LONG_QUEUE = "long"


class ItemRef(BaseModel):
    item_id: str


class ItemMoment(ItemRef):
    """The workflow's time goes along, so that a timer that has fired is seen as due whatever the worker's clock."""

    now: datetime


class SweepRef(BaseModel):
    sweep_id: str


class SweepMoment(SweepRef):
    now: datetime
