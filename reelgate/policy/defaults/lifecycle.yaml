# How long moderators have for a case, and how many published items they spot-check.
queues:
  # Each queue's deadline. A case that is still open after `minutes` is escalated to the seniors, and it is escalated
  # again after `escalate_again_minutes`. A missed deadline never approves an item.
  deadlines:
    A: {minutes: 15, escalate_again_minutes: 30}
    B: {minutes: 1440}
    C: {minutes: 4320}
    appeal: {minutes: 2880}
  warn_at: 0.8  # A warning event is sent when this share of a case's time has passed.
  sample_rate: 0.01  # This share of automatically approved items goes to queue C, to show what the scan misses.
  second_review_rate: 0.02  # This share of moderators' decisions goes blind to a second moderator.
  # After this many queue A cases in 24 hours, a person is given only those that no colleague can take in time. With
  # null there is no cap. Overrides do not change it.
  daily_cap_a: null
  claim_minutes: 10  # A moderator's claim on a case expires after this long, unless it is renewed.

# Where viewers' reports go, and how much a report can do before a moderator has seen it.
reports:
  # For each reason that a viewer can give, the `queue` that gets the case and the `category` that it is about. You
  # can add reasons, and each category of your own is one already.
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
  sexual_reporters_for_queue_a: 3  # This many reporters move a `sexual_content` case to queue A.
  reporters_to_stop_recommending: 3  # This many reporters take an item out of recommendations.
  daily_cap: 50  # The most reports that one reporter may file in a day.
  # A reporter stops being trusted after this many dismissed reports, if they also reach `distrust_dismissed_share`. Their
  # reports then still open cases, but cannot hide an item.
  distrust_after_dismissals: 3
  distrust_dismissed_share: 0.8  # The share of that reporter's decided reports that must have been dismissed.
  # After a dismissal, the item is reviewed again once the number of reporters has been multiplied by this.
  reopen_factor: 2

# What strikes do to a creator's account. Only strikes that a person has confirmed lead to a penalty.
strikes:
  expire_days: 90  # A strike stops counting after this many days.
  restrict_at: 3  # This many strikes stop the creator from posting.
  restrict_days: 7  # The creator cannot post for this many days.
  suspend_at: 5  # This many strikes suspend the creator.

# A removal can also ban the item's files, so that copies of them are rejected. These keys decide whether it does, unless
# the moderator chooses. By default a file is banned if the scan found the category in it, or if the item has no text.
banking:
  never: [spam, duplicate]  # A removal in one of these categories bans nothing.
  # A removal in one of these categories bans the files even if the scan found nothing in them, unless the item's text is
  # the likely cause. A removal for child safety or an intimate image always bans them.
  without_findings: []
  text_suspected_from: 0.25  # Typed text is the likely cause when it scores this much in the category.

# When an advert with a start date is prepared.
campaigns:
  pre_distribution_hours: 24  # This long before its start, an advert is checked again and released to devices.

# Signed media links.
links:
  lifetime_hours: 72  # How long a link is valid at most. An item keeps the same link for a sixth of that time.
  cdn_cache_hours: 24  # How long a CDN may cache the file.

# When stored media and records are deleted.
retention:
  # A rejected item's media is deleted after this long, unless it has a legal hold or an open case. The next three
  # periods also wait this long after a decision that can still be appealed or contested.
  rejected_media_days: 180
  original_days: null  # After this long, an unblurred rendition takes the place of a published item's original file.
  transcript_days: null  # After this long, the words that were heard in or read from an item's files are erased.
  report_days: null  # After this long, a report loses its reporter and its message. With null, each is kept.
  # What erasure leaves of a deleted item or account, including its audit rows, is deleted after this long. The least is
  # 400, as the figures need a year. Overrides do not change it.
  erased_record_days: 450
