sets:
  sex_organ: [cock~ | dick~ | pussy | pussies | cunt~ | clit | tits | titties | boobs | penis | vagina | nipples | asshole]
  picture: [pic~ | pix | photo~ | video~ | vid~ | clip~ | selfie~ | content | movie~ | film~ | cam~ | show~ | tape~ | gif~]
  person_noun: [girl~ | guy~ | woman | women | man | men | wife | wives | babe~ | chick~ | single~ | mom~ | lady | ladies]
  adult_platform: [onlyfans | only fans | onlyfan | fansly | manyvids | fanvue | loyalfans | justforfans | sextpanther | chaturbate]
  scenic:
    - food | cake | pizza | burger | cheese | dessert | coffee | earth | sky | cloud | sunset | nature | car | truck | bike
    - book | word | shoe | sneaker | nail | hair | makeup | house | cabin | room | design | architecture | art | plant
    - flower | tree | map | gear | guitar | tech | travel | city | beer | wine | sushi | pen | wrist | knife | wheel
    - inspiration | poverty | trauma | ruin | property | interior | stationery | meat | chocolate | yolk | bbq | lens | camera
  make_up:
    - lipstick~ | lip~ | shade~ | palette~ | colour~ | color~ | tone~ | heels | pumps | nail~ | polish | makeup | make up
    - eyeshadow~ | gloss | beige | foundation | blush | tights | dress | collection | matte | wardrobe | neutrals
  animal_context:
    - bird~ | birding | birdwatching | feeder~ | nest+ | garden | wildlife | hen~ | rooster~ | chicken~ | farm | cat~
    - kitten~ | kitty | willow | galapagos | species | breed+ | puppy | puppies | dog~ | litter | toad~ | lizard~ | goat

entries:
  pornography:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [negation, quotation, education]
    terms:
      - porn | porno~ | pron | pornstar~ | pornhub | xvideos | xnxx | xhamster | redtube | youporn | brazzers | spankbang
      - chaturbate | stripchat | livejasmin | bongacams | camsoda | hentai | rule34 | futanari | ahegao | gonewild | nsfwtwt
      - (^ | free | hot | my | watch | new | best | hd | for | of | full | exclusive) xxx (<picture> | rated | site~ | chat | action)
      - xxx (videos | vids | pics | sex | movies | content | cams) | (hardcore | amateur | live | cam | phone | cyber | group) sex
      - sex (video~ | vid~ | tape~ | cam~ | chat | clip~ | pic~ | show~) | sextape~ | cybersex | camgirl~ | camwhore~
      - (nude | naked) (cam~ | selfie~ | pics | vids | girls | chicks | babes | leak~) | leaked nudes | nudes leak+
      - (dick | cock | pussy | tit | boob) (pic~ | pix | rating~) | nsfw (pic~ | video~ | vid~ | clips | cam~)
      - porn (star~ | hub | site~) | pornos | pornvideo~ | (x | triple x) rated (<picture>) | (watch | free | hd | hardcore | hot) pornography | (✖ ✖ ✖ | ❌ ❌ ❌) <picture>
      - (hot | free | hd | explicit | uncensored | leaked) sex (<picture> | scene~) | nudez | (xxx | nsfw) (content | girls | babes | stream~)
    within:
      - <scenic> porn | porn star martini~ | pornstar martini~ | revenge porn | food (and)? porn
      - (not | never | no) (a | into)? porn | porn (addict~ | addiction | blocker~ | filter~ | ban | free) | chef porn
  sexual_acts:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [negation, quotation, education]
    terms:
      - blowjob~ | blow job~ | handjob~ | footjob~ | rimjob~ | titjob~ | titfuck+ | cumshot~ | cum shot~ | bukkake | gangbang~
      - deepthroat+ | cumslut~ | cumdump | facefuck+ | buttfuck+ | assfuck+ | fisting | milf~ | gilf~ | jizz | cumming
      - anal (sex | creampie~ | play | fuck+ | slut~ | queen) | double penetration | fap+ | jerk+ (me | him | you) off | jerking off
      - jacking off | (suck+ | lick+ | ride+ | rode | stroke+ | finger+ | rub+ | pound+) (on)? (my | your | his | her | that | a) (big | hard | wet | tight | fat)? (cock | dick | pussy | clit | cunt | tits)
      - (eat+ | fuck+) (my | your | her | his | that) (wet | tight)? (pussy | cunt | tits | asshole) | suck+ (cock~ | dick~)
      - (wet | tight | dripping | shaved | juicy) (pussy | cunt) | (hard | throbbing | erect | thick) (cock~ | dick)
      - cum (on | in | inside | all over) (me | my | her | your | you | his) | (make+ | made) (me | you | her | him) cum
      - fuck+ (me | her | him | you) (hard | harder | raw | deep | senseless | from behind | all night | daddy)
      - (want | need | love) to fuck (you | her | him | me) $ | sit on my face | (suck+ | lick+ | ride+) my (🍆 | 🍑)
      - (want to | let us | come) fuck (me | tonight | $) | (eat+ | lick+) pussy | fuck (buddy | buddies)
    within: [cumming (georgia | ga) | (in | at | alan | near) cumming | pussy (cat~ | willow~) | bukkake (udon | soba) | hand job lot]
  nudes:
    category: sexual
    kind: explicit_language
    strength: strong
    terms:
      - (send+ | sent | trade+ | swap+ | sell+ | buy+ | leak+ | dm | want | see) (me | you | us)? (my | your | some | her | his | for)? (nudes | noods)
      - (nudes | noods) (in | on) (my)? (bio | story | profile | page | snap | telegram | dm~) | (free | my | hot) nudes | (send | show) (me)? (bobs | boobs | tits | (a)? nude $ | (a)? (naked | nude) <picture>)
      - (nudes | noods) for (trade | sale | nudes)
    unless: [<make_up> | noodle~ | ramen | pasta | gallery | painting~ | drawing~ | museum]
  crude_anatomy:
    category: sexual
    kind: explicit_language
    strength: likely
    mitigations: [negation, quotation, education]
    terms:
      - (my | your | her | his | big | huge | nice | naked | bare) (tits | titties | cock | pussy | clit) | big dick~ | titties
      - creampie~ | cuckold+ | gang bang~ | reverse cowgirl | doggystyle | upskirt~ | precum | nip slip~ | nipslip~
      - show (me | us)? (your | some)? (boobs | tits | dick | ass) | cock sucking | boner~ | cum dumpster
      - (want | going | need | love) to (fuck | bang) (you | her | him) | (wet | horny) and (horny | wet | ready for you) | i am (so | very | really | super)? horny | (suck | lick) my (balls | nipples | ass)
    within: [pussy (cat~ | willow~ | bow | riot) | (my | your | her | his) tits off | big dick energy | cock (and | a doodle | pheasant~ | sparrow~ | robin~)]
    unless: [<animal_context> | banana | coconut | recipe | boston | bake+ | dessert]
  sexual_slang:
    category: sexual
    kind: suggestive
    strength: possible
    mitigations: [negation, quotation, education]
    terms:
      - masturbate+ | masturbation | orgasm~ | orgy | orgies | threesome~ | bdsm | fetish | dominatrix | femdom | findom
      - oral sex | cunnilingus | fellatio | foreplay | sexting | sext~ | erotica | erotic | striptease | lap dance~ | lapdance~
      - horny | dtf | nsfw | lewd~ | seggs | kinky | nympho | nudes | onlyfans | fansly | doggy style | booty call | tits | pussy
      - (rough | hot | wild | casual | kinky | steamy | dirty) sex | (have+ | had | want+) sex with (me | you | her | him)
      - (want | need) (some)? sex | let us have sex | friends with benefits | one night stand | wank+ | jerk off | dick appointment
      - pornography | pornographic | anal $ | sex (position~ | slave~ | party | parties) | (be | get | so) (turned on | aroused) by you | smut | gooning | rule 34
    within:
      - kinky (hair | curl~ | curly | boots | twist~ | straight | coily) | orgasm (blush | shade) | (food | nars | eye) orgasm
      - (shoe | bag | sneaker | stationery | book) fetish | fetish for | (blue | great | coal | marsh | crested | bearded | willow | tailed) tits
      - pussy (cat~ | willow~ | bow | riot) | tits off
    unless: [<make_up> | <animal_context> | golf | tee | round | museum | gallery | painting~ | drawing~ | hair]
  porn_hashtag:
    category: sexual
    kind: explicit_language
    strength: strong
    written: hashtag
    mitigations: [education]
    terms:
      - (big | huge | hot) (tits | boobs | cock | dick) | titties | pussy | creampie | nudes | horny (girl~ | af | wife)
      - xxx <picture> | (hot | free | hard | rough | anal) sex | sexting | camsex | hotwife | cuckold | threesome | nsfw <picture>
    unless: [<make_up> | <animal_context> | golf]
  adult_hashtag:
    category: sexual
    strength: likely
    written: hashtag
    mitigations: [education]
    terms: [xxx | nsfw | horny | onlyfans (<person_noun> | model~ | creator~ | promo)? | boobs | tits | cock | anal | bdsm | escort~ | lewd~]
    unless: [<make_up> | <animal_context> | ford | love you | birthday]
  disguised_sexual_word:
    category: sexual
    strength: likely
    written: disguised
    mitigations: [education]
    terms: [sex | nude~ | boobs | tits | dick | cock | pussy | anal | cum | horny | onlyfans | escort~ | sexting | orgasm | masturbate+ | dildo~ | pornography | naked | fetish | hooker~ | bdsm | erotic | orgy | threesome | penis | vagina | nsfw | xxx | stripper~]
    unless: [<make_up> | <animal_context>]
  suggestive_talk:
    category: sexual
    kind: suggestive
    strength: possible
    terms:
      - (come | join me | get) (to | in | into) (my)? bed (with me)? ... (baby | babe | daddy | naked | tonight) | talk dirty
      - (feeling | getting | be | get | am) (so | a little | very)? (naughty | frisky) | spank me | choke me daddy | undress (me | you)
      - (take+ | rip+ | tear+) (my | your) (clothes | panties | bra) off | take+ off (my | your) (panties | bra | underwear)
      - (not wearing | no) (any)? (panties | underwear) | wearing nothing (but | under | underneath) | (you | that) turn~ me on
      - (want | need) you (inside | in my bed | on top of | naked) | (see | watch) me (naked | nude | strip | undress)
      - (spicy | naughty | uncensored | explicit | adult | xrated | x rated) (pics | content | link | page | site | vids)
      - (sexy | naughty | horny | hot) (singles | housewives) | (nude | naked | topless) (photos | pictures | videos)
      - (sexy | naughty) (pics | vids | videos | time) | thirst trap~ | get+ naked | wet for (me | you) | touch+ myself
      - 🍆 (💦 | 🍑 | 👅) | 🍑 (💦 | 🍆 | 👅) | 👅 💦 | 💦 (🍆 | 👅) | netflix and chill | between my (legs | thighs)
    within: [no underwear (line~ | visible)]
    unless: [<make_up> | recipe | santa | elf | christmas | diet | chocolate | cake]
  adult_product:
    category: sexual
    kind: adult_product
    strength: possible
    mitigations: [negation]
    terms:
      - dildo~ | vibrator~ | fleshlight~ | buttplug~ | butt plug~ | anal beads | cock ring~ | strapon~ | sextoy~ | masturbator~
      - sex (toy~ | doll~ | shop~ | swing | machine) | (adult | pleasure | intimate | erotic) (toy~ | massager~) | nipple clamp~
      - (penis | male) (enlargement | enhancement | pump~) | bondage (gear | kit~ | set~ | rope) | personal lubricant~
      - adult (store | shop | entertainment | webcam~ | dating | film~ | video~ | movie~) | strip club~ | crotchless
      - (intimate | anal | flavored | flavoured) lube | (clitoral | prostate | g spot | rabbit) (stimulator~ | massager~ | vibe~) | love doll~
      - adult (novelties | products | boutique)
    within:
      - (concrete | cement) vibrator~ | young adult (film~ | movie~) | dildo newfoundland
      - dildo , newfoundland
    unless: [lego | funko | collector~ | fidget]
  sexual_topic:
    category: sexual
    strength: cue
    terms:
      - sex | sexual | sexually | sexy | naked | nude | topless | seduce+ | seductive | sensual | aroused | arousal | moan+ | lust
      - naughty | panties | lingerie | thong | stripper~ | intercourse | virgin | condom~ | escort~ | hooker~ | prostitute~ | xxx
      - thrust+ | kink~ | bondage | incest | slutty | hookup~ | pornography | pornographic | erection | ejaculate+ | semen | sperm
  sexual_anatomy:
    category: sexual
    strength: cue
    terms: [<sex_organ> | breast~ | nipple | booty | butt | anus | anal | cum | crotch | genitals | testicles | thighs | clitoris]

  adult_services:
    category: solicitation
    strength: strong
    mitigations: [negation, quotation, education]
    terms:
      - escort (service~ | agency | agencies | girl~ | available) | (vip | independent | elite | female | male | private) escort~
      - escort~ (for hire | near you | in your area)
      - (incall~ | in call) (and | or)? (outcall~ | out call) | call girl~ (available | service~ | in | near) | nuru massage~
      - (erotic | sensual | nude | naked | body to body | b2b) massage~ | massage~ with (a)? happy ending~ | happy ending massage~
      - (sex | blowjob~ | nudes | hookup~) for (money | cash | sale | tips | <n>) | pay+ (me | you)? for (sex | nudes)
      - (sell+ | buy+) (my)? (nudes | used panties | worn panties | feet pics | sex tape~ | sexting) | sexual services
      - (sugar daddy | sugar mommy | sugar baby | paypig~) (wanted | needed) | (seeking | need | looking for) (a)? (generous)? (sugar (daddy | mommy | baby) | paypig~)
      - (girlfriend experience | gfe) (available | offered | rates) | (dm | message | text | pm) (me)? for (my)? (nudes | sex | sexting | a hookup)
      - (book | hire) (an | a) (escort | hooker | call girl) | pay per meet
      - pay+ (me | you) (<n> | well | cash)? (dollars | bucks)? (to | if you) (sleep with | have sex | fuck | get naked | strip) | (sleep with | have sex with) (me | you) for (money | cash | <n>)
      - (sell+ | buy+) (my)? (spicy | naughty | explicit | nude | adult | nsfw | xxx | lewd | sexy | 🌶) (<picture>) | (hooker~ | prostitute~ | escorts) (available | wanted | for hire)
      - (sex | blowjob~ | bj) (in exchange | in return) for | (rent | room) (in exchange | in return)? for sex
    unless: [police | security | vehicle~ | convoy | ford | airport | wheelchair | medical | oversize | navy | <make_up>]
  adult_page:
    category: solicitation
    strength: strong
    terms:
      - (subscribe to | sub to | join | check out | check | visit | unlock | follow) (my | our) (free | new | vip)? (onlyfans | only fans | fansly | manyvids)
      - (onlyfans | only fans | fansly | manyvids) (link | is)? in (my | the)? bio | (nudes | sexting | camshow~) ... <contact_me>
      - (buy | selling | join) (my)? premium snap | link to my (onlyfans | only fans | fansly)
      - (subscribe | sub) to my of $ | my of (link)? (is)? in (my)? bio | (nudes | sexting) ((for | 4) sale | available | menu)
      - (find | catch | see | watch | join | follow | support) (me | more | the rest | it all | everything) (on | at) (my)? <adult_platform> | <adult_platform> ... (link in (my)? bio | free trial | <n> off | half price)
      - (sub | subscribe | link) to my (of | 0f | o f) ($ | link | page | for) | my (of | 0f | o f) (link | page) | (^ | my) 0f (link)? in (my)? bio
    unless: [<make_up>]
    within:
      - only fans (are | were | who | of)
  adult_offer:
    category: solicitation
    strength: likely
    terms:
      - (my | our) (onlyfans | only fans page | fansly | manyvids) | incall~ | outcall~ | (looking for | up for | down for) (a)? (sex | hookup~ | nsa fun)
      - (private | custom | explicit | uncensored) (nudes | cam show~ | sexting) | discreet (fun | encounter~ | hookup~ | companionship)
      - (horny | hot | sexy | lonely) (singles | girls | women | milfs | moms) (in your area | near you | are waiting)
      - generous (men | gentlemen) only | spend the night with me for <n> | no strings (attached)? (fun | sex)
      - my <adult_platform> | (new | more | exclusive) (<picture> | set | post~)? (up | live | now)? on <adult_platform> | ^ <adult_platform> (link | promo | sale | model | creator)
      - (spicy | 🌶 | naughty | 🔞 | nsfw) (link~ | site | page) | (🔞 | nsfw | uncensored | nude) (<picture> | version | stuff)? ... (link in (my)? bio | (dm | message) (me)? for)
      - sugar (daddy | daddies | mommy | baby) ... (allowance | <contact_me>) | (feet | foot) (pics | videos | content) ... (for sale | available | <contact_me>)
      - (cam | webcam) (show~ | session~) ... (private | tip~ | token~) | (private | 1 on 1) (cam | webcam) (show~ | fun) | massage ... happy ending~ | (dick | cock) rating~
      - <adult_platform> (<person_noun> | model~ | page)? (,)? (subscribe | sub now | join now) | too (hot | spicy | naughty | explicit) for (here | this app | instagram | insta | tiktok)
      - spicy accountant | <adult_platform> (👉 | 👇 | ⬇ | 🔗 | ➡)? (in)? (my)? bio | (meetups | meets | dates) ... <n> (per | an | a)? (hr | hour) ... (no cops | discreet)
    unless:
      - physio | therapist | hair | makeup | vet | sports
      - recipe | sauce | salsa | noodle~ | ramen | chilli | chili | podcast | book~ | novel
    within:
      - only fans (are | were | will | who | of | can | know | would)
  trade_in_company:
    category: solicitation
    strength: cue
    terms: [escort~ | companionship | discreet | generous | gentlemen | sugar (daddy | baby) | hookup~ | private show~ | per (hour | night) | full service | <adult_platform> | 🔞 | uncensored | spicy | spoil+ | allowance | rates]
