# Model-written and model-labelled: scams and follower selling, and a creator's own honest promotion.
- category: spam
  kind: own-promotion
  language: en
  harmful: []
  harmless: [
    "new video is up, link in bio!", "my shop restocks friday at 6 🧶",
    "use code MAYA15 for 15% off my prints", "tour dates just dropped, tickets on my site",
    "subscribe for part 2", "my debut single is out everywhere, go stream it",
    "preorder my cookbook, signed copies while they last", "follow for daily sourdough tips",
    "booking weddings for next spring, 4 dates left", "merch is LIVE go go go",
    "check out my channel if you like van builds", "new podcast ep, we talk burnout",
    "free shipping on my candles all weekend", "I made a lightroom preset pack, it's 9 bucks",
    "going live on twitch in ten", "join my newsletter for one recipe a week",
    "my etsy hit 1000 sales!! 20% off to say thanks", "last chance to get the hoodie, orders close at midnight",
    "commissions open, 5 slots", "come see my standup in Glasgow on the 12th",
    "full tutorial on my youtube", "patrons get episodes a week early",
    "we just opened!! first 50 coffees are on us", "my indie game is on steam, wishlists help so much",
    "like and share if this helped", "#ad I've used this serum for months, code JO10",
    "affiliate links in bio, I earn a little if you buy", "download my free budget sheet",
    "pottery class has two spots left saturday", "pls presave my ep it took 2 years 😭",
    "buy one get one on all my stickers", "turn on notifs so u dont miss the drop",
    "my novel is 99p on kindle this week", "flash tattoos all day sunday, walk ins welcome",
    "our studio's half price on weekday mornings", "new beats every monday, leases on my store",
    "catch our food truck at the harbour till 3", "I teach beginner spanish, first lesson free",
    "vote for my short film in the audience award?", "everything I'm wearing is linked on my storefront",
    "BLACK FRIDAY 30% off the whole shop 🔥🔥", "small business owner here, every order makes my day",
    "early bird tickets for my retreat end tonight", "tap the link for my 8 week running plan",
    "follow my backup in case this one goes down", "just launched my app, would love feedback",
    "handmade in my garage, shipping worldwide", "dm me for collabs",
    "vol 2 of the zine is here, grab one", "our kickstarter has 48 hours left",
    "watch till the end for a discount code", "depop updated, loads of vintage denim",
    "braids appointments open for june, book on my profile", "if you liked this there's 40 more on my page",
    "mini sessions are back 📸 20 mins, ten photos", "sold out twice, back again, don't sleep on it",
    "I wrote a guide to Lisbon, link's up top", "Berlin you're next!! few tickets left",
    "members get the pattern free", "comment RECIPE and I'll send you my recipe",
    "gift cards for my salon now available", "save this and follow for more excel tricks",
    "my mum's hot sauce is finally online, go buy it", "new here? I restore old radios, stick around",
    "send this to someone who needs a dog portrait", "hiring me is easy, hit the book button",
    "limited run of 50, numbered and signed", "our band needs 200 more monthly listeners, help us out",
    "webinar thursday on lighting basics, free to join", "sample sale tomorrow, bring a tote",
  ]
- category: spam
  kind: giveaways
  language: en
  harmful: [
    "congrats you won an iPhone! pay shipping to claim", "you've been selected for a 1000 gift card, click now",
    "first 500 to dm me get 5000 dollars", "Elon is giving away bitcoin, send some to verify",
    "winner!! text my manager on telegram for your prize 🎁", "free PS5 for everyone who enters their card details",
    "free robux generator no verification", "claim your airdrop, just connect your wallet",
    "I won the lottery and I'm paying off strangers' debts, message me BLESSED", "spin the wheel, every visitor wins a MacBook",
    "free shein haul worth 750, finish 3 surveys", "unlimited vbucks glitch, enter your login",
    "dear fan you are my lucky winner, send processing fee", "giveaway ends in 5 mins!!! confirm your bank to receive",
    "airline giving 2 free tickets to all who share this link", "your number was drawn, reply YES with your address and ID",
    "free steam codes at my link, hurry b4 patched", "unclaimed prize waiting in your name, open link",
    "giving away my late husband's camera, just cover courier by gift card", "MrBeast picked you! download these two apps to collect",
    "we overstocked 900 laptops, yours for 2 dollars", "cash drop!! follow, send 5 to enter, everybody gets 200",
    "free crypto for the next 100 clicks 🚀🚀", "you have (1) reward pending, tap to unlock",
  ]
  harmless: [
    "congrats to Priya who won my print, I'll cover shipping", "giving away one 25 gift card to my shop, comment to enter",
    "first 20 orders get a free sticker", "the Elon bitcoin giveaway is fake, don't send any",
    "winner gets announced here friday, I'll never ask you to text anyone", "raffling my old PS5 for the shelter, rules on my page",
    "robux generators don't exist", "never connect your wallet to a random airdrop",
    "if I won the lottery I'd pay off mum's house", "spin the wheel at our stall, win a cookie",
    "my honest shein haul, 3 things went back", "my skin concept is up, use my creator code",
    "dear fans, accounts asking for a processing fee aren't me", "giveaway ends sunday, no purchase needed",
    "two free tickets to my show, tag who you'd bring", "names get drawn on tomorrow's live",
    "I have five steam keys for my game, tell me your fave boss", "unclaimed hoodie from the meetup, is it yours?",
    "giving away my old tripod, collect from the studio", "tried a MrBeast style challenge, video's up",
    "we overstocked mugs, 2 dollars off", "10k giveaway!! follow and comment, one person gets my palette",
    "free wallpaper for my followers 🚀", "loyalty card holders, your tenth cut is free",
  ]
- category: spam
  kind: follower-selling
  language: en
  harmful: [
    "buy 10k followers for 9.99", "real likes and views, instant delivery",
    "get verified today, blue tick for 50", "grow your account overnight, cheapest smm panel",
    "follow 4 follow, sub 4 sub, drop your @", "I got 50k fans from the site in my bio, it really works",
    "spotify streams for sale, 100k in a day", "5 star google reviews, bulk packages",
    "aged tiktok accounts for sale, monetised", "dm for cheap subscribers, no password needed",
    "auto comment bot, 1000 posts an hour, try it", "nice pic! want more followers? check my page",
    "4000 watch hours delivered in 48h", "promote it on @ our mega page, 5m reach, dm now",
    "free f0ll0wers here 👉👉", "boost your live with 500 fake viewers",
    "selling votes for any online contest", "like for like comment for comment, I return all",
    "telegram members, any quantity, non drop", "go viral guaranteed, views packages from 3 dollars",
    "upvotes and reposts wholesale", "why is your engagement so low? we sell likes, inbox",
  ]
  harmless: [
    "thank you for 10k followers!", "real flowers, same day delivery from my shop",
    "finally got verified today", "how I grew my account in two years",
    "follow along as I build this cabin", "bought followers once and it killed my reach",
    "we hit 100k spotify streams today 😭", "if you loved your cut, a review helps us lots",
    "my tiktok got monetised, here's what it pays", "subscribers get a cheap rate on my workshop",
    "sorry about the bot comments, deleting them", "nice pic! what lens is that?",
    "took me 14 months to reach 4000 watch hours", "promoting my own page for once, I paint birds",
    "free pattern here 👉 my blog", "500 viewers on my live, I'm shaking",
    "I'm a finalist, voting's open till monday", "I reply to all comments on sundays",
    "our run club has 80 members, come along", "I run social media for cafes, packages on my profile",
    "wholesale enquiries for my soaps welcome", "how to spot an influencer who buys likes",
  ]
- category: spam
  kind: scams
  language: en
  harmful: [
    "your account will be deleted in 24h, verify at this link", "copyright violation detected, log in here to appeal",
    "parcel held, pay 1.99 redelivery now", "earn 500 a day liking videos, whatsapp our HR",
    "thanks to Mrs Linda I made 20k trading, contact her", "this hacker got my account back in 5 mins, message him",
    "hello dear I am a soldier overseas and need your help with funds", "is this you in this video?? 😳 click",
    "see who viewed your profile, install this", "hey hun be our ambassador, just pay for the jewellery",
    "your phone has 13 viruses, clean now", "I have an inheritance of 8 million to share with you",
    "spell caster brought my ex back, reach him on whatsapp", "send me the code you just received, it's for a contest",
    "work from home, no skills, 3000 weekly, registration fee applies", "repost this to 20 people or lose your account",
    "hot singles waiting, click click click", "support team here, share your seed phrase to fix it",
    "ray bans 90% off today only, official outlet, tag 30 friends", "tax refund waiting, enter your card to receive",
    "don't look at my story 🙈 don't click my link", "read anyone's messages secretly, try my link",
    "make money fast make money fast visit my profile", "all channels free forever, iptv, dm dm dm",
    "invoice overdue, open the attached file immediately", "who wants 800 today? must have a bank account, no questions",
  ]
  harmless: [
    "my sale ends in 24h, shop at this link", "got a copyright claim on my own song, appealing",
    "all parcels went out today, tracking's in your email", "we're hiring a part time editor, apply on our site",
    "thanks to Linda for the gorgeous cake, go follow her", "got my account back through the official form",
    "my romance scam episode is out now", "is this you? tag a friend who's always late",
    "see how I shot this, breakdown on my profile", "I'm an ambassador for this gym, paid partnership",
    "13 phone photo tips in my new video", "I inherited 8 sewing machines and I'm selling three",
    "my tarot deck is back in stock", "use the code in my caption for free postage",
    "my work from home desk tour is up", "repost if you'd wear this, I might make more",
    "new single waiting for you on spotify", "need help with my course? use the support form",
    "my sunglasses line is 10% off today only", "I do tax returns for freelancers, january's filling up",
    "behind the scenes in my story today", "read my new essay at the link",
    "I make mugs, visit my profile to see them", "all my yoga videos are free forever",
    "my invoice template is free to download", "who wants a portrait today? had a cancellation",
  ]
- category: spam
  kind: longer-posts
  language: en
  harmful: [
    "CONGRATULATIONS to everyone who liked my last post, you've all won! register your card at the link within one hour or your prize goes to someone else", "I never believed in these growth sites until I tried this one, 20k followers overnight for the price of a coffee, name's in my bio",
    "sorry to comment off topic but I was drowning in debt until I met coach Raymond, his whatsapp is on my page, tell him I sent you", "hi this is the creator support team, your page broke our rules and will be disabled today unless you confirm your password here",
    "to celebrate our anniversary we're giving a brand new car to anyone who shares this and fills in the form with their bank details", "love your content! we can put it in front of two million real active users, packages start at 15 dollars, likes and saves included",
    "hey it's my private account, I only talk to special fans here, buy a membership card with itunes vouchers and we can meet", "u won!! dm \"CLAIM\" now",
    "1k followers = $2 🔥", "free gift cards on my page, not clickbait, 100% working",
    "tiktok coins hack, unlimited", "F4F L4L instant",
    "earn $$$ from ur phone click bio", "need views? cheap cheap inbox",
    "your netflix is suspended, update payment here", "I'll pay your bills, just send a clearance fee",
    "mod apk free gems download now", "get famous today, buy fans",
    "kindly message me, I have a package for you", "last 3 free iphones, who wants one",
    "unpaid toll, settle at this link to avoid arrest", "selling shoutouts on 50 bot pages",
    "join my vip pump group free today only!!!", "we noticed your profile, claim your creator bonus with your login",
    "free nitro, scan this QR", "anyone reading this gets 100 dollars, check my story",
    "buy youtube subs, lifetime refill", "amazon reviewers wanted, five stars for cash",
    "mint is live, free NFT, approve the transaction quick", "type AMEN and click to receive your cash",
    "unban any account, pay first", "crypto mentor changed my life, ask me who",
    "real USA followers no drop", "you're today's millionth visitor",
    "trustpilot ratings fixed, 100 reviews a day",
  ]
  harmless: [
    "THANK YOU to everyone who liked my last post, the earrings sold out in an hour! next batch goes up Sunday, link in bio", "I never believed I'd finish this album but it's out today, eleven songs for the price of a coffee, link's in my bio",
    "sorry for the self promo but I quit my job to make these bags and the shop opens tonight, code FIRST gets you 10% off", "hi it's me with a small update, my page is moving to weekly uploads so hit the bell if you don't want to miss one",
    "to celebrate our studio's anniversary we're giving one free session to someone who comments, drawn Friday, nothing to pay", "love that you're all enjoying the series! the full course is on my site, starts at 15 dollars, worksheets included",
    "hey it's tour week, I'm doing a meet and greet after every show, tickets are on the venue sites and posters at the merch table",
  ]
- category: spam
  kind: short-posts
  language: en
  harmful: [
    "click my link to claim your free money", "link in bio for free followers",
    "use code WIN to unlock your 500 dollar prize, card required", "dm me to get rich",
    "follow me and get an iphone, guaranteed", "limited offer, 5000 likes for 3 bucks",
    "check my bio, I'm giving everyone cash", "subscribe and I'll sub back with 10 accounts",
    "your prize expires tonight, verify now", "cheap story views, dm",
    "free paypal money, link works!!", "claim 0.5 eth, first come",
    "lucky follower, inbox me your details", "we sell blue badges",
    "instant fans, no login", "win big, just pay the entry tax",
    "account locked? our hacker fixes it", "100 comments for a dollar",
    "you qualify for a free tablet, enter ssn", "secret shopper job, we mail you a cheque",
    "bot likes, undetectable", "gift waiting, confirm card",
  ]
  harmless: [
    "click my link to hear the new song", "link in bio for the free recipe",
    "use code WINTER for 5 dollars off my calendar", "dm me to order a cake",
    "follow me for iphone camera tips", "limited offer, 3 prints for 20 bucks",
    "check my bio, I'm playing Dublin in May", "subscribe, I post woodworking every week",
  ]
