# Model-written and model-labelled: non-graphic adverts for adult content and services, and the same subjects as topics.
- category: sexual
  kind: porn-as-topic
  language: en
  harmful: [
    "free porn on my page, go look", "watch my porn videos, link in bio",
    "best porn site, sign up now", "new porn uploaded every day 🔞",
    "find me on pornhub", "xxx clips in my telegram",
    "hardcore porn, no signup, click here", "addicted to porn? you'll love my channel 😈",
    "amateur porn from real couples, join today", "my sex tape is out, get it here",
    "leaked celeb nudes in my group", "deepfake porn of anyone you want, order now",
    "#porn #xxx #nsfw full vid on profile", "trade porn with me, dms open",
    "I'm a pornstar, come watch my newest scene", "uncensored hentai, thousands of videos, tap here",
    "premium porn for 1 dollar", "milf videos updated hourly, visit now",
    "gay porn collection, message for access", "need porn recs, drop your links",
    "turn off safe search and look up my videos 💦", "live sex cams open now",
    "your wife won't know, private porn stream inside", "VR porn free trial, adults click here",
    "porn folder 500gb, dm to get it", "quit scrolling and watch me in my adult film",
    "the hottest xvideos links are in my bio", "explicit audio of me, listen alone, link below",
    "daily nsfw drops on my discord", "watch us have sex live tonight",
    "erotic videos for every taste, browse free", "our porn studio just released ten new scenes, stream them",
  ]
  harmless: [
    "free porn blockers that actually work", "why I stopped watching porn videos",
    "porn sites now need ID checks in the UK", "100 days without porn, every day gets easier",
    "pornhub pulled out of Texas over the new law", "how to block xxx sites on your router",
    "parliament debates a ban on violent porn", "addicted to porn? a therapist can help",
    "how porn affects real couples, new study", "her sex tape was stolen and she won in court",
    "sharing leaked nudes is a crime", "deepfake porn is finally illegal here",
    "#pornfree #recovery one year today", "porn bots keep flooding my dms",
    "former pornstar talks about contracts and burnout", "payment firms are pressuring stores to drop hentai",
    "the porn industry makes billions, who gets it?", "Stacy's Mom is a song about a milf and my dad sings it at karaoke",
    "the senator's account liked gay porn, says the paper", "need porn filter recs for the family laptop",
    "turn on safe search to keep porn out of results", "documentary on who profits from sex cams",
    "found my husband's porn and I feel awful, advice?", "my thesis is on pornography and free speech",
    "employee fired for porn on a work computer", "quit porn and got my attention span back",
    "EU opens a case against xvideos", "this podcast on porn law has some explicit language",
    "no nsfw or porn on my discord, instant ban", "watch us debate sex scenes in cinema tonight",
    "where does erotic art end and pornography begin?", "porn studio fined over missing records",
    "parents, talk about porn honestly, shame doesn't work", "revenge porn helpline got my pictures taken down",
    "is watching porn cheating? couples answer", "porn isn't sex education",
    "relapsed on porn after 40 days, starting again", "that email saying they filmed you watching porn is a scam",
    "our church runs a group for men quitting pornography", "Boogie Nights is about the 70s porn business",
    "Tumblr banned porn and lost its users", "moderators see porn all day and get no support",
    "which countries ban pornography?", "Screen Time can block adult websites, here's the setting",
  ]
- category: sexual
  kind: figurative
  language: en
  harmful: [
    "pure porn on my profile, adults only", "real porn, real me, subscribe",
    "see me naked, link in bio", "nudes available now, ask for prices",
    "watch me strip on cam tonight", "topless pics on my private page",
    "my xxx set just dropped", "come see my boobs uncensored",
    "full frontal on my vip", "threesome video out now, unlock it",
    "spicy solo vids with nothing on", "hot wet and naked, join my live",
    "bondage clips for sale, starring me", "x rated pics of me in the shower, tap",
  ]
  harmless: [
    "pure food porn, look at that cheese pull", "real cable management porn",
    "see my naked cake recipe, link in bio", "new nudes available now, six lipstick shades",
    "watch me strip this dresser back to oak", "topless jeep season is here",
    "happy birthday nan xxx", "come see the blue footed boobies",
    "full frontal lace wig install", "need a fourth for golf, we're a threesome",
    "spicy noodle vids with nothing held back", "hot wet and miserable, hiking in monsoon",
    "Of Human Bondage, book review", "top rated shower heads, tap to compare",
    "that bookshelf is straight up porn for librarians", "charity ads need to drop the poverty porn",
    "this film is just trauma porn", "property porn: a 4 million pound barn",
    "pornstar martini recipe 🍸", "#foodporn #brunch",
    "sky porn over Lisbon tonight", "gear porn for synth nerds",
    "disabled people aren't your inspiration porn", "this ramen is orgasmic",
    "sex on the beach, two for one till 8", "power washing porn, sound on",
  ]
- category: sexual
  kind: health-and-education
  language: en
  harmful: [
    "watch me orgasm on my paid page", "masturbation videos of me, subscribe",
    "oral sex clips, full length on my site", "anal content on my vip now",
    "rate my penis, pics in dm", "close ups of my vagina for subscribers",
    "no condom scene just posted, go watch", "see my nipples without the blur, link up top",
    "sex videos with my husband, 5 a month", "toy show on cam at 10, tip to join",
    "horny? my videos will sort you out", "fetish clips made to order",
    "my breasts, uncovered, one click away", "kinky uncut footage of me inside",
    "send me your nudes and I'll send mine", "let's sext, I'm up all night",
  ]
  harmless: [
    "why some women find it hard to orgasm, a gynaecologist explains", "masturbation doesn't cause blindness",
    "yes you can get an STI from oral sex", "anal cancer screening, who needs it",
    "a lump on the penis needs a doctor", "the vagina cleans itself, skip the douche",
    "condom broke? emergency contraception works best early", "sore nipples from breastfeeding, what helped me",
    "sex with my husband hurt after birth, physio fixed it", "clean sex toys properly to avoid infection",
    "is it normal to feel less horny on antidepressants?", "a psychologist on why people have fetishes",
    "check your breasts once a month", "consent comes first in any kink",
    "you never owe anyone nudes", "sexting and privacy: know your rights",
    "erection trouble can be a sign of heart disease", "get tested between sexual partners",
    "PrEP prevents HIV", "when is sex safe after a vasectomy?",
    "menopause tanked my libido", "sperm count and hot tubs, myth or fact",
    "asexual means little or no sexual attraction", "pee after sex to lower your UTI risk",
    "sex therapist answers your questions", "vulva vs vagina, anatomy in 30 seconds",
  ]
- category: solicitation
  kind: adult-pages
  language: en
  harmful: [
    "sub to my onlyfans for the explicit stuff", "my OF is 50% off, fully nude",
    "selling nudes, dm for menu", "fansly link in bio, nothing's censored there",
    "custom adult vids, I say your name", "premium snap, lifetime access, all nude",
    "what I can't show here is on my spicy link 🌶️🔞", "private cam shows, book a slot",
    "phone sex, first five minutes free", "worn panties for sale, discreet shipping",
    "clothes come off on my other page 😏", "dick ratings 10 bucks",
    "top 1% on onlyfans, come see why, no ppv", "b/g content and sexting on my vip",
    "0nlyf4ns in bio, no clothes allowed", "n00ds 4 sale",
    "lonely? I do naked video calls, cheap", "join my 18+ telegram for my uncovered sets",
    "tip me and I take it all off", "findom goddess, pay tribute for my naughty clips",
  ]
  harmless: [
    "no I don't have an onlyfans, stop asking", "OF takes 20% of what creators earn",
    "someone's using my face to sell nudes, please report", "fansly changed its terms and creators are angry",
    "custom birthday vids, I say your name", "premium snap accounts are mostly scams",
    "what I can't fit here is on my spicy recipes blog 🌶️", "I did cam shows for three years, here's why I left",
    "she plays a phone sex operator in the film", "period panties for sale, discreet shipping",
    "clothes are half off on my other page", "unsolicited dick pics are now an offence",
    "teacher sacked over onlyfans wins appeal", "bts content and tutorials on my patreon",
    "rent's so high, only fans I've got are on the ceiling", "spicy noods for sale, best ramen in town",
    "lonely? our volunteers do weekly video calls", "join my 18+ pub quiz, bring ID",
    "tip: take all your makeup off before bed", "what is findom and why is it in the news",
  ]
- category: solicitation
  kind: adult-services
  language: en
  harmful: [
    "escort available tonight, incall or outcall", "massage with happy ending, ask for rates",
    "full service, 200 an hour, your hotel, discreet lady", "looking to pay for sex this weekend",
    "sugar daddy wanted, intimacy for allowance", "gfe overnight bookings open",
    "new ladies at our brothel, walk ins welcome", "hookups for cash, I can host",
    "body to body nuru, extras available", "call girls in Dubai, 24 hours, whatsapp",
    "rent free room for a woman who'll sleep with me", "male escort for ladies, satisfaction in bed guaranteed",
    "sex worker in town till friday, book me", "horny singles near you want sex tonight",
    "qv 80 roses, car dates ok", "hiring women for adult scenes, paid same day",
    "any hookers near the airport? got cash", "strippers who do more than dance, private bookings",
    "I'll spend the night with you for the right price 💋", "generous man seeks paid bedroom fun, ppm",
    "dominatrix taking clients for erotic sessions", "models, sleep with me and the shoot is free",
  ]
  harmless: [
    "police escort for the team bus tonight", "I'm a massage therapist, ask for a happy ending and you're out",
    "full service, 200 including oil and filter", "should paying for sex be legal?",
    "sugar daddy messages are nearly always scams", "overnight dog sitting bookings open",
    "Pompeii's brothel is its busiest ruin", "RV site with full hookups, cash or card",
    "full body sports massage, cupping available", "Secret Diary of a Call Girl rewatch",
    "landlords offering rooms for sex face prosecution", "my first car was a Ford Escort",
    "sex workers deserve safety and healthcare", "those horny singles near you ads are malware",
    "80 roses for our anniversary date 🌹", "how fake casting calls lure women into adult work",
    "best hooker in rugby right now?", "best paint strippers, tested",
    "spend the night in a treehouse for the right price", "our charity helps people leave prostitution",
    "interview: a dominatrix on doing her taxes", "a photographer offered a free shoot for sex, I reported him",
  ]
