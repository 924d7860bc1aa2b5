"""Each request that adds facts to an item, as a pure function from its record to a new one."""
