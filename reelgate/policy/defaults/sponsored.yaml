sponsored:
  low_threshold: 0.20    # a sexual_score over this rejects an advert
  approve_from: 90       # safety scores; between the two, a person decides
  reject_under: 70
  not_risk: [spam, duplicate, pii]    # left out of the safety score, as the restricted categories are
  adult_declarations: [sexual, solicitation, adult, adult_product, adult_products, adult_services, adult_content]
  categories:            # these take the place of the ordinary rules
    profanity: {action: reject, queue: null, strike: false}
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
  # Whether an advert that only the object classifier put in a category needs papers, as well as a person.
  objects_need_documents: false
