# Review deadlines, sampling and claims.
queues:
  # By queue: a case escalates after `minutes`, and again after `escalate_again_minutes`. It is never auto-approved.
  deadlines:
    A: {minutes: 15, escalate_again_minutes: 30}
    B: {minutes: 1440}
    C: {minutes: 4320}
    appeal: {minutes: 2880}
  warn_at: 0.8  # The share of the time to the deadline after which a warning is sent.
  sample_rate: 0.01  # The share of automatic approvals sent to queue C, to measure accuracy.
  claim_minutes: 10  # A moderator's claim on a case expires after this long, unless it is renewed.

# How viewers' reports are routed and limited.
reports:
  # By report reason: the `queue` of its case, and the `category` that it alleges.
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
  sexual_reporters_for_queue_a: 3  # This many reporters move a `sexual_content` case to queue A.
  reporters_to_stop_recommending: 3  # This many reporters take an item out of recommendations.
  daily_cap: 50  # Reports that one reporter may file in a day.
  # A reporter with this many dismissed reports can open a case but not hide an item, if the next key applies too.
  distrust_after_dismissals: 3
  distrust_dismissed_share: 0.8  # The share of that reporter's decided reports that must have been dismissed.
  reopen_factor: 2  # A cleared category is reviewed again when its reporters have grown by this factor.

# What confirmed strikes do to a creator.
strikes:
  expire_days: 90  # How long a strike counts.
  restrict_at: 3  # This many strikes stop the creator from posting.
  restrict_days: 7  # How long posting is stopped.
  suspend_at: 5  # This many strikes suspend the creator.

# Which removals put the media in the ban bank, when the moderator does not choose.
banking:
  never: [spam, duplicate]  # Removals in these categories never do.
  # Removals in these categories do even when the item has typed text and no detector found the category in a file,
  # unless that text is the likely cause. Child safety and intimate images always do.
  without_findings: []
  text_suspected_from: 0.25  # Typed text is the likely cause when it scores this much in the category.

# Adverts with a start date.
campaigns:
  pre_distribution_hours: 24  # How long before its start an advert is checked again and released to devices.

# Signed media links.
links:
  lifetime_hours: 72  # How long a link is valid.
  cdn_cache_hours: 24  # How long a CDN may cache the file.

# When stored media is deleted.
retention:
  # A rejected item's media is deleted after this long, unless it has a legal hold or an open case.
  rejected_media_days: 180
