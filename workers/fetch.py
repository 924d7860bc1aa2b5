"""The fetch queues, which download each `media_url`. Each listed host or bucket has its own queue and slots."""

import asyncio
from collections.abc import Callable
from datetime import timedelta

from temporalio.client import Client
from temporalio.worker import Worker

from activities.interceptor import ObservabilityInterceptor
from activities.media import FetchActivities
from activities.messages import fetch_queue
from reelgate.media.fetch import listed_sources
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import ProcessPool
from workers.control import media_store_slots

_SLOTS = 8


def fetch_workers(client: Client, services: Services, probes: Callable[[], ProcessPool]) -> list[Worker]:
    steps = FetchActivities(services, probes, asyncio.Semaphore(media_store_slots(services.settings)))
    return [
        Worker(
            client,
            task_queue=fetch_queue(source),
            activities=[steps.fetch],
            interceptors=[ObservabilityInterceptor()],
            max_heartbeat_throttle_interval=timedelta(seconds=4),
            max_concurrent_activities=_SLOTS,
            max_concurrent_activity_task_polls=1,
        )
        for source in (None, *listed_sources(services.settings))
    ]
