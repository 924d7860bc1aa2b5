"""Choosing loopback ports."""

import secrets
import socket
from collections import deque

LOOPBACK = "127.0.0.1"
# Below the range of outgoing connections, one of which could otherwise take the port while its server restarts.
_SPARE_PORTS = range(15_000, 32_000)
_recent: deque[int] = deque(maxlen=1000)


def is_free(port: int) -> bool:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, port))
        except OSError:
            return False
        return True


def free_port(usual: int | None = None) -> int:
    """A spare port is not given out again soon, as the server that it was chosen for may not be listening yet."""
    if usual and is_free(usual):
        return usual
    while (port := secrets.choice(_SPARE_PORTS)) in _recent or not is_free(port):
        pass
    _recent.append(port)
    return port
