"""What counts as a match in a bank."""

from reelgate.policy.schema.section import Section


class BankRules(Section):
    max_distance: int


class BankPolicy(Section):
    banks: BankRules
