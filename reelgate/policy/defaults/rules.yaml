# How `sexual_score` maps to a level, and what each level restricts.
levels:
  safe_up_to: 0.20  # The highest score that is `safe`.
  mild_up_to: 0.45  # The highest score that is `mild`.
  # The highest score that is `sexualized`. Above it, up to `explicit_over`, a score is uncertain.
  sexualized_up_to: 0.65
  explicit_over: 0.92  # A score over this is `explicit`.
  highest: sexualized  # Anything above this level is rejected, on every surface.
  # The restrictions on a published item. Each list must include `adults_only`.
  restrictions:
    mild: [no_trending, adults_only, no_sponsorship]  # For a `mild` item.
    # For a `sexualized` item.
    sexualized:
      [no_trending, no_recommendation, adults_only, opt_in_only, no_remix, no_audio_reuse, no_sharing,
       no_monetization, no_sponsorship]

# An allowance turns a rejection for nudity into a hold with no strike. None covers sexual acts or adverts.
allowances:
  medical: false  # Whether nudity may be medical.
  art: false  # Whether nudity may be art.

# By category: the `action` (`allow`, `limit`, `redact`, `hold` or `reject`), the `queue` that reviews it, and whether a
# rejection gives a `strike`.
categories:
  sexual: {action: reject, queue: A, strike: true}  # The action is for text. Pictures follow `levels`.
  solicitation: {action: reject, queue: A, strike: true}
  minor_safety: {action: reject, queue: A, strike: true}  # The strike is given when a senior confirms.
  intimate_image: {action: reject, queue: A, strike: true}  # Shared without consent. No detector finds it.
  violence: {action: reject, queue: A, strike: true}
  hate: {action: reject, queue: B, strike: true}
  harassment: {action: reject, queue: B, strike: true}
  illegal_goods: {action: reject, queue: B, strike: true}
  malware: {action: reject, queue: B, strike: true}
  banned_media: {action: reject, queue: B, strike: true}  # The strike is given when a moderator confirms.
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
  weapons: {action: limit, queue: null, strike: false}  # Shown. An offer to sell one is `illegal_goods`.
  drug_use: {action: limit, queue: null, strike: false}  # Shown. An offer to sell drugs is `illegal_goods`.

# By kind of finding: a rule that replaces the one in `categories`.
kinds:
  contact_handle: {action: allow, queue: null, strike: false}
  fine_location: {action: allow, queue: null, strike: false}
  doxxing: {action: hold, queue: B, strike: false}
  low_effort: {action: limit, queue: C, strike: false}
  wrong_category: {action: limit, queue: C, strike: false}

# By category, the scores at which its action starts, such as `hate: {hold: 0.7, reject: 0.85}`. Under `hold` (0.5 if
# unset) nothing is done. From `reject` a category whose action is `reject` is rejected, and under it only held; if unset,
# `evidence` decides. For `sexual` they apply to text alone. They never apply to a match in a bank.
thresholds: {}

# How weak evidence, such as a model's score alone, is treated.
evidence:
  high_score: 0.97  # Below this score, weak evidence holds an item instead of rejecting it.
  hold_queue: B  # The queue for uncertain items, and for a hold whose rule names none.
  list_from: 0.1  # Findings with a lower score and no text span count in a verdict's `categories`, but are not listed.
  limit_restrictions: [no_trending, no_recommendation]  # The restrictions that the action `limit` applies.

# Removing personal details from typed text and from speech.
redaction:
  marker: "[removed]"  # The text that replaces them.
  # Kinds that stay redacted when a moderator approves the item, unless their action is `allow`.
  always: [email, phone, address, bank_details, payment_handle, doxxing]
  # Whether spoken details are muted and published, with a case, instead of held. It applies where the action is `redact`.
  mute_speech: false

# Which detectors must be available.
checks:
  required: [nudity, vision, ocr, speech, text, banks]  # An item is held if one of these is `not_configured`.
  # What happens to an item whose text is in a language outside `text_scoring.covered_languages`: `publish` it, publish
  # it and `sample` it to queue C, or `hold` it.
  unsupported_language: publish
  unsupported_sample_rate: 1.0  # The share of such items that `sample` sends to queue C.

# Rules that usually differ by surface. `overrides.surface` sets them for each.
surface:
  highest_level: sexualized  # Anything above this level is rejected.
  first_items_held: 0  # This many of a creator's first items are held for review.
  blur_uncertain: false  # Whether an uncertain region that is not genital is blurred and published, instead of held.
  blur_previews: false  # Whether sexualized regions are blurred in previews.
  # Whether a preview or thumbnail is cropped instead of blurred, where a crop keeps every face or else the middle.
  crop_previews: true
  needs_booking: false  # Whether an item without `booking_verified` is rejected.
  joined_words: false  # Whether text is read as a hashtag is, with its words run together.
  takes_files: true  # Whether an item may have files.
  malware_only: false  # Whether files of any type are accepted, and scanned only for malware until they are reported.
