"""The operator's own terms and exceptions."""

from reelgate.policy.schema.section import Section


class LexiconRules(Section):
    exceptions: list[str]


class TextPolicy(Section):
    lexicon: LexiconRules
