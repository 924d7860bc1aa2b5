"""Connecting to Temporal: plain, over TLS, or with an API key."""

import logging
from functools import cache
from pathlib import Path

from temporalio.api.workflowservice.v1 import DescribeNamespaceRequest
from temporalio.client import Client
from temporalio.contrib.pydantic import pydantic_data_converter
from temporalio.runtime import LogForwardingConfig, LoggingConfig, Runtime, TelemetryConfig
from temporalio.service import TLSConfig

from reelgate.domain.errors import Invalid, Unavailable
from reelgate.system.settings import Settings


async def connect(settings: Settings) -> Client:
    api_key = settings.temporal_api_key
    try:
        return await Client.connect(
            settings.temporal_address,
            namespace=settings.temporal_namespace,
            data_converter=pydantic_data_converter,
            runtime=_runtime(),
            tls=_tls(settings),
            api_key=api_key.get_secret_value() if api_key else None,
        )
    except RuntimeError as error:
        address = settings.temporal_address
        if "Unauthenticated" in str(error) or "PermissionDenied" in str(error):
            raise Invalid(f"Temporal at {address} refused the connection. Check REELGATE_TEMPORAL_API_KEY.") from None
        if "Certificate" in str(error):
            raise Invalid(f"TLS with Temporal at {address} failed. Check REELGATE_TEMPORAL_TLS_*. {error}") from None
        names = "REELGATE_TEMPORAL_ADDRESS" + (" and REELGATE_TEMPORAL_TLS_*" if _tls(settings) else "")
        raise Unavailable(f"Temporal cannot be reached at {address}. Check {names}. {error}") from None


async def check_namespace(client: Client) -> None:
    """Raises unless the namespace can be used. Temporal Cloud refuses the gRPC health check to a namespace's key."""
    await client.workflow_service.describe_namespace(DescribeNamespaceRequest(namespace=client.namespace))


@cache
def _runtime() -> Runtime:
    """Forward the SDK core's logs to `logging`. By default it prints coloured text among the JSON lines."""
    forwarding = LogForwardingConfig(logging.getLogger("temporalio.core"), append_target_to_name=False)
    return Runtime(telemetry=TelemetryConfig(logging=LoggingConfig(LoggingConfig.default.filter, forwarding)))


def _tls(settings: Settings) -> TLSConfig | bool:
    """A key or a certificate implies TLS, so that neither is ever sent in the clear."""
    if bool(settings.temporal_tls_cert) != bool(settings.temporal_tls_key):
        raise Invalid("REELGATE_TEMPORAL_TLS_CERT and REELGATE_TEMPORAL_TLS_KEY are set together.")
    if not (
        settings.temporal_tls or settings.temporal_api_key or settings.temporal_tls_ca or settings.temporal_tls_cert
    ):
        return False
    return TLSConfig(
        server_root_ca_cert=_contents(settings.temporal_tls_ca),
        client_cert=_contents(settings.temporal_tls_cert),
        client_private_key=_contents(settings.temporal_tls_key),
        domain=settings.temporal_tls_server_name,
    )


def _contents(path: Path | None) -> bytes | None:
    try:
        return path.read_bytes() if path else None
    except OSError as error:
        raise Invalid(f"{path}: {error.strerror}") from None
