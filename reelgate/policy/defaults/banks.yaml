banks:
  max_distance: 31
