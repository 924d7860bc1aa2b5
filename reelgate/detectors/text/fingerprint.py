"""Fingerprints under which the same or nearly the same texts are found: MinHash, in bands."""

import hashlib
import re
import unicodedata
import zlib
from collections.abc import Collection

import numpy as np

from reelgate.detectors.text.normalize.unicode import fold

_BANDS, _ROWS = 24, 3
# Texts that share four fifths of their character sequences pass 99 times in 100, and those that share half, twice.
_MIN_SHARED_BANDS = 7
_SHINGLE = 4
_MAX_CHARACTERS = 2000
# What differs between the copies of one message, or is shared by unrelated ones: mentions, hashtags, a link's path.
_IGNORED = re.compile(r"[@#]\w+|https?://|(?<=[a-z])/\S*")
_SEEDS = np.frombuffer(hashlib.shake_128(b"text fingerprint").digest(16 * _BANDS * _ROWS), dtype="<u8").reshape(
    2, -1, 1
)


def text_fingerprint(text: str, min_letters: int = 1) -> list[int]:
    """Signed 64-bit keys, which are the same in every process. Empty for a text with under `min_letters` letters.

    Case, digits, punctuation, emoji and disguised letters make no difference. A Chinese, Japanese or Korean character
    counts as three letters.
    """
    letters = "".join(filter(str.isalpha, _IGNORED.sub("", fold(text[:_MAX_CHARACTERS]).text.lower())))
    if sum(3 if unicodedata.east_asian_width(char) == "W" else 1 for char in letters) < max(1, min_letters):
        return []
    shingles = {letters[at : at + _SHINGLE] for at in range(max(1, len(letters) - _SHINGLE + 1))}
    hashes = np.array([zlib.crc32(shingle.encode()) for shingle in shingles], dtype=np.uint64)
    lowest = ((_SEEDS[0] | np.uint64(1)) * hashes + _SEEDS[1]).min(axis=1).astype("<u8").reshape(_BANDS, _ROWS)
    return [int.from_bytes(hashlib.blake2b(band.tobytes(), digest_size=8).digest(), signed=True) for band in lowest]


def nearly_the_same(one: Collection[int], other: Collection[int]) -> bool:
    """Such fingerprints always share a key, so an index on the keys finds the candidates."""
    return len(set(one) & set(other)) >= _MIN_SHARED_BANDS
