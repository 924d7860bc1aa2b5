queues:
  deadlines:
    A: {minutes: 15, escalate_again_minutes: 30}
    B: {minutes: 1440}
    C: {minutes: 4320}
    appeal: {minutes: 2880}
  warn_at: 0.8          # the share of the time after which a warning goes out
  sample_rate: 0.01     # automatic approvals sent to queue C to measure accuracy
  claim_minutes: 10     # an abandoned claim lapses after this

reports:
  reasons:
    minor_safety: {queue: A, category: minor_safety}
    violent_threat: {queue: A, category: violence}
    sexual_content: {queue: B, category: sexual}
    inappropriate: {queue: B, category: null}
    hate: {queue: B, category: hate}
    pii: {queue: B, category: pii}
    copyright: {queue: B, category: copyright}
    spam: {queue: C, category: spam}
  sexual_reporters_for_queue_a: 3
  reporters_to_stop_recommending: 3
  daily_cap: 50
  # A reporter with this many dismissed reports, making up this share of their judged ones, hides nothing.
  distrust_after_dismissals: 3
  distrust_dismissed_share: 0.8
  reopen_factor: 2      # a cleared category reopens when its reporters have grown by this factor

strikes:
  expire_days: 90
  restrict_at: 3
  restrict_days: 7
  suspend_at: 5

# Which removals put the media in the ban bank, when the moderator does not say.
banking:
  never: [spam, duplicate]
  # With no finding to go by, these are taken to be about the picture, unless the typed text scores this much in them.
  without_findings: [sexual, minor_safety, violence, banned_media, copyright]
  text_suspected_from: 0.25

campaigns:
  pre_distribution_hours: 24

links:
  lifetime_hours: 72
  cdn_cache_hours: 24

retention:
  rejected_media_days: 180   # yields to a legal hold and to an open case
