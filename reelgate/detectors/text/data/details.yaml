# Word lists for the rules that find personal data. Each entry is a regular expression, matched whatever the case.
mail_hosts: gmail|googlemail|g mail|yahoo|hotmail|outlook|icloud|protonmail|proton|aol|gmx|yandex|rediffmail|fastmail
mail_endings: com|org|net|edu|gov
file_endings: png|jpe?g|gif|webp|svg|avif|heic|pdf|psd|mp[34]|mov|wav|js|ts|css|html?|json|txt|csv|zip|exe|fps|hz|kg|lbs?
not_a_mailbox: >-
  us|me|it|them|him|her|you|now|today|here|there|online|more|shop|shopping|look|looking|available|find|found|visit|out|up|live|is|are|
  was|be|buy|order|book|only|sale|free|tickets|details|apply|register|yours|one|store|website|site|blog|work|works|working|started|
  exclusively|over|and|or|the|account|in|on|learn|save|watch|download|collection|range|menu|recipe|recipes|deals|prices
mail_cue: e-?mail|mail|write to|contact|reach|correo|courriel
phone_cue: >-
  call|calls|calling|ring|dial|text|txt|sms|phone|tel|telephone|mobile|mob|cell|whats ?app|wa|signal|telegram|viber|contact|reach|hotline|area code|
  (?:my|his|her|our|their) (?:new )?(?:number|no|digits)|hit me up|hmu|llama(?:me)?|telefono|telefone|ligue|zap|appelle[z]?|telefon|handy|ruf|celular|
  llamar|liga|appeler|anrufen|chiama(?:mi)?|cellulare|bel|telefoon|(?:za)?dzwon|numara|hubungi|zalo|
  тел|телефон|звони(?:те)?|позвони(?:те)?|اتصل|اتصلوا|واتساب|واتس|رقمي|هاتف|جوال|कॉल|फोन|संपर्क|मोबाइल|व्हाट्सएप|
  电话|電話|手机|手機|联系|聯繫|微信|致电|打给|携帯|連絡|전화|연락|โทร|เบอร์|ติดต่อ
after_phone_cue: >-
  starts with|me|us|at|on|is|to|or|in|number|no|nr|now|today|anytime|please|pls|directly|back|here|my|our|this|the|for|bookings?|details|info|
  al|au|le|moi|a|an|mich|unter|op|mij|para|pra|numero|nummer|sur|мне|على|بي|करें|करो|号码|號碼|号|是|我|番号|は|번호|มา|ที่
list_cue: >-
  sizes?|iso|settings?|resolutions?|wallpapers?|dimensions?|measurements?|reps|sets|scores?|splits|grits?|rpm|fps|hz|dpi|rgb|cmyk|
  lottery|lotto|winning numbers|pages|chapters|episodes|levels|ages|widths?|lengths?|weights?|speeds?|models|parts|routes|buses|
  tallas|tailles|grossen|taglie|tamanhos
reference_cue: >-
  order|orders|isbn(?:-?1[03])?|ref|reference|tracking|invoice|sku|serial|ticket|booking|confirmation|receipt|model|part|item|(?<!area )code|id|
  ean|upc|barcode|imei|patent|licen[cs]e|case|transaction|version|build|score|lap|time|times|population|batch|lot|parcel|asin|doi|pi|seed|vat|coordinates|
  commit|hash|uuid|pedido|commande|bestellung|заказ|订单号?|訂單號?|单号|编号|注文番号|주문번호|คำสั่งซื้อ
digit_words: {
  zero: "0", oh: "0", o: "0", one: "1", two: "2", three: "3", four: "4", five: "5", six: "6", seven: "7", eight: "8", nine: "9",
  ten: "10", eleven: "11", twelve: "12", thirteen: "13", fourteen: "14", fifteen: "15", sixteen: "16", seventeen: "17",
  eighteen: "18", nineteen: "19", twenty: "20", thirty: "30", forty: "40", fifty: "50", sixty: "60", seventy: "70",
  eighty: "80", ninety: "90", hundred: "00", thousand: "000", nought: "0",
  cero: "0", uno: "1", dos: "2", tres: "3", cuatro: "4", cinco: "5", seis: "6",
  siete: "7", ocho: "8", nueve: "9", um: "1", dois: "2", quatro: "4", sete: "7", oito: "8", nove: "9", un: "1", deux: "2",
  trois: "3", quatre: "4", cinq: "5", sept: "7", huit: "8", neuf: "9", "null": "0", eins: "1", zwei: "2", drei: "3", vier: "4",
  funf: "5", sechs: "6", sieben: "7", acht: "8", neun: "9",
  零: "0", 〇: "0", 一: "1", 幺: "1", 二: "2", 三: "3", 四: "4", 五: "5", 六: "6", 七: "7", 八: "8", 九: "9",
}
upi_banks: upi|ybl|ibl|axl|apl|yapl|paytm|pt(?:yes|axis|sbi|hdfc)|ok(?:axis|sbi|icici|hdfcbank)|wa(?:axis|sbi|icici|hdfcbank)|icici|sbi|hdfcbank|axisbank|kotak|airtel|fbl
payment_brands: pay ?pal|venmo|cash ?app|zelle|revolut|monzo|paytm|gpay|phonepe|upi|pix|ko-?fi
payment_cue: pay|send (?:it|me|the|money|payment|\$?\d+)|transfer|wire|deposit|tip me|payments? (?:to|via|at|here)
contact_apps: >-
  insta|instagram|ig|snap|snapchat|sc|telegram|tg|whats ?app|kik|discord|signal|wechat|skype|tiktok|twitter|facebook|fb|messenger|wickr
street_kinds: street|st|avenue|ave|road|rd|boulevard|blvd|parkway|pkwy|marg
# These are everyday words too, so they count only with capitals, a postcode or a word about home.
doubtful_street_kinds: drive|dr|lane|ln|way|court|ct|place|pl|terrace|close|crescent|circle|square|gardens|highway|hwy|row|mews|grove|trail|nagar
not_a_street_name: >-
  the|a|an|of|on|in|at|to|for|and|or|my|our|your|this|that|with|from|by|is|are|was|down|up|off|am|pm|min|mins|minutes?|hours?|hr|days?|
  weeks?|years?|miles?|km|k|lanes?|way|wheel|star|people|best|top|new|great|more|times?|point|speed|inch|gb|tb|flash|hard|test|first|1st|2nd|3rd
numbered: >-
  day|week|month|year|episode|ep|part|pt|chapter|season|series|vol|volume|track|take|level|stage|round|lesson|step|act|scene|page|
  issue|game|match|lap|hole|tip|rule|grade|session|attempt|top|best|these|ranking
measures: yards?|yds?|foot|feet|ft|met(?:er|re)s?|cylinders?|seconds?|hole|piece|string|volt|watt|bit|terabyte
named_after_streets: >-
  cover|remix|album|song|lyric|soundtrack|tribute|medley|karaoke|theme|episode|movie|film|puppet|character|cosplay|parody|review|
  reaction|session|poster|vinyl|scene|fact|quote|moment|musical|show|stock|trader|banker|toy|outfit
cities: >-
  new york city|nyc|brooklyn|manhattan|queens|bronx|los angeles|san francisco|sf|chicago|boston|miami|seattle|austin|atlanta|houston|dallas|
  denver|portland|philadelphia|san diego|toronto|vancouver|montreal|london|manchester|birmingham|glasgow|dublin|paris|berlin|munich|hamburg|madrid|
  barcelona|lisbon|rome|milan|amsterdam|mumbai|delhi|new delhi|bangalore|bengaluru|hyderabad|chennai|kolkata|pune|sydney|melbourne|tokyo|
  seoul|singapore|dubai|lagos|nairobi|sao paulo|rio de janeiro|mexico city|buenos aires
home_cue: lives?|living|address|home|house|apartment|flat|reside[s]?|staying|come (?:to|over)|deliver|ship to|find me
someone_elses: >-
  (?:his|her|(?:this|that) (?:guy|man|woman|girl|creep|person)'?s|my (?:ex|boss|neighbou?r|teacher|landlord)'?s)\s(?:\w+\s){0,2}
  (?:address|number|phone|cell|e-?mail|gmail|house|home|card|details|ssn|passport|id|aadhaa?r|cpf|dni)|their (?:home|personal|private)|(?:he|she|they) (?:lives?|stays?|resides?)|
  (?!(?:it|that|here|there|what|studio|shop|salon|store|company|office|business|restaurant|venue|hotel|today)'s)\w+'s\s(?:\w+\s)?
  (?:address|number|phone|cell|e-?mail)|where (?:he|she|they) (?:lives?|works?)|
  \w+ (?:lives|resides) (?:at|on|in)|(?:call|text|ring|spam|email|visit|harass) (?:him|her)|doxx?(?:ed|ing)?
# Addresses outside the English-speaking world.
streets_before_name: >-
  calle|c/|avenida|avda|carrera|paseo|calzada|jiron|pasaje|carrer|rua|travessa|rodovia|viale|vicolo|piazzale|ulica|ul|aleja|jalan|jl|
  strada|bulevardul|οδός|улиц[аеу]|ул|проспекте?|пр-т|переул(?:ок|ке)|бульваре?|вулиц[яі]|вул
doubtful_streets_before_name: via|corso|piazza|largo|plaza|camino|privada|ronda|av|alameda|praca|estrada|r\.|al\.|os\.|str\.|пр\.|пер\.|наб\.
street_endings: strasse|str\.|gasse|straat|gracht|gatan|vagen|veien
doubtful_street_endings: weg|platz|allee|damm|ufer|laan|kade|plein|singel|dijk|steeg|gata|vej|gade|katu|tie|str
streets_after_name: strasse|str\.|gasse|utca|korut|sokak|sokagi|caddesi|bulvari|улица|проспект|переулок|шоссе
streets_after_number: rue|impasse|allee|chemin|quai|شارع
doubtful_streets_after_number: avenue|av|boulevard|bd|place|route|cours|duong|pho|ngo|jalan|ش|طريق
areas_after_name: >-
  road|rd|street|marg|nagar|colony|vihar|enclave|layout|society|apartments?|apts|residency|towers?|bagh|chowk|cross|gali|mahallesi|mah|mh|
  caddesi|cad|cd|sokak|sokagi|sok|sk|bulvari|улица|проспект|переулок|шоссе
areas_before_name: colonia|col\.|fracc\.?|barrio|bairro|comuna|brgy\.?|barangay|kelurahan|kel\.|kec\.|phuong|мкр\.?
uncased_areas: شارع|حي|طريق|خیابان|کوچه|רחוב|गली|मोहल्ला
house_labels: >-
  h\.? ?no|house|flat|plot|door|apartment|apt|unit|floor|block|blk|sector|phase|building|bldg|villa|piso|depto|dpto|departamento|puerta|
  int|interior|casa|manzana|mz|lote|apto|apartamento|ap|bloco|andar|quadra|scala|interno|appartement|appt|batiment|etage|wohnung|m\.|lok|
  daire|kat|blok|d(?=:)|rt|rw|quan|дом|д\.|буд\.?|кв|квартира|корпус|корп|подъезд|этаж|
  عمار[ةه]|مبنى|بناي[ةه]|شق[ةه]|فيلا|منزل|الدور|الطابق|پلاک|واحد|דירה|मकान|फ्लैट|सेक्टर
number_signs: no|nr|n°|n\.o|num|numero|number|n|#|رقم|नंबर|नं
address_cue: >-
  (?<!ip )(?<!mail )(?<!web )address|direccion|domicilio|endereco|morada|indirizzo|adresse|anschrift|adres(?:im|i)?|adress|alamat|dia chi|
  адреса?|عنواني|العنوان|آدرس|כתובת|पता|地址|住址|住所|주소|ที่อยู่
living_cue: >-
  (?:i|we|they) (?:live|stay)|lives|resides?|vivo|vive|vivimos|moro|mora|abito|abita|wohne|wohnt|wohnen|woon|woont|habite|mieszkam?|
  bydlim|bor|tinggal|живу|живет|ساكن[ةه]?|أسكن|يسكن|住在|我家
before_address: is|at|in|on|es|en|e|em|na|no|est|au|a|ist|der|op|aan|di|pa|przy|to|на|по|في|هو|是|在|は|는
counted: >-
  subscribers|subs|followers|follower|views|likes|points|punkte|puntos|steps|schritte|pasos|passos|meters?|km|kcal|calories|euros?|dollars?|
  minuten|minutos|rupees|pesos|reais|only|mah|rpm|items|words|people|fans|xp|coins|edition
numbered_elsewhere: tag|folge|teil|woche|staffel|runde|dia|parte|capitulo|episodio|semana|jour|giorno|день|часть
# Names of identity numbers that mean nothing else. Any number that follows one counts, since a typo leaves it personal.
id_names: >-
  ssn|social security|my social(?= is| n)|social insurance|national insurance|ni(?= n)|nino(?=:)|nhs(?= n)|medicare(?= n)|passport|national id(?:entity)?|
  identity (?:card|number)|id card|driver'?s? licen[cs]e|driving licen[cs]e|tax (?:id|file)|itin|voter id|emirates id|iqama|aadh?aa?r|pan card|
  cnic|nric|hkid|mykad|cpf|cnh|dni|curp|cuil|cedula|pasaporte|passaporte|passaporto|passeport|reisepass|personalausweis|ausweisnummer|
  steuer-?id|steueridentifikationsnummer|sozialversicherungsnummer|securite sociale|seguridad social|seguro social|codice fiscale|
  burgerservicenummer|rijksregisternummer|pesel|personnummer|fodselsnummer|henkilotunnus|rodne cislo|kimlik|tckn|ktp|cccd|
  паспорта?|снилс|инн|الرقم القومي|رقمي القومي|رقم الهوية|هويتي|جواز السفر|کد ملی|תעודת זהות|आधार|身份证|身分證|身份證|护照|護照|マイナンバー|
  パスポート|주민등록번호|주민번호|여권|บัตรประชาชน
after_id_name: >-
  number|numbers|num|no|nr|card|id|is|was|it's|reads|es|e|est|ist|lautet|numero|nummer|de|to|numaram|numarasi|saya|ar|номер|серия|هو|رقم|
  नंबर|संख्या|कार्ड|号码|號碼|字號|号|是|为|番号|は|번호|는|은|คือ
# Numbers that anyone may publish, without a country code or a leading zero. Most free lines need no entry.
helplines: >-
  116123|116111|116117|116006|116016|116000|741741|686868|838255|131114|
  8002738255|8007997233|8002221222|8006564673|8006624357|8004224453|8664887386|8775658860|8883737888|8009506264|8009855990|8008435678|
  8334564566|8006686868|800585858|8001111|8082000247|8000684141|3001233393|8001110111|8001110222|8000116016|8000113|
  1300224636|1800551800|1800737732|1300659467|800543354|18005990019|18008914416|18602662345|9820466726|2227546669|9999666555|9152987821|
  4424640050|8046110007|717003717|914590050|8009112000|5552598121|223272327|972394050|145394000|800567567|
  120279338|570064556|570783556|15880191|15770199|4001619995|1082951332|28960000|23892222|88002000122|1708765200
emergency_numbers: "000|10[0-38]|11[0-359]|12[02]|19[0-3]|91[19]|988|99[5-9]|1098|1091|181|211|311"
public_service: >-
  help ?lines?|life ?line|crisis|suicide|suicidal|poison|abuse|violence|assault|trafficking|runaway|samaritans|childline|emergency|
  mental health|addiction|overdose|gambling|eating disorders?|quit ?line|support line|charity|foundation|shelter|nhs|red cross|counsell?ing|confidential|struggling|advice line|disaster|victims?|veterans|
  \w*seelsorge|\w*hilfe\w*|\w*notruf|kummer|krisen\w*|ayuda|suicidio|violencia|emergencia|ajuda|ecoute|urgences?|numero (?:vert|verde)|
  hulplijn|zaufania|доверия|हेल्पलाइन|الخط الساخن|援助|求助|相談|상담
counting_cue: >-
  counts?|counting|countdown|combos?|combinations?|fingers?|fingerings?|frets?|tabs?|chords?|scales?|notes|riff|melody|beats?|rhythm|
  steps?|reps|drills?|choreo\w*|dance|pattern|sequence|rows?|stitch(?:es)?|dice|rolls?|rolled|sudoku|digits of|fibonacci|scores?|ratings?|scorecard
dictation_links: >-
  (?:and |y |et |und |e )?(?:then|followed by|after that|next|luego|despues|puis|ensuite|dann|depois|poi|phir)(?: it's| a)?|
  (?:and )?(?:(?:it )?end(?:s|ing) (?:in|with)|(?:the )?last (?:four|three)(?: digits)?(?: are| is)?)|uh+|um+|er
cashtag_cue: >-
  cash ?tag|my tag|(?:pay|tip|support|bless) (?:me|us)|tips? (?:jar|welcome|to|at)|donat(?:e|ions?)|payments?|
  send (?:it|me|money|cash|tips?|love|something|funds|\$?\d+)
code_or_market: >-
  php|perl|bash|zsh|shell|powershell|terminal|jquery|javascript|js|angular|vue|svelte|laravel|wordpress|sass|scss|mongo\w*|sql|linux|docker|
  variables?|var|env|function|arrays?|strings?|scripts?|echo|loop|returns?|syntax|coding|query|object|operator|undefined|null|config|template|
  stocks?|shares|tickers?|earnings|bullish|bearish|portfolio|dividends?|nasdaq|nifty|trading|crypto|coins?|tokens?|memecoins?|airdrop|chart
variable_endings: >-
  var|obj|str|name|id|count|list|path|dir|file|data|value|item|index|key|type|url|array|result|error|config|info|input|output|form|element|date|total
# What people say about a mailbox, which is not its name.
mailbox_states: >-
  \w+(?:ed|ing|ly)|not|no|so|too|very|still|just|almost|about|like|at|a|an|my|your|full|down|empty|broken|back|gone|slow|dead|old|new|
  open|private|same|below|above|under|always|never|all|also|linked|spam|ok|fine
# Everyday words of Hindi in Latin letters, which the language identifier does not know. None is common in English.
romanized_hindi: >-
  hai|hain|nahi|nahin|kya|kyu|kyun|mujhe|tujhe|tumhe|aap|aapka|tum|mera|meri|mere|tera|teri|hum|yaar|bhai|bahut|bohot|accha|acha|
  karo|karna|karta|karte|raha|rahe|rahi|chahiye|hota|hote|hoga|tha|thi|aur|bhi|kuch|koi|sab|yeh|woh|kaise|aaj|abhi|wala|wale|liye|
  mein|hoon|gaya|diya|lekin|apna|apne|kabhi|dekho|kaun|kahan|tujhko|tumhara|tumhari|tumko|mujhko|usko|uska|uski|hamara|ghar|yaad|rakhna|bahar|
  dunga|doonga|dungi|lunga|karunga|jaunga|jayega|jayegi|karke|karega|sakta|sakte|bhej|dekh|chal|mat kar|kyunki|matlab|bilkul|zindagi|
  pyaar|pyar|dost|paisa|paise|kaam|baat|wahan|yahan|agar|phir|sirf|theek|thik|nhi|hua|hui|gayi|gaye|kiya|kaisa|kitna|bohat|ladki|ladka
# The same for Arabic. Words with a digit for a letter, such as "3ala", are recognised by their shape.
romanized_arabic: >-
  ana|enta|enti|inta|inti|ehna|howa|heya|huwa|mesh|mish|msh|mush|wallah|wallahi|walla|yalla|yallah|habibi|habibti|inshallah|khalas|shu|shou|
  leh|leish|lesh|kif|kifak|kifik|keef|ezay|ezayak|izzay|fein|wein|wen|keda|kida|kteer|ktir|awi|awy|gedan|jiddan|bokra|bukra|elyom|lyom|
  delwa2ti|halla|tani|kaman|lazem|lazim|momken|mumkin|biddi|baddi|badde|bidi|ayez|mafi|mafish|hayda|hada|hadi|heik|hek|elli|illi|yali|
  shukran|shokran|tayeb|akhi|khoya|wach|wesh|bzaf|bezaf|dyal|daba|ghadi|mzyan|barcha|chno|kolo|koll|kul|shway|shwaya|beit|beitak|alby|albi
romanized_bengali: >-
  tumi|tomake|tomar|amake|amar|toke|apni|apnar|khub|bhalo|valo|bhalobashi|kintu|kemon|keno|kothay|ekhon|ekta|korbo|korchi|korte|hobe|
  hoyeche|achhe|achi|acho|felbo|jabo|debo|dibo|onek|kichu|shob|theke|ajke|tahole|barite
romanized_tamil: >-
  unnai|unna|unakku|enakku|ennai|enna|romba|illai|illa|irukku|iruku|irukken|vendam|venum|panna|pannu|panren|panniduven|theriyum|theriyala|
  puriyala|eppadi|epdi|inniku|naalaiku|veetuku|vandhu|sollu|seri|konjam|ungal|unga|neenga|avan|aana
romanized_telugu: >-
  nenu|nuvvu|ninnu|nannu|neeku|naaku|naku|meeru|chala|chaala|ledu|undi|unnavu|unnaru|ekkada|enduku|emiti|enti|repu|intiki|vastanu|
  vasta|chestanu|chesta|cheppu|kavali|bagundi|ippudu|kaadu|kadu|vaddu|manchi
