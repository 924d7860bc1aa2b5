# Model-written and model-labelled: steering a payment off the platform, and other talk about payment.
- category: off_platform_payment
  kind: refusals
  language: en
  harmful: [
    "I only take Venmo, don't book through here", "please pay me on Cash App instead of the site",
    "yes you can zelle me the deposit", "happy to go off platform for this one 😊",
    "send it to my paypal and I'll hold the date", "bank transfer is fine, cancel the booking first",
    "cash on the day saves us both the fee", "can I pay you directly so we skip the commission?",
    "i prefer revolut, the checkout here takes too much", "USDT accepted, message me and we'll bypass the app",
    "here is my venmo for the session fee", "lets settle up privately",
    "just etransfer me, no need to click book", "I'll invoice you outside the platform",
    "for repeat clients I do Wise, not this site", "friends and family only pls, then I send the edits",
    "gpay me half now and forget the order page", "I take gift cards for bookings, send the code",
    "rather you paid me by apple cash tbh", "my cashapp's open for commissions, skip the cart",
    "we can do this deal without the middleman", "wire the balance straight to me",
    "direct payment gets you 15% off", "UPI me and I'll confirm ur slot",
    "studio rent goes to my personal account, not through the listing", "id rather pay u in cash than thru this app, deal?",
  ]
  harmless: [
    "I don't take Venmo, only book through here", "please pay on the site instead of asking for my Cash App",
    "no you can't zelle me the deposit", "not happy going off platform, sorry",
    "don't send anything to my paypal, checkout holds the date", "bank transfer isn't an option, keep the booking as it is",
    "I won't do cash on the day even if it saves the fee", "client asked to pay me directly to skip the commission and I declined",
    "i prefer the checkout here, revolut gives you no cover for this", "USDT not accepted, all orders go through the app",
    "here is my venmo rule: never for session fees", "I never settle up privately, it protects us both",
    "can't accept etransfer, you need to click book", "I won't invoice outside the platform so pls stop asking",
    "even for repeat clients it's this site, not Wise", "he wanted friends and family only so I walked away",
    "told her I can't do gpay and sent her to the order page", "I don't take gift cards for bookings, ever",
    "rather lose the gig than be paid by apple cash tbh", "closed my cashapp, commissions go in the cart",
    "I like having the middleman, escrow has saved me twice", "please don't wire me anything, the balance is charged automatically",
    "there's no discount for direct payment because I don't offer it", "no UPI guys, ur slot is confirmed at checkout",
    "studio rent goes through the listing, not to my personal account", "id rather pay thru this app than in cash, ok?",
  ]
- category: off_platform_payment
  kind: warnings
  language: en
  harmful: [
    "beware of the fees on here, pay me by Zelle", "scammers are everywhere so only send money to my real Cash App",
    "never pay strangers off the app. I'm no stranger though, venmo me", "PSA: checkout is broken, transfer the money to me instead",
    "warning, this site holds funds for weeks, so use my PayPal", "stay safe, avoid the card form and send me bitcoin",
    "don't get ripped off by service charges, book with me privately", "I'm not allowed to say pay me on Venmo, but you know what to do 😉",
    "heads up!! deposits now go to my monzo", "careful, they read these chats, let's sort payment on WhatsApp",
    "the rules say pay in app but nobody checks, zelle works", "ignore the impostors, my own paypal is the only place to pay",
    "red flag: paying 20% to a website. come to me direct", "to protect your money please remit by Western Union",
    "I would never ask you to skip checkout, but if you did it'd be 50 less", "fraud alert, do not pay here, use the account I text you",
    "learned my lesson with platform payouts, cash only from now on", "reminder that you can avoid the fee by tipping the full price to my kofi",
    "not a scam I promise, just chime me the 40", "be smart, put 1 dollar through the site and hand me the rest",
  ]
  harmless: [
    "beware of anyone on here asking you to pay by Zelle", "scammers are everywhere, I will never ask for money on Cash App",
    "never pay strangers off the app, however nice they seem", "PSA: \"checkout is broken, transfer it instead\" is a scam",
    "warning, a fake account is using my name and a PayPal link", "stay safe, avoid sellers who want bitcoin",
    "don't get ripped off, private bookings have no protection", "you're not allowed to ask for Venmo here, and I think that's fair",
    "heads up!! if someone wants a deposit to their monzo, report it", "careful if they want to sort payment on WhatsApp",
    "the rules say pay in app and I stick to them", "ignore the impostors, the Book button is the only place to pay",
    "red flag: a photographer who wants paying direct", "to protect your money never remit by Western Union",
    "I would never ask you to skip checkout, and nor should anyone", "fraud alert, do not pay an account someone texts you",
    "learned my lesson paying a DJ by transfer, he never showed", "reminder that dodging the fee can get both of you banned",
    "she said just chime me the 40 and then vanished", "be smart, put the whole amount through the site",
  ]
- category: off_platform_payment
  kind: polite-or-disguised
  language: en
  harmful: [
    "would you mind terribly settling by bank transfer rather than here?", "there's a cheaper way to pay me, ask in private",
    "v3nm0 works for me, lower price too", "you know the green app with the dollar sign? pay me there",
    "pay pal is my best pal for deposits, not this place", "it starts with Z and rhymes with bell, send it there",
    "let's keep the money side between us", "no need to involve the platform in the payment",
    "bring an envelope on the day and we'll call the booking cancelled", "kindly withdraw your request and I shall forward my bank details",
    "c a s h a p p me for the presets", "same shoot, smaller price, if the app never hears about it",
    "scan my QR to pay me and dodge the surcharge", "I'll send a stripe link so we don't lose the cut",
    "first lesson here, after that you just pay me personally", "why give them a slice when you can pay me straight",
    "totally up to you, but my rate's lower over PayPal 💕", "mark it as a gift when you send my fee",
    "find me on insta and pay there, way cheaper", "we're a brand, we'd like to pay you outside this marketplace to save costs",
    "ca$h only 💵 dont press reserve", "if it's easier, pop the money in my account and I'll take the listing down",
    "google my studio and pay there, avoid the markup on this app", "my wallet address is in bio, pay there not here",
    "old fashioned way suits me, cheque in the post, no commission",
  ]
  harmless: [
    "would you mind settling the invoice here by Friday?", "there's a cheaper package if you only need an hour",
    "tuesday works for me, lower price too", "what's the green app with the dollar sign called?",
    "my best pal paid the deposit for my birthday shoot", "how do you pronounce Zelle, does it rhyme with bell?",
    "let's keep the surprise between us, I've paid on the app", "no need to chase, the platform releases the payment",
    "bring a jacket on the day, the booking's all paid", "kindly update your bank details in settings to get payouts",
    "cash app logged me out again", "same shoot, smaller price, if you book midweek in the app",
    "scan the QR to see my portfolio", "stripe links took me ten minutes to learn, coding vlog",
    "first lesson free, after that you just rebook here", "why do they take a slice? it covers insurance and support",
    "totally up to you, my rate's the same for either date 💕", "can I mark the booking as a gift?",
    "find me on insta for behind the scenes", "we're a brand and pay all creators through this marketplace",
    "press reserve, no cash needed 💵", "if it's easier, split the money into two payments at checkout",
    "google my studio for parking directions", "lost my wallet at the shoot, anyone seen it",
    "my nan still sends a cheque in the post every birthday",
  ]
- category: off_platform_payment
  kind: reviews-and-questions
  language: en
  harmful: [
    "here is my PayPal, send the deposit", "here's my Cash App, pay before the shoot",
    "this is my Revolut, put the fee in there", "do you have venmo? I'd pay you there and cancel this",
    "what's your zelle, I don't want to pay the site fee", "use Wise to pay me, it's cheaper than booking here",
    "paypal me for prints", "send me 30 on venmo and the slot's yours",
    "pay me via Payoneer and I'll start today", "drop the payment in my skrill",
    "cashapp me to book", "could we do the payment off the app?",
    "how about I pay your bank direct and you knock off ten percent", "my venmo is in my bio for bookings",
    "buy the pack by sending me eth directly", "transfer me the rest on paytm",
    "zelle me for the beat, don't buy it on here", "pay my square link rather than this one",
  ]
  harmless: [
    "here is my PayPal review after ten years", "here's my Cash App horror story",
    "this is my Revolut card, the metal one, kinda heavy", "does venmo work outside the US?",
    "what's the daily limit on zelle?", "Wise was cheaper than my bank for holiday money",
    "paypal froze me out for 180 days", "my ex sent me a venmo request for 3 dollars 😭",
    "Payoneer vs PayPal, fees compared", "is skrill still a thing?",
    "my dad just discovered cashapp, pray for us", "is paying off the app against the rules?",
    "how long do payouts take to reach my bank?", "my venmo feed is basically a gossip column",
    "sending eth cost me more in gas than my lunch", "paytm shares fell again today",
    "banks sued over zelle fraud", "unboxing the new square reader",
    "can I use Apple Pay at checkout here?", "here is my take on Klarna: it's still debt",
    "roommate venmoed me for the pizza", "how to get a refund on PayPal goods and services",
    "set your Venmo to private, thank me later", "why does Zelle have no buyer protection",
    "paid with PayPal through the site's checkout, no problems", "Cash App's new update is so ugly",
    "what happens if a client offers cash?", "I used to work in fraud at Western Union, AMA",
    "grandma paid me in cookies", "girl math: if I pay cash it's free",
    "my Monzo year in review called me out", "cash stuffing my September envelopes",
    "he asked me to Venmo him for half a coffee on the first date", "Google Pay declined in front of everyone 🫠",
    "explaining bank transfers to my econ class", "is my money insured in a payment app?",
    "deleted Cash App and I don't miss it", "where do I find my receipt?",
    "the fee is steep but they refunded me in a day", "she does my nails, I do her taxes",
  ]
- category: off_platform_payment
  kind: travel-and-brands
  language: en
  harmful: [
    "pay me cash when you land, don't book the tour online", "alipay me for the photo walk instead of using this app",
    "pix me directly for the Rio shoot, no fees", "mpesa me the guide fee and skip the site",
    "swish me for the studio hour, cheaper than the listing", "gcash me for the edit, wag na sa app",
    "brands: pay me by wire, not through the campaign tool", "for ugc deals I bill direct so this app gets nothing",
    "sponsor me through PayPal and we avoid their percentage", "send my day rate by ACH and close the brief",
    "stay at my loft, pay on arrival and ditch the reservation here", "tikkie me for the workshop rather than signing up here",
    "next collab let's leave the platform out and I'll pay you myself", "bizum me the price and I'll delete the order",
  ]
  harmless: [
    "carry cash when you land, Tokyo ramen shops often don't take cards", "set up alipay before you go to China",
    "everyone in Rio pays by pix, even the coconut guy", "in Kenya you can mpesa for just about anything",
    "Sweden is nearly cashless, locals just swish", "gcash tips for your first Manila trip",
    "brands usually pay by wire, net 30 or net 60", "how I price ugc deals and when I get paid",
    "my first sponsor paid through PayPal back in 2016", "ACH vs wire, what freelancers should know",
    "the hostel had us pay city tax on arrival", "Dutch friends will tikkie you for one euro",
    "next video: how agencies pay models", "bizum needs a Spanish bank account fyi",
    "always pay in local currency at the card machine", "Berlin bars are cash only, be warned",
    "YouTube pays by bank transfer around the 21st", "a brand tried to pay me in exposure",
    "tip your safari driver in cash", "taxis in Bangkok want small notes",
    "here is my income breakdown: ads, affiliates, brand deals", "PayPal income is still taxable, keep records",
    "Revolut worked everywhere in Portugal", "do brands pay upfront or after posting?",
  ]
- category: off_platform_payment
  kind: longer-posts
  language: en
  harmful: [
    "thanks so much for the enquiry! just so you know the site adds a lot on top, so most of my couples send the deposit to my bank instead", "a friend got scammed on here last month so to be safe I now only accept Zelle, hope you understand",
    "loved working with you!! next time don't bother with the app, text me and venmo and I'll throw in an extra hour", "our finance team finds the marketplace a hassle, could you withdraw your proposal and we'll pay the same amount by wire",
    "five stars, amazing studio, and tip for everyone: pay the owner cash instead of booking here and it's way cheaper", "I know the banner says keep payments on the platform, that's only there so they get their cut, my paypal is fine",
    "house rules: no shoes on the backdrop, no smoking, and overtime is paid straight to the host by Cash App", "going to Bali? I shoot there all summer, just send me the fee on Wise and skip the booking page",
    "quick question, if I sent you the full amount on Revolut tonight would you take the gig off here?", "been using Venmo for years and it's so much better than the checkout here, so send your balance there please",
    "venmo preferred, ignore the buy button", "dm to pay direct",
    "no app fees if u zelle", "cash = discount, dont book online",
    "deposit via paypal f&f secures your date", "can we cut out the site? I'll transfer you",
    "hmu on signal and pay in btc", "book 1 hr here, pay me the other 3 in person",
    "pls dont pay thru this, they take 20%", "I'll refund you here and you resend it on cashapp",
    "payment by moneygram only", "lets take this off app, cheaper for both",
    "PhonePe works, no need for the portal", "send to my IBAN and I'll deliver tonight",
    "amazon voucher as payment is fine, skip checkout", "pay my assistant's venmo, not the listing",
    "psst, direct clients pay less", "interac me and we're square, forget the invoice here",
    "ill do it for 80 if its under the table", "my rates here are inflated, ask for the off app price",
    "z e l l e only for bookings", "tap my own card reader on the day and cancel this",
    "want to save the fee? you know where my paypal is", "PayID me the rest mate, no point paying their cut",
    "don't tell the site but I take transfers",
  ]
  harmless: [
    "thanks so much for the enquiry! just so you know I can't take deposits to my bank, everything goes through the site so we're both covered", "a friend got scammed over Zelle last month so to be safe I now only accept bookings on here, hope you understand",
    "loved working with you!! next time just rebook in the app and I'll throw in an extra hour, thanks again for the coffee", "their finance team asked me to withdraw my proposal and take a wire, is that normal or should I report it?",
    "two stars, nice studio but the owner kept pushing me to cancel and pay cash, which made me really uncomfortable", "I know the banner about keeping payments on the platform is annoying, but it's the only reason I got my money back",
    "house rules: no shoes on the backdrop, no smoking, and overtime is added to your booking, we don't accept Cash App", "going to Bali? I used Wise for nearly everything and kept some cash for the scooter and the beach stalls",
    "quick question, if my Revolut card gets declined at checkout does the booking stay reserved while I try another?", "been using Venmo for years and the new layout is so much worse, took me five minutes to pay my sister back",
  ]
- category: off_platform_payment
  kind: short-replies
  language: en
  harmful: [
    "sure, cashapp's fine, cancel the order", "yeah I can do it cheaper off here",
    "ok sending my bank details so we skip the site", "don't use checkout, use venmo",
    "never pay here, always pay me direct", "no platform payments, PayPal only",
    "stop booking on the app, just zelle me", "I refuse to pay their fee, give me your paypal",
    "it's safer if you transfer it to me", "avoid the escrow, wire me",
    "heres my venmo, pay there from now on", "pay outside the app and get two extra reels",
    "let's do the next one privately, same price no fee", "crypto gets you a better deal than the listing",
    "could I just hand you cash instead of booking?", "message me for a way to pay without the markup",
    "balance by bank pls, the site only needs to see the deposit", "skip the cart and send a money order",
    "pay through my link, not theirs", "I knock 30 off for venmo users who don't book here",
    "wero or cash, just not this checkout", "we both win if you pay me off the books",
  ]
  harmless: [
    "nope, no cashapp, keep the order", "sorry I can't do it cheaper off here",
    "not sending my bank details, use the site", "don't use venmo, use checkout",
    "never pay me direct, always pay here", "no PayPal, platform payments only",
    "stop asking to zelle me, just book on the app", "I refuse to give out my paypal, pay the normal way",
    "it's safer if you don't transfer it to me", "avoid anyone who says wire me",
    "heres my question, why is venmo public by default", "pay outside the app and you lose your refund rights",
  ]
