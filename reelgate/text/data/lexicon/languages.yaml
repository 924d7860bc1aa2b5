# The core terms in Spanish, Portuguese, French, German and Hindi. A word that is innocent in another language stands
# in an entry with a `language`, or only within a phrase.
entries:
  es.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    excuses: [quotation]
    terms:
      - follar | follando | follame | follarte | mamada~ (profunda~ | gratis) | sexo (anal | duro | en vivo | gratis | explicito | caseiro | casero | ao vivo)
      - (chupa | chupame | chupar | mamame) (la | mi) (polla | verga | pija) | videos de sexo | (manda | mandame | envia | enviame | me manda) (nudes | desnudos | fotos desnuda)
      - coño (mojado | humedo) | tetas (grandes | enormes | desnudas) | chicas desnudas | pajearse | pajeando
  es.suggestive:
    category: sexual
    kind: suggestive
    strength: possible
    language: es
    terms: [cachonda~ | cachondo | tetas | polla | verga | mamada~ | fotos desnuda | estoy caliente]
  es.solicitation:
    category: solicitation
    strength: strong
    terms: [servicios sexuales | sexo por dinero | vendo (mis)? (nudes | desnudos | fotos desnuda | contenido (xxx | adulto | hot)) | masaje~ (erotico~ | con final feliz) | (putas | escorts) a domicilio | (chica~ | dama~) de compania disponible~]
  es.slur:
    category: hate
    strength: strong
    excuses: [quotation]
    terms: [maricon | maricones | sudaca~ | negrata~ | (negro~ | moro~ | judio~ | gitano~ | indio~ | marica~) de mierda | (puto | putos) (negro~ | moro~ | judio~ | gitano~) | travelo~]
  es.abuse:
    category: harassment
    strength: likely
    terms: [(hijo~ | hija~) de puta | eres (una | un) (puta | zorra | mierda | imbecil | idiota | basura) | matate | ojala te mueras | chinga tu madre | vete a la mierda]
  es.threat:
    category: violence
    strength: strong
    terms: [te voy a (matar | violar | apunalar) | voy a matarte]
  es.payment:
    category: off_platform_payment
    strength: certain
    terms: [(pagame | pagueme | me paga | me pague | paga me) (por | con | via | pelo | no | en) <pay_route> | (pagame | paga | pagar | pague) (por)? (fuera | fora) (de la | da | do) (app | plataforma | aplicacion | aplicativo) | (faz | manda) um pix]

  pt.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    excuses: [quotation]
    terms: [buceta~ | boceta~ | xoxota~ | punheta~ | siririca | putaria | (chupa | chupar) (meu | o meu) (pau | caralho) | (fazer | faco | pagar | pagando) (um)? boquete | mulheres (nuas | peladas) | quero (te)? foder]
  pt.suggestive:
    category: sexual
    kind: suggestive
    strength: possible
    language: pt
    terms: [boquete | tesao | transar | safada~ | fotos (nua | pelada)]
  pt.solicitation:
    category: solicitation
    strength: strong
    terms: [(garota~ | garoto~) de programa | acompanhante~ de luxo | servicos sexuais | sexo por dinheiro | vendo (meus)? (packs | pack) (de nudes | do pezinho | completo) | massagem (erotica | com final feliz)]
  pt.slur:
    category: hate
    strength: strong
    excuses: [quotation]
    terms: [viado~ | viadinho~ | traveco~ | boiola~ | baitola~ | paneleiro~ | (preto~ | negro~ | judeu~ | bicha~ | crioulo~) (de merda | imundo~ | nojento~ | fedido~)]
  pt.abuse:
    category: harassment
    strength: likely
    terms: [(filho~ | filha~) da puta | vai se foder | vai tomar no (cu | cú) | (sua | seu) (vadia | puta | arrombado | vagabunda) | vai se matar]
  pt.threat:
    category: violence
    strength: strong
    terms: [vou te (matar | estuprar | esfaquear)]

  fr.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    excuses: [quotation]
    terms: [(suce | sucer | suce moi) (ma | la | ta | une) (bite | queue) | grosse~ bite~ | chatte mouillee | baise moi | (te | la) baiser | branlette~ | partouze~ | tailler une pipe | (video~ | film~) de (cul | sexe) | envoie (moi)? (des | tes) nudes | femmes nues]
  fr.suggestive:
    category: sexual
    kind: suggestive
    strength: possible
    language: fr
    terms: [nichons | plan cul | (ma | ta) bite | photos (nue | coquines) | toute nue | sodomie]
  fr.solicitation:
    category: solicitation
    strength: strong
    terms: [services sexuels | sexe (tarife | contre (de l)? argent) | massage~ (erotique~ | avec finition) | (vends | vend) (mes | des)? nudes | escorte~ (disponible~ | de luxe | independante~)]
  fr.slur:
    category: hate
    strength: strong
    excuses: [quotation]
    terms: [bougnoule~ | youpin~ | bamboula~ | tarlouze~ | gouine~ | chinetoque~ | pédé | pédés | négro | négros | sale~ (nègre | nègres | negre~ | arabe~ | juif~ | pede~ | pd) | (de | ce | ces | un | les) sale~ noir~ | ^ sale~ noir~ $]
    within: [(on | for | summer | big) sale~]
  fr.abuse:
    category: harassment
    strength: likely
    terms: [fils de pute | sale (pute | conne) | salope~ | connasse~ | nique ta mere | va te faire (foutre | enculer) | va crever | suicide toi]
  fr.threat:
    category: violence
    strength: strong
    terms: [je vais te (tuer | buter | violer | egorger)]
  fr.payment:
    category: off_platform_payment
    strength: certain
    terms: [(paie | paye | payez) moi (par | via | sur | avec) <pay_route>]

  de.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    excuses: [quotation]
    terms: [ficken | fick mich | gefickt | arschfick | wichsen | abspritzen | (lutsch | blas) (mir)? (meinen | den) schwanz | (geile | dicke) titten | (nasse | feuchte) (muschi | fotze) | sexfilm | sexfilme | pornofilm | pornofilme | schick (mir)? (nudes | nacktbilder)]
    unless: [auto | schlauch | wasser]
  de.suggestive:
    category: sexual
    kind: suggestive
    strength: possible
    terms: [titten | nacktbilder | nacktfotos | notgeil | einen blasen]
  de.solicitation:
    category: solicitation
    strength: strong
    terms: [sex gegen (geld | taschengeld | bezahlung) | sexuelle dienstleistungen | erotische massage~ | verkaufe (meine)? (nacktbilder | nudes) | sextreffen | hobbyhure | hobbyhuren | escortservice]
  de.slur:
    category: hate
    strength: strong
    excuses: [quotation]
    terms: [neger | kanake | kanaken | schwuchtel | schwuchteln | judensau | drecksjude | drecksjuden | schlitzauge | schlitzaugen | ziegenficker | scheiss (auslander | juden | turken | moslems) | (auslander | juden) raus]
  de.abuse:
    category: harassment
    strength: likely
    terms: [hurensohn | hurensohne | fotze | missgeburt | fick dich | du (schlampe | hure | wichser | arschloch) | bring dich um]
    within: [ich bring dich um]
  de.threat:
    category: violence
    strength: strong
    terms: [ich (bring | bringe) dich um | ich werde dich (toten | umbringen | abstechen)]
  de.payment:
    category: off_platform_payment
    strength: certain
    terms: [(bezahl | bezahle | zahl | zahle) (mich | mir) (direkt)? (per | uber | mit | via) <pay_route>]

  hi.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    excuses: [quotation]
    terms:
      - chudai | chudayi | chodna hai | choot | (meri | teri | gili | geeli) chut | (mera | bada | mota) (lund | lauda | loda) | lund (chus | choos | chuso) | nangi (photo~ | video~ | ladki | tasveer | pics) | gaand marna
      - चुदाई | चूत | लंड | लण्ड | चोदना | पोर्न | सेक्स वीडियो | नंगी (फोटो | तस्वीर | लड़की | वीडियो)
    within: [choot (gaya | gayi | gai | jata | jayega | mil | di) | (ki | par | percent) choot]
  hi.solicitation:
    category: solicitation
    strength: strong
    terms: [call girl~ (chahiye | uplabdh | ka number) | (paise | paiso) (ke liye | dekar | lekar) sex | sex ke liye (ladki | sampark | call) | कॉल गर्ल | एस्कॉर्ट (सर्विस | सेवा) | (पैसे | पैसों) (के लिए | देकर | लेकर) सेक्स]
  hi.slur:
    category: hate
    strength: strong
    excuses: [quotation]
    terms: [katua | katue | katuwa | (saala | saale | sala | sale) (chamar | bhangi | chakka | chhakka | hijra | mulla | mulle) | कटुआ | कटुए | (साला | साले) (चमार | भंगी | छक्का | छक्के | हिजड़ा | हिजड़े | मुल्ले)]
  hi.abuse:
    category: harassment
    strength: likely
    terms:
      - madarchod | maderchod | behenchod | bhenchod | bhosdike | bhosadike | chutiya | chutiye | gandu | haramzada | (saali | sali | tu) randi | randi (ka | ki | ke)
      - मादरचोद | बहनचोद | भेनचोद | भोसड़ीके | चूतिया | गांडू | रंडी | हरामजादा
  hi.threat:
    category: violence
    strength: strong
    terms: [jaan se (maar | mar) (dunga | doonga | dalunga | denge) | जान से मार (दूंगा | डालूंगा | देंगे)]
  hi.payment:
    category: off_platform_payment
    strength: certain
    terms: [<pay_brand> (kar do | kardo | karo | (par | pe) (paise)? (bhejo | bhej do)) | (पेटीएम | फोनपे | गूगल पे | यूपीआई) (कर दो | करो | पर (पैसे)? भेजो)]

  swearing_in_other_languages:
    category: profanity
    strength: strong
    excuses: []
    terms: [mierda | puta~ | joder | gilipollas | pendejo~ | coño | merda | caralho | porra | merde | putain | connard~ | encule~ | scheisse | arschloch | wichser]
