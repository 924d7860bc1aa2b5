# Your own terms, and your exceptions to the word lists that come with Reelgate.
lexicon:
  # Words and phrases to find, also when their spelling is disguised. Each entry is like `{category: hate,
  # strength: strong, words: [first term, second term]}`; `words` can also be pasted text.
  terms: []
  exceptions: []  # Harmless phrases, such as a brand's name. A term is ignored when it is part of one.
  # Built-in entries to switch off. Name each by the `label` that its findings have. The text model still reads the text.
  disabled_entries: []

# How matches in text become scores.
text_scoring:
  # Words that mark one of Whisper's sound captions as sexual.
  sexual_sounds: [moan, moans, moaning, sexual, orgasm, erotic, sensual]
  sexual_sound_score: 0.5  # The score of such a caption.
  # Text that is mainly in another language gives the status `unsupported_language`. These are the languages that
  # the classifier reads. Take out any that is too weak on your own items.
  covered_languages:
    [en, hi-Latn, ar-Latn, af, am, ar, as, az, be, bg, bn, bo, bs, ca, ceb, co, cs, cy, da, de, el, eo, es, et, eu,
     fa, fi, fr, fy, ga, gd, gl, gu, ha, haw, he, hi, hmn, hr, ht, hu, hy, id, ig, is, it, ja, jv, ka, kk, km, kn, ko,
     ku, ky, la, lb, lo, lt, lv, mg, mi, mk, ml, mn, mr, ms, mt, my, ne, nl, "no", ny, or, pa, pl, pt, ro, ru, rw, si,
     sk, sl, sm, sn, so, sq, sr, st, su, sv, sw, ta, te, tg, th, tk, tl, tr, tt, ug, uk, ur, uz, vi, wo, xh, yi, yo,
     zh, zu]
  # Countries whose national phone formats are matched, besides those of a text's script, such as Thailand's in Thai. A
  # number with a country code is always matched.
  phone_regions: [US, GB, IN, DE, FR, ES, BR, MX, AU]
  # Links that count as off-platform payment. A site is a host, or a host and the start of a path.
  payment_sites:
    [paypal.me, paypal.com/paypalme, paypal.com/donate, paypal.com/pay, paypal.com/qrcodes, paypal.com/ncp,
     paypal.com/cgi-bin, paypal.com/invoice, venmo.com, cash.app, cash.me, zellepay.com, revolut.me, monzo.me,
     wise.com/pay, buy.stripe.com, checkout.stripe.com, donate.stripe.com, square.link, checkout.square.site,
     ko-fi.com, buymeacoffee.com, rzp.io, razorpay.me, paytm.me, p.paytm.me, phon.pe, mpago.la, picpay.me,
     qr.alipay.com, commerce.coinbase.com, bunq.me, tikkie.me]
  # Links that count as adult sites.
  adult_sites:
    [onlyfans.com, fansly.com, manyvids.com, pornhub.com, xvideos.com, xnxx.com, xhamster.com, redtube.com,
     youporn.com, chaturbate.com, stripchat.com, livejasmin.com, bongacams.com, cam4.com, myfreecams.com,
     clips4sale.com, adultfriendfinder.com, adultwork.com, brazzers.com, spankbang.com, xxx, porn, adult, sex]
  # Links that count as contact handles.
  contact_sites:
    [wa.me, whatsapp.com, t.me, telegram.me, signal.me, m.me, line.me, discord.gg, instagram.com, snapchat.com,
     facebook.com, tiktok.com, twitter.com, x.com, linktr.ee, kik.me, calendly.com]
  # Text is spam with more than `max_links`, `max_hashtags` or `max_mentions`, or when it is mostly phrases that occur
  # `max_repeats` times.
  spam: {max_links: 4, max_hashtags: 35, max_mentions: 15, max_repeats: 7}
  # The same or nearly the same caption or title on other recent items is spam. Adverts and private items are left out.
  repeats:
    enabled: true  # Whether texts are compared.
    minutes: 60  # How far apart two posts may be.
    max_accounts: 4  # A text that more accounts post is spam.
    max_posts: 4  # So is a text that one account posts more often.
    min_letters: 30  # Shorter texts, such as greetings, are not compared. Hashtags and mentions are not counted.
    score: 0.8  # The finding's score.
  # The text classifier.
  classifier:
    # Points of [probability, score]. A score of 0.9 is below `evidence.high_score`, so the classifier alone holds an
    # ordinary item. It can still reject an advert, or an item above its highest level.
    curve: [[0, 0], [0.25, 0.09], [0.5, 0.5], [1, 0.9]]
    # The same, for the category `sexual`.
    sexual_curve: [[0, 0], [0.25, 0.09], [0.4, 0.2], [0.55, 0.5], [0.85, 0.65], [1, 0.9]]
    min_confidence: 0.5  # Words transcribed or read with less confidence are skipped.
    max_windows: 2000  # Windows of about 60 words classified for one item. With more, the text check is `partial`.
