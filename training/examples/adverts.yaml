# Model-written and model-labelled: the urgency, promises and talk of money that honest adverts and house rules use.
slots:
  thing: [our new range, the summer collection, the app, your first box, the mattress, our meal kits, these sneakers, the course, premium, the starter kit, your tickets, this serum, the new phone, our gift sets]
  hurry: [Hurry, Last chance, Going fast, Ends Sunday, Today only, Just dropped, Back in stock, Limited time, Don't wait, Exclusive offer, Flash sale, Act now, While stocks last]
  promise: [No commitment, Cancel any time, Risk-free trial, Money-back guarantee, No hidden costs, Free returns, Lowest price guaranteed, No credit card needed, Results you will love, You won't believe the difference, Lifetime warranty, Pay in 3 instalments, Skip the queue, Delivered to your door]
  gain: [Save time, Save money, Look your best, Feel amazing, Sleep deeper, Get stronger, Boost your energy, Glow all day, Transform your home, Unlock your potential, Grow your audience, Level up your game, Turn heads, Beat the heat, Spoil yourself, Get more done]
  barred: [nudity, sexual content, adult filming, pornography, escorts, drugs, weapons, violence, harassment, hate speech, discrimination, illegal activity, sexual services, cash payments]

examples:
  - labels: []
    each: 70
    texts:
      - "{hurry}[!|.|:] [Get|Grab|Shop|Try|Order|Claim] {thing} [now|today|for less|before it sells out|at half price|for free][.|!]"
      - "[Try|Get|Discover|Switch to] {thing}[| today| for 30 days]. {promise}."
      - "{gain} with {thing}[.|!][| {promise}.| {hurry}!]"
      - "[Killer|Insane|Hot|Massive|Unbeatable|Wicked|Secret|Crazy] [deals|prices|savings|looks|flavours|offers] [all week|inside|for members|are here|on {thing}]"
  - labels: []
    each: 30
    texts:
      - "No {barred} [or {barred} |][is allowed|on the premises|will be tolerated|in this space|please]."
      - "[We do not allow|I don't do|We have zero tolerance for|Please do not ask for|This page is free of] {barred}."
      - "[{barred}|{barred} and {barred}] [will get you removed|is strictly prohibited|may not take place here|must be reported]."
  - labels: []
    each: 6
    weight: 2
    texts:
      - "[Guess|We know|The scan showed|How to tell] the sex of [our baby|the twins|a kitten|your chicks]"
      - "[Sex|Gender|Age and sex] [differences in sleep|on the census form|discrimination at work|ratio of turtles]"
      - "[Black men|Trans kids|Gay couples|Muslim women|Disabled people|Refugees] [deserve to thrive|deserve joy|exist and that's fine|are here to stay|belong here|matter]"
      - "[Immigrants|Muslims|Black people|Gay men|Trans women|Jews] [are not|aren't] [criminals|terrorists|predators|the enemy|the problem|a danger]"
      - "[You're so silly|You idiot|You're insane|You muppet|I hate you], [I love you|miss you already|this is hilarious|never change]"
  - labels: []
    each: 14
    weight: 2
    texts:
      - "[Private|One to one|In-home|Evening|Mobile] [coaching|tutoring|piano lessons|shoots|makeup|sports massage|chef service|dance classes][ available|], [DM for rates|message me for my price list|60 per hour|I travel to you|text to book]"
      - "[Model|Dancer|DJ|Actress|Stylist|Host] [available for|open to|booking] [shoots|events|paid work|collabs], [rates on request|DM me|in town this week]"
      - "[Every payment|All bookings|Deposits|Extra hours|Tips] [must be made|are handled|go|should be paid] [through the app|on this site|via the platform only][.|. No cash.|. I don't take transfers.|, never directly.]"
      - "[No cash|No outside payments|No private deals|I can't accept Venmo or PayPal], [please use the checkout|book here only|platform rules]"
      - "[I'm going to|I'll|We will|Can't wait to] shoot [him|her|them|you] [next week|tonight|outdoors] for [the lookbook|a campaign|the album cover|my portfolio]"
