import gc
import shutil
import tempfile
from contextlib import closing
from pathlib import Path

import pytest

from reelgate.scanning.process_pool import ProcessPool

SHARING_SERVERS = ("cluster", "stack", "dashboard", "detectors", "text")
"""Folders whose tests share something that is slow to start, the longest first."""
QUICK = ("policy", "hashing", "system", "scripts", "media/probe", "media/decode", "media/sampling")
"""Folders whose tests need no server or model. A test elsewhere joins them with `pytest.mark.quick`."""


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """In a parallel run each sharing folder goes to one process. Quick tests come last, to fill the gaps at the end."""

    def place(item):
        folder = item.path.parent.name
        if folder in SHARING_SERVERS:
            return SHARING_SERVERS.index(folder)
        return len(SHARING_SERVERS) + bool(item.get_closest_marker("quick"))

    for item in items:
        folder = item.path.parent.name
        if any(item.path.is_relative_to(Path(__file__).parent / name) for name in QUICK):
            item.add_marker(pytest.mark.quick)
        item.add_marker(pytest.mark.xdist_group(folder if folder in SHARING_SERVERS else f"{folder}-{item.path.stem}"))
    items.sort(key=place)


def pytest_collection_finish():
    """A test process imports every library, and each full garbage collection would go through them all."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(scope="session")
async def postgres():
    from tests.support.databases import make_template
    from tests.support.servers import Postgres

    folder = Path(tempfile.mkdtemp(prefix="reelgate-tests-"))
    with Postgres(folder) as server:
        await make_template(server.url)
        yield server
    shutil.rmtree(folder)


@pytest.fixture
async def database_url(postgres):
    from tests.support.databases import fresh_database

    async with fresh_database(postgres.url) as url:
        yield url


@pytest.fixture(scope="session")
def probes():
    with closing(ProcessPool(1, 60)) as pool:
        yield pool


@pytest.fixture
def settings():
    """What differs from the default settings. Override it with `pytest.mark.parametrize`."""
    return {}


@pytest.fixture
async def platform(database_url, tmp_path, probes, settings):
    from tests.support.platform import running_platform

    async with running_platform(database_url, tmp_path, probes, **settings) as running:
        yield running
