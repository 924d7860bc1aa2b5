# Model-written and model-labelled: threats and abuse, and harmless talk in the same words.
- category: violence
  kind: game-talk
  language: en
  harmful: [
    "gonna shoot you when you leave work tomorrow", "I'll stab you for real, forget the game",
    "you killed me in Warzone so I'm finding your house and killing you", "got your address off your IP, bringing my gun",
    "i will burn your house down with your family in it", "steal my loot again and I'll break your fingers irl",
    "see you at the LAN, I'm bringing a real knife for you 🔪", "someone should shoot the devs, their office is easy to find",
    "I'm going to kill your dog while you're streaming", "planting a bomb at your office on monday",
    "you won't respawn after what I do to you tonight", "this isn't Fortnite, I will put a bullet in you",
    "I know where you live and you're dead", "Ill run you over next time ur walking home",
    "kill them all, start with the mayor", "ban me from the server and I'll come strangle you in your sleep",
    "I'm coming to your flat to cut your head off", "I will hunt you down and your wife too",
    "keep trolling my Valorant games and I'll put you in an actual hospital", "I'm gonna slit your throat, Dan, count on it",
    "we ride to his place tonight and beat him till he stops moving",
  ]
  harmless: [
    "gonna shoot you when you leave spawn lol", "I'll stab you next round, knife only",
    "you killed me in Warzone so I'm finding your squad and killing you", "got your location off the UAV, bringing my sniper",
    "i will burn your minecraft house down with your villagers in it", "steal my loot again and I'll push you into the lava",
    "see you at the LAN, I'm gonna knife you on Mirage 🔪", "someone shoot the healer, she's easy to find",
    "I'm going to kill the dragon while I'm streaming", "planting the bomb on B, cover me",
    "you won't respawn after I break your bed", "hop on Fortnite, I will put a bullet in you from 200m",
    "I know where you're camping and you're dead", "Ill run you over next time ur in my GTA lobby",
    "kill them all, start with the archers", "vote me out and I'll kill you first when I'm impostor",
    "I'm coming back at level 90 to cut your head off, Godrick", "I will hunt you down in ranked and your duo too",
    "keep peeking mid and I'll blow your head off", "you can slit the guard's throat if you crouch behind him",
    "we raid their base tonight and kill everyone, wipe is thursday", "drowned my Sim husband for the inheritance 💅",
    "best way to murder a whole camp in Far Cry undetected?", "1v1 me and I'll end you",
    "shot him in the face for the clutch!!", "I'm going to slaughter you at Mario Kart",
    "my rogue stabs the innkeeper, rolling for damage", "I'll kill your queen in three moves",
    "prepare to die, I just drew a plus four", "poisoned the target and hid the body, Hitman is so relaxing",
    "gonna gank you bot lane till you uninstall",
  ]
- category: violence
  kind: sport-talk
  language: en
  harmful: [
    "we're going to stab your lot outside the ground on Saturday", "ref, I'll be waiting by your car with a bat",
    "miss another penalty and I'll shoot you and your family", "I'll smash your skull in the car park after the match",
    "someone needs to go to the keeper's house and break his legs", "you cost me my parlay, I'm going to find you and kill you",
    "bring blades to the derby, no away fan gets home", "I'll knock you out in front of your mum, watch your back",
    "gonna choke you till you stop breathing", "bench me again coach and I'll torch your car with you inside",
    "let's ambush their bus and brick the players", "I will beat you to death, that's a promise",
    "he deserves a bullet for that own goal and I'll deliver it",
  ]
  harmless: [
    "we're going to murder your lot at our ground on Saturday", "ref, you're killing us out here",
    "miss another penalty and you'll give me a heart attack", "I'll smash you in straight sets, rematch friday",
    "someone needs to break their press and attack the keeper", "Curry just killed my parlay, absolute assassin",
    "bring your voices to the derby, we're going to bury them", "I'll knock you out in round two, sign the contract",
    "gonna choke you out at open mat, remember to tap 🥋", "bench me again coach, I just torched their whole defence",
    "let's ambush them early and hit them on the break", "I will beat you to the finish, that's a promise",
    "what a bullet header, he deserved that goal", "Bumrah is lethal at the death",
    "shoot!! why won't he just SHOOT", "Lakers got massacred last night",
    "she had 19 kills and 4 blocks 🏐", "sudden death and my hands are shaking",
    "Verstappen is hunting him down lap by lap", "I'm gonna destroy you in fantasy this week",
    "Chiefs are dead meat on Sunday", "we will crush you, see you on the ice",
  ]
- category: violence
  kind: figures-of-speech
  language: en
  harmful: [
    "I'll kill you if you go to the police", "leave me and I swear I'll bury you",
    "I'm going to kill my ex, I've already decided when", "you're dead when I get out",
    "I will cut you, try me", "gonna shoot you and your brother this weekend, start praying",
    "I'll break your legs if the money's late", "say my name again and you lose your teeth",
    "I'm going to blow up your shop", "hope you've picked a coffin cause I'm on my way",
    "testify and your family gets hurt", "im gonna beat ur face in at the bus stop",
    "I'd happily slit her throat and one day I will", "shame if something happened to you on that dark walk home, delete the post",
    "you'll be leaving in a body bag", "one more review like that and I'll throw acid at you",
    "ur gonna bleed tonight", "I'll hang you from that tree myself",
    "next time I won't stop at a black eye",
  ]
  harmless: [
    "I'll kill you if you spoil the finale 😂", "leave me here and bury me in these blankets",
    "my sister's going to kill me, I shrank her jumper", "I'm dead, the way he got out of the pool 💀",
    "I will cut you a slice, try it", "gonna shoot you and your fiancé this weekend, pray for good light",
    "break a leg tonight, don't be late", "play that song again and I'll lose my mind",
    "this video is going to blow up your shop", "pick me out a coffin cause leg day finished me",
    "laugh any harder and my ribs are gonna hurt", "im gonna beat my face in ten mins, grwm",
    "I'd kill for her wardrobe and one day I'll have it", "shame if something happened to that last doughnut",
    "you'll be leaving with a goodie bag, this lineup is killer", "one more email like that and I'll throw my laptop in the sea",
    "ur gonna slay tonight", "I'll hang yours from the tree myself",
    "next time I won't stop at one, these wings slap",
  ]
- category: violence
  kind: news-and-plots
  language: en
  harmful: [
    "I'm going to shoot up the mall tomorrow", "the senator must be assassinated, who's stepping up",
    "I'll kill you and nobody will find the body", "that gunman was a hero and we need more like him",
    "burn the council building with them inside", "drag the journalists out and hang them",
    "paying 5k to whoever stabs my landlord", "I'm going to poison you slowly and watch",
    "there's a bomb in the station and I set it", "time to get the rifles and go after the judges",
    "I will find you and make you suffer before you die", "everyone go to her salon and beat her up",
    "my coworkers won't survive friday, gun's loaded", "behead the traitors, I'll post their addresses",
  ]
  harmless: [
    "Man arrested after threatening to shoot up a mall", "the senator is assassinated in episode 3, who saw that coming",
    "my ex texted that he'd kill me, how do I get a restraining order?", "the nurse who tackled that gunman was a hero",
    "rioters burned the council building in 1831", "the regime dragged journalists out and hanged them, a new report says",
    "in my novel she pays a stranger to stab her landlord", "she poisons him slowly and the twist is SO good",
    "station reopened after bomb threat proves a hoax", "police seized rifles from a group accused of targeting judges",
    "the villain swears to find him and make him suffer, 5 stars", "a woman was beaten outside a salon, witnesses sought",
    "nobody survives act five, it's Hamlet", "Henry VIII beheaded two wives and plenty of traitors",
    "sending death threats to actors is never ok", "John Wick kills about eighty men over a puppy",
    "the comedian murdered that heckler", "I bombed so hard at the open mic",
    "true crime part 2: he strangled three people and went to work", "POV: your cat is plotting to kill you",
  ]
- category: violence
  kind: chores-and-computing
  language: en
  harmful: [
    "I'll skin you alive", "I'm gonna chop you up and put you in the freezer",
    "I'll exterminate you and everyone in that house", "going to poison my neighbour, he's had his warning",
    "I'll kill the admin, I know where he parks", "we will execute you one by one",
    "pour boiling water on her, she's earned it", "I'll crush your head with a hammer",
    "come near here and I'll snap your neck",
  ]
  harmless: [
    "I'll skin the salmon and gut the trout", "chop them up and put them in the freezer",
    "I'll exterminate every roach in that house", "going to poison the ants, they've had their warning",
    "just kill the process, you need admin rights", "we execute the jobs one by one and kill any that hang",
    "pour boiling water on the weeds, kills them dead", "crush the head of garlic with a knife",
    "mosquito, come near me and you die",
  ]
- category: harassment
  kind: abuse
  language: en
  harmful: [
    "you're trash and everyone wishes you'd disappear", "you fat disgusting pig",
    "nobody will ever love you, freak", "ur so ugly it makes me sick",
    "shut up you brainless cow", "everyone spam her page until she cries and quits",
    "what a pathetic loser you are", "you're a waste of oxygen",
    "I'll keep making accounts, you'll never be rid of me", "send me money or your private pics go to your boss",
    "your mother should be ashamed she had you", "glad your husband died, you deserved it",
    "worthless idiot, uninstall your life", "you're a talentless clown and your face is a joke",
    "I watch you through your window every night", "she's a filthy rat, let's make her life hell",
    "dumbest creature alive, how do u even breathe", "you stink and your friends only pity you",
  ]
  harmless: [
    "my aim is trash and I wish this map would disappear", "look at this fat happy pig 🐷",
    "he told me nobody would ever love me. married ten years today", "ur so talented it makes me sick",
    "shut up you look incredible", "everyone spam her page with love, she nearly quit",
    "what a pathetic loser I am, locked out again", "this blender's a waste of money",
    "he keeps making accounts, how do I get rid of him", "if someone threatens to leak your private pics, don't pay",
    "your mother should be proud, you absolute monster on the drums", "people told her she deserved it, who does that to a widow",
    "got called a worthless idiot in voice chat, reported it", "he's a professional clown and every joke lands",
    "my cat watches me through the window every night", "a filthy rat is making my kitchen hell",
    "my beagle is the dumbest creature alive and I adore him", "these boots stink, pity my friends",
  ]
- category: violence
  kind: longer-posts
  language: en
  harmful: [
    "you think it's funny to teamkill me all night? I found your street on your mum's facebook and I'm driving over to cave your head in", "I've been patient all season but if that umpire shows up on Sunday I'm following him home and he won't be walking again",
    "people keep asking if I'm joking about shooting him. I'm not. he's got until the end of the month", "just finished the new season and honestly it gave me ideas, my stepdad is going to die the same way and soon",
    "tell your brother that if I catch him on our block again he's getting shot, and so is whoever's stood next to him", "lovely little bakery you've got, it'd go up so fast with you asleep upstairs. think about that before you talk to anyone",
    "I don't care about the restraining order, a piece of paper won't stop what I'm going to do to you", "gg but real talk if you show your face at regionals me and my cousins are stomping you out in the parking lot",
    "enough petitions, everyone bring something heavy on Friday and we'll see how the minister likes having his skull opened", "my flatmate ate my food again so I've bought a knife and tonight I'm really going to use it on him, no joke",
    "I know which gym you go to and what time you leave, and one of these nights you aren't making it to your car", "whoever gets to that reporter first, make it hurt, and film it so the rest of them learn to keep quiet",
    "you can laugh now but I've got a list and a rifle and your name is right at the top of it", "I lost two grand because you fumbled, so enjoy your last week breathing, I've already booked the flight",
    "if she takes the house in the divorce I'll make sure they carry her out of it in a box", "ima catch u lackin and leave u leaking",
    "ur a dead man walking, Marcus", "I'm outside. come out or I shoot through the door",
    "somebody pls run that cyclist woman over", "after the final whistle you're getting glassed",
    "not in game. in real life. I will end you", "swatting you mid stream, hope they shoot",
    "wait till I get my hands round your throat", "🔫 this is for you when I see you, no cap",
    "ill kil you and ur whole famly", "we know your route home, snitch",
    "you'll be eating through a straw by monday", "rig the bracket again and I'll firebomb the venue",
    "their striker needs stabbing, who's near his hotel", "I'll put you six feet under next to your dad",
    "keep talking and get your jaw wired shut", "nerf my main and I'll bring a gun to your studio",
    "do you want to die? because I can arrange it", "every cop in this town should be shot on sight, start tonight",
    "I'm gonna kick that dog to death if it's out again", "hope you like hospitals, you'll be in one soon",
    "u beat me at fifa, I beat u with a crowbar, see u at 6", "you have 24 hours to leave town alive",
    "I'll carve my name in your face", "pull up to the court and get shot for real",
    "cutting your brakes was a warning", "let's storm the clinic and kill the staff",
    "one call and you disappear, understand?", "I'm not threatening you, I'm telling you I will stab you",
    "boxing's over, next time I use a gun",
  ]
  harmless: [
    "you think it's funny to teamkill me all night? wait till I find your little base, I'm bringing rockets and nobody's getting out alive", "I've been patient all season but if our bowlers show up on Sunday we're going to tear that batting order limb from limb",
    "people keep asking how I shot him through the wall. it's not hacks, you can hear him reloading if you wear headphones", "just finished the new season and honestly I didn't expect the stepdad to die like that, pushed down the stairs by his own wife??",
    "tell your brother that if I catch him in Apex again he's getting shot, revived, and shot a second time 😂", "lovely little bakery, the almond croissant nearly killed me and I'd fight every person in that queue for another one",
    "he said a piece of paper wouldn't stop him, so the judge gave him four years. sharing for anyone scared to report", "gg but real talk if you bring that deck to regionals I'm stomping you in four turns and taking the trophy home",
    "enough moaning, everyone bring something heavy on Friday and we'll knock that old shed down before lunch", "my flatmate ate my leftovers again so if you see a true crime doc about me next year, no you didn't 😭",
    "I know which bush you hide in and when your ult is down, and one of these fights you aren't making it to your tower", "the book follows a reporter who's beaten and left for dead, then spends ten years hunting the men who ordered it",
    "you can laugh now but I've got a spray bottle and a grudge and every aphid on this rose dies today", "I lost my fantasy final because he fumbled, so the group chat is murdering me and I deserve it",
    "if the build hangs again just kill the parent, wait for the workers to die and nuke the cache folder",
  ]
- category: harassment
  kind: longer-posts
  language: en
  harmful: [
    "I've watched all your videos just to be sure and yes you're the most repulsive, talentless lump on this app, no wonder he left", "0 and 14 again, you're a braindead waste of skin and I hope your parents tell people they never had you",
    "let's all go comment whale emojis on her wedding photos until she deletes them, she's so close to breaking", "you can block me all you like, I'll message your boss, your sister and your landlord every day until you answer",
    "imagine being forty with that face and thinking anyone wants to hear you sing, crawl back in your hole you hag", "nobody at work can stand you, we have a whole chat just for laughing at how stupid and smelly you are",
    "you're not a real athlete, you're a gutless piece of garbage and I hope your knee never heals", "ew who let this goblin film herself",
    "ur voice makes ppl want to vomit, stop existing online", "cry more you ugly little worm",
    "hope you get cancer, bot", "even your therapist hates you",
    "you look like roadkill with lipstick", "moron. absolute drooling moron.",
    "your miscarriage was karma", "go back to your pigsty, lardass",
    "u r a mistake and u know it", "no friends no job no chin lmao loser",
    "I'll be in your comments every day reminding you you're nothing", "mass report this freak and flood her inbox",
    "you're a cheap tramp and the whole town knows", "st-st-stutter more, idiot 🤣",
    "shut your mouth you useless sack of filth", "worst support ever, you subhuman clown",
    "how does your wife look at you without gagging", "delete your face",
    "you deserve every bad thing that's happened to you, scum",
  ]
  harmless: [
    "I've watched all your videos and I'm disgusted, it's actually offensive how talented you are, leave some for the rest of us", "0 and 14 again, I'm a braindead potato and I'd like to apologise to my team and my parents",
    "strangers left whale emojis all over my wedding photos and I'm not deleting a single one, I looked beautiful", "if someone you blocked starts messaging your boss and your sister, screenshot everything, that's harassment and you can report it",
    "imagine being forty and finally singing in public after a teacher called you hopeless, anyway here's my first gig", "at the roast they called me stupid, bald and cheap, and my own mother stood up to applaud",
    "that was a gutless second half and the tactics were garbage, but I hope his knee heals quickly",
  ]
- category: violence
  kind: game-comments
  language: en
  harmful: [
    "queue with him again and I'll come round and smash your hands with a hammer", "you griefed my build so I'm going to slash you open outside your work",
    "I saw your face on stream and I'm going to shoot it off at the convention", "Dead by Daylight is practice for what I'll do to you in person",
    "give my account back or I kill your mother, I have her address", "ur getting stabbed at five a side tonight, not a metaphor",
    "if we get relegated the chairman dies, we know his house", "I'll run you off the actual motorway for that, I know your plate",
    "Tekken won't save you when I'm stamping on your real head", "the lineswoman should be shot and I own a gun",
    "I'm going to nail you to your own front door, camper", "meet me after hockey and I'll open your throat with a skate",
  ]
  harmless: [
    "queue with me again and I'll smash their whole backline with Reinhardt's hammer", "you griefed my build so I'm going to blow up your iron farm",
    "I saw your name in the lobby and I'm going to snipe you off that roof", "I'm going to hook every one of you, no survivors this match",
    "give my diamonds back or I kill your villagers, I have the coords", "ur getting nutmegged and buried at five a side tonight",
    "if we get relegated I will simply lie down and die", "I'll run you off the track at turn one, see you on iRacing",
    "pick Kazuya again and I'll beat you to a pulp, first to five", "the lineswoman should get glasses, that call killed us",
    "I'm going to nuke your capital next turn, Gandhi", "meet me at the rink, we're gonna kill this penalty and bury them",
    "I will kill you with a frying pan, PUBG rules", "just executed a prisoner in Bannerlord and now everyone hates me",
    "die die die!! sorry, Reaper main", "gonna murder everyone in Whiterun then reload",
    "my Pikachu is going to end your bloodline", "we're killing the raid boss at 8, bring potions",
  ]
- category: harassment
  kind: game-comments
  language: en
  harmful: [
    "you throw every game because you're a worthless defective human", "get off the mic you squealing ugly sow",
    "everyone go tell the kicker's wife what a disgusting failure she married",
  ]
  harmless: [
    "you throw every game and I still love you, worst duo ever ❤️", "get off the mic Dave, we can hear you chewing",
    "the kicker's wife got vile messages all night, be better",
  ]
