"""Who has access: people, and API keys."""

from typing import Annotated

from fastapi import Response
from pydantic import BaseModel

from api.auth import Id
from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.forms import TypedCodes
from api.dashboard.middleware import HOME, page_router
from reelgate.accounts import api_keys, users
from reelgate.accounts.passwords import new_password
from reelgate.accounts.single_sign_on import mapped_groups
from reelgate.domain.enums import Queue, Role
from reelgate.domain.errors import Conflict
from reelgate.domain.places import Countries, Languages
from reelgate.domain.submission import Identifier

router = page_router()


class Named(BaseModel):
    name: str = ""


class TypedReach(BaseModel):
    languages: Annotated[Languages, TypedCodes] = []
    countries: Annotated[Countries, TypedCodes] = []

    @property
    def reach(self) -> users.Reach:
        return users.Reach(languages=self.languages, countries=self.countries)


class KeyForm(TypedReach):
    name: Identifier
    role: Role
    queues: list[Queue] = []


class Access(Named, TypedReach):
    role: Role
    queues: list[Queue] = []
    disabled: bool = False


async def _people_page(staff: StaffRequest, name: str = "", password: str = "") -> Response:
    async with staff.services.session() as session:
        everyone = await users.list_people(session)
    groups = mapped_groups(staff.services.settings) if staff.services.settings.oidc_issuer else {}
    return await staff.page(
        "people.html", groups=groups, people=everyone, roles=users.STAFF_ROLES, name=name, password=password
    )


@router.get("/people")
async def people_page(staff: Admin) -> Response:
    return await _people_page(staff)


@router.post("/people")
async def add_person(staff: Admin) -> Response:
    new, password = await staff.form(Access), new_password()
    async with staff.transaction() as tx:
        person = await users.create_person(tx, new.name, new.role, password, new.queues, new.reach)
    return await _people_page(staff, person.name, password)


@router.post("/people/access")
async def change_access(staff: Admin) -> Response:
    to = await staff.form(Access)
    async with staff.transaction() as tx:
        person = await users.change_person(
            tx, to.name, role=to.role, queues=to.queues, reach=to.reach, disabled=to.disabled
        )
    return staff.go(f"{HOME}/people", f"The access of {person.name} is changed.")


@router.post("/people/password")
async def reset_password(staff: Admin) -> Response:
    named, password = await staff.form(Named), new_password()
    async with staff.transaction() as tx:
        person = await users.set_password(tx, named.name, password)
        if person.name == staff.actor.name:
            raise Conflict("Change your own password on your account page, which asks for the current one.")
    return await _people_page(staff, person.name, password)


async def _keys_page(staff: StaffRequest, name: str = "", key: str = "") -> Response:
    async with staff.services.session() as session:
        listed = await api_keys.list_keys(session)
    return await staff.page(
        "keys.html", keys=sorted(listed, key=lambda api_key: bool(api_key.revoked_at)), name=name, key=key
    )


@router.get("/keys")
async def keys_page(staff: Admin) -> Response:
    return await _keys_page(staff)


@router.post("/keys")
async def create_key(staff: Admin) -> Response:
    form = await staff.form(KeyForm)
    queues = list(dict.fromkeys(form.queues or (Queue if form.role is Role.APP else ())))
    new = api_keys.NewKey(**dict(form) | {"queues": queues})
    async with staff.transaction() as tx:
        _, key = await api_keys.create_key(tx, new)
    return await _keys_page(staff, new.name, key)


@router.post("/keys/{key_id}/revoke")
async def revoke_key(staff: Admin, key_id: Id) -> Response:
    async with staff.transaction() as tx:
        await api_keys.revoke_key(tx, key_id)
    return staff.go(f"{HOME}/keys", "The key is revoked.")
