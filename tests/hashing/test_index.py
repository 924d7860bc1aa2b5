from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reelgate.domain.banks import BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.domain.findings import Source
from reelgate.hashing.index import BankIndex
from reelgate.policy.loading.loader import parse_policy
from tests.hashing.conftest import POLICY, entry


def code(seed: int, flipped=()) -> list[FrameHash]:
    bits = np.random.default_rng(seed).random(256) < 0.5
    bits[list(flipped)] ^= True
    return [FrameHash(pdq=np.packbits(bits).tobytes().hex())]


def labels(index: BankIndex, hashes: list[FrameHash], policy=POLICY) -> set[str | None]:
    return {finding.label for finding in index.match({"media": hashes}, {}, policy)}


@pytest.mark.parametrize("limit", [0, 15, 31, 47])
def test_the_limit_is_exact_even_with_the_differences_spread_evenly(limit):
    index, policy = BankIndex(), parse_policy(f"banks: {{max_distance: {limit}}}")
    index.add(entry(code(seed), str(seed)) for seed in range(500))
    for start in range(16):
        spread = [(start + step) % 16 * 16 + step // 16 for step in range(limit + 1)]
        assert labels(index, code(start, spread[:-1]), policy) == {str(start)}
        assert labels(index, code(start, spread), policy) == set()


@pytest.mark.parametrize(
    ("kind", "category", "expected"),
    [
        (BankKind.BAN, Category.HATE, [Category.BANNED_MEDIA, Category.HATE]),
        (BankKind.BAN, Category.BANNED_MEDIA, [Category.BANNED_MEDIA]),
        (BankKind.COPYRIGHT, Category.HATE, [Category.COPYRIGHT]),
    ],
)
def test_a_match_is_reported_in_the_banks_categories(kind, category, expected):
    index = BankIndex()
    index.add([entry(code(1), kind=kind, category=category)])
    findings = index.match({"media": code(2), "overlays.0": code(1)}, {}, POLICY)
    assert [finding.category for finding in findings] == expected
    assert {(f.asset, f.source, f.label, f.strong) for f in findings} == {("overlays.0", Source.BANK, "known", True)}


def clip_of(*differences: tuple[int, int]) -> list[FrameHash]:
    """Frames whose whole and whose middle differ by so many bits from those of one frame."""
    return [
        FrameHash(pdq=code(1, range(whole))[0].pdq, variants=[code(2, range(middle))[0].pdq], second=second)
        for second, (whole, middle) in enumerate(differences)
    ]


@pytest.mark.parametrize(
    ("frames", "strong"),
    [
        pytest.param([(8, 6), (10, 8)], [True], id="a copy"),
        pytest.param([(26, 28), (24, 26)], [True], id="a degraded copy"),
        pytest.param([(90, 24), (90, 40), (90, 26)], [True], id="a zoomed copy"),
        pytest.param([(14, 44), (12, 40)], [False], id="a copy with words across its middle"),
        pytest.param([(8, 6), (24, 60), (28, 60)], [False], id="a copied frame within another take"),
        pytest.param([(24, 28), (28, 60), (30, 66), (26, 28)], [], id="another take"),
        pytest.param([(14, 30), (36, 66), (34, 70)], [], id="another take that starts in the same pose"),
    ],
)
def test_a_copy_of_a_clip_matches_and_another_take_does_not(frames, strong):
    index = BankIndex()
    index.add([entry(clip_of((0, 0)), kind=BankKind.COPYRIGHT)])
    assert [finding.strong for finding in index.match({"media": clip_of(*frames)}, {}, POLICY)] == strong


def test_an_identical_file_matches_by_its_digest_until_removed():
    index = BankIndex()
    index.add([entry([], "song", sha256="AB" * 32), entry([], "other", sha256="cd" * 32)])
    assert {finding.label for finding in index.match({}, {"media": "ab" * 32}, POLICY)} == {"song"}
    index.remove(["song"])
    assert index.match({}, {"media": "ab" * 32}, POLICY) == []


def test_an_imported_hash_of_low_quality_matches_nothing():
    index = BankIndex()
    index.add([entry([FrameHash(pdq=code(1)[0].pdq, quality=49)])])
    assert labels(index, code(1)) == set()


def test_a_malformed_hash_is_refused_and_the_bank_stays_as_it_was():
    index = BankIndex()
    with pytest.raises(Invalid, match="short"):
        index.add([entry(code(1)), entry([FrameHash(pdq="abcd")], "short")])
    assert len(index) == 0


_IDS = st.sampled_from(["a", "ab", "abc", "b", "é", "a-much-longer-id"])
_ADDED = st.lists(st.tuples(_IDS, st.integers(0, 3)), max_size=8)


@settings(max_examples=25, deadline=None)
@given(st.lists(st.tuples(_ADDED, st.lists(_IDS, max_size=2)), max_size=5))
def test_any_series_of_changes_leaves_what_a_dictionary_would_hold(steps):
    index, expected = BankIndex(), {}
    for added, removed in steps:
        index.add(entry(code(seed), name) for name, seed in added)
        index.remove(removed)
        expected = {name: seed for name, seed in (expected | dict(added)).items() if name not in removed}
        assert len(index) == len(expected)
        for seed in range(4):
            assert labels(index, code(seed)) == {name for name in expected if expected[name] == seed}


def test_an_entry_is_never_missed_while_other_threads_change_the_bank():
    index = BankIndex()
    index.add([entry(code(0))])

    def churn(seed: int) -> None:
        index.add([entry(code(0)), entry(code(seed), str(seed)), entry(code(seed), f"gone-{seed}")])
        index.remove([f"gone-{seed}"])

    with ThreadPoolExecutor(3) as pool:
        changes = [pool.submit(churn, seed) for seed in range(1, 25)]
        while not all(change.done() for change in changes):
            assert labels(index, code(0)) == {"known"}
    assert [labels(index, code(seed)) for seed in range(1, 25)] == [{str(seed)} for seed in range(1, 25)]
