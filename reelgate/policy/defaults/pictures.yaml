# How NudeNet's detections become a `sexual_score`. A confidence is NudeNet's own, from 0 to 1.
nudity:
  # The classes that count as nudity.
  exposed_classes: [FEMALE_BREAST_EXPOSED, FEMALE_GENITALIA_EXPOSED, MALE_GENITALIA_EXPOSED, ANUS_EXPOSED, BUTTOCKS_EXPOSED]
  # Those that are never published automatically, even blurred.
  genital_classes: [FEMALE_GENITALIA_EXPOSED, MALE_GENITALIA_EXPOSED, ANUS_EXPOSED]
  keep_confidence: 0.25  # Detections below this are not stored.
  uncertain_confidence: 0.5  # From this, an exposed class is uncertain, unless a second opinion clears it.
  certain_confidence: 0.8  # From this, it is explicit.
  # A detection on a person is also explicit if it reaches `confidence` and lasts `frames` and `seconds`.
  persistent: {confidence: 0.6, frames: 3, seconds: 2}
  # A second opinion's probability below this clears an uncertain detection that is not persistent.
  second_opinion_clears_below: 0.2
  second_opinion_confirms_from: 0.7  # A second opinion's probability from this makes it explicit.
  # Classes that count as mild, as in gym and beach wear, each from its own confidence.
  mild_classes:
    BELLY_EXPOSED: 0.5
    MALE_BREAST_EXPOSED: 0.5
    FEMALE_GENITALIA_COVERED: 0.6
    BUTTOCKS_COVERED: 0.6
    FEMALE_BREAST_COVERED: 0.7
  # NudeNet finds a covered chest in a dress or a T-shirt as it does in swimwear. So that ordinary clothes are safe:
  clothed:
    classes: [FEMALE_BREAST_COVERED]  # These of `mild_classes` are no signal by themselves.
    # They count only with one of these on the same body at the same time, each from its own confidence.
    only_with: {BELLY_EXPOSED: 0.3, FEMALE_BREAST_EXPOSED: 0.3, FEMALE_GENITALIA_COVERED: 0.4, BUTTOCKS_COVERED: 0.4}
  # A close-up of a covered body part, with no face near it.
  close_up:
    # The classes that count.
    classes: [FEMALE_BREAST_COVERED, FEMALE_GENITALIA_COVERED, BUTTOCKS_COVERED, ANUS_COVERED]
    confidence: 0.6  # The lowest confidence.
    area: 0.15  # The smallest share of the frame.

# How many frames of a video the models see. A budget is `base` plus `per_second` of video.
frames:
  # For a first scan.
  default:
    samples_per_second: 1  # Frames sampled at regular intervals.
    # The budget for cuts, flashes and overlays. A file that needs more is `partial`.
    extra_frames: {base: 20, per_second: 6}
    # The budget for frames with lesser novelty. The less of it is left, the more novel a frame must be.
    low_confidence_frames: {base: 15, per_second: 1}
  # For a re-scan.
  dense:
    samples_per_second: 4  # As in `frames.default`.
    extra_frames: {base: 40, per_second: 8}  # As in `frames.default`.
    low_confidence_frames: {base: 60, per_second: 4}  # As in `frames.default`.

# Reading text in pictures.
ocr:
  min_confidence: 0.6  # Lines read with less confidence are dropped.
  # Lines read in one file: `base` plus `per_second` of video, and four times that in a re-scan. With more, the check is
  # `partial`.
  lines: {base: 600, per_second: 60}
  # A line that is plainly text and that no recognizer can read, as in a script that is not set up.
  unreadable:
    min_height: 0.035  # From this share of the picture's shorter side, such a line makes the check `partial`.
    action: hold  # `hold` sends the item to a person. With `allow`, the check says `partial` and nothing follows.
