"""What the admin commands share: opening the database, and printing a table."""

import asyncio
import os
from collections.abc import Awaitable, Callable, Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from cli.target import settings_for

if TYPE_CHECKING:
    from sqlmodel.ext.asyncio.session import AsyncSession

    from reelgate.domain.review import Actor
    from reelgate.runtime.services import Services
    from reelgate.runtime.transaction import Transaction

T = TypeVar("T")


def operator() -> "Actor":
    from reelgate.domain.enums import Role
    from reelgate.domain.review import Actor

    return Actor(name=f"command line ({os.environ.get('USER') or os.getuid()})", role=Role.ADMIN)


def with_services(data_dir: Path | None, work: Callable[["Services"], Awaitable[T]], *, create: bool = False) -> T:
    from reelgate.domain.errors import Unavailable
    from reelgate.runtime.services import open_services
    from reelgate.store.database import is_outage

    with settings_for(data_dir, create=create) as settings:

        async def run() -> T:
            async with open_services(settings) as services:
                return await work(services)

        try:
            return asyncio.run(run())
        except Exception as error:
            if is_outage(error) and not getattr(error, "filename", None):
                raise Unavailable(f"Postgres cannot be reached: {error}") from None
            raise


def reading(data_dir: Path | None, read: Callable[["AsyncSession"], Awaitable[T]]) -> T:
    async def work(services: "Services") -> T:
        async with services.session() as session:
            return await read(session)

    return with_services(data_dir, work)


def changing(data_dir: Path | None, act: Callable[["Transaction"], Awaitable[T]]) -> T:
    async def work(services: "Services") -> T:
        async with services.transaction(operator()) as tx:
            return await act(tx)

    return with_services(data_dir, work, create=True)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(*headings, box=None, pad_edge=False)
    for row in rows:
        table.add_row(*(Text(_cell(value)) for value in row))
    console = Console()
    # An id that is cut short or wrapped cannot be copied.
    console.width = max(console.width, 200)
    console.print(table)


def _cell(value: object) -> str:
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    text = ", ".join(map(str, value)) if isinstance(value, list) else "" if value is None else str(value)
    return "".join(character if character.isprintable() else " " for character in text)
