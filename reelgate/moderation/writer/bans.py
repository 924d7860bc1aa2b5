"""The bank entries that an item's removals make."""

from sqlmodel import select

from reelgate.domain.banks import BankKind
from reelgate.domain.enums import Category, State
from reelgate.domain.facts import Ban
from reelgate.domain.findings import Scan
from reelgate.moderation.banks import entries as banks
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.commands.bans import ALWAYS_BANNED
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan, has_file
from reelgate.store.tables.operations import StoredEntry

_STICKER_USERS = 3


async def write_bans(tx: Transaction, item: Item, change: Change) -> None:
    """A ban that has not changed is left alone, so that an entry which an admin deleted does not come back."""
    before, after = change.before.bans, change.after.bans
    if before == after:
        return
    digests = {asset.name: asset.sha256 for asset in item.assets}
    wanted = {(ban.category, digests.get(ban.asset)): ban for ban in after}
    stored = {(entry.category, entry.sha256): entry for entry in await banks.entries_of(tx.session, item.id)}
    new = [(ban, key[1]) for key, ban in wanted.items() if key not in stored and ban not in before]
    if new := [(ban, digest) for ban, digest in new if not (ban.unless_shared and await _is_shared(tx, item, digest))]:
        scanned = await tx.session.get(StoredScan, item.id)
        entries = [_entry(tx, item, ban, digest, scanned.scan if scanned else Scan()) for ban, digest in new]
        await banks.add_entries(tx, entries, item)
        item.needs_banking = item.needs_banking or any(entry.asset for entry in entries)
    if unwanted := [entry for key, entry in stored.items() if key not in wanted]:
        await banks.remove_entries(tx, unwanted, item)


async def _is_shared(tx: Transaction, item: Item, sha256: str | None) -> bool:
    others = select(Item.creator_id).where(has_file(sha256 or ""), Item.creator_id != item.creator_id)
    users = await tx.session.exec(others.where(Item.state == State.ACTIVE).distinct().limit(_STICKER_USERS))
    return len(users.all()) == _STICKER_USERS


def _entry(tx: Transaction, item: Item, ban: Ban, sha256: str | None, scan: Scan) -> StoredEntry:
    """The scan's own hashes stop copies from this commit on. The workflow then hashes the file densely."""
    hashes = [
        frame
        for frame in ([] if ban.exact_file_only else scan.hashes.get(ban.asset, []))
        if frame.second is None or not ban.seconds or any(start <= frame.second <= end for start, end in ban.seconds)
    ]
    kind = BankKind.COPYRIGHT if ban.category is Category.COPYRIGHT else BankKind.BAN
    entry = banks.new_entry(tx, kind, ban.category, hashes, sha256=sha256, salt=item.id + ban.asset)
    entry.item_id, entry.asset, entry.seconds = item.id, None if ban.exact_file_only else ban.asset, ban.seconds
    entry.changed_by = tx.actor if ban.category in ALWAYS_BANNED else None
    return entry
