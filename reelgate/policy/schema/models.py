"""How far speech, sounds and further classifiers are trusted."""

from reelgate.policy.schema.section import Section


class VerifierRules(Section):
    max_calls_per_item: int


class ModelPolicy(Section):
    verifiers: VerifierRules
