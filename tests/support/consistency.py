"""Compares what is stored about items with what the pure function derives from their facts."""

from sqlmodel import col, select

from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.writer.records import read_records
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case, Strike

_AS_DERIVED = {"approved": "active"}


async def differences(services: Services, ids=None) -> list[str]:
    """One sentence for each field that differs, from one snapshot of the database."""
    async with services.session() as session:
        await session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
        items = (await session.exec(select(Item) if ids is None else select(Item).where(col(Item.id).in_(ids)))).all()
        records, policies = await read_records(session, items), await services.policies(session)
        cases = {case.item_id: case for case in await session.exec(select(Case).filter_by(closed_at=None))}
        strikes = {one.item_id: one for one in await session.exec(select(Strike).filter_by(withdrawn_at=None))}
    found = []
    for item in items:
        result = derive(records[item.id], policies.for_item(item), services.clock())
        case, strike, live = cases.get(item.id), strikes.get(item.id), item.state in ("active", "approved")
        pairs = {
            "state": (_AS_DERIVED.get(item.state, item.state), _AS_DERIVED.get(result.state, result.state)),
            "case": (case and (case.queue, case.due_at), result.case and (result.case.queue, result.case.due_at)),
            "child safety": (item.child_safety, bool(result.child_safety)),
            "confidentiality": (item.confidential, result.confidential),
            "legal hold": (item.legal_hold, result.legal_hold),
        }
        if live:
            pairs["audience"] = (item.restrictions, item.verdict.level), (result.restrictions, result.level)
            pairs["blocks"] = item.blocked_in, result.blocked_in
            pairs["blur"] = set(item.verdict.blur), set(result.blur)
            pairs["mute"] = set(item.verdict.mute), set(result.mute)
        if item.state != "deleted":
            derived = result.strike and (result.strike.category, bool(result.strike.confirmed_at))
            pairs["strike"] = strike and (strike.category, bool(strike.confirmed_at)), derived
        found += [
            f"{item.id}: its {name} is {one}, not {other}" for name, (one, other) in pairs.items() if one != other
        ]
    return found
