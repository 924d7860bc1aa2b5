"""Downloads reach only servers that these tests start. Other addresses are only parsed, by `check_source`."""

import hashlib

import pytest
from pydantic import ValidationError

from reelgate import parse_policy
from reelgate.domain.errors import Invalid, TooLarge, Unavailable
from reelgate.media.fetch import NotFetched, check_source, download
from reelgate.system.settings import Settings
from tests.support.client import jpeg
from tests.support.origin import Origin, Reply, redirect

POLICY = parse_policy("formats: {max_bytes: {image: 100000}}")
HOSTS = "cdn.example.test, Media.example.test:8443\nfiles.example.test:443 [::1]:81"


def settings_with(**changes):
    return Settings(database_url="unused", secret_key="unused" * 6, **changes)


@pytest.fixture
def origin():
    with Origin() as origin:
        yield origin


@pytest.fixture
def fetch(origin, tmp_path):
    def fetch(url, **changes):
        return download(url, tmp_path / "file", POLICY, settings_with(**{"media_url_hosts": origin.host} | changes))

    return fetch


@pytest.mark.parametrize(
    ("url", "complaint"),
    [
        ("https://cdn.example.test/a.jpg?signature=1", None),
        ("http://CDN.example.test:80/a.jpg", None),
        ("https://media.example.test:8443/a.jpg", None),
        ("https://files.example.test/a.jpg", None),
        ("http://[::1]:81/a.jpg", None),
        ("s3://uploads/2026/a b.jpg", None),
        ("https://media.example.test/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("https://cdn.example.test:8443/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("https://cdn.example.test:0/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("http://files.example.test/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("https://www.cdn.example.test/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("https://cdn.example.test.other.test/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("https://cdn.example.test@other.test/a.jpg", "REELGATE_MEDIA_URL_HOSTS"),
        ("https://ana:secret@cdn.example.test/a.jpg", "password"),
        ("ftp://cdn.example.test/a.jpg", "must start with"),
        ("cdn.example.test/a.jpg", "must start with"),
        ("https://cdn.example.test:port/", "not a valid URL"),
        ("s3://others/a.jpg", "REELGATE_MEDIA_URL_BUCKETS"),
        ("s3://reelgate/items/1/original/media", "own media store"),
        ("s3://uploads/../reelgate/a.jpg", "no `.` or `..`"),
        ("s3://uploads", "BUCKET/KEY"),
    ],
)
def test_only_listed_hosts_and_buckets_are_accepted(url, complaint):
    settings = settings_with(media_url_hosts=HOSTS, media_url_buckets="uploads,reelgate", s3_bucket="reelgate")
    if complaint is None:
        assert check_source(url, settings) is None
    else:
        with pytest.raises(Invalid, match=complaint):
            check_source(url, settings)


@pytest.mark.parametrize("entry", ["https://cdn.example.test", "*.example.test", "cdn.example.test/media"])
def test_an_entry_that_could_never_match_is_refused(entry):
    with pytest.raises(ValidationError, match="host or host:port"):
        settings_with(media_url_hosts=entry)


async def test_redirects_are_followed_among_listed_hosts_only(origin, fetch, tmp_path):
    photo = jpeg()
    with Origin() as other:
        origin.serve(redirect(other.serve(photo)), path="/moved")
        url = origin.serve(redirect("moved"))
        with pytest.raises(NotFetched, match=r"redirects to a host .*REELGATE_MEDIA_URL_HOSTS"):
            await fetch(url)
        assert other.requests == []
        digest = await fetch(url, media_url_hosts=f"{origin.host},{other.host}")
    assert (digest, (tmp_path / "file").read_bytes()) == (hashlib.sha256(photo).hexdigest(), photo)


@pytest.mark.parametrize(
    ("reply", "failure", "complaint"),
    [
        (Reply(status=404), NotFetched, "HTTP 404"),
        (Reply(b"part", status=206), NotFetched, "HTTP 206"),
        (redirect("/file-0"), NotFetched, "more than 5 times"),
        (Reply(status=503), Unavailable, "HTTP 503"),
        (Reply(status=429), Unavailable, "HTTP 429"),
        (Reply(b"cut", headers={"content-length": "100"}), Unavailable, "failed"),
        (Reply(jpeg() + bytes(3_000_000)), TooLarge, "image files"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
async def test_a_failure_says_whether_to_try_again_and_never_quotes_the_address(
    origin, fetch, tmp_path, reply, failure, complaint
):
    with pytest.raises(failure, match=complaint) as raised:
        await fetch(origin.serve(reply) + "?signature=secret")
    assert "secret" not in str(raised.value) and "127.0.0.1" not in str(raised.value)
    assert (tmp_path / "file").stat().st_size < 1_000_000


async def test_a_download_has_a_time_limit(origin, fetch):
    origin.answering.clear()
    with pytest.raises(Unavailable, match=r"more than 0\.2 seconds"):
        await fetch(origin.serve(jpeg()), media_url_seconds=0.2)
