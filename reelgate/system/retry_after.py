"""Reading HTTP's Retry-After header."""

from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx2


def retry_after(response: httpx2.Response, longest: float) -> float | None:
    """In seconds. The header holds seconds or a date; None if it holds neither."""
    asked = response.headers.get("retry-after", "")
    try:
        seconds = int(asked) if asked.isdigit() else (parsedate_to_datetime(asked) - datetime.now(UTC)).total_seconds()
    except (ValueError, TypeError, OverflowError):
        return None
    return min(max(seconds, 0), longest)
