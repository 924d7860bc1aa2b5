import pytest

from reelgate.domain.media import Asset, MediaInfo, MediaKind
from reelgate.domain.next_step import ScanScope, Workload
from reelgate.moderation.items.workload import scan_workload

pytestmark = pytest.mark.quick


def file(width=4000, height=3000, kind=MediaKind.IMAGE):
    info = MediaInfo(kind=kind, format="any", content_type="any", size=1, width=width, height=height)
    return Asset(name="media", sha256="0" * 64, info=info)


@pytest.mark.parametrize(
    ("texts", "assets", "scope", "expected"),
    [
        (["a" * 2200], [], ScanScope.FULL, Workload.TEXT),
        (["a" * 5000], [], ScanScope.FULL, Workload.QUICK),
        (["tag"] * 200, [], ScanScope.FULL, Workload.QUICK),
        (["\ufdfa" * 600], [], ScanScope.FULL, Workload.LONG),
        (["a" * 50_000], [file()], ScanScope.TEXT, Workload.LONG),
        (["Hi"], [file(8160, 6144)], ScanScope.FULL, Workload.QUICK),
        (["Hi"], [file(10_000, 10_000)], ScanScope.FULL, Workload.LONG),
        (["Hi"], [file(100, 100)] * 5, ScanScope.FULL, Workload.LONG),
        (["Hi"], [file(kind=MediaKind.VIDEO)], ScanScope.FULL, Workload.LONG),
        (["Hi"], [file(kind=MediaKind.VIDEO)], ScanScope.TEXT, Workload.QUICK),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_scan_goes_to_the_queue_for_its_cost(texts, assets, scope, expected):
    assert scan_workload(texts, assets, scope) is expected
