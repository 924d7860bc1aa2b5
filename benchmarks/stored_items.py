"""Filling a database with copies of two real items, one of them live and the other held."""

from reelgate.store.database import connect

HELD_EVERY = 20
CREATORS = 50_000
ORIGINAL_CREATOR = "original"
_ID = "'copy-' || lpad(n::text, 9, '0')"


def copy_id(number: int) -> str:
    return f"copy-{number:09}"


async def add_copies(url: str, live_id: str, held_id: str, numbers: range) -> None:
    """Each held copy has an open case in queue B, so the queue grows with the table."""
    every = f"generate_series({numbers.start}, {numbers.stop - 1}) n"
    held = f"n % {HELD_EVERY} = 0"
    item = {"id": _ID, "creator_id": f"'copied-' || n % {CREATORS}", "wake_at": "NULL"}
    case = {"id": _ID, "item_id": _ID, "due_at": "due_at + n * interval '1 ms'"}
    database = await connect(url)

    async def copy(table: str, changed: dict[str, str], where: str, original: str) -> None:
        columns = list(dict(await database.fetchrow(f"SELECT * FROM {table} LIMIT 1")))
        names, values = ", ".join(columns), ", ".join(changed.get(name, name) for name in columns)
        await database.execute(f"INSERT INTO {table} ({names}) SELECT {values} FROM {table}, {every} {where}", original)

    try:
        await copy("creators", {"id": item["creator_id"]}, f"WHERE id = $1 AND n < {CREATORS}", ORIGINAL_CREATOR)
        await copy("items", item, f"WHERE id = $1 AND NOT {held}", live_id)
        await copy("items", item, f"WHERE id = $1 AND {held}", held_id)
        await copy("cases", case, f"WHERE item_id = $1 AND {held}", held_id)
        await database.execute("VACUUM ANALYZE")
        await database.execute("CHECKPOINT")
    finally:
        await database.close()
