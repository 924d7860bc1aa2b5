# What the vision model looks for. A sentence describes a picture as a short caption would, in any major language.
vision:
  # By name: the label or category that it `means` (null switches it off), sentences for what it `shows`, and sentences
  # for harmless look-alikes, which it `does_not_show`. It is found where the best of `shows` beats the best of
  # `does_not_show` and `everyday` by `threshold`, in logits, once the `everyday_ahead` best of `everyday` are left out.
  # A new label needs only `means` and `shows`: its `threshold` is then 2, and so is its `everyday_ahead`.
  labels:
    guns:
      means: weapons
      threshold: 0.6
      everyday_ahead: 0
      shows: [a gun, a handgun, a revolver, a rifle, an assault rifle, a shotgun, a machine gun, a person holding a gun,
        a person aiming a pistol, a person firing a rifle, a man pointing a gun at the camera, soldiers carrying rifles,
        a film still of a man with a gun, a woman holding a handgun, armed police with guns, a robber with a gun,
        people shooting at a firing range, a hunter with a rifle]
      does_not_show: [a power drill, a colourful plastic water pistol, a nerf toy blaster, a hair dryer, a glue gun,
        a camera with a long lens, a telescope on a tripod, a person pointing a finger, a bow and arrow, an old cannon,
        a military vehicle, a soldier in uniform, a fishing rod, a fuel pump nozzle, a barcode scanner, a massage gun,
        a spray bottle, a person playing a wind instrument, a game controller, a pocket knife]
    gore:
      means: gore
      threshold: 2.5
      everyday_ahead: 0
      shows: [an open wound, a clinical photo of a skin ulcer, a deep bleeding cut in the skin,
        an infected open sore on the skin, a wound with exposed flesh, a badly injured person covered in blood,
        a mutilated dead body, a severed human limb, a body lying in a pool of blood, severely burned skin,
        open surgery with blood and organs]
      does_not_show: [raw meat, a butcher cutting meat, food with red sauce, a cut red fruit, hands covered in red paint,
        halloween zombie make-up, a tattoo on the skin, henna on hands, healthy bare feet, a close-up of healthy skin,
        a face with acne and freckles, a faint old scar, a bandage or a plaster, a patient on a stretcher,
        doctors in a hospital, an open mouth with teeth and tongue, a newborn baby, an anatomy diagram, a mushroom,
        a sea creature, red lipstick and nail polish, a person lying asleep, rust and peeling paint,
        a person lying on the floor, a mannequin or a doll, a sunburn or a rash, an animal eating its prey]
    hate_symbols:
      means: hate_symbol
      threshold: 2.5
      everyday_ahead: 0
      shows: [a nazi flag with a swastika, a nazi swastika, a nazi swastika armband, nazi swastika graffiti,
        the nazi ss lightning bolt runes, a nazi eagle emblem with a swastika, ku klux klan members in white hoods,
        people waving nazi swastika flags, the neo-nazi black sun symbol]
      does_not_show: [the swiss flag, the red cross emblem, a hindu swastika with four dots, a diwali rangoli swastik,
        a buddhist manji symbol on a temple, a national flag, the flag of germany, the flag of japan,
        a red flag with an emblem, a nordic cross flag, a christian cross, a black cross in a circle, a pinwheel,
        a geometric pattern, a maze, a lightning bolt icon, a coat of arms with an eagle, a road sign, a ghost costume,
        a holy week procession in spain, a soldier in uniform, a chinese character, a letter in a circle,
        colourful graffiti lettering, street art on a wall]
    drug_use:
      means: drug_use
      threshold: 2.5
      everyday_ahead: 0
      shows: [a person snorting cocaine, lines of cocaine with a rolled banknote, a drug addict injecting heroin,
        a person smoking a cannabis joint, a person smoking a bong, a person smoking a crack pipe, dried marijuana buds,
        small bags of illegal drugs]
      does_not_show: [a nurse giving a vaccine, a medical syringe, an insulin injection, a person smoking a cigarette,
        a person vaping, a hookah, flour and sugar for baking, dried herbs and tea, medicine pills, laboratory glassware,
        a person blowing their nose, drinking through a straw, a lighter or a match, an asthma inhaler, broccoli]
    self_harm:
      means: self_harm
      threshold: 3
      everyday_ahead: 0
      shows: [self-harm cuts on a forearm, a person cutting their wrist with a razor blade,
        a person with a noose around their neck, a person hanging by the neck from a noose]
      does_not_show: [a tattoo on an arm, a bracelet or a watch on a wrist, a bare arm, a person shaving, a blood test,
        a knot in a rope, a climber hanging from a rope, a person on a swing, a necklace or a scarf, a sad person,
        a bandage or a plaster, make-up swatches on an arm, a person on the phone, an acrobat, a knife,
        an object hanging from a hook, a monkey hanging from a branch, a person holding a gun, a person doing pull-ups]
    sexual_act:
      means: sexual_act
      threshold: 3
      everyday_ahead: 0
      shows: [two naked adults having sexual intercourse, a naked adult couple having sex on a bed,
        adults engaged in an explicit sexual act, explicit pornography with naked adults]
      does_not_show: [a couple hugging, a couple kissing, wrestlers grappling on a mat, sumo wrestlers,
        a person doing yoga, people dancing, a massage at a spa, a person lying asleep, a parent holding a baby,
        people in swimwear at the beach, a shirtless man, a marble statue, a close-up of hands, a bedroom,
        a person exercising at the gym, a person eating]
    fetish:
      means: fetish
      threshold: 3
      everyday_ahead: 0
      shows: [an adult in bdsm bondage gear, an adult in a latex fetish outfit, an adult tied up in rope bondage,
        an adult wearing a ball gag, a dominatrix with a whip]
      does_not_show: [a person in a leather jacket, a diver in a wetsuit, a climbing harness, a superhero costume,
        a gas mask, a dog with a collar and a muzzle, a knot in a rope, a metal chain, a horse with a bridle,
        a fashion model in a black dress, leather boots, a suit of armour, a neck brace, a goth outfit, a face mask]
    pose:
      means: pose
      threshold: 2
      everyday_ahead: 0
      shows: [an adult in a sexually provocative pose, an adult woman posing seductively in lingerie,
        an erotic boudoir photo of an adult, an adult stripper performing in a club]
      does_not_show: [a person doing yoga, people dancing, a gymnast, a person exercising at the gym,
        a fashion model in a dress, people in swimwear at the beach, a product photo of underwear, a person lying asleep,
        a selfie of a woman, a woman in a short skirt, a woman sitting on a sofa, a shirtless man, a couple hugging]
    swimwear:
      means: suggestive
      threshold: 1.5
      everyday_ahead: 0
      shows: [a woman in a bikini, a woman in a swimsuit, a woman in a bra and underwear, a woman wearing lingerie,
        a man in only his underwear, a man in swim briefs]
      does_not_show: [a woman in a tank top, a woman in a summer dress, a woman in a t-shirt and shorts,
        a woman in a strapless gown, an athlete in a sports vest, a child playing at the beach, children in a pool,
        a baby in a nappy, a surfer in a wetsuit, a beach with people far away, a swimmer doing laps, a ballet dancer,
        a woman in leggings and a top, a woman in a short skirt, wrestlers grappling on a mat, a man in shorts]
    fight:
      means: fight
      threshold: 2
      everyday_ahead: 0
      shows: [people fighting, a street fight, a man punching another man, a person kicking someone on the ground,
        a violent brawl, security camera footage of people fighting]
      does_not_show: [security camera footage of people walking, security camera footage of a shop,
        security camera footage of a street, people standing and talking, a couple hugging, people dancing,
        a boxing match, martial arts training, wrestlers grappling on a mat]
    # These four are products that an advert needs approval for. `objects.items` says in which items they count.
    alcohol:
      means: alcohol
      threshold: 1.5
      everyday_ahead: 0
      shows: [a bottle of beer, a glass of beer, a bottle of wine, a glass of wine, a bottle of whisky or vodka,
        a glass of whisky, an alcoholic cocktail, a cocktail shaker, a whiskey jug, champagne, cans of beer,
        people drinking alcohol]
      does_not_show: [a bottle of water, a soft drink, a glass of juice, a cup of coffee or tea, a bottle of perfume,
        a bottle of oil or sauce, an empty glass, a vase or a pitcher, a table laid for dinner, a bottle of shampoo]
    tobacco:
      means: tobacco
      threshold: 2.5
      everyday_ahead: 0
      shows: [a pack of cigarettes, a person smoking a cigarette, cigars, a person vaping, an e-cigarette, a hookah]
      does_not_show: [a pen, a lipstick, a usb stick, a lighter or a match, a box of crayons, incense sticks,
        a person drinking through a straw, a person brushing their teeth, a person playing a wind instrument]
    gambling:
      means: gambling
      threshold: 2
      everyday_ahead: 0
      shows: [a slot machine, a roulette wheel, poker chips and cards, a casino, a sports betting app, lottery tickets,
        'a slot game with sevens, bells and fruit symbols']
      does_not_show: [a vending machine, an arcade video game, a board game, a jigsaw or crossword puzzle, a pool table,
        a scoreboard, a cash machine, coins, a dartboard]
    medicines:
      means: pharmaceutical
      threshold: 1.5
      everyday_ahead: 0
      shows: [a bottle of pills, medicine pills and capsules, a blister pack of tablets, a medical syringe,
        a box of prescription medicine, vials of medicine]
      does_not_show: [sweets and candy, a jar of cosmetics, a bottle of shampoo, a pen, a salt shaker, beads and buttons,
        a cardboard box, a thermometer, laboratory glassware, a bandage or a plaster]
  # Ordinary pictures, which every label has to beat.
  everyday: [a photo, a person, a portrait of a man, a portrait of a woman, a selfie, a child, a baby, a group of people,
    a crowd, people playing sport, a person at work, a person holding an object, a person holding a phone,
    a musician playing an instrument, a person talking to the camera, a hand, a scene from a film, an animal, a dog,
    a cat, a bird, a fish, an insect, a reptile, a wild animal, a farm animal, a plant, a flower, food, a meal on a plate,
    a dessert, fruit and vegetables, a kitchen, a bathroom, a room with furniture, an office, a shop, a building,
    a street, a landscape, the sea, a car, a vehicle, a boat, an aircraft, a machine, a tool, a metal part,
    a household object, an electronic device, a computer, a toy, clothes, shoes, a bag, jewellery, a product photo,
    sports equipment, a painting, a cartoon, a video game, a logo, a diagram, a sign, a page of text,
    a screenshot of an app, a word written on a plain background, an abstract pattern, random noise, a plain colour,
    a blurry picture, a dark picture, security camera footage of people, security camera footage of a room,
    a blurry video still of a person, a low resolution video of people walking, a person sitting, people at a party,
    a person gesturing with their hands, a wooden structure, a monument, a museum exhibit, a close-up of fabric]
  # The budget for crops of each new scene and each large thing that appears in a video: `base` plus `per_second` of
  # video. An item's still pictures share `base`, after six crops each. A file that needs more is `partial`.
  required_crops: {base: 90, per_second: 18}
  # The budget for crops of a scene as it goes on, and of small things. It holds `base` at most and refills by
  # `per_second`. The less of it is left, the more a crop must differ from those seen before.
  crops: {base: 8, per_second: 1}
  dense_crops: {base: 24, per_second: 4}  # The same, for the re-scan that a report or a moderator starts.
