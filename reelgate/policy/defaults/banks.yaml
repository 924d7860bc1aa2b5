# What counts as a match with a bank entry, or as a duplicate.
banks:
  # Two PDQ hashes match when at most this many of their 256 bits differ. Above 31, a lookup compares 8 times as many.
  max_distance: 31
  # Pictures of a lower PDQ quality are neither banked nor looked up: a black frame would match every fade.
  min_quality: 50
  # Another take from the same tripod shows a banked clip's setting with something else in the centre. It is no match.
  other_takes:
    close_distance: 16  # A clip is never another take if the centre of any frame is within this many bits.
    # It is one if over this share of its similar frames differ in the centre, and as a whole are not that close.
    share: 0.3
  # A creator's re-upload of their own media.
  duplicates:
    max_distance: 20  # The most bits by which two frames may differ.
    min_share: 0.8  # The share of each clip's sampled frames that the other must have too.
