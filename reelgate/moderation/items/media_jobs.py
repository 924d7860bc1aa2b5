"""The scan workers' steps: scan, render and bank. Each decodes in a separate process and holds no lock meanwhile."""

import asyncio
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, replace
from hashlib import file_digest
from pathlib import Path
from tempfile import TemporaryDirectory

import structlog

from reelgate.detectors.breaker import Breaker
from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Check, CheckStatus, State
from reelgate.domain.errors import BadMedia, NotFound, ReelgateError
from reelgate.domain.findings import Scan
from reelgate.domain.media import Asset, MediaKind, Rendition, RenditionSpec
from reelgate.domain.next_step import ItemSnapshot, ScanPart, ScanSummary
from reelgate.domain.progress import Progress, unwatched
from reelgate.moderation.banks import entries as banks
from reelgate.moderation.items.apply_policy import judge_text_and_publish
from reelgate.moderation.items.failed_checks import OUTSIDE_CHECKS, clamd_is_down, clamd_probe, outage_pause
from reelgate.moderation.items.scan_results import scan_request, store_scan
from reelgate.moderation.items.snapshot import snapshot
from reelgate.moderation.items.workload import is_new_short_text
from reelgate.moderation.serving.renditions import likely_renditions, missing_renditions
from reelgate.moderation.writer.item import write_state
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.scanning import tasks
from reelgate.scanning.process_pool import Crashed, ProcessPool
from reelgate.scanning.request import ScanRequest, Words, failed_scan, read_words
from reelgate.scanning.rescans import with_vision_added
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import StoredEntry
from reelgate.system import metrics

log = structlog.get_logger()

_FILE_AT_FAULT = (Crashed, BadMedia, NotFound)
_SCAN_TRIES = 3


class TryAgain(ReelgateError):
    """A check failed, and may pass next time."""


@dataclass
class MediaJobs:
    services: Services
    processes: ProcessPool
    models_stamp: str
    photo_renderer: ProcessPool | None = None
    """With one, a clean photo needs no render step between its verdict and publishing."""
    _clamd: Breaker = field(default_factory=clamd_probe, init=False)

    async def scan(self, item_id: str, part: ScanPart | None, attempt: int, progress: Progress) -> ScanSummary:
        """An outage of the database or the store raises, to be retried without end. A failed scan is stored."""
        async with self.services.reader() as session:
            item, policies = await self.services.item_and_policies(session, item_id)
            request = await scan_request(session, item, policies, part)
        if request is None:
            return ScanSummary()
        # An attachment is not decoded before the malware scanner has passed it.
        early = [] if request.malware_only or attempt > 1 else likely_renditions(item)
        rendering = asyncio.create_task(self._render_early(item, early))
        try:
            scan = await self._scan_or_retry(item, request, attempt, progress)
            async with self.services.transaction(item_id=item_id) as tx:
                await store_scan(tx, request, scan, self.models_stamp)
            _report(request, scan)
        finally:
            await asyncio.shield(rendering)
        return _summary(scan)

    async def screen_text(self, item_id: str, attempt: int) -> ItemSnapshot:
        """Scans a new short text. One transaction then stores the scan, applies the policy and publishes."""
        async with self.services.reader() as session:
            item, policies = await self.services.item_and_policies(session, item_id)
            request = await scan_request(session, item, policies, None) if is_new_short_text(item) else None
        if request is None:
            async with self.services.transaction(item_id=item_id) as tx:
                return await snapshot(tx, await tx.item(item_id))
        scan = await self._scan_or_retry(item, request, attempt, unwatched)
        async with self.services.transaction(item_id=item_id) as tx:
            item = await tx.item(item_id)
            if item.state is State.UPLOADED:
                write_state(tx, item, State.PROCESSING)
                await judge_text_and_publish(tx, item, await store_scan(tx, request, scan, self.models_stamp))
            result = await snapshot(tx, item)
        _report(request, scan)
        return result

    async def _render_early(self, item: Item, specs: list[RenditionSpec]) -> None:
        """If it fails, the render step makes them later."""
        if specs and self.photo_renderer:
            with suppress(*_FILE_AT_FAULT):
                made = await asyncio.to_thread(
                    self._render, self.photo_renderer, item, item.assets[0], specs, unwatched
                )
                await self._store_renditions(item.id, made)

    async def _scan_or_retry(self, item: Item, request: ScanRequest, attempt: int, progress: Progress) -> Scan:
        # Only a first scan waits: a re-scan's findings may be urgent, and its item has a verdict meanwhile.
        pause = outage_pause(attempt, self.services.settings.outage_wait_seconds) if request.request == 1 else None
        if pause and request.keys and request.part is not ScanPart.SOUND:
            if cause := await self._known_outage(attempt, progress):
                raise TryAgain(cause, {"retry_after": pause})
            # A photo costs little to scan again, so it gives up its slot when a service's answer is overdue.
            photos = all(asset.info.kind is MediaKind.IMAGE and not asset.info.animated for asset in item.assets)
            request = replace(request, patient=not photos)
        try:
            scan, tries = await asyncio.to_thread(self._scan, request, progress), _SCAN_TRIES
        except _FILE_AT_FAULT as error:
            # A file that hangs or crashes its decoder takes a slot for long, so it gets just one more try.
            scan, tries = failed_scan(request, str(error)), 2
        failed = _failed_checks(scan)
        outage = pause and not scan.crashed and OUTSIDE_CHECKS.intersection(failed)
        if failed and (outage or attempt < tries) and not scan.invalid:
            raise TryAgain(f"These checks failed: {', '.join(failed)}.", {"retry_after": pause} if outage else {})
        return scan

    async def _known_outage(self, attempt: int, progress: Progress) -> str | None:
        """Every file needs clamd. Only a first attempt shows whether a file needs the judge or a verifier."""
        if await clamd_is_down(self._clamd, patient=False):
            return "clamd cannot be reached."
        with suppress(Crashed):
            if attempt > 1:
                return await asyncio.to_thread(self.processes.call, tasks.outage, progress=progress)
        return None

    def _scan(self, request: ScanRequest, progress: Progress) -> Scan:
        if request.earlier and request.keys:
            request = replace(request, keys={}, earlier=self._with_embeddings(request, request.earlier, progress))
        with ExitStack() as stack:
            files = self._fetched(stack, request.keys)
            scan: Scan = self.processes.call(tasks.scan_files, request, files, progress=progress)
        others = [
            Words(request.texts, scan.passages, policy, scan.embeddings) for policy in request.other_lexicons.values()
        ]
        readings = self.processes.call(read_words, others, progress=progress) if others else []
        scan.readings = {stamp: words.findings for stamp, words in zip(request.other_lexicons, readings, strict=True)}
        for words in readings:
            scan.absorb(Scan(checks=words.checks, check_notes=words.check_notes))
        return scan

    def _with_embeddings(self, request: ScanRequest, earlier: Scan, progress: Progress) -> Scan:
        """A file that cannot be embedded fails the vision check alone, so what the earlier scan passed still stands."""
        try:
            with ExitStack() as stack:
                seen = self.processes.call(
                    tasks.embed_files, request, self._fetched(stack, request.keys), progress=progress
                )
        except _FILE_AT_FAULT as error:
            seen = Scan(invalid=str(error))
        return with_vision_added(earlier, seen)

    def _fetched(self, stack: ExitStack, keys: Mapping[str, str]) -> dict[str, Path]:
        return {name: stack.enter_context(self.services.media.local(key)) for name, key in keys.items()}

    async def render(self, item_id: str, attempt: int, progress: Progress) -> None:
        async with self.services.reader() as session:
            item, policies = await self.services.item_and_policies(session, item_id)
        specs = missing_renditions(item, policies.for_item(item))
        made: dict[str, Rendition] = {}
        for asset in item.assets:
            if mine := [spec for spec in specs if spec.asset == asset.name]:
                made |= await asyncio.to_thread(self._render_asset, item, asset, mine, attempt, progress)
        await self._store_renditions(item_id, made)

    async def _store_renditions(self, item_id: str, made: dict[str, Rendition]) -> None:
        async with self.services.transaction(item_id=item_id) as tx:
            item = await tx.item(item_id)
            if item.media_erased_at:
                await asyncio.to_thread(self.services.media.delete_prefix, item.folder)
            else:
                item.renditions = item.renditions | made

    def _render_asset(
        self, item: Item, asset: Asset, specs: list[RenditionSpec], attempt: int, progress: Progress
    ) -> dict[str, Rendition]:
        original = item.original_key(asset.name)
        if asset.info.kind is MediaKind.OTHER:
            return {spec.name: _as_download(original, asset, spec) for spec in specs}
        # A photo's renditions share a decoding. A video's are made apart, so that one's failure spares the others.
        batches = [[spec] for spec in specs] if asset.info.duration else [specs]
        made: dict[str, Rendition] = {}
        for batch in batches:
            try:
                made |= self._render(self.processes, item, asset, batch, progress)
            except _FILE_AT_FAULT as error:
                if attempt == 1 and isinstance(error, Crashed) and item.verdict and not item.verdict.check_notes:
                    raise
                log.warning("rendition failed", kinds=[spec.kind for spec in batch], cause=str(error))
                made |= {spec.name: Rendition(error=str(error)) for spec in batch}
        return made

    def _render(
        self, pool: ProcessPool, item: Item, asset: Asset, specs: list[RenditionSpec], progress: Progress
    ) -> dict[str, Rendition]:
        scratch = TemporaryDirectory(prefix="render-", dir=self.services.settings.scratch_dir)
        with scratch as folder, self.services.media.local(item.source_key(asset.name)) as source:
            targets = {Path(folder) / spec.name: spec for spec in specs}
            kinds = pool.call(tasks.render_file, source, asset.info, targets, bool(asset.kept_as), progress=progress)
            made = {spec.name: Rendition() for spec in specs}
            for (target, spec), kind in zip(targets.items(), kinds, strict=True):
                if kind:
                    key = self._stored(item, asset, target)
                    made[spec.name] = Rendition(key=key, content_type=kind, size=target.stat().st_size)
            return made

    def _stored(self, item: Item, asset: Asset, copy: Path) -> str:
        """The key follows from the content, so a copy that equals the original or another copy takes no more space."""
        with copy.open("rb") as file:
            digest = file_digest(file, "sha256").hexdigest()
        if digest == asset.sha256:
            return item.source_key(asset.name)
        self.services.media.put(key := f"{item.folder}{asset.name}.{digest[:32]}", copy)
        return key

    async def bank(self, item_id: str, progress: Progress) -> None:
        """Replace the sparse hashes that a removal banked with ones that match a copy at any frame."""
        async with self.services.session() as session:
            item = await session.get_one(Item, item_id)
            if not item.needs_banking:
                return
            policy = (await self.services.policies(session)).for_item(item)
            entries = [entry for entry in await banks.entries_of(session, item_id) if entry.asset]
        hashes = {entry.id: await asyncio.to_thread(self._hash, item, entry, policy, progress) for entry in entries}
        async with self.services.transaction() as tx:
            item = await tx.item(item_id)
            standing = [entry for entry in await banks.entries_of(tx.session, item_id) if entry.asset]
            await banks.replace_hashes(tx, [(entry, hashes[entry.id]) for entry in standing if hashes.get(entry.id)])
            item.needs_banking = any(entry.id not in hashes for entry in standing)

    def _hash(self, item: Item, entry: StoredEntry, policy: Policy, progress: Progress) -> list[FrameHash]:
        try:
            with self.services.media.local(item.source_key(entry.asset or "")) as path:
                return self.processes.call(tasks.hash_densely, path, policy, entry.seconds, progress=progress)
        except _FILE_AT_FAULT as error:
            log.warning("the entry keeps the scan's hashes", entry=entry.id, cause=str(error))
            return []


def _failed_checks(scan: Scan) -> list[Check]:
    return sorted(check for check, status in scan.checks.items() if status is CheckStatus.FAILED)


def _report(request: ScanRequest, scan: Scan) -> None:
    """Called after the commit, as a scan whose commit fails is run again."""
    metrics.observe_scan(scan)
    log.info("scanned", dense=request.dense, failed=_failed_checks(scan))


def _summary(scan: Scan) -> ScanSummary:
    scored = [(f"{found.detector}:{found.category}", found.score) for found in scan.findings]
    scored += [(f"nudity:{detection.label}", detection.score) for detection in scan.sightings]
    return ScanSummary(
        checks={check: status for check, status in scan.checks.items() if status is not CheckStatus.NOT_APPLICABLE},
        seconds={stage: round(seconds, 3) for stage, seconds in scan.timings.items()},
        scores={name: round(score, 3) for name, score in sorted(scored)},
    )


def _as_download(key: str, asset: Asset, spec: RenditionSpec) -> Rendition:
    """An attachment of any type is handed over as a download. A file that could not even be probed is not."""
    if spec.zones or asset.info.format != "other":
        return Rendition(error="The file cannot be decoded.")
    return Rendition(key=key, content_type=asset.info.content_type, size=asset.info.size)
