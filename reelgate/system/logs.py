"""One stream of logs on standard error: readable on a terminal, JSON anywhere else."""

import logging
import sys
from typing import Annotated, Literal

import structlog
from pydantic import BeforeValidator, Field
from structlog.typing import Processor

from reelgate.system.settings import EnvSettings

# Below a warning these print URLs, SQL parameters or file contents, which can hold secrets and personal data.
_QUIET_LIBRARIES = (
    "alembic", "asyncio", "boto3", "botocore", "faster_whisper", "filelock", "httpcore2", "httpx2",
    "huggingface_hub", "PIL", "python_multipart", "s3transfer", "sqlalchemy", "urllib3",
)  # fmt: skip


class LogSettings(EnvSettings):
    log_level: Annotated[Literal["debug", "info", "warning", "error"], BeforeValidator(str.lower)] = Field(
        default="info", description="The lowest level that is logged: debug, info, warning or error"
    )


def configure_logging() -> None:
    """Safe to call again."""
    context: list[Processor] = [
        structlog.contextvars.merge_contextvars,
        structlog.stdlib.add_log_level,
        structlog.stdlib.add_logger_name,
        structlog.processors.TimeStamper(fmt="iso", utc=True),
    ]
    formatter = structlog.stdlib.ProcessorFormatter
    structlog.configure(
        processors=[structlog.stdlib.filter_by_level, *context, formatter.wrap_for_formatter],
        logger_factory=structlog.stdlib.LoggerFactory(),
        wrapper_class=structlog.stdlib.BoundLogger,
    )
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        formatter(
            foreign_pre_chain=[*context, structlog.stdlib.ExtraAdder(["temporal_workflow", "temporal_activity"])],
            processors=[formatter.remove_processors_meta, *_renderers()],
        )
    )
    logging.basicConfig(handlers=[handler], level=LogSettings().log_level.upper(), force=True)
    logging.captureWarnings(True)
    for name in _QUIET_LIBRARIES:
        logging.getLogger(name).setLevel(logging.WARNING)


def _renderers() -> list[Processor]:
    """Tracebacks are plain, since the richer ones show local variables, and those hold users' text."""
    if sys.stderr.isatty():
        return [structlog.dev.ConsoleRenderer(exception_formatter=structlog.dev.plain_traceback)]
    return [structlog.processors.format_exc_info, structlog.processors.JSONRenderer()]
