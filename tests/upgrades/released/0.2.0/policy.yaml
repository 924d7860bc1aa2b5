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
  weapons: {action: allow, queue: null, strike: false}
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
  always: [email, phone, address, bank_details, payment_handle, doxxing]
  mute_speech: false
checks:
  required: [nudity, ocr, speech, text, banks]
  unsupported_language: publish
  unsupported_sample_rate: 1.0
surface: {highest_level: sexualized, first_items_held: 0, blur_uncertain: false, blur_previews: false, crop_previews: true,
  needs_booking: false, joined_words: false, takes_files: true, malware_only: false}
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
  objects_need_documents: false
queues:
  deadlines:
    A: {minutes: 15.0, escalate_again_minutes: 30.0}
    B: {minutes: 1440.0, escalate_again_minutes: null}
    C: {minutes: 4320.0, escalate_again_minutes: null}
    appeal: {minutes: 2880.0, escalate_again_minutes: null}
  warn_at: 0.8
  sample_rate: 0.01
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
  without_findings: [sexual, minor_safety, violence, banned_media, copyright]
  text_suspected_from: 0.25
campaigns: {pre_distribution_hours: 24.0}
links: {lifetime_hours: 72.0, cdn_cache_hours: 24.0}
retention: {rejected_media_days: 180.0}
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
  person_confidence: 0.5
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
  scores:
    low: {low: 0.0, high: 0.09}
    mild: {low: 0.25, high: 0.44}
    close_up: {low: 0.5, high: 0.64}
    uncertain: {low: 0.68, high: 0.9}
    explicit: {low: 0.93, high: 1.0}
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
  term_format: lists
  terms: []
  exceptions: []
  disabled_entries: []
text_scoring:
  scores:
    certain: [0.98, 0.98]
    strong: [0.93, 0.96]
    likely: [0.66, 0.84]
    possible: [0.5, 0.6]
  mitigated_score: 0.05
  min_score: 0.001
  sexual_sounds: [moan, moans, moaning, sexual, orgasm, erotic, sensual]
  sexual_sound_score: 0.5
  covered_languages: [en, ar, de, es, fr, hi, hi-Latn, it, nl, pl, pt, zh, el, fa, he, id, ja, ko, ru, sv, th, tr,
    uk, ur, vi]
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
  min_confidence_without_voice: 0.4
  max_no_speech_without_voice: 0.5
  min_words_despite_no_speech: 8
  spelling_hints: [PayPal, Venmo, Cash App, Zelle, WhatsApp, Telegram]
  min_hinted_confidence: 0.5
  min_language_confidence: 0.8
  translate: true
  untranslated_languages: [en]
  translation_weight: 0.7
  sound_captions: true
classifiers:
  below_threshold_score: 0.09
  strong_score: 0.95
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
  default_calibration:
    threshold: 0.6
    score: [0.5, 0.98]
    strong_threshold: null
objects:
  items: sponsored
  calibration:
    threshold: 0.3
    score: [0.5, 0.7]
    strong_threshold: null
  region_exponent: 8.0
  classes:
    weapons: {assault_rifle: 413, holster: 597, revolver: 763, rifle: 764}
    alcohol: {beer_bottle: 440, beer_glass: 441, cocktail_shaker: 503, whiskey_jug: 901, wine_bottle: 907, red_wine: 966}
    gambling: {slot_machine: 800}
    pharmaceutical: {pill_bottle: 720, syringe: 845}
malware: {heuristic_score: 0.7}
verifiers:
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
judge:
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
  calibration:
    suggestive:
      threshold: 0.7
      score: [0.5, 0.64]
      strong_threshold: null
    adult_product:
      threshold: 0.7
      score: [0.5, 0.6]
      strong_threshold: null
  default_calibration:
    threshold: 0.6
    score: [0.7, 0.9]
    strong_threshold: null
banks:
  max_distance: 31
  min_quality: 50
  frame_spacing: 8
  match_score: 1.0
  middle_share: 0.5
  weak_score: 0.8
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
    weapons: Adverts that show weapons need approval.
    banned_media: It matches media that is not allowed here.
    copyright: It appears to match someone else's copyrighted work.
    duplicate: It repeats one of your earlier uploads.
    malware: A file in it appears to contain harmful software.
    profanity: "It contains swearing, which is not allowed here."
  reasons: {generic: It may go against our content policy., broken_file: 'A file could not be read:', routine_review: Our
      automatic checks could not finish., first_items: A moderator looks at every creator's first uploads here.,
    no_booking: A review needs a verified booking., too_suggestive: It appears to be more suggestive than is allowed
      here., advert_standard: It may not meet the stricter standard for adverts., documents: An advert in this category
      needs a licence or approval that is valid for the whole campaign., moderator: A moderator decided this under
      our content policy.}
  strike: A strike was added to your account.
  restricted: It led to a ban on posting until {until}.
  suspended: It led to the suspension of your account.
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
  still_suspended: Your account stays suspended for another reason.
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
      surface: {needs_booking: true}
    review_response:
      categories:
        profanity: {action: reject}
      kinds:
        doxxing: {action: reject}
      surface: {needs_booking: true}
    dm_attachment:
      surface: {malware_only: true}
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
      surface: {highest_level: mild}
    username:
      categories:
        pii: {action: reject}
        profanity: {action: reject}
      surface: {highest_level: safe, takes_files: false, joined_words: true}
    dm_thread:
      categories:
        pii: {action: allow}
  city: {}
  creator_role: {}
