speech:
  # Sound that never gets louder than this, in decibels below full scale, is not transcribed.
  silence_db: -70
  # Whisper's mean token probability, below which its words are noise. It must be surer where the voice detector
  # hears no voice, which is so of speech under loud music but also of rain and engines.
  min_confidence: 0.1
  min_confidence_without_voice: 0.4
  max_no_speech_without_voice: 0.5
  # Whisper often rates singing as "no speech". This many different words outweigh that rating.
  min_words_despite_no_speech: 8
  # Names that Whisper is shown before English speech, so that it spells them right. A name stands only if
  # Whisper writes it with this confidence, and with more than it has in what it hears without hints.
  spelling_hints: [PayPal, Venmo, Cash App, Zelle, WhatsApp, Telegram]
  min_hinted_confidence: 0.5
  # Speech that Whisper gives another language with less than this probability is also heard as English.
  min_language_confidence: 0.8
  # Speech in any other language than these is also translated into English, for the text detectors to read.
  translate: true
  untranslated_languages: [en]
  # A translation's confidence is multiplied by this.
  translation_weight: 0.7
  # Keep Whisper's captions of other sounds, such as "(crying)".
  sound_captions: true

# How the probability from a further classifier or a cloud verifier becomes a score. From `threshold` up to certainty,
# the score runs from the first number of `score` to the second. From `strong_threshold` the finding is strong evidence.
classifiers:
  # The score just below `threshold`: an ordinary advert keeps its safety score of 90.
  below_threshold_score: 0.09
  strong_score: 0.95
  calibration:
    # Alone, a nudity classifier can only hold an item. It rejects by agreeing with NudeNet, as the second opinion.
    nudity: {threshold: 0.85, score: [0.70, 0.85], strong_threshold: null}
    sexual_act: {threshold: 0.6, score: [0.70, 0.90], strong_threshold: 0.97}
    fetish: {threshold: 0.7, score: [0.66, 0.85], strong_threshold: null}
    adult_product: {threshold: 0.7, score: [0.50, 0.60], strong_threshold: null}
    suggestive: {threshold: 0.7, score: [0.25, 0.45], strong_threshold: null}
  default_calibration: {threshold: 0.6, score: [0.5, 0.98], strong_threshold: null}

objects:
  # Which items the object classifier sees: sponsored, all or none.
  items: sponsored
  # A category's probability is the sum over its classes. The score stays low enough to ask for a person, not to reject.
  calibration: {threshold: 0.3, score: [0.5, 0.7], strong_threshold: null}
  # Parts of the picture are classified too, for small objects. They err more, so their probability takes this power.
  region_exponent: 8
  # The label to report, and its index among ImageNet's 1,000 classes.
  classes:
    weapons: {assault_rifle: 413, holster: 597, revolver: 763, rifle: 764}
    alcohol: {beer_bottle: 440, beer_glass: 441, cocktail_shaker: 503, whiskey_jug: 901, wine_bottle: 907, red_wine: 966}
    gambling: {slot_machine: 800}
    pharmaceutical: {pill_bottle: 720, syringe: 845}

malware:
  # For what clamd only suspects (its Heuristics and PUA names). A signature scores 1.
  heuristic_score: 0.7

verifiers:
  # Calls to paid second opinions.
  max_calls_per_item: 5
  # What each of Amazon Rekognition's labels means. A label that is not listed takes the meaning of its parent, and null
  # means nothing. Where an answer has a label and its parent, the label decides.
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
  # The same for Google SafeSearch, and the probability that each of its five answers stands for.
  safesearch_labels: {adult: nudity, racy: suggestive, violence: violence, medical: null, spoof: null}
  safesearch_likelihoods: {VERY_UNLIKELY: 0.02, UNLIKELY: 0.1, POSSIBLE: 0.4, LIKELY: 0.75, VERY_LIKELY: 0.95}
