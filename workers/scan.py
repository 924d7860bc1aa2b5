"""The scan queues. No comment on `text` waits behind a picture, and no photo on `quick` behind a video on `long`."""

import asyncio
from datetime import timedelta

import structlog
from temporalio.client import Client
from temporalio.worker import Worker

from activities.interceptor import ObservabilityInterceptor
from activities.media import MediaActivities
from activities.messages import LONG_QUEUE, TEXT_QUEUE
from reelgate.domain.errors import ReelgateError
from reelgate.moderation.items.media_jobs import MediaJobs
from reelgate.scanning import tasks
from reelgate.scanning.process_pool import ProcessPool, importing
from reelgate.system.settings import Settings
from workers.control import workflow_options
from workflows.item import ItemWorkflow

log = structlog.get_logger()

_LONG_NICENESS = 10
"""Where both queues share cores, video scans get less CPU than photos, the API and the database."""
_QUICK_STALL_SHARE = 0.25


def slots_of(queue: str, settings: Settings) -> int:
    return settings.long_scan_slots if queue == LONG_QUEUE else settings.quick_scan_slots


def scanning_processes(queue: str, settings: Settings) -> ProcessPool:
    quick = queue != LONG_QUEUE
    return ProcessPool(
        slots_of(queue, settings),
        settings.scan_stall_seconds * (_QUICK_STALL_SHARE if quick else 1),
        nice=0 if quick else _LONG_NICENESS,
        initializer=tasks.warm_text if queue == TEXT_QUEUE else tasks.warm,
    )


def photo_renderer(settings: Settings) -> ProcessPool:
    """It loads no model."""
    stall_seconds = settings.scan_stall_seconds * _QUICK_STALL_SHARE
    return ProcessPool(settings.quick_scan_slots, stall_seconds, initializer=importing(tasks.__name__))


async def load_models(processes: ProcessPool) -> str:
    """Return the models' fingerprint. If one fails to load, scans still run, and its failed check holds each item."""
    try:
        await asyncio.to_thread(processes.wait_ready)
    except ReelgateError as error:
        log.error("a model did not load", cause=str(error))
    return await asyncio.to_thread(processes.call, tasks.models_stamp)


def scan_worker(client: Client, queue: str, steps: MediaJobs) -> Worker:
    activities, slots = MediaActivities(steps), slots_of(queue, steps.services.settings)
    # A short step spends much of its time on the database and the store. Meanwhile another uses its process.
    at_once = slots if queue == LONG_QUEUE else 2 * slots
    # A poll holds a workflow slot while it waits, and a worker also polls its sticky queue.
    for_texts = {"workflows": [ItemWorkflow], **workflow_options(at_once + 1)} if queue == TEXT_QUEUE else {}
    return Worker(
        client,
        task_queue=queue,
        activities=[
            activities.scan,
            activities.scan_pictures,
            activities.scan_sound,
            activities.screen_text,
            activities.render,
            activities.bank,
        ],
        interceptors=[ObservabilityInterceptor()],
        # By default the SDK holds heartbeats back for 80% of their timeout, so one late one would restart a long scan.
        max_heartbeat_throttle_interval=timedelta(seconds=4),
        max_concurrent_activities=at_once,
        **for_texts,
    )
