"""How frames are picked, and what counts as nudity in them."""

from reelgate.policy.schema.section import Section


class NudityRules(Section):
    exposed_classes: list[str]


class PicturePolicy(Section):
    nudity: NudityRules
