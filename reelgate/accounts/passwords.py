"""Argon2id passwords."""

import asyncio
import secrets
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerifyMismatchError

from reelgate.domain.errors import Invalid

SHORTEST, LONGEST = 12, 256
_FEWEST_DIFFERENT = 5
_HASHER = PasswordHasher()
# Each hash takes 64 MB, so a burst of sign-ins waits its turn.
_THREADS = ThreadPoolExecutor(2, "passwords")


def new_password() -> str:
    return "-".join("".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(5)) for _ in range(4))


async def hashed(password: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST:
        raise Invalid(f"A password has from {SHORTEST} to {LONGEST} characters.")
    if len(set(password)) < _FEWEST_DIFFERENT:
        raise Invalid(f"A password has at least {_FEWEST_DIFFERENT} different characters.")
    return await asyncio.get_running_loop().run_in_executor(_THREADS, _HASHER.hash, _normal(password))


async def matches(stored: str | None, password: str) -> bool:
    """With nothing stored it takes just as long, so that timing does not tell which names exist."""

    def verify() -> bool:
        try:
            return _HASHER.verify(stored or _decoy(), _normal(password))
        except VerifyMismatchError:
            return False

    return await asyncio.get_running_loop().run_in_executor(_THREADS, verify)


def _normal(password: str) -> bytes:
    """Keyboards differ in how they compose an accented letter."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


@cache
def _decoy() -> str:
    return _HASHER.hash(secrets.token_bytes())
