# Which of the `presets` applies to every item. Choose `kids` for a platform for children.
preset: general

# A preset is a named set of changes to the rest of the policy. You can add your own.
presets:
  general: {}
  kids:
    levels: {highest: safe}
    categories:
      profanity: {action: reject}

# Changes that apply only to some items. They are applied after the preset, in the order below, and a later one wins.
overrides:
  # Changes for the items of one surface.
  surface:
    avatar: &shop_window
      surface: {highest_level: mild}
    cover: *shop_window
    gig_card: *shop_window
    studio_page: *shop_window
    service_profile: *shop_window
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
    review: &review
      categories:
        profanity: {action: reject}
      kinds:
        doxxing: {action: reject}
      surface: {needs_booking: true, own_post: false}
    review_response: *review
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
      # A comment is never recommended, so limiting its reach would do nothing.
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
  country: {}  # Changes for the items that give this `country`, such as `DE`.
  city: {}  # Changes for the items that give this `city`. Letter case does not matter.
  creator_role: {}  # Changes for the items that give this `creator_role`. Letter case does not matter.
