"""Where the services are and how the processes are sized, from `REELGATE_*` variables."""

import re
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, SecretStr, field_validator, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict


def _split(value: Any) -> Any:
    return value.replace(",", " ").split() if isinstance(value, str) else value


Names = Annotated[tuple[str, ...], NoDecode, BeforeValidator(_split)]
"""Separated by commas or spaces."""


def _split_at_commas(value: Any) -> Any:
    return [name.strip() for name in value.split(",") if name.strip()] if isinstance(value, str) else value


Groups = Annotated[tuple[str, ...], NoDecode, BeforeValidator(_split_at_commas)]
"""A group's name may hold spaces."""


class EnvSettings(BaseSettings):
    """The base of every group of settings."""

    model_config = SettingsConfigDict(env_prefix="REELGATE_", env_ignore_empty=True, extra="ignore")


class Settings(EnvSettings):
    database_url: SecretStr = Field(description="postgresql://user:password@host:port/database")
    database_connections: int = Field(default=12, ge=4)
    secret_key: SecretStr = Field(min_length=32, description="Signs media links and creators' links")

    temporal_address: str = "127.0.0.1:7233"
    temporal_namespace: str = "default"
    temporal_ui_url: str = ""
    temporal_external_ids: bool = Field(default=False, description="Only if your `external_id`s are no personal data")
    temporal_api_key: SecretStr | None = None
    temporal_tls: bool = False
    temporal_tls_ca: Path | None = None
    temporal_tls_cert: Path | None = None
    temporal_tls_key: Path | None = None
    temporal_tls_server_name: str | None = None

    media_dir: Path | None = None
    s3_bucket: str | None = None
    s3_endpoint: str | None = None
    s3_region: str = "us-east-1"
    s3_access_key: SecretStr | None = None
    s3_secret_key: SecretStr | None = None
    scratch_dir: Path | None = None

    media_url_hosts: Names = ()
    media_url_buckets: Names = ()
    media_url_seconds: float = Field(default=300, gt=0, description="For one download")

    host: str = "127.0.0.1"
    port: int = 8000
    public_url: str = "http://127.0.0.1:8000"
    dashboard_url: str = Field(default="", description="Where staff reach the dashboard, if not at the public URL")
    metrics_port: int | None = None

    oidc_issuer: str = ""
    oidc_client_id: str = ""
    oidc_client_secret: SecretStr | None = None
    oidc_client_auth: Literal["client_secret_basic", "client_secret_post"] | None = None
    oidc_scopes: Names = ("profile", "email")
    oidc_groups_claim: str = "groups"
    oidc_moderator_groups: Groups = ()
    oidc_senior_groups: Groups = ()
    oidc_admin_groups: Groups = ()

    quick_scan_slots: int = Field(default=1, ge=1)
    long_scan_slots: int = Field(default=2, ge=1)
    scan_stall_seconds: float = Field(default=120, gt=0)
    outage_wait_seconds: float = Field(default=300, ge=0, description="A new upload's wait for clamd or a verifier")
    reconcile_seconds: int = Field(default=15, ge=0, description="0 switches the reconciler off")
    sweep_delay_seconds: int = Field(default=60, ge=0, description="From a change to the sweep that it causes")
    removal_form: bool = Field(default=False, description="Serves the public form for intimate images")
    review_sample: bool = True
    max_backlog: int = Field(default=10_000, ge=1)
    max_uploads_per_creator_minute: int = Field(default=600, ge=1)

    @field_validator("dashboard_url")
    @classmethod
    def _host_alone(cls, url: str) -> str:
        url = url.strip().rstrip("/").removesuffix("/dashboard")
        if url and not re.fullmatch(r"https?://[^\s/?#]+", url):
            raise ValueError("must be an http:// or https:// address with no path, such as https://staff.example.com")
        return url

    @field_validator("oidc_issuer")
    @classmethod
    def _over_tls(cls, issuer: str) -> str:
        if issuer and not re.fullmatch(r"https://\S+|http://(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(/\S*)?", issuer):
            raise ValueError("must be an https:// address; http:// is only for a provider on loopback")
        return issuer

    @model_validator(mode="after")
    def _sign_on_is_complete(self) -> Self:
        groups = self.oidc_moderator_groups or self.oidc_senior_groups or self.oidc_admin_groups
        if self.oidc_issuer and not (self.oidc_client_id and groups):
            raise ValueError("REELGATE_OIDC_ISSUER needs REELGATE_OIDC_CLIENT_ID, and the groups of at least one role")
        return self

    @field_validator("media_url_hosts")
    @classmethod
    def _hosts_only(cls, entries: tuple[str, ...]) -> tuple[str, ...]:
        for entry in entries:
            if not re.fullmatch(r"([\w.-]+|\[[0-9A-Fa-f:.]+\])(:\d{1,5})?", entry, re.ASCII):
                raise ValueError(f"write {entry!r} as host or host:port, with no scheme, path or wildcard")
        return entries
