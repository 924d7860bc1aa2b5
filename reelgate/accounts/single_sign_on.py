"""From a provider's identity to a person. Their groups set their role at every sign-in."""

from hashlib import sha256

from sqlalchemy.dialects.postgresql import insert
from sqlmodel import select

from reelgate.accounts.oidc import Identity
from reelgate.accounts.users import record_change, sign_out_everywhere
from reelgate.domain.enums import Queue, Role
from reelgate.domain.errors import Forbidden
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.people import Person
from reelgate.system.settings import Settings

_LONGEST_SHOWN = 60


def mapped_groups(settings: Settings) -> dict[Role, tuple[str, ...]]:
    """Someone in several gets the first of these roles. An admin's lacks a senior's rights, so those are kept too."""
    return {
        Role.ADMIN: settings.oidc_admin_groups,
        Role.SENIOR: settings.oidc_senior_groups,
        Role.MODERATOR: settings.oidc_moderator_groups,
    }


async def admit(services: Services, identity: Identity) -> Person:
    """Someone who is in no mapped group any more also loses the sessions that they have."""
    if identity.missing:
        async with services.transaction() as tx:
            claim = services.settings.oidc_groups_claim
            tx.record(None, "sign_in_refused", {"subject": identity.subject}, why=f"no usable `{claim}` claim")
        raise Forbidden(identity.missing)
    roles = [role for role, groups in mapped_groups(services.settings).items() if identity.groups & {*groups}]
    role, also_senior = next(iter(roles), None), Role.SENIOR in roles[1:]
    async with services.transaction() as tx:
        if role:
            await _add_if_new(tx, identity, role)
        theirs = select(Person).filter_by(issuer=identity.issuer, subject=identity.subject).with_for_update()
        person = (await tx.session.exec(theirs)).first()
        if person and role and not person.disabled:
            if (person.role, person.also_senior) != (role, also_senior):
                person.role, person.also_senior = role, also_senior
                record_change(tx, person)
            return person
        if person:
            await sign_out_everywhere(tx, person)
        why = "disabled" if role else "no mapped group"
        tx.record(None, "sign_in_refused", {"subject": identity.subject}, name=person and person.name, why=why)
    if role:
        raise Forbidden("Your access to Reelgate is disabled. Ask an admin.")
    raise Forbidden("You are in no group that has access to Reelgate. Ask an admin.")


async def _add_if_new(tx: Transaction, identity: Identity, role: Role) -> None:
    """Claims, appeals and the audit trail go by name, so it ends in a form that no key or local person can have."""
    shown = " ".join("".join(c if c.isprintable() else " " for c in identity.display_name).split())[:_LONGEST_SHOWN]
    digest = sha256(f"{identity.issuer}\0{identity.subject}".encode(errors="replace")).hexdigest()[:12]
    person = Person(
        name=f"{shown} (SSO {digest})".strip(),
        role=role,
        queues=list(Queue),
        password_hash="",
        issuer=identity.issuer,
        subject=identity.subject,
        created_at=tx.now,
    )
    if (await tx.session.exec(insert(Person).values(dict(person)).on_conflict_do_nothing())).rowcount:
        about = {"name": person.name, "role": role, "queues": person.queues, "issuer": identity.issuer}
        tx.record(None, "person_added", {"subject": identity.subject}, **about)
