"""`reelgate banks`."""

from hashlib import file_digest
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cli.commands.session import changing, operator, print_table, reading, with_services
from cli.target import DataDir
from reelgate.domain.banks import BankKind, FrameHash
from reelgate.domain.enums import Category

if TYPE_CHECKING:
    from sqlmodel.ext.asyncio.session import AsyncSession

    from reelgate.moderation.banks.entries import Added
    from reelgate.runtime.services import Services
    from reelgate.runtime.transaction import Transaction

app = typer.Typer(name="banks", help="Hashes of banned and copyrighted media.", no_args_is_help=True)

Bank = Annotated[BankKind, typer.Option()]
OnlyCategory = Annotated[Category | None, typer.Option(metavar="NAME", parser=Category, help="Only its entries.")]
AsCategory = Annotated[
    Category | None,
    typer.Option(metavar="NAME", parser=Category, help="What a match is rejected as.", show_default="banned_media"),
]


def _name(path: Path) -> str:
    return path.name.encode(errors="replace").decode()


def _report(added: "Added") -> None:
    flat = f", {added.flat} left out as too flat to match" if added.flat else ""
    typer.echo(f"{added.added} added, {added.already_there} already there{flat}.")


@app.command()
def add(
    files: Annotated[list[Path] | None, typer.Argument(exists=True, dir_okay=False)] = None,
    pdq: Annotated[list[str] | None, typer.Option("--hash", help="A PDQ hash in hex. Repeatable.")] = None,
    bank: Bank = BankKind.BAN,
    category: AsCategory = None,
    note: str = "",
    data_dir: DataDir = None,
) -> None:
    """Bank pictures, videos or sounds, or single hashes. The files themselves are not kept."""
    from reelgate.hashing.hash_lists import parse_hashes
    from reelgate.moderation.banks.entries import add_hashes
    from reelgate.moderation.items.uploads import hash_upload

    if not files and not pdq:
        raise typer.BadParameter("Name a file, or give --hash.")

    async def work(services: "Services") -> None:
        async with services.session() as session:
            _, policy = await services.policy(session)
        sources: list[tuple[list[list[FrameHash]], str | None, str]] = []
        if pdq:
            sources.append((parse_hashes("\n".join(pdq), "--hash"), None, ""))
        for path in files or ():
            with path.open("rb") as file:
                sources.append(([hash_upload(path, policy)], file_digest(file, "sha256").hexdigest(), _name(path)))
        for listed, digest, name in sources:
            async with services.transaction(operator()) as tx:
                added = await add_hashes(tx, bank, category, listed, sha256=digest, note=note, file_name=name)
            typer.echo("\n".join(added.ids) or "Already there.")

    with_services(data_dir, work, create=True)


@app.command("import")
def import_(
    file: Path, bank: Bank = BankKind.BAN, category: AsCategory = None, note: str = "", data_dir: DataDir = None
) -> None:
    """Add a list of PDQ hashes in Meta's hex format."""
    from reelgate.hashing.hash_lists import parse_hashes
    from reelgate.moderation.banks.entries import add_hashes
    from reelgate.system.text_files import read_typed

    listed = parse_hashes(read_typed(file), str(file))
    _report(changing(data_dir, lambda tx: add_hashes(tx, bank, category, listed, note=note, file_name=_name(file))))


@app.command()
def export(bank: Bank = BankKind.BAN, category: OnlyCategory = None, data_dir: DataDir = None) -> None:
    """Print a bank in Meta's hex format."""
    from reelgate.moderation.banks.entries import export_hashes

    async def write(session: "AsyncSession") -> None:
        async for text in export_hashes(session, bank, category):
            typer.echo(text, nl=False)

    reading(data_dir, write)


@app.command("list")
def list_(bank: Bank = BankKind.BAN, limit: Annotated[int, typer.Option(min=1)] = 50, data_dir: DataDir = None) -> None:
    """List a bank's newest entries."""
    from reelgate.moderation.banks.entries import list_entries

    page = reading(data_dir, lambda session: list_entries(session, bank, None, limit))
    rows = (
        (one.id, one.category, one.hashes, one.created_at, one.item_id or one.file_name, one.note) for one in page.items
    )
    print_table(("id", "category", "hashes", "added", "from", "note"), rows)


@app.command()
def remove(entry_id: str, data_dir: DataDir = None) -> None:
    """Remove an entry. Every item that only it stopped gets a new verdict."""
    from reelgate.moderation.review.item_actions import remove_bank_entry

    async def lift(tx: "Transaction") -> None:
        await remove_bank_entry(tx, entry_id)

    changing(data_dir, lift)
    typer.echo("Removed.")
