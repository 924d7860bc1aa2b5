"""The media store as a bucket of S3, or of a server that speaks its protocol."""

import base64
import hashlib
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path, PurePosixPath
from typing import Any

import boto3
from boto3.exceptions import Boto3Error
from boto3.s3.transfer import TransferConfig
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError

from reelgate.domain.errors import Invalid, NotFound, StorageFull, Unavailable
from reelgate.store.media.keys import CHUNK_BYTES, checked_key, checked_prefix, disk_errors
from reelgate.system.settings import Settings

# S3 wants parts of at least 5 MiB and at most 10,000 of them; boto3 grows the parts of a file that would need more.
_TRANSFER = TransferConfig(multipart_threshold=16 * 2**20, multipart_chunksize=8 * 2**20, use_threads=False)
# The most that one page of a listing holds, and that one DeleteObjects request may name.
_PAGE_KEYS = 1000
_FULL_CODES = {"QuotaExceeded", "InsufficientStorage", "XMinioStorageFull"}


def _add_md5(request: Any, **_: Any) -> None:
    """boto3 sends a CRC32 with DeleteObjects. Many servers insist on Content-MD5, and some refuse two checksums."""
    for name in ("x-amz-checksum-crc32", "x-amz-sdk-checksum-algorithm"):
        del request.headers[name]
    digest = hashlib.md5(request.body, usedforsecurity=False).digest()
    request.headers["Content-MD5"] = base64.b64encode(digest).decode()


def s3_client(settings: Settings) -> Any:
    access, secret = settings.s3_access_key, settings.s3_secret_key
    if (access is None) != (secret is None):
        raise Invalid("Set both REELGATE_S3_ACCESS_KEY and REELGATE_S3_SECRET_KEY, or neither.")
    config = Config(
        connect_timeout=3,
        read_timeout=30,
        retries={"mode": "standard", "total_max_attempts": 3},
        max_pool_connections=50,
        s3={"addressing_style": "path" if settings.s3_endpoint else "auto"},
        # Many servers other than Amazon's refuse the trailing checksums that boto3 otherwise sends.
        request_checksum_calculation="when_required",
        response_checksum_validation="when_required",
    )
    try:
        return boto3.Session().client(
            "s3",
            endpoint_url=settings.s3_endpoint,
            region_name=settings.s3_region,
            aws_access_key_id=access and access.get_secret_value(),
            aws_secret_access_key=secret and secret.get_secret_value(),
            config=config,
        )
    except (ValueError, BotoCoreError) as error:
        raise Invalid(f"The REELGATE_S3_* settings cannot be used: {error}") from error


class S3Store:
    def __init__(self, settings: Settings) -> None:
        self._bucket = settings.s3_bucket
        self._scratch = settings.scratch_dir
        self._client = s3_client(settings)
        self._client.meta.events.register("before-sign.s3.DeleteObjects", _add_md5)

    def put(self, key: str, source: Path) -> None:
        with source.open("rb") as content, self._errors():
            self._client.upload_fileobj(content, self._bucket, checked_key(key), Config=_TRANSFER)

    @contextmanager
    def local(self, key: str) -> Iterator[Path]:
        with disk_errors():
            if self._scratch:
                self._scratch.mkdir(mode=0o700, parents=True, exist_ok=True)
            scratch = tempfile.TemporaryDirectory(prefix="reelgate-", dir=self._scratch)
        with scratch as folder:
            path = Path(folder) / PurePosixPath(checked_key(key)).name
            with disk_errors(), path.open("wb") as file:
                file.writelines(self._chunks(self._body(key)))
            yield path

    def size(self, key: str) -> int:
        try:
            with self._errors():
                return int(self._client.head_object(Bucket=self._bucket, Key=checked_key(key))["ContentLength"])
        except NotFound:
            # An answer to HEAD has no body, so a missing bucket looks just like a missing key.
            self.check()
            raise

    def read(self, key: str, start: int, end: int) -> Iterator[bytes]:
        if end <= start:
            # S3 ignores a range that it cannot parse, and would send the whole object.
            self.size(key)
            return iter(())
        return self._chunks(self._body(key, Range=f"bytes={start}-{end - 1}"))

    def delete_prefix(self, prefix: str) -> None:
        for page in self._pages(checked_prefix(prefix)):
            batch = {"Objects": [{"Key": entry["Key"]} for entry in page], "Quiet": True}
            with self._errors():
                # The request as a whole succeeds even when some of its keys were not deleted.
                failures = self._client.delete_objects(Bucket=self._bucket, Delete=batch).get("Errors")
            if failures:
                raise Unavailable(f"S3 did not delete {len(failures)} of the files: {failures[0].get('Code')}.")

    def list(self, prefix: str) -> Iterator[tuple[str, datetime]]:
        for page in self._pages(prefix and checked_prefix(prefix)):
            yield from ((entry["Key"], entry["LastModified"]) for entry in page)

    def check(self) -> None:
        with self._errors():
            self._client.list_objects_v2(Bucket=self._bucket, MaxKeys=1)

    def _pages(self, prefix: str) -> Iterator[Any]:
        paginator = self._client.get_paginator("list_objects_v2")
        with self._errors():
            pages = paginator.paginate(Bucket=self._bucket, Prefix=prefix, PaginationConfig={"PageSize": _PAGE_KEYS})
            yield from (page["Contents"] for page in pages if page.get("Contents"))

    def _body(self, key: str, **options: str) -> Any:
        """None for a range that starts past the end."""
        with self._errors():
            try:
                return self._client.get_object(Bucket=self._bucket, Key=checked_key(key), **options)["Body"]
            except ClientError as error:
                if error.response["Error"].get("Code") != "InvalidRange":
                    raise
                return None

    def _chunks(self, body: Any) -> Iterator[bytes]:
        if body is not None:
            with self._errors(), closing(body):
                yield from body.iter_chunks(CHUNK_BYTES)

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except ClientError as error:
            code = error.response.get("Error", {}).get("Code")
            if code == "NoSuchKey" or (code == "404" and error.operation_name == "HeadObject"):
                raise NotFound("The media store has no such file.") from error
            if code in _FULL_CODES or error.response.get("ResponseMetadata", {}).get("HTTPStatusCode") == 507:
                raise StorageFull("The S3 bucket is full.") from error
            raise Unavailable(f"S3 refused {error.operation_name}: {code}.") from error
        except (BotoCoreError, Boto3Error) as error:
            raise Unavailable(f"S3 cannot be reached: {type(error).__name__}.") from error
