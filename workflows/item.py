"""The life of one item, from its upload to its erasure.

Postgres holds the item's state. The API commits an upload, decision, report, appeal, edit or deletion there, so a
removal hides the item at once, and then signals this workflow, which starts a run if none is open. A run ends when
nothing is left to do or wait for, so a live item has none until, say, someone reports it.

Each database step returns a snapshot of the item. The run keeps no other state, so any run can replace any other.

A snapshot has up to three timers: `deadline` escalates a review, `starts` lets an approved item go live, and `ends`
expires an advert. A case is an item's open questions for moderators. docs/glossary.md has the other terms.
"""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from datetime import timedelta

from temporalio import workflow
from temporalio.exceptions import ActivityError

with workflow.unsafe.imports_passed_through():
    from activities.item import ItemActivities
    from activities.media import FetchActivities, MediaActivities
    from activities.messages import CONTROL_QUEUE, ERASE_QUEUE, TEXT_QUEUE, ItemMoment, ItemRef, ItemStatus, fetch_queue
    from activities.signals import ITEM_WORKFLOW
    from reelgate.domain.enums import State
    from reelgate.domain.next_step import ItemSignal, ItemSnapshot, ScanScope, Timer, Urgency
    from workflows.calls import FOR_DOWNLOADS, FOR_ERASURES, FOR_SCANS, Activity, Patience, run_local, start_on_queue
    from workflows.search_attributes import update_attributes


@workflow.defn(name=ITEM_WORKFLOW)
class ItemWorkflow:
    item: ItemSnapshot
    """As of the last database step."""

    @workflow.init
    def __init__(self, ref: ItemRef) -> None:
        self._item_id = ref.item_id
        self._signals: list[str] = []
        """A summary of each signal that came since the item was last read."""
        self._first_signal: str | None = None

    @workflow.run
    async def run(self, ref: ItemRef) -> State:
        """Each pass skips what the item does not need. A clean photo takes one pass: scan, policy, publish.

        A photo's scan also makes its copies for viewers. A video stays `approved` until it has been rendered.
        """
        self._cause = ref.cause or self._first_signal or "continued"
        if workflow.info().task_queue == TEXT_QUEUE:
            return await self._screen_short_text(ref)
        await self._read_signals()  # The upload is received, and the item becomes `processing`.

        while self._signals or self.item.is_unfinished:
            if workflow.info().is_continue_as_new_suggested():
                workflow.continue_as_new(ItemRef(item_id=ref.item_id))
            if self._signals:
                await self._read_signals()

            # A new upload gets its verdict: `approved`, `pending_approval` or `rejected`.
            if self.item.needs_fetch:
                await self._fetch()
            if self.item.needs_first_scan:
                await self._scan("scan")
            if self.item.needs_policy and not self.item.needs_rescan:  # A new policy or ban also leads here.
                await self._apply_policy()
            if self.item.needs_renditions and not self.item.needs_banking:  # A ban, below, is more urgent.
                await self._render()

            # A moderator decides a held item, or looks at one that is already live or rejected.
            if self.item.in_review:
                await self._wait_for_review()
            if self.item.needs_banking:
                await self._ban_copies()

            # An approved item goes live.
            if self.item.starts and not self.item.has_case:
                await self._wait_for_start()
            if self.item.ready_to_publish:
                await self._publish()

            # A report, an edit or a new model has it scanned again. The next pass acts on the new verdict.
            # Meanwhile an edited item is hidden. A reported one stays live, except for the gravest reasons.
            if self.item.needs_rescan:
                await self._scan("re-scan")
                await self._apply_policy()

            # The creator contests a removal or a limit. If the appeal is won, the next pass publishes the item.
            if self.item.on_appeal:
                await self._wait_for_appeal()

            # An advert expires. An item that was deleted, or has been down for the retention period, is erased.
            # A legal hold delays that, and so does a case that still needs the evidence.
            if self.item.ends and not (self.item.starts or self.item.has_case):
                await self._wait_for_campaign_end()
            if self.item.needs_erasing:
                await self._erase()

        update_attributes(self.item, self._cause)
        return self.item.state

    async def _screen_short_text(self, ref: ItemRef) -> State:
        """A new comment starts on a text worker, where a clean one needs just one workflow task and one transaction.

        Any other continues on the control workers, so that no timer or decision depends on a scan worker.
        """
        await self._in_database(MediaActivities.screen_text, "scan, policy and publish: a short text takes one step")
        if self._signals or self.item.is_unfinished:
            workflow.continue_as_new(ref, task_queue=CONTROL_QUEUE)
        update_attributes(self.item, self._cause)
        return self.item.state

    async def _fetch(self) -> None:
        steps = {"fetch: copy media_url into the media store": FetchActivities.fetch}
        with suppress(ActivityError):  # It waited too long for its turn. The next pass sends it again.
            await self._on_queue(fetch_queue(self.item.fetch_source), steps, patience=FOR_DOWNLOADS)
        await self._refresh("fetch: done")

    async def _scan(self, name: str) -> None:
        """A video's pictures and its sound are scanned side by side, and retried apart.

        An outage is retried without end. A broken file or detector is stored as a result, for the policy to judge.
        """
        steps: dict[str, Activity] = {f"{name}: files and text": MediaActivities.scan}
        if self.item.has_pictures_and_sound and self.item.scan_scope in (ScanScope.FULL, ScanScope.DENSE):
            steps = {
                f"{name}: pictures, on-screen text and captions": MediaActivities.scan_pictures,
                f"{name}: speech and sounds": MediaActivities.scan_sound,
            }
        await self._on_queue(self.item.scan_workload.value, steps)

    async def _apply_policy(self) -> None:
        await self._in_database(ItemActivities.policy, "policy: from findings to concerns and a verdict")

    async def _render(self) -> None:
        """It goes ahead of new scans, so that a backlog does not keep finished items from viewers."""
        urgency = Urgency.FINISHING if self.item.urgency is Urgency.NORMAL else self.item.urgency
        steps = {"render: copies for viewers and moderators": MediaActivities.render}
        await self._on_queue(self.item.file_workload.value, steps, urgency)
        await self._refresh("render: done")

    async def _wait_for_review(self) -> None:
        """Until `review_decided`. The default deadline is 15 minutes in queue A (urgent), 24 hours in B, 72 in C."""
        await self._wait("waiting for review", self.item.deadline, self.item.starts, self.item.ends)

    async def _ban_copies(self) -> None:
        """A removal has banned the item's files. Hashing more of their frames also stops copies that are re-cut."""
        await self._on_queue(self.item.file_workload.value, {"ban: hash the removed media": MediaActivities.bank})
        await self._refresh("ban: done")

    async def _wait_for_start(self) -> None:
        """Until an advert's campaign is about to start, or starts, or until the creator may post again."""
        await self._wait("waiting to publish", self.item.starts, self.item.ends)

    async def _publish(self) -> None:
        """The only step that makes an item `active`. It also runs a day before a campaign, to let devices cache it."""
        await self._in_database(ItemActivities.publish, "publish: last check of policy, banks and standing")

    async def _wait_for_appeal(self) -> None:
        """Until a senior's `review_decided`. By default the deadline is 48 hours."""
        await self._wait("waiting for review of an appeal", self.item.deadline, self.item.starts, self.item.ends)

    async def _wait_for_campaign_end(self) -> None:
        """At its end the advert becomes `expired`. If one of its documents expires first, it is judged again."""
        await self._wait("campaign running", self.item.ends)

    async def _erase(self) -> None:
        """No run stays open for the retention period. The reconciler signals the item when that is over."""
        steps = {"erase: delete what is no longer kept": ItemActivities.erase}
        await self._on_queue(ERASE_QUEUE, steps, patience=FOR_ERASURES)
        await self._refresh("erase: done")

    async def _wait(self, label: str, *timers: Timer | None) -> None:
        """A wait never holds up a step: a live item in queue C, for one, is published first and waits afterwards."""
        if not self.item.has_work:
            workflow.set_current_details(f"{label}: queue {self.item.queue}" if self.item.queue else label)
            await self._next_event(label, *timers)
            workflow.set_current_details("")

    async def _next_event(self, label: str, *timers: Timer | None, until: Callable[[], bool] = lambda: False) -> None:
        """Waits for a signal or the first of the timers, and reads the item again."""
        update_attributes(self.item, self._cause)
        timer = min(filter(None, timers), key=lambda timer: timer.at, default=None)
        try:
            await workflow.wait_condition(
                lambda: bool(self._signals) or until(),
                timeout=max(timer.at - workflow.now(), timedelta(milliseconds=1)) if timer else None,
                timeout_summary=f"{label}: {timer.label}" if timer else None,
            )
        except TimeoutError:
            assert timer
            if timer is self.item.deadline:
                # This warns, or puts the case before the seniors. It never decides it, so the next pass waits again.
                await self._in_database(ItemActivities.escalate, f"escalate: {timer.label}")
            else:
                await self._refresh(timer.label)
        if self._signals:
            await self._read_signals()

    async def _on_queue(
        self, queue: str, steps: Mapping[str, Activity], urgency: Urgency | None = None, patience: Patience = FOR_SCANS
    ) -> None:
        """Runs activities, named by their summaries, side by side. Signals and timers are still acted on meanwhile."""
        before = self.item
        running = start_on_queue(queue, steps, self._now(), urgency or before.urgency, before.fairness_key, patience)

        def done() -> bool:
            return all(handle.done() for handle in running)

        while not done():
            await self._next_event("during a step", self.item.deadline, self.item.starts, self.item.ends, until=done)
            # The next pass starts a cancelled step again, at its new priority, if the item still needs it.
            became_urgent = before.urgency is Urgency.BACKGROUND and self.item.urgency is Urgency.URGENT
            became_erasable = self.item.needs_erasing and not before.needs_erasing
            if became_urgent or became_erasable or workflow.info().is_continue_as_new_suggested():
                for handle in running:
                    handle.cancel()
                return
        for handle in running:
            await handle

    async def _in_database(self, step: Callable[..., Awaitable[ItemSnapshot]], summary: str) -> None:
        """A local activity: one transaction, which acts only if the database says that the step is due."""
        self.item = await run_local(step, self._now(), summary)

    async def _refresh(self, summary: str) -> None:
        await self._in_database(ItemActivities.refresh, summary)

    async def _read_signals(self) -> None:
        summaries, self._signals = dict.fromkeys(self._signals), []
        await self._refresh("; ".join(summaries)[:180] or "load the item")

    def _now(self) -> ItemMoment:
        return ItemMoment(item_id=self._item_id, now=workflow.now())

    @workflow.query
    def status(self) -> ItemStatus:
        """The item's state, the categories of its open concerns, and the next deadline."""
        return ItemStatus.of(getattr(self, "item", None))

    # What a signal announces is already committed, so its handler only notes that the item must be read again.

    @workflow.signal
    def uploaded(self, signal: ItemSignal) -> None:
        self._note(signal, "upload: received")

    @workflow.signal
    def review_decided(self, signal: ItemSignal) -> None:
        self._note(signal, f"review: a moderator chose {signal.action}")

    @workflow.signal
    def reversed(self, signal: ItemSignal) -> None:
        self._note(signal, "review: a decision was reversed")

    @workflow.signal
    def reported(self, signal: ItemSignal) -> None:
        self._note(signal, "report: received")

    @workflow.signal
    def appealed(self, signal: ItemSignal) -> None:
        self._note(signal, "appeal: received")

    @workflow.signal
    def rescan_requested(self, signal: ItemSignal) -> None:
        """After an edit, a failed check, or a sweep for a new policy, model or ban."""
        self._note(signal, "re-scan: requested")

    @workflow.signal
    def changed(self, signal: ItemSignal) -> None:
        """A deletion, a legal hold, a change of the creator's standing, and the like."""
        self._note(signal, "the item's record changed")

    @workflow.signal
    def reconciled(self, signal: ItemSignal) -> None:
        """From the reconciler, a loop in the control workers, when a signal or a run was lost or a date has come."""
        self._note(signal, "signalled by the reconciler")

    def _note(self, signal: ItemSignal, summary: str) -> None:
        self._first_signal = self._first_signal or signal.cause.value
        self._signals.append(summary)
