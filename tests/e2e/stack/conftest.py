from collections.abc import Iterator

import pytest

from tests.e2e.stack.running import Up
from tests.support.servers import Seaweed


@pytest.fixture(autouse=True, scope="package")
def no_instance_metadata() -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AWS_EC2_METADATA_DISABLED", "true")
        yield


@pytest.fixture(scope="package")
def seaweed(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Seaweed]:
    with Seaweed(tmp_path_factory.mktemp("s3")) as server:
        yield server


@pytest.fixture(scope="package")
def first_run(tmp_path_factory):
    """One `reelgate up`, shared because starting it is what costs. Any test that uses it may run alone."""
    with Up(tmp_path_factory.mktemp("up")) as up:
        # A platform's own project often has folders named like our packages.
        (up.cwd / "api").mkdir()
        (up.cwd / "api" / "__init__.py").write_text("raise SystemExit('imported from the working directory')")
        up.start("--samples")
        yield up, up.output, up.sample_outcomes()


@pytest.fixture
def up(first_run):
    up = first_run[0]
    if up.process.poll() is not None:
        up.start()
    return up
