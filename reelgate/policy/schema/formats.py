"""The files that are accepted, and their limits."""

from reelgate.policy.schema.section import Section


class FormatRules(Section):
    max_bytes: dict[str, int]


class FormatPolicy(Section):
    formats: FormatRules
