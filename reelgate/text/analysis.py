"""Everything that the rules make of one text."""

from dataclasses import dataclass

from reelgate.policy.schema.text import TextScoring
from reelgate.text.details import find_details
from reelgate.text.evidence import Evidence
from reelgate.text.lexicon import Lexicon
from reelgate.text.reading import Form, Reading
from reelgate.text.spam import find_spam


@dataclass(frozen=True)
class Analysis:
    reading: Reading
    evidence: list[Evidence]


def analyse(text: str, form: Form, lexicon: Lexicon, scoring: TextScoring) -> Analysis:
    reading = lexicon.reader.read(text, form)
    evidence = [*lexicon.find(reading), *find_details(reading.folded, scoring, scanned=form is Form.CODE)]
    if form is Form.PROSE:
        evidence += find_spam(reading, scoring.spam)
    return Analysis(reading, evidence)
