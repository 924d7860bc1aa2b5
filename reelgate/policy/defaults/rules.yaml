levels:
  safe_up_to: 0.20
  mild_up_to: 0.45
  sexualized_up_to: 0.65    # above this, up to explicit_over, a score is uncertain
  explicit_over: 0.92
  highest: sexualized       # anything above this level is rejected, on every surface
  restrictions:
    mild: [no_trending, adults_only, no_sponsorship]
    sexualized:
      [no_trending, no_recommendation, adults_only, opt_in_only, no_remix, no_audio_reuse, no_sharing,
       no_monetization, no_sponsorship]

# Either one turns a rejection for nudity into a hold with no strike. Neither covers sexual acts or adverts.
allowances: {medical: false, art: false}

categories:
  sexual: {action: reject, queue: A, strike: true}    # the action is for words; pictures follow the levels
  solicitation: {action: reject, queue: A, strike: true}
  minor_safety: {action: reject, queue: A, strike: true}    # the strike waits for a senior
  violence: {action: reject, queue: A, strike: true}
  hate: {action: reject, queue: B, strike: true}
  harassment: {action: reject, queue: B, strike: true}
  illegal_goods: {action: reject, queue: B, strike: true}
  malware: {action: reject, queue: B, strike: true}
  banned_media: {action: reject, queue: B, strike: true}    # the strike waits for a person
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

# A rule for a kind of finding takes the place of its category's.
kinds:
  contact_handle: {action: allow, queue: null, strike: false}
  fine_location: {action: allow, queue: null, strike: false}
  doxxing: {action: hold, queue: B, strike: false}

evidence:
  high_score: 0.97    # below this, weak evidence holds rather than rejects
  hold_queue: B       # for doubt, and for a hold whose rule names no queue
  list_from: 0.1      # fainter findings with no span count in `categories` but are not listed
  limit_restrictions: [no_trending, no_recommendation]    # what the action `limit` does

redaction:
  marker: "[removed]"
  # Cut out of typed text even when a person approves the item, unless their action is `allow`.
  always: [email, phone, address, bank_details, payment_handle, doxxing]

checks:
  required: [nudity, ocr, speech, text, banks]    # an item is held if one of these is not set up

# Each surface changes these in overrides.yaml.
surface:
  highest_level: sexualized
  first_items_held: 0
  blur_uncertain: false
  blur_previews: false
  needs_booking: false
  takes_files: true
  malware_only: false
