"""What Temporal Cloud puts in front of a server: TLS, an API key, and no operator calls or gRPC health check."""

import asyncio
import os
import shutil
import ssl
import subprocess
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing, suppress
from pathlib import Path

import hpack
import pytest

from cli.embedded.ports import LOOPBACK

SERVER_NAME, API_KEY = "temporal.test", "only-for-tests"
_PREFACE_BYTES, _HEAD_BYTES = 24, 9
_HEADERS, _RESET = 1, 3
_PERMISSION_DENIED, _UNAUTHENTICATED = 7, 16


def make_certificates(folder: Path) -> None:
    """`authority`, `server` and `client`, each as .pem and .key."""
    if not shutil.which("openssl"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("openssl is not installed (Debian: openssl)")
    signed = ["-CA", "authority.pem", "-CAkey", "authority.key", "-addext", "basicConstraints=CA:FALSE"]
    for name in ("authority", "server", "client"):
        command = ["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"]
        command += ["-subj", f"/CN={name}", "-keyout", f"{name}.key", "-out", f"{name}.pem"]
        command += (
            [] if name == "authority" else [*signed, "-addext", f"subjectAltName=DNS:{SERVER_NAME},IP:{LOOPBACK}"]
        )
        subprocess.run(command, cwd=folder, check=True, capture_output=True)


@asynccontextmanager
async def cloud_proxy(port: int, certificates: Path, *, mutual: bool) -> AsyncIterator[str]:
    """Its address. With `mutual`, it wants a client's certificate instead of the key."""
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH, cafile=certificates / "authority.pem")
    context.load_cert_chain(certificates / "server.pem", certificates / "server.key")
    context.set_alpn_protocols(["h2"])
    context.verify_mode = ssl.CERT_REQUIRED if mutual else ssl.CERT_NONE

    async def serve(from_client: asyncio.StreamReader, to_client: asyncio.StreamWriter) -> None:
        from_server, to_server = await asyncio.open_connection(LOOPBACK, port)
        with closing(to_client), closing(to_server), suppress(OSError, EOFError):
            to_server.write(await from_client.readexactly(_PREFACE_BYTES))
            # The server's settings must be the first thing that the client hears.
            to_client.write(await anext(answers := _frames(from_server)))
            answering = asyncio.create_task(_relay(answers, to_client))
            await _admit(_frames(from_client), to_server, to_client, keyed=not mutual)
            answering.cancel()

    with closing(await asyncio.start_server(serve, LOOPBACK, 0, ssl=context)) as server:
        yield f"{LOOPBACK}:{server.sockets[0].getsockname()[1]}"


async def _frames(reader: asyncio.StreamReader) -> AsyncIterator[bytes]:
    with suppress(OSError, EOFError):
        while head := await reader.readexactly(_HEAD_BYTES):
            yield head + await reader.readexactly(int.from_bytes(head[:3]))


async def _relay(frames: AsyncIterator[bytes], writer: asyncio.StreamWriter) -> None:
    async for frame in frames:
        writer.write(frame)


async def _admit(
    frames: AsyncIterator[bytes], to_server: asyncio.StreamWriter, to_client: asyncio.StreamWriter, *, keyed: bool
) -> None:
    decoder, refused = hpack.Decoder(), set()
    async for frame in frames:
        if (stream := frame[5:_HEAD_BYTES]) in refused:
            continue
        # Even a refused call's headers go on, as later ones are compressed against them.
        to_server.write(frame)
        if frame[3] == _HEADERS and (status := _refusal(dict(decoder.decode(frame[_HEAD_BYTES:])), keyed=keyed)):
            refused.add(stream)
            fields = {":status": "200", "content-type": "application/grpc", "grpc-status": str(status)}
            trailers = hpack.Encoder().encode(hpack.NeverIndexedHeaderTuple(*field) for field in fields.items())
            to_server.write(_frame(_RESET, 0, stream, bytes(4)))
            to_client.write(_frame(_HEADERS, 0b101, stream, trailers))


def _refusal(headers: dict[str, str], *, keyed: bool) -> int | None:
    if keyed and headers.get("authorization") != f"Bearer {API_KEY}":
        return _UNAUTHENTICATED
    return _PERMISSION_DENIED if "WorkflowService" not in headers[":path"] else None


def _frame(kind: int, flags: int, stream: bytes, payload: bytes) -> bytes:
    return len(payload).to_bytes(3) + bytes([kind, flags]) + stream + payload
