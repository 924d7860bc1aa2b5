"""Builds the FastAPI application, and serves it until the process is told to stop."""

import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from urllib.parse import urlsplit

import structlog
import uvicorn
from fastapi import FastAPI
from fastapi_offline import FastAPIOffline
from prometheus_client import start_http_server

from api import dashboard
from api.legal import routes as legal
from api.middleware import RequestMiddleware
from api.moderations import routes as moderations
from api.openapi import complete_document, problem_response
from api.problems import answer_with_problems
from api.routes import (
    audit,
    banks,
    cases,
    creators,
    health,
    item_actions,
    items,
    media,
    policy,
    reports,
    second_reviews,
    stats,
    upload_links,
    visibility,
    webhooks,
)
from api.runtime import running
from reelgate.runtime.services import Services
from reelgate.system.settings import Settings

_PROBLEM = problem_response("An RFC 9457 problem document")


def create_app(services: Services) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        async with running(services) as app.state.runtime:
            yield
        await services.close()

    app = FastAPIOffline(
        title="Reelgate",
        version=version("reelgate"),
        summary="Moderation for short-video and creator platforms",
        lifespan=lifespan,
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
    )
    for_platforms = (items, upload_links, moderations, visibility, reports, creators)
    for routes in (
        *for_platforms,
        cases,
        second_reviews,
        item_actions,
        audit,
        legal,
        stats,
        policy,
        banks,
        webhooks,
        media,
        health,
    ):
        app.include_router(routes.router, responses={"4XX": _PROBLEM, "5XX": _PROBLEM})
    dashboard.install(app)
    answer_with_problems(app)
    app.add_middleware(RequestMiddleware)
    complete_document(app)
    return app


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
