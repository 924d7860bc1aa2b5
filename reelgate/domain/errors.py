"""One error family. Each member has the HTTP status and the stable code of its problem document."""

import errno
from typing import Any


class ReelgateError(Exception):
    """A refusal whose message names the cause in words that a user can act on."""

    status = 400
    code = "bad_request"

    def __init__(self, message: str, extra: dict[str, Any] | None = None) -> None:
        super().__init__(message)
        self.extra = extra or {}


class Invalid(ReelgateError):
    status, code = 422, "invalid"


class Unauthorized(ReelgateError):
    status, code = 401, "unauthorized"


class Forbidden(ReelgateError):
    status, code = 403, "forbidden"


class NotFound(ReelgateError):
    status, code = 404, "not_found"


class Conflict(ReelgateError):
    status, code = 409, "conflict"


class Gone(ReelgateError):
    status, code = 410, "gone"


class TooMany(ReelgateError):
    """`extra["retry_after"]` holds the seconds to wait."""

    status, code = 429, "too_many_requests"


class Unavailable(ReelgateError):
    status, code = 503, "unavailable"


class StorageFull(ReelgateError):
    status, code = 507, "storage_full"


def is_disk_full(error: BaseException | None) -> bool:
    """Whether this error, or one that led to it, is the system's or Postgres's word for a full disk."""
    if error is None:
        return False
    full = getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT) or getattr(error, "sqlstate", "") == "53100"
    return full or is_disk_full(error.__cause__)


class BadMedia(ReelgateError):
    """The file is at fault, so trying again cannot help."""

    status, code = 422, "bad_media"


class UnsupportedMedia(BadMedia):
    status, code = 415, "unsupported_format"


class TooLarge(BadMedia):
    status, code = 413, "too_large"


class CorruptMedia(BadMedia):
    status, code = 422, "corrupt_media"
