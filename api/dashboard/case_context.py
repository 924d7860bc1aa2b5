"""The template variables that the case page and the item page share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from api.dashboard import labels
from reelgate.domain.findings import FOUND, VISION, Finding, Passage, Source
from reelgate.domain.submission import Message
from reelgate.domain.verdict import Verdict
from reelgate.media.renditions import blur
from reelgate.moderation.review.case_detail import CaseDetail, Contents

_MAX_FINDINGS = 200


def shown(detail: CaseDetail) -> dict[str, Any]:
    has_pictures = any(asset.info.width for asset in detail.item.assets) and not detail.item.media_erased_at
    more_like_this = bool(detail.contents and detail.verdict and has_pictures)
    about = {"more_like_this": more_like_this, "detail": detail, "item": detail.item}
    about["files_at"] = f"/dashboard/items/{detail.item.id}"
    return evidence_of(detail.verdict, detail.contents) | about


def evidence_of(verdict: Verdict | None, contents: Contents | None) -> dict[str, Any]:
    cited = {index for reason in verdict.reasons for index in reason.findings} if verdict else set()
    ranked = sorted(enumerate(verdict.findings if verdict else []), key=lambda p: (p[0] not in cited, -p[1].score))
    findings = [(found, index in cited or found.score >= FOUND) for index, found in ranked[:_MAX_FINDINGS]]
    findings.sort(key=lambda pair: (not pair[1], pair[0].asset != "media", pair[0].asset, pair[0].seconds or (0, 0)))
    # With no box to point at, such a finding can be judged only from its own frame.
    sighted = [found for _, found in ranked[:1] if contents and found.detector == VISION]
    return {
        "verdict": verdict,
        "contents": contents,
        "shown_assets": [preview.asset.name for preview in contents.previews if not preview.missing]
        if contents
        else [],
        "findings": findings,
        "unlisted": len(ranked) - len(findings),
        "texts": typed_texts(contents) if contents else [],
        "passages": passages(contents) if contents else [],
        "player": {
            "findings": [_for_player(found, significant) for found, significant in findings] if contents else [],
            "start": next(({"asset": hit.asset, "second": (hit.seconds or (0,))[0]} for hit in sighted), None),
            "blur": {
                "cells": blur.CELLS,
                "box": blur.BOX_MARGIN,
                "still": blur.STILL_MARGIN,
                "moving": blur.MOVING_MARGIN,
                "seconds": blur.SECONDS_MARGIN,
            },
        },
    }


def _for_player(found: Finding, significant: bool) -> dict[str, Any]:
    name = f"{labels.label(found.category)} {labels.percent(found.score)}"
    if found.detector == VISION and found.label:
        name += f": looks like “{found.label}”"
    return found.model_dump(mode="json", include={"asset", "seconds", "box"}) | {
        "name": name,
        "significant": significant,
    }


@dataclass(frozen=True)
class Piece:
    text: str
    finding: Finding | None
    """The strongest that covers it."""


@dataclass(frozen=True)
class Marked:
    """A text, cut into the pieces that were flagged and those that were not."""

    name: str
    pieces: list[Piece]
    as_a_whole: list[Finding]
    """Those that judge the meaning and point at no word."""
    passage: Passage | None = None
    message: Message | None = None

    @property
    def is_hashtag(self) -> bool:
        return self.name.startswith("hashtags.")


def typed_texts(contents: Contents) -> list[Marked]:
    typed = [found for found in contents.scan.findings if found.source is Source.TYPED]
    texts = contents.submission.texts()
    # A conversation is shown whole and in order, with the messages that were not scanned.
    messages = {f"messages.{index}": message for index, message in enumerate(contents.submission.messages)}
    texts = {name: text for name, text in texts.items() if name not in messages}
    texts |= {name: message.text for name, message in messages.items()}
    return [
        replace(_marked(name, text, [found for found in typed if found.asset == name]), message=messages.get(name))
        for name, text in texts.items()
    ]


def passages(contents: Contents) -> list[Marked]:
    """By the scan's own findings: a held item keeps its first verdict, whose offsets fit no later scan."""
    findings: dict[int | None, list[Finding]] = {}
    for found in contents.scan.findings:
        findings.setdefault(found.passage, []).append(found)
    in_order = sorted(enumerate(contents.scan.passages), key=lambda pair: (pair[1].asset, pair[1].seconds or (0, 0)))
    return [
        _marked(passage.asset, passage.text, findings.get(index, []), passage)
        for index, passage in in_order
        if index in findings or not _is_speck(passage)
    ]


def _is_speck(passage: Passage) -> bool:
    """OCR reads the rim of a cup as a nought."""
    return passage.source is Source.OCR and passage.text.isascii() and sum(map(str.isalnum, passage.text)) < 2


def _marked(name: str, text: str, findings: Sequence[Finding], passage: Passage | None = None) -> Marked:
    strongest_first = sorted(findings, key=lambda found: -found.score)
    spans = [(found.span, found) for found in strongest_first if found.span]
    cuts = sorted({0, len(text), *(min(max(0, edge), len(text)) for span, _ in spans for edge in span)})
    pieces = [
        Piece(text[start:end], next((found for span, found in spans if span[0] <= start < span[1]), None))
        for start, end in pairwise(cuts)
    ]
    return Marked(
        name, pieces, [found for found in strongest_first if not found.span and found.score >= FOUND], passage
    )
