# Low effort and wrong category. Both are `spam` findings, and `kinds` gives their action. Adverts get neither.
quality:
  surfaces: [reel, feed_post, portfolio]  # Where they apply. An empty list switches both off.
  score: 0.6  # The score of either finding.
  # For the item's `media`. One with words or a recognized sound in it can only be `tiny`.
  low_effort:
    tiny_under: 96  # It is `tiny` if its longer side has fewer pixels.
    blank_up_to: 16  # It is `blank` if no colour differs by more levels, out of 255, within a frame or over time.
    frozen_up_to: 6  # It is `frozen` if it has no sound track, and no part of it ever changes by more levels.
    frozen_seconds: 3  # A shorter clip is never `frozen`.
    # It is `blurred` if its sharpest edge is below this. A photo falls to 0.07 with a blur of about 1% of its width.
    blurred_under: 0.07
  # By category: the values of `declared_category` that a finding in it contradicts. Others are never contradicted.
  wrong_category:
    sexual: &for_children [kids, children, family, toys, nursery]
    profanity: *for_children
    weapons: [kids, children, family, toys, nursery, fashion, beauty, pets]
    alcohol: [kids, children, family, toys, nursery, education, fashion, beauty, fitness, pets]
    pharmaceutical: [kids, children, toys, nursery, fashion, food, cooking, music, dance, art, travel, gaming]
    political: [kids, children, family, toys, nursery, fashion, beauty, fitness, pets, food, cooking, dance]
    gambling:
      [kids, children, family, toys, nursery, education, fashion, beauty, fitness, health, lifestyle, pets, food,
       cooking, music, dance, art, travel]
