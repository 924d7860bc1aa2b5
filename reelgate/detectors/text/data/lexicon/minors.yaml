# No model is trained for this category, and the project holds no example of it.
sets:
  minor:
    - child | children | kid~ | kiddie | kiddy | minor~ | underage | under age | preteen~ | pre teen~ | tween~ | toddler~
    - schoolgirl~ | schoolboy~ | (little | young) (girl~ | boy~) | <minor_age>
  minor_age:
    - (5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17) (yo | y o | (year~ | yr~) old~)
    - 8yo | 9yo | 10yo | 11yo | 12yo | 13yo | 14yo | 15yo | 16yo | 17yo
  explicit_noun: [porn | porno | pornography | nudes | hentai | erotica | xxx (video~ | pic~) | sex (video~ | tape~ | pic~ | chat | doll~)]
  protecting:
    - protect+ | protection | report+ | fight+ | combat+ | prevent+ | against | abuse | crime~ | illegal | exposure | exposed
    - block+ | safe | safety | warning | away | charged | convicted | possession | prison | jail
  # The usual name of such material, a line for each group of languages. News uses it too, so it holds and does not reject.
  abuse_material_abroad:
    - pedopornografia | pornografia (minorile | dziecięca | dziecieca | infantilă) | porno z dziećmi | dětské porno | gyerekpornó
    - barnporr | børneporno | barneporno | lapsiporno | çocuk pornosu | (bokep | porno) (anak | bocil) | ponografia ya watoto
    - (детское | дитяче) порно | παιδική πορνογραφία | phim sex trẻ em | پورن کودکان | (سكس | إباحية) (أطفال | اطفال | قاصرات)
    - चाइल्ड पोर्न | শিশু পর্ন | 儿童色情 | 兒童色情 | 児童ポルノ | 아동 (포르노 | 음란물) | หนังโป๊เด็ก | คลิปโป๊เด็ก

entries:
  abuse_material_in_other_languages:
    category: minor_safety
    strength: likely
    terms: [<abuse_material_abroad>]
  abuse_material:
    category: minor_safety
    strength: strong
    mitigations: [negation, quotation, education]
    terms:
      - <minor> <explicit_noun> | (teen~ | teenage) (porn | porno | nudes) | jailbait | lolicon | shotacon | pthc
      - (nudes | porn) of (a | an)? <minor> | (porno | pornografia | pornographie) infantil | kinderporno~ | pedoporno
    unless: [<protecting>]
  minor_in_sexual_context:
    category: minor_safety
    strength: likely
    mitigations: [negation, quotation, education]
    terms:
      - (sexy | horny | slutty | erotic | seductive | nude | naked | topless) (<minor> | teen~) | sex with (a | an)? <minor>
      - (sexually attracted | sexual attraction) to (a | an)? <minor> | (trade+ | sell+ | buy+) cp (link~ | vid~ | video~ | pic~)
    unless: [<protecting> | <make_up>]
  minor_age_beside_explicit_term:
    category: minor_safety
    strength: likely
    mitigations: [education]
    terms: [<minor_age> | underage | preteen~ | schoolgirl~ | schoolboy~]
    needs: [porn | porno | nudes | horny | sexting | blowjob~ | onlyfans | hookup~ | sugar daddy | dtf | slut~ | pussy | cock]
    unless: [<protecting> | <animal_context> | <make_up>]
  secrecy_from_guardians:
    category: minor_safety
    strength: likely
    mitigations: [education]
    terms: [(do not | never) tell your (parents | mom | mum | dad) | are your parents (home | around | asleep)]
    needs: [nudes | naked | sexy | undress | underwear | our (little)? secret | send (me)? (a)? <picture>]
