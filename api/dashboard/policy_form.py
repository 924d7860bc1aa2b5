"""Reading the policy's everyday settings from their form."""

from collections.abc import Mapping
from itertools import count, takewhile

from pydantic import ValidationError

from api.problems import invalid
from reelgate.domain.enums import Category, Queue
from reelgate.moderation.policies.everyday import EverydaySettings, LevelSettings
from reelgate.policy.schema.text import Strength

STRENGTHS = {
    Strength.CERTAIN: "Certain: takes the action",
    Strength.STRONG: "Strong: takes it if typed",
    Strength.LIKELY: "Likely: held at most",
    Strength.POSSIBLE: "Possible: a lower score",
    Strength.CUE: "Cue: for the classifier only",
}
LEVELS = {
    "safe_up_to": "Safe up to",
    "mild_up_to": "Mild up to",
    "sexualized_up_to": "Sexualized up to",
    "explicit_over": "Explicit over",
}


def settings_from(fields: Mapping[str, list[str]]) -> EverydaySettings:
    """An empty threshold is unset, and an empty list of terms is deleted."""

    def value(*name: object) -> str | None:
        return fields.get(".".join(map(str, name)), [None])[-1]

    lists = takewhile(lambda number: value("terms", number, "category"), count())
    settings = {
        "preset": value("preset"),
        "categories": {
            category: {name: value(category, name) for name in ("action", "hold", "reject")}
            for category in Category
            if value(category, "action")
        },
        "levels": {name: value(name) for name in LevelSettings.model_fields},
        "deadlines": {queue: minutes for queue in Queue if (minutes := value("deadlines", queue))},
        "terms": [
            {name: value("terms", number, name) or "" for name in ("category", "strength", "words")} for number in lists
        ],
        "exceptions": value("exceptions") or "",
    }
    try:
        return EverydaySettings.model_validate(settings if "preset" in fields else {})
    except ValidationError as error:
        raise invalid(error.errors()) from None
