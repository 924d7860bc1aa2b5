"""The rules. Each is a pure function from the evidence and the policy to its rulings."""
