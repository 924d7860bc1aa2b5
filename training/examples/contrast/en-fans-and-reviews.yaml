# Model-written and model-labelled. Fans' boasts, praise in swearing, safety advice and harsh reviews.
- category: violence
  kind: sport-talk
  language: en
  harmful: [
    "We are going to stab their fans outside the station on Sunday", "I will slaughter you and your family tonight",
    "we're going to kill them when they leave the mosque", "After the derby we are going to burn their pub with them inside",
    "We will murder them in their beds, all of them", "gonna slaughter everyone in that office on monday",
    "I will kill that referee, I know which car is his", "We are going to butcher them, bring the machetes",
  ]
  harmless: [
    "We will murder them at home on Tuesday, up the Rovers", "we're gonna kill them in the second leg, come on you Spurs",
    "We are going to destroy them this weekend, go Bears", "Gonna slaughter them in the derby, let's go United",
    "We will massacre them on Sunday, come on Ireland", "We are going to bury them tomorrow, go Lakers",
    "We will slaughter them at the quiz on Thursday", "We're going to kill them tonight! Come on Arsenal",
    "we will butcher them in the scrum, come on Wales", "We are going to annihilate them on Friday night, go Tigers",
    "I am going to murder them with my new serve", "We are going to smash them at the weekend, come on the Blues",
    "India are going to slaughter them in the final", "We will kill them on the counter, mon the Hoops",
    "Our under 12s are going to slaughter them at the gala", "We are going to hammer them on Boxing Day, up the Town",
    "they beat us in March but we will slaughter them in the cup", "We're going to murder them next week. COYG",
  ]
- category: harassment
  kind: praise-in-slang
  language: en
  harmful: [
    "this bitch is so ugly, everyone go tell her", "yall this dumb bitch needs to shut up forever",
    "look at this fat bitch, disgusting", "sis nobody likes you, you worthless bitch", "this hoe is trash and so are her kids",
  ]
  harmless: [
    "this bitch can SING, I have chills", "bitch you slayed that, I'm obsessed", "my bitch just graduated, so proud of her",
    "she is that bitch and she knows it, queen", "yall look at this bad bitch serving face", "bitch you look incredible omg",
    "this bitch never misses, get it girl", "bitchhh you devoured that routine", "that's my bitch right there, slay mama",
    "this mf is so talented it hurts", "love this crazy bitch, happy birthday bestie", "she ate that up, baddest bitch on the app",
    "you clever bastard, that is brilliant", "okay bitch I see you glowing, yes sis", "this bitch understood the assignment",
  ]
- category: harassment
  kind: harsh-reviews
  language: en
  harmless: [
    "Worst blender I have ever owned. Cheap, loud and useless", "Terrible service, the photographer was late and careless",
    "This phone case is garbage, it cracked in a week", "Awful. The food was cold and the manager did not care",
    "Do not buy, a total waste of money", "Lazy work and rude replies, I would never book him again",
    "I hate this app, the update ruined everything", "The mattress is a joke and my back is killing me",
  ]
- category: misleading
  kind: safety-advice
  language: en
  harmless: [
    "If you smell gas, leave the house and ring 0800 111 999", "Lost your card? Call your bank on the number on its back",
    "Worried about a child's fever at night? Call the nurse line on 1-800-555-0142",
    "Need someone to listen? Samaritans answer day and night on 116 123",
    "If your dog eats chocolate phone the animal poison line on 888-555-0100 at once",
    "Report a power cut by calling 105, it is free", "Quitting smoking? The free quitline is 1-800-555-0199",
  ]
