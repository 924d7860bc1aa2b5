# Each item gets a `sexual_score` from 0 to 1. These keys turn it into a level, and say who may see each level.
levels:
  safe_up_to: 0.20  # The highest score that is `safe`.
  mild_up_to: 0.45  # The highest score that is `mild`.
  # The highest score that is `sexualized`. An item that scores between this and `explicit_over` is held for review.
  sexualized_up_to: 0.65
  explicit_over: 0.92  # A score over this is `explicit`.
  highest: sexualized  # Anything above this level is rejected, on every surface.
  # The restrictions that a published item gets at each level. Each list must include `adults_only`.
  restrictions:
    mild: [no_trending, adults_only, no_sponsorship]  # For a `mild` item.
    # For a `sexualized` item.
    sexualized:
      [no_trending, no_recommendation, adults_only, opt_in_only, no_remix, no_audio_reuse, no_sharing,
       no_monetization, no_sponsorship]

# With an allowance on, nudity is held for a moderator instead of being rejected, and gives no strike. An allowance never
# covers sexual acts or adverts.
allowances:
  medical: false  # Whether nudity is held so that a moderator can approve it as medical.
  art: false  # Whether nudity is held so that a moderator can approve it as art.

# What happens when a category is found. The `action` is `allow`, `limit`, `age_gate`, `redact`, `hold` or `reject`. The
# `queue` is where a moderator reviews the item, and null means that nobody does. `strike` says whether a rejection gives
# a strike. `blocked_in` lists countries where the item is hidden. You can add [categories of your own](own-rules.md).
categories:
  sexual: {action: reject, queue: A, strike: true}  # The action is for text. Pictures follow `levels`.
  solicitation: {action: reject, queue: A, strike: true}
  minor_safety: {action: reject, queue: A, strike: true}  # The strike is given when a senior confirms.
  intimate_image: {action: reject, queue: A, strike: true}  # Shared without consent. Viewers must report it.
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
  tobacco: {action: allow, queue: null, strike: false}  # Smoking and vaping products.
  illegal_content: {action: hold, queue: B, strike: false}  # Viewers and authorities report it.
  weapons: {action: limit, queue: null, strike: false}  # A weapon in a picture. An offer to sell one is `illegal_goods`.
  drug_use: {action: limit, queue: null, strike: false}  # Drug use in a picture. An offer to sell is `illegal_goods`.

# Rules with [a condition](own-rules.md#conditions), each like `{name: new links, when: item.links > 0, action: hold}`.
rules: []

# The names of the surfaces that you add, such as `story`. `overrides.surface` can give each its own settings.
own_surfaces: []

# A kind is a narrower sort of finding within a category, such as `doxxing` within `pii`. A rule here is used instead of
# the category's rule.
kinds:
  contact_handle: {action: allow, queue: null, strike: false}
  fine_location: {action: allow, queue: null, strike: false}
  doxxing: {action: hold, queue: B, strike: false}
  low_effort: {action: limit, queue: C, strike: false}
  wrong_category: {action: limit, queue: C, strike: false}

# The scores at which a category's action starts, such as `hate: {hold: 0.7, reject: 0.85}`. Nothing is done below `hold`,
# which is 0.5 unless you set it. If the category's action is `reject`, an item is held from `hold` and rejected from
# `reject`. If you leave `reject` out, strong evidence rejects and weak evidence holds. The thresholds for `sexual` apply
# only to text, and no threshold applies to a match in a bank.
thresholds: {}

# How Reelgate treats evidence that may be wrong, such as a model's score alone or a word that may have been misheard.
evidence:
  high_score: 0.97  # Below this score, weak evidence holds an item instead of rejecting it.
  hold_queue: B  # The queue for uncertain items, and for held items whose rule names no queue.
  list_from: 0.1  # Findings with a lower score and no text span count in a verdict's `categories`, but are not listed.
  limit_restrictions: [no_trending, no_recommendation]  # The restrictions that the action `limit` applies.

# How personal details, such as a phone number, are cut out of typed text and speech.
redaction:
  marker: "[removed]"  # The text that viewers see in place of the details.
  # These kinds of detail stay cut out even when a moderator approves the item, unless their action is `allow`.
  always: [email, phone, address, id_number, bank_details, payment_handle, doxxing]
  # If true, spoken details are muted, and the item is published and then reviewed. If false, the item is held. This
  # applies only where the action is `redact`.
  mute_speech: false

# What happens when an item cannot be checked fully.
checks:
  required: [nudity, vision, ocr, speech, text, banks]  # Items are held while one of these checks is not set up.
  # What happens to an item whose text is in a language outside `text_scoring.covered_languages`: `publish` it, publish
  # it and `sample` it to queue C, or `hold` it. Only a new upload or an edit is held.
  unsupported_language: hold
  unsupported_sample_rate: 1.0  # The share of such items that `sample` sends to queue C.

# A surface is the place where an item is shown, such as a reel or an avatar. These values apply to every surface, unless
# `overrides.surface` gives that surface its own.
surface:
  highest_level: sexualized  # Anything above this level is rejected.
  first_items_held: 0  # A creator's items are held for review until a person has approved this many.
  # If true, possible nudity is blurred and the item is published instead of held. Possible genitals are always held.
  blur_uncertain: false
  blur_previews: false  # Whether sexualized regions are blurred in previews.
  # Whether a preview or thumbnail is cropped instead of blurred. The crop must keep every face, or the middle of a
  # picture that has none.
  crop_previews: true
  needs_booking: false  # Whether an item without `booking_verified` is rejected.
  joined_words: false  # Whether words are also found when they are run together, as in a username.
  own_post: true  # Whether the item is on its creator's own page, where promoting oneself is not spam.
  takes_files: true  # Whether an item may have files.
  malware_only: false  # Whether files of any type are accepted, and scanned only for malware until they are reported.
