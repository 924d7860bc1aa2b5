"""Wraps every activity: binds ids to its logs, times it, and keeps users' text out of its failure message."""

from datetime import timedelta
from typing import Any

import structlog
from sqlalchemy.exc import NoResultFound
from temporalio import activity
from temporalio.exceptions import ApplicationError
from temporalio.worker import ActivityInboundInterceptor, ExecuteActivityInput, Interceptor

from reelgate.domain.errors import NotFound, ReelgateError, StorageFull, is_disk_full
from reelgate.store.database import is_outage
from reelgate.system import metrics

log = structlog.get_logger()


class ObservabilityInterceptor(Interceptor):
    def intercept_activity(self, next: ActivityInboundInterceptor) -> ActivityInboundInterceptor:
        return _Observed(next)


class _Observed(ActivityInboundInterceptor):
    async def execute_activity(self, input: ExecuteActivityInput) -> Any:
        info = activity.info()
        ids = {"workflow_id": info.workflow_id, "item_id": getattr(input.args[0], "item_id", None)}
        timing = metrics.STEP_SECONDS.labels(info.activity_type).time()
        with structlog.contextvars.bound_contextvars(**ids, step=info.activity_type), timing:
            try:
                return await super().execute_activity(input)
            except Exception as error:
                if is_disk_full(error):
                    error = StorageFull("A disk is full.")
                # Failures are written to the history, and another library's message may quote a caption.
                ours, name = isinstance(error, ReelgateError), type(error).__name__
                if ours or is_outage(error):
                    log.warning("step will be retried", error=str(error) if ours else name, attempt=info.attempt)
                else:
                    log.exception("step failed", attempt=info.attempt)
                # A database restored from a backup lacks the newer items, whose runs would otherwise never end.
                unknown_item = isinstance(error, NotFound | NoResultFound) and ids["item_id"] is not None
                message = str(error) if ours else f"{name}; the worker's log has more"
                seconds = error.extra.get("retry_after") if isinstance(error, ReelgateError) else None
                delay = timedelta(seconds=seconds) if seconds else None
                raise ApplicationError(message, type=name, non_retryable=unknown_item, next_retry_delay=delay) from None
