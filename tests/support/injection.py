"""Scans with findings put in, for the paths that harmless media cannot reach."""

from dataclasses import replace
from functools import cache

from reelgate.detectors.frame_hashes import HashDetector
from reelgate.domain.enums import Category, Check, CheckStatus
from reelgate.domain.findings import Finding, Kind, Scan, Source
from reelgate.domain.media import Box
from reelgate.domain.next_step import ScanPart
from reelgate.scanning import tasks
from reelgate.scanning.registry import default_registry
from reelgate.scanning.request import with_words_reread
from reelgate.scanning.scanner import Scanner

ZONE = Box(x=0.3, y=0.3, width=0.3, height=0.3)


def seen(category: Category, score: float, **fields) -> Finding:
    return Finding(**{"category": category, "score": score, "detector": "injected", "asset": "media"} | fields)


def explicit() -> Finding:
    return seen(Category.SEXUAL, 0.97, kind=Kind.NUDITY, strong=True, box=ZONE)


def uncertain() -> Finding:
    return seen(Category.SEXUAL, 0.75, kind=Kind.NUDITY, box=ZONE)


def racy(score: float) -> Finding:
    return seen(Category.SEXUAL, score, kind=Kind.SUGGESTIVE, box=ZONE)


def typed(category: Category, score: float = 0.99) -> Finding:
    return seen(category, score, asset="caption", source=Source.TYPED, strong=True, span=(0, 1))


@cache
def _scanner() -> Scanner:
    """Hashing and the text detector are real. The picture and speech models have tests of their own."""
    return Scanner(replace(default_registry(), frames=[HashDetector()], files=[]))


class InjectingProcesses:
    """Stands where the scanning processes do, and runs their work in this one."""

    def __init__(self):
        self.findings: dict[str, list[Finding]] = {}
        """By caption, or by item id for a re-scan."""
        self.faults: dict[object, Exception] = {}
        """By the function of `tasks` that is to raise."""
        self.before_scan = lambda: None
        self.orders = []
        self.embeds = False
        """Whether the real vision model runs."""

    def call(self, function, /, *args, progress=None):
        if fault := self.faults.get(function):
            raise fault
        if function is not tasks.scan_files:
            return function(*args, progress=progress)
        order, files = args
        self.orders.append(order)
        self.before_scan()
        injected = self.findings.get(order.item_id, self.findings.get(order.texts.get("caption", ""), []))
        if order.earlier:
            words = _scanner().scan_text(order.texts, order.earlier.passages, order.policy, order.earlier.embeddings)
            words.findings += [found for found in injected if found.source is Source.TYPED]
            return with_words_reread(order.earlier, words)
        if order.part is ScanPart.SOUND:
            return Scan(checks={Check.SPEECH: CheckStatus.DONE})
        scan = _scanner().scan(order.texts, files, order.policy, dense=order.dense, malware_only=order.malware_only)
        if self.embeds:
            scan.absorb(tasks.embed_files(order, files, progress))
        done = [Check.MALWARE] if order.malware_only else [Check.NUDITY, Check.VISION, Check.OCR]
        scan.absorb(Scan(findings=injected, checks=dict.fromkeys(done if files else (), CheckStatus.DONE)))
        return scan
