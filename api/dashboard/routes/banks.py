"""The banks' entries."""

from fastapi import Response

from api.auth import Cursor, Id
from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.middleware import HOME, page_router
from api.routes import banks as routes
from reelgate.domain.banks import BankKind
from reelgate.domain.enums import Category
from reelgate.moderation.banks.entries import Added, list_entries

router = page_router(f"{HOME}/banks")

_PAGE = 50


@router.get("/{bank}")
async def bank_page(staff: Admin, bank: BankKind, q: routes.TextParameter = "", cursor: Cursor = None) -> Response:
    async with staff.services.session() as session:
        entries = await list_entries(session, bank, cursor, _PAGE, q)
    return await staff.page("banks.html", bank=bank, entries=entries, cursor=cursor, q=q)


def _added(staff: StaffRequest, bank: BankKind, added: Added) -> Response:
    counts = {"added": added.added, "already there": added.already_there, "too flat to use": added.flat}
    return staff.go(f"{HOME}/banks/{bank}", ", ".join(f"{n:,} {what}" for what, n in counts.items() if n) + ".")


@router.post("/{bank}/file")
async def add_file(
    staff: Admin, bank: BankKind, category: Category | None = None, note: routes.TextParameter = ""
) -> Response:
    return _added(staff, bank, await routes.add_file(staff, bank, category, note))


@router.post("/{bank}/hashes")
async def import_hashes(
    staff: Admin,
    bank: BankKind,
    category: Category | None = None,
    note: routes.TextParameter = "",
    file_name: routes.TextParameter = "",
) -> Response:
    return _added(staff, bank, await routes.import_hashes(staff, bank, category, note, file_name))


@router.get("/{bank}/hashes")
async def export_hashes(staff: Admin, bank: BankKind) -> Response:
    response = await routes.export_hashes(staff, bank)
    response.headers["Content-Disposition"] = f'attachment; filename="{bank}-hashes.txt"'
    return response


@router.post("/{bank}/entries/{entry_id}/remove")
async def remove_entry(staff: Admin, bank: BankKind, entry_id: Id) -> Response:
    await routes.remove_entry(staff, bank, entry_id)
    return staff.go(f"{HOME}/banks/{bank}", "The entry is removed. Items that only it stopped get a new verdict.")
