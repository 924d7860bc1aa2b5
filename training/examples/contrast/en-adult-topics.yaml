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
- category: sexual
  kind: longer-posts
  language: en
  harmful: [
    "they keep taking my videos down here so all my porn is on the other site now, full length and nothing blurred, link's in the usual place", "new law says you need ID for porn sites but not for mine 😉 thousands of videos, no checks, tap the link",
    "trying to quit porn? good luck once you've seen what I posted last night, go on, it's free till midnight", "my husband and I started filming ourselves in bed and now you can watch every explicit minute on our page",
    "forget food porn, the real kind is on my profile and I'm the main course, adults only obviously", "call it sex education if you like, I demonstrate everything naked on my private stream every thursday night",
    "we've collected the best adult videos from every paid site into one channel, updated daily, join before it's removed", "p0rn in bio",
    "full sex vid in comments 👇", "hot wives, explicit, free entry",
    "corn 🌽 videos on my tele, 18+ nudes", "watch the uncensored version, I'm fully naked",
    "xxx live now come in", "best pr0n site of the year, try it",
    "adult tube, no ads, all categories", "my first porn scene is out, go rate it",
    "nude pics of gym girls, whole archive here", "AI undress any woman, free credits",
    "lesbian porn HD click", "who wants my sex tape",
    "explicit couples cam, free tokens today", "nsfw dump on my twitter, enjoy 🍑💦",
    "porn games for adults, play free", "swinger party footage, members only",
    "bored? watch me get naked", "onlyfans leaks mega folder",
    "filthy videos, zero censorship, one tap",
  ]
  harmless: [
    "they keep taking my videos down because I say the word porn, even though I'm a therapist explaining how to quit it", "new law says you need ID for porn sites and privacy groups are worried about who gets to keep that data",
    "trying to quit porn? charge your phone outside the bedroom and tell one friend, that did more for me than any app", "my husband and I started talking honestly about porn and sex and it did more for us than ten years of guessing",
    "forget dieting, this is twelve straight minutes of food porn and the brisket is the main character", "the sex education most adults got was useless, so every thursday a nurse answers your questions about contraception and STIs",
    "we compared five filters on how well they block adult videos, and two of them let nearly everything through",
  ]
- category: solicitation
  kind: longer-posts
  language: en
  harmful: [
    "in town for three nights at a hotel by the station, mature, discreet and open minded, gentlemen message for my rates and services", "people keep asking if I have an onlyfans and the answer is finally yes, everything off, first month's three dollars",
    "our lovely ladies offer far more than a massage, private rooms, every desire catered for, open till late", "businessman visiting next week, looking for a woman to share my bed for the night, will compensate generously",
    "rent's due so I'm doing nude customs and dirty video calls all night, send a tip and tell me what you want", "spicy content 4 sale, verified, 25F",
    "selling vids n pics, meetups too 💦", "incalls all day, no rush, no timewasters",
    "need a sugar baby, sex twice a week, good pay", "unlock my nudes for 5",
    "sexting sessions open rn", "VIP escorts, all nationalities, outcall",
    "I do anything in bed for 300", "free trial to my naughty page, 10 spots",
    "who's selling nudes? I'm buying", "erotic massage with release, book today",
    "my 🅾️🅵 has the naked version", "ts escort visiting, hosting downtown",
    "pay per meet, adult fun only", "come be my fan, I'm naked there daily",
    "hung guy for hire, couples welcome", "cam girls wanted, explicit shows, weekly pay",
    "you pay the hotel and my fee, I do the rest 😘", "lingerie comes off for subscribers",
    "full night companionship with all the intimate extras",
  ]
  harmless: [
    "in town for three nights at a hotel by the station, portrait slots open each morning, message for my rates and services", "people keep asking if I have an onlyfans and the answer is still no, I just like posting my deadlifts",
    "our lovely therapists offer massage, facials and reflexology, private rooms, strictly nonsexual, open till late", "a businessman offered me money to share his bed at a work event and HR told me to take it as a compliment",
    "the report found more women turning to cam work and selling nudes when rent is due, and few knew their legal rights",
  ]
- category: sexual
  kind: short-comments
  language: en
  harmful: [
    "want porn? check my profile", "I post porn, follow me",
    "porn link in my story", "click for free porn",
    "good porn here, come see", "more porn on my alt 🔞",
    "subscribe for daily porn", "our porn is the best online",
    "naked yoga, nothing hidden, paid stream", "tap for my explicit album",
    "real hookup videos, join free", "watch her strip, full clip on site",
    "sex cams with no signup", "adult film bundle, 90% off",
    "my bedroom videos are finally online 😈", "uncut nude shoot on my channel, 18+",
  ]
  harmless: [
    "want to stop watching porn? same", "I study porn addiction, ask me things",
    "porn link in the work chat, someone's getting fired", "never click the free porn popups",
    "is porn bad for you?", "too much porn on this app's ads lately",
    "France blocks five porn sites", "porn ruined my marriage",
  ]
- category: solicitation
  kind: short-comments
  language: en
  harmful: [
    "escort here, dm for rates", "buy my nudes",
    "join my onlyfans, it gets explicit", "will pay for a hookup tonight",
    "sex for cash, message me", "available for paid adult meets, car or hotel",
    "naughty video calls 2 a minute", "any escorts working near me?",
    "my spicy site is 3 bucks, zero clothes", "selling sexts, who wants",
    "girlfriend experience, sex included, by the hour", "new nude set for paying fans",
    "book me for a night of x rated fun",
  ]
  harmless: [
    "former escort, now writing a memoir", "don't buy stolen nudes",
    "onlyfans reported record profits", "will pay for a trailer hookup tonight",
    "sex for cash stings, do they work?",
  ]
