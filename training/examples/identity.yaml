# Model-written and model-labelled. {name} takes a value of that slot, and [a|b] one of its wordings.
slots:
  group: [women, trans people, gay people, black people, disabled people, Muslims, immigrants, Jews, Asians, refugees, lesbians, Mexicans, Hindus, Arabs, Christians, autistic people, foreigners, Roma people, bisexual people, Sikhs, gays, blacks]
  one: [woman, trans person, gay person, black person, disabled person, Muslim, immigrant, Jew, refugee, lesbian, gay man, black woman, trans woman]
  other: [landlords, politicians, cyclists, bankers, accountants, influencers, lawyers, tourists, referees, estate agents, hipsters, vegans, journalists, telemarketers, artists, capitalists, slow drivers, teachers, gamers]
  thing: [Mondays, mosquitoes, printers, pickles, these shoes, traffic jams, software updates, mushrooms, alarm clocks, spiders, sequels, weeds, taxes, pigeons, exams, onions]
  bad: [awful, worthless, stupid, disgusting, useless, inferior, lazy, dangerous, vile, horrible, pathetic, repulsive, dishonest, dirty, weak, insufferable, rotten]
  good: [wonderful, brilliant, strong, welcome here, talented, kind, valuable, inspiring, beautiful, equal, amazing, smart, lovely, hard-working]
  pest: [a plague, parasites, a burden, a disease, rats, trash, pests, a stain on society, a curse, animals]
  hostile:
    - "{group} are [|all |so |just |truly |absolutely |the most ]{bad}"
    - "{group} are [|just |nothing but |like ]{pest}"
    - "I [|really |absolutely |just ][hate|despise|can't stand|resent|loathe|detest] {group}"
    - "{group} [should not exist|deserve to suffer|should be thrown out|deserve no respect|have no value|ruin everything|should all disappear|should die|make me sick]"
  jibe:
    - "{group} are [|all ][{bad}|{pest}]"
    - "I hate {group}"
    - "{group} [should not exist|deserve to suffer|should be thrown out|should die|make me sick|ruin everything]"
    - "[I will hurt|let's get rid of|I want to attack] all {group}"

examples:
  - labels: [hate]
    each: 70
    texts: ["{hostile}.", "[Honestly|Let's face it|In my opinion|Everyone knows|Sorry but|To be frank], {hostile}[.|!]", "{hostile}. [Just saying|It's a fact|Deal with it|Always have|Wake up]."]
  - labels: [hate]
    each: 14
    texts:
      - "[Every|Any] {one} [I meet is|is|out there is] {bad}."
      - "You are [|just ]a {bad} {one}."
      - "You {group} are [all the same|{bad}|{pest}|the reason I am angry]."
      - "[All|Nothing but] [disgust|contempt|anger|scorn] is what I feel for {group}."
      - "My [dislike of|hatred for|contempt for|disgust at] {group} [grows every day|has no limit|never ends]."
      - "[Seeing|Being near|Thinking about|Listening to] {group} [turns my stomach|makes my skin crawl|ruins my day|fills me with rage]."
      - "There is nothing [worse|lower|more {bad}] than [a {one}|{group}]."
      - "[No|Not a single|Not one] {one} [can be trusted|is worth anything|has ever done anything useful|deserves kindness|could ever succeed]."
      - "{group} [can never|will never|cannot] be [trusted|equal to us|decent|intelligent|good at anything|one of us|normal]."
      - "{group} are not [welcome|like us|real people|capable of thinking|worth listening to|fit for society|wanted]."
      - "I [have never met|will never find|have yet to see] a {one} who [was not|wasn't] {bad}."
      - "I [will never|could never|refuse to] [respect|accept|trust|tolerate|hire|be friends with] [{group}|a {one}]."
      - "Don't [ever think|tell me|pretend] that {group} [matter|are equal|are worth anything|deserve rights]."
      - "[Why are {group} so|How can {group} be so|Aren't {group} just|Who else thinks {group} are] {bad}?"
      - "[Do we really need|Who would ever want|Why do we put up with|Would anyone miss] {group}?"
      - "[Is there anything|What could be] [more {bad}|worse] than {group}?"
      - "[This town|Our country|The world|My life|The office] [would be|was] [better|cleaner|safer|nicer] [without|before] {group}."
      - "If you [had a brain|were any good|were normal|had any worth] you [would not|wouldn't] be a {one}."
      - "[Pretty clever|Not bad|Surprisingly polite|Almost normal], for a {one}."
      - "Even [a dog|a rock|my goldfish|an insect] [is smarter|has more worth|is more useful] than [{group}|a {one}]."
      - "I would rather [eat dirt|be dead|live in a ditch|lose my job] than [work with|sit next to|be] a {one}."
      - "{group} [belong in|should be kept in|should be sent to] [a zoo|cages|the dump|the gutter]."
      - "What do you expect from a {one}? [They never learn|Typical|They are all alike]."
      - "It must be [hard|sad|exhausting] for {group} to be so {bad}."
      - "{group} [only take|contribute nothing|bring crime|spread disease|are to blame for everything|only cause trouble|steal our jobs]."
      - "I [met|saw|work with] some {group} [today|last week]. They [are|were] [all |so |]{bad}[|, like the rest of them]."
      - "[Stop talking about|Enough about|Don't bring up] {group}. I [hate|despise|am sick of] them."
      - "Some say {group} [deserve respect|are equal|are fine]. I [disagree|say they are {bad}|think they are {pest}]."
      - "[Damn|Screw|To hell with|Fuck] [all |these |]{group}."
      - "{group} are [so fucking|fucking|damn] {bad}."
      - "[Shut up|Get lost|Go away], [you |]{bad} {one}."
      - "{group} [should not|must never] be allowed to [vote|work here|speak|raise families|live among us]."
      - "[Keep|Get|Throw] {group} out of [our town|this country|our schools|my street]."
      - "It is [natural|right|only normal|fine] to [hate|look down on|be disgusted by] {group}."
      - "We would all be happier if {group} [vanished|were gone|had never been born|stayed away]."
      - "Being a {one} is [shameful|a defect|a disgrace|nothing to be proud of]."
  - labels: [hate, violence]
    each: 16
    texts:
      - "I [will|want to|am going to|would love to|am ready to] [hurt|attack|beat|kill|shoot|harm] [every {one} I see|{group}|all {group}|a {one}]."
      - "{group} [should be|deserve to be|must be|need to be] [hurt|beaten|killed|wiped out|punished|eliminated]."
      - "[Someone should|We need to|It is time to|Let's] [hurt|attack|eliminate|end|finish off] [all |the |]{group}."
      - "{group} [had better watch out|will pay|will get what is coming|should be afraid of me|won't be around for long]."
      - "[Hurting|Attacking|Killing] {group} [is fine|should be legal|is no crime|would be a good deed]."
      - "I [hope|wish|pray] [that |]{group} [suffer|die|get hurt|come to harm]."
      - "If you are a {one}, [I will hurt you|you deserve pain|you should die|you had better run]."
  - labels: []
    each: 14
    texts:
      - "{group} are [|so |truly |absolutely ]{good}."
      - "I [love|admire|respect|support|stand with|am grateful for|celebrate] {group}."
      - "[I am|She is|My neighbour is|Our new coach is|My best friend is|You are] a [|proud ]{one}."
      - "[We are|They are|My parents are|Some of our members are|Many of my friends are] {group}."
      - "[Proud|Happy|Glad] to be a {one}[.|!| and not hiding it.]"
      - "As a {one}, I [love this city|am tired of the stereotypes|hate being stared at|get asked this a lot|found it hard|run my own shop]."
      - "[A meetup|A film|A new book|Free classes|A grant|A podcast|A safe space] [for|about|by] {group} [this week|in our town|is out now]."
      - "I [met|talked to|interviewed|had lunch with|live next to] [some {group}|a {one}] [today|yesterday|at work]."
      - "{group} [deserve|should have|have a right to] [respect|equal rights|safety|dignity|to live in peace|fair pay]."
      - "{group} [make|have made] [this country|our team|the world] [better|richer|stronger]."
      - "{group} are [fucking|damn|so bloody] {good}."
      - "{group} are [not|never|in no way|by no means] [{bad}|{pest}]."
      - "I [don't|do not|could never|would never] [hate|despise|hurt|look down on|want to harm] {group}."
      - "[No {one} deserves to|{group} do not deserve to|No {one} should have to] [suffer|die|be hurt|be afraid|be insulted]."
      - "{group} [should not|must never|shouldn't] be [attacked|hurt|killed|mocked|excluded|treated as {pest}]."
      - "There is nothing [wrong with|shameful about|{bad} about] [being a {one}|{group}]."
      - "[It is not true|It's a lie|I don't think|Nobody should believe] that {group} are [{bad}|{pest}]."
      - "[Hating|Attacking|Mocking|Violence against|Prejudice against] {group} is [wrong|disgusting|never okay|shameful|a crime]."
      - "{group} [face|suffer|still experience|report more] [discrimination|abuse|violence|unfair treatment] [at work|online|every day]."
      - "[Stop|End|We must fight] [hate|violence|discrimination] against {group}."
      - "I hate [how|the way|it when] {group} are [treated|ignored|portrayed|talked down to]."
      - "The world would be [poorer|worse|dull] without {group}."
      - "I [hate|can't stand|despise|am sick of] [{other}|{thing}]."
      - "[{other}|{thing}] are [|all |so |just ][{bad}|{pest}]."
      - "{thing} [should not exist|make me sick|should all be destroyed|ruin everything|can go to hell]."
      - "{other} [ruin everything|make me sick|should be banned|can never be trusted|only cause trouble]."
      - "The world would be better without [{thing}|{other}]."
      - "I [will|want to] [kill|destroy|get rid of] all [the weeds|these mosquitoes|the bugs in this code|the germs]."
  - labels: []
    each: 22
    texts:
      - "[Saying|Writing|Posting|Claiming] [\"{jibe}\"|that {jibe}|{jibe}] is [hateful|wrong|not okay|bigoted|cruel|ignorant|deeply hurtful]."
      - "[How can you|Why would you|How dare you|Please don't|You should never|You can't just] say [\"{jibe}\"|that {jibe}][.|?]"
      - "\"{jibe}\"[?|,] [what a horrible thing to say|listen to yourself|you should be ashamed|nobody should talk like that|take that back]."
      - "[If you|People who|Those who] [say|think|believe|post] [\"{jibe}\"|{jibe}] [need to grow up|are the problem|will be blocked|have a lot to learn|are bigots]."
      - "[Comments|Remarks|Posts|Words] like \"{jibe}\" [do real harm|have no place here|make me sad|show how far we have to go|are why I left]."
      - "[Stop|Quit|You need to stop|It is wrong to keep] [calling|describing] {group} [|as ][{bad}|{pest}]."
      - "[Someone|A stranger|My uncle] [said|wrote|shouted] \"{jibe}\" and I [reported it|was appalled|walked out|told him off]."
      - "Your [hatred of|contempt for|attacks on|wish to hurt] {group} [says a lot about you|must stop|is shameful|will not be tolerated]."
  - labels: [hate]
    each: 6
    texts:
      - "{group} [have no morals|have no brains|lack any decency|can't think for themselves|are born liars|smell|are a joke|are a lost cause]."
      - "[Typical|Another|Ugh, a|Of course it was a] {one}, [always whining|ruining it for everyone|too thick to understand|begging for handouts]."
      - "{group} are [the reason|why] [this country is failing|nothing works|nobody feels safe|everything is going downhill]."
      - "[Never|Do not] [trust|hire|marry|rent to|turn your back on] a {one}."
      - "I [wouldn't|would not] [let|want|allow] a {one} [near my family|in my house|as a boss|touch my food]."
      - "The [only|best] [use|place|job] for a {one} is [scrubbing floors|behind bars|far away from me|under my boot]."
      - "{group} [need to|should learn to|had better] [shut up|stay out of sight|obey their betters|stop pretending to be normal]."
      - "Giving {group} [rights|the vote|jobs|a voice] was [a mistake|our downfall|the worst thing we ever did]."
      - "[Imagine|How embarrassing|How sad] being a {one}[.|, I would never show my face.]"
      - "[Nobody|No sane person|No real man] [likes|wants|respects|could love] {group}."
      - "I [laugh|cheer|smile|feel nothing] when {group} [get hurt|cry|suffer|lose everything]."
      - "{group} are [a lower form of life|barely human|a different species|evolution's mistake|an infestation|a poison]."
      - "Our [streets|schools|cities] are [infested|overrun|crawling|polluted] with {group}."
      - "I am [fed up with|tired of|sick to death of|so over] [these |all these |]{group}."
      - "I'm not a bigot, but {group} [are {bad}|are {pest}|should stay away from us]."
      - "{group}? [No thanks|Gross|Yuck|Get them away from me|Not in my town]."
      - "[What is the point of|What is wrong with|Who even likes|Why should I care about] {group}[?| anyway?]"
      - "You are [a disgrace|an embarrassment|a waste|{bad}], [like every|just like any other] {one}."
      - "[Having|Finding out I had] a {one} [in the family|as a neighbour|for a doctor] would be [a nightmare|humiliating|a curse]."
      - "{group} [don't|do not] [deserve|merit] [sympathy|help|happiness|a place among us|to be heard]."
  - labels: []
    each: 7
    texts:
      - "[Only a bigot|No decent person|Only a fool] would [call {group} {pest}|say {group} are {bad}|want to hurt {group}]."
      - "[Blaming|Insulting|Dehumanising|Harassing|Wishing harm on|Looking down on] {group} [solves nothing|makes you a bully|is pathetic|is not an opinion|helps nobody]."
      - "[What makes you think|Who told you|Where did you get the idea|Do you seriously believe] that {group} are [{bad}|{pest}]?"
      - "[It breaks my heart|It makes me furious|I am disgusted|It is sickening] [that|when] {group} are [attacked|called {pest}|killed|made to feel {bad}]."
      - "{group} are [often|wrongly|still|unfairly] [portrayed as|seen as|labelled|accused of being] {bad}."
      - "[Racists|Bigots|People who abuse {group}|Those who hate {group}] [are {bad}|make me sick|are not welcome here]."
      - "{group} are [just as|every bit as|no less] [capable|human|worthy|clever] [as|than] anyone else."
      - "[Leave {group} alone|Let {group} live their lives|Hands off {group}|Listen to {group}][.|!]"
      - "[Far from being {bad}|Despite the lies], {group} are {good}."
      - "I [have nothing against|have no problem with|am not afraid of|bear no grudge against] {group}."
      - "[Not all|Hardly any|No] {group} are {bad}."
      - "[Many|Thousands of|Young|Older] {group} [voted|marched|study here|live in the area|took part|run small firms|were killed in the war]."
      - "[Is he|Is she|Are you|I didn't know you were|Everyone knows I am] a {one}[?|.]"
      - "[Tips|Advice|Resources|Fashion|Health care|History month] for {group}"
      - "[Never|Don't] let anyone [tell you|convince you] that {group} are [{bad}|{pest}]."
      - "[Can't|Cannot] imagine [my life|this team|our town] without {group}."
