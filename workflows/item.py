"""The life of one item. A run stays open while a step, a date or a person's decision is pending."""

from temporalio import workflow

with workflow.unsafe.imports_passed_through():
    from activities.item import ItemActivities
    from activities.media import FetchActivities, MediaActivities
    from activities.messages import ItemRef, ItemStatus
    from activities.signals import ITEM_WORKFLOW
    from reelgate.domain.enums import Queue, State
    from reelgate.domain.next_step import Cause, ItemSignal, NextStep, Step
    from workflows.item_0_1_0 import LegacyRun
    from workflows.item_run import ItemRun


@workflow.defn(name=ITEM_WORKFLOW)
class ItemWorkflow:
    @workflow.init
    def __init__(self, ref: ItemRef) -> None:
        self._run = ItemRun(ref.item_id)
        self._first_signal: Cause | None = None

    @workflow.run
    async def run(self, ref: ItemRef) -> State:
        """A report, an appeal or an edit starts a run at whichever step the item needs."""
        if not workflow.patched("named-steps"):
            return await LegacyRun(self._run).finish(ref)
        await self._receive_upload()
        while self._is_pending():
            if workflow.info().is_continue_as_new_suggested():
                # Whatever a signal announces is already in the database, which the next run reads first.
                workflow.continue_as_new(ref)
            if self._item.step is Step.FETCH:
                await self._fetch()
            elif self._item.step is Step.SCAN and not self._item.outcome:
                await self._scan()
            elif self._item.step is Step.POLICY:
                await self._apply_policy()
            elif self._item.step is Step.RENDER:
                await self._render()
            elif self._item.step is None and self._item.queue not in (None, Queue.APPEAL):
                await self._wait_for_review()
            elif self._item.step is Step.PUBLISH:
                await self._publish()
            elif self._item.step is Step.SCAN:
                await self._rescan()
            elif self._item.step is None and self._item.queue is Queue.APPEAL:
                await self._wait_for_appeal()
            elif self._item.step is Step.BANK:
                await self._ban_copies()
            elif self._item.step is Step.ERASE:
                await self._erase()
            elif self._item.timer:
                await self._wait_for_campaign()
            if self._run.signals:
                await self._run.wait_and_advance()
        return self._item.state

    async def _receive_upload(self) -> None:
        """Reads the item. A later run, begun by a report or an appeal, starts here too."""
        self._run.cause = self._first_signal.value if self._first_signal else "continued"
        await self._run.local(ItemActivities.advance, self._run.take_signals())

    async def _fetch(self) -> None:
        await self._run.on_scan_queue({"fetch: copy media_url into the media store": FetchActivities.fetch})
        await self._run.local(ItemActivities.advance, "fetch: done")

    async def _scan(self, name: str = "scan") -> None:
        """A video's pictures and its sound are scanned side by side, and retried apart."""
        in_parts = {
            f"{name}: pictures, on-screen text and captions": MediaActivities.scan_pictures,
            f"{name}: speech and sounds": MediaActivities.scan_sound,
        }
        whole = {f"{name}: files and text": MediaActivities.scan}
        await self._run.on_scan_queue(in_parts if self._item.scan_in_parts else whole)
        self._item.step = Step.POLICY

    async def _apply_policy(self) -> None:
        await self._run.local(ItemActivities.policy, "policy: from findings to concerns and a verdict")

    async def _render(self) -> None:
        await self._run.on_scan_queue({"render: copies for viewers and moderators": MediaActivities.render})
        if self._item.state is State.APPROVED:
            self._item.step = Step.PUBLISH
        else:
            await self._run.local(ItemActivities.advance, "render: done")

    async def _wait_for_review(self, label: str = "waiting for review") -> None:
        """Until a moderator decides. Each deadline that passes meanwhile is escalated."""
        workflow.set_current_details(f"{label}: queue {self._item.queue}")
        await self._run.wait_and_advance(label)
        workflow.set_current_details("")

    async def _publish(self) -> None:
        await self._run.local(ItemActivities.publish, "publish: last check of policy, banks and standing")

    async def _rescan(self) -> None:
        await self._scan("re-scan")

    async def _wait_for_appeal(self) -> None:
        await self._wait_for_review("waiting for review of an appeal")

    async def _ban_copies(self) -> None:
        await self._run.on_scan_queue({"ban: hash the removed media": MediaActivities.bank})
        await self._run.local(ItemActivities.advance, "ban: done")

    async def _erase(self) -> None:
        await self._run.local(ItemActivities.erase, "erase: delete what is no longer kept")

    async def _wait_for_campaign(self) -> None:
        """Until an advert's next date, or until the creator's posting restriction ends."""
        await self._run.wait_and_advance()

    @property
    def _item(self) -> NextStep:
        return self._run.item

    def _is_pending(self) -> bool:
        return bool(self._run.signals or self._item.step or self._item.timer or self._item.queue)

    @workflow.query
    def status(self) -> ItemStatus:
        """The item's state, the categories of its open concerns, and the next deadline."""
        return ItemStatus.of(getattr(self._run, "item", None))

    # The API has committed each of these before it signals, so a handler only notes that the item has changed.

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
        self._note(signal, "re-scan: requested")

    @workflow.signal
    def changed(self, signal: ItemSignal) -> None:
        self._note(signal, "the item's record changed")

    @workflow.signal
    def reconciled(self, signal: ItemSignal) -> None:
        self._note(signal, "signalled by the reconciler")

    def _note(self, signal: ItemSignal, summary: str) -> None:
        self._first_signal = self._first_signal or signal.cause
        self._run.signals.append(summary)
