"""Several creators and their posts, driven through the pure functions as the writer would drive them."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from random import Random
from types import SimpleNamespace

from reelgate.domain.banks import BankKind
from reelgate.domain.enums import AccountAction
from reelgate.domain.errors import ReelgateError
from reelgate.domain.facts import Sanction
from reelgate.domain.review import Decision
from reelgate.moderation.banks.matching import matches_that_count
from reelgate.moderation.concerns.commands.decide import decide_in_bulk
from reelgate.moderation.concerns.commands.staff_actions import last_decision
from reelgate.moderation.creators.admission import Poster, Way, admit, post_decision, refuse_if_sanctioned
from reelgate.moderation.creators.standing import confirm, eased, standing_of
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.review import Strike
from tests.moderation.concerns.histories import CAPTIONS, IN_FILES, SITUATIONS, STRICTER, Step, next_step
from tests.moderation.concerns.laws import Snapshot, Transition
from tests.moderation.concerns.pure_item import PureItem, person
from tests.policy.judging import ALL_DONE, NOW, banned, policy_of

POLICIES = ["", "strikes: {restrict_at: 1, suspend_at: 2}", "strikes: {restrict_at: 1, suspend_at: 1}", *STRICTER]
_CONDITIONS = [{"surface": "portfolio", "earlier": 0}, {"scan": {"checks": ALL_DONE | {"ocr": "failed"}}}]
_THEN_THE_POLICY = ("decide", "reverse", "restore", "lift_ban")


@dataclass
class Account:
    strikes: dict[str, Strike] = field(default_factory=dict)
    facts: list[AccountFact] = field(default_factory=list)
    minor_until: datetime | None = None

    def __post_init__(self):
        self.standing = standing_of([], [])

    def derive(self):
        self.standing = standing_of(list(self.strikes.values()), self.facts)

    @property
    def sanction(self) -> Sanction:
        return Sanction(suspended=self.standing.suspended, restricted_until=self.standing.restricted_until)


class Post(PureItem):
    def __init__(self, world: "World", picture: int, way: Way, days_old: int, random: Random, **fields):
        self.world, self.picture, self.way, self.past = world, picture, way, []
        self.id, self.posted_at = f"item{len(world.posts)}", world.now - timedelta(days=days_old)
        self.account, caption = (
            world.accounts[fields["creator_id"]],
            random.choice([*CAPTIONS, *list(CAPTIONS)[:2] * 3]),
        )
        situation = random.choice([*SITUATIONS, *_CONDITIONS, {}])
        situation = {} if fields["external_id"] else situation
        self.has_a_condition = situation in _CONDITIONS
        findings = [*world.pictures[picture], *CAPTIONS[caption]]
        super().__init__(*findings, policy=world.policy_text, caption=caption, **situation | fields)

    def arrive(self):
        account, new, imported = self.account, self.record.submission, self.way is Way.IMPORT
        records = (post.record for post in self.world.posts if new.external_id)
        same = [one for one in records if _name(one.submission) == _name(new)]
        self.now, self.removed_before = self.world.now, any(one.history.removals for one in same[-1:])
        self.record = replace(self.record, item_id=self.id, imported=imported, published=imported)
        poster = Poster(account.sanction, account.standing.takedowns, account.minor_until)
        self.record, account.minor_until = admit(
            self.way, self.record, self.posted_at, poster, list(map(post_decision, same)), self.policy, self.now
        )
        self.findings += self.matches()
        super().arrive()
        self.snapshot = Snapshot(self.record, self.result, self.policy, self.policy_text)

    def matches(self) -> list:
        entries = [entry for entry in self.world.entries.values() if entry.source.picture == self.picture]
        found = [one for entry in entries for one in banned(entry.category, entry.id)]
        published_at = self.posted_at if self.record.published else None
        row = SimpleNamespace(
            id=self.id, created_at=self.posted_at, published_at=published_at, reported_at=None, matches=found
        )
        return matches_that_count(row, self.record.history, [(entry, entry.source.posted_at) for entry in entries])

    def decide(self, action, who="senior", batch=None, **fields):
        if batch is None:
            return super().decide(action, who, **fields)
        decision, actor = Decision(action=action, reason="Against the rules", **fields), person(who)
        return self.write(
            decide_in_bulk(self.record, decision, actor, policy_of(self.policy_text), self.now, batch), actor
        )

    def edit_to(self, caption):
        refuse_if_sanctioned(self.account.sanction, self.now)
        return super().edit_to(caption)

    def assess(self, may_strike=False):
        self.findings = [*(found for found in self.findings if found.source != "bank"), *self.matches()]
        return super().assess(may_strike)


def _name(submission):
    return submission.creator_id, submission.surface, submission.external_id


@dataclass
class Event:
    """One request, with all that it caused."""

    name: str
    standings: dict
    """Each account's, before it."""
    changes: list[tuple[Post, Transition, bool]] = field(default_factory=list)
    """With whether the request was about that post."""
    arrived: Post | None = None
    lifted: str | None = None


class World:
    """Each request returns its event. One that is refused changes nothing."""

    def __init__(self, seed: int):
        random = Random(seed)
        self.pictures, self.now, self.policy_text = [random.choice(IN_FILES) for _ in range(2)], NOW, ""
        self.accounts, self.posts, self.entries = {"ana": Account(), "bo": Account()}, [], {}
        self.versions: list[tuple[str, datetime]] = []
        """Each earlier policy, and when it was replaced."""

    def _event(self, name: str) -> Event:
        self.now += timedelta(seconds=1)
        self.event = Event(name, {key: account.standing for key, account in self.accounts.items()})
        return self.event

    def post(self, seed: int, imported: bool = False) -> Event:
        event, random = self._event("post"), Random(seed)
        way, days_old = (Way.IMPORT, random.choice([0, 900])) if imported else (Way.UPLOAD, 0)
        fields = {"creator_id": random.choice(["ana", "ana", "bo"]), "external_id": random.choice([None, "p-1"])}
        with suppress(ReelgateError):
            event.arrived = post = Post(self, random.choice([0, 0, 1]), way, days_old, random, **fields)
            self.posts.append(post)
            self.now = post.now
            self._store(post)
        return event

    def act(self, seed: int) -> Event:
        random = Random(seed)
        post = random.choice([*self.posts, *(one for one in self.posts * 2 if one.snapshot.result.case)])
        step = next_step(random, post.snapshot.result, with_banks=False)
        if step.name == "apply_policy":
            return self.apply_policy(random.choice(POLICIES))
        if step.name == "contest" and post.record.history.running_requests():
            step = Step("withdraw_request")
        event = self._event(step.name)
        self._step(post, step)
        return event

    def remove(self, seed: int) -> Event:
        """A report and its removal, which is where bans and strikes come from."""
        event, random = self._event("decide"), Random(seed)
        post, category = (
            random.choice(self.posts),
            random.choice(["hate", "hate", "sexual", "copyright", "intimate_image"]),
        )
        self._step(post, Step("report", {"reason": {"sexual": "sexual_content"}.get(category, category)}))
        self._step(
            post,
            Step(
                "decide",
                {"action": "remove", "who": "senior", "category": category, "bank": category == "copyright" or None},
            ),
        )
        return event

    def win_appeal(self, seed: int) -> Event:
        event, post = self._event("win"), Random(seed).choice(self.posts)
        self._step(post, Step("appeal"))
        if appeals := [key for key, one in post.snapshot.open.items() if one.origin == "appeal"]:
            self._step(post, Step("decide", {"action": "approve", "who": "other senior", "concerns": appeals[:1]}))
        return event

    def decide_in_bulk(self, removing: bool) -> Event:
        event = self._event("bulk")
        fields = {"action": "remove", "category": "harassment"} if removing else {"action": "approve"}
        for post in self.posts:
            self._step(post, Step("decide", fields | {"who": "moderator", "batch": str(len(self.versions))}))
        return event

    def undo_bulk(self) -> Event:
        event = self._event("undo")
        for post in reversed(self.posts):
            if (decision := last_decision(post.record.history)) and decision.batch:
                self._step(post, Step("reverse", {"who": "senior"}))
        return event

    def apply_policy(self, text: str) -> Event:
        self.versions.append((self.policy_text, self.now))
        return self._sweep("policy", text)

    def roll_back(self) -> Event:
        text, since = self.versions.pop() if self.versions else ("", self.now)
        event = self._sweep("rollback", text)
        for account in self.accounts.values():
            for strike in account.strikes.values():
                if strike.confirmed_at and strike.confirmed_at >= since:
                    strike.sqlmodel_update(eased(strike, policy_of(text).strikes))
            account.derive()
        return event

    def _sweep(self, name: str, text: str) -> Event:
        event, self.policy_text = self._event(name), text
        for post in self.posts:
            self._step(post, Step("apply_policy", {"text": text}), asked=False)
        return event

    def act_on_account(self, creator: str, action: str, child_safety: bool) -> Event:
        event, account = self._event(action), self.accounts[creator]
        about = {"creator_id": creator, "by": "senior", "at": self.now, "until": self.now + timedelta(days=7)}
        fact = AccountFact(
            id=f"fact{len(account.facts)}", action=AccountAction(action), child_safety=child_safety, **about
        )
        if action == "lift" and (in_force := account.standing.in_force(self.now)):
            event.lifted = sorted(in_force)[child_safety - 1]
            fact.ends = [penalty.id for penalty in in_force[event.lifted].penalties]
        account.facts.append(fact)
        account.derive()
        steps = {"take_down": Step("take_down", {"child_safety": child_safety}), "restore": Step("restore")}
        for post in self.posts if action in steps else ():
            if post.account is account:
                self._step(post, Step(action, steps[action].fields | {"who": "senior"}))
        return event

    def delete_account(self, creator: str) -> Event:
        event = self._event("delete")
        for post in self.posts:
            if post.account is self.accounts[creator] and not post.record.history.deleted_at:
                self._step(post, Step("delete"))
        return event

    def _step(self, post: Post, step: Step, asked: bool = True) -> None:
        post.now = self.now
        try:
            getattr(post, step.name)(**step.fields)
        except ReelgateError:
            return
        if step.name in _THEN_THE_POLICY:
            post.assess()
        self.now, before = post.now, post.snapshot
        post.snapshot = Snapshot(post.record, post.result, post.policy, post.policy_text)
        post.past.append(Transition(step, before, post.snapshot, list(post.past)))
        self.event.changes.append((post, post.past[-1], asked))
        self._store(post)

    def _store(self, post: Post) -> None:
        """Its strike and its bans, and what those do to its copies."""
        result, strikes = post.snapshot.result, post.account.strikes
        wanted, stored = result.strike, strikes.get(post.id)
        if (wanted and (wanted.category, wanted.confirmed_at)) != (stored and (stored.category, stored.confirmed_at)):
            strikes.pop(post.id, None)
            if wanted:
                times = {"created_at": wanted.since, "expires_at": wanted.since + timedelta(days=90)}
                new = Strike(item_id=post.id, creator_id="", category=wanted.category, **times)
                # A strike that comes back as it was keeps its rules.
                strikes[post.id] = post.__dict__.setdefault("strikes", {}).setdefault(wanted, new)
                if wanted.confirmed_at and not strikes[post.id].confirmed_at:
                    confirm(new, wanted.confirmed_at, post.policy.strikes)
            post.account.derive()
        own = {entry.category: entry for entry in self.entries.values() if entry.source is post}
        categories = sorted({ban.category for ban in result.bans if ban.asset == "media"})
        for category in (
            *(one for one in own if one not in categories),
            *(one for one in categories if one not in own),
        ):
            if category in own:
                step = Step("lift_ban", {"entry": self.entries.pop(own[category].id).id, "who": "senior"})
            else:
                kind, key = (
                    BankKind.COPYRIGHT if category == "copyright" else BankKind.BAN,
                    f"{post.id}-{self.now}-{category}",
                )
                about = {"item_id": post.id, "source": post, "created_at": self.now}
                self.entries[key] = SimpleNamespace(id=key, kind=kind, category=category, **about)
                step = Step("find_more", {"findings": []})
            for copy in (other for other in self.posts if other is not post and other.picture == post.picture):
                self._step(copy, step, asked=False)
