"""What `reelgate up` does before it serves: the first credentials, and the policy file."""

import asyncio
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from sqlmodel import select

from reelgate.accounts.api_keys import NewKey, create_key
from reelgate.accounts.passwords import new_password
from reelgate.accounts.users import create_person
from reelgate.domain.enums import Role
from reelgate.moderation.policies.versions import apply_policy
from reelgate.runtime.services import open_services
from reelgate.store.markers import POLICY_FILE, lock_marker
from reelgate.store.tables.people import Person
from reelgate.system.settings import Settings
from reelgate.system.text_files import read_typed


@dataclass(frozen=True)
class Credentials:
    app_key: str
    moderator_key: str
    admin_name: str
    admin_password: str
    senior_name: str
    senior_password: str
    """Only a senior can decide a child-safety case, and one report opens one and hides its item."""


def first_credentials(settings: Settings) -> Credentials | None:
    """Credentials are made while nobody can sign in yet, and are never shown again."""

    async def run() -> Credentials | None:
        async with open_services(settings) as services, services.transaction() as tx:
            if (await tx.session.exec(select(Person.name))).first():
                return None
            _, app_key = await create_key(tx, NewKey(name="first app", role=Role.APP))
            _, moderator_key = await create_key(tx, NewKey(name="first moderator", role=Role.MODERATOR))
            password, senior_password = new_password(), new_password()
            admin = await create_person(tx, "admin", Role.ADMIN, password)
            senior = await create_person(tx, "senior", Role.SENIOR, senior_password)
            return Credentials(app_key, moderator_key, admin.name, password, senior.name, senior_password)

    return asyncio.run(run())


def apply_policy_file(settings: Settings, path: Path) -> None:
    """A restart with the same file must not undo a version that an admin has applied since."""
    text = read_typed(path)
    digest = sha256(text.encode()).hexdigest()

    async def run() -> None:
        async with open_services(settings) as services, services.transaction() as tx:
            marker = await lock_marker(tx.session, POLICY_FILE)
            if marker.value != digest:
                marker.value = digest
                await apply_policy(tx, text, f"From {path.name}", name=str(path))

    asyncio.run(run())
