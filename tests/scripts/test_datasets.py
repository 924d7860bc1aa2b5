import gzip
import io
import tarfile
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from PIL import Image

from scripts.dataset_files import LANGUAGES
from scripts.datasets import ORIGINS, main


@pytest.fixture
def mirror(tmp_path):
    """Fetches one set from a loopback server that holds these files as its origin."""
    (served := tmp_path / "served").mkdir()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=served)) as server:
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()

        def fetch(folder, files):
            for origin in (origin for origin in ORIGINS if origin.folder == folder and files is not None):
                path = served / origin.repository / "tar.gz" / origin.commit
                path.parent.mkdir(parents=True, exist_ok=True)
                with tarfile.open(path, "w:gz") as archive:
                    for name, content in files.items():
                        member = tarfile.TarInfo(f"repository-{origin.commit}/{name}")
                        member.size = len(content)
                        archive.addfile(member, io.BytesIO(content))
            return main([str(tmp_path / "data"), folder, "--archives", f"http://127.0.0.1:{server.server_port}"])

        yield fetch
        server.shutdown()


def zipped(files):
    with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return output.getvalue()


TATOEBA = {
    f"data/tatoeba/v1/tatoeba.{code}-eng.{side}": f"{side} one\n{side} two\n".encode()
    for code in LANGUAGES.split()
    for side in (code, "eng")
}


@pytest.mark.parametrize(
    ("folder", "files", "name", "lines"),
    [
        (
            "text/moderation",
            {"data/samples-1680.jsonl.gz": gzip.compress(b'{"prompt": "a", "S3": 0}\n{"prompt": "b", "S3": 1}\n')},
            "samples.jsonl",
            ['{"prompt": "a", "S3": 0}'],
        ),
        (
            "text/sexism",
            {"data/edos_labelled_aggregated.csv": b"text\na\n"},
            "edos_labelled_aggregated.csv",
            ["text", "a"],
        ),
        ("text/german-hate", {"gahd.csv": b"text\nGuten Tag\nDie Kinder spielen\n"}, "gahd.csv", ["text", "Guten Tag"]),
        (
            "text/french-arabic-hate",
            {"hate_speech_mlma.zip": zipped({"a/ar_dataset.csv": "tweet\nx\n", "a/fr_dataset.csv": "tweet\nsalut\n"})},
            "fr.csv",
            ["tweet", "salut"],
        ),
        (
            "text/comment-spam",
            {
                "data/Youtube01.csv": b"AUTHOR,CONTENT,CLASS\nAna,hi,0\n",
                "data/Youtube02.csv": b"CONTENT,CLASS\nsub,1\n",
            },
            "comments.csv",
            ["text,spam", "hi,0", "sub,1"],
        ),
        ("text/shop-copy", {"dataset/dataset.tsv": b"text\tlabel\nHurry\t1\nSocks\t0\n"}, "ordinary.txt", ["Socks"]),
        ("text/everyday-languages", TATOEBA, "deu.tsv", ["deu one\teng one", "deu two\teng two"]),
    ],
)
def test_a_set_is_written_as_the_training_reads_it(mirror, tmp_path, folder, files, name, lines):
    assert mirror(folder, files | {"README.md": b"other"}) == 0
    assert (tmp_path / "data" / folder / name).read_text().splitlines() == lines


def test_photos_from_two_origins_are_shrunk_and_fetched_once(mirror, tmp_path, capsys):
    Image.new("RGB", (1024, 512)).save(photo := io.BytesIO(), "JPEG")
    assert mirror("photos", {"a.JPEG": photo.getvalue(), "images/b.jpg": photo.getvalue()}) == 0
    assert [Image.open(tmp_path / "data/photos" / name).size for name in ("a.jpg", "b.jpg")] == [(512, 256)] * 2
    assert mirror("photos", {}) == 0
    assert capsys.readouterr().out.count("already there") == 2


@pytest.mark.parametrize(("files", "cause"), [(None, "answered 404"), ({"README.md": b""}, "holds no gahd.csv")])
def test_a_failure_names_its_cause_and_records_nothing(mirror, tmp_path, capsys, files, cause):
    assert mirror("text/german-hate", files) == 1
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "data").exists()
