banks:
  # Two PDQ hashes match when at most this many of their 256 bits differ. Above 31, lookups take 8 times as long.
  max_distance: 31
  # Flatter pictures are neither banked nor looked up: a black frame would match every fade.
  min_quality: 50
  # A banked clip keeps each frame that differs by more than this many bits from the last one kept.
  frame_spacing: 8
  match_score: 1.0
  # A creator's own re-upload.
  duplicates:
    max_distance: 16
    # The share of each clip's sampled frames that the other must have too.
    min_share: 0.8
