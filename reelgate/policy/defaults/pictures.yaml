# A confidence is NudeNet's own output. `scores` turns it into a `sexual_score`.
nudity:
  exposed_classes: [FEMALE_BREAST_EXPOSED, FEMALE_GENITALIA_EXPOSED, MALE_GENITALIA_EXPOSED, ANUS_EXPOSED, BUTTOCKS_EXPOSED]
  genital_classes: [FEMALE_GENITALIA_EXPOSED, MALE_GENITALIA_EXPOSED, ANUS_EXPOSED]   # never published, even blurred
  keep_confidence: 0.25        # detections below this are not stored
  uncertain_confidence: 0.5    # at least uncertain, unless a second model clears it
  certain_confidence: 0.8      # nudity by itself
  person_confidence: 0.5       # a face with this confidence, near a zone, puts the zone on a visible person
  persistent: {confidence: 0.6, frames: 3, seconds: 2}   # nudity too, if on a visible person
  second_opinion_clears_below: 0.2
  second_opinion_confirms_from: 0.7
  # Gym and beach: each class counts from its own confidence.
  mild_classes:
    BELLY_EXPOSED: 0.5
    MALE_BREAST_EXPOSED: 0.5
    FEMALE_GENITALIA_COVERED: 0.6
    BUTTOCKS_COVERED: 0.6
    FEMALE_BREAST_COVERED: 0.7
  # A covered zone that fills this much of a frame with no face in it.
  close_up:
    classes: [FEMALE_BREAST_COVERED, FEMALE_GENITALIA_COVERED, BUTTOCKS_COVERED, ANUS_COVERED]
    confidence: 0.6
    area: 0.15
  scores:
    low: {low: 0.0, high: 0.09}   # an ordinary advert keeps its safety score of 90
    mild: {low: 0.25, high: 0.44}
    close_up: {low: 0.5, high: 0.64}
    uncertain: {low: 0.68, high: 0.9}
    explicit: {low: 0.93, high: 1.0}

# Every frame is compared with those before it. The models see the regular samples, and the extra frames in which
# something appears. A file that needs more extra frames than allowed is `partial`. Hunches are frames whose change is
# probably only motion; they are looked at while their allowance lasts. `dense` is for re-scans.
frames:
  default:
    samples_per_second: 1
    extra_frames: {base: 20, per_second: 6}
    low_confidence_frames: {base: 15, per_second: 1}
  dense:
    samples_per_second: 4
    extra_frames: {base: 40, per_second: 8}
    low_confidence_frames: {base: 60, per_second: 4}

ocr:
  min_confidence: 0.6
  lines: {base: 600, per_second: 60}   # lines read in one file; with more it is `partial`
