"""Putting the API together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from api import dashboard
from api.middleware import RequestMiddleware
from api.problems import MEDIA_TYPE, Problem, answer_with_problems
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
    visibility,
    webhooks,
)
from api.runtime import running
from reelgate.domain.submission import Submission
from reelgate.runtime.services import Services

_PROBLEM = {
    "description": "An RFC 9457 problem document",
    "content": {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}},
}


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
    for_platforms = (items, visibility, reports, appeals, creators)
    for routes in (*for_platforms, cases, item_actions, audit, stats, policy, banks, webhooks, media, health):
        app.include_router(routes.router, responses={"4XX": _PROBLEM, "5XX": _PROBLEM})
    dashboard.install(app)
    answer_with_problems(app)
    app.add_middleware(RequestMiddleware)
    _add_schemas(app.openapi())
    return app


def _add_schemas(document: dict[str, Any]) -> None:
    """Those that only hand-written parts of the document refer to."""
    parts = Submission.model_json_schema(ref_template="#/components/schemas/{model}")["$defs"]
    schemas = document["components"]["schemas"]
    schemas |= parts | schemas | {"Problem": Problem.model_json_schema()}
    # Clients generated from the 0.1.0 document refer to these names.
    for old, new in {"Because": "ReasonBody", "Forgotten": "CreatorDeletion"}.items():
        schemas[old] = {"$ref": f"#/components/schemas/{new}", "deprecated": True}
