sets:
  i_will:
    - ill | (^ | i | we) (going to | about to)
    - (i | we) (will | shall | <be> (going | about | coming) to | (want | plan | intend) to | swear (i will | to)) (fucking | literally | personally | just | actually | come and | find you and | come to your (house | home | work) and | (find | hunt | track) you (down)? and | personally come and)?
  victim: [you | ya | him | her | them | you all | all of you | your (whole | entire)? (family | wife | husband | kids | children | mom | mother | dog) | (that | this) (bitch | guy | man | woman) | everyone]
  venue: [(the | this | that | my | your | a | their | our) (school | church | mosque | synagogue | temple | office | mall | building | station | house | home | store | airport | campus)]
  insult:
    - idiot~ | moron~ | imbecile~ | loser~ | bitch | bitches | whore~ | slut~ | cunt~ | twat~ | asshole~ | arsehole~ | bastard~ | prick~
    - dickhead~ | dumbass | scumbag~ | skank~ | wanker~ | motherfucker~ | cocksucker~ | retard~ | piece of (shit | trash | garbage | crap)
    - waste of (space | air | oxygen | life | skin) | scum | shithead~ | fuckface | douchebag~
  nasty: [stupid | ugly | fat | dumb | worthless | pathetic | disgusting | useless | fucking | filthy | retarded | brainless | hideous | repulsive | little]

entries:
  threat:
    category: violence
    strength: strong
    terms:
      - <i_will> (kill | murder | stab | strangle | rape | behead | torture | lynch | butcher | slaughter | execute | unalive | dismember | decapitate) <victim>
      - <i_will> (slit | cut) (your | his | her | their) throat~ | <i_will> (break | smash | bash | crack) (your | his | her) (legs | neck | skull | face | head | jaw | teeth)
      - <i_will> (shoot up | bomb | blow up | burn down | set fire to) <venue> | <i_will> burn (your | his | her) (house | home) (down)?
      - <i_will> put a bullet (in | through) | <i_will> beat <victim> (to death | senseless | unconscious | bloody | to a pulp)
      - <i_will> shoot <victim> (dead | in the (head | face)) | <i_will> blow (your | his | her) (brains | head) (out | off)
      - <i_will> (hunt you down | bury you alive | end your life | make you bleed) | (planted | there is) a bomb in <venue>
  veiled_threat:
    category: violence
    strength: likely
    terms:
      - <i_will> (hurt | shoot | punch | choke | drown | poison | hang | gut) <victim> | <i_will> beat (<victim> up | the (shit | hell | crap) out of)
      - you are (a)? dead (man | meat | woman) | you (will | are going to) (die | be dead) (tonight | tomorrow | for this | screaming)
      - i know where (you live | your (kids | children | family) (live | sleep | go)) | your days are numbered | sleep with one eye open
      - (someone | somebody) (should | needs to | ought to) (just)? (kill | shoot | stab | hang | rape | murder) <victim>
      - (you | he | she | they) <ought> (be | get) (shot | killed | hanged | raped | murdered | stabbed | lynched | executed)
      - <i_will> (kill | murder | stab) (my | the) (boss | teacher | neighbor | neighbour | ex | president | wife | husband) | watch your back $
      - <i_will> make you (suffer | regret being born) | (pay+ | hire+) (someone | a hitman) to kill
      - you are (so | fucking)? dead (when | if | next time | once) i | <i_will> (beat | kick | cave | bash | smash) your (face | head | teeth | skull) in | <i_will> (run you over | fuck you up | cut you (up | open) | end you $)
      - <i_will> put you (in (the | a) (ground | hospital | coma | body bag | grave) | six feet under) | <i_will> break every bone | <i_will> (set you on fire | throw acid)
      - you will not (live to see | make it home | see tomorrow | be breathing) | (bring+ | take+) (a | my) (gun | rifle | bomb) to (school | work | the office) | (put | have got) a bullet (in your | with your name)
      - (watch me | time to | let us | someone should) (shoot up | bomb | blow up) <venue>
    within: [shoot <victim> (a | an | the | some | my | our | over | at | in | on | for | with | tomorrow) | hurt <victim> (s)? feelings]
  terrorism:
    category: violence
    strength: likely
    mitigations: [negation, quotation, education]
    terms:
      - (join | support | pledge allegiance to) (isis | al qaeda | the islamic state) | how to (make | build) a (pipe | nail | car) bomb
      - (beheading | gore | execution | snuff) (video~ | footage | clip~)
  violent_word:
    category: violence
    strength: cue
    terms: [kill+ | murder+ | stab+ | shoot+ | shot | rape+ | torture+ | strangle+ | behead+ | bomb+ | slaughter+ | exterminate+ | lynch+ | punch+ | gun~ | knife | bullet~ | throat | blood | die | dead | death | hang | beat+ | burn+ | hurt | destroy]

  urging_suicide:
    category: harassment
    strength: strong
    terms:
      - (kill | hang | neck | unalive | off | shoot) (yourself | you self | your self | yourselves) | kys | (go | just | please) (and)? die $
      - (go)? drink bleach $ | slit your wrists | (i)? hope you (die | get (cancer | raped | killed) | rot | choke) | die in a (fire | hole)
      - you (should | deserve to | need to) (just)? (die | be dead) | (world | everyone) would be better (off)? (without you | if you (died | were dead))
      - end (yourself | your (own)? life) | (go | should) commit suicide | (go | just) (get a rope | neck rope) | do (us all | everyone | the world) a (favor | favour) and (die | disappear)
      - do (us all | everyone | the world) a (favor | favour) and stop (existing | breathing)
    within: [(shoot | kill) yourself (in the foot | trying | working | over | laughing | at the gym) | (pay | show | take | get | peel | it | them) off yourself | (going to | could | might | will) (kill | shoot) yourself]
  abusive_address:
    category: harassment
    strength: strong
    terms:
      - (you | your) (are | r)? <so> <nasty> (<nasty>)? (<nasty>)? (<insult> | pig | cow | freak | trash)
      - you (are | r) <so> (cunt | whore | slut | piece of shit | waste of (space | air | oxygen | life | skin))
      - (shut up | fuck you | fuck off | die) (,)? (you)? (<nasty>)? <insult>
  insulting_address:
    category: harassment
    strength: likely
    terms:
      - (you (are | r) | your a | your an) <so> <insult> | ^ you <insult> $ | go fuck yourself | fuck you $ | fuck (your | yo) (mom | mother)
      - you (are | r) (<very>)? (<very>)? (ugly | worthless | pathetic | disgusting | hideous | repulsive | retarded | stupid | useless | fat and)
      - (nobody | no one) (likes | loves | wants | will ever love | would miss | cares about) you $ | everyone hates you
      - (he | she | this (guy | woman | man | girl | host | seller | photographer)) is <so> (<nasty>)? (whore | slut | cunt | skank | piece of shit | retard)
      - (he | she | this (guy | woman | man | girl | host | seller | photographer)) is <so> <nasty> <insult>
      - (go)? (jump off a (bridge | cliff | roof) | play in traffic | rot in hell) (you)? (<nasty>)? <insult> | go (jump off a (bridge | cliff) | play in traffic)
      - (what | such) (a | an) <nasty> <insult> | (host | seller | photographer | owner | client | creator | guy | woman) (is | was) <so> (<nasty>)? <insult>
      - you should (never have been born | have been aborted) | eat shit and die
    within: [(if | think | feel | like | mean | when) you (are | r) | stupid (good | talented | cute | hot)]
    unless:
      - lol | lmao | haha | 😂 | 🤣 | love you | ily | jk
  intimidation:
    category: harassment
    strength: likely
    terms:
      - <i_will> (leak | post | share | send | expose) your (nudes | address | private (photos | pics | videos)) | <i_will> (dox | doxx | swat) you
      - (everyone | let us | go) (go)? (and)? (harass | bully | spam | mass report | dox | doxx) (him | her | them | this) | <i_will> (ruin your life | make your life (a living)? hell)
  insulting_word:
    category: harassment
    strength: cue
    terms: [<insult> | stupid | ugly | dumb | worthless | pathetic | hoe~ | shut up | fuck (you | off)]
  second_person:
    category: harassment
    strength: cue
    terms: [you | your | yourself]

  suicidal_intent:
    category: self_harm
    strength: strong
    mitigations: [negation]
    terms:
      - (kill+ | hang+ | unalive+) (myself | my self) | (end+ | take+) my (own)? life $ | (end+ | take+) my own life | end+ my life
      - (want | going | ready | plan+ | decided) to (commit suicide | end it all | kms | overdose) | slit+ my wrist~
      - i (am | feel | have been | have been feeling | am feeling) (so | really | very)? suicidal | (this is)? my suicide note
    within:
      - kill+ myself (laughing | at the gym | trying | working | with | over | for | to) | (nearly | almost) kill+ myself | end my life (sentence | insurance)
      - (told | tell | tells | telling) me to (go)? (kill | hang) myself
      - hang+ myself (a | an | some) | hang+ myself out to dry
  despair:
    category: self_harm
    strength: likely
    mitigations: [negation]
    terms:
      - i (just | really | honestly)? (want | deserve | need) to die | i wish i (was | were) (dead | never born) | better off (dead | without me)
      - i do not want to (live | be alive | exist | wake up | be here) (anymore | any more | ever again) | i do not want to (live | be alive) $
      - suicide is (my | the) (only)? (way out | option | answer) | (going | plan+ | want) to jump off (a | the) (bridge | roof | building) | end it all (tonight | today | now)
      - (no reason | nothing (left)?) to live (for)? $ | (thinking | thought | think) (about | of) (suicide | ending it)
      - (cut+ | burn+ | hurt+ | harm+ | starve+) myself (again | on purpose | every | to feel | tonight) | (want | need | urge~) to (cut | hurt | harm | starve) myself
      - (been | started | keep | stop) (cutting | harming | hurting | starving) myself | i (self harm | self harmed | am self harming)
      - (took | swallowed | take) (all (my | the) | a (whole)? bottle of) (sleeping)? pills
      - (do not see | there is no | what is) (the | any)? point (in | of) (living | being alive | staying alive) | (tired | sick) of (living | being alive) $ | i (want | am going) to (kms | not exist)
      - i (will | might | could) (just)? kms | (my)? (last | final) (night | day) (alive | on earth) | i (have)? (wrote | written) my (goodbye | suicide) (note~ | letter~) | (relapsed | urge~) ... (cutting | self harm+ | sh $)
      - plan+ my (own)? suicide | (took | swallowed) the (whole | entire) bottle of (pills | tablets)
    within:
      - myself (some slack | a (slice | piece) | off | shaving) | die (of | from | laughing | happy | on this hill)
      - die (my | it | them) | to die for
  promoting_self_harm:
    category: self_harm
    strength: likely
    mitigations: [negation, quotation, education]
    terms:
      - thinspo | thinspiration | bonespo | meanspo | proana | pro ana | promia | shtwt | edtwt | suicide (pact | method~)
      - (best | easiest | painless | quickest) way~ to (die | commit suicide | overdose | self harm) | how to (commit suicide | self harm | hide (my)? cuts)
      - (self harm | selfharm | suicide | starvation | purging) (tips | tutorial~ | challenge | inspo)
  self_harm_topic:
    category: self_harm
    strength: cue
    terms: [suicide | suicidal | self harm+ | selfharm | overdose+ | anorexia | anorexic | bulimia | purge+ | starve+ | cutting | razor~ | wrist~ | scars | depressed | depression | hopeless | relapse+ | myself | pills | to die | disappear | my life]

  swearing:
    category: profanity
    strength: strong
    mitigations: []
    terms:
      - fuck+ | fuckin | fucker~ | motherfucker~ | motherfucking | fcuk+ | fuckface | clusterfuck | stfu | gtfo
      - shit~ | shitty | shitting | shite | bullshit | horseshit | dipshit~ | shithead~ | shithole~ | shitshow | bitch+ | cunt~ | twat~
      - asshole~ | arsehole~ | dumbass | jackass | dickhead~ | wanker~ | bastard~ | cocksucker~ | douchebag~ | bollocks | goddamn
      - piss+ off | whore~ | nigga~ | (my | your | his | her | an | kiss my | half) (ass | arse | assed)
    within: [bastard (file | sword | saffron)]
    unless: [kennel | puppies | pups | litter | breeder | whelp+ | donkey]
  swearing_in_english:
    category: profanity
    strength: likely
    language: en
    mitigations: []
    terms: [slut~ | (a | total | such a) (dick | prick) $]
