"""Running workers until the process is told to stop."""

import asyncio
import gc
import signal
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AsyncExitStack, closing, suppress
from functools import cache

import structlog
from prometheus_client import start_http_server
from temporalio.client import Client
from temporalio.worker import Worker

from activities.client import connect
from activities.maintenance import Reconciler
from activities.messages import CONTROL_QUEUE, QUICK_QUEUE, TEXT_QUEUE
from activities.signals import SignalSender
from reelgate.moderation.banks.matching import Banks
from reelgate.moderation.items.media_jobs import MediaJobs
from reelgate.moderation.items.uploads import probing_processes
from reelgate.moderation.maintenance.worker_heartbeat import send_heartbeats
from reelgate.moderation.sweep_requests import note_models
from reelgate.moderation.webhooks.sender import WebhookSender
from reelgate.runtime.services import Services, open_services
from reelgate.store.markers import lock_marker
from reelgate.system.settings import Settings
from workers import control, fetch, scan
from workers.startup import reach_database, retry_until_up
from workers.upgrade import replace_older_runs

log = structlog.get_logger()

_MAX_THREADS = 1000
"""Only the queues' slots limit the threads. The default of six on two cores could all be waiting for the store."""


def run_workers(settings: Settings, queues: Sequence[str]) -> None:
    if settings.metrics_port:
        start_http_server(settings.metrics_port, settings.host)
    with suppress(asyncio.CancelledError):
        asyncio.run(_run(settings, queues))


async def _run(settings: Settings, queues: Sequence[str]) -> None:
    main = asyncio.current_task()
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(_MAX_THREADS))
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, lambda: main and main.cancel())
    client = await retry_until_up(lambda: connect(settings))

    async def connected() -> Client:
        return client

    async with open_services(settings) as services:
        services.on_signal = SignalSender(connected)
        await retry_until_up(lambda: reach_database(services))
        tasks = [
            asyncio.create_task(
                _control(client, services) if queue == CONTROL_QUEUE else _scan(client, services, queue)
            )
            for queue in dict.fromkeys(queues)
        ]
        try:
            await asyncio.gather(*tasks)
        finally:
            for task in tasks:
                if not task.cancelling():
                    task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)


async def _control(client: Client, services: Services) -> None:
    async with services.session() as session:
        # Temporal 1.31.0 corrupts an attribute that two workers add at once.
        await lock_marker(session, "search_attributes")
        await retry_until_up(lambda: control.register_attributes(client, services.settings.temporal_external_ids))
    await retry_until_up(lambda: replace_older_runs(client, services))
    banks = Banks()
    async with services.session() as session:
        await banks.refresh(session)
    loops = [asyncio.create_task(loop.run()) for loop in (WebhookSender(services), Reconciler(services, client))]
    try:
        async with AsyncExitStack() as stack:
            # The probing process starts with the first download, as most deployments make none.
            probes = cache(lambda: stack.enter_context(closing(probing_processes(1))))
            for worker in (
                *fetch.fetch_workers(client, services, probes),
                control.erase_worker(client, services, banks),
            ):
                await stack.enter_async_context(worker)
            await _serve(control.control_worker(client, services, banks), services)
    finally:
        for loop in loops:
            loop.cancel()


async def _scan(client: Client, services: Services, queue: str) -> None:
    async with AsyncExitStack() as stack:
        processes = stack.enter_context(closing(scan.scanning_processes(queue, services.settings)))
        renderer = texts = None
        if queue == QUICK_QUEUE:
            renderer = stack.enter_context(closing(scan.photo_renderer(services.settings)))
            texts = stack.enter_context(closing(scan.scanning_processes(TEXT_QUEUE, services.settings)))
        fingerprint = await scan.load_models(processes)
        async with services.transaction() as tx:
            await note_models(tx, fingerprint)
        if texts:
            await scan.load_models(texts)
            await stack.enter_async_context(
                scan.scan_worker(client, TEXT_QUEUE, MediaJobs(services, texts, fingerprint))
            )
        await _serve(scan.scan_worker(client, queue, MediaJobs(services, processes, fingerprint, renderer)), services)


async def _serve(worker: Worker, services: Services) -> None:
    # What was loaded at the start is never freed, and a full collection of it would pause a step.
    gc.freeze()
    log.info("worker ready", queue=worker.task_queue)
    heartbeats = asyncio.create_task(send_heartbeats(services, worker.task_queue))
    try:
        await worker.run()
    finally:
        heartbeats.cancel()
