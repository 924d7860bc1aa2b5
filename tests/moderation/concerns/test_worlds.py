"""All 19 laws over generated histories of several posts, copies, creators and policies. A failure shrinks."""

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from reelgate.moderation.banks import matching
from reelgate.moderation.concerns import history
from reelgate.moderation.concerns.commands import bans, report
from reelgate.moderation.creators import admission, standing
from reelgate.moderation.privacy import access, evidence
from reelgate.moderation.serving import renditions
from tests.moderation.concerns.world import POLICIES, World
from tests.moderation.concerns.world_laws import LATER_LAWS, the_first_ten
from tests.support.generating import break_in_code

SEEDS = st.integers(0, 2**16)
REQUESTS = {
    "act": (14, lambda seed: (seed,)),
    "post": (3, lambda seed: (seed, seed % 3 == 0)),
    "remove": (4, lambda seed: (seed,)),
    "win_appeal": (2, lambda seed: (seed,)),
    "decide_in_bulk": (1, lambda seed: (seed % 3 > 0,)),
    "undo_bulk": (1, lambda _: ()),
    "apply_policy": (1, lambda seed: (POLICIES[seed % len(POLICIES)],)),
    "roll_back": (1, lambda _: ()),
    "act_on_account": (
        3,
        lambda seed: (
            "bo" if seed % 5 == 0 else "ana",
            ("warn", "restrict", "suspend", "lift", "lift", "take_down", "restore")[seed % 7],
            seed % 3 == 0,
        ),
    ),
    "delete_account": (1, lambda seed: ("bo" if seed % 3 else "ana",)),
}
"""By method of `World`: its weight, and its arguments."""
_NAMES = st.sampled_from([name for name, (weight, _) in REQUESTS.items() for _ in range(weight)])


class Histories(RuleBasedStateMachine):
    """It has one rule, because Hypothesis gives rules equal weights and most requests should be about a post."""

    def __init__(self, laws):
        super().__init__()
        self.laws = laws

    @initialize(seed=SEEDS)
    def begin(self, seed):
        self.world = World(seed)
        for number in range(2):
            self.request("post", seed + number)

    @rule(name=_NAMES, seed=SEEDS)
    def request(self, name, seed):
        event = getattr(self.world, name)(*REQUESTS[name][1](seed))
        for law in self.laws:
            law(self.world, event)


def run(laws, histories: int, number: int = 1, **options):
    quiet = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
    machine = seed(number)(lambda: Histories(laws))
    run_state_machine_as_test(
        machine, settings=settings(max_examples=histories, stateful_step_count=10, **quiet, **options)
    )


@pytest.mark.parametrize("number", range(5))
def test_the_laws_hold(number):
    run([the_first_ten, *LATER_LAWS], 1000, number)


@pytest.mark.parametrize(
    ("law", "function", "right", "wrong"),
    [
        (11, history.History.behind, "if not self.concerns[key].is_condition", ""),
        (12, admission.admit, "if way is not Way.EDIT and last", "if False and last"),
        (13, bans.bans_for, "if always:", "if False:"),
        (14, standing._of_strikes, "bisect_right(starts, at)", "len(starts)"),
        (15, renditions.hidden_from_viewers, "*parts, *cut.items(), *_GATES.intersection(item.restrictions)", "*parts"),
        (16, access._reads_confidential, "part is Part.CASE and", ""),
        (17, evidence.erasure_waits, "return legal_hold or", "return"),
        (18, report.was_right, "_RIGHT.get(outcome_of(state, history))", "None"),
        (
            19,
            matching._applies_to,
            "(posted_at, entry.item_id) > (item.created_at, item.id)",
            "entry.item_id > item.id",
        ),
    ],
)
def test_breaking_a_law_in_the_code_fails_its_check(law, function, right, wrong, monkeypatch):
    break_in_code(function, right, wrong, monkeypatch)
    with pytest.raises(AssertionError):
        run([LATER_LAWS[law - 11]], 3000, phases=[Phase.generate], report_multiple_bugs=False)
