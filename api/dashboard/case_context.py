"""The template variables that the case page and the item page share."""

from typing import Any

from api.dashboard import highlight, labels
from reelgate.domain.findings import FOUND, Finding
from reelgate.media.renditions import blur
from reelgate.moderation.review.case_detail import CaseDetail

_MAX_FINDINGS = 200


def shown(detail: CaseDetail) -> dict[str, Any]:
    contents, verdict = detail.contents, detail.verdict
    cited = {index for reason in verdict.reasons for index in reason.findings} if verdict else set()
    ranked = sorted(enumerate(verdict.findings if verdict else []), key=lambda p: (p[0] not in cited, -p[1].score))
    findings = [(found, index in cited or found.score >= FOUND) for index, found in ranked[:_MAX_FINDINGS]]
    findings.sort(key=lambda pair: (not pair[1], pair[0].asset != "media", pair[0].asset, pair[0].seconds or (0, 0)))
    return {
        "detail": detail,
        "item": detail.item,
        "verdict": verdict,
        "contents": contents,
        "shown_assets": [one.asset.name for one in contents.previews if not one.missing] if contents else [],
        "findings": findings,
        "unlisted": len(ranked) - len(findings),
        "texts": highlight.typed_texts(contents) if contents else [],
        "passages": highlight.passages(contents) if contents else [],
        "player": {
            "findings": [_for_player(found, significant) for found, significant in findings] if contents else [],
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
    return found.model_dump(mode="json", include={"asset", "seconds", "box"}) | {
        "name": name,
        "significant": significant,
    }
