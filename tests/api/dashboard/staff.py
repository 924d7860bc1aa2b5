"""People with a sign-in, and their requests as a browser with no script would send them."""

import re
from functools import cache
from html import unescape

import httpx2
from argon2 import PasswordHasher

from api.dashboard.auth import SESSION_COOKIE
from reelgate.accounts import sessions
from reelgate.domain.enums import Queue, Role
from reelgate.store.tables.people import Person

PASSWORD = "only for these tests"
ROLES = {"mo": Role.MODERATOR, "mia": Role.MODERATOR, "sam": Role.SENIOR, "sue": Role.SENIOR, "ada": Role.ADMIN}


@cache
def _stored_password() -> str:
    return PasswordHasher().hash(PASSWORD)


class Visitor(httpx2.AsyncClient):
    csrf = ""

    async def read(self, path: str) -> str:
        """The page, whose CSRF token is then used for forms."""
        response = await self.get(path, follow_redirects=True)
        assert response.status_code == 200, response.text
        self.csrf = hidden(response.text, "csrf") or self.csrf
        return response.text

    async def submit(self, path: str, **fields) -> httpx2.Response:
        return await self.post(path, data={"csrf": self.csrf} | fields)

    async def sign_in(self, name: str, password: str = PASSWORD, **fields) -> httpx2.Response:
        await self.read("/dashboard/sign-in")
        return await self.submit("/dashboard/sign-in", name=name, password=password, **fields)


def hidden(page: str, name: str) -> str | None:
    found = re.search(f'<input type="hidden" name="{name}" value="([^"]*)"', page)
    return found and unescape(found[1])


def secret_on(response: httpx2.Response) -> str:
    return re.search('id="secret">([^<]+)<', response.text)[1]


class Staff:
    def __init__(self, platform):
        self.platform, self.people = platform, {}

    async def hire(self) -> None:
        async with self.platform.services.transaction() as tx:
            for name, role in ROLES.items():
                fields = {"queues": list(Queue), "password_hash": _stored_password(), "created_at": tx.now}
                self.people[name] = Person(name=name, role=role, **fields)
                tx.session.add(self.people[name])

    async def token(self, name: str) -> str:
        return await sessions.sign_in(self.platform.services, self.people[name])

    def stranger(self, address: str = "127.0.0.1", scheme: str = "http") -> Visitor:
        transport = httpx2.ASGITransport(self.platform.app, client=(address, 1))
        return Visitor(transport=transport, base_url=f"{scheme}://reelgate.test")

    async def visitor(self, name: str) -> Visitor:
        """Signed in, without the cost of checking a password."""
        visitor = self.stranger()
        visitor.cookies.set(SESSION_COOKIE, await self.token(name), "reelgate.test", "/dashboard")
        await visitor.read("/dashboard/account")
        return visitor


def case_path(item) -> str:
    return f"/dashboard/cases/{item['case']['id']}"


def notice_path(item) -> str:
    return httpx2.URL(item["notice"]["appeal_url"]).path
