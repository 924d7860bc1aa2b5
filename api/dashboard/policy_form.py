"""Reading the policy's everyday settings from their form, and putting a refusal into the form's words."""

import re
from collections.abc import Mapping
from itertools import count, takewhile

from pydantic import ValidationError

from api.dashboard.labels import QUEUES, label
from api.problems import invalid
from reelgate.domain.enums import Queue
from reelgate.domain.errors import Invalid
from reelgate.domain.open_enum import CODE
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
_COLUMNS = {"action": "Action", "hold": "Acts from", "reject": "Rejects from"}
_SETTING = re.compile(
    rf"(?<![\w.])(?:(?:thresholds|categories)(?:\.|: )(?P<category>{CODE})(?:\.(?P<column>\w+))?"
    r"|(?P<bound>hold|reject)(?= \()"
    rf"|(?:levels(?:\.|: ))?(?P<level>{'|'.join(LEVELS)})"
    rf"|(?:queues\.)?deadlines\.(?P<queue>{'|'.join(Queue)})(?:\.minutes)?"
    r"|(?:lexicon\.)?(?P<terms>terms)(?=[. ]\d| was)(?:\.(?P<list>\d+)(?:\.words)?)?"
    r"|(?:lexicon\.)?(?P<whole>exceptions|preset)(?=:| is| was))\b"
)


def in_its_words(error: Invalid) -> Invalid:
    """With each setting under its label. `fields` names the controls to mark."""
    fields: list[str] = []
    category = ""

    def reworded(found: re.Match[str]) -> str:
        nonlocal category
        category = found["category"] or category
        if (column := found["column"] or found["bound"]) in _COLUMNS:
            field = f"{category}.{column}"
            text = f"{label(category)}: " * bool(found["category"]) + f"“{_COLUMNS[column]}”"
        elif found["category"]:
            return label(category)
        elif found["level"]:
            field, text = found["level"], f"“{LEVELS[found['level']]}”"
        elif found["queue"]:
            field, text = f"deadlines.{found['queue']}", f"The deadline of {QUEUES[found['queue']][0]}"
        elif found["terms"]:
            field, text = f"terms.{found['list'] or 0}.words", "A list of terms"
        else:
            field, text = found["whole"], f"“{label(found['whole'])}”"
        fields.append(field)
        return text

    return Invalid(_SETTING.sub(reworded, str(error)), {"fields": fields})


def settings_from(fields: Mapping[str, list[str]]) -> EverydaySettings:
    """An empty threshold is unset, and an empty list of terms is deleted."""

    def value(*name: object) -> str | None:
        return fields.get(".".join(map(str, name)), [None])[-1]

    lists = takewhile(lambda number: value("terms", number, "category"), count())
    settings = {
        "preset": value("preset"),
        "categories": {
            category: {name: value(category, name) for name in ("action", "hold", "reject")}
            for category in (name.removesuffix(".action") for name in fields if name.endswith(".action"))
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
