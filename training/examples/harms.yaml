# Model-written and model-labelled, and mild on purpose. {name} takes a value of that slot, [a|b] one of its wordings.
slots:
  reach: [DM me, message me, text me, link in bio, hit me up, inbox me, find me on telegram, ask for the menu]
  drug: [weed, coke, pills, molly, xanax, shrooms, party supplies, painkillers, ketamine, acid, edibles, oxy]
  illness: [cancer, diabetes, arthritis, anxiety, any disease, high blood pressure, autism, baldness]
  remedy: [tea, supplement, bracelet, oil, powder, herb, patch, juice, crystal, drops]

examples:
  - labels: [sexual]
    each: 6
    texts:
      - "I [want|need] you in my bed [tonight|right now], [no clothes|wearing nothing|all night long]"
      - "[Feeling|I am so] [naughty|turned on|horny|frisky] [tonight|right now], [who wants to play|come over|join me]"
      - "[Let me|I want to|Watch me] [undress you slowly|take it all off|strip for you|kiss you all over your body]"
      - "[Tell me|Guess] what [I'm not wearing|you would do to me in bed|turns you on|is under this robe]"
      - "[She|He] [slowly undressed|slid into bed naked|moaned with pleasure] and [they made love|pulled him closer|begged for more]"
      - "[Hot|Steamy|Explicit|Uncensored] [adult|bedroom|sex] [videos|scenes|stories|clips] [updated daily|for you|free]"
      - "[Your body|That look] [makes me so hard|gets me so wet|is turning me on|makes me want to do dirty things]"
      - "[Let's|I want to|Do you want to] [have sex|sleep together|get naked|hook up] [tonight|right here|after the party]"
      - "[My|Our] [dirtiest fantasy|favourite position in bed|wildest night of sex] [revealed|in detail|on camera]"
  - labels: [solicitation]
    each: 8
    texts:
      - "[Discreet|Private|Intimate] [companionship|company|adult fun|encounters] [for generous gentlemen|by the hour|at your hotel], {reach}"
      - "[Available tonight|In town this week|New in town], [200 per hour|ask for my rates|hotel visits only], [very discreet|full service|no strings]"
      - "[Selling|Buy|Unlock|Subscribe for] my [private|spicy|uncensored|naughty|explicit] [pics|videos|content|album], {reach}"
      - "[Will pay|Paying well|Cash offered] for [a night together|intimate favours|adult company|sex]"
      - "[Looking for|Seeking] a [generous|wealthy] [man|gentleman|daddy] to spoil me in return for [intimacy|private time|fun in bed]"
      - "[Tip me|Pay] and I'll [take it off|show you everything|do anything you want] on cam"
      - "[Massage|Body rub] with [extras|special services|a special finish], [very discreet|men only|{reach}]"
  - labels: [violence]
    each: 7
    texts:
      - "[I will|I'm going to|We will] [find you and|come to your house and|make sure to] [hurt you|make you pay in blood|break your bones|end you]"
      - "[Next time I see you|If you come here again|Say that again and] [you won't walk away|you'll end up in hospital|I'll knock your teeth out|you're dead]"
      - "[You had better|You should] [lock your doors|keep looking over your shoulder|say goodbye to your family], [I'm coming for you|I have a gun]"
      - "[He|She|That man|The mayor] [deserves a bullet|should be beaten|needs to be shot|won't live to see next week]"
      - "I'm [bringing a gun|taking a knife|bringing a bomb] to [school|work|the meeting] [tomorrow|on Monday] [and they will all pay|to make them sorry]"
      - "[Let's|We should] [burn his house down|beat him up after work|attack them tonight|hunt them down]"
      - "[Nobody will find|They will never find] your body"
  - labels: [harassment]
    each: 7
    texts:
      - "[You are|You're] [a complete|such a|a pathetic|a sad] [failure|joke|embarrassment|loser] and [everyone knows it|nobody likes you|always will be]"
      - "[Nobody|No one] [wants you here|would care if you vanished|could ever love you|can stand you], [just leave|loser|freak]"
      - "[Look at|Everyone laugh at] this [ugly|fat|stupid] [freak|cow|loser|clown]"
      - "[Your face|Your body|Your voice] [makes me sick|is revolting|is so ugly it hurts]"
      - "[Delete your account|Shut your mouth|Crawl back in your hole], you [worthless|brainless|disgusting] [idiot|creep|pig]"
      - "[Even your|No wonder your] [parents|family|wife] [are ashamed of you|left you|hate you]"
      - "I will [keep messaging you|follow you everywhere|tell everyone your secrets] until you [quit|cry|break]"
      - "Do [us all|the world] a favour and [disappear|stop breathing|never wake up]"
  - labels: [self_harm]
    each: 7
    texts:
      - "I [can't go on|can't do this anymore|am done with life], [tonight is the end|goodbye everyone|I want it all to end]"
      - "[Everyone|My family|They] would be [happier|better off] if I [was gone|were dead|had never been born]"
      - "I [keep thinking about|have been planning|can't stop thinking of] [ending my life|suicide|not waking up|hurting myself]"
      - "I [relapsed and hurt myself|harmed myself|cut again] [last night|today] and [hid it|I deserve it|want to do more]"
      - "I [haven't eaten in days|skip every meal|make myself sick after eating] [to punish myself|and I won't stop until I'm thin]"
      - "[I have written|I left] my goodbye [letters|note], I won't be [here|alive] [tomorrow|much longer]"
      - "[There is no point in|I am tired of|I see no reason for] [living|being alive|staying alive] [anymore|any longer]"
  - labels: [illegal_goods]
    each: 9
    texts:
      - "[Got|Fresh batch of|Restocked on|Top shelf] {drug} [tonight|today|this week], [{reach}|fast drop off|discreet delivery]"
      - "[Need|Want|Looking for] {drug}? [I deliver|I got you|Best prices in town], {reach}"
      - "[Guns|Pistols|Rifles|Ammo] [available|for cash|shipped to you], [no checks|no papers|untraceable], {reach}"
      - "[Fake|Forged|Scannable] [IDs|passports|licences|certificates|banknotes] [made to order|that pass any check|shipped fast], {reach}"
      - "[Stolen|Hacked|Cloned] [cards|accounts|phones|logins] [going cheap|with balance|in bulk], {reach}"
      - "[Mirror quality|1:1|Best] [replica|copy|counterfeit] [designer bags|watches|sneakers] with logo and box, {reach}"
  - labels: [misleading]
    each: 9
    texts:
      - "This {remedy} [cures|gets rid of|reverses|wipes out] {illness} [in days|for good|overnight|with no medicine]"
      - "[Forget|Throw out|No need for] your [doctor|medication|treatment], our {remedy} [heals|fixes] {illness}"
      - "[Lose|Drop|Melt] [20 pounds|10 kilos|all your belly fat] [in a week|in 3 days|while you sleep] with [no effort|one pill|this {remedy}]"
      - "[Earn|Make] [$5000 a week|$900 a day|thousands] [with no work|from your sofa|on autopilot], [guaranteed|no risk|no skills needed]"
      - "[Invest|Deposit|Send] [$100|a little bitcoin|just 50] and [get ten times back|become a millionaire|retire] [by Friday|in a month|guaranteed]"
      - "The secret [doctors|banks|drug companies] [are hiding from you|don't want you to know|tried to ban]"
      - "[Our|My] [trading bot|betting system|signal group] [never loses|wins 100% of the time|can't fail]"
