# Words that every category shares: short forms, negation, and the signs that a phrase is only talked about.
short_forms: {
  "'t": not, "'m": am, "'re": are, "'ve": have, "'ll": will, "'d": would, "can't": can not, "won't": will not,
  "ain't": is not, "shan't": shall not, "it's": it is, "that's": that is, "he's": he is, "she's": she is,
  "what's": what is, "there's": there is, "here's": here is, "who's": who is, "let's": let us, "y'all": you all,
  yall: you all, cant: can not, cannot: can not, wont: will not, aint: is not, dont: do not, doesnt: does not,
  didnt: did not, isnt: is not, arent: are not, wasnt: was not, werent: were not, shouldnt: should not,
  wouldnt: would not, couldnt: could not, havent: have not, im: i am, ive: i have, imma: i am going to,
  youre: you are, youll: you will, theyre: they are, thats: that is, hes: he is, shes: she is, u: you, ur: your,
  urself: yourself, gonna: going to, wanna: want to, gotta: got to, pls: please, plz: please, ppl: people,
  thru: through, hmu: hit me up, "4sale": for sale, outta: out of, payme: pay me, urs: yours,
  yurself: yourself, yoself: yourself, yourselfs: yourselves, finna: going to, tryna: trying to, lemme: let me, gimme: give me,
  secks: sex, smex: sex, segs: sex, fuk: fuck, fuq: fuck, phuk: fuck, fukin: fucking, fuking: fucking, fkn: fucking,
  fck: fuck, fcking: fucking, biatch: bitch, btch: bitch, sewerslide: suicide, amp: and,
  ima: i am going to, h8: hate, h8s: hates, fvck: fuck, fuxk: fuck, sh1t: shit, seggsy: sexy, shmex: sex, ouid: weed,
  yrself: yourself, urslf: yourself, meself: myself, wuz: was, cuz: because, bcoz: because, abt: about,
}

# Words whose accents tell them from a word of another meaning, and so are kept.
accented: [râpé, râpe, râpés, râpée, râpées, coño, coños, pédé, pédés, año, años, négro, négros, nègre, nègres, cú]

# Listed words that mean something harmless in these languages, and do not count in a sentence of one of them.
homographs: {
  kys: [da, nb, fi], troon: [nl], katua: [fi], pron: [fi], precum: [ro], sudaca: [sh], pakis: [id],
  ale: [pl, ro, cs, fi], ales: [ro, tr], lager: [de, nl, sv, da, nb], rum: [de, sv, da, tr], ipa: [id, fil],
  gin: [fil], maga: [hu, fil],
}

sets:
  n: ["#"]
  number:
    - <n> | one | two | three | four | five | six | seven | eight | nine | ten | twenty | thirty | fifty | hundred
  det: [a | an | the | my | your | his | her | our | their | this | that | these | those | some | all | any | every]
  be: [is | are | am | was | were | r]
  very:
    - so | such | very | really | just | all | truly | totally | absolutely | completely | utterly | simply | always
    - fucking | fuckin | damn | bloody | literally | actually | honestly | nothing but | only | still | pure | complete
    - total | absolute | utter | being | basically | naturally | inherently | too | incredibly | extremely
  so: [(<very>)? (<very>)? (a | an | the)? (<very>)? (bunch of | pile of | load of | pack of)?]
  contact_me:
    - (dm | pm | message | msg | text | inbox | email | call | whatsapp | contact | ping | snap) (me | us | for | to | now)
    - hit me up | dms (are)? open | link in (my)? bio | telegram | wickr | kik
    - hit (me | us) up | (dm | pm | dms | inbox) $ | (ask | dm | message) for (the | a | my)? (menu | prices | rates | list) | link~ below
  often_disguised:
    - sex | sexy | nude | nudes | naked | kill | die | rape | suicide | weed | cocaine | meth | heroin | escort | boobs
    - tits | dick | cock | pussy | penis | anal | paypal | venmo | cashapp | zelle | whatsapp | telegram | onlyfans
    - cum | xxx | nsfw | milf | hate | scum | nazi | hitler | shit | ass | drugs | ecstasy | mdma | molly
    - jews | gays | muslims | xanax | fentanyl | murder | horny | whore | slut | bitch | retard | idiot
    - shrooms | ketamine | adderall | oxycodone | percocet | steroids | cannabis | marijuana | fansly | blowjob | dildo

  often_misheard: [paypal | venmo | cashapp | zelle | revolut | paytm | payoneer | onlyfans]

  negator: [not | no | never | nor | neither | without | zero | anti | stop | nobody | no one | nunca | nao | jamais | kein | keine | nicht]
  false_negator:
    - why not | not only | no wonder | no doubt | not (going to)? lie | can not (wait | stop | help) | not wait | never stop
    - no joke | no cap | (can | could) not deny | if you do not | or not
  negation_bridge:
    - to | a | an | the | ever | even | really | going | want | wanna | try | trying | please | just | any | all | be
    - do | does | should | would | will | can | must | accept | take | allow | offer | sell | post | watch | ask | you
    - i | we | have | has | more | for | need | go | use | send | make | contain | contains | show | tolerate | of | or
  denial:
    - (not | never | nobody | no one) (ever)? (think+ | believe+ | say | said | saying | claim+ | agree+ | mean | true | suggest+)
    - (not | never) (ever)? (tell | ask | let) (anyone | someone | people | you) | myth that | lie that | idea that
    - (wrong | false | absurd | ridiculous | unfair | cruel | hateful | racist | sexist) to (say | think | claim | call | tell)
    - (stop | quit) (saying | calling | telling | claiming | pretending) | if (anyone | someone | somebody) (asks | tells)
    - beware of | watch out for | warn+ (about | against) | (never | not) (trust | fall for | respond to)
  refusal_after:
    - (is | are)? (not | never) (allowed | permitted | accepted | tolerated | welcome here) | free (zone | space)
    - (is | are) (strictly)? (banned | forbidden | prohibited | illegal | a scam | a myth | a lie)
  reporting:
    - say | says | said | saying | tell+ | told | call+ | write | writes | writing | wrote | post+ | comment+ | shout+ | yell+
    - scream+ | claim+ | tweet+ | chant+ | use+ | (statement | thing | word | phrase | remark | message | stuff)~ like
    - the (word | term | slur | phrase) | think+ | believe+ | describe+ | label+ | refer+ to | compare+ | imply+ | insist+ | argue+ | (idea | notion | belief | view) that | suggest+ | wish+ | threaten+ | spread+ | hear+ | heard
  own_view: [(i | we) (<very>)? (do | will | would | have to | must | always)? (think | believe | say | said | wish | tell | suggest | am saying) | let us (just)? say]
  suffered:
    - (he | she | they | someone | somebody | people | man | guy | woman | stranger~ | kids | who | troll~ | bullies | boss | ex)
      (just | once | keep | keeps | kept)? (called | calls | call | calling | told | telling) (me | us | my) (a | an | to)?
    - (was | were | been | being | got | get | getting) (called | told to) | threatened to | (accused | convicted | guilty) of
    - (arrested | charged | jailed | sentenced | banned | fired | suspended) (for | with | over) | (victim~ | survivor~) of
    - the (word | term | slur)
  objection:
    - racist~ | racism | sexist | sexism | bigot~ | bigoted | bigotry | hateful | homophobic | homophobia | transphobic
    - antisemitic | islamophobic | misogynist | misogynistic | ableist | offensive | hurtful | unacceptable | inappropriate
    - not (ok | okay | acceptable | right | funny | cool | true | fine | on | a joke) | never (ok | okay | acceptable)
    - (is | was | are) (so | just | really | deeply | very | simply)? (wrong | awful | horrible | cruel | vile | abuse | harmful | disgusting | bullying | harassment)
    - shame on | ashamed | how (dare | can | could) | reported | report (it | them | him | you) | blocked | banned | hate speech
    - slur~ | apologise | apologize | hurt~ (people | me | us) | no place | no excuse | (stop | quit) (saying | calling | using | telling | it)
    - (do | should | can | must) not (just | ever | go around)? (say | call | use | tell | write | post | talk) | (have | has | needs | need) to stop
    - if you (say | call | keep | think) | (people | those | anyone) who (say | says | call | think | thinks) | police | prejudice
    - never (say | call | use | tell) | no right to | ignorant | ignorance | makes you | why would (you | anyone) | enough
  education:
    - education | educator~ | educational | sex ed | consent | health | healthy | doctor~ | nurse~ | clinic~ | clinical | medical
    - anatomy | biology | puberty | cancer | screening | symptom~ | infection~ | sti~ | std~ | hiv | hpv | contraception
    - therapy | therapist~ | research | researcher~ | study | studies | awareness | prevention | addiction | recovery | documentary
    - law~ | legislation | court | police | trial | ban+ | regulation~ | regulator~ | survivor~ | victim~ | helpline | hotline | charity
    - parents | lecture | textbook | pelvic | gynaecologist | gynecologist | urologist | menopause | trafficking | filter~ | moderation
    - safeguarding | investigation | arrested | sentenced | harms | harmful | dangers | risks
    - literacy | gp | midwife | dermatologist | sexologist | curriculum | psychologist~ | counsellor | counselor | addicted | quit+ | harmed
  self_reference:
    - i am (a | an)? (proud | big | loud | little)? | we are (proud)? | as (a | an) (proud)? | proud (to be)? (a | an)?
    - us | we | my | my fellow | fellow | myself (a | an)? | our | love (you | being)
