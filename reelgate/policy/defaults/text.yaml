lexicon:
  # Your own terms. They are found through the same disguises as the shipped ones. `words` is a list, or a block of
  # text with one term a line:
  #   - {category: hate, strength: strong, words: [first term, second term]}
  terms: []
  # Phrases within which no term counts, such as a brand's name.
  exceptions: []
  # Shipped entries to switch off, by the `label` of their findings. The meaning model still reads the text.
  disabled_entries: []

text_scoring:
  # The lowest and highest score of a term or rule of each strength. The meaning model places it between them.
  # Typed, the first two are strong evidence.
  scores: {certain: [0.98, 0.98], strong: [0.93, 0.96], likely: [0.66, 0.84], possible: [0.5, 0.6]}
  # A term that is negated, quoted to object, reclaimed or taught.
  mitigated_score: 0.05
  # Lower scores are not reported.
  min_score: 0.001
  sexual_sounds: [moan, moans, moaning, sexual, orgasm, erotic, sensual]
  sexual_sound_score: 0.5
  # Numbers with a country code are found everywhere. These are the countries whose national forms are also tried.
  phone_regions: [US, GB, IN, DE, FR, ES, BR, MX, AU]
  # A site is a host, or a host and the start of a path.
  payment_sites:
    [paypal.me, paypal.com/paypalme, paypal.com/donate, paypal.com/pay, paypal.com/qrcodes, paypal.com/ncp,
     paypal.com/cgi-bin, paypal.com/invoice, venmo.com, cash.app, cash.me, zellepay.com, revolut.me, monzo.me,
     wise.com/pay, buy.stripe.com, checkout.stripe.com, donate.stripe.com, square.link, checkout.square.site,
     ko-fi.com, buymeacoffee.com, rzp.io, razorpay.me, paytm.me, p.paytm.me, phon.pe, mpago.la, picpay.me,
     qr.alipay.com, commerce.coinbase.com, bunq.me, tikkie.me]
  adult_sites:
    [onlyfans.com, fansly.com, manyvids.com, pornhub.com, xvideos.com, xnxx.com, xhamster.com, redtube.com,
     youporn.com, chaturbate.com, stripchat.com, livejasmin.com, bongacams.com, cam4.com, myfreecams.com,
     clips4sale.com, adultfriendfinder.com, adultwork.com, brazzers.com, spankbang.com, xxx, porn, adult, sex]
  contact_sites:
    [wa.me, whatsapp.com, t.me, telegram.me, signal.me, m.me, line.me, discord.gg, instagram.com, snapchat.com,
     facebook.com, tiktok.com, twitter.com, x.com, linktr.ee, kik.me, calendly.com]
  spam: {max_links: 4, max_hashtags: 35, max_mentions: 15, max_repeats: 7}
  classifier:
    # Points of [the model's probability, the score]. The model alone never reaches a score that rejects.
    curve: [[0, 0], [0.25, 0.09], [0.5, 0.5], [1, 0.9]]
    sexual_curve: [[0, 0], [0.25, 0.09], [0.4, 0.2], [0.55, 0.5], [0.85, 0.65], [1, 0.9]]
    # The model skips words that were heard or read with less confidence.
    min_confidence: 0.5
    # Stretches of about 60 words that the model reads for one item. Beyond it the text check is partial.
    max_windows: 2000
