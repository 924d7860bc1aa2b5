"""The moderators' pages, and the creators' notice page."""

from fastapi import FastAPI

from api.dashboard.routes import (
    account,
    assets,
    banks,
    cases,
    items,
    notices,
    overview,
    playground,
    policy,
    queues,
    single_sign_on,
    users,
    webhooks,
)


def install(app: FastAPI) -> None:
    # `assets` ends with the page for every unknown address, so it comes last.
    staff = (account, queues, cases, items, overview, playground, policy, banks, webhooks, users)
    for routes in (*staff, single_sign_on, notices, assets):
        app.include_router(routes.router, include_in_schema=False)
