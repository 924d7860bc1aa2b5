"""An item that is driven through the pure functions alone, as the writer and the workflow would drive it."""

from dataclasses import replace
from datetime import timedelta

from reelgate.domain.enums import ReportReason, Role, State
from reelgate.domain.errors import Conflict, Forbidden
from reelgate.domain.facts import Deletion, RemovalRequested
from reelgate.domain.findings import Scan, Source
from reelgate.domain.review import SYSTEM, Actor, Decision
from reelgate.domain.verdict import Circumstances
from reelgate.moderation.concerns.assess import assess
from reelgate.moderation.concerns.change import Change, change_of, with_deadlines_reached
from reelgate.moderation.concerns.commands import blocks, staff_actions
from reelgate.moderation.concerns.commands.appeal import appeal
from reelgate.moderation.concerns.commands.decide import decide
from reelgate.moderation.concerns.commands.edit import edit
from reelgate.moderation.concerns.commands.past_decision import with_past_approval_applied, with_past_decision
from reelgate.moderation.concerns.commands.report import ViewerReport, contest, report, withdraw_request
from reelgate.moderation.concerns.commands.staff_actions import restore, take_down
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.older_matches import with_child_safety_of, with_older_matches
from reelgate.moderation.concerns.record import Record
from reelgate.policy.evidence import weigh
from reelgate.store.tables.legal import REMOVAL_PERIOD
from tests.moderation.concerns.histories import CAPTIONS
from tests.policy.judging import ALL_DONE, NOW, item, policy_of

APP = Actor(name="app", role=Role.APP)


def person(name: str) -> Actor:
    """The name ends in the role: `moderator`, `other senior`."""
    return Actor(name=name, role=Role(name.split()[-1]))


class PureItem:
    def __init__(self, *findings, policy="", scan=None, earlier=100, imported=False, past=None, **fields):
        self.policy_text, self.now, self.earlier = policy, NOW, earlier
        self.findings, self.other_results = list(findings), scan or {}
        self.reports, self.newer_text, self.review_older = [], None, False
        self.record = Record(
            "item",
            item(**fields),
            assets=("media", "overlays.0"),
            audible=("media",),
            imported=imported,
            imported_silently=imported,
            published=imported,
        )
        if past:
            self.write(with_past_decision(self.record, past, self.policy, self.now))
        self.arrive()
        if past:
            self.write(with_past_approval_applied(self.record, self.now))

    def arrive(self):
        self.assess(may_strike=True)

    @property
    def policy(self):
        return policy_of(self.policy_text).for_item(self.record.submission)

    @property
    def result(self):
        return derive(self.record, self.policy, self.now)

    def write(self, record: Record, actor: Actor = SYSTEM) -> Change:
        change = change_of(self.record, record, actor, self.policy, self.now)
        state = State.ACTIVE if change.after.state is State.APPROVED else change.after.state
        self.record = replace(change.record, state=state, published=record.published or state is State.ACTIVE)
        self.now += timedelta(seconds=1)
        return change

    def assess(self, may_strike=False) -> Change:
        scan = Scan(**{"findings": self.findings, "checks": ALL_DONE} | self.other_results)
        known = Circumstances(now=self.now, earlier_portfolio_items=self.earlier, reported=bool(self.record.tallies))
        evidence = weigh(self.record.submission, scan, self.policy, known)
        record, newer = assess(self.record, evidence, self.policy, self.now, may_strike=may_strike), None
        if self.newer_text is not None:
            policy = policy_of(self.newer_text).for_item(record.submission)
            newer = weigh(record.submission, scan, policy, known), policy
            record = with_child_safety_of(record, *newer, self.now)
        return self.write(with_older_matches(record, newer if self.review_older else None, self.now))

    def rescan(self, *findings) -> Change:
        self.findings = list(findings)
        return self.assess(may_strike=True)

    def edit(self, caption: str, *findings) -> Change:
        submission = self.record.submission.model_copy(update={"caption": caption})
        self.write(replace(self.record, submission=submission, assessed=False, edited=True), APP)
        return self.rescan(*(found for found in self.findings if found.source is not Source.TYPED), *findings)

    def edit_to(self, caption: str) -> Change:
        submission = self.record.submission.model_copy(update={"caption": caption})
        self.write(edit(self.record, submission, self.policy, self.now), APP)
        return self.rescan(*(found for found in self.findings if found.source is not Source.TYPED), *CAPTIONS[caption])

    def find_more(self, findings) -> Change:
        return self.rescan(*self.findings, *findings)

    def apply_policy(self, text: str) -> Change:
        self.policy_text, self.newer_text = text, None
        return self.assess()

    def apply_to_new_uploads(self, text: str, review_older: bool) -> Change:
        self.newer_text, self.review_older = text, review_older
        return self.assess()

    def report(self, reason: str, reporter: str = "ann", trusted: bool = True) -> Change:
        new = ViewerReport(ReportReason(reason), reporter, trusted)
        self.policy.check_has(new.reason)
        record, key = report(self.record, new, self.policy, self.now)
        if new.reason is ReportReason.INTIMATE_IMAGE:
            due_at = self.now + REMOVAL_PERIOD
            record = record.add(RemovalRequested, self.now, request=record.next_id, concern=key, due_at=due_at)
        self.reports.append((new.reason, key))
        return self.write(record, APP)

    def contest(self) -> Change:
        """The latest report's outcome."""
        if not self.reports:
            raise Conflict("There is no report.")
        change = self.write(contest(self.record, *self.reports[-1], self.policy, self.now)[0], APP)
        self.reports.pop()
        return change

    def withdraw_request(self, who: str = "senior") -> Change:
        """A senior points the latest removal request at another post."""
        if not (requests := self.record.history.running_requests()):
            raise Conflict("There is no request.")
        self.reports = [one for one in self.reports if one[0] is not ReportReason.INTIMATE_IMAGE]
        return self.write(
            withdraw_request(self.record, requests[-1].request, requests[-1].concern, self.now), person(who)
        )

    def report_to_authority(self, who: str = "senior") -> Change:
        actor = person(who)
        return self.write(
            staff_actions.report_to_authority(self.record, "NCMEC", "1", actor, self.policy, self.now), actor
        )

    def decide(self, action: str, who: str = "senior", **fields) -> Change:
        decision = Decision(action=action, **{"reason": "Against the rules"} | fields)
        return self.write(
            decide(self.record, decision, person(who), policy_of(self.policy_text), self.now), person(who)
        )

    def approve(self, **fields):
        """Opens a case first if there is none, and applies the policy again as the workflow would."""
        self.request_review()
        edit = "mute_and_publish" if "mute" in fields else "approve"
        self.decide("blur_and_publish" if "zones" in fields else edit, **fields)
        self.assess()
        return self

    def appeal(self, action_id=None) -> Change:
        return self.write(appeal(self.record, "Please look again", action_id, self.policy, self.now), APP)

    def reverse(self, who: str = "senior") -> Change:
        actor = person(who)
        return self.write(staff_actions.reverse(self.record, None, "A slip", actor, self.policy, self.now), actor)

    def request_review(self) -> Change:
        return self.write(staff_actions.request_review(self.record, self.policy, self.now), person("moderator"))

    def set_limits(self, limits, who: str = "moderator") -> Change:
        return self.write(staff_actions.set_limits(self.record, limits, person(who), self.now), person(who))

    def pardon(self, who: str = "senior") -> Change:
        actor = person(who)
        return self.write(staff_actions.withdraw_strike_by_hand(self.record, "Harsh", actor, self.now), actor)

    def hold(self, held: bool, who: str = "senior") -> Change:
        actor = person(who)
        return self.write(staff_actions.set_legal_hold(self.record, held, "Court", actor, self.policy, self.now), actor)

    def lift_ban(self, entry: str, who: str = "admin") -> Change:
        self.findings = [found for found in self.findings if found.label != entry]
        return self.write(staff_actions.lift_bans(self.record, [entry], self.now), person(who))

    def take_down(self, child_safety: bool = False, who: str = "senior") -> Change:
        actor = person(who)
        if child_safety and not actor.handles_child_safety:
            raise Forbidden("As the account's writer would refuse it.")
        return self.write(take_down(self.record, str(self.now), "A spam account", child_safety, actor, self.now), actor)

    def restore(self, who: str = "senior") -> Change:
        return self.write(restore(self.record, "A slip", person(who), self.policy, self.now), person(who))

    def block(self, countries, who: str = "senior") -> Change:
        return self.write(
            blocks.block(self.record, countries, "The law", person(who), self.policy, self.now), person(who)
        )

    def age_gate(self, who: str = "moderator") -> Change:
        return self.write(blocks.age_gate(self.record, None, "", person(who), self.policy, self.now), person(who))

    def lift(self, action_id: str, who: str = "senior") -> Change:
        return self.write(blocks.lift(self.record, action_id, "", person(who), self.policy, self.now), person(who))

    def order(self, countries, reference: str) -> Change:
        order = "A ministry", reference, countries, self.now + timedelta(hours=3)
        return self.write(blocks.receive_order(self.record, *order, self.policy, self.now), person("senior"))

    def delete(self) -> Change:
        return self.write(self.record.add(Deletion, self.now), APP)

    def wait(self, minutes: float) -> Change:
        self.now += timedelta(minutes=minutes)
        return self.write(with_deadlines_reached(self.record, self.policy, self.now))


def overturned(item: PureItem) -> PureItem:
    """Approves until nothing stops the item. A rejection that opens no case is answered through an appeal."""
    for _ in range(8):
        if item.result.outcome == "reject" and not item.result.case:
            item.appeal()
        if item.result.case:
            item.approve()
    return item
