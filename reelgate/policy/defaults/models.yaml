verifiers:
  max_calls_per_item: 5
