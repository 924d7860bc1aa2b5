# What counts as a match with a bank entry, or as a duplicate.
banks:
  # Two PDQ hashes match when at most this many of their 256 bits differ. Above 31, a lookup compares 8 times as many.
  max_distance: 31
  # Pictures of a lower PDQ quality are neither banked nor looked up: a black frame would match every fade.
  min_quality: 50
  frame_spacing: 8  # A banked clip keeps each frame that differs by more than this many bits from the last one kept.
  match_score: 1.0  # The score of a strong match.
  # A match with a clip is weak unless over this share of the matching frames also match in their centre. Another take
  # from the same tripod matches only around the edges.
  middle_share: 0.5
  weak_score: 0.8  # The score of a weak match, which holds the item instead of rejecting it.
  # A creator's re-upload of their own media.
  duplicates:
    max_distance: 20  # The most bits by which two frames may differ.
    min_share: 0.8  # The share of each clip's sampled frames that the other must have too.
