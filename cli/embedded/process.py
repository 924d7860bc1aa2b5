"""A long-running child process that can be stopped whole, and found again after its parent was killed."""

import os
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, suppress
from functools import partial
from importlib import metadata
from pathlib import Path
from typing import Any, Self

import psutil

from reelgate.domain.errors import Unavailable
from reelgate.system.parent_watch import signal_when_orphaned

_START_SECONDS = 180
_LOG_BYTES = 20 * 2**20


class Child:
    """Subclasses say how to launch it. `folder` holds its process record and, for a server, its log."""

    stop_signal = signal.SIGTERM
    stop_seconds = 15.0

    def __init__(self, name: str, folder: Path) -> None:
        self.name = name
        self.folder = folder.resolve()
        self.log = self.folder / f"{name}.log"
        self._record = self.folder / f"{name}.pid"
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    @property
    def exit_status(self) -> int | None:
        return self._process.poll() if self._process else None

    def start(self) -> None:
        if self.running:
            return
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.kill()
        try:
            self._launch()
        except BaseException:
            self.kill()
            raise

    def stop(self) -> None:
        """Asks it to end, and kills it if it does not."""
        processes = self._process_tree()
        if self._process and self.running:
            self._process.send_signal(self.stop_signal)
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(self.stop_seconds)
        self._end(processes)

    def kill(self) -> None:
        """Also ends what an earlier run on this folder left behind."""
        self._end(self._process_tree())

    def _launch(self) -> None:
        raise NotImplementedError

    def _spawn(self, command: Sequence[str | Path], *, to_log: bool = True, **options: Any) -> None:
        # The signal comes when the starting thread ends, and only the main thread is sure to last.
        on_main_thread = threading.current_thread() is threading.main_thread()
        with ExitStack() as files:
            if to_log:
                if self.log.exists() and self.log.stat().st_size > _LOG_BYTES:
                    self.log.replace(self.log.with_suffix(".log.1"))
                options |= {"stdout": files.enter_context(self.log.open("ab")), "stderr": subprocess.STDOUT}
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                # Out of the terminal's group, so that Ctrl-C reaches only the parent, which stops things in order.
                start_new_session=True,
                preexec_fn=partial(signal_when_orphaned, self.stop_signal) if on_main_thread else None,
                **options,
            )
        self._record.write_text(f"{self._process.pid} {self._identity(psutil.Process(self._process.pid))}")

    def _wait_until(self, ready: Callable[[], bool]) -> None:
        deadline = time.monotonic() + _START_SECONDS
        while self.running and time.monotonic() < deadline:
            if ready():
                return
            time.sleep(0.05)
        last_lines = "\n".join(self.log.read_text(errors="replace").splitlines()[-6:])
        raise Unavailable(f"{self.name} did not start. The end of {self.log}:\n{last_lines}")

    def _listens_on(self, *ports: int) -> bool:
        """Check the process's own sockets: a connection could reach another server that took the port first."""
        with suppress(psutil.Error):
            sockets = psutil.Process(self._process.pid).net_connections("tcp") if self._process else []
            return set(ports) <= {socket.laddr.port for socket in sockets if socket.status == psutil.CONN_LISTEN}
        return False

    def _process_tree(self) -> list[psutil.Process]:
        """The process and its descendants. A recorded id counts only if its process began at the recorded moment."""
        with suppress(OSError, ValueError, psutil.Error):
            if self._process and self.running:
                head = psutil.Process(self._process.pid)
            else:
                pid, identity = self._record.read_text().split(maxsplit=1)
                head = psutil.Process(int(pid))
                if self._identity(head) != identity:
                    return []
            return [head, *head.children(recursive=True)]
        return []

    def _identity(self, process: psutil.Process) -> str:
        """Includes the folder's inode, so that a copy of a running folder does not claim the original's processes."""
        return f"{_start_time(process)} {self.folder.stat().st_ino}"

    def _end(self, processes: Iterable[psutil.Process]) -> None:
        processes = list(processes)
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                process.kill()
        deadline = time.monotonic() + self.stop_seconds
        while any(map(is_alive, processes)) and time.monotonic() < deadline:
            time.sleep(0.02)
        if self._process:
            self._process.wait()
        self._record.unlink(missing_ok=True)


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and (process.status() != psutil.STATUS_ZOMBIE or process.num_threads() > 1)
    except psutil.NoSuchProcess:
        return False


def _start_time(process: psutil.Process) -> str:
    """Distinguishes a process from a later one that reuses its id."""
    boot = Path("/proc/sys/kernel/random/boot_id")
    if not boot.exists():
        return str(process.create_time())
    # Ticks since boot, because Linux shifts a process's creation time whenever the clock is set.
    ticks = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()[19]
    return f"{boot.read_text().strip()} {ticks}"


def installed_file(package: str, ending: str) -> Path:
    """The path of a file that a wheel installed."""
    with suppress(metadata.PackageNotFoundError):
        for file in metadata.files(package) or []:
            if file.as_posix().endswith(ending) and (path := Path(str(file.locate())).resolve()).exists():
                return path
    raise Unavailable(f"The package {package} is missing or incomplete. Install Reelgate again.")


def environment_without(*prefixes: str) -> dict[str, str]:
    """The user's settings for some other server must not reach an embedded one."""
    return {name: value for name, value in os.environ.items() if not name.startswith(prefixes)}
