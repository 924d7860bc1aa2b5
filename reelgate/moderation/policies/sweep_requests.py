"""Asking for a sweep. Changes that come close together share one."""

from datetime import timedelta

from sqlmodel import col, select

from reelgate.runtime.transaction import Change
from reelgate.store.markers import MODELS, SWEEPS, lock_marker
from reelgate.store.tables.operations import Sweep


async def request_sweep(change: Change, cause: str, *, at_once: bool = False) -> Sweep:
    """The delay leaves time to roll back a mistake before it reaches live items."""
    await lock_marker(change.session, SWEEPS)
    start_at = change.now + timedelta(seconds=0 if at_once else change.settings.sweep_delay_seconds)
    sweep = (await change.session.exec(select(Sweep).where(col(Sweep.started_at).is_(None)))).first()
    if sweep is None:
        sweep = Sweep(cause=cause, start_at=start_at)
        change.session.add(sweep)
    sweep.start_at = min(sweep.start_at, start_at)
    sweep.cause = ", ".join(sorted({cause, *sweep.cause.split(", ")}))
    return sweep


async def note_models(change: Change, stamp: str) -> None:
    """A scan worker says at its start which models it has. Others than before call for a sweep."""
    marker = await lock_marker(change.session, MODELS)
    if marker.value and marker.value != stamp:
        change.record(None, "models_changed", stamp=stamp)
        await request_sweep(change, "models")
    marker.value = stamp
