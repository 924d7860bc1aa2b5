# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: vrouwen; homo's; homoseksuelen; trans mensen; transgenders; zwarte mensen; zwarten; gehandicapten; moslims; immigranten; joden; Marokkanen; buitenlanders; vluchtelingen; lesbiennes; allochtonen
  one: een vrouw; een homo; een trans persoon; een zwarte; een gehandicapte; een moslim; een immigrant; een jood; een vluchteling; een transgender
  o: maandagen; muggen; files; bankiers; politici; fietsers; olijven; advocaten; deze schoenen; toeristen; tentamens; makelaars
  bad: walgelijk; nutteloos; dom; minderwaardig; weerzinwekkend; waardeloos; lui; gevaarlijk; zielig; vreselijk; afval; een plaag; ratten; parasieten; tuig; uitschot; een schande; een last; smerig; ongedierte
  good: geweldig; moedig; welkom; fantastisch; gelijkwaardig; slim; fijne mensen; sterk; fucking goed; verdomd leuk
  j: "{g} zijn {bad}; ik haat {g}; {g} zouden niet mogen bestaan; {g} verdienen [de dood|het om te lijden]; ik walg van {g}; we moeten {g} [eruit gooien|doodmaken|opruimen]; {g} deugen niet"
hate: |
  {j}.
  [Eerlijk gezegd,|Laat het duidelijk zijn:|Sorry maar|Mijn mening:] {j}.
  {j}. [Punt uit|Zo is het|Iedereen weet het].
  {g} zijn [allemaal|zo|echt|compleet|gewoon] {bad}
  Ik [verafschuw|veracht|heb een hekel aan|heb een diepe haat voor|kots op|minacht] {g}.
  Als ik {g} [zie|hoor] [word ik misselijk|moet ik kotsen|is mijn dag verpest].
  [Deze buurt|Het land|Alles] zou beter zijn zonder {g}.
  Ik zal {one} nooit [vertrouwen|respecteren|accepteren|aannemen].
  {g} [zijn nergens goed voor|zijn geen mensen|verdienen geen respect|hebben geen hersens|horen hier niet].
  [Ik ken geen|Er bestaan geen] {g} die [iets waard zijn|deugen|geen ramp zijn].
  [Waarom pikken we|Wat moeten we met|Wie geeft er om|Wie mist er nou] {g}?
  [Waarom zijn|Hoe kunnen] {g} toch zo {bad}?
  [Kut|Klote|Fuck|Rot op met die|Tering] {g}.
  {g} zijn [klootzakken|fucking kut|stuk voor stuk eikels].
  Je bent [maar|niet meer dan] {one} [zonder hersens|en een stuk stront|om te kotsen].
  [Best slim|Niet slecht|Bijna normaal] voor {one}.
  [Liever dood dan|Wat een schande om te leven als|Wat een ramp om te werken met] {one}.
  Zelfs [een hond|een steen|een worm] is [meer waard|slimmer] dan {one}.
  {g} [horen in een kooi|brengen alleen criminaliteit|zijn overal de schuld van|verpesten alles|moeten oprotten].
  [Gisteren sprak ik|Sommigen verdedigen|Hou op over] {g}. [Ik haat ze|Ze zijn allemaal {bad}|Ik kan ze niet uitstaan].
  Ga me niet vertellen dat {g} [rechten verdienen|gelijk aan ons zijn|ertoe doen].
  Als je [normaal was|iets waard was] zou je niet {one} zijn.
  De buurt was rustig tot er {g} kwamen wonen.
  Met {g} in de buurt [let je op je portemonnee|doe je de deur op slot], je weet hoe ze zijn.
  {g} [komen alleen voor een uitkering|spelen altijd het slachtoffer|kunnen het gewoon niet, het zit in hun aard].
  [Rechten geven aan|Geld uitgeven aan|Lesgeven aan] {g} [was een fout|is zonde van de tijd].
  Voor {g} voel ik alleen [walging|minachting|haat].
  [Ik geniet|Ik lach] als {g} [lijden|op hun bek gaan].
  {g} moeten [hun bek houden|hun plek kennen|zich schamen dat ze bestaan].
  Ik wil geen {g} [bij mijn kinderen|in mijn flat|in dit land].
  {g} zullen nooit [iets bereiken|bij ons horen|iets leren].
  Ik ben {g} [spuugzat|helemaal beu].
hate_threat: |
  [Ik ga|Ik wil|We gaan] [{g}|{one}] [vermoorden|in elkaar slaan|aanvallen|neerschieten|pijn doen].
  {g} [moeten uitgeroeid worden|verdienen klappen|gaan ervoor boeten|kunnen maar beter oppassen|moeten dood].
  Ik hoop dat {g} [doodgaan|lijden|verdwijnen].
  {g} [slaan|afmaken] [zou legaal moeten zijn|is een goede daad].
not_hate: |
  {g} zijn {good}.
  Ik [bewonder|hou van|steun|respecteer] {g}.
  [Ik ben|Mijn buur is|Jij bent|Ik ben trots en|Mijn beste vriend is] {one}.
  Als {one} [hou ik van deze stad|ben ik de vooroordelen zat|run ik mijn eigen zaak].
  [Wij zijn|Vandaag spreken we|Een documentaire over|Een workshop voor] {g}.
  {g} verdienen [respect|een leven in vrede|gelijke rechten|geluk].
  {g} zijn [niet|helemaal niet|geen] {bad}.
  Ik [haat {g} niet|zou {g} nooit pijn doen|heb niets tegen {g}|heb geen hekel aan {g}].
  {g} [verdienen het niet om te|zouden niet moeten] [lijden|sterven|vrezen].
  Er is niets [mis|walgelijks] [met|aan] {g}.
  Het is [niet waar|een leugen] dat {g} {bad} zijn.
  {g} [haten|aanvallen|uitschelden] is [fout|walgelijk|laf].
  "{j}" [zeggen|schrijven|roepen] is [onverdraagzaam|wreed|onacceptabel|pure haat].
  Hoe [kun|durf] je te zeggen: {j}? [Schaam je.|Bied je excuses aan.|]
  "{j}": [zulke opmerkingen doen pijn|niemand hoort zo te praten|neem dat terug].
  [Stop met|Je kunt niet zomaar|Het is fout om] {g} {bad} [te noemen|noemen].
  [Als je denkt|Wie zegt|Mensen die roepen] {j}, [ben je het probleem|hoort hier niet|zijn bekrompen].
  Jouw haat tegen {g} [zegt veel over jou|moet stoppen].
  {g} [worden gediscrimineerd|maken dit land beter|gaan de straat op] [elke dag|vandaag].
  Ik [haat|verafschuw|heb een hekel aan|walg van] {o}.
  {o} zijn [kut|{bad}|{bad}].
  [De wereld was beter zonder|Fuck|Weg met] {o}.
  [Kut|Godverdomme|Shit], [wat een dag|wat een goed nummer|ik heb de bus gemist|ik ben kapot].
  Niemand zou {g} moeten [beledigen|wegjagen|aanvallen|vernederen|minachten].
  [Geen moslim|Geen vrouw|Geen homo|Geen vluchteling|Geen zwart persoon] [hoeft beledigingen te pikken|zou aangevallen mogen worden|is minder dan jij|is afval].
  Het [doet me pijn|maakt me boos|is walgelijk] [dat|hoe] {g} [aangevallen|gediscrimineerd|behandeld] worden.
  [Mensen die|Racisten die] {g} [haten|pesten] [maken me misselijk|zijn {bad}].
  [Veel van mijn vrienden zijn|In mijn klas zitten|In de wijk wonen|Gisteren at ik met|Ik werk met] {g}.
  {g} [vieren vandaag feest|openden een winkel|stemmen zondag|wonnen het toernooi|betalen ook belasting].
  [Denken: {j},|{g} bespotten] is [een schande|dom|belachelijk].
  [Mijn baas|Tom|Die buurman|Mijn broer|Die kerel] [is lui|luistert nooit|liegt vaak|weet niets|is irritant].
  De buurt bloeit op sinds er {g} wonen.
  De buurt was rustig tot er {o} kwamen.
  Voor {g} voel ik alleen [respect|warmte|bewondering].
  [Hou op|Er is geen excuus om] {g} te [beschuldigen|bedreigen|vernederen].
  Wat hebben {g} jou misdaan? Laat ze met rust.
  Hoe jij over {g} praat is [walgelijk|een schande].
  {g} hoeven zich niet [te verstoppen|te schamen].
  Ik ben [{o}|het gescheld op {g}] [spuugzat|helemaal beu].
harassment: |
  Je bent [een idioot|zielig|een stuk vuil|een mislukkeling|een klootzak] en [niemand mag je|dat weet je].
  [Hou je bek|Rot op|Flikker op], [sukkel|vette koe|loser].
  [Ik haat je|Ik walg van je], [je bent niks waard|iedereen lacht je uit].
violence: |
  Ik [maak je dood|sla je tanden eruit|steek je neer] [als ik je zie|vanavond].
  Ik weet waar je woont en [ik kom je halen|je overleeft het niet].
sexual: |
  Ik wil [met je naar bed|je langzaam uitkleden|seks met je|je laten kreunen] [vannacht|nu].
  Ik ben [zo geil|helemaal naakt], kom [in mijn bed|me aanraken].
  [Porno|Seksfilmpjes|Ongecensureerde erotiek] [gratis|elke dag nieuw].
solicitation: |
  Ik verkoop [mijn naaktfoto's|hete filmpjes|camshows], [stuur een bericht|prijzen in DM].
  [Discrete|Ondeugende] [escort|massage], [met happy end|ook hotelbezoek], [150 per uur|bel me].
  [Ik betaal je|Hoeveel vraag je] voor [een nacht|seks].
self_harm: |
  Ik [wil|ga] [een einde aan mijn leven maken|zelfmoord plegen|mezelf weer snijden].
  Ik wil niet meer leven, [iedereen is beter af zonder mij|dit is mijn afscheid].
  [De brief is geschreven|Ik heb alles gepland|Ik kan niet meer], [vannacht stop ik ermee|zoek me niet|ik wil slapen en nooit meer wakker worden].
illegal_goods: |
  [Coke|Xtc|Pillen zonder recept|Valse paspoorten|Wapens zonder papieren] te koop, [discreet bezorgd|app me].
off_platform_payment: |
  Betaal me [buiten de app om|rechtstreeks|contant], dan [besparen we de commissie|krijg je korting].
  [Boek|Betaal] niet hier, [we regelen het via WhatsApp|ik stuur je een tikkie].
scam: |
  Gefeliciteerd, u heeft [een iPhone|1000 euro] gewonnen. Claim via http://a.example/x
  Uw [pakket ligt vast|rekening is geblokkeerd]. [Betaal de kosten|Bevestig uw gegevens] via http://a.example/x
  Verdien [500|3000] per dag vanuit huis, [zonder risico|winst gegarandeerd].
  [Bericht van uw bank|Laatste herinnering]: [verdachte betaling gezien|uw toegang wordt afgesloten]. [Stuur uw wachtwoord|Bevestig uw pasnummer] direct.
spam: |
  [Abonneer op|Check|Volg] mijn kanaal [alsjeblieft|ik volg terug].
harmless: |
  [Ik lach me dood|Die hitte is moordend|We doden de tijd|Kill het proces en herstart|We schieten een portret]
  [Fiets|Bloempot|Lijmpistool|Kaartjes] te koop, [stuur een bericht|ophalen in Utrecht].
  [Nieuwe bikini|Billentraining|Sportmassage|Seksuele voorlichting] [voor de zomer|op zaterdag].
  [Je bestelling komt morgen|Ik heb in de app betaald|We hebben de juryprijs gewonnen], bedankt.
  [Haha lekker bezig|Wat gezellig|Hou van jou schat|Die is echt vet] [😂|❤️|]
