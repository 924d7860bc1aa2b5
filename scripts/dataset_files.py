"""Turns the files of an origin into those that the training and the benchmarks read."""

import csv
import gzip
import io
import json
import re
import zipfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import PurePosixPath

from PIL import Image, ImageOps

Files = Mapping[str, bytes]
"""By path: in the repository, or under the set's folder."""
Converter = Callable[[Files], Files]

LANGUAGES = "ara ben cmn deu ell fra heb hin ind ita jpn kor nld pes pol por rus spa swe tgl tha tur ukr urd vie"
_SENTENCES = 400
_POSTS = 15_000
_PHOTO_SIDE = 512
# Rows of the abusive sets that mention children are left out, whatever they say.
_CHILDREN = re.compile(
    r"\b(?:child|kids?\b|minors?\b|teen|p[aä]?edo|pädo|pédo|kind(?:er|es)?\b|minderjähr|enfant|mineur|crianç|menor)|طفل|أطفال",
    re.I,
)


def _lines(content: bytes) -> list[str]:
    return [line.rstrip("\r") for line in content.decode().split("\n") if line.strip()]


def _joined(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def _csv(rows: Iterable[Iterable[str]]) -> bytes:
    csv.writer(output := io.StringIO()).writerows(rows)
    return output.getvalue().encode()


def _records(files: Files, delimiter: str = ",") -> list[dict[str, str]]:
    tables = (io.StringIO(content.decode("utf-8-sig"), newline="") for content in files.values())
    return [row for table in tables for row in csv.DictReader(table, delimiter=delimiter)]


def as_they_are(files: Files) -> Files:
    return {PurePosixPath(path).name: content for path, content in files.items()}


def in_their_folders(files: Files) -> Files:
    return files


def named(name: str) -> Converter:
    return lambda files: {name: b"".join(files.values())}


def without_children(name: str | None = None) -> Converter:
    def convert(files: Files) -> Files:
        tables = {
            name or PurePosixPath(path).name: io.StringIO(file.decode(), newline="") for path, file in files.items()
        }
        return {
            path: _csv(row for row in csv.reader(table) if not _CHILDREN.search(" ".join(row)))
            for path, table in tables.items()
        }

    return convert


def moderation(files: Files) -> Files:
    """Without the rows that are labelled as sexual content about minors."""
    lines = _lines(gzip.decompress(b"".join(files.values())))
    return {"samples.jsonl": _joined(line for line in lines if json.loads(line).get("S3") != 1)}


def germeval(files: Files) -> Files:
    lines = (line for content in files.values() for line in _lines(content))
    return {"germeval2018.tsv": _joined(line for line in lines if not _CHILDREN.search(line))}


def french_and_arabic(files: Files) -> Files:
    with zipfile.ZipFile(io.BytesIO(b"".join(files.values()))) as archive:
        names = {PurePosixPath(name).name: name for name in archive.namelist()}
        return without_children()({f"{code}.csv": archive.read(names[f"{code}_dataset.csv"]) for code in ("ar", "fr")})


def comment_spam(files: Files) -> Files:
    return {"comments.csv": _csv([("text", "spam"), *((row["CONTENT"], row["CLASS"]) for row in _records(files))])}


def shop_copy(files: Files) -> Files:
    return {
        "ordinary.txt": _joined(" ".join(row["text"].split()) for row in _records(files, "\t") if row["label"] == "0")
    }


def everyday_posts(files: Files) -> Files:
    return {"captions.txt": _joined(_lines(b"".join(files.values()))[:_POSTS])}


def everyday_languages(files: Files) -> Files:
    files = as_they_are(files)
    tables = {}
    for code in LANGUAGES.split():
        sides = [_lines(files[f"tatoeba.{code}-eng.{side}"])[:_SENTENCES] for side in (code, "eng")]
        tables[f"{code}.tsv"] = _joined(map("\t".join, zip(*sides, strict=True)))
    return tables


def shrunk(files: Files) -> Files:
    photos = {}
    for path, content in files.items():
        with Image.open(io.BytesIO(content)) as opened:
            photo = ImageOps.exif_transpose(opened).convert("RGB")
        photo.thumbnail((_PHOTO_SIDE, _PHOTO_SIDE))
        photo.save(output := io.BytesIO(), "JPEG", quality=90)
        photos[f"{PurePosixPath(path).stem}.jpg"] = output.getvalue()
    return photos
