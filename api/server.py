"""Serving the API until the process is told to stop."""

import gc
from urllib.parse import urlsplit

import structlog
import uvicorn
from prometheus_client import start_http_server

from api.app import create_app
from reelgate.runtime.services import Services
from reelgate.system.settings import Settings


def serve(settings: Settings) -> None:
    if urlsplit(settings.public_url).path.strip("/"):
        structlog.get_logger().warning(
            "REELGATE_PUBLIC_URL has a path; the dashboard and notices work only at a host's root"
        )
    if settings.metrics_port:
        start_http_server(settings.metrics_port, settings.host)
    app = create_app(Services(settings))
    # What was loaded so far is never freed, and a full collection of it would pause a request.
    gc.freeze()
    uvicorn.run(
        app,
        host=settings.host,
        port=settings.port,
        log_config=None,
        # The access log would hold creators' ids and links' signatures.
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=3,
        timeout_keep_alive=75,
    )
