"""A platform and its moderators, who retry with an Idempotency-Key and write down every answer."""

import asyncio
import itertools
from collections import Counter
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

import httpx2

from tests.chaos.importer import import_rows
from tests.chaos.plan import Story
from tests.support.client import jpeg
from tests.support.cluster import Cluster
from tests.support.drawing import clip, photo

_CAPTIONS = {"payment": "pay me on PayPal", "threat": "I will kill you"}
_ORDINARY_CAPTION = "A quiet morning by the lake"
_BATCH_SECONDS = 3


@dataclass
class Accepted:
    """A request that got a 2xx."""

    act: str
    story: Story
    item_id: str
    sent: dict
    answer: dict


@dataclass
class Ledger:
    accepted: list[Accepted] = field(default_factory=list)
    surprises: list[str] = field(default_factory=list)
    unfinished: set[str] = field(default_factory=set)
    retried: Counter[str] = field(default_factory=Counter)


class _Refused(Exception):
    pass


class Callers:
    def __init__(self, cluster: Cluster, folder: Path) -> None:
        self.ledger = Ledger()
        self._cluster, self._apis, self._folder = cluster, cluster.apis, folder
        self._turns, self._keys = itertools.count(), itertools.count()
        self._batches: dict[str, tuple[list[str], asyncio.Task]] = {}
        self.awaiting_verdict = 0

    async def tell_imported(self, stories: list[Story]) -> None:
        self.ledger.unfinished.update(story.name for story in stories)
        rows, sent = [], {}
        for story in stories:
            fields, media = self._fields(story), await asyncio.to_thread(self._media, story)
            if media:
                (self._folder / story.name).write_bytes(media)
            rows.append(fields | ({"media": story.name} if media else {}))
            sent[story.name] = fields | {"sha256": media and sha256(media).hexdigest()}
        ids = await import_rows(self._cluster, rows, self._folder / f"{stories[0].name}.jsonl")
        for story in stories:
            self.ledger.accepted += [Accepted("upload", story, each, sent[story.name], {}) for each in ids[story.name]]
        await asyncio.gather(*(self.tell(story, min(ids[story.name])) for story in stories))

    async def tell(self, story: Story, item_id: str | None = None) -> None:
        self.ledger.unfinished.add(story.name)
        try:
            item_id = item_id or await self._upload(story)
            self.awaiting_verdict += 1
            await self._verdict_on(item_id)
            self.awaiting_verdict -= 1
            for number in range(story.reporters):
                await self._report(story, item_id, f"viewer-{number}", story.reason)
            for step, act in enumerate(story.ending):
                await asyncio.sleep(story.pause)
                await self._step(story, item_id, act, "other senior" if "appeal" in story.ending[:step] else "senior")
        except _Refused as refusal:
            self.ledger.surprises.append(f"{story.name}: {refusal}")
        self.ledger.unfinished.remove(story.name)

    def _fields(self, story: Story) -> dict:
        return {
            "creator_id": story.creator,
            "external_id": story.name,
            "surface": "portfolio" if story.kind == "portfolio" else "reel",
            "caption": _CAPTIONS.get(story.kind, _ORDINARY_CAPTION),
        }

    async def _upload(self, story: Story) -> str:
        fields, media = self._fields(story), await asyncio.to_thread(self._media, story)
        body = {"data": fields, "files": {"media": media}} if media else {"body": fields}
        if story.arrives_by == "address":
            origin = self._cluster.programs["origin"]
            (origin.folder / story.name).write_bytes(media)
            body = {"body": fields | {"media_url": f"{origin.url}/{story.name}"}}
        item = await self._write(story, "upload", "app", "/v1/items", **body)
        sent = fields | {"sha256": media and sha256(media).hexdigest()}
        self.ledger.accepted.append(Accepted("upload", story, item["id"], sent, item))
        return item["id"]

    def _media(self, story: Story) -> bytes | None:
        if story.kind == "clip":
            return clip(self._folder / f"{story.name}.mp4", size=(320, 180), seed=story.media_seed).read_bytes()
        return jpeg(photo((320, 240), story.media_seed)) if story.kind in ("photo", "portfolio") else None

    async def _verdict_on(self, item_id: str) -> dict:
        while not (item := await self._send("app", "GET", f"/v1/items/{item_id}"))["outcome"]:
            await asyncio.sleep(2)
        return item

    async def _report(self, story: Story, item_id: str, viewer: str, reason: str) -> None:
        report = {"reporter_id": f"{story.name}-{viewer}", "reason": reason}
        await self._act("report", story, item_id, "app", f"/v1/items/{item_id}/reports", report)

    async def _step(self, story: Story, item_id: str, act: str, who: str) -> None:
        if act == "report":
            await self._report(story, item_id, "late-viewer", "inappropriate" if story.reason == "spam" else "spam")
        elif act == "appeal":
            await self._act(act, story, item_id, "app", f"/v1/items/{item_id}/appeal", {"message": "Look again"})
        elif act == "reverse":
            await self._act("reversal", story, item_id, who, f"/v1/items/{item_id}/reversal", {"reason": "A slip"})
        else:
            await self._decide(story, item_id, act, who)

    async def _decide(self, story: Story, item_id: str, act: str, who: str) -> None:
        if not (case := (await self._verdict_on(item_id))["case"]):
            raise _Refused(f"there is no case to {act}")
        removal = {"category": "violence", "reason": "Not allowed"} if act == "remove" else {}
        if story.in_bulk and act != "approve one":
            await self._decide_in_bulk(story, item_id, case["id"], {"action": act} | removal)
            return
        concerns = [concern["id"] for concern in (await self._send(who, "GET", f"/v1/cases/{case['id']}"))["concerns"]]
        if act == "approve one" and len(concerns) != 2:
            raise _Refused(f"two reasons for reports made {len(concerns)} concerns")
        decision = {"action": act.split()[0], "concerns": concerns[:1] if act == "approve one" else concerns}
        decision |= removal
        await self._act("decision", story, item_id, who, f"/v1/cases/{case['id']}/decision", decision)

    async def _decide_in_bulk(self, story: Story, item_id: str, case_id: str, decision: dict) -> None:
        """The cases that get the same decision within a few seconds go in one request."""
        action, case_ids = decision["action"], []

        async def send() -> dict:
            await asyncio.sleep(_BATCH_SECONDS)
            del self._batches[action]
            body = decision | {"case_ids": case_ids}
            return await self._write(story, f"bulk {next(self._keys)}", "senior", "/v1/cases/decisions", body=body)

        if action not in self._batches:
            self._batches[action] = case_ids, asyncio.create_task(send())
        batch, sending = self._batches[action]
        batch.append(case_id)
        answer = await sending
        (result,) = (each for each in answer["results"] if each["case_id"] == case_id)
        if result["status"] != 200:
            raise _Refused(f"the bulk decision got {result['status']} {result['detail']}")
        self.ledger.accepted.append(Accepted("decision", story, item_id, decision, answer | {"id": case_id}))

    async def _act(self, act: str, story: Story, item_id: str, who: str, path: str, body: dict) -> None:
        answer = await self._write(story, f"{act} {next(self._keys)}", who, path, body=body)
        self.ledger.accepted.append(Accepted(act, story, item_id, body, answer))

    async def _write(self, story: Story, key: str, who: str, path: str, **options) -> dict:
        headers = {"Idempotency-Key": f"{story.name} {key}"}
        copies = [self._send(who, "POST", path, headers=headers, **options) for _ in range(1 + story.impatient)]
        first, *others = await asyncio.gather(*copies)
        if any(_identity(other) != _identity(first) for other in others):
            raise _Refused(f"{path} gave two results for one key")
        return first

    async def _send(self, who: str, method: str, path: str, **options) -> dict:
        """A lost connection and 503 are all that a fault may look like from outside."""
        while True:
            try:
                answer = await self._apis[next(self._turns) % len(self._apis)].call(who, method, path, **options)
                if answer.is_success:
                    return answer.json()
                if answer.status_code != 503:
                    raise _Refused(f"{method} {path} got {answer.status_code} {answer.text}")
                cause = "503"
            except httpx2.TransportError:
                cause = "no answer"
            self.ledger.retried[cause] += method == "POST"
            await asyncio.sleep(1)


def _identity(answer: dict) -> str:
    return answer.get("id") or answer["batch_id"]
