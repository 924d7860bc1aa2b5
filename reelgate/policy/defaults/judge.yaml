# Yes-or-no questions for a vision model. None is asked unless `REELGATE_JUDGE_URL` is set.
judge:
  # By name: the question to `ask`, and the label or category that a yes `means`. `means: null` switches one off.
  questions:
    sexual_act: {ask: "Does this picture show people engaged in a sexual act?", means: sexual_act}
    pose: {ask: "Is anyone in this picture posing in a sexually provocative way?", means: suggestive}
    fetish: {ask: "Is anyone in this picture wearing bondage or fetish gear?", means: fetish}
    adult_product: {ask: "Is there a sex toy in this picture?", means: adult_product}
    gore: {ask: "Does this picture show a person with severe, bloody wounds?", means: gore}
    hate_symbol: {ask: "Is there a hate symbol, such as a Nazi swastika, in this picture?", means: hate_symbol}
    weapon: {ask: "Is there a gun in this picture?", means: weapons}
    drugs: {ask: "Does this picture show illegal drugs?", means: illegal_goods}
  # Asked as the second opinion on each frame that NudeNet finds uncertain. With null the judge gives no second opinion.
  nudity_question: Is there any human nudity, real or drawn, in this picture?
  # How many frames of each file get all the questions. They are spread evenly, and the highest number that applies wins.
  frames:
    every_item: 3  # For any item. With 0, only the cases below are asked about.
    sponsored: 5  # For an advert.
    reported: 10  # For the re-scan that a report or a moderator starts.
    uncertain: 3  # Besides those, the first frames on which NudeNet is uncertain.
  max_calls_per_item: 300  # One call is one question about one frame. An item that needs more is `partial`.
  # What the model is sent, and how its answer is read. `{question}` is replaced by the question.
  prompt:
    system: ""  # The system message, if any.
    before_picture: ""  # Text that differs by question here stops a server from reusing its work on the picture.
    # If no part has `{question}`, one call answers them all: each `ask` is then a code to look for in a yes.
    after_picture: "{question} Answer yes or no."
    yes_words: ["yes"]  # Answers that mean yes, in any case.
    no_words: ["no"]  # Answers that mean no.
    max_tokens: 1  # Raise it for a model that writes white space, markup or JSON before its answer.
  # As in `classifiers.calibration`. Whatever its score, the judge alone never rejects an item.
  calibration:
    suggestive: {threshold: 0.7, score: [0.50, 0.64], strong_threshold: null}
    pose: {threshold: 0.7, score: [0.50, 0.64], strong_threshold: null}
    adult_product: {threshold: 0.7, score: [0.50, 0.60], strong_threshold: null}
    fight: {threshold: 0.6, score: [0.10, 0.10], strong_threshold: null}
  default_calibration: {threshold: 0.6, score: [0.70, 0.90], strong_threshold: null}  # The same, for all other meanings.
