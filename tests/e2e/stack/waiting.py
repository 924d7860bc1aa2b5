import time
from collections.abc import Callable
from typing import TypeVar

import psutil

from cli.embedded.process import is_alive

T = TypeVar("T")


def until(condition: Callable[[], T], seconds: float = 60) -> T:
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"still waiting after {seconds} s"
        time.sleep(0.1)
    return result


def until_gone(*processes: psutil.Process) -> None:
    until(lambda: not any(map(is_alive, processes)))
