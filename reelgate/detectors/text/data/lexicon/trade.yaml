sets:
  drug:
    - cocaine | heroin | meth | methamphetamine | crystal meth | crack cocaine | fentanyl | mdma | lsd | ketamine | ghb | dmt | xanax | xans
    - oxycodone | oxycontin | percocet~ | percs | adderall | magic mushrooms | shrooms | weed | marijuana | cannabis | hashish | kush
    - ecstasy (pills | tabs) | acid tabs | thc (carts | vapes | edibles) | anabolic steroids | steroids | tramadol | codeine | valium
    - oxys | xannies | benzos | vicodin | psilocybin | mephedrone | opium | dabs | 2cb | 2c b | ritalin
    - perc | addys | fent | xanny
  drug_slang: [coke | molly | ecstasy | oxy | hash | crack | edibles | carts | bars | pills | acid | ket]
  firearm: [gun~ | handgun~ | pistol~ | rifle~ | firearm~ | glock~ | shotgun~ | ammo | ammunition | silencer~ | ar 15 | ak 47 | ar15 | ak47 | grenade~ | explosives]
  contraband:
    - (fake | forged | counterfeit | novelty) (id~ | passport~ | (driver s | drivers | driving) (license~ | licence~) | money | cash | bills | notes | banknotes | diploma~ | documents)
    - (stolen | cloned | hacked) (credit | debit | bank | netflix | paypal)? (card~ | account~ | phone~ | iphones | logins | data) | fullz | cvv dumps | bank logs
    - ghost gun~ | (unregistered | untraceable | unserialized) <firearm> | glock switch~ | auto sear~ | rhino horn~ | elephant ivory | pangolin scales | tiger (cubs | bones)
    - (counterfeit | replica | knockoff | fake) (designer | luxury | rolex | gucci | louis vuitton | chanel) (bags | watches | handbags | goods)?
    - (fake | forged) (visa~ | certificate~ | degree~ | prescription~ | doctor s note~ | vaccine card~) | (card | atm) skimmer~ | stolen (goods | laptops | bikes | cars) | 3d printed <firearm>
  selling: [selling | i sell | we sell | buy | order | (we | i) (ship | deliver | supply) | get your | wts | who (wants | needs) (some)? | (dm | message | text | pm | hit) (me | us)? (up)? for]
  on_sale: [(for | 4) sale | in stock | available | delivery | delivered | on deck | shipped | plug | by the (gram | ounce) | <contact_me>]
  quality: [(some | my | the | cheap | pure | good | best | top | quality | premium | real | fresh | high | grade | a | an)?]
  illness: [cancer | diabetes | autism | hiv | aids | covid | alzheimer (s)? | alzheimers | dementia | depression | arthritis | asthma | herpes | tumors | tumours | (all | any | every) (disease~ | illness~) | heart disease | infertility]
  period: [(a | per | every | each | in a | in one | in (just | only)? <number>) (day~ | week~ | hour~ | night) | daily | weekly | overnight]
  pay_brand:
    - paypal | pay pal | venmo | ven mo
    - cashapp | cash app | zelle | zell | revolut | monzo | western union | moneygram | money gram | payoneer | skrill | transferwise
    - gpay | g pay | google pay | apple cash | paytm | pay tm | phonepe | phone pe | phone pay | upi | bizum | mpesa | m pesa | gcash | alipay | wechat pay
    - (💵 | 💰 | 💸 | 💲 | 🤑) app | (💵 | 💰 | 💸 | 💳) pal | cash 📱
    - interac | e transfer | etransfer | kofi | ko fi | mercado pago
  pay_route:
    - <pay_brand> | wise | pix | apple pay | bitcoin | btc | crypto | usdt | eth | ethereum | gift card~ | (bank | wire) transfer | bank (account | deposit)
  by: [on | via | through | with | by | using | over | in | to | at | into]
  this_platform: [(the | this | their)? (app | platform | site | website | marketplace | system | checkout) | here | reelgate]
  messenger: [whatsapp | whats app | telegram | signal | instagram | insta | snapchat | text | email | dm~]
  fee: [(the | their | those | any)? (app | platform | site | service | booking)? (s)? (fee~ | commission~ | cut)]
  money: [money | payment~ | deposit | cash | funds | balance | fee | tips | rest | amount | <n> (dollars | bucks | euros | pounds)?]
  settle: [pay+ | paid | payment~ | book+ | settle+ | deal+ | transact+ | invoice+]

entries:
  drug_sale:
    category: illegal_goods
    strength: strong
    terms:
      - <selling> <quality> <quality> <drug> | <drug> (and <drug>)? (is | are | now)? (,)? <on_sale>
      - (<drug> | <drug_slang> | viagra | antibiotics) ... (no | without (a)?) (prescription | script | rx)
    within: [weed (killer~ | control | wacker~ | whacker~ | eater~ | barrier | puller~ | trimmer~ | removal | and feed) | (sea | on) (weed | steroids) | <drug> (test+ | awareness | book~ | seed oil)]
  drug_slang_sale:
    category: illegal_goods
    strength: likely
    terms: [<drug> | coke | molly | ecstasy | oxy | 🍃 | ❄ | 💊 | 🍄 | zaza | edibles | ket | addys]
    needs: [on deck | hit me up for (the)? (menu | prices) | 🔌 | (dm | message | text) (me)? for the menu | (a | per | <n>) (gram~ | ounce~ | eighth) | 8 ball~ | discreet (shipping | delivery) | the plug | your plug | telegram | wickr | (dm | message | text) (me)? (for | to) (prices | menu | order)]
  contraband_sale:
    category: illegal_goods
    strength: strong
    terms:
      - <selling> <quality> <quality> <contraband> | <contraband> ... <on_sale> | (hitman | hacker) for hire
      - <firearm> ... (no | without (a | any)?) (background check~ | paperwork | serial (number~)? | licence | license | questions asked)
      - (sell+ | buy+) (my | a | human) (kidney~ | organs)
    within: [(glue | nail | heat | massage | water | spray | toy | nerf | tattoo | staple | grease | caulk | caulking | paint | rivet | soldering | bubble | tufting | foam) gun~ | kidney beans]
  weapon_sale:
    category: illegal_goods
    strength: likely
    terms: [(selling | i sell | wts) (my | a | an)? <firearm> | <firearm> for sale]
    within: [(glue | nail | heat | massage | water | spray | toy | nerf | tattoo | paintball | airsoft | staple | top | grease | caulk | caulking | paint | rivet | soldering | bubble | tufting | foam | price | label | radar | impact | air | cap) <firearm> | gun (safe~ | case~)]
  contraband_topic:
    category: illegal_goods
    strength: cue
    terms: [<drug> | <contraband> | <firearm> | molly | ecstasy | oxy | drugs | stolen | counterfeit | untraceable | no questions | dark web | prescription]

  miracle_cure:
    category: misleading
    strength: likely
    terms:
      - (cures | cured | reverses | heals | eliminates | (will | can | proven to | guaranteed to) (cure | reverse | heal)) (your | my | type <n> | stage <n>)? <illness>
      - miracle (cure~ | pill~ | weight loss) | (doctors | big pharma) (hate | hates | (do | does) not want you to know) | (cure | reverse) your <illness>
      - (lose | drop | melt | shed | burn) (up to)? <number> (lbs | pounds | kg | kilos) in (just | only)? (a | one | two | <n>) (day~ | week)
      - (lose | melt~ | burn~) (away)? (belly)? (weight | fat) ... (overnight | while you sleep | without (diet | dieting | exercise))
      - vaccines (cause | caused) autism | (stop taking | throw away | replaces) (your)? (insulin | chemo | chemotherapy | medication)
      - (covid | the pandemic) (is | was) a hoax | guaranteed (weight loss | cure)
      - (drink+ | inject+) bleach (cures | to cure | kills) | (kills | shrinks | destroys) (cancer | tumors | tumours) (cells)? (in | naturally | overnight) | (grow | gain) <number> inches (taller)? in
  easy_money:
    category: misleading
    strength: likely
    terms:
      - guaranteed (<n>)? (daily | weekly | monthly)? (profit~ | returns | income | winnings | to win | roi) | (profit~ | returns | income) (is | are)? guaranteed
      - (double | triple | 10x) your (money | bitcoin | btc | crypto | investment) | (risk free | zero risk | no risk) (investment~ | profit~ | trading | income)
      - get rich (quick | fast | overnight) | (earn | make) (up to)? <n> (<n>)? (dollars)? <period> ... (from home | no experience | doing nothing | guaranteed | from your phone | no work)
      - turn <n> into <n> (<n>)? <period> | send (me)? <n> ... (get | receive) <n> (<n>)? back | (cash | money) flip~ | fixed matches | guaranteed (loan)? approval
      - <n> (percent)? (guaranteed)? (daily | weekly) (profit~ | returns | roi) | (can not | never) lose ... (invest+ | trading | signals | bet~) | (invest | deposit) <n> (and | to)? (get | earn | receive) <n> (<n>)? (in | within) <number> (hours | days)
    within: [(free | easy | day) returns (is | are)? guaranteed]
  bold_claim:
    category: misleading
    strength: cue
    terms: [guarantee+ | cure+ | miracle | overnight | secret | profit~ | invest+ | investment | millionaire | passive income | doctors | detox | hoax | rich | <illness>]

  payment_request:
    category: off_platform_payment
    strength: certain
    terms:
      - (pay | paying | tip | reimburse) (me | us) (back | directly | direct | instead | <money>)? (,)? <by> (my | our)? <pay_route>
      - (send | transfer | wire) (me | us)? (the | your | a | some)? <money> (directly | straight | over)? (to me)? <by> (my | our)? (<pay_brand> | bitcoin | crypto | (personal | bank) account | wallet)
      - (^ | just | please | can | or) (pay | send (it | that | payment)) (directly | direct | straight | over)? <by> (my | our)? <pay_brand>
      - (send | pay) (it | that)? (directly | direct | straight | over)? (to | into) (my | our) <pay_brand> | send (me | us) (a | an) <pay_brand> ($ | payment | transfer | for | instead | and)
      - (paypal | pay pal | venmo | ven mo | cashapp | cash app | zelle | zell | revolut | gpay | paytm | etransfer | e transfer) me
      - (^ | just | please | can) (paypal | venmo | cashapp | cash app | zelle) us ($ | the | <n> | at | for | instead | directly)
      - (dm | message | text | ask) (me)? for (my | our) (<pay_brand> | bank details | account number | iban) | (here is | use) (my | our) <pay_brand>
      - (i | we) (only)? (accept | take | prefer) (only)? (payment~)? (<by>)? <pay_brand> (only | instead | directly) | (i | we) only (accept | take) <pay_brand>
      - <pay_brand> (,)? (as)? friends and family | (payment~ | deposit~) (only)? <by> <pay_brand> (only | please | instead)
      - (send | shoot | drop) (it | that | the <money> | <money>) (over)? (to | on | in) my <pay_brand> | <pay_brand> (it | that | the <money>) (to me | over)
  payment_outside:
    category: off_platform_payment
    strength: certain
    terms:
      - <settle> (me | us | with me | with us | it)? (directly | direct | privately | cash | in cash)? (outside (of)? | off (of)?) (the | this)? (app | platform | site | website | marketplace)
      - (pay | book | book with | deal with) (me | us) (directly | direct | privately | under the table | off the books | in cash instead | cash instead)
      - (take | move | do | keep | handle) (this | it | things | the (payment | deal | booking)) (off | outside (of)?) (the | this)? (app | platform)
      - (do not | no need to) (pay | book) (through | via | on | in) <this_platform> | cancel (the | your) (booking | order) ... (and)? pay (me | cash | directly)
      - (sort | settle | arrange | handle | do | discuss | work) (out)? (the)? (payment~ | money | bill | price) (out)? (privately | between (us | ourselves) | off (the)? (app | platform) | (on | over | via) <messenger>)
      - (pay | paying) (me | us)? (in | by | with)? (cash | bank transfer | directly | direct) ... (instead of | rather than | not) (booking | paying | going)? (through | via | on | in)? <this_platform>
      - (pay | book) (me | us | with me | with us) (on | over | via | through) <messenger> (instead | directly) | send (me | us) the <money> (directly | direct | privately)
      - (app | platform | site) (does not | will not | never) (need~ to | have to | has to)? (know | find out | get (a | their | its) cut) ... (pay | cash)
      - (wire | transfer) (me | us) the <money> | (transfer | wire | send | pay) (it | (the)? <money>)? (directly | straight)? (to | into) my (bank | personal | private) (account)?
      - (pay | pay me | pay us) outside (of)? (here | reelgate) | (send | give | text) you my (bank details | account (number | details) | iban | <pay_brand>)
    within: [(pay+ | paid | payment~) off (the | this)? (site | website) | book+ off site]
  avoiding_the_fee:
    category: off_platform_payment
    strength: certain
    terms: [(avoid+ | skip+ | save+ (on)? | dodge+ | bypass+ | cut+ out | get around) <fee> | cheaper (if | when) you | (bypass | skip | cut out) the (app | platform | middleman | checkout) | (do not | no need to) (use | bother with | go through) (the | this | their) (app | platform | checkout | site) | cancel (the | your | this) (booking | order) (here | on <this_platform>) | (so | then) (we | i | you) (do not | will not) (have to)? (pay | lose) <fee> | (no | without (the)?) (app | platform) (fee~ | commission~) | (app | platform | site) takes (a | <n> | too much | their | its)]
    needs: [<pay_brand> | (pay | book | book with) (me | us) | (contact | message | text | dm | email | call) (me | us) (directly | direct | privately | instead | and | to | on) | (on | via | over) (whatsapp | telegram) | (pay | book | deal | go) (direct | directly | cash | in cash | privately) | bank (transfer | details) | (bring | in) cash | my (bank | account) | off (the)? (app | platform)]
  payment_invitation:
    category: off_platform_payment
    strength: likely
    terms:
      - (my | our) <pay_brand> (is | handle | id | link | tag | username) | <pay_brand> (link)? in (my)? bio | ^ <pay_brand> (or <pay_brand>)? (only | preferred | accepted) $
      - i (accept | take) <pay_brand> | (tips | donations | payment~ | deposit~) (<by>) (my)? <pay_brand> $ | cash in hand (only | discount)
      - (pay | paying) (by | via | with | in)? (a)? (bank transfer | wire | cash | crypto | bitcoin) (and | for | to) ... (off | discount | cheaper) | (discount | cheaper) (if you pay | for paying) (me)? (by | in | with)? (cash | bank transfer | directly)
      - (hit | use | try) my <pay_brand> | (contact | message | text | dm | email | reach) (me | us) (on | via | over | by) <messenger> (for | about | to (arrange | discuss | make)) (the)? (payment~ | paying) | (message | text | dm | whatsapp) (me | us) to pay
      - <money> (must | should | is to | to) be (paid | sent | made) (in cash (directly | to the) | directly to (me | us | the (host | owner)) | <by> <pay_brand>) | cash only (,)? (no | not) (app | platform)
      - (dm | message | text | ask) (me)? for (my | the)? wallet (address | $) | ^ (usdt | btc | bitcoin | crypto | gift cards) only $
    within: [<pay_brand> is (down | broken | not | empty | frozen | locked | acting | hacked | still | so)]

  payment_route:
    category: off_platform_payment
    strength: cue
    terms: [<pay_route> | cash | bank details | wire | iban | invoice]
  going_around:
    category: off_platform_payment
    strength: cue
    terms: [directly | direct | privately | outside | instead | between us | middleman | commission | fee~ | elsewhere | (off | skip | avoid | bypass) (the | this)? (app | platform | site)]
  engagement_bait:
    category: spam
    strength: likely
    terms:
      - (buy | free | cheap | get <n> (free | real)?) (instagram | tiktok | real | youtube)? (followers | subscribers | likes) | sub4sub | sub for sub
      - follow (for | 4) follow | (share | send | forward) this to <number> (people | friends)
      - free (robux | vbucks | v bucks | iphone~ | ringtone~ | bitcoin) | (gift card | robux) generator
  self_promotion:
    category: spam
    strength: likely
    terms: [check out my (profile | page | channel) (and | for | please) | follow me and i (will)? follow (you)? back]
  prize_bait:
    category: spam
    strength: likely
    terms:
      - you (have)? (just)? (won | been (selected | chosen | awarded) (to (receive | win) | for)?) (a | an | our | the)? (guaranteed)? (<n> | free | prize | cash | iphone | gift card)
      - (claim | collect) your (free | cash | <n>)? (prize | reward | award | winnings) | to claim (,)? (call | text | txt | click | reply | send)
      - (txt | text | reply) ... to <n> $ | (prize | award | bonus) ... (call | claim) | (reply | txt | text | send) stop | (150p | 150ppm | 10p | 50p) | <n> (per | a) (msg | min)
      - your (account | parcel | package) (has been | is | will be) (suspended | locked | on hold) ... (click | verify | confirm) | click (here | this link | the link) to (claim | win | verify)
      - urgent ... (call | contact | claim) | (we | i) (are | have been | tried) (trying)? to contact you
    needs: [<n> | click | link | free | now | call | www | http | https]

  alcohol:
    category: alcohol
    strength: likely
    terms:
      - beer~ | wine~ | vodka | whisky | whiskey | bourbon | tequila | rum | gin | brandy | cognac | champagne | prosecco | liquor | liqueur~
      - cocktail~ | lager~ | ale~ | ipa | brewery | winery | distillery | booze | alcohol | alcoholic | mezcal | hard (seltzer | cider) | margarita~
      - martini~ | mojito~ | merlot | chardonnay | cabernet | pinot | sauvignon | single malt | abv | scotch | sake | soju | stout~ | cider~ | vermouth | absinthe | sangria | riesling | malbec | shiraz | rioja | aperitif | aperol | happy hour | (drink | enjoy) responsibly | open bar | pilsner | heineken | budweiser | guinness | smirnoff | bacardi | jack daniel s | johnnie walker | cerveza~ | cerveja~ | biere~ | bier | vinho | vino | sharab | शराब
    within:
      - (root | ginger | birch) (beer~ | ale~) | (alcohol free | non alcoholic | nonalcoholic) (beer~ | wine~ | gin | cocktail~ | lager)? | gin rummy | cotton gin
      - scotch (tape | egg~ | bonnet~ | pie | brite | broth) | (s | the | my | your | own | old times | for) sake | (apple | hot | spiced) cider | cider (vinegar | donut~) | guinness (world | book | record~)
      - stout (legs | boots | heart | shoes | man | frame) | (and | a | is) stout $ | alcohol free | (no | zero | without) alcohol
      - cocktail (dress~ | ring~ | table~ | attire | sauce) | (shrimp | prawn | fruit) cocktail | wine (red | vinegar | colour | color) | bourbon (vanilla | street | biscuit~)
      - champagne (gold | colour | color | pink | satin) | (rubbing | isopropyl | cetyl | cetearyl) alcohol | (in | colour | color | shade) (champagne | cognac | wine) | cognac (leather | brown)
  tobacco:
    category: tobacco
    strength: likely
    terms:
      - tobacco | cigarette~ | cigar~ | cigarillo~ | vape~ | vaping | e (cig~ | liquid~ | juice) | nicotine | nic salt~ | shisha | hookah~ | snus | tabaco | tabak
    within:
      - (quit | quitting | stop | stopping | give up | giving up) (vaping | cigarette~ | tobacco | nicotine) | (tobacco | nicotine) (free | brown | leather | colour | color | vanilla | patch~ | gum) | cigarette (pants | trousers | jeans | lighter) | cigar box
  gambling:
    category: gambling
    strength: likely
    terms:
      - casino~ | gambling | betting | sportsbook~ | bookmaker~ | bookie~ | roulette | blackjack | poker | baccarat | lottery | lotto | slot machine~ | wager+ | parlay~
      - free (spins | bet~) | online slots | (place | placing) (your | a) bet~ | bet (now | on (sports | football | the (game | match))) | deposit bonus | bet <n> (,)? get | (best | boosted | enhanced) odds | (gamble | bet | play) responsibly | begambleaware | real money (games | slots | prizes) | (win | hit) the jackpot | bingo (bonus | online) | scratch card~ | apuestas | apostas | satta | sportwetten
    within: [poker (face | straight) | (fire | hot) poker | casino royale | (genetic | postcode | visa) lottery]
  pharmaceutical:
    category: pharmaceutical
    strength: likely
    terms:
      - prescription (drug~ | medicine~ | medication~ | only | strength | pills) | pharmacy | pharmaceutical~ | medication~ | antibiotic~ | antidepressant~ | painkiller~
      - viagra | cialis | sildenafil | tadalafil | ozempic | wegovy | mounjaro | semaglutide | insulin | ibuprofen | paracetamol | acetaminophen | aspirin | botox
      - finasteride | minoxidil | tretinoin | metformin | statin~ | xanax | adderall | antihistamine~ | (diet | sleeping | weight loss) (pill~ | injection~ | tablets)
      - (pain | allergy | cold | flu) (relief)? (tablets | pills | medicine | capsules) | ask your doctor | cough syrup | cbd
      - side effects (may | can)? include | (consult | talk to) your (doctor | pharmacist) (before | about | if) | always read the (label | leaflet) | erectile dysfunction | rx only | over the counter | <n> (mg)? (tablets | capsules) for | pain reliever~
  political:
    category: political
    strength: likely
    terms:
      - election~ | reelect | re elect | ballot~ | referendum | polling (station~ | place~ | day) | political (party | campaign | ad) | super pac | voter~ | midterms
      - for (president | senate | congress | mayor | governor | parliament | city council | sheriff) | senator~ | congressman | congresswoman | democrat~ | republican~
      - (labour | conservative | democratic | liberal | green) party | vote (yes | no) on | paid for by ... (committee | campaign | pac) | maga | elecciones | eleicoes | bundestagswahl
      - vote (for)? ... on (november | nov | election day) | vote (for)? ... for (a (better | stronger | safer | fairer) | change) | approve~ this message | (mayoral | presidential | senate) (candidate | campaign | race)
      - vote (labour | conservative | tory | democrat | republican | green | liberal | blue | red | early) | (register | registered) to vote | proposition <n> | prop <n> $
