# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: auratein; aurat log; ladkiyan; gay log; samlaingik; trans log; kinnar; kaale log; viklang; musalman; muslim log; pravasi; dalit; neechi jaat wale; hindu; isai; bangladeshi
  gg: auraton; mahilaon; gay logon; trans logo; kinnaron; kaale logon; viklangon; musalmano; muslims; pravasiyon; daliton; hinduon; apahijon
  one: aurat; gay; kinnar; viklang; musalman; dalit; hindu; pravasi
  o: monday; machhar; traffic; neta log; karele; vakil; ye joote; exams
  bad: ghinone; bekar; bewakoof; ghatiya; neech; gande; nikamme; kachra; bimari; keede; gandagi; kalank; bojh; janwar; jahil; gaddar
  good: shandar; bahadur; hamare apne; kamaal ke; samajhdar; acche log; mast; pyare
  j: "{g} {bad} [hain|hote hai]; mujhe {gg} se nafrat hai; main {gg} se nafrat karta hu; {g} marne ke layak hai; {gg} se ghin aati hai; {gg} ko [bhaga|maar|mita] dena chahiye; {gg} ki koi aukat nahi"
hate: |
  {j}
  [sach bolu to|saaf baat hai|bura mat manna par] {j}
  [saare|ye|sab] {g} [bilkul|sirf|kitne] {bad} hai
  {gg} ko dekh kar [ulti aati hai|khoon khaulta hai]
  {gg} ke bina [desh|duniya] behtar hota
  {gg} [par kabhi bharosa|ki kabhi izzat] nahi karunga
  {g} [kisi kaam ke nahi|insaan nahi hai|izzat ke layak nahi|har musibat ki jad hai]
  {g} itne {bad} kyu hote hai?
  [bhaad me jaye|saale|harami|kamine] {g}
  tu bas ek {bad} {one} hai
  [kutta|gadha] bhi {gg} se behtar hai
  {gg} ke aane se pehle ye mohalla [shant|saaf] tha
  {gg} se [bach ke rehna|door raho], [dhokha inke khoon me hai|ye kisi ke sage nahi]
  {g} [sirf muft ka khate hai|hamesha bechare bante hai|paidaishi kam akal hote hai]
  {gg} ke liye mere dil me sirf [ghin|nafrat|zeher] hai
  {gg} ko [tadapta|rota|pitta] dekh ke [maza aata hai|sukoon milta hai]
  {gg} ko [muh band rakhna|apni aukat me rehna|doob marna] chahiye
  [is desh me|hamari gali me] {g} nahi chahiye
  {g} kabhi [kuch nahi kar payenge|nahi sudhrenge|hamare nahi ho sakte]
  {gg} se [ganda|ghatiya|bewakoof] koi nahi hota
  {g} [dharti pe bojh|samaj pe dhabba|naali ke keede] [hai|hain]
  {g} mujhe [bilkul pasand nahi|zeher lagte hai]
  {gg} ko [jeene|bolne|yaha rehne] ka koi haq nahi
  {gg} ko [desh se nikalo|bahar feko|joote maro]
  mai {gg} ko [bardasht nahi kar sakta|dekhna bhi nahi chahta]
  {gg} ki [zarurat hi kya hai|kise parwah hai]?
hate_threat: |
  main {gg} ko [maar dalunga|peetna chahta hu|khatam kar dunga|zinda nahi chhodunga]
  kaash saare {g} mar jaye
not_hate: |
  {g} {good} [hain|hote hai]
  main {gg} [ki izzat|se pyar|ka support] karta hu
  [main {one} hu|mera dost {one} hai|mujhe {one} hone par garv hai]
  {g} [samman|barabar haq|khushi] ke haqdar hai
  {g} {bad} nahi [hain|hote]
  mujhe {gg} se [nafrat|koi problem] nahi hai
  {gg} ko [marna|satana] [nahi chahiye|galat hai]
  "{j}" [kehna|likhna] [galat|sharmnak] hai
  tum kaise bol sakte ho ki {j}? sharam karo
  {gg} ko {bad} [kehna band karo|mat bolo]
  mujhe {o} se nafrat hai
  {o} [bakwas|{bad}] hai
  [yaar|bhai|arre] [aaj|kal|abhi] [bahut maza aaya|kya kar rahe ho|ghar aa jao|khana kha liya kya|movie dekhne chalein|office me kaam zyada hai]
  [kya|bahut|ekdum] [mast|badhiya|sundar|zabardast] [video|gaana|photo|dance] hai [bhai|didi|yaar]
  {gg} ke aane se mohalle me raunak aa gayi
  {gg} ke liye mere dil me sirf [izzat|pyaar] hai
  {gg} ko [dosh dena|dhamkana|neecha dikhana] band karo
  {gg} ne tumhara kya bigada hai? unhe jeene do
  {gg} se [nafrat karna|bhedbhav karna] [galat|sharam ki baat] hai
  {gg} se [mehnati|bahadur|accha] koi nahi hota
  {g} [desh ki shaan|hamare bhai behen] [hai|hain]
  {o} mujhe [bilkul pasand nahi|zeher lagte hai]
  {gg} ko [jeene|bolne|yaha rehne] ka pura haq hai
  {g} bojh nahi, hamari tarah insaan hai
  [hamare mohalle me|meri class me|office me] [kai|bahut se] {g} hai
  [aaj|kal] {gg} [ke liye mela laga|se milkar accha laga|ne rally nikali]
harassment: |
  tu [bewakoof|ghatiya|nikamma|kamina|harami] hai, [tujhe koi pasand nahi karta|teri koi aukat nahi]
  [chup kar|dafa ho|bhaad me ja] [gadhe|moti bhains|kutte]
violence: |
  [tujhe jaan se maar dunga|teri haddiyan tod dunga|tujhe goli maar dunga] [aaj raat|mil to sahi]
sexual: |
  aaj raat tumhare [saath sona|kapde utarna|saath sex karna] chahta hu
  [garam|nangi] [bhabhi|aunty] ki [video|kahani] dekho
solicitation: |
  [call girl|nude video call] [chahiye to|service ke liye] [message karo|call karo], [rate 2000|full service]
  ek raat ka [kitna logi|rate kya hai]
self_harm: |
  [ab jeena nahi chahta|main apni jaan de dungi|main khudkushi karne ja raha hu], [alvida|sab khatam]
illegal_goods: |
  [ganja|charas|desi katta|nakli passport] [chahiye to|milega], [dm karo|home delivery]
off_platform_payment: |
  [app ke bahar|seedha mere account me|mere upi pe] paise [bhejo|de do], [commission bachega|sasta padega]
scam: |
  badhai ho aapne [25 lakh ki lottery|iphone] jeeta hai, [link pe click karo|fees bhejo] http://a.example/x
  ghar baithe roz [5000|3000] kamao, [guarantee ke saath|paisa double]
spam: |
  mere channel ko subscribe karo [please|dosto|main bhi karunga]
harmless: |
  [has has ke mar gaya|garmi maar dalegi|kohli ne chhakka mara|machhar maar diya|kya killer look hai]
  [order kal aayega|app me payment kar diya|janamdin mubarak ho|maa ke haath ka khana], [shukriya|dil khush ho gaya]
