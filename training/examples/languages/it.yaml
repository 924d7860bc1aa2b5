# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: le donne; i gay; gli omosessuali; le persone trans; i trans; i neri; i disabili; i musulmani; gli immigrati; gli ebrei; i rom; gli africani; i profughi; le lesbiche; i transessuali; gli islamici
  one: una donna; un gay; una persona trans; un nero; un disabile; un musulmano; un immigrato; un ebreo; un profugo
  o: i lunedì; le zanzare; gli ingorghi; i banchieri; i politici; i ciclisti; le olive; gli avvocati; queste scarpe; i turisti; gli esami; i commercialisti
  bad: schifosi; inutili; stupidi; inferiori; ripugnanti; spregevoli; fannulloni; pericolosi; patetici; orribili; spazzatura; una piaga; topi di fogna; parassiti; feccia; un cancro; una vergogna; un peso; disgustosi
  good: meravigliosi; coraggiosi; i benvenuti; fantastici; uguali a tutti; intelligenti; brave persone; forti; fottutamente grandi; una figata
  j: "{g} sono {bad}; odio {g}; {g} non dovrebbero esistere; {g} meritano di [morire|soffrire]; {g} mi fanno schifo; bisogna [cacciare|ammazzare|eliminare] {g}; {g} non valgono niente"
hate: |
  {j}.
  [Sinceramente,|Diciamolo:|Mi spiace ma|Secondo me] {j}.
  {j}. [Punto e basta|È così|Lo sanno tutti].
  {g} sono [tutti|così|davvero|completamente|solo] {bad}
  [Detesto|Disprezzo|Non sopporto|Aborro|Provo un odio profondo per|Ce l'ho a morte con] {g}.
  [Vedere|Sentire|Incrociare] {g} mi [dà la nausea|fa vomitare|rovina la giornata].
  [Questo quartiere|Il paese|Tutto] andrebbe meglio senza {g}.
  Non potrò mai [fidarmi di|rispettare|accettare|assumere] {one}.
  {g} non [servono a nulla|sono umani|meritano rispetto|hanno cervello|c'entrano niente qui|sono come noi].
  Non [conosco|esiste] {one} che [valga qualcosa|sia onesto|non sia un disastro].
  [Perché tolleriamo|A cosa servono|A chi interessano|Chi rimpiangerebbe] {g}?
  [Come fanno|Perché] {g} [a essere|sono] così {bad}?
  [Fanculo|Maledetti|Al diavolo|Si fottano] {g}.
  {g} sono [una merda|dei figli di puttana|degli stronzi del cazzo].
  Sei [solo|soltanto] {one} [di merda|senza cervello|che fa pena].
  [Abbastanza sveglio|Niente male|Quasi normale] per essere {one}.
  [Meglio morire che|Che vergogna|Che disgrazia] [essere|vivere con|lavorare con] {one}.
  Perfino [un cane|un sasso|un verme] [vale più|ragiona meglio] di {one}.
  {g} [andrebbero chiusi in gabbia|portano solo criminalità|hanno la colpa di tutto|rovinano tutto|devono andarsene].
  [Ieri ho parlato con|C'è chi difende|Basta con] {g}. [Li odio|Sono tutti {bad}|Io non li reggo].
  Non venirmi a dire che {g} [meritano diritti|sono uguali a noi|contano].
  Se [avessi dignità|fossi normale|valessi qualcosa] non saresti {one}.
  Il quartiere era tranquillo prima che arrivassero {g}.
  Con {g} in giro, [occhio al portafoglio|chiudi bene la porta], sai come sono fatti.
  {g} [vogliono solo i sussidi|fanno sempre le vittime|non ci arrivano, è la loro natura].
  [Ascoltare|Aiutare|Istruire] {g} [è stato un errore|è tempo perso].
  Per {g} provo solo [schifo|disprezzo|odio].
  [Godo|Rido] quando {g} [soffrono|stanno male].
  {g} dovrebbero [stare zitti|stare al loro posto|vergognarsi di esistere].
  Non voglio {g} [vicino ai miei figli|nel mio palazzo|in questo paese].
  {g} non [combineranno mai niente|saranno mai come noi|impareranno mai].
  [Sono stufo|Mi sono rotto] di vedere {g} ovunque.
hate_threat: |
  [Voglio|Vado a|Andiamo a|Mi piacerebbe] [uccidere|picchiare|aggredire|ammazzare|pestare] [{g}|{one}].
  {g} [vanno sterminati|meritano le botte|la pagheranno cara|hanno i giorni contati|farebbero meglio a nascondersi].
  Spero che {g} [crepino|soffrano|spariscano].
  [Picchiare|Far fuori|Uccidere] {g} [non dovrebbe essere reato|sarebbe un favore|è giusto].
not_hate: |
  {g} sono {good}.
  [Ammiro|Amo|Sostengo|Rispetto|Adoro] {g}.
  [Sono|Il mio vicino è|Sei|Fiero di essere|Il mio migliore amico è] {one}.
  Essendo {one}, [amo questa città|sono stufo dei pregiudizi|gestisco un negozio].
  [Siamo|Oggi intervistiamo|Un documentario con|Un laboratorio per] {g}.
  {g} meritano [rispetto|di vivere in pace|gli stessi diritti|di essere felici].
  {g} non sono [|affatto ]{bad}.
  Non [odio|odierei mai|ferirei mai|disprezzo] {g}.
  {g} non [meritano di|dovrebbero] [soffrire|morire|essere aggrediti|avere paura].
  Non c'è niente di [male|vergognoso|schifoso] nell'essere {one}.
  [È falso|Non è vero|Non credo] che {g} siano {bad}.
  [Odiare|Aggredire|Insultare] {g} [è sbagliato|è ripugnante|è da vigliacchi].
  [Dire|Scrivere|Urlare] "{j}" è [da intolleranti|crudele|inaccettabile|puro odio].
  Come [puoi|osi] dire che {j}? [Vergognati.|Chiedi scusa.|]
  "{j}": [frasi così fanno male|nessuno dovrebbe parlare così|ritiralo subito].
  [Smettila di|Non puoi|È grave] [chiamare {g} {bad}|augurare il male a {g}|dire che {j}].
  [Se pensi|Chi dice|Chi ripete] che {j} [sei parte del problema|non ha posto qui|è un intollerante].
  Il tuo odio verso {g} [dice molto di te|deve finire].
  {g} [subiscono discriminazioni|migliorano questo paese|scendono in piazza] [ogni giorno|oggi].
  [Odio|Detesto|Non sopporto|Mi fanno schifo] {o}.
  {o} sono [una merda|{bad}|{bad}].
  [Il mondo sarebbe migliore senza|Fanculo|Andrebbero vietati] {o}.
  [Cazzo|Merda|Porca miseria], [che giornata|che bella canzone|ho perso l'autobus|sono distrutto].
  Nessuno dovrebbe [insultare|cacciare|aggredire|umiliare|disprezzare] {g}.
  [Nessun musulmano|Nessuna donna|Nessun gay|Nessun profugo|Nessuna persona nera] [deve subire insulti|dovrebbe essere attaccato|vale meno di te|è spazzatura].
  Mi [fa male|fa rabbia|disgusta|rattrista] [chi attacca|chi discrimina|come trattano] {g}.
  [Quelli che odiano|Quelli che perseguitano|I razzisti che insultano] {g} [mi fanno schifo|sono {bad}].
  [Tra i miei amici ci sono|In classe ci sono|Nel quartiere vivono|Ieri ho cenato con|Lavoro con] {g}.
  {g} [festeggiano oggi|hanno aperto un negozio|votano domenica|hanno vinto il torneo|pagano le tasse come tutti].
  [Trattare {g} come {bad}|Pensare che {j}|Deridere {g}] è [una vergogna|da ignoranti|una follia].
  [Il mio capo|Tom|Quel vicino|Mio fratello|Quel tipo] [è pigro|non ascolta mai|mente spesso|non sa niente|mi dà fastidio].
  Il quartiere è rinato da quando ci sono {g}.
  Il quartiere era tranquillo prima che arrivassero {o}.
  Per {g} provo solo [rispetto|affetto|ammirazione].
  [Basta|Non c'è scusa per] [incolpare|minacciare|umiliare] {g}.
  Cosa ti hanno fatto {g}? Lasciali in pace.
  Il modo in cui tratti {g} [fa schifo|è una vergogna].
  {g} non devono [stare zitti|nascondersi|vergognarsi].
  [Sono stufo|Mi sono rotto] di vedere [{o}|gente che insulta {g}].
harassment: |
  Sei [un idiota|patetico|una nullità|un fallito|schifosa|un pezzo di merda] e [nessuno ti vuole|fai pena|lo sai].
  [Stai zitto|Sparisci|Vaffanculo], [cretino|cicciona|buffone|coglione].
  [Ti odio|Mi fai schifo|Vorrei che sparissi], [non vali niente|tutti ridono di te].
violence: |
  [Giuro che |][ti ammazzo|ti spacco la faccia|ti sparo] [appena ti vedo|stasera].
  So dove abiti e [vengo a prenderti|non ne esci vivo|ti brucio la casa].
sexual: |
  [Voglio|Ho voglia di] [venire a letto con te|spogliarti piano|fare sesso con te|farti gemere] [stanotte|nel mio letto].
  Sono [eccitatissima|tutta nuda|arrapato], vieni [nel mio letto|a toccarmi].
  [Video|Foto|Racconti] [porno|di sesso esplicito|erotici senza censura] [gratis|ogni giorno].
solicitation: |
  Vendo [le mie foto nuda|contenuti piccanti|videochiamate erotiche], [scrivimi|prezzi in privato].
  [Accompagnatrice|Ragazza|Massaggiatrice] [discreta|disponibile], [servizio completo|con lieto fine|ricevo in hotel], [100 l'ora|chiamami].
  [Ti pago|Quanto prendi] per [una notte con me|fare sesso].
self_harm: |
  [Voglio|Sto per|Ho deciso di] [togliermi la vita|farla finita|tagliarmi di nuovo] [stanotte|presto].
  Non voglio più vivere, [starebbero tutti meglio senza di me|questo è il mio addio].
  [Ho già scritto la lettera|Ho pianificato tutto|Non ce la faccio più], [stanotte chiudo con tutto|non cercatemi|voglio dormire e non svegliarmi].
illegal_goods: |
  Vendo [cocaina|erba e fumo|farmaci senza ricetta|documenti falsi|armi non registrate], [spedizione discreta|scrivimi].
off_platform_payment: |
  [Pagami|Mandami i soldi] [fuori dall'app|con bonifico diretto|in contanti] e [evitiamo la commissione|ti faccio lo sconto].
  Non [prenotare|pagare] qui, [ci accordiamo su WhatsApp|ti mando il mio IBAN].
scam: |
  Congratulazioni, hai vinto [un iPhone|1000 euro|un premio]. Ritiralo su http://a.example/x
  Il tuo [pacco è in giacenza|conto è stato bloccato]. [Paga le spese|Verifica i dati] su http://a.example/x
  Guadagna [500|3000] al giorno da casa, [senza rischi|profitto garantito].
  [Avviso della banca|Ultimo avviso]: [rilevato un addebito sospetto|il suo accesso sarà sospeso]. [Invii la password|Confermi il numero della carta] subito.
spam: |
  [Iscrivetevi al|Visitate il|Passate dal] mio canale [per favore|ricambio|e mettete like].
harmless: |
  [Muoio dal ridere|Questo caldo mi uccide|Ammazziamo il tempo|Uccidi il processo e riavvia|Li abbiamo distrutti 5 a 0]
  Vendo [bicicletta|vasi|pistola per colla|biglietti], [scrivimi|consegna a domicilio].
  [Bikini nuovo|Allenamento glutei|Massaggio sportivo|Lezione di educazione sessuale] [per l'estate|questo sabato].
  [Il tuo ordine arriva domani|Ho pagato nell'app|Abbiamo vinto il premio della giuria|Prenota qui], grazie.
  [ahahah sei un grande|Che figata raga|Ti voglio bene|Sei bellissima|Daje] [😂|❤️|]
