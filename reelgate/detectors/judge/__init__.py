"""A vision model that answers yes-or-no questions from the policy."""
