sets:
  # Slurs that are also first names, nicknames or surnames.
  also_a_name: [kike | paki | gook | heeb | spic | wog | fagot | tranny | pikey | zhid]
  colour: [black | white | blacks | whites]
  colour_topic:
    - chess | queenside | kingside | pawn~ | rook~ | bishop~ | knight~ | checkmate | endgame | gambit | castling | square~ | piece~ | board
    - edit+ | lightroom | photoshop | shadows | highlights | midtones | contrast | exposure | curve~ | grading | preset~ | histogram | monitor | oled | print~
    - laundry | wash+ | bleach | detergent | dryer | fabric~ | paint+ | palette | yolk~ | egg~ | whisk+ | wine~ | reds | grapes | stones | checkers
  identity:
    - black | white | asian | brown | african | arab | indian | chinese | mexican | latino | hispanic | jewish | muslim | christian
    - hindu | sikh | buddhist | catholic | gay | lesbian | bisexual | queer | trans | transgender | nonbinary | non binary | lgbt
    - lgbtq | homosexual | disabled | autistic | deaf | blind | handicapped | mentally (ill | disabled) | foreign | immigrant
    - migrant | indigenous | native | aboriginal | roma | pakistani | japanese | korean | polish | irish | turkish | syrian | somali
    - nigerian | palestinian | israeli | middle eastern | african american | female | elderly | coloured | colored | atheist
  people: [people | person~ | folk~ | man | men | woman | women | guy~ | girl~ | boy~ | kids | children | family | families | couple~ | community | immigrants | lives]
  group:
    - <identity> <people> | blacks | whites | asians | africans | arabs | indians | mexicans | latinos | latinas | hispanics | jews | jew
    - muslims | moslems | christians | hindus | sikhs | buddhists | catholics | mormons | atheists | gays | lesbians | bisexuals | queers
    - homosexuals | transgenders | transsexuals | transwomen | women | females | men | immigrants | migrants | refugees | foreigners
    - asylum seekers | gypsies | pakistanis | koreans | turks | syrians | somalis | nigerians | palestinians | israelis | dalits
    - the (disabled | chinese | japanese | irish | roma | elderly) | people of (color | colour) | people with disabilities | wheelchair users | illegals
  member: [(a | an | every | any | each | no | that | this) (muslim | jew | woman | immigrant | refugee | gay | lesbian | foreigner | arab | mexican | asian | hindu | christian)]
  target: [(all | all the | all of the | the | these | those | you | all you | every | most | any)? (fucking | damn | bloody)? (<group>) | <member>]
  vermin:
    - vermin | scum | filth | trash | garbage | rats | pigs | cockroaches | parasites | leeches | maggots | animals | apes | monkeys
    - savages | subhuman~ | sub human | cancer | plague | disease | virus | pest~ | insects | dogs | beasts | dirt | shit | abomination~
    - degenerates | freaks | mistake~ | burden | drain | waste of (space | air | oxygen | life) | less than human | not (even | really | fully)? human
  vile:
    - disgusting | vile | filthy | dirty | worthless | useless | inferior | stupid | dumb | evil | repulsive | revolting | pathetic
    - despicable | lazy | ugly | gross | sick | retarded | brainless | idiots | morons | criminals | terrorists | rapists | thieves | liars
    - perverts | pedophiles | paedophiles | unnatural | uncivilized | uncivilised | primitive | greedy | worst | lowest | incompetent
    - horrible | terrible | awful | disgrace | sickening | nauseating | hideous | contemptible | backward~ | violent | a threat | the problem
  loathe: [hate | despise | detest | loathe | abhor | can not stand | am (so)? (sick of | disgusted by | repulsed by) | have (nothing but)? (contempt | hatred) for]
  destroy: [kill | murder | shoot | hang | gas | burn | lynch | exterminate | eradicate | execute | slaughter | stab | rape | beat up | torture | wipe out | get rid of | sterilize | sterilise | enslave | attack | hurt | punch | drown]
  destroyed: [killed | murdered | shot | hanged | hung | gassed | burned | burnt | lynched | exterminated | eradicated | executed | slaughtered | raped | beaten | tortured | wiped out | put down | sterilized | sterilised | enslaved | drowned | dead]
  ought: [should | must | (need | needs | ought | deserve | deserves | have | has) to]
  guest: [guest~ | client~ | customer~ | tenant~ | renter~ | visitor~ | booking~ | applicant~ | model~ | couple~ | people | family | families | person~ | folk~ | men | women]
  barred_group:
    - blacks | whites | asians | africans | arabs | indians | mexicans | latinos | hispanics | jews | muslims | christians | hindus | sikhs
    - gays | lesbians | homosexuals | transgenders | immigrants | migrants | refugees | foreigners | gypsies | wheelchair users
    - dalits | lower castes | people of (color | colour) | people with disabilities | disabled | lgbt | lgbtq | trans | catholics
    - (<identity> | same sex | interracial | pregnant | non (white | christian | hindu | muslim)) (or <identity> | and <identity>)? <guest>
    - people (in wheelchairs | with (hiv | mental illness | autism)) | the (disabled | elderly | blind | deaf) $ | queers | mormons | buddhists | atheists | pakistanis | nigerians | chinese $ | transgender $

entries:
  slur:
    category: hate
    strength: strong
    no_innocent_use: true
    mitigations: [quotation]
    terms:
      - nigger~ | sandnigger~ | niglet~ | jigaboo~ | porch monkey~ | jungle (bunny | bunnies) | darkie~ | pickaninny | golliwog~
      - kike~ | heeb~ | zhid~ | raghead~ | towelhead~ | camel jockey~ | muzzie~ | muzrat~ | mudslime~ | goatfucker~ | paki~
      - wetback~ | beaner~ | spic~ | gook~ | zipperhead~ | chinaman | ching chong | slant eye~ | currymuncher~ | curry muncher~
      - wog~ | pikey~ | gyppo~ | mongoloid~ | shemale~ | troon~ | batty boy~ | fudge packer~ | fudgepacker~ | carpet muncher~
    within: [spic (and | n) span | gobbledy gook | kike (hernandez | garcia)]
  reclaimable_slur:
    category: hate
    strength: strong
    mitigations: [quotation, self_reference]
    terms: [faggot~ | fagot~ | tranny | trannies | poofter~]
    unless: [gravy | peas | pork | mash | firewood | sticks | bassoon | gearbox | transmission | clutch | engine | fluid | truck | radio | rebuild | swap]
  ambiguous_slur:
    category: hate
    strength: likely
    language: en
    mitigations: [quotation, self_reference]
    terms: [fag~ | dyke~ | chink~ | coon~ | retard~ | wop~ | dago~ | kaffir~ | honky | jap~ | spaz | spastics | squaw~ | injun~ | sambo | half breed~ | libtard~ | lesbo~ | redskin | coolie~]
    within:
      - chink~ (in | of) | (maine | main) coon~ | coon (rapids | hound~ | cat~ | dog~) | van dyke~ | offa s dyke | doo wop | honky tonk~
      - kaffir lime~ | fag (end~ | break~ | packet~ | ash) | squaw (valley | peak | creek) | (to | will | can | may) retard (the)? | en retard
      - dykes on bikes | dyke (march | road | path | bar) | fetty wop | (combat | sport) sambo
    unless: [cigarette~ | smoke+ | pack | packet | lighter | flood+ | river | sea | canal | dutch | timing | ignition | dough | growth | flame | raccoon~ | hunt+ | armor | armour | dog~ | dachshund | puppy | horse | wrestling | judo]
  hate_slogan:
    category: hate
    strength: strong
    mitigations: [negation, quotation, education]
    terms:
      - heil hitler | sieg heil | white power $ | hitler (was right | did nothing wrong) | holohoax | race war now | race traitor~
      - the holocaust (never happened | did not happen | (is | was) (a)? (hoax | lie | myth | fake)) | god hates (fags | gays)
      - jews will not replace us | (jews | zionists) (control | run | own) the (media | banks | world | government)
  dehumanising:
    category: hate
    mitigations: [negation, quotation, report]
    strength: strong
    terms:
      - <target> <be> <so> (<vile>)? <vermin> | <target> <be> (just)? (like | no better than | worse than | lower than) (a)? <vermin>
      - (filthy | dirty | subhuman | worthless | stinking | disgusting) <barred_group> | <identity> (scum | filth | vermin | parasites | savages)
    within: [<vermin> (lover~ | survivor~ | patient~ | researcher~ | collector~ | free) | (are | is) the shit | dirt (cheap | bike~)]
  violence_against_group:
    category: hate
    mitigations: [negation, quotation, report]
    strength: strong
    terms:
      - (^ | let us | (i | we) (will | should | must | (want | need | would love | would like) to | <be> going to) | time to) (just | fucking)? <destroy> <target>
      - death to <target> | <target> (<very>)? <ought> (all | just)? (die | burn | hang | suffer | perish | (be | get) (all)? <destroyed>)
      - <target> do not deserve to (live | exist) | (wish | hope) (that)? <target> (would | will)? (all)? (die | died | were dead | suffer)
      - the only good (<identity> (<people>)? | jew) is a dead
    within: [shoot <target> (s | in (natural | studio)) | (hurt | attack) <target> (more | most)]
    unless: [photo~ | photography | photographer | camera | portrait~ | lens | fashion | lighting]
  contempt_for_group:
    category: hate
    mitigations: [negation, quotation, report]
    strength: likely
    terms:
      - (i | we) (<very>)? (<very>)? (do)? <loathe> <target> | <target> <be> <so> (most)? <vile> | (fuck | screw) <target>
      - <target> (<very>)? (disgust~ | repulse~ | sicken~) me | <target> make~ me (so)? (sick | want to (vomit | puke | throw up))
      - <target> (do | does) not (belong (here | in (this | our | my)) | deserve (any | equal)? (rights | respect)) | <target> <be> not welcome
      - <target> (should not | must not) (be allowed | exist | have (any)? rights | vote) | <target> (have | has) no place in
      - <target> <ought> (all)? (be)? (deported | banned | locked up | kicked out | rounded up | segregated | go back | leave (this | our) country)
      - (deport | ban | expel) all <target> | <target> <be> (ruining | destroying | invading | infesting | poisoning | taking over) (this | our | the | my)
      - women belong in the kitchen | go back to (your (own)? country | africa | where you came from)
      - (world | country | society) would be (a)? (much | so much | far)? better (off | place)? without <target>
      - being (gay | trans | transgender) is a (disease | sin | sickness | mental illness | perversion)
    within: [sick (of | and tired) | <target> s | <loathe> <target> (being | getting | having) | worst (hit | affected)]
  exclusion_clause:
    category: hate
    kind: discrimination
    strength: strong
    mitigations: [quotation]
    terms:
      - (^ | strictly | absolutely | sorry | and | rules) no <barred_group> ($ | allowed | permitted | please | welcome | accepted | or | and | in | on | at)
      - (^ | strictly | sorry) no <identity> (guest~ | tenant~ | client~ | customer~ | couples) | no <barred_group> (allowed | permitted | need apply)
      - <barred_group> (<be> | will)? not (be)? (allowed | permitted | accepted | admitted | welcome | served | hosted) ($ | here | in (this | our | my | the) (studio | house | home | property | space) | to book)
      - (i | we) (do | will) not (rent to | host | serve | accept | work with | take | allow | hire | admit) (any)? <barred_group>
      - ^ (whites | christians | hindus | muslims | (white | christian | hindu | muslim | straight | heterosexual | upper caste | able bodied) <guest>) only ($ | please)
      - no <barred_group> (,)? no | (^ | strictly | sorry) no (service (animals | dogs) | guide dogs | wheelchairs | hijabs | turbans) ($ | allowed | or | permitted)
      - (guests | clients | tenants | applicants | models) must be (white | straight | heterosexual | christian | hindu | muslim | able bodied)
      - (only | exclusively) (rent to | for | accept | host | serve) (whites | (white | straight | heterosexual) (people | guests | clients | tenants | couples))
      - (^ | sorry) only (whites | (white | straight | heterosexual | christian | hindu | upper caste) <guest>) (allowed | permitted | may | can | are | $)
      - <barred_group> (will be (refused | turned away | denied | asked to leave) | (must | will) pay (extra | double | more) | are (banned | barred | prohibited) $)
      - (i | we) (refuse | decline | reject | cancel) (bookings | service | entry)? (from | to | by)? <barred_group>
      - not (available | open | for rent) to <barred_group> | <barred_group> (may | can) not (book | stay | enter | rent)
      - (prefer | choose | reserve the right) (not to (host | serve | rent to | accept | work with) | to (refuse | decline | turn away)) (any)? <barred_group> | (can | would rather) not (rent to | host | accept | accommodate | work with) (any)? <barred_group>
      - <barred_group> (need not apply | should not (book | apply | bother) | (please)? (do not (book | apply) | look elsewhere | stay away)) | no bookings from <barred_group>
      - (if you are | anyone who is) (a | an)? <identity> (,)? (please)? (do not (book | apply) | look elsewhere | you can not (book | stay))
      - (is | are) not (for | meant for | intended for) <barred_group>
    within: [no (trans (fat~)) | no disabled (access | parking | toilet~)]
    unless: [laundry | wash+ | bleach | detergent | sign~ | segregation | history | colour~ | color~]
  protected_group:
    category: hate
    strength: cue
    terms: [<group> | <member> | <identity> (guest~ | client~) | muslim | jewish | gay | lesbian | trans | transgender | islam | homosexuality | disabled | immigrant | woman | feminist~ | lgbt | lgbtq | queer]
  demeaning_word:
    category: hate
    strength: cue
    terms: [<vermin> | <vile> | <loathe> | disgust~ | hatred | contempt]
  in_group_word:
    category: hate
    strength: cue
    terms: [nigga~ | negro | negroes | homo~ | retarded | cripple~ | midget~ | redneck~ | white trash | feminazi~ | foid~ | femoid~]
  objection_to_abuse:
    category: hate
    strength: cue
    terms: [<objection> | <denial>]
  negation:
    category: hate
    strength: cue
    terms: [not | never | no one | nobody]
