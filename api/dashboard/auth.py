"""Who is signed in, whether their role allows the page, and the frame around it."""

from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import quote, unquote

from fastapi import Depends, Request, Response

from activities.messages import TASK_QUEUES
from api.auth import Caller, runtime_of
from api.confinement import confine
from api.dashboard.forms import Model, check_csrf, csrf_token, read_form, set_cookie
from api.dashboard.middleware import go
from api.dashboard.templating import render
from reelgate.accounts.sessions import signed_in
from reelgate.accounts.users import actor_of
from reelgate.domain.enums import Role
from reelgate.domain.errors import Forbidden
from reelgate.moderation.account_review.views import account_cases_waiting
from reelgate.moderation.figures.queue_stats import workload
from reelgate.moderation.legal.removal_requests import removal_figures
from reelgate.moderation.maintenance.worker_heartbeat import served_queues
from reelgate.moderation.review.claims import cases_without_a_senior
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.people import Person

SESSION_COOKIE = "reelgate_session"
_SAID_COOKIE = "reelgate_said"
_SAID_SECONDS = 30


@dataclass(frozen=True, kw_only=True)
class StaffRequest(Caller):
    person: Person
    token: str

    def transaction(self) -> AbstractAsyncContextManager[Transaction]:
        return self.services.transaction(self.actor)

    async def form(self, shape: type[Model]) -> Model:
        return await read_form(self.request, shape)

    async def page(self, template: str, **context: Any) -> Response:
        now, (said, undo) = self.services.clock(), self._said()
        senior = self.actor.is_unconfined_senior
        async with self.services.session() as session:
            if "loads" not in context:
                context["loads"] = await workload(session, self.actor, now)
            context["policy_in_force"] = (await self.services.policy(session))[1]
            context["account_load"] = await account_cases_waiting(session, self.actor, now)
            context["unstaffed"] = self.actor.role is Role.ADMIN and await cases_without_a_senior(session)
            context["removals"] = senior and await removal_figures(session, now, now, now)
            context["idle_queues"] = sorted(TASK_QUEUES - await served_queues(session))
        context |= {"csrf": csrf_token(self.request, self.token), "said": said, "undo": undo}
        response = render(template, me=self.person, actor=self.actor, now=now, **context)
        if said:
            set_cookie(self.request, response, _SAID_COOKIE, "", 0)
        return response

    def go(self, location: str, saying: str = "", undo: str = "") -> Response:
        """`saying` shows once, on the next page, with a button that posts to the address `undo`."""
        response = go(self.request, location)
        if saying:
            toast = f"{saying}\n{undo}"
            signed = f"{self.services.links.sign('said', toast)}.{quote(toast, safe='')}"
            set_cookie(self.request, response, _SAID_COOKIE, signed, _SAID_SECONDS)
        return response

    def _said(self) -> tuple[str, str]:
        signature, _, quoted = self.request.cookies.get(_SAID_COOKIE, "").partition(".")
        ours = self.services.links.verify(signature, "said", unquote(quoted)) and not _in_background(self.request)
        saying, _, undo = (unquote(quoted) if ours else "").rpartition("\n")
        return saying, undo


def _in_background(request: Request) -> bool:
    return "x-background" in request.headers


@dataclass(frozen=True)
class SignedIn:
    role: Role

    async def __call__(self, request: Request) -> StaffRequest:
        token = request.cookies.get(SESSION_COOKIE, "")
        person = await signed_in(runtime_of(request).services, token, active=not _in_background(request))
        if request.method != "GET":
            await check_csrf(request, token)
        actor = actor_of(person)
        if not actor.can(self.role):
            raise Forbidden(f"This needs the role {self.role}, and you have the role {actor.role}.")
        return StaffRequest(
            await confine(request, runtime_of(request).services, actor), request, person=person, token=token
        )


Staff = Annotated[StaffRequest, Depends(SignedIn(Role.MODERATOR))]
Senior = Annotated[StaffRequest, Depends(SignedIn(Role.SENIOR))]
Admin = Annotated[StaffRequest, Depends(SignedIn(Role.ADMIN))]
