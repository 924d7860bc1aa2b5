# The stricter rules for adverts.
sponsored:
  low_threshold: 0.20  # A `sexual_score` over this rejects an advert.
  approve_from: 90  # The lowest safety score that is published without review.
  reject_under: 70  # A safety score under this rejects an advert. Between the two, it is held.
  not_risk: [spam, duplicate, pii]  # Categories left out of the safety score, as the restricted ones are.
  # Values of `declared_category` that reject an advert as an adult product.
  adult_declarations: [sexual, solicitation, adult, adult_product, adult_products, adult_services, adult_content]
  # Rules that replace those in `categories`.
  categories:
    profanity: {action: reject, queue: null, strike: false}
  # Categories that hold an advert for review. `declared_as` lists other values of `declared_category` for it. Approval
  # needs one of `documents`, if any are listed. `adults_only` adds that restriction, and `senior` requires a senior
  # moderator.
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
  # Whether an advert needs documents for a category that was only seen in its pictures.
  objects_need_documents: false
