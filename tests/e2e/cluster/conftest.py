import shutil
import tempfile
from pathlib import Path

import pytest

from tests.chaos.plan import POLICY
from tests.support.cluster import running_cluster


@pytest.fixture(scope="package")
async def cluster():
    """Shared, so each test leaves every process running as it found it. Deadlines are a few seconds long."""
    folder = Path(tempfile.mkdtemp(prefix="reelgate-cluster-"))
    async with running_cluster(folder, POLICY, reconcile_seconds=2) as running:
        yield running
    shutil.rmtree(folder)
