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
