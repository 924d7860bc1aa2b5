"""Feeding an import's rows to Reelgate, no faster than they are scanned."""

import asyncio
import json
from collections import Counter
from collections.abc import Sequence
from contextlib import closing, suppress

import typer

from activities.client import connect
from activities.signals import SignalSender
from cli.commands.imports.rows import Row
from cli.commands.scan.scan_report import ProgressBar, inert
from cli.commands.session import operator
from reelgate.domain.errors import BadMedia, Invalid, ReelgateError
from reelgate.media.fetch import SourceUnavailable
from reelgate.moderation.backlog import scan_backlog
from reelgate.moderation.items.uploads import probing_processes
from reelgate.moderation.maintenance.worker_heartbeat import served_queues
from reelgate.moderation.sources import imports
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import ProcessPool

_POLL_SECONDS = 1


class Import:
    def __init__(self, services: Services, max_waiting: int, as_json: bool, notices: bool = True) -> None:
        self._services, self._as_json, self._notices = services, as_json, notices
        # Half of the backlog's limit is always left for new uploads.
        self._max_waiting = max(1, min(max_waiting, services.settings.max_backlog // 2))
        self._first_rows: dict[str, str] = {}
        self._told_of_no_worker = False

    async def run(self, rows: Sequence[Row]) -> Counter[str]:
        """Counts the rows that were `imported`, `skipped` or `failed`. An outage ends the run."""
        signals, counts = await self._signal_sender(), Counter[str]()
        with closing(probing_processes(1)) as probes, ProgressBar(len(rows)) as bar:
            for index, row in enumerate(rows):
                bar.follower(index, row.entry.name)
                result: dict[str, str | None] = {"external_id": row.entry.external_id, "file": row.entry.file}
                try:
                    item_id, is_new = await self._import(row, probes)
                    result |= {"result": "imported" if is_new else "skipped", "id": item_id}
                except (Invalid, BadMedia, SourceUnavailable) as error:
                    cause = str(error).removeprefix(f"{row.entry.name}: ")
                    result |= {"result": "failed", "error": f"{row.entry.name}: {cause}"}
                counts[str(result["result"])] += 1
                with bar.out_of_the_way():
                    if self._as_json:
                        typer.echo(json.dumps(result))
                    elif message := result.get("error"):
                        typer.echo(inert(message))
        if signals:
            await signals.drain()
        return counts

    async def _import(self, row: Row, probes: ProcessPool) -> tuple[str, bool]:
        old = row.read()
        key = await imports.import_key(old)
        first = self._first_rows.setdefault(key, row.entry.name)
        if first != row.entry.name and old.submission.external_id:
            raise Invalid(f"{first} has the same external_id. Give each item its own.")
        async with self._services.session() as session:
            if earlier := await imports.known_item(session, self._services.links, old, key):
                return earlier, False
        await self._wait_for_room()
        return await imports.import_item(self._services, probes, operator(), old, key, notices=self._notices)

    async def _wait_for_room(self) -> None:
        while True:
            async with self._services.session() as session:
                if await scan_backlog(session, self._max_waiting) < self._max_waiting:
                    return
                if not self._told_of_no_worker and not await served_queues(session):
                    typer.echo("No worker is running. Start Reelgate, or stop this and run it again later.", err=True)
                    self._told_of_no_worker = True
            await asyncio.sleep(_POLL_SECONDS)

    async def _signal_sender(self) -> SignalSender | None:
        """Without Temporal the items are still stored, and the reconciler starts their workflows later."""
        if self._services.on_signal is None:
            with suppress(ReelgateError):
                client = await connect(self._services.settings)
                sender = self._services.on_signal = SignalSender(lambda: asyncio.sleep(0, client))
                return sender
            typer.echo("Temporal cannot be reached. The items will be scanned once Reelgate runs.", err=True)
        return None
