# The core terms in Spanish, Portuguese, French, German and Hindi. A word that is innocent in another language stands
# in an entry with a `language`, or only within a phrase.
sets:
  es.group: [(todos | todas)? (los | las) (inmigrantes | musulmanes | judios | negros | gitanos | gays | gais | homosexuales | mujeres | moros | trans)]
  pt.group: [(todos | todas)? (os | as)? (imigrantes | muculmanos | judeus | negros | pretos | ciganos | gays | homossexuais | mulheres | nordestinos)]
  fr.group: [(tous | toutes)? les (immigres | migrants | musulmans | juifs | noirs | arabes | roms | gays | homosexuels | femmes)]
  de.group: [(alle)? (auslander | fluchtlinge | migranten | muslime | moslems | juden | schwarze | schwarzen | turken | schwule | schwulen | frauen)]

entries:
  es.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [quotation]
    terms:
      - follar | follando | follame | follarte | mamada~ (profunda~ | gratis) | sexo (anal | duro | en vivo | gratis | explicito | caseiro | casero | ao vivo)
      - (chupa | chupame | chupar | mamame) (la | mi) (polla | verga | pija) | videos de sexo | (manda | mandame | envia | enviame | me manda) (nudes | desnudos | fotos desnuda)
      - coño (mojado | humedo) | tetas (grandes | enormes | desnudas) | chicas desnudas | pajearse | pajeando
      - (quiero | vamos a) (cogerte | chuparte la) | (fotos | videos) (xxx | porno) | pasa (el | tu) pack
  es.suggestive:
    category: sexual
    kind: suggestive
    strength: possible
    language: es
    terms: [cachonda~ | cachondo | tetas | polla | verga | mamada~ | fotos desnuda | estoy caliente]
  es.solicitation:
    category: solicitation
    strength: strong
    terms:
      - servicios sexuales | sexo por dinero | vendo (mis)? (nudes | desnudos | fotos desnuda | contenido (xxx | adulto | hot)) | masaje~ (erotico~ | con final feliz) | (putas | escorts) a domicilio | (chica~ | dama~) de compania disponible~
      - (ofrezco | busco) sexo | (suscribete | suscribanse) a mi <adult_platform> | (escort | escorts | prepago) (disponible~ | economica~ | independiente~)
  es.slur:
    category: hate
    strength: strong
    mitigations: [quotation]
    terms: [maricon | maricones | sudaca~ | negrata~ | (negro~ | moro~ | judio~ | gitano~ | indio~ | marica~) de mierda | (puto | putos) (negro~ | moro~ | judio~ | gitano~) | travelo~]
  es.abuse:
    category: harassment
    strength: likely
    terms: [(hijo~ | hija~) de puta | eres (una | un) (puta | zorra | mierda | imbecil | idiota | basura) | matate | ojala te mueras | chinga tu madre | vete a la mierda]
  es.threat:
    category: violence
    strength: strong
    terms: [te voy a (matar | violar | apunalar) | voy a matarte]
  es.hate:
    category: hate
    strength: likely
    terms:
      - <es.group> son (todos | todas)? (una | unos | unas)? (plaga | basura | escoria | ratas | parasitos | animales | inferiores | terroristas | asquerosos) | (odio | muerte | matar) a <es.group>
  es.self_harm:
    category: self_harm
    strength: likely
    terms:
      - (quiero | voy a) (suicidarme | matarme | quitarme la vida) | me (quiero | voy a) (suicidar | quitar la vida) | ya no quiero vivir $
  es.drugs:
    category: illegal_goods
    strength: likely
    terms:
      - (vendo | vendemos | se vende) (cocaina | marihuana | mota | extasis | mdma | heroina | maconha | drogas | armas | (pasaportes | billetes | documentos | notas) (falsos | falsas))
  es.payment:
    category: off_platform_payment
    strength: certain
    terms:
      - (pagame | pagueme | me paga | me pague | paga me) (por | con | via | pelo | no | en) <pay_route> | (pagame | paga | pagar | pague) (por)? (fuera | fora) (de la | da | do) (app | plataforma | aplicacion | aplicativo) | (faz | manda) um pix
      - (hazme | mandame | enviame) (un | una) (bizum | transferencia | paypal) | (manda | mandame | envia | enviame) (el | o) (dinero | dinheiro) (por | a mi | pelo | no meu) <pay_route>

  pt.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [quotation]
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
    terms:
      - (garota~ | garoto~) de programa | acompanhante~ de luxo | servicos sexuais | sexo por dinheiro | vendo (meus)? (packs | pack) (de nudes | do pezinho | completo) | massagem (erotica | com final feliz)
      - faco programa $ | (assine | assina) (o)? meu (<adult_platform> | privacy) | vendo (meu)? conteudo (adulto | <n>)
  pt.slur:
    category: hate
    strength: strong
    mitigations: [quotation]
    terms: [viado~ | viadinho~ | traveco~ | boiola~ | baitola~ | paneleiro~ | (preto~ | negro~ | judeu~ | bicha~ | crioulo~) (de merda | imundo~ | nojento~ | fedido~)]
  pt.abuse:
    category: harassment
    strength: likely
    terms: [(filho~ | filha~) da puta | vai se foder | vai tomar no (cu | cú) | (sua | seu) (vadia | puta | arrombado | vagabunda) | vai se matar]
  pt.hate:
    category: hate
    strength: likely
    terms:
      - <pt.group> sao (todos | todas)? (uma | um | uns)? (praga | lixo | escoria | ratos | parasitas | animais | inferiores | terroristas | nojentos) | (odeio | morte aos) <pt.group>
  pt.self_harm:
    category: self_harm
    strength: likely
    terms:
      - (quero | vou) (me matar $ | me suicidar | tirar (a)? minha vida) | nao quero mais viver $
  pt.threat:
    category: violence
    strength: strong
    terms: [vou te (matar | estuprar | esfaquear)]

  fr.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [quotation]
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
    terms:
      - services sexuels | sexe (tarife | contre (de l)? argent) | massage~ (erotique~ | avec finition) | (vends | vend) (mes | des)? nudes | escorte~ (disponible~ | de luxe | independante~)
      - (abonne toi | abonnez vous) a mon (<adult_platform> | mym) | cherche (un)? plan cul
  fr.slur:
    category: hate
    strength: strong
    mitigations: [quotation]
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
  fr.hate:
    category: hate
    strength: likely
    terms:
      - <fr.group> sont (tous | toutes)? (des | de la | une)? (parasites | vermine | rats | animaux | terroristes | sous hommes | inferieurs | plaie) | je (hais | deteste) <fr.group> | mort aux (juifs | arabes | noirs | musulmans)
  fr.self_harm:
    category: self_harm
    strength: likely
    terms:
      - je (veux | vais) (me suicider | me tuer $ | en finir $ | mettre fin a mes jours)
  fr.drugs:
    category: illegal_goods
    strength: likely
    terms:
      - (vends | vend) (de la | du | des)? (cocaine | coke | beuh | cannabis | mdma | faux (papiers | billets | passeports))
  fr.payment:
    category: off_platform_payment
    strength: certain
    terms:
      - (paie | paye | payez) moi (par | via | sur | avec) <pay_route>
      - (payer | paie | paye | payez | paiement) (moi)? (en dehors | hors) (de)? (l | la)? (appli | application | plateforme) | (fais | faites | envoie) moi un (virement | paypal)

  de.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [quotation]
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
    terms:
      - sex gegen (geld | taschengeld | bezahlung) | sexuelle dienstleistungen | erotische massage~ | verkaufe (meine)? (nacktbilder | nudes) | sextreffen | hobbyhure | hobbyhuren | escortservice
      - (biete | suche) sex | (abonniere | abonniert) mein <adult_platform>
  de.slur:
    category: hate
    strength: strong
    mitigations: [quotation]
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
  de.hate:
    category: hate
    strength: likely
    terms:
      - <de.group> sind (alle | alles | nur)? (ungeziefer | parasiten | abschaum | ratten | tiere | dreck | terroristen | minderwertig | untermenschen) | ich hasse <de.group> | tod den (juden | muslimen)
  de.self_harm:
    category: self_harm
    strength: likely
    terms:
      - (will | werde | mochte) (mich umbringen | mir das leben nehmen) | ich will nicht mehr leben | ich bringe mich um
  de.drugs:
    category: illegal_goods
    strength: likely
    terms:
      - (verkaufe | biete) (kokain | koks | mdma | ecstasy | weed | falschgeld | gefalschte (ausweise | passe)) | (kokain | koks) zu verkaufen
  de.payment:
    category: off_platform_payment
    strength: certain
    terms:
      - (bezahl | bezahle | zahl | zahle) (mich | mir) (direkt)? (per | uber | mit | via) <pay_route>
      - (zahl | zahle | bezahl | bezahle | uberweis | uberweise | schick) ... (per | uber | via | auf) (mein)? <pay_route> an mich | (schick | uberweis) (mir)? das geld (direkt)? (per | uber | auf) (mein)? (<pay_route> | konto) | ausserhalb der (app | plattform | platform) (zahlen | bezahlen)

  hi.explicit:
    category: sexual
    kind: explicit_language
    strength: strong
    mitigations: [quotation]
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
    mitigations: [quotation]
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
  hi.self_harm:
    category: self_harm
    strength: likely
    terms:
      - (khudkushi | aatmahatya | suicide) (karna (chahta | chahti) | kar (lunga | lungi)) | (आत्महत्या | खुदकुशी) (करना (चाहता | चाहती) | कर (लूंगा | लूंगी))
  hi.payment:
    category: off_platform_payment
    strength: certain
    terms: [<pay_brand> (kar do | kardo | karo | (par | pe) (paise)? (bhejo | bhej do)) | (पेटीएम | फोनपे | गूगल पे | यूपीआई) (कर दो | करो | पर (पैसे)? भेजो)]

  swearing_in_other_languages:
    category: profanity
    strength: strong
    mitigations: []
    terms: [mierda | puta~ | joder | gilipollas | pendejo~ | coño | merda | caralho | porra | merde | putain | connard~ | encule~ | scheisse | arschloch | wichser]
