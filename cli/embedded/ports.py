"""Choosing loopback ports."""

import secrets
import socket

LOOPBACK = "127.0.0.1"
# Below the range of outgoing connections, one of which could otherwise take the port while its server restarts.
_SPARE_PORTS = range(15_000, 32_000)


def is_free(port: int) -> bool:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, port))
        except OSError:
            return False
        return True


def free_port(usual: int | None = None) -> int:
    port = usual or secrets.choice(_SPARE_PORTS)
    while not is_free(port):
        port = secrets.choice(_SPARE_PORTS)
    return port
