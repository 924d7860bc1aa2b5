"""Authentication by API key, role checks and idempotency keys."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Header, Path, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BeforeValidator

from api.confinement import confine
from api.filters import is_list, refuse_unknown_codes, refuse_unknown_filters
from api.runtime import Runtime
from reelgate.accounts.api_keys import holder_of
from reelgate.domain.enums import Role
from reelgate.domain.errors import Forbidden, Unauthorized
from reelgate.domain.review import Actor
from reelgate.domain.submission import storable
from reelgate.runtime import idempotency
from reelgate.runtime.idempotency import IdempotencyKey
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction

_BEARER = HTTPBearer(auto_error=False, description="An API key, from `reelgate keys create`")

Id = Annotated[str, Path(max_length=200), BeforeValidator(storable)]
Cursor = Annotated[str | None, Query(max_length=1000)]
Limit = Annotated[int, Query(ge=1, le=200)]


def runtime_of(request: Request) -> Runtime:
    runtime: Runtime = request.app.state.runtime
    return runtime


@dataclass(frozen=True)
class Caller:
    actor: Actor
    request: Request
    idempotency_key: str | None = None

    @property
    def runtime(self) -> Runtime:
        return runtime_of(self.request)

    @property
    def services(self) -> Services:
        return self.runtime.services

    def scoped_key(self, content: Any) -> IdempotencyKey | None:
        """The request's idempotency key, scoped to this caller and route."""
        if not self.idempotency_key:
            return None
        route = [self.request.method, self.request.scope["path"]]
        return IdempotencyKey.of([self.actor.name, self.actor.role, *route, self.idempotency_key], content)

    async def once(self, content: Any, act: Callable[[Transaction], Awaitable[str | None]]) -> str:
        """Run `act` in a transaction, or return its stored result for a repeated key. A refusal stores nothing."""
        key = self.scoped_key(content)
        async with self.services.transaction(self.actor) as tx:
            if key and (earlier := await idempotency.reserve(tx, key)) is not None:
                return earlier
            result = await act(tx) or ""
            if key and result:
                await idempotency.store_result(tx, key, result)
            return result


@dataclass(frozen=True)
class Requires:
    """A dependency that checks the key's role. With no role, any valid key passes."""

    role: Role | None
    confidential: bool = False
    """An admin, who may otherwise do all that a senior does, is refused."""

    def lets_in(self, actor: Actor) -> bool:
        return actor.handles_child_safety if self.confidential else self.role is None or actor.can(self.role)

    async def __call__(
        self,
        request: Request,
        credentials: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)],
        idempotency_key: Annotated[
            str | None, Header(max_length=255, description="A repeat of a request with this key takes no effect")
        ] = None,
    ) -> Caller:
        if credentials is None:
            raise Unauthorized("Send an API key as `Authorization: Bearer KEY`.")
        async with runtime_of(request).services.reader() as session:
            actor = await holder_of(session, credentials.credentials)
        if not self.lets_in(actor):
            raise Forbidden(f"This needs a key with the role {self.role}, and this one has the role {actor.role}.")
        actor = await confine(request, runtime_of(request).services, actor)
        if is_list(request):
            refuse_unknown_filters(request)
        await refuse_unknown_codes(request, runtime_of(request).services)
        return Caller(actor, request, idempotency_key)


AnyKey = Annotated[Caller, Depends(Requires(None))]
App = Annotated[Caller, Depends(Requires(Role.APP))]
Moderator = Annotated[Caller, Depends(Requires(Role.MODERATOR))]
Senior = Annotated[Caller, Depends(Requires(Role.SENIOR))]
OnlySenior = Annotated[Caller, Depends(Requires(Role.SENIOR, confidential=True))]
Admin = Annotated[Caller, Depends(Requires(Role.ADMIN))]
