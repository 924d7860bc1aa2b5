"""The pure functions behind an account's standing and its creator's age."""

from datetime import timedelta
from random import Random

import pytest

from reelgate.domain.enums import Category
from reelgate.domain.facts import Sanction
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.creators.admission import Poster, Way, admit
from reelgate.moderation.creators.standing import confirm, eased, sanction_from, standing_of
from reelgate.policy.schema.lifecycle import StrikeRules
from reelgate.store.tables.review import Strike
from tests.policy.judging import NOW, item, policy_of

pytestmark = pytest.mark.quick
DAY = timedelta(days=1)


def any_rules(random: Random) -> StrikeRules:
    return StrikeRules(**{name: random.randint(1, 9) for name in StrikeRules.model_fields})


def test_no_withdrawal_or_rollback_worsens_a_standing_whatever_the_rules_were():
    def no_worse(after, before) -> bool:
        return after.suspended <= before.suspended and (after.restricted_until or NOW) <= (
            before.restricted_until or NOW
        )

    suspended = 0
    for random in map(Random, range(200)):
        strikes = []
        for number in range(8):
            at, rules = NOW + random.randrange(9) * DAY, any_rules(random)
            times = {"created_at": at, "expires_at": at + rules.expire_days * DAY}
            strikes.append(Strike(item_id=str(number), creator_id="ana", category=Category.HATE, **times))
            confirm(strikes[-1], at + random.randrange(3) * DAY, rules)
        before = standing_of(strikes, [])
        suspended += before.suspended
        for one in before.penalties:
            counted = sanction_from(one.cause, strikes)
            assert (one.suspended, one.restricted_until) == (counted.suspended, counted.restricted_until)
        assert no_worse(standing_of(random.sample(strikes, 7), []), before)
        restored = any_rules(random)
        assert no_worse(standing_of([one.sqlmodel_update(eased(one, restored)) for one in strikes], []), before)
    assert 0 < suspended < 200, "both kinds of standing were tried"


@pytest.mark.parametrize(
    ("uploads", "age"),
    [
        ([(0, 15), (1, None)], 15),
        ([(0, 15), (1, 18)], 15),
        ([(0, 15), (1, 17), (2, 18)], 15),
        ([(0, 15), (400, None)], 16),
        ([(0, 15), (800, 40)], 17),
        ([(0, 15), (800, 18)], 18),
        ([(0, 15), (800, 18), (801, None)], None),
        ([(0, 15), (1100, None)], None),
    ],
)
def test_a_remembered_age_grows_and_only_a_possible_birthday_ends_it_early(uploads, age):
    until = None
    for day, given in uploads:
        at, record = NOW + day * DAY, Record("item", item(creator_age=given))
        record, until = admit(Way.UPLOAD, record, at, Poster(Sanction(), minor_until=until), [], policy_of(""), at)
    assert record.submission.creator_age == age
