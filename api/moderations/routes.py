"""OpenAI's moderation API, so that its clients need only a new base URL."""

import asyncio
import base64
import json
import re
import secrets
from itertools import islice
from pathlib import Path

from fastapi import APIRouter
from pydantic import ValidationError

from api.auth import App, Caller
from api.middleware import allow_body
from api.moderations.format import (
    MAX_INPUTS,
    ImagePart,
    ModerationReply,
    ModerationRequest,
    ModerationResult,
    Part,
    TextPart,
    result_of,
)
from api.openapi import body_schema
from api.problems import OPENAI_PATH, invalid
from api.uploads import from_json, scratch_folder
from reelgate.domain.enums import CheckStatus, Outcome
from reelgate.domain.errors import BadMedia, Invalid, Unavailable, UnsupportedMedia
from reelgate.domain.findings import Scan
from reelgate.domain.media import MediaKind
from reelgate.domain.submission import MAX_TEXT, Submission
from reelgate.domain.verdict import Verdict
from reelgate.media.fetch import check_source, download, kind_of
from reelgate.policy.schema import Policy
from reelgate.scanning.process_pool import Crashed
from reelgate.system.settings import Settings

router = APIRouter(tags=["Items"])

_MAX_IMAGES = 10
_BODY_LIMIT = 32 * 2**20
_MAX_URL = 8000
_MAX_TOKENS = 50 * MAX_INPUTS
# A string, or the start of another value. The closing quote is optional, or each unclosed string would be read again.
_TOKEN = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?|[\[{,]')
_BODY = {"schema": body_schema(ModerationRequest), "example": {"input": "Morning at the harbour"}}


@router.post(OPENAI_PATH, openapi_extra={"requestBody": {"required": True, "content": {"application/json": _BODY}}})
async def create_moderation(caller: App) -> ModerationReply:
    """Scores text and pictures in OpenAI's format. Nothing is stored, no bank is matched and no case is opened."""
    # The body is read here, so that only a caller with a key gets the higher limit.
    allow_body(caller.request.scope, _BODY_LIMIT)
    given = await asyncio.to_thread(read_input, await caller.request.body())
    async with caller.services.session() as session:
        _, policy = await caller.services.policy(session)
    results = [await _moderate(caller, policy, text, []) for text in given if isinstance(text, str)]
    if not results:
        text = "\n".join(part.text for part in given if isinstance(part, TextPart))
        urls = [part.image_url.url for part in given if isinstance(part, ImagePart)]
        results = [await _moderate(caller, policy, text, urls)]
    return ModerationReply(id=f"modr-{secrets.token_hex(16)}", results=results)


def read_input(body: bytes) -> list[str] | list[Part]:
    """The values are counted before they are parsed, which can take 25 times the body's size in memory."""
    text = body.decode(json.detect_encoding(body), errors="replace")
    if next(islice(_TOKEN.finditer(text), _MAX_TOKENS, None), None):
        raise Invalid(f"input: the body holds too many values. It may have up to {MAX_INPUTS} strings or parts.")
    del text
    try:
        return ModerationRequest.model_validate(from_json(body, "The body")).input
    except ValidationError as error:
        raise invalid(error.errors()) from None


async def _moderate(caller: Caller, policy: Policy, text: str, urls: list[str]) -> ModerationResult:
    if len(urls) > _MAX_IMAGES or len(text) > MAX_TEXT:
        raise Invalid(f"input: the parts may have up to {_MAX_IMAGES} images and {MAX_TEXT:,} characters in all.")
    try:
        submission = Submission(creator_id="anonymous", caption=text)
    except ValidationError as error:
        raise invalid([{**fault, "loc": ["input"]} for fault in error.errors()]) from None
    scan, verdict, settings = Scan(), Verdict(outcome=Outcome.PUBLISH), caller.services.settings
    with scratch_folder(settings) as folder:
        files = {f"overlays.{index}" if index else "media": folder / f"image {index + 1}" for index in range(len(urls))}
        for url, path in zip(urls, files.values(), strict=True):
            await _save_image(url, path, policy, settings)
        try:
            if files or text.strip():
                scan, verdict = await caller.runtime.screening.screen(policy, submission, files)
        except BadMedia as error:
            raise type(error)(str(error).replace(f"{folder}/", "")) from None
        except Crashed as error:
            raise Unavailable(f"The input could not be scanned. {error}") from None
    covered = policy.for_item(submission).text_scoring.covered_languages
    result = result_of(scan, verdict, covered, has_text=bool(text) or not urls, has_images=bool(urls))
    # After a check that did not finish, `flagged: false` would read as a pass.
    for check, status in verdict.checks.items() if not result.flagged else ():
        if status in (CheckStatus.FAILED, CheckStatus.PARTIAL):
            failure = Unavailable if status is CheckStatus.FAILED else Invalid
            raise failure(f"The {check} check did not finish. {verdict.check_notes.get(check, '')}".strip())
    return result


async def _save_image(url: str, path: Path, policy: Policy, settings: Settings) -> None:
    if url.startswith("data:"):
        try:
            content = base64.b64decode(url.partition(";base64,")[2].encode().translate(None, b" \t\r\n"), validate=True)
        except ValueError:
            content = b""
        if not content:
            raise Invalid(f"{path.name}: write a data URL as data:image/jpeg;base64, and then the file in base64.")
        await asyncio.to_thread(path.write_bytes, content)
    elif len(url) > _MAX_URL:
        raise Invalid(f"{path.name}: an address may have up to {_MAX_URL} characters.")
    else:
        try:
            check_source(url, settings)
        except Invalid as error:
            raise Invalid(f"{path.name}: {error}") from None
        await download(url, path, policy, settings)
    if kind_of(path) in (MediaKind.VIDEO, MediaKind.AUDIO):
        raise UnsupportedMedia(f"{path.name}: this route takes only pictures. Send video and sound to /v1/items.")
