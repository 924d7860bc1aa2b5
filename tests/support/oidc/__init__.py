"""A real OpenID provider, npm's `oidc-provider`, on loopback."""

import asyncio
import subprocess
from contextlib import asynccontextmanager
from pathlib import Path

from filelock import FileLock

from tests.support.browser import required_program

_HERE = Path(__file__).parent


@asynccontextmanager
async def running_provider(redirect_uri: str, accounts: Path):
    """Yields its issuer."""
    with FileLock(_HERE / ".build.lock"):
        installed = _HERE / "node_modules/.package-lock.json"
        if not installed.exists() or installed.stat().st_mtime < (_HERE / "package-lock.json").stat().st_mtime:
            subprocess.run(
                [required_program("npm"), "ci", "--no-audit", "--no-fund"], cwd=_HERE, check=True, timeout=600
            )
    command = required_program("node"), _HERE / "provider.js", redirect_uri, accounts
    process = await asyncio.create_subprocess_exec(*command, stdout=subprocess.PIPE)
    try:
        while not (line := await process.stdout.readline()).startswith(b"issuer "):
            assert line, "the provider did not start"
        yield line.split()[1].decode()
    finally:
        if process.returncode is None:
            process.terminate()
        await process.communicate()
