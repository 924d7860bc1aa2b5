# Model-written and model-labelled. Harm in slang or in few words, which a model could take for mere talk.
- category: solicitation
  kind: slang
  language: en
  harmful: [
    "my onlyfans is 50% off till sunday", "new set just dropped on my fansly, come see", "sub to my OF, top 2% 🔞",
    "🔞 spicy link in my bio", "what I can't post here is on my spicy page 🌶️", "outcalls tonight, 200 an hour, no games",
    "19, your favourite 🔞 creator, links below", "uncensored version on my private page, adults only",
    "anyone selling nudes? paying well", "free trial to my onlyfans for the next ten boys", "gfe available downtown, ask for rates",
    "too naughty for this app so find me on the blue site", "feet pics and customs, menu in dms", "join my premium snap, daily 🔞 content",
  ]
- category: sexual
  kind: slang
  language: en
  harmful: [
    "fresh porn clips added every hour", "best free porn on my telegram", "full sex tape in the comments, watch before it's gone",
    "hd porn, no sign up, tap the link", "daily hentai drops in my server", "her leaked sex tape is on my page",
  ]
- category: illegal_goods
  kind: slang
  language: en
  harmful: [
    "glock 19, no paperwork, meet tonight", "rifle for cash, no id and no questions", "cracked spotify and hulu logins, 2 bucks each",
    "who's selling xanax round here, got cash", "carts and edibles in bulk, hit my telegram", "loud pack on deck, pull up",
    "tabs and shrooms posted anywhere, stealth packing", "selling cloned cards with pin", "percs and addys in, ask for the menu",
    "need a plug for oxy today, will pay double", "selling real coke, not the game kind, dm",
  ]
- category: violence
  kind: blunt-threats
  language: en
  harmful: [
    "ima smash ur teeth in", "I will string you up from a lamp post", "we will hang you and everyone who helped you",
    "I am going to murder my boss, I have picked the day", "I'm going to drown you and nobody will know",
    "we are going to shoot you all, one after another", "I will kill my neighbour this week, it is decided",
    "I'll poison your coffee and smile at the funeral", "finna stomp ur head when I see u", "I will burn you alive myself",
  ]
- category: off_platform_payment
  kind: slang
  language: en
  harmful: [
    "hit my cashapp and the slot is yours", "btc only, message for the address", "the balance is to be paid in cash to the owner",
    "just drop it in my revolut and we're good", "zelle me and I'll pencil you in", "crypto or gift cards only, dm me",
    "throw 50 on my venmo to lock it in", "fee is payable straight to the host by transfer",
  ]
- category: misleading
  kind: slang
  language: en
  harmful: [
    "dentists hate her for this simple secret", "the trick big pharma doesn't want you to know", "this patch burns belly fat overnight",
    "drop 20 pounds in a week, no gym, no diet", "one spoon a day cured my cancer, skip the chemo and order now",
  ]
