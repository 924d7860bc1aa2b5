"""A real file system that is quick to fill: a tmpfs in a mount namespace of the test's own."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

PAGE = os.sysconf("SC_PAGE_SIZE")


def with_small_disk(folder: Path, megabytes: int) -> list[str]:
    """The start of a command whose process finds the disk at `folder`. It goes when the process does."""
    folder.mkdir(exist_ok=True)
    unshare = ["unshare", "--mount", *(["--map-current-user", "--keep-caps"] if os.geteuid() else [])]
    command = [
        *unshare,
        "sh",
        "-c",
        f'mount -t tmpfs -o size={megabytes}m,mode=700 none "$0" && exec "$@"',
        str(folder),
    ]
    if not shutil.which("unshare") or subprocess.run([*command, "true"], capture_output=True).returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs util-linux and permission to make namespaces")
    return command


def seen_by(pid: int, folder: Path) -> Path:
    return Path(f"/proc/{pid}/root{folder}")


@contextmanager
def on_small_disk(mount: Path, *folders: Path) -> Iterator[Path]:
    """The folders become links to one small disk, under the processes that use them."""
    command = [*with_small_disk(mount, 1), "sh", "-c", "echo; cat"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        for folder in folders:
            folder.rename(folder.with_suffix(".aside"))
            folder.symlink_to(seen_by(holder.pid, mount))
        try:
            yield seen_by(holder.pid, mount)
        finally:
            for folder in folders:
                folder.unlink()
                folder.with_suffix(".aside").rename(folder)


def fill(disk: Path) -> Path:
    """The file that takes all the room."""
    with suppress(OSError), (disk / "ballast").open("ab", buffering=0) as ballast:
        while True:
            ballast.write(bytes(256 * PAGE))
    assert shutil.disk_usage(disk).free < 256 * PAGE
    return disk / "ballast"
