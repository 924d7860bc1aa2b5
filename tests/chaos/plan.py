"""What a seed decides: each item's story, and which processes are killed while it is told."""

import itertools
import random
from dataclasses import dataclass

DEADLINE_SECONDS = {"A": 3, "B": 6, "C": 9, "appeal": 6}
WARN_AT = 0.5
SECOND_ESCALATION_SECONDS = 6
POLICY = f"""
queues:
  warn_at: {WARN_AT}
  deadlines:
    A: {{minutes: {DEADLINE_SECONDS["A"] / 60}, escalate_again_minutes: {SECOND_ESCALATION_SECONDS / 60}}}
    B: {{minutes: {DEADLINE_SECONDS["B"] / 60}}}
    C: {{minutes: {DEADLINE_SECONDS["C"] / 60}}}
    appeal: {{minutes: {DEADLINE_SECONDS["appeal"] / 60}}}
# The model runs, but now and then takes a random drawing for a body, which would change that story's ending.
nudity: {{exposed_classes: []}}
strikes: {{restrict_at: 100000, suspend_at: 100000}}
"""

_KINDS = ("photo", "portfolio", "threat", "text", "photo", "payment", "photo", "portfolio", "text", "photo")
_ARRIVALS = {1: "address", 6: "address", 8: "import", 9: "import"}
"""By place in `_KINDS`."""
_CLIP_EVERY = 25
_ENDINGS = (
    ("approve",),
    ("remove", "appeal", "approve"),
    ("remove", "reverse", "approve"),
    (),
    ("remove",),
    ("approve", "reverse"),
    ("remove", "appeal", "remove"),
)
_SECOND_CONCERN = ("report", "approve one")
"""Another viewer reports for another reason, and a moderator answers just one of the two concerns."""
_REASONS = ("inappropriate", "violent_threat", "spam")
_UPLOADS_A_ROUND = 20
_VICTIMS = (
    ("temporal", "api-1", "clamd"),
    ("worker-1", "postgres", "s3"),
    ("postgres",),
    ("clamd",),
    ("worker-2",),
    ("s3", "api-2"),
    ("temporal",),
    ("receiver", "api-1"),
    ("worker-1", "worker-2", "api-1", "api-2", "temporal", "postgres", "s3", "clamd"),
)
"""A short run takes the first two, which hold one of each kind."""


@dataclass(frozen=True)
class Story:
    name: str
    kind: str
    creator: str
    media_seed: int
    reporters: int
    reason: str
    ending: tuple[str, ...]
    """What people do once there is a case. With nothing, it runs past its deadlines."""
    pause: float
    impatient: bool
    """Sends each request to both APIs at once."""
    arrives_by: str = "upload"
    """Or `address`, for a `media_url`, or `import`."""

    @property
    def in_bulk(self) -> bool:
        """Whether its case is decided together with others. Appeals never are."""
        return self.pause > 0.8 and "appeal" not in self.ending

    @property
    def requests(self) -> int:
        return 1 + self.reporters + len(self.ending)


@dataclass(frozen=True)
class Round:
    before: list[Story]
    strike_after: int
    """How many of their requests are accepted first. By the clock, a slow machine would be hit before any work."""
    during: list[Story]
    kills: list[tuple[float, str]]
    """The seconds to wait, and whom to kill then."""
    seconds_down: float


def rounds_for(seed: int, uploads: int, count: int | None = None) -> list[Round]:
    chance = random.Random(seed)
    stories = _stories(chance, seed, uploads)
    count = count or max(2, uploads // _UPLOADS_A_ROUND)
    victims = list(itertools.islice(itertools.cycle(_VICTIMS), count))
    chance.shuffle(stories)
    chance.shuffle(victims)
    return [_round(chance, stories[index::count], names) for index, names in enumerate(victims)]


def _round(chance: random.Random, stories: list[Story], victims: tuple[str, ...]) -> Round:
    before, during = stories[: len(stories) // 2], stories[len(stories) // 2 :]
    strike_after = int(
        sum(story.requests for story in before if story.arrives_by != "import") * chance.uniform(0.4, 0.8)
    )
    kills = [(chance.uniform(0.5, 2) / len(victims), name) for name in victims]
    return Round(before, strike_after, during, kills, chance.uniform(1, 3))


def _stories(chance: random.Random, seed: int, uploads: int) -> list[Story]:
    """Kinds and endings are dealt in turn, so that even a short run has each."""
    stories, endings = [], {kind: itertools.cycle(_ENDINGS[n:] + _ENDINGS[:n]) for n, kind in enumerate(_KINDS[:6])}
    for number, kind in zip(range(uploads), itertools.cycle(_KINDS), strict=False):
        reported = kind in ("photo", "text") and number % 3 == 0
        has_case = reported or kind not in ("photo", "text")
        arrives_by = _ARRIVALS.get(number % 10, "upload")
        if kind == "threat" and number % 40 == 22:
            # A decision on what an import found gives no strike, so this one has no ending.
            arrives_by, has_case = "import", False
        story = Story(
            name=f"story-{seed}-{number}",
            kind="clip" if number % _CLIP_EVERY == 4 else kind,
            # Only a creator's first ten portfolio items are held.
            creator=f"creator-{seed}-{number // 10 if kind == 'portfolio' else chance.randrange(8)}",
            media_seed=chance.getrandbits(32),
            reporters=chance.randint(1, 4) if reported else 0,
            reason=chance.choice(_REASONS),
            ending=(_SECOND_CONCERN if reported and number % 2 else ()) + (next(endings[kind]) if has_case else ()),
            pause=chance.uniform(0, 2),
            impatient=chance.random() < 0.2,
            arrives_by=arrives_by,
        )
        stories.append(story)
    return stories
