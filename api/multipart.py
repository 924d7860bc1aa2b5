"""Reading a multipart body as it arrives: files go to disk, hashed on the way, and are cut off at their limit."""

import asyncio
import hashlib
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from fastapi import Request
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from api.middleware import BODY_LIMIT, allow_body
from reelgate.domain.errors import Invalid, TooLarge
from reelgate.media.fetch import SNIFF_BYTES
from reelgate.moderation.items.uploads import Upload

Fields = dict[str, list[str]]
SizeLimit = Callable[[Path, Fields], tuple[int, str]]
"""Takes the start of a file and the fields read so far. Returns the file's size limit in bytes, and its kind."""

MAX_PARTS = 1500
_MAX_HEADER_BYTES = 8 * 1024
MAX_REQUEST_BYTES = 1024 * 2**20


@dataclass
class _File:
    name: str
    path: Path
    out: BinaryIO
    sent_as: str
    digest: "hashlib._Hash" = field(default_factory=hashlib.sha256)
    size: int = 0
    limit: tuple[int, str] | None = None


class _Reader:
    def __init__(self, folder: Path, file_fields: Mapping[str, int], limit: SizeLimit) -> None:
        self.fields: Fields = {}
        self.uploads: list[Upload] = []
        self.complete = False
        self._folder, self._file_fields, self._limit = folder, file_fields, limit
        self._parts = self._text_bytes = 0
        self._headers, self._text, self._name = bytearray(), bytearray(), ""
        self._file: _File | None = None

    def on_part_begin(self) -> None:
        self._parts += 1
        if self._parts > MAX_PARTS:
            raise TooLarge(f"The request has more than {MAX_PARTS} parts.")
        self._headers.clear()
        self._text.clear()

    def on_header_field(self, data: bytes, start: int, end: int) -> None:
        self.on_header_value(data[start:end].lower() + b"\0", 0, end - start + 1)

    def on_header_value(self, data: bytes, start: int, end: int) -> None:
        self._headers += data[start:end]
        if len(self._headers) > _MAX_HEADER_BYTES:
            raise TooLarge("The headers of a part are too long.")

    def on_header_end(self) -> None:
        self._headers += b"\n"

    def on_headers_finished(self) -> None:
        lines = (line.rpartition(b"\0") for line in bytes(self._headers).split(b"\n"))
        headers = {name.replace(b"\0", b""): value for name, _, value in lines}
        _, options = parse_options_header(headers.get(b"content-disposition", b""))
        if b"name" not in options:
            raise Invalid("A part of the request has no name.")
        self._name = options[b"name"].decode(errors="replace").removesuffix("[]")
        if self._name in self._file_fields:
            self.open_file(self._name, options.get(b"filename", b"").decode(errors="replace"))

    def open_file(self, field_name: str, sent_as: str = "") -> None:
        allowed = self._file_fields[field_name]
        count = sum(upload.name.partition(".")[0] == field_name for upload in self.uploads)
        if count >= allowed:
            raise Invalid(f"{field_name}: at most {allowed} file{'s' * (allowed > 1)} can be sent.")
        name = field_name if allowed == 1 else f"{field_name}.{count}"
        self._file = _File(name, self._folder / name, (self._folder / name).open("wb"), sent_as)

    def on_part_data(self, data: bytes, start: int, end: int) -> None:
        if (file := self._file) is None:
            self._text += data[start:end]
            self._text_bytes += end - start
            if self._text_bytes > BODY_LIMIT:
                file_fields = ", ".join(self._file_fields)
                raise TooLarge(f"The text fields are over {BODY_LIMIT // 2**20} MB. Files go in: {file_fields}.")
            return
        file.out.write(chunk := data[start:end])
        file.digest.update(chunk)
        file.size += len(chunk)
        if file.limit is None and file.size >= SNIFF_BYTES:
            file.out.flush()
            file.limit = self._limit(file.path, self.fields)
        if file.limit and file.size > file.limit[0]:
            size, kind = file.limit
            message = f"{file.name}: The file is too large. The size limit for {kind} files is {size / 2**20:g} MB."
            raise TooLarge(message, {"field": file.name})

    def on_part_end(self) -> None:
        if file := self._file:
            self.close()
            # A browser sends a file input that was left alone as an empty part with no file name.
            if file.size or file.sent_as:
                self.uploads.append(Upload(file.name, file.path, file.digest.hexdigest(), file.sent_as))
            return
        try:
            self.fields.setdefault(self._name, []).append(self._text.decode())
        except UnicodeDecodeError:
            file_fields = ", ".join(self._file_fields)
            raise Invalid(f"{self._name[:60]}: not UTF-8 text. Files go in: {file_fields}.") from None

    def on_end(self) -> None:
        self.complete = True

    def close(self) -> None:
        file, self._file = self._file, None
        if file:
            file.out.close()


async def read_multipart(
    request: Request, folder: Path, file_fields: Mapping[str, int], limit: SizeLimit
) -> tuple[Fields, list[Upload]]:
    """`file_fields` gives each file field's maximum number of files."""
    _, options = parse_options_header(request.headers.get("content-type", ""))
    if not options.get(b"boundary"):
        raise Invalid("The multipart Content-Type names no boundary.")
    allow_body(request.scope, MAX_REQUEST_BYTES)
    reader = _Reader(folder, file_fields, limit)
    try:
        callbacks = {name: getattr(reader, name) for name in dir(reader) if name.startswith("on_")}
        parser = MultipartParser(options[b"boundary"], callbacks)  # type: ignore[arg-type]
        try:
            async for chunk in request.stream():
                await asyncio.to_thread(parser.write, chunk)
        finally:
            reader.close()
    except FormParserError:
        raise Invalid("The multipart body is malformed.") from None
    if not reader.complete:
        raise Invalid("The upload was cut short: its closing boundary is missing.")
    return reader.fields, reader.uploads


async def read_single_file(request: Request, folder: Path, limit: SizeLimit) -> Upload:
    """The whole body, or a form that has only the field `media`."""
    fields: Fields = {}
    if request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        fields, uploads = await read_multipart(request, folder, {"media": 1}, limit)
    else:
        allow_body(request.scope, MAX_REQUEST_BYTES)
        with closing(_Reader(folder, {"media": 1}, limit)) as reader:
            reader.open_file("media")
            async for chunk in request.stream():
                await asyncio.to_thread(reader.on_part_data, chunk, 0, len(chunk))
            reader.on_part_end()
        uploads = reader.uploads
    if fields or not uploads:
        raise Invalid("Send one file and nothing else: as the body, or in the form field `media`.")
    return uploads[0]
