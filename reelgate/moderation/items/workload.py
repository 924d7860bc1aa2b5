"""Which scan queue an item's work goes to, by what it is likely to cost."""

import unicodedata
from collections.abc import Iterable, Sequence

from reelgate.domain.enums import State
from reelgate.domain.media import Asset, MediaKind
from reelgate.domain.next_step import ScanScope, Workload
from reelgate.store.tables.items import Item

_SHORT_TEXT, _LONG_TEXT = 2_500, 10_000
"""Characters. Ten thousand cost about as much as a photo."""
_CHARACTERS_PER_FIELD = 30
"""Each field is read apart, so two hundred short hashtags cost more than their length says."""
_MAX_QUICK_PICTURES = 4
_MAX_QUICK_PIXELS = 52_000_000
"""Of all pictures together. A phone's 50-megapixel photo is within it."""


def file_workload(assets: Sequence[Asset]) -> Workload:
    stills = all(asset.info.kind is MediaKind.IMAGE and not asset.info.animated for asset in assets)
    pixels = sum((asset.info.width or 0) * (asset.info.height or 0) for asset in assets)
    quick = stills and len(assets) <= _MAX_QUICK_PICTURES and pixels <= _MAX_QUICK_PIXELS
    return Workload.QUICK if quick else Workload.LONG


def scan_workload(texts: Iterable[str], assets: Sequence[Asset], scope: ScanScope | None) -> Workload:
    # The detectors read the normalized text, in which one character can become 18.
    length = sum(len(unicodedata.normalize("NFKC", text[:_LONG_TEXT])) + _CHARACTERS_PER_FIELD for text in texts)
    if length > _LONG_TEXT:
        return Workload.LONG
    if not assets:
        return Workload.TEXT if length <= _SHORT_TEXT else Workload.QUICK
    return Workload.QUICK if scope is ScanScope.TEXT else file_workload(assets)


def is_new_short_text(item: Item) -> bool:
    """One step scans, judges and publishes such an item. An import is left out, as its steps have a lower priority."""
    if item.state is not State.UPLOADED or item.assets or item.media_url or item.imported_at:
        return False
    return scan_workload(item.submission.texts().values(), (), item.scan_scope) is Workload.TEXT
