# Which of Whisper's transcripts are kept, and what is translated.
speech:
  silence_db: -70  # Audio that never gets louder than this, in decibels below full scale, is not transcribed.
  min_confidence: 0.1  # Transcripts with a lower mean token probability are dropped.
  # Names that Whisper is prompted with before English speech, so that it spells them correctly.
  spelling_hints: [PayPal, Venmo, Cash App, Zelle, WhatsApp, Telegram]
  # Speech identified as another language with a lower probability is also transcribed as English.
  min_language_confidence: 0.8
  translate: true  # Whether speech is also translated into English, for the text detector.
  untranslated_languages: [en]  # Languages that are never translated.
  sound_captions: true  # Whether Whisper's captions of other sounds, such as "(crying)", are kept.

# How the probability from a further picture classifier or a cloud verifier becomes a score. The vision model has its own
# thresholds, and takes only `score` from here.
classifiers:
  # By label: as the probability rises from `threshold` to 1, the score runs from the first number of `score` to the
  # second. From `strong_threshold` the finding is strong evidence. With none, a nudity classifier alone can only hold
  # an item; it rejects one by confirming NudeNet as the second opinion.
  calibration:
    nudity: {threshold: 0.85, score: [0.70, 0.85], strong_threshold: null}
    sexual_act: {threshold: 0.6, score: [0.70, 0.90], strong_threshold: 0.97}
    fetish: {threshold: 0.7, score: [0.66, 0.85], strong_threshold: null}
    adult_product: {threshold: 0.7, score: [0.50, 0.60], strong_threshold: null}
    suggestive: {threshold: 0.7, score: [0.25, 0.45], strong_threshold: null}
    pose: {threshold: 0.7, score: [0.50, 0.64], strong_threshold: null}
    fight: {threshold: 0.6, score: [0.10, 0.10], strong_threshold: null}
  default_calibration: {threshold: 0.6, score: [0.5, 0.98], strong_threshold: null}  # The same, for all other labels.

# Alcohol, gambling and medicines that the vision model sees. Adverts need approval for them.
objects:
  items: sponsored  # The items in which they count: `sponsored`, `all` or `none`.

# Scores for ClamAV's results. A signature match scores 1.
malware:
  heuristic_score: 0.7  # The score of a result whose name starts with Heuristics or PUA.

# Paid cloud services. They give a second opinion on uncertain frames, and can look at other frames too.
verifiers:
  # How many evenly spread frames of each file they are asked about, for every category. The highest that applies wins.
  frames:
    every_item: 0  # For any item.
    sponsored: 0  # For an advert.
    reported: 0  # For the re-scan that a report or a moderator starts.
  max_calls_per_item: 5  # Paid calls for one item.
  # The label or category that each Amazon Rekognition label maps to; null ignores it. An unlisted label maps as its
  # parent does. Where a response has both a label and its parent, the label decides.
  rekognition_labels:
    Explicit: nudity
    Explicit Nudity: nudity
    Explicit Sexual Activity: sexual_act
    Sex Toys: adult_product
    Non-Explicit Nudity of Intimate parts and Kissing: suggestive
    Non-Explicit Nudity: suggestive
    Obstructed Intimate Parts: suggestive
    Bare Back: null
    Exposed Male Nipple: null
    Kissing on the Lips: null
    Swimwear or Underwear: suggestive
    Violence: violence
    Weapons: weapons
    Graphic Violence: violence
    Blood & Gore: gore
    Self-Harm: self_harm
    Explosions and Blasts: null
    Visually Disturbing: gore
    Death and Emaciation: gore
    Crashes: null
    Drugs & Tobacco: null
    Products: illegal_goods
    Pills: pharmaceutical
    Drugs & Tobacco Paraphernalia & Use: illegal_goods
    Smoking: null
    Alcohol: alcohol
    Alcohol Use: alcohol
    Rude Gestures: profanity
    Gambling: gambling
    Hate Symbols: hate_symbol
  # The same, for Google SafeSearch.
  safesearch_labels: {adult: nudity, racy: suggestive, violence: violence, medical: null, spoof: null}
  # The probability that each SafeSearch likelihood stands for.
  safesearch_likelihoods: {VERY_UNLIKELY: 0.02, UNLIKELY: 0.1, POSSIBLE: 0.4, LIKELY: 0.75, VERY_LIKELY: 0.95}
