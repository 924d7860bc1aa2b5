"""The moderators' pages, and the creators' notice page."""

from fastapi import FastAPI

from api.dashboard import assets
from api.dashboard.routes import (
    account,
    banks,
    bulk,
    cases,
    categories,
    creators,
    items,
    notices,
    overview,
    playground,
    policy,
    queues,
    search,
    single_sign_on,
    team,
    users,
    webhooks,
)
from api.legal import pages as legal


def install(app: FastAPI) -> None:
    # `assets` ends with the page for every unknown address, so it comes last.
    reviewing = (queues, cases, bulk, search, items, creators, team)
    staff = (account, *reviewing, overview, playground, policy, categories, banks, webhooks, users)
    for routes in (*staff, single_sign_on, legal, notices, assets):
        app.include_router(routes.router, include_in_schema=False)
