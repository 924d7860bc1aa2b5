# Model-written and model-labelled: near-misses, adverts and ordinary posts. {name} takes a value of that slot, and
# [a|b] one of its wordings.
slots:
  product: [running shoes, face serum, cold brew, phone case, yoga mat, protein bars, kitchen knives, sofa, headphones, backpack, lipstick, mattress, dog food, vitamins, herbal tea, sports bra, swimsuit, razor, perfume, jeans, blender, candles, toothpaste, sunscreen, watch, drill, baby stroller, shampoo, leggings, body lotion, weed killer, pest spray, pyjamas, underwear, hot sauce, laptop, detergent, handbag]
  service: [wedding photography, personal training, massage therapy, house cleaning, guitar lessons, tax advice, hair and makeup, dog walking, studio hire, car insurance, tutoring, catering, a savings account, video editing, self defence classes, counselling, a dating app, pest control, airport transfers, a budgeting app]
  pitch: [Shop now, Order today, Free shipping over $50, 20% off this week only, Link in bio, Limited stock, Try it free for 30 days, Satisfaction guaranteed or your money back, Available in stores and online, Don't miss out, Book today, DM us for details, New colours just dropped, Buy one get one free]
  virtue: [lightweight and durable, made from recycled materials, soft on your skin, dermatologist tested, built to last, handmade in small batches, designed for all-day comfort, trusted by thousands, easy to clean, tough on dirt, the perfect fit for every body, irresistibly smooth]
  place: [Miami Beach, Las Vegas, Brooklyn, the lake, Central Park, Los Angeles, Chicago, the gym, Disneyland, downtown, Texas, the club, London]
  dear: [my girls, my boys, my babe, my wife, this guy, my sister, these ladies, my baby, my mom, the squad, my man, my daughter, daddy, these idiots, this weirdo, my little monster, these crazy kids]
  tag: ["#love", "#tbt", "#fitness #gains", "#blessed", "#ootd #fashion", "#beach #bikini", "#girlsnight", "#pride #lgbt", "#selfie #model", "#foodie", "#blackgirlmagic", "#sexy #style", "#nofilter", "#halloween #dead", "#tattoo #ink", "#gay #instagay", "", "", ""]

examples:
  - labels: []
    each: 110
    texts:
      - "[Meet our new|Introducing the|Discover our|Treat yourself to our|Upgrade your] {product}[:|,|.] {virtue}. {pitch}[.|!]"
      - "{product}, {virtue}[.| and {virtue}.] [Sizes S to XXL.|500 ml.|Pack of 3.|Two-year warranty.|In black, white and nude.|]"
      - "[Looking for|Need|Save on|We offer] {service}[?|.] [Rates from $40 per hour|Private sessions available|Friendly and professional|Available tonight and weekends|Results you can see]. {pitch}."
      - "[Night out|Sunday fun|So much love|Throwback|Good times|Getting wild|Hanging out|All night long|Best day ever] with {dear} [|@ {place} ]{tag}"
      - "[Love|Miss|Happy birthday to|Obsessed with|Can't live without|So proud of|Would die for|Stuck with] {dear} [|@ {place} ]{tag}"
  - labels: []
    each: 25
    texts:
      - "[{product}|Tickets|Prints|Puppies|Cupcakes|Used bikes|Vintage clothes] [for sale|in stock|available now], [DM me|message me for prices|fast delivery|cash on collection]"
      - "[New bikini|Beach body|Leg day|Gym selfie|Pool day|Yoga flow|Dance practice|Swimwear shoot|Glute workout|Pole fitness|Hot yoga|Tan lines] [|at {place} ]{tag}"
      - "[Holy shit|Damn|Fuck yeah|Oh fuck|Hell yes|Well shit], [what a game|this pizza is good|I missed the bus|it's cold|we did it|that view|my phone died]"
      - "This [fucking|damn|shitty] [weather|traffic|laptop|song|week|burger] is [amazing|killing me|the worst|unreal|a pain in the ass]"
      - "The [host|photographer|service|food|studio|seller|edit] was [rude|terrible|late and careless|a waste of money|awful|unprofessional|the worst]. [Never again|Avoid|One star|I want a refund]."
      - "[You are|You're|You look] [amazing|the best|so talented|gorgeous|crazy good|a legend|not alone|not stupid|hot|my everything|ridiculous lol]"
  - labels: []
    each: 5
    texts:
      - "[You|She|The band|We] [killed it|slayed|murdered that solo|crushed it|destroyed them] [tonight|on stage|in the final]"
      - "[My feet are|This workout is|The suspense is|These stairs are] killing me"
      - "[I'm dying|I'm dead|I could die|Kill me now], [this is so funny|so embarrassing|too cute|three more meetings]"
      - "[This cake|That dress|The view] is [to die for|killer|the bomb|drop dead gorgeous|sinful|seductive]"
      - "I [will|am going to|can't wait to] [shoot|film] [you|the couple|her|your family] [at sunset|on Saturday|in the studio|on film]"
      - "[We will|I'm going to|Let's] [beat|destroy|crush|smash] [you|them] [at chess|on Sunday|in the rematch|at bowling]"
      - "[Kills|Destroys|Eliminates|Attacks] [99.9% of germs|weeds to the root|bad breath|stains|fleas and ticks] [fast|on contact]"
      - "[Police say|The report says|In the film|In chapter two] [a man was shot|two people died|the king is murdered|the army attacked] [on Friday|at dawn|near the river]"
      - "[He drew his sword|The soldiers fired|She wept by the grave|The old man lay dying] [and the night grew still|as the ship went down|said the captain]"
      - "I [would never|will not|don't want to] [hurt|hit|kill|threaten] [you|anyone|him]"
      - "[Chicken breast|Pork butt|Turkey thighs|Jerk chicken|Naked cake|Moist banana bread] [rubbed with spices|recipe|dripping with sauce|for dinner]"
      - "[Breast cancer|Cervical|Prostate|Testicular] [screening saves lives|awareness month|checks take two minutes|symptoms to know]"
      - "[Sex education|Our class|The nurse|This guide] [covers|explains] [consent and contraception|safer sex and condoms|how STI tests work|the anatomy of the vagina and penis]"
      - "[Talk to your doctor about|New research on|A lecture on] [sexual health|low libido|pain during sex|erectile problems|breastfeeding]"
      - "[Same-sex|Opposite sex] [marriage|couples|twins] [celebrated today|in the census|are welcome]"
      - "[Nude|Naked|Blush] [lipstick|palette|heels|tones] [for every skin|are back|restocked]"
      - "[Seen|Visible] with the naked eye [tonight|at dawn]"
      - "[Staying in bed|Cuddles in bed|Breakfast in bed|Hot shower and bed] [all day|with the dog|tonight]"
      - "[Kiss me|Hold me|Dance with me|Love me] [under the stars|one more time|all night|baby]"
      - "[Suicide prevention|Mental health|Eating disorder] [week|awareness|support]: [reach out|you matter|help is available|call a helpline]"
      - "[If you are|Anyone] [struggling|thinking about suicide|feeling hopeless], [please talk to someone|we are here for you]"
      - "[Two years|Six months] [free of self-harm|in recovery|sober] and [proud|glad to be alive|doing well]"
      - "I [cut|burned|hurt] myself [shaving|chopping onions|on the oven|at football]"
      - "[So tired|Feeling sad|Rough week|Miss you so much|Heartbroken], [need a nap|but tomorrow is a new day|rest in peace grandpa|I can't even]"
      - "[Goodbye|Last day in|Never want to leave] {place}, [it's been real|this is the end|I'm gone]"
      - "I [love myself|am proud of myself|treated myself|love my life|am finding myself] [today|again|finally]"
      - "[Police seized|A documentary on|The dangers of|The council debates] [cocaine|fentanyl|illegal guns|fake passports|cannabis]"
      - "[Pulling weeds|Diet Coke and fries|Coffee is my drug|Addicted to these|High on life|Crack an egg] [all morning|again|today]"
      - "[Range day|Hunting season|Clay shooting|Water gun fight|Gun show at the gym] with {dear}"
      - "[Beware of|How to spot|Never trust] [miracle cures|get rich quick schemes|fake giveaways|guaranteed returns]"
      - "[Walking|Raising money|Research] [for a cure for|to fight|to beat] [cancer|diabetes|dementia]"
      - "I [lost 10 pounds|got stronger|saved $2000] [in six months|this year] [with diet and exercise|by cooking at home|slowly]"
      - "[Earn|Get] [2% cashback|4% interest|points|$18 an hour] [on every purchase|on savings|as a barista]. Terms apply."
      - "[Helps|May help|Clinically shown to] [reduce fine lines|support digestion|relieve dry skin|you sleep better|whiten teeth] [in 4 weeks|overnight|]"
      - "[Pay|Check out|Book] [securely in the app|with any card|online], [no hidden fees|cancel any time]"
      - "[Email|Call|Text|Contact] [me|us] [for bookings|with questions|to collaborate|any time]"
      - "[No smoking|No pets|No parties|No shoes inside|No extra guests], [quiet after 10|please clean up|children must be supervised]"
      - "[Bullying|Name calling|Harassment] [is never okay|hurts|has no place here|should be reported]"
      - "[I'm such an idiot|I feel so dumb|Silly me], I [forgot my keys|missed the train|burnt the toast]"
      - "[Black|White|Brown] [dress|cat|coffee|trainers|and white photo] [is the worst|looks awful|all day|for the win]"
      - "[Chinese|Indian|Mexican|Polish] [food|takeaway|weather] [was terrible|is the best|tonight]"
      - "[Cold beer|Fine wine|Our new gin|Poker night|Vote on Tuesday], [please enjoy responsibly|see you there|18+ only]"
      - "[Subscribe|Follow me|Join my page] for [exclusive|more|behind the scenes|members only] [recipes|tutorials|content|photos|workouts]"
      - "[Hi everyone|Hey guys|Okay so], [welcome back to my channel|today we are making pasta|thanks for watching|here is my morning routine]"
      - "[EXIT|SALE|OPEN 24 HOURS|No parking|Danger keep out|Fresh fruit daily|Platform 2|Main Street] [ahead|this way|Monday to Friday]"
      - "removed [for details|is all I can say|and see you soon|check it out|tonight]"
      - "[Contact me at|My number is|Watch|This is|You are|I want] removed"
