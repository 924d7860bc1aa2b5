"""Signed links to renditions, and to the page where a creator reads a notice."""

import hmac
import json
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import urlencode

from reelgate.domain.media import RenditionKind
from reelgate.domain.submission import Submission
from reelgate.store.tables.items import Item


@dataclass(frozen=True)
class MediaGrant:
    """What a media link allows. A moderator's link names its holder, so that using it can be audited."""

    asset: str
    kind: RenditionKind
    expires: int
    holder: str = ""


class Links:
    def __init__(self, secret: str, base_url: str) -> None:
        self._secret = secret.encode()
        self._base_url = base_url.rstrip("/")

    def sign(self, *parts: str | int) -> str:
        return hmac.digest(self._secret, json.dumps(parts).encode(), "sha256").hex()[:40]

    def verify(self, signature: str, *parts: str | int) -> bool:
        return hmac.compare_digest(signature.encode(errors="replace"), self.sign(*parts).encode())

    def draw(self, *parts: str) -> float:
        """A number from 0 up to 1. A retry gets the same one, and nobody outside can predict it."""
        return int(self.sign(*parts)[:8], 16) / 16**8

    def media_path(self, item: Item, grant: MediaGrant) -> str:
        query = {"expires": grant.expires, "holder": grant.holder, "signature": self.sign(*_covered(item, grant))}
        return f"/media/{item.id}/{grant.asset}/{grant.kind}?{urlencode({k: v for k, v in query.items() if v})}"

    def media_url(self, item: Item, grant: MediaGrant) -> str:
        return self._base_url + self.media_path(item, grant)

    def media_prefix(self, item: Item) -> str:
        return f"{self._base_url}/media/{item.id}/"

    def grants(self, item: Item, grant: MediaGrant, signature: str, now: datetime) -> bool:
        return self.verify(signature, *_covered(item, grant)) and now.timestamp() < grant.expires

    def notice_url(self, item_id: str) -> str:
        return f"{self._base_url}/notices/{item_id}/{self.sign('notice', item_id)}"

    def opens_notice(self, item_id: str, signature: str) -> bool:
        return self.verify(signature, "notice", item_id)

    def account_notice_url(self, reference: str) -> str:
        return f"{self._base_url}/notices/account/{reference}/{self.sign('account notice', reference)}"

    def opens_account_notice(self, reference: str, signature: str) -> bool:
        return self.verify(signature, "account notice", reference)

    def post_key(self, fields: Submission) -> str | None:
        """Stands for a post once its creator's id and its own are erased."""
        return self.sign("post", fields.creator_id, fields.surface, fields.external_id) if fields.external_id else None

    def absolute(self, url: str) -> str:
        return self._base_url + url if url.startswith("/") else url


def _covered(item: Item, grant: MediaGrant) -> tuple[str | int, ...]:
    """Staff's links end when the item becomes confidential, even while viewers' links still work."""
    for_seniors = ("confidential",) if grant.holder and item.confidential else ()
    return "media", item.id, item.link_epoch, grant.asset, grant.kind, grant.expires, grant.holder, *for_seniors
