banks:
  # Two PDQ hashes match when at most this many of their 256 bits differ. Above 31, 8 times as many are compared.
  max_distance: 31
  # Flatter pictures are neither banked nor looked up: a black frame would match every fade.
  min_quality: 50
  # A banked clip keeps each frame that differs by more than this many bits from the last one kept.
  frame_spacing: 8
  match_score: 1.0
  # Another take from the same tripod matches a clip's setting but not its action. Unless over this share of a clip's
  # matching frames match in the middle too, the match is weak: it holds instead of rejecting.
  middle_share: 0.5
  weak_score: 0.8
  # A creator's own re-upload.
  duplicates:
    max_distance: 20
    # The share of each clip's sampled frames that the other must have too.
    min_share: 0.8
