"""Builds the FastAPI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from api import dashboard
from api.legal import routes as legal
from api.middleware import RequestMiddleware
from api.moderations import routes as moderations
from api.openapi import complete_document, problem_response
from api.problems import answer_with_problems
from api.routes import (
    appeals,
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
    stats,
    upload_links,
    visibility,
    webhooks,
)
from api.runtime import running
from reelgate.runtime.services import Services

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
    for_platforms = (items, upload_links, moderations, visibility, reports, appeals, creators)
    for routes in (*for_platforms, cases, item_actions, audit, legal, stats, policy, banks, webhooks, media, health):
        app.include_router(routes.router, responses={"4XX": _PROBLEM, "5XX": _PROBLEM})
    dashboard.install(app)
    answer_with_problems(app)
    app.add_middleware(RequestMiddleware)
    complete_document(app)
    return app
