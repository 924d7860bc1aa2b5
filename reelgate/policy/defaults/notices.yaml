# What creators are told. A notice is put together from a headline, the reason, any strike and how to appeal. Set
# `policy_url` and `notify_limits`; the other keys hold the wording, which you can change.
notices:
  policy_url: /content-policy  # The link to your content policy.
  notify_limits: false  # Whether creators are told when only an item's reach is limited. EU platforms must do so.
  # The first sentence of each kind of notice.
  headlines:
    rejected: Your upload was not published.
    removed: Your upload was removed.
    held: Your upload is hidden until a moderator has reviewed it.
    age_gated: Your upload is shown to adults only.
    blurred: Part of your upload is blurred.
    muted: Some or all of the sound of your upload is muted.
    redacted: Part of your text was cut out.
    limited: Your upload is published, but its reach is limited.
    blocked: Your upload is not shown in {countries}.
    restored: Your appeal succeeded. The decision is reversed, and any strike that it gave is withdrawn.
    appeal_denied: A senior moderator reviewed your appeal and upheld the decision. This is final.
  # The sentence that gives the reason, for each category.
  categories:
    sexual: It appears to contain nudity or sexual content.
    solicitation: It appears to offer or ask for sexual services.
    intimate_image: It appears to show an intimate image of someone who did not consent to its being shared.
    violence: It appears to contain a threat or graphic violence.
    hate: It appears to attack or exclude people for who they are.
    harassment: It appears to insult or intimidate someone.
    self_harm: >-
      It appears to be about self-harm. If you are struggling, please talk to someone you trust or call a local
      crisis line.
    illegal_goods: It appears to offer illegal goods or services.
    misleading: It appears to make a misleading claim.
    pii: It appears to contain contact, location or payment details.
    off_platform_payment: It appears to ask for payment outside the platform.
    spam: It looks like spam, is of very low quality, or is in the wrong category.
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
    profanity: It contains swearing, which is not allowed here.
  # The reason for a category of your own that has no `notice`. `{name}` is replaced by its name.
  own_category: "It appears to go against this rule of ours: {name}."
  # Reasons that have no category. A child-safety case gives only `generic`.
  reasons:
    generic: It may go against our content policy.
    broken_file: "A file could not be read:"
    routine_review: Our automatic checks could not finish.
    first_items: A moderator looks at every creator's first uploads here.
    no_booking: A review needs a verified booking.
    too_suggestive: It appears to be more suggestive than is allowed here.
    advert_standard: It may not meet the stricter standard for adverts.
    documents: An advert in this category needs a licence or approval that is valid for the whole campaign.
    advert_category: A moderator looks at every advert in this category.
    moderator: A moderator decided this under our content policy.
  strike: A strike was added to your account.  # Added when the decision gave a strike.
  # Added when that strike stopped the creator from posting. `{until}` is replaced by the date.
  restricted: It led to a ban on posting until {until}.
  suspended: It led to the suspension of your account.  # Added when that strike suspended the creator.
  # Said when a video is published without its sound.
  undecodable_sound: The sound of your upload could not be read, so it plays without sound. Upload it again with AAC sound.
  # The first sentence when a strike is given for an item that its creator has deleted.
  deleted: An upload that you deleted was reviewed.
  appeal: If you think this is a mistake, you can appeal.  # Added when the decision can be appealed.
  # The first sentence of a notice about an account, by action. `{until}` is replaced by the date.
  accounts:
    warn: Your account has received a warning.
    restrict: You cannot post until {until}.
    suspend: Your account is suspended.
    lift: Any warning, ban on posting or suspension of your account has been lifted.
    take_down: All of your uploads were taken down.
    restore: The takedown of all your uploads is reversed. Any other decision about an upload still stands.
    appeal_won: Your appeal succeeded, and that suspension has ended.
    appeal_lost: A senior moderator reviewed your appeal and upheld the suspension. This is final.
  # Said when a single penalty ends, because a senior lifted it or because its cause was undone.
  ended:
    warn: A warning on your account has ended.
    restrict: A ban on your posting has ended.
    suspend: A suspension of your account has ended.
  # Added when one suspension ends while another is in force.
  still_suspended: Your account stays suspended for another reason.
  # [Translations](countries.md#languages) by locale, each from an English sentence to its own, such as
  # `es: {No vaping here.: Aquí no se vapea.}`. They win over those that come with Reelgate.
  translations: {}
