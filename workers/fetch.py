"""The fetch queue, which downloads each `media_url`. It has its own slots, so a slow host holds up no scan or timer."""

from collections.abc import Callable
from datetime import timedelta

from temporalio.client import Client
from temporalio.worker import Worker

from activities.interceptor import ObservabilityInterceptor
from activities.media import FetchActivities
from activities.messages import FETCH_QUEUE
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import ProcessPool

_SLOTS = 8


def fetch_worker(client: Client, services: Services, probes: Callable[[], ProcessPool]) -> Worker:
    return Worker(
        client,
        task_queue=FETCH_QUEUE,
        activities=[FetchActivities(services, probes).fetch],
        interceptors=[ObservabilityInterceptor()],
        max_heartbeat_throttle_interval=timedelta(seconds=4),
        max_concurrent_activities=_SLOTS,
    )
