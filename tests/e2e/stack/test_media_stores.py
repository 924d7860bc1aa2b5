"""The same tests for the folder store and for S3."""

import errno
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from uuid import uuid4

import pytest

from reelgate.domain.errors import Invalid, NotFound, StorageFull, Unavailable
from reelgate.store.media import open_media_store
from reelgate.store.media.folder import FolderStore
from tests.e2e.stack.waiting import until


@pytest.fixture(params=["folder", "s3"])
def store(request, tmp_path):
    if request.param == "folder":
        return FolderStore(tmp_path / "media")
    return open_media_store(request.getfixturevalue("seaweed").settings(scratch_dir=tmp_path / "scratch"))


@pytest.fixture
def item():
    return f"items/{uuid4().hex}"


@pytest.fixture
def file_of(tmp_path):
    def write(content):
        path = tmp_path / uuid4().hex
        path.write_bytes(content)
        return path

    return write


def keys(store, prefix):
    return sorted(key for key, _ in store.list(prefix))


@pytest.mark.parametrize("size", [0, 1000, 17 * 2**20], ids=["empty", "small", "several parts"])
def test_a_file_comes_back_as_it_went_in(store, item, file_of, size):
    content = os.urandom(size)
    source = file_of(content)
    store.put(f"{item}/día 1+2%.bin", source)

    assert source.read_bytes() == content
    source.write_bytes(b"the source is the caller's to reuse")
    assert store.size(f"{item}/día 1+2%.bin") == size
    with store.local(f"{item}/día 1+2%.bin") as path:
        assert path.read_bytes() == content


def test_a_range_excludes_its_end_and_stops_at_the_last_byte(store, item, file_of):
    store.put(item, file_of(b"0123456789"))
    ranges = {(0, 10): b"0123456789", (2, 5): b"234", (9, 10): b"9", (7, 99): b"789", (4, 4): b"", (10, 20): b""}
    assert {span: b"".join(store.read(item, *span)) for span in ranges} == ranges


def test_a_reader_never_sees_half_of_a_replacement(store, item, file_of):
    versions = [b"a" * 300_000, b"b" * 500_000]
    sources = [file_of(version) for version in versions]
    store.put(item, sources[0])
    with ThreadPoolExecutor(1) as threads:
        writing = threads.submit(lambda: [store.put(item, source) for source in sources * 5])
        while not writing.done():
            assert b"".join(store.read(item, 0, 10**6)) in versions
        writing.result()
    assert store.size(item) == len(versions[1])


def test_a_missing_key_is_not_found_at_once(store, item):
    with pytest.raises(NotFound):
        store.size(item)
    with pytest.raises(NotFound):
        store.read(item, 0, 1)
    with pytest.raises(NotFound), store.local(item):
        pass


def test_a_prefix_is_matched_as_text(store, item, file_of):
    for name in ("1/media", "1/renditions/small", "12/media", "2"):
        store.put(f"{item}/{name}", file_of(b"x"))

    assert keys(store, f"{item}/1") == [f"{item}/1/media", f"{item}/1/renditions/small", f"{item}/12/media"]
    assert all(abs(datetime.now(UTC) - moment) < timedelta(minutes=5) for _, moment in store.list(item))
    store.delete_prefix(f"{item}/1/")
    store.delete_prefix(f"{item}/1/")
    assert [key for key in keys(store, "") if key.startswith(item)] == [f"{item}/12/media", f"{item}/2"]


def test_more_keys_than_one_page_are_all_listed_and_deleted(store, item, file_of):
    source, names = file_of(b"x"), [f"{item}/{number:04}" for number in range(1005)]
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda name: store.put(name, source), names))

    assert keys(store, f"{item}/") == names
    store.delete_prefix(f"{item}/")
    assert keys(store, f"{item}/") == []


@pytest.mark.parametrize("key", ["", "/", "../outside", "a/../b", "/absolute", "a//b", ".unfinished/x", "a\x00"])
def test_a_key_that_is_not_plain_names_is_refused(store, file_of, key):
    with pytest.raises(Invalid):
        store.put(key, file_of(b"x"))
    with pytest.raises(Invalid):
        store.delete_prefix(key)


def test_a_full_disk_keeps_the_old_content_and_leaves_no_draft(tmp_path, file_of, monkeypatch):
    store = FolderStore(tmp_path / "media")
    store.put("key", file_of(b"old"))

    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(StorageFull):
        store.put("key", file_of(b"new"))
    assert [path.read_bytes() for path in (tmp_path / "media").rglob("*") if path.is_file()] == [b"old"]


def test_an_unmounted_folder_is_an_outage_not_a_missing_file(tmp_path, file_of):
    store = FolderStore(tmp_path / "media")
    store.put("key", file_of(b"x"))
    shutil.rmtree(tmp_path / "media")
    for use in (store.check, lambda: store.size("key"), lambda: store.put("key", file_of(b"x"))):
        with pytest.raises(Unavailable):
            use()


@pytest.mark.parametrize("mistake", [{"s3_bucket": "misspelt"}, {"s3_secret_key": "wrong"}])
def test_a_wrong_s3_setting_is_an_outage_not_a_missing_file(seaweed, file_of, mistake):
    store = open_media_store(seaweed.settings(**mistake))
    for use in (store.check, lambda: store.size("key"), lambda: store.put("key", file_of(b"x"))):
        with pytest.raises(Unavailable):
            use()


def test_a_copy_from_s3_is_removed_after_use(seaweed, item, file_of, tmp_path):
    store = open_media_store(seaweed.settings(scratch_dir=tmp_path / "scratch"))
    store.put(item, file_of(b"x"))
    with store.local(item) as path:
        assert path.is_relative_to(tmp_path / "scratch")
    assert not any((tmp_path / "scratch").iterdir())


def test_a_killed_s3_server_is_unavailable_and_comes_back_with_its_files(seaweed, item, file_of):
    store = open_media_store(seaweed.settings())
    store.put(item, file_of(b"kept"))
    seaweed.kill()
    try:
        with pytest.raises(Unavailable):
            store.size(item)
    finally:
        seaweed.start()

    def read_back():
        # SeaweedFS takes requests a moment before its volumes are back.
        with suppress(Unavailable):
            return b"".join(store.read(item, 0, 4))

    until(read_back)
    assert read_back() == b"kept"


def test_a_deletion_carries_an_md5_and_no_second_checksum(seaweed, tmp_path):
    store, sent = open_media_store(seaweed.settings()), []
    store._client.meta.events.register(
        "before-send.s3.DeleteObjects", lambda request, **_: sent.extend(request.headers)
    )
    (tmp_path / "file").write_text("content")
    store.put("checksums/file", tmp_path / "file")
    store.delete_prefix("checksums/")
    assert [name for name in sent if "checksum" in name.lower() or "md5" in name.lower()] == ["Content-MD5"]
    assert list(store.list("checksums/")) == []
