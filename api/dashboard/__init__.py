"""The moderators' pages, and the creators' notice page."""

from fastapi import FastAPI

from api.dashboard.routes import (
    account,
    assets,
    banks,
    cases,
    creators,
    items,
    overview,
    people,
    policy,
    queues,
    trial,
    webhooks,
)


def install(app: FastAPI) -> None:
    # `assets` ends with the page for every unknown address, so it comes last.
    for routes in (account, queues, cases, items, overview, trial, policy, banks, webhooks, people, creators, assets):
        app.include_router(routes.router, include_in_schema=False)
