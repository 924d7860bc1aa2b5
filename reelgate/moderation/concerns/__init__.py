"""How decisions work, as pure functions of an item's facts. `reelgate.moderation.writer` stores what they return."""
