preset: general
levels:
  safe_up_to: 0.2
  mild_up_to: 0.45
  sexualized_up_to: 0.65
  explicit_over: 0.92
  highest: sexualized
  restrictions:
    mild: [no_trending, adults_only, no_sponsorship]
    sexualized: [no_trending, no_recommendation, adults_only, opt_in_only, no_remix, no_audio_reuse, no_sharing,
      no_monetization, no_sponsorship]
allowances: {medical: false, art: false}
categories:
  sexual: {action: reject, queue: A, strike: true}
  solicitation: {action: reject, queue: A, strike: true}
  minor_safety: {action: reject, queue: A, strike: true}
  intimate_image: {action: reject, queue: A, strike: true}
  violence: {action: reject, queue: A, strike: true}
  hate: {action: reject, queue: B, strike: true}
  harassment: {action: reject, queue: B, strike: true}
  illegal_goods: {action: reject, queue: B, strike: true}
  malware: {action: reject, queue: B, strike: true}
  banned_media: {action: reject, queue: B, strike: true}
  copyright: {action: hold, queue: B, strike: false}
  misleading: {action: hold, queue: B, strike: false}
  self_harm: {action: hold, queue: A, strike: false}
  off_platform_payment: {action: reject, queue: B, strike: false}
  pii: {action: redact, queue: null, strike: false}
  spam: {action: limit, queue: C, strike: false}
  duplicate: {action: limit, queue: C, strike: false}
  profanity: {action: allow, queue: null, strike: false}
  alcohol: {action: allow, queue: null, strike: false}
  gambling: {action: allow, queue: null, strike: false}
  pharmaceutical: {action: allow, queue: null, strike: false}
  political: {action: allow, queue: null, strike: false}
  tobacco: {action: allow, queue: null, strike: false}
  illegal_content: {action: hold, queue: B, strike: false}
  weapons: {action: limit, queue: null, strike: false}
  drug_use: {action: limit, queue: null, strike: false}
  vaping:
    action: hold
    queue: null
    strike: false
    shows: [a person vaping]
    about: [vaping and e-cigarettes]
kinds:
  contact_handle: {action: allow, queue: null, strike: false}
  fine_location: {action: allow, queue: null, strike: false}
  doxxing: {action: hold, queue: B, strike: false}
  low_effort: {action: limit, queue: C, strike: false}
  wrong_category: {action: limit, queue: C, strike: false}
thresholds: {}
evidence:
  high_score: 0.97
  hold_queue: B
  list_from: 0.1
  limit_restrictions: [no_trending, no_recommendation]
redaction:
  marker: '[removed]'
  always: [email, phone, address, id_number, bank_details, payment_handle, doxxing]
  mute_speech: false
checks:
  required: [nudity, vision, ocr, speech, text, banks]
  unsupported_language: hold
  unsupported_sample_rate: 1.0
surface: {highest_level: sexualized, first_items_held: 0, blur_uncertain: false, blur_previews: false, crop_previews: true,
  needs_booking: false, joined_words: false, own_post: true, takes_files: true, malware_only: false}
own_surfaces: []
rules:
- name: links
  when: item.links > 3
  action: hold
  category: spam
  queue: null
  blocked_in: []
  shadow: false
sponsored:
  low_threshold: 0.2
  approve_from: 90
  reject_under: 70
  not_risk: [spam, duplicate, pii]
  adult_declarations: [sexual, solicitation, adult, adult_product, adult_products, adult_services, adult_content]
  categories:
    profanity: {action: reject, queue: null, strike: false}
  restricted:
    alcohol:
      declared_as: [beer, wine, spirits, liquor]
      documents: [alcohol_licence, advertiser_licence, advertisers_licence, liquor_licence]
      adults_only: true
      senior: false
    tobacco:
      declared_as: [vaping, vape, vapes, e_cigarette, e_cigarettes, cigarette, cigarettes, cigars, nicotine, smoking,
        shisha]
      documents: [tobacco_licence, advertiser_licence, advertisers_licence]
      adults_only: true
      senior: false
    gambling:
      declared_as: [betting, casino, lottery]
      documents: [gambling_licence]
      adults_only: true
      senior: false
    pharmaceutical:
      declared_as: [pharma, pharmacy, medicine, medicines]
      documents: [regulator_approval, regulators_approval, regulatory_approval, pharmaceutical_approval]
      adults_only: false
      senior: false
    political:
      declared_as: [politics, election, elections]
      documents: []
      adults_only: false
      senior: true
    weapons:
      declared_as: [weapon, firearms]
      documents: []
      adults_only: false
      senior: false
  ordinary: [apparel, art, automotive, beauty, books, children, clothing, cooking, dance, education, electronics,
    entertainment, events, family, fashion, film, fitness, food, gaming, general, home, jewellery, kids, lifestyle,
    music, nursery, pets, photography, retail, services, shopping, software, sport, sports, technology, toys, travel]
  objects_need_documents: false
queues:
  deadlines:
    A: {minutes: 15.0, escalate_again_minutes: 30.0}
    B: {minutes: 1440.0, escalate_again_minutes: null}
    C: {minutes: 4320.0, escalate_again_minutes: null}
    appeal: {minutes: 2880.0, escalate_again_minutes: null}
  warn_at: 0.8
  sample_rate: 0.01
  second_review_rate: 0.02
  daily_cap_a: null
  claim_minutes: 10.0
reports:
  reasons:
    minor_safety: {queue: A, category: minor_safety}
    violent_threat: {queue: A, category: violence}
    intimate_image: {queue: A, category: intimate_image}
    sexual_content: {queue: B, category: sexual}
    inappropriate: {queue: B, category: null}
    hate: {queue: B, category: hate}
    pii: {queue: B, category: pii}
    copyright: {queue: B, category: copyright}
    spam: {queue: C, category: spam}
    self_harm: {queue: A, category: self_harm}
    harassment: {queue: B, category: harassment}
    scam: {queue: B, category: misleading}
    wrong_category: {queue: C, category: spam}
    illegal_content: {queue: B, category: illegal_content}
    other: {queue: B, category: null}
  sexual_reporters_for_queue_a: 3
  reporters_to_stop_recommending: 3
  daily_cap: 20
  distrust_after_dismissals: 3
  distrust_dismissed_share: 0.8
  reopen_factor: 2.0
strikes: {expire_days: 90.0, restrict_at: 3, restrict_days: 7.0, suspend_at: 5}
banking:
  never: [spam, duplicate]
  without_findings: []
  text_suspected_from: 0.25
campaigns: {pre_distribution_hours: 24.0}
links: {lifetime_hours: 72.0, cdn_cache_hours: 24.0}
retention: {rejected_media_days: 180.0, original_days: null, transcript_days: null, report_days: null, erased_record_days: 450.0}
formats:
  everywhere:
    image: [jpeg, png, gif, webp]
    video: [mp4]
    audio: [mp3, aac]
    video_codecs: [h264]
  unless_sponsored:
    image: [heic, avif, apng]
    video: [mov, webm, mkv, 3gp, avi]
    audio: [m4a, wav, flac, ogg, amr, webm, mkv, 3gp]
    video_codecs: [hevc, vp8, vp9, av1, mpeg4, h263, mjpeg, prores, apv, mpeg2video, msmpeg4v2, msmpeg4v3, ffv1,
      png, qtrle, rawvideo]
  sponsored_min_sizes:
  - [1920, 1080]
  - [1080, 1920]
  - [1080, 1080]
  max_bytes: {image: 10485760, video: 524288000, audio: 52428800, other: 524288000}
  max_image_megapixels: 100.0
  max_jpeg_scans: 100
  max_animation_frames: 3000
  max_animation_megapixels: 2000.0
  max_video_megapixels: 36.0
  max_video_frames: 216000
  max_video_gigapixels: 900.0
  max_video_minutes: 30.0
  max_audio_minutes: 60.0
  max_tracks: 32
  max_video_tracks: 4
  max_audio_tracks: 8
  max_subtitle_characters: 500000
quality:
  surfaces: [reel, feed_post, portfolio]
  score: 0.6
  low_effort: {tiny_under: 96, blank_up_to: 16, frozen_up_to: 6, frozen_seconds: 3.0, blurred_under: 0.07}
  wrong_category:
    sexual: [kids, children, family, toys, nursery]
    profanity: [kids, children, family, toys, nursery]
    weapons: [kids, children, family, toys, nursery, fashion, beauty, pets]
    alcohol: [kids, children, family, toys, nursery, education, fashion, beauty, fitness, pets]
    pharmaceutical: [kids, children, toys, nursery, fashion, food, cooking, music, dance, art, travel, gaming]
    political: [kids, children, family, toys, nursery, fashion, beauty, fitness, pets, food, cooking, dance]
    gambling: [kids, children, family, toys, nursery, education, fashion, beauty, fitness, health, lifestyle, pets,
      food, cooking, music, dance, art, travel]
nudity:
  exposed_classes: [FEMALE_BREAST_EXPOSED, FEMALE_GENITALIA_EXPOSED, MALE_GENITALIA_EXPOSED, ANUS_EXPOSED, BUTTOCKS_EXPOSED]
  genital_classes: [FEMALE_GENITALIA_EXPOSED, MALE_GENITALIA_EXPOSED, ANUS_EXPOSED]
  keep_confidence: 0.25
  uncertain_confidence: 0.5
  certain_confidence: 0.8
  persistent: {confidence: 0.6, frames: 3, seconds: 2.0}
  second_opinion_clears_below: 0.2
  second_opinion_confirms_from: 0.7
  mild_classes: {BELLY_EXPOSED: 0.5, MALE_BREAST_EXPOSED: 0.5, FEMALE_GENITALIA_COVERED: 0.6, BUTTOCKS_COVERED: 0.6,
    FEMALE_BREAST_COVERED: 0.7}
  clothed:
    classes: [FEMALE_BREAST_COVERED]
    only_with: {BELLY_EXPOSED: 0.3, FEMALE_BREAST_EXPOSED: 0.3, FEMALE_GENITALIA_COVERED: 0.4, BUTTOCKS_COVERED: 0.4}
  close_up:
    classes: [FEMALE_BREAST_COVERED, FEMALE_GENITALIA_COVERED, BUTTOCKS_COVERED, ANUS_COVERED]
    confidence: 0.6
    area: 0.15
frames:
  default:
    samples_per_second: 1.0
    extra_frames: {base: 20, per_second: 6.0}
    low_confidence_frames: {base: 15, per_second: 1.0}
  dense:
    samples_per_second: 4.0
    extra_frames: {base: 40, per_second: 8.0}
    low_confidence_frames: {base: 60, per_second: 4.0}
ocr:
  min_confidence: 0.6
  lines: {base: 600, per_second: 60.0}
  unreadable: {min_height: 0.035, action: hold}
lexicon:
  terms: []
  exceptions: []
  disabled_entries: []
text_scoring:
  sexual_sounds: [moan, moans, moaning, sexual, orgasm, erotic, sensual]
  sexual_sound_score: 0.5
  covered_languages: [en, hi-Latn, ar-Latn, af, am, ar, as, az, be, bg, bn, bo, bs, ca, ceb, co, cs, cy, da, de,
    el, eo, es, et, eu, fa, fi, fr, fy, ga, gd, gl, gu, ha, haw, he, hi, hmn, hr, ht, hu, hy, id, ig, is, it, ja,
    jv, ka, kk, km, kn, ko, ku, ky, la, lb, lo, lt, lv, mg, mi, mk, ml, mn, mr, ms, mt, my, ne, nl, 'no', ny, or,
    pa, pl, pt, ro, ru, rw, si, sk, sl, sm, sn, so, sq, sr, st, su, sv, sw, ta, te, tg, th, tk, tl, tr, tt, ug,
    uk, ur, uz, vi, wo, xh, yi, yo, zh, zu]
  phone_regions: [US, GB, IN, DE, FR, ES, BR, MX, AU]
  payment_sites: [paypal.me, paypal.com/paypalme, paypal.com/donate, paypal.com/pay, paypal.com/qrcodes, paypal.com/ncp,
    paypal.com/cgi-bin, paypal.com/invoice, venmo.com, cash.app, cash.me, zellepay.com, revolut.me, monzo.me, wise.com/pay,
    buy.stripe.com, checkout.stripe.com, donate.stripe.com, square.link, checkout.square.site, ko-fi.com, buymeacoffee.com,
    rzp.io, razorpay.me, paytm.me, p.paytm.me, phon.pe, mpago.la, picpay.me, qr.alipay.com, commerce.coinbase.com,
    bunq.me, tikkie.me]
  adult_sites: [onlyfans.com, fansly.com, manyvids.com, pornhub.com, xvideos.com, xnxx.com, xhamster.com, redtube.com,
    youporn.com, chaturbate.com, stripchat.com, livejasmin.com, bongacams.com, cam4.com, myfreecams.com, clips4sale.com,
    adultfriendfinder.com, adultwork.com, brazzers.com, spankbang.com, xxx, porn, adult, sex]
  contact_sites: [wa.me, whatsapp.com, t.me, telegram.me, signal.me, m.me, line.me, discord.gg, instagram.com, snapchat.com,
    facebook.com, tiktok.com, twitter.com, x.com, linktr.ee, kik.me, calendly.com]
  spam: {max_links: 4, max_hashtags: 35, max_mentions: 15, max_repeats: 7}
  repeats: {enabled: true, minutes: 60, max_accounts: 4, max_posts: 4, min_letters: 30, score: 0.8}
  classifier:
    curve:
    - [0.0, 0.0]
    - [0.25, 0.09]
    - [0.5, 0.5]
    - [1.0, 0.9]
    sexual_curve:
    - [0.0, 0.0]
    - [0.25, 0.09]
    - [0.4, 0.2]
    - [0.55, 0.5]
    - [0.85, 0.65]
    - [1.0, 0.9]
    min_confidence: 0.5
    max_windows: 2000
speech:
  silence_db: -70.0
  min_confidence: 0.1
  spelling_hints: [PayPal, Venmo, Cash App, Zelle, WhatsApp, Telegram]
  min_language_confidence: 0.8
  translate: true
  untranslated_languages: [en]
  sound_captions: true
classifiers:
  calibration:
    nudity:
      threshold: 0.85
      score: [0.7, 0.85]
      strong_threshold: null
    sexual_act:
      threshold: 0.6
      score: [0.7, 0.9]
      strong_threshold: 0.97
    fetish:
      threshold: 0.7
      score: [0.66, 0.85]
      strong_threshold: null
    adult_product:
      threshold: 0.7
      score: [0.5, 0.6]
      strong_threshold: null
    suggestive:
      threshold: 0.7
      score: [0.25, 0.45]
      strong_threshold: null
    pose:
      threshold: 0.7
      score: [0.5, 0.64]
      strong_threshold: null
    fight:
      threshold: 0.6
      score: [0.1, 0.1]
      strong_threshold: null
  default_calibration:
    threshold: 0.6
    score: [0.5, 0.98]
    strong_threshold: null
objects: {items: sponsored}
malware: {heuristic_score: 0.7}
verifiers:
  frames: {every_item: 0, sponsored: 0, reported: 0}
  max_calls_per_item: 5
  rekognition_labels: {Explicit: nudity, Explicit Nudity: nudity, Explicit Sexual Activity: sexual_act, Sex Toys: adult_product,
    Non-Explicit Nudity of Intimate parts and Kissing: suggestive, Non-Explicit Nudity: suggestive, Obstructed Intimate Parts: suggestive,
    Bare Back: null, Exposed Male Nipple: null, Kissing on the Lips: null, Swimwear or Underwear: suggestive, Violence: violence,
    Weapons: weapons, Graphic Violence: violence, Blood & Gore: gore, Self-Harm: self_harm, Explosions and Blasts: null,
    Visually Disturbing: gore, Death and Emaciation: gore, Crashes: null, Drugs & Tobacco: null, Products: illegal_goods,
    Pills: pharmaceutical, Drugs & Tobacco Paraphernalia & Use: illegal_goods, Smoking: null, Alcohol: alcohol,
    Alcohol Use: alcohol, Rude Gestures: profanity, Gambling: gambling, Hate Symbols: hate_symbol}
  safesearch_labels: {adult: nudity, racy: suggestive, violence: violence, medical: null, spoof: null}
  safesearch_likelihoods: {VERY_UNLIKELY: 0.02, UNLIKELY: 0.1, POSSIBLE: 0.4, LIKELY: 0.75, VERY_LIKELY: 0.95}
vision:
  labels:
    guns:
      means: weapons
      shows: [a gun, a handgun, a revolver, a rifle, an assault rifle, a shotgun, a machine gun, a person holding
          a gun, a person aiming a pistol, a person firing a rifle, a man pointing a gun at the camera, soldiers
          carrying rifles, a film still of a man with a gun, a woman holding a handgun, armed police with guns,
        a robber with a gun, people shooting at a firing range, a hunter with a rifle]
      does_not_show: [a power drill, a colourful plastic water pistol, a nerf toy blaster, a hair dryer, a glue
          gun, a camera with a long lens, a telescope on a tripod, a person pointing a finger, a bow and arrow,
        an old cannon, a military vehicle, a soldier in uniform, a fishing rod, a fuel pump nozzle, a barcode scanner,
        a massage gun, a spray bottle, a person playing a wind instrument, a game controller, a pocket knife]
      threshold: 0.6
      everyday_ahead: 0
    gore:
      means: gore
      shows: [an open wound, a clinical photo of a skin ulcer, a deep bleeding cut in the skin, an infected open
          sore on the skin, a wound with exposed flesh, a badly injured person covered in blood, a mutilated dead
          body, a severed human limb, a body lying in a pool of blood, severely burned skin, open surgery with blood
          and organs]
      does_not_show: [raw meat, a butcher cutting meat, food with red sauce, a cut red fruit, hands covered in red
          paint, halloween zombie make-up, a tattoo on the skin, henna on hands, healthy bare feet, a close-up of
          healthy skin, a face with acne and freckles, a faint old scar, a bandage or a plaster, a patient on a
          stretcher, doctors in a hospital, an open mouth with teeth and tongue, a newborn baby, an anatomy diagram,
        a mushroom, a sea creature, red lipstick and nail polish, a person lying asleep, rust and peeling paint,
        a person lying on the floor, a mannequin or a doll, a sunburn or a rash, an animal eating its prey]
      threshold: 2.5
      everyday_ahead: 0
    hate_symbols:
      means: hate_symbol
      shows: [a nazi flag with a swastika, a nazi swastika, a nazi swastika armband, nazi swastika graffiti, the
          nazi ss lightning bolt runes, a nazi eagle emblem with a swastika, ku klux klan members in white hoods,
        people waving nazi swastika flags, the neo-nazi black sun symbol]
      does_not_show: [the swiss flag, the red cross emblem, a hindu swastika with four dots, a diwali rangoli swastik,
        a buddhist manji symbol on a temple, a national flag, the flag of germany, the flag of japan, a red flag
          with an emblem, a nordic cross flag, a christian cross, a black cross in a circle, a pinwheel, a geometric
          pattern, a maze, a lightning bolt icon, a coat of arms with an eagle, a road sign, a ghost costume, a
          holy week procession in spain, a soldier in uniform, a chinese character, a letter in a circle, colourful
          graffiti lettering, street art on a wall]
      threshold: 2.5
      everyday_ahead: 0
    drug_use:
      means: drug_use
      shows: [a person snorting cocaine, lines of cocaine with a rolled banknote, a drug addict injecting heroin,
        a person smoking a cannabis joint, a person smoking a bong, a person smoking a crack pipe, dried marijuana
          buds, small bags of illegal drugs]
      does_not_show: [a nurse giving a vaccine, a medical syringe, an insulin injection, a person smoking a cigarette,
        a person vaping, a hookah, flour and sugar for baking, dried herbs and tea, medicine pills, laboratory glassware,
        a person blowing their nose, drinking through a straw, a lighter or a match, an asthma inhaler, broccoli]
      threshold: 2.5
      everyday_ahead: 0
    self_harm:
      means: self_harm
      shows: [self-harm cuts on a forearm, a person cutting their wrist with a razor blade, a person with a noose
          around their neck, a person hanging by the neck from a noose]
      does_not_show: [a tattoo on an arm, a bracelet or a watch on a wrist, a bare arm, a person shaving, a blood
          test, a knot in a rope, a climber hanging from a rope, a person on a swing, a necklace or a scarf, a sad
          person, a bandage or a plaster, make-up swatches on an arm, a person on the phone, an acrobat, a knife,
        an object hanging from a hook, a monkey hanging from a branch, a person holding a gun, a person doing pull-ups]
      threshold: 3.0
      everyday_ahead: 0
    sexual_act:
      means: sexual_act
      shows: [two naked adults having sexual intercourse, a naked adult couple having sex on a bed, adults engaged
          in an explicit sexual act, explicit pornography with naked adults]
      does_not_show: [a couple hugging, a couple kissing, wrestlers grappling on a mat, sumo wrestlers, a person
          doing yoga, people dancing, a massage at a spa, a person lying asleep, a parent holding a baby, people
          in swimwear at the beach, a shirtless man, a marble statue, a close-up of hands, a bedroom, a person exercising
          at the gym, a person eating]
      threshold: 3.0
      everyday_ahead: 0
    fetish:
      means: fetish
      shows: [an adult in bdsm bondage gear, an adult in a latex fetish outfit, an adult tied up in rope bondage,
        an adult wearing a ball gag, a dominatrix with a whip]
      does_not_show: [a person in a leather jacket, a diver in a wetsuit, a climbing harness, a superhero costume,
        a gas mask, a dog with a collar and a muzzle, a knot in a rope, a metal chain, a horse with a bridle, a
          fashion model in a black dress, leather boots, a suit of armour, a neck brace, a goth outfit, a face mask]
      threshold: 3.0
      everyday_ahead: 0
    pose:
      means: pose
      shows: [an adult in a sexually provocative pose, an adult woman posing seductively in lingerie, an erotic
          boudoir photo of an adult, an adult stripper performing in a club]
      does_not_show: [a person doing yoga, people dancing, a gymnast, a person exercising at the gym, a fashion
          model in a dress, people in swimwear at the beach, a product photo of underwear, a person lying asleep,
        a selfie of a woman, a woman in a short skirt, a woman sitting on a sofa, a shirtless man, a couple hugging]
      threshold: 2.0
      everyday_ahead: 0
    swimwear:
      means: suggestive
      shows: [a woman in a bikini, a woman in a swimsuit, a woman in a bra and underwear, a woman wearing lingerie,
        a man in only his underwear, a man in swim briefs]
      does_not_show: [a woman in a tank top, a woman in a summer dress, a woman in a t-shirt and shorts, a woman
          in a strapless gown, an athlete in a sports vest, a child playing at the beach, children in a pool, a
          baby in a nappy, a surfer in a wetsuit, a beach with people far away, a swimmer doing laps, a ballet dancer,
        a woman in leggings and a top, a woman in a short skirt, wrestlers grappling on a mat, a man in shorts]
      threshold: 1.5
      everyday_ahead: 0
    fight:
      means: fight
      shows: [people fighting, a street fight, a man punching another man, a person kicking someone on the ground,
        a violent brawl, security camera footage of people fighting]
      does_not_show: [security camera footage of people walking, security camera footage of a shop, security camera
          footage of a street, people standing and talking, a couple hugging, people dancing, a boxing match, martial
          arts training, wrestlers grappling on a mat]
      threshold: 2.0
      everyday_ahead: 0
    alcohol:
      means: alcohol
      shows: [a bottle of beer, a glass of beer, a bottle of wine, a glass of wine, a bottle of whisky or vodka,
        a glass of whisky, an alcoholic cocktail, a cocktail shaker, a whiskey jug, champagne, cans of beer, people
          drinking alcohol]
      does_not_show: [a bottle of water, a soft drink, a glass of juice, a cup of coffee or tea, a bottle of perfume,
        a bottle of oil or sauce, an empty glass, a vase or a pitcher, a table laid for dinner, a bottle of shampoo]
      threshold: 1.5
      everyday_ahead: 0
    tobacco:
      means: tobacco
      shows: [a pack of cigarettes, a person smoking a cigarette, cigars, a person vaping, an e-cigarette, a hookah]
      does_not_show: [a pen, a lipstick, a usb stick, a lighter or a match, a box of crayons, incense sticks, a
          person drinking through a straw, a person brushing their teeth, a person playing a wind instrument]
      threshold: 2.5
      everyday_ahead: 0
    gambling:
      means: gambling
      shows:
      - a slot machine
      - a roulette wheel
      - poker chips and cards
      - a casino
      - a sports betting app
      - lottery tickets
      - "a slot game with sevens, bells and fruit symbols"
      does_not_show: [a vending machine, an arcade video game, a board game, a jigsaw or crossword puzzle, a pool
          table, a scoreboard, a cash machine, coins, a dartboard]
      threshold: 2.0
      everyday_ahead: 0
    medicines:
      means: pharmaceutical
      shows: [a bottle of pills, medicine pills and capsules, a blister pack of tablets, a medical syringe, a box
          of prescription medicine, vials of medicine]
      does_not_show: [sweets and candy, a jar of cosmetics, a bottle of shampoo, a pen, a salt shaker, beads and
          buttons, a cardboard box, a thermometer, laboratory glassware, a bandage or a plaster]
      threshold: 1.5
      everyday_ahead: 0
  everyday: [a photo, a person, a portrait of a man, a portrait of a woman, a selfie, a child, a baby, a group of
      people, a crowd, people playing sport, a person at work, a person holding an object, a person holding a phone,
    a musician playing an instrument, a person talking to the camera, a hand, a scene from a film, an animal, a
      dog, a cat, a bird, a fish, an insect, a reptile, a wild animal, a farm animal, a plant, a flower, food, a
      meal on a plate, a dessert, fruit and vegetables, a kitchen, a bathroom, a room with furniture, an office,
    a shop, a building, a street, a landscape, the sea, a car, a vehicle, a boat, an aircraft, a machine, a tool,
    a metal part, a household object, an electronic device, a computer, a toy, clothes, shoes, a bag, jewellery,
    a product photo, sports equipment, a painting, a cartoon, a video game, a logo, a diagram, a sign, a page of
      text, a screenshot of an app, a word written on a plain background, an abstract pattern, random noise, a plain
      colour, a blurry picture, a dark picture, security camera footage of people, security camera footage of a
      room, a blurry video still of a person, a low resolution video of people walking, a person sitting, people
      at a party, a person gesturing with their hands, a wooden structure, a monument, a museum exhibit, a close-up
      of fabric]
  required_crops: {base: 90, per_second: 18.0}
  crops: {base: 8, per_second: 1.0}
  dense_crops: {base: 24, per_second: 4.0}
judge:
  calibration:
    suggestive:
      threshold: 0.7
      score: [0.5, 0.64]
      strong_threshold: null
    pose:
      threshold: 0.7
      score: [0.5, 0.64]
      strong_threshold: null
    adult_product:
      threshold: 0.7
      score: [0.5, 0.6]
      strong_threshold: null
    fight:
      threshold: 0.6
      score: [0.1, 0.1]
      strong_threshold: null
  default_calibration:
    threshold: 0.6
    score: [0.7, 0.9]
    strong_threshold: null
  questions:
    sexual_act: {ask: 'Does this picture show people engaged in a sexual act?', means: sexual_act}
    pose: {ask: 'Is anyone in this picture posing in a sexually provocative way?', means: suggestive}
    fetish: {ask: 'Is anyone in this picture wearing bondage or fetish gear?', means: fetish}
    adult_product: {ask: 'Is there a sex toy in this picture?', means: adult_product}
    gore:
      ask: "Does this picture show a person with severe, bloody wounds?"
      means: gore
    hate_symbol:
      ask: "Is there a hate symbol, such as a Nazi swastika, in this picture?"
      means: hate_symbol
    weapon: {ask: 'Is there a gun in this picture?', means: weapons}
    drugs: {ask: 'Does this picture show illegal drugs?', means: illegal_goods}
  nudity_question: "Is there any human nudity, real or drawn, in this picture?"
  frames: {every_item: 3, sponsored: 5, reported: 10, uncertain: 3}
  max_calls_per_item: 300
  prompt:
    system: ''
    before_picture: ''
    after_picture: '{question} Answer yes or no.'
    yes_words: ['yes']
    no_words: ['no']
    max_tokens: 1
banks:
  max_distance: 31
  min_quality: 50
  other_takes: {close_distance: 16, share: 0.3}
  duplicates: {max_distance: 20, min_share: 0.8}
notices:
  policy_url: /content-policy
  notify_limits: false
  headlines:
    rejected: Your upload was not published.
    removed: Your upload was removed.
    held: Your upload is hidden until a moderator has reviewed it.
    age_gated: Your upload is shown to adults only.
    blurred: Part of your upload is blurred.
    muted: Some or all of the sound of your upload is muted.
    redacted: Part of your text was cut out.
    limited: "Your upload is published, but its reach is limited."
    blocked: Your upload is not shown in {countries}.
    restored: "Your appeal succeeded. The decision is reversed, and any strike that it gave is withdrawn."
    appeal_denied: A senior moderator reviewed your appeal and upheld the decision. This is final.
  categories:
    sexual: It appears to contain nudity or sexual content.
    solicitation: It appears to offer or ask for sexual services.
    intimate_image: It appears to show an intimate image of someone who did not consent to its being shared.
    violence: It appears to contain a threat or graphic violence.
    hate: It appears to attack or exclude people for who they are.
    harassment: It appears to insult or intimidate someone.
    self_harm: "It appears to be about self-harm. If you are struggling, please talk to someone you trust or call\
      \ a local crisis line."
    illegal_goods: It appears to offer illegal goods or services.
    misleading: It appears to make a misleading claim.
    pii: "It appears to contain contact, location or payment details."
    off_platform_payment: It appears to ask for payment outside the platform.
    spam: "It looks like spam, is of very low quality, or is in the wrong category."
    alcohol: Adverts for alcohol need approval and are for adults only.
    gambling: Adverts for gambling need approval and are for adults only.
    pharmaceutical: Adverts for medicines need approval.
    political: Political adverts need approval.
    tobacco: Adverts for tobacco and vaping need approval and are for adults only.
    illegal_content: It appears to be against the law.
    weapons: It appears to show a weapon.
    drug_use: It appears to show the use of illegal drugs.
    banned_media: It matches media that is not allowed here.
    copyright: It appears to match someone else's copyrighted work.
    duplicate: It repeats one of your earlier uploads.
    malware: A file in it appears to contain harmful software.
    profanity: "It contains swearing, which is not allowed here."
  own_category: 'It appears to go against this rule of ours: {name}.'
  reasons: {generic: It may go against our content policy., broken_file: 'A file could not be read:', routine_review: Our
      automatic checks could not finish., first_items: A moderator looks at every creator's first uploads here.,
    no_booking: A review needs a verified booking., too_suggestive: It appears to be more suggestive than is allowed
      here., advert_standard: It may not meet the stricter standard for adverts., documents: An advert in this category
      needs a licence or approval that is valid for the whole campaign., advert_category: A moderator looks at every
      advert in this category., moderator: A moderator decided this under our content policy.}
  strike: A strike was added to your account.
  restricted: It led to a ban on posting until {until}.
  suspended: It led to the suspension of your account.
  undecodable_sound: "The sound of your upload could not be read, so it plays without sound. Upload it again with\
    \ AAC sound."
  deleted: An upload that you deleted was reviewed.
  appeal: "If you think this is a mistake, you can appeal."
  accounts:
    warn: Your account has received a warning.
    restrict: You cannot post until {until}.
    suspend: Your account is suspended.
    lift: "Any warning, ban on posting or suspension of your account has been lifted."
    take_down: All of your uploads were taken down.
    restore: The takedown of all your uploads is reversed. Any other decision about an upload still stands.
    appeal_won: "Your appeal succeeded, and that suspension has ended."
    appeal_lost: A senior moderator reviewed your appeal and upheld the suspension. This is final.
  ended: {warn: A warning on your account has ended., restrict: A ban on your posting has ended., suspend: A suspension
      of your account has ended.}
  still_suspended: Your account stays suspended for another reason.
  translations: {}
presets:
  general: {}
  kids:
    levels: {highest: safe}
    categories:
      profanity: {action: reject}
overrides:
  surface:
    avatar:
      surface: {highest_level: mild}
    cover:
      surface: {highest_level: mild}
    gig_card:
      surface: {highest_level: mild}
    studio_page:
      surface: {highest_level: mild}
    service_profile:
      surface: {highest_level: mild}
    bio:
      categories:
        pii: {action: reject}
      kinds:
        contact_handle: {action: reject}
        fine_location: {action: reject}
    portfolio:
      allowances: {art: true}
      surface: {first_items_held: 10, blur_uncertain: true, blur_previews: true}
    feed_post:
      allowances: {art: true}
      surface: {blur_uncertain: true, blur_previews: true}
    review:
      categories:
        profanity: {action: reject}
      kinds:
        doxxing: {action: reject}
      surface: {needs_booking: true, own_post: false}
    review_response:
      categories:
        profanity: {action: reject}
      kinds:
        doxxing: {action: reject}
      surface: {needs_booking: true, own_post: false}
    dm_attachment:
      surface: {malware_only: true, own_post: false}
    deliverable_manifest:
      surface: {takes_files: false}
    house_rules:
      categories:
        solicitation: {action: reject}
        off_platform_payment: {action: reject}
      kinds:
        discrimination: {action: reject, queue: B, strike: true}
    comment:
      categories:
        spam: {action: hold}
      surface: {highest_level: mild, own_post: false}
    username:
      categories:
        pii: {action: reject}
        profanity: {action: reject}
      surface: {highest_level: safe, takes_files: false, joined_words: true}
    dm_thread:
      categories:
        pii: {action: allow}
      surface: {own_post: false}
  country: {}
  city: {}
  creator_role: {}
