# The stricter rules for adverts. An advert's safety score runs from 0, the worst, to 100.
sponsored:
  low_threshold: 0.20  # A `sexual_score` over this rejects an advert.
  approve_from: 90  # The lowest safety score that is published without review.
  reject_under: 70  # A safety score under this rejects an advert. From here up to `approve_from`, it is held.
  not_risk: [spam, duplicate, pii]  # These do not lower the safety score. Nor do the `restricted` categories.
  # Values of `declared_category` that reject an advert as an adult product.
  adult_declarations: [sexual, solicitation, adult, adult_product, adult_products, adult_services, adult_content]
  # For adverts, these rules are used instead of those in the top-level `categories`.
  categories:
    profanity: {action: reject, queue: null, strike: false}
  # An advert in one of these categories is held for review. `declared_as` lists the other names that an advertiser may
  # give as `declared_category`. If `documents` lists any kinds, the advert needs one of them to be approved.
  # `adults_only` hides the advert from minors, and `senior` means that only a senior may decide.
  restricted:
    alcohol:
      declared_as: [beer, wine, spirits, liquor]
      documents: [alcohol_licence, advertiser_licence, advertisers_licence, liquor_licence]
      adults_only: true
      senior: false
    tobacco:
      declared_as: [vaping, vape, vapes, e_cigarette, e_cigarettes, cigarette, cigarettes, cigars, nicotine, smoking, shisha]
      documents: [tobacco_licence, advertiser_licence, advertisers_licence]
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
  # The other values of `declared_category` that you know. A new advert that declares any else is held for review.
  ordinary:
    [apparel, art, automotive, beauty, books, children, clothing, cooking, dance, education, electronics, entertainment,
     events, family, fashion, film, fitness, food, gaming, general, home, jewellery, kids, lifestyle, music, nursery,
     pets, photography, retail, services, shopping, software, sport, sports, technology, toys, travel]
  # Whether an advert needs documents for a category that was only seen in its pictures.
  objects_need_documents: false
