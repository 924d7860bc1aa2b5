"""The template variables that the case page and the item page share."""

from typing import Any

from api.dashboard import highlight, labels
from reelgate.domain.findings import FOUND, VISION, Finding
from reelgate.domain.verdict import Verdict
from reelgate.media.renditions import blur
from reelgate.moderation.review.case_detail import CaseDetail, Contents

_MAX_FINDINGS = 200


def shown(detail: CaseDetail) -> dict[str, Any]:
    has_pictures = any(asset.info.width for asset in detail.item.assets) and not detail.item.media_erased_at
    more_like_this = bool(detail.contents and detail.verdict and has_pictures)
    about = {"more_like_this": more_like_this, "detail": detail, "item": detail.item}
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
        "shown_assets": [one.asset.name for one in contents.previews if not one.missing] if contents else [],
        "findings": findings,
        "unlisted": len(ranked) - len(findings),
        "texts": highlight.typed_texts(contents) if contents else [],
        "passages": highlight.passages(contents) if contents else [],
        "player": {
            "findings": [_for_player(found, significant) for found, significant in findings] if contents else [],
            "start": next(({"asset": one.asset, "second": (one.seconds or (0,))[0]} for one in sighted), None),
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
