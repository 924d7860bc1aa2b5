"""Asking for a sweep. Changes that come close together share one."""

from datetime import timedelta

from sqlmodel import col, select

from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import MODELS, SWEEPS, lock_marker
from reelgate.store.tables.operations import Sweep


async def request_sweep(tx: Transaction, cause: str, *, at_once: bool = False) -> Sweep:
    """The delay leaves time to roll back a mistake before it reaches live items."""
    await lock_marker(tx.session, SWEEPS)
    start_at = tx.now + timedelta(seconds=0 if at_once else tx.settings.sweep_delay_seconds)
    sweep = (await tx.session.exec(select(Sweep).where(col(Sweep.started_at).is_(None)))).first()
    if sweep is None:
        sweep = Sweep(cause=cause, start_at=start_at)
        tx.session.add(sweep)
    sweep.start_at = min(sweep.start_at, start_at)
    sweep.cause = ", ".join(sorted({cause, *sweep.cause.split(", ")}))
    return sweep


async def note_models(tx: Transaction, stamp: str) -> None:
    """A scan worker says at its start which models it has. Others than before call for a sweep."""
    marker = await lock_marker(tx.session, MODELS)
    if marker.value and marker.value != stamp:
        tx.record(None, "models_changed", stamp=stamp)
        await request_sweep(tx, "models")
    marker.value = stamp
