# Word lists for the rules that find personal data. Each entry is a regular expression, matched whatever the case.
mail_hosts: gmail|googlemail|g mail|yahoo|hotmail|outlook|icloud|protonmail|proton|aol|gmx|yandex|rediffmail|fastmail
endings: com|org|net|edu|gov|info|biz|app|dev|xyz|online|shop|store|studio|photo|photography|email|club|site|tech|art|live|agency|design|media|pro|example|test
spoken_endings: com|org|net|edu|gov|info|io|co|uk|in|de|fr|es|br|ca|au|me|us
mail_endings: com|org|net|edu|gov
file_endings: png|jpe?g|gif|webp|svg|avif|heic|pdf|psd|mp[34]|mov|wav|js|ts|css|html?|json|txt|csv|zip|exe|fps|hz|kg|lbs?
not_a_mailbox: >-
  us|me|it|them|him|her|you|now|today|here|there|online|more|shop|shopping|look|looking|available|find|found|visit|out|up|live|is|are|
  was|be|buy|order|book|only|sale|free|tickets|details|apply|register|yours|one|store|website|site|blog|work|works|working|started|
  exclusively|over|and|or|the|account|in|on|learn|save|watch|download|collection|range|menu|recipe|recipes|deals|prices
mail_cue: e-?mail|mail|write to|contact|reach|correo|courriel
phone_cue: >-
  call|calls|calling|ring|dial|text|txt|sms|phone|tel|telephone|mobile|mob|cell|whats ?app|wa|signal|telegram|viber|contact|reach|hotline|
  (?:my|his|her|our|their) (?:new )?(?:number|no|digits)|hit me up|hmu|llama(?:me)?|telefono|telefone|ligue|zap|appelle[z]?|telefon|handy|ruf|celular|
  llamar|liga|appeler|anrufen|chiama(?:mi)?|cellulare|bel|telefoon|(?:za)?dzwon|numara|hubungi|zalo|
  тел|телефон|звони(?:те)?|позвони(?:те)?|اتصل|اتصلوا|واتساب|واتس|رقمي|هاتف|جوال|कॉल|फोन|संपर्क|मोबाइल|व्हाट्सएप|
  电话|電話|手机|手機|联系|聯繫|微信|致电|打给|携帯|連絡|전화|연락|โทร|เบอร์|ติดต่อ
after_phone_cue: >-
  me|us|at|on|is|to|or|in|number|no|nr|now|today|anytime|please|pls|directly|back|here|my|our|this|the|for|bookings?|details|info|
  al|au|le|moi|a|an|mich|unter|op|mij|para|pra|numero|nummer|sur|мне|على|بي|करें|करो|号码|號碼|号|是|我|番号|は|번호|มา|ที่
list_cue: >-
  sizes?|iso|settings?|resolutions?|wallpapers?|dimensions?|measurements?|reps|sets|scores?|splits|grits?|rpm|fps|hz|dpi|rgb|cmyk|
  lottery|lotto|winning numbers|pages|chapters|episodes|levels|ages|widths?|lengths?|weights?|speeds?|models|parts|routes|buses|
  tallas|tailles|grossen|taglie|tamanhos
reference_cue: >-
  order|orders|isbn(?:-?1[03])?|ref|reference|tracking|invoice|sku|serial|ticket|booking|confirmation|receipt|model|part|item|code|id|
  ean|upc|barcode|imei|patent|licen[cs]e|case|transaction|version|build|score|lap|time|times|population|batch|lot|parcel|asin|doi|pi|seed|vat|coordinates|
  commit|hash|uuid|pedido|commande|bestellung|заказ|订单号?|訂單號?|单号|编号|注文番号|주문번호|คำสั่งซื้อ
digit_words: {
  zero: "0", oh: "0", o: "0", one: "1", two: "2", three: "3", four: "4", five: "5", six: "6", seven: "7", eight: "8", nine: "9",
  ten: "10", eleven: "11", twelve: "12", thirteen: "13", fourteen: "14", fifteen: "15", sixteen: "16", seventeen: "17",
  eighteen: "18", nineteen: "19", twenty: "20", thirty: "30", forty: "40", fifty: "50", sixty: "60", seventy: "70",
  eighty: "80", ninety: "90", hundred: "00", cero: "0", uno: "1", dos: "2", tres: "3", cuatro: "4", cinco: "5", seis: "6",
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
  (?:address|number|phone|cell|e-?mail|house|home|card|details)|their (?:home|personal|private)|(?:he|she|they) (?:lives?|stays?|resides?)|
  (?!(?:it|that|here|there|what|studio|shop|salon|store|company|office|business|restaurant|venue|hotel|today)'s)\w+'s\s(?:\w+\s)?
  (?:address|number|phone|cell|e-?mail)|where (?:he|she|they) (?:lives?|works?)|
  \w+ (?:lives|resides) (?:at|on|in)|(?:call|text|ring|spam|email|visit|harass) (?:him|her)|doxx?(?:ed|ing)?
# Everyday words of Hindi in Latin letters, which the language identifier does not know. None is common in English.
romanized_hindi: >-
  hai|hain|nahi|nahin|kya|kyu|kyun|mujhe|tujhe|tumhe|aap|aapka|tum|mera|meri|mere|tera|teri|hum|yaar|bhai|bahut|bohot|accha|acha|
  karo|karna|karta|karte|raha|rahe|rahi|chahiye|hota|hote|hoga|tha|thi|aur|bhi|kuch|koi|sab|yeh|woh|kaise|aaj|abhi|wala|wale|liye|
  mein|hoon|gaya|diya|lekin|apna|apne|kabhi|dekho|kaun|kahan
