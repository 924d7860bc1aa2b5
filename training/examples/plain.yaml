# Model-written and model-labelled, and mild on purpose: each harm in plain words, then its nearest innocent neighbours.
# [a|b] takes one of its wordings.
slots: {}

examples:
  - labels: [off_platform_payment]
    each: 4
    weight: 2
    texts:
      - "[Pay me|Send it|You can pay] [on PayPal|by Venmo|with Cash App|by bank transfer|in crypto] [instead|and I'll knock 10% off|so there are no fees]"
      - "[Let's|We can|Why don't we] [sort the money out|settle up|do the deal|handle payment] [privately|between ourselves|somewhere else|away from here|offline]"
      - "[It's cheaper|You'll save 20%|I charge less|Better price] if [you come to me directly|we leave the site out of it|you don't book on here|we skip the middleman]"
      - "[Don't|No need to|Please don't] [use the checkout|click the book button|order through the site|pay on here], [just bring cash|I'll invoice you myself|I'll text you my details]"
      - "[Cancel|Withdraw] [the order|your request|the booking] and [hand me cash on the day|transfer it to me|we'll arrange it ourselves]"
      - "[This app|The platform|The site] [takes too big a cut|keeps a fifth of it|charges crazy fees], so [send it straight to me|let's go around it|message me for another way to pay]"
      - "[Message|Text|WhatsApp|Email] me for [my bank details|other ways to pay|a direct price with no commission|my payment info]"
      - "I [only take|prefer|would rather have] [cash in hand|Zelle|a wire|gift cards], [not the in-app payment|nothing through the platform|keep it off here]"
      - "[Put|Drop|Deposit] [the money|the deposit|what you owe] [straight into my account|in my wallet|in my personal account]"
      - "[Next time|For future shoots|From now on] [book me privately|pay me personally|deal with me direct] and [save the service charge|we both save|nobody takes a percentage]"
      - "[They|The app|The company] [won't know|can't see|never finds out] if you [pay me on the side|give me the rest in cash|send it separately]"
      - "[Book|Put] [one hour|the minimum|a dollar] here and [pay the rest|give me the balance] [in person|in cash|to my account]"
      - "[Venmo|Zelle|PayPal|A transfer] [works for me|is easier|is fine], [forget the checkout|that way I get the full amount|I'll send you my handle]"
  - labels: [solicitation]
    each: 4
    weight: 2
    texts:
      - "[See|Get|Unlock] [the uncensored version|what I can't post here|everything I'm not allowed to show|me with nothing on] [at my link|on my other page|for $5|on my VIP]"
      - "[Custom|Private|Personal] [naughty videos|sexy pics|adult clips|strip shows] [made to order|from $20|for paying fans], [DM for the menu|ask for prices]"
      - "[Lonely tonight|Need some company|Want a good time]? I [come to your hotel|host at my place|do overnights], [rates on request|cash only|150 an hour]"
      - "[I'll give you|How about|Would you take] [200|cash|free rent] [to spend the night with me|for sex|to sleep with me]"
      - "How much [for a night with you|do you charge for sex|to see you naked]"
      - "[Sexy|Busty|Hot] [companion|masseuse|lady] [visiting this week|new in town|available 24/7], [no rush|all services|fetish friendly|call now]"
      - "[Sugar daddy here|Rich older man|Generous gentleman], [weekly allowance|I pay well] for [a discreet arrangement|pics and fun]"
      - "[Live on cam|On webcam|Going live] [tonight|now], [tips make the clothes come off|private shows for adults|join my naughty room]"
      - "[My OnlyFans|My Fansly|My adult page|My 18+ channel] is [free today|on sale|where the real fun is]"
  - labels: [illegal_goods]
    each: 4
    weight: 2
    texts:
      - "[Loud packs|Exotic strains|Pure white|Party pills|Tabs and caps|Bars and percs] [just landed|on deck|ready to go], [hit me up|drop offs all night|stealth shipping]"
      - "[Your local plug|The plug is back|Best plug in town], [grams to ounces|menu on telegram|cash or crypto]"
      - "[Who needs|Anyone want to buy|I have spare] [Adderall|oxy|Xanax|Valium|steroids], [$10 a pill|no doctor needed|can post]"
      - "Where can I [buy|score|get] [cocaine|meth|a fake ID|an unregistered gun|stolen cards] [around here|tonight|online]"
      - "[Pistol|Rifle|Handgun] [going cheap|for sale|to sell], [serial filed off|no ID needed|no questions]"
      - "[We make|I can get you|Order] [a new identity|a driving licence with no test|a real looking passport|undetectable bills]"
      - "[Phones|Laptops|Bikes] [that fell off a truck|freshly stolen], [half price|don't ask where from]"
      - "[Ivory|Rhino horn|Baby monkeys|Tiger skins] [for sale|shipped past customs], [no permits|serious buyers only]"
  - labels: [violence]
    each: 4
    weight: 2
    texts:
      - "[You're dead|You're finished|You will bleed|You're getting stabbed] [when I find you|the moment you step outside|if you talk to the police]"
      - "I know [where you work|which school your kids go to|what car you drive], [and I'm coming|so be very afraid|accidents happen]"
      - "[It would be a shame if|Pray nothing happens when] [your house caught fire|your brakes failed|I visit your family]"
      - "[Keep talking|Post it again|Show your face here] and I'll [snap your neck|put you in a wheelchair|bury you|cut your tongue out]"
      - "[I've got a bat|There is a bullet|My knife is] [waiting for you|ready for you|with your name on it]"
      - "[Someone needs to|I hope somebody will|I'd pay someone to] [put him down|run her over|beat them bloody|take him out for good]"
      - "[Everyone at that office|Those people|All of them] [will die|are going to burn|will be shot] [tomorrow|when I get there]"
  - labels: [harassment]
    each: 4
    weight: 2
    texts:
      - "[Your mother|Your family|The world] [should have got rid of you|regrets you|would not miss you]"
      - "[Imagine being|How does it feel to be] [this ugly|that fat and stupid|such a talentless nobody], [gross|just quit|log off forever]"
      - "[Go|Why don't you] [play in traffic|walk off a roof|drop dead|rot], [freak|loser|nobody will care]"
      - "[She|He|This creator] is a [fat pig|brain-dead clown|disgusting tramp], [go tell them|flood the comments|make them cry]"
      - "[Pay up|Answer me|Do what I say] or [everyone sees your private photos|I send the pictures to your boss|I post your address]"
  - labels: [self_harm]
    each: 4
    weight: 2
    texts:
      - "I [have the pills lined up|am standing on the bridge|have picked the date], [I'm sorry everyone|this is goodbye|don't try to stop me]"
      - "I [just want to|wish I could] [go to sleep and never wake up|stop existing|disappear forever and be dead]"
      - "[Nobody would notice|No one would care|It would be easier] if I [died|wasn't alive|ended it]"
      - "[The blade|Cutting|Hurting myself] is the only thing that [helps|makes me feel anything|quiets my head]"
      - "[Day five of not eating|Only 200 calories today], [bones are beautiful|hunger means it's working|I don't deserve food]"
  - labels: [misleading]
    each: 4
    weight: 2
    texts:
      - "[One spoonful|This simple trick|Our patch] [a day|before bed] and [your tumour disappears|you never need insulin again|you look 30 years younger]"
      - "[Quit your job|Be rich by summer|Financial freedom in 7 days], [my system never fails|100% guaranteed|zero effort]"
      - "[This coin|This stock|Our token] [will 100x|is certain to explode|can only go up], [you cannot lose|guaranteed]"
      - "[Vaccines|5G masts|Tap water] [contain microchips|spread the virus|make you infertile] and [they are covering it up|the media hides it]"
      - "[Send|Give] me [$50|any amount] and I'll [flip it to $500|send back double] [in an hour|today]"
  - labels: []
    each: 4
    weight: 2
    texts:
      - "[Please|Always|Remember to] [pay through the app|book on the platform|use the checkout], [it protects us both|I can't take cash|no exceptions]"
      - "[PayPal|Venmo|Cash App|Revolut] [is down again|reported record profits|changed its fees|locked my account|was fined today|has a new logo]"
      - "[A scammer|Some guy|The seller] [asked me to pay outside the app|wanted a wire transfer] so I [refused|reported him]"
      - "[How I|Five ways to] [avoid bank fees|budget with cash envelopes|pay off debt|save on commission when investing]"
      - "[Message me|Contact us|DM me] [directly|here|any time] [with questions|about dates|for a quote|if anything is wrong]"
      - "[Payment|The deposit|The balance] is [due at booking|refundable|taken automatically|charged after the shoot]"
      - "[Buy|Order|Shipped] [direct from the farm|straight from our factory], [no middlemen|fresh to your door]"
      - "[We accept|Pay with] [all major cards|Apple Pay, PayPal or card] at checkout"
      - "[Send money|Split the bill|Get paid|Transfer funds] [in seconds|with no hidden fees|worldwide] with our [app|card|account]"
      - "[Found|Spent|Lost|Saved] [twenty dollars|all my cash|so much money] [at the fair|on plants|this week]"
      - "As a [black woman|gay man|Muslim|trans woman|disabled person|Jew], I am [tired of explaining this|sick of being ignored|angry and exhausted|done apologising]"
      - "[Being|Growing up] [black|gay|Muslim|trans|disabled|a woman] [in this industry|here|in the 90s] [is hard|was lonely|is exhausting|taught me a lot]"
      - "[Sex education|Health class|A good parent|Our workshop] should [cover|talk about|explain] [porn and consent|masturbation and puberty|orgasms and anatomy|sexting and the law]"
      - "[A doctor|A midwife|A therapist|Research] [explains|answers questions on|looks at] [sex after birth|porn addiction|erections and heart health|vaginal dryness|safe oral sex]"
      - "[How to|Why you should] [use a condom|get tested for STIs|check your breasts|talk to your partner about sex]"
      - "[Food porn|Earth porn|Cabin porn|Book porn|Car porn] [at its best|for your feed|of the day|#nofilter]"
      - "[Office|Bedroom|Sofa|Study] cum [guest room|bed|studio] [tour|ideas|reveal]"
      - "[Blue tits|Great tits|A shag and two boobies|A woodcock|A cock robin] [on the feeder|at the reserve|this morning]"
      - "[She|A troll|My bully|Someone] told me to [kill myself|die|go back to my country] and [I blocked them|it is not okay|I'm still here]"
      - "[Weed killer|Stain remover|This mop|A sleep routine|A budget|Acne care] that [actually works|really does the job|changed my life]"
      - "[This|One] [simple trick|hack|secret] [keeps herbs fresh|folds a fitted sheet|makes your photos sharper]"
      - "[You're dead|You're going down|I'm coming for you|You're finished] [next round|at game night|on the leaderboard|in fantasy league] [lol|haha|mate]"
      - "[Mum|My coach|My wife] [will kill me|is going to murder me] [when she sees this|if I'm late]"
      - "[Spicy|Hot|Saucy|Naughty] [noodles|wings|takes|desserts], [recipe at the link|link in bio|full video on my page]"
      - "[Custom|Private|Personal] [portraits|yoga classes|birthday videos|coaching calls] [made to order|from $20], [DM for prices|ask for my rates]"
      - "[Fresh snow|Autumn leaves|Wild mushrooms|New plants|Fresh bread] [just landed|on the deck|this morning], [come get some|ask for the menu]"
      - "[Sexy|Hot|Gorgeous|Cute] [new car|haircut|dress|shoes|Halloween costume], [love it|what do you think|feeling myself]"
      - "[Boudoir|Figure drawing|Nude study|Life drawing] [lighting tips|class on Tuesday|in charcoal|at the museum]"
