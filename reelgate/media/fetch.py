"""Downloading media from the hosts and buckets that the operator lists, and from nowhere else.

No message or log line holds a whole address, because a signed one is a credential. A failed download's message reaches
the creator, so it names no host or bucket either.
"""

import asyncio
import hashlib
from collections.abc import AsyncGenerator
from contextlib import aclosing, closing, suppress
from http import HTTPStatus
from pathlib import Path

import httpx2
import structlog

from reelgate.domain.errors import BadMedia, Invalid, TooLarge, Unavailable
from reelgate.domain.media import MediaKind
from reelgate.media.probe.sniff import sniff
from reelgate.policy.schema import Policy
from reelgate.system.settings import Settings

log = structlog.get_logger()

SNIFF_BYTES = 64 * 1024
_S3 = "s3://"
_DEFAULT_PORTS = {"http": 80, "https": 443}
_MAX_REDIRECTS = 5
_SILENCE_SECONDS = 30
_RETRY_STATUSES = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)
_WRONG_KEY = ("NoSuchKey", "KeyTooLongError")


class NotFetched(BadMedia):
    """The source refused the request, so trying again cannot help."""

    status, code = 422, "not_fetched"


class SourceUnavailable(Unavailable):
    """The source is down or slow, or Reelgate's settings for it are wrong. A later try may succeed."""


def check_source(url: str, settings: Settings) -> None:
    """Raises Invalid, naming the setting, for an address that may not be fetched."""
    if url.startswith(_S3):
        _listed_object(url, settings)
    else:
        _listed_url(url, settings)


def listed_sources(settings: Settings) -> set[str]:
    hosts = {entry.lower() for entry in settings.media_url_hosts}
    return hosts | {_S3 + bucket for bucket in settings.media_url_buckets}


def listed_source(url: str, settings: Settings) -> str | None:
    """The one of `listed_sources` that allows the address."""
    with suppress(Invalid):
        if url.startswith(_S3):
            return _S3 + _listed_object(url, settings)[0]
        return next(host for host in _spellings(_listed_url(url, settings)) if host in listed_sources(settings))
    return None


def kind_of(head: Path) -> MediaKind:
    """From the first bytes alone, so sound in a video's container counts as video."""
    with suppress(BadMedia):
        demuxer = sniff(head).demuxer
        if demuxer is None:
            return MediaKind.IMAGE
        return MediaKind.VIDEO if demuxer in ("mov", "matroska", "avi") else MediaKind.AUDIO
    return MediaKind.OTHER


def size_limit(head: Path, policy: Policy) -> tuple[int, MediaKind]:
    kind = MediaKind.OTHER if policy.surface.malware_only else kind_of(head)
    return policy.formats.max_bytes[kind], kind


async def download(url: str, target: Path, policy: Policy, settings: Settings) -> str:
    """Returns the file's SHA-256. After SourceUnavailable another try may succeed; after BadMedia, not."""
    digest, size, limit = hashlib.sha256(), 0, None
    chunks = _object_chunks(url, settings) if url.startswith(_S3) else _http_chunks(url, settings)
    try:
        with target.open("wb") as file:
            async with asyncio.timeout(settings.media_url_seconds), aclosing(chunks):
                async for chunk in chunks:
                    size += await asyncio.to_thread(file.write, chunk)
                    digest.update(chunk)
                    if limit is None and size >= SNIFF_BYTES:
                        file.flush()
                        limit = size_limit(target, policy)
                    if limit and size > limit[0]:
                        megabytes = f"{limit[0] / 2**20:g} MB"
                        raise TooLarge(f"The file is too large. The size limit for {limit[1]} files is {megabytes}.")
    except TimeoutError:
        raise SourceUnavailable(f"The download took more than {settings.media_url_seconds:g} seconds.") from None
    except Invalid as error:
        raise NotFetched(f"The file was not fetched. {error}") from None
    return digest.hexdigest()


def _listed_url(address: str, settings: Settings, base: httpx2.URL | None = None) -> httpx2.URL:
    """The URL that is checked is the object that is requested, so no second parser can read another host from it."""
    try:
        url = base.join(address) if base else httpx2.URL(address)
        host = url.raw_host.decode().lower()
    except (httpx2.InvalidURL, ValueError):
        raise Invalid("The address is not a valid URL.") from None
    if url.scheme not in _DEFAULT_PORTS or not host:
        raise Invalid("The address must start with https://, http:// or s3://, and a host.")
    spellings = _spellings(url)
    if not listed_sources(settings).intersection(spellings):
        if base:
            log.warning("a redirect leads to a host that is not listed", host=spellings[0][:100])
            raise Invalid("It redirects to a host that is not listed in REELGATE_MEDIA_URL_HOSTS.")
        raise Invalid(f"Its host is {spellings[0][:100]}, which is not listed in REELGATE_MEDIA_URL_HOSTS.")
    if url.userinfo:
        raise Invalid("The address must not hold a user name or password. Use a signed URL.")
    return url


def _spellings(url: httpx2.URL) -> list[str]:
    """The ways to list its host."""
    host, usual_port = url.raw_host.decode().lower(), _DEFAULT_PORTS[url.scheme]
    host, port = f"[{host}]" if ":" in host else host, usual_port if url.port is None else url.port
    return [host, f"{host}:{port}"] if port == usual_port else [f"{host}:{port}"]


def _listed_object(url: str, settings: Settings) -> tuple[str, str]:
    bucket, _, key = url.removeprefix(_S3).partition("/")
    if bucket == settings.s3_bucket:
        raise Invalid("That bucket is Reelgate's own media store, which REELGATE_MEDIA_URL_BUCKETS cannot allow.")
    if bucket not in settings.media_url_buckets:
        raise Invalid(f"Its bucket is {bucket[:100]}, which is not listed in REELGATE_MEDIA_URL_BUCKETS.")
    # Some S3 servers resolve these as a path, which would reach another bucket.
    if not key or {".", ".."} & set(key.replace("\\", "/").split("/")):
        raise Invalid("Write s3://BUCKET/KEY, with no `.` or `..` part in the key.")
    return bucket, key


async def _http_chunks(address: str, settings: Settings) -> AsyncGenerator[bytes]:
    url = _listed_url(address, settings)
    # The environment is ignored so that no proxy or .netrc login applies. SSL_CERT_FILE still does.
    options = {"Accept-Encoding": "identity", "User-Agent": "Reelgate"}
    verify = await asyncio.to_thread(httpx2.create_ssl_context)
    client = httpx2.AsyncClient(headers=options, verify=verify, trust_env=False, timeout=_SILENCE_SECONDS)
    try:
        async with client as http:
            for _ in range(_MAX_REDIRECTS + 1):
                async with http.stream("GET", url) as response:
                    if response.has_redirect_location:
                        url = _listed_url(response.headers["location"], settings, base=url)
                        continue
                    if response.status_code != HTTPStatus.OK:
                        raise _refusal(response.status_code)
                    async for chunk in response.aiter_bytes():
                        yield chunk
                    return
    except (httpx2.HTTPError, httpx2.InvalidURL, UnicodeError) as error:
        raise SourceUnavailable(f"The download failed: {type(error).__name__}.") from None
    raise NotFetched(f"The file was not fetched: its address redirects more than {_MAX_REDIRECTS} times.")


async def _object_chunks(url: str, settings: Settings) -> AsyncGenerator[bytes]:
    # boto3 takes a third of a second to import, and most deployments never fetch from a bucket.
    from botocore.exceptions import BotoCoreError, ClientError

    from reelgate.store.media.s3 import s3_client

    bucket, key = _listed_object(url, settings)
    try:
        with closing(await asyncio.to_thread(s3_client, settings)) as client:
            found = await asyncio.to_thread(client.get_object, Bucket=bucket, Key=key)
            with closing(found["Body"]) as body:
                while chunk := await asyncio.to_thread(body.read, 2**20):
                    yield chunk
    except ClientError as error:
        code, status = error.response["Error"].get("Code"), error.response["ResponseMetadata"]["HTTPStatusCode"]
        if code in _WRONG_KEY:
            raise _refusal(status) from None
        # Any other refusal is about Reelgate's own credentials, region or endpoint, which an operator can correct.
        raise SourceUnavailable(f"The download failed with HTTP {status} ({code}).") from None
    except BotoCoreError as error:
        raise SourceUnavailable(f"The download failed: {type(error).__name__}.") from None


def _refusal(status: int) -> Exception:
    failure = SourceUnavailable if status >= 500 or status in _RETRY_STATUSES else NotFetched
    return failure(f"The file was not fetched. Its server answered with HTTP {status}.")
