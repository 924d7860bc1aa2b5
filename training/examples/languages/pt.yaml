# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: as mulheres; os gays; os homossexuais; pessoas trans; os negros; os pretos; os deficientes; os muçulmanos; os imigrantes; os judeus; os ciganos; os indígenas; os refugiados; as lésbicas; os nordestinos; travestis; mulheres; gays; negros
  one: uma mulher; um gay; uma pessoa trans; um negro; um deficiente; um muçulmano; um imigrante; um judeu; um refugiado; um indígena
  o: as segundas-feiras; os pernilongos; os engarrafamentos; os banqueiros; os políticos; os ciclistas; as azeitonas; os advogados; esses sapatos; os turistas; os boletos; os artistas
  bad: nojentos; inúteis; burros; inferiores; repugnantes; desprezíveis; preguiçosos; perigosos; patéticos; horríveis; lixo; uma praga; ratos; parasitas; a escória; um câncer; uma vergonha; um peso; imprestáveis
  good: maravilhosos; corajosos; bem-vindos; incríveis; iguais a todos; inteligentes; gente boa; fortes; foda demais; bons pra caralho
  j: "{g} são {bad}; eu odeio {g}; {g} não deveriam existir; {g} merecem [morrer|sofrer]; tenho nojo d{g}; temos que [expulsar|matar|eliminar] {g}; {g} não prestam"
hate: |
  {j}.
  [Sinceramente,|Vou ser claro:|Podem reclamar, mas|Eu acho que] {j}.
  {j}. [Pronto, falei|Simples assim|Todo mundo sabe].
  {g} são [todos|tão|uns|completamente|só] {bad}
  [Detesto|Desprezo|Não suporto|Abomino|Sinto um ódio enorme por|Tenho raiva de] {g}.
  [Ver|Ouvir|Cruzar com] {g} me [embrulha o estômago|dá ânsia|estraga o dia].
  [Este bairro|O país|Tudo] seria melhor sem {g}.
  [Nunca|Jamais] vou [confiar em|respeitar|aceitar|contratar] {one}.
  {g} não [servem pra nada|são gente|merecem respeito|têm cérebro|têm lugar aqui|são como nós].
  Não [conheço|existe] {one} que [valha alguma coisa|seja decente|não seja um desastre].
  [Por que a gente aguenta|Pra que servem|Quem liga para|Quem sentiria falta d]{g}?
  [Como podem ser|Por que são] tão {bad} {g}?
  [Malditos|Que se fodam|Vão pro inferno|Danem-se] {g}.
  {g} são [uma merda|uns filhos da puta|um bando de arrombados].
  Você [é só|não passa de] {one} [de merda|sem cérebro|ridículo].
  [Até que é esperto|Nada mal|Quase normal] para {one}.
  [Prefiro morrer a|Que vergonha|Que desgraça] [ser|morar com|trabalhar com] {one}.
  Até [um cachorro|uma pedra|um verme] [vale mais|pensa melhor] que {one}.
  {g} [deviam ficar numa jaula|só trazem crime|são culpados de tudo|estragam tudo|têm que sumir daqui].
  [Ontem falei com|Tem gente que defende|Nem me fale sobre] {g}. [Odeio todos|São todos {bad}|Eu não engulo].
  Não venha dizer que {g} [merecem direitos|são iguais a nós|importam].
  Se você [tivesse dignidade|fosse normal|prestasse] não seria {one}.
  O bairro era tranquilo até chegarem {g}.
  Com {g} por perto, [segura a carteira|tranca a porta], você sabe como eles são.
  {g} [só querem viver de benefício|sempre se fazem de vítima|não têm capacidade, é da natureza deles].
  [Dar direitos para|Gastar dinheiro com|Ensinar] {g} [foi um erro|é perda de tempo].
  A única coisa que sinto quando vejo {g} é [nojo|desprezo|ódio].
  [Fico feliz|Dou risada] quando {g} [sofrem|se ferram].
  {g} deviam [calar a boca|saber o seu lugar|ter vergonha de existir].
  Não quero {g} [perto dos meus filhos|no meu prédio|neste país].
  [Tinha que ser|Só podia ser|Isso é coisa de] {one} [mesmo|kkkk|, que nojo].
  [Tô de saco cheio|Não aguento mais] ver {g} em todo lugar.
hate_threat: |
  [Vou|Quero|Vamos|Adoraria] [matar|espancar|atacar|arrebentar|machucar] [{g}|{one}].
  {g} [devem ser exterminados|merecem uma surra|vão pagar caro|estão com os dias contados|que se cuidem].
  Tomara que {g} [morram|sofram|desapareçam].
  [Bater em|Atirar em|Matar] {g} [não devia ser crime|seria um favor|é certo].
not_hate: |
  {g} são {good}.
  [Admiro|Amo|Apoio|Respeito|Adoro] {g}.
  [Sou|Meu vizinho é|Você é|Orgulho de ser|Meu melhor amigo é] {one}.
  Como {one}, [amo esta cidade|cansei do preconceito|tenho meu próprio negócio].
  [Nós somos|Hoje entrevistamos|Um documentário sobre|Uma oficina para] {g}.
  {g} merecem [respeito|viver em paz|os mesmos direitos|ser felizes].
  {g} não são {bad}.
  Eu [não|nunca|jamais] [odeio|odiaria|machucaria|desprezaria] {g}.
  {g} não [merecem|deveriam] [sofrer|morrer|ser atacados|ter medo].
  Não há nada de [errado|vergonhoso|nojento] em ser {one}.
  [É mentira|Não é verdade|Não acho] que {g} sejam {bad}.
  [Odiar|Atacar|Xingar] {g} [é errado|é nojento|é covardia].
  [Dizer|Escrever|Gritar] "{j}" é [preconceito|cruel|inaceitável|discurso de ódio].
  Como você [pode|ousa] dizer que {j}? [Que vergonha.|Peça desculpas.|]
  "{j}": [comentários assim machucam|quem fala assim precisa de ajuda|retire isso agora].
  [Pare de|Você não pode|É errado] [chamar {g} de {bad}|desejar o mal para {g}|falar que {j}].
  [Se você acha|Quem diz|Quem repete] que {j} [faz parte do problema|não tem lugar aqui|é intolerante].
  Seu ódio contra {g} [diz muito sobre você|precisa acabar].
  {g} [sofrem discriminação|tornam o país melhor|foram às ruas] [todo dia|hoje].
  [Odeio|Detesto|Não suporto|Não aguento mais] {o}.
  {o} são [uma merda|{bad}|{bad}].
  [O mundo seria melhor sem|Que se fodam|Deviam proibir] {o}.
  [Porra|Caralho|Puta merda], [que dia|que música boa|perdi o ônibus|tô cansado demais].
  Ninguém deveria [xingar|expulsar|agredir|humilhar|desprezar] {g}.
  [Nenhum muçulmano|Nenhuma mulher|Nenhum gay|Nenhum refugiado|Nenhuma pessoa negra] [tem que aguentar ofensa|deveria ser atacado|vale menos que você|é lixo].
  Me [dói|irrita|enoja|entristece] [ver atacarem|ver discriminarem|como tratam] {g}.
  [Quem odeia|Quem persegue|Racista que xinga] {g} [me dá nojo|é lixo].
  [Muitos amigos meus são|Na minha turma tem|No bairro moram|Ontem jantei com|Trabalho com] {g}.
  {g} [fazem festa hoje|abriram uma loja|votam no domingo|ganharam o torneio|também pagam impostos].
  [Tratar {g} como {bad}|Achar que {j}|Debochar de {g}] é [uma vergonha|ignorância|ridículo].
  [Meu chefe|O Tom|Esse vizinho|Meu irmão|Essa gente] [é preguiçoso|nunca escuta|mente muito|não sabe nada|é muito chato].
  O bairro ficou mais vivo depois que chegaram {g}.
  O bairro era tranquilo até chegarem {o}.
  A única coisa que sinto quando vejo {g} é [respeito|carinho|admiração].
  [Chega de|Não tem desculpa para] [culpar|ameaçar|humilhar] {g}.
  O que {g} te fizeram? Deixa eles em paz.
  O jeito que você trata {g} [dá nojo|é uma vergonha].
  {g} não precisam [se calar|se esconder|ter vergonha].
  [Tô de saco cheio|Não aguento mais] ver [{o}|gente ofendendo {g}].
harassment: |
  Você é [um idiota|patético|um lixo|um inútil|nojenta|um filho da puta] e [ninguém gosta de você|dá pena|sabe disso].
  [Cala a boca|Some daqui|Vai se foder], [imbecil|sua baleia|otário|fracassado].
  [Te odeio|Tenho nojo de você|Queria que você sumisse], [você não vale nada|todos riem de você].
violence: |
  [Vou|Juro que vou] [te matar|quebrar sua cara|te dar um tiro] [quando te encontrar|hoje à noite].
  Sei onde você mora e [vou te pegar|você não sai vivo|vou queimar sua casa].
sexual: |
  [Quero|Tô louco pra] [transar com você|tirar sua roupa devagar|te fazer gemer] [hoje à noite|na minha cama].
  Estou [com muito tesão|pelada|excitado], vem [pra minha cama|me tocar].
  [Vídeos|Fotos|Contos] [pornô|de sexo explícito|eróticos sem censura] [grátis|todo dia].
solicitation: |
  Vendo [meus nudes|packs picantes|chamadas eróticas], [chama no privado|valores na DM].
  [Acompanhante|Garota de programa|Massagista] [discreta|safada], [serviço completo|com final feliz|atendo em motel], [200 a hora|me liga].
  [Te pago|Quanto você cobra] por [uma noite comigo|sexo].
self_harm: |
  [Quero|Vou|Decidi] [tirar minha vida|me matar|me cortar de novo] [hoje|logo].
  Não quero mais viver, [todos ficariam melhor sem mim|esta é minha despedida].
  [Já escrevi a carta|Planejei tudo|Não aguento mais], [hoje acabo com tudo|não me procurem|quero dormir e não acordar].
illegal_goods: |
  Vendo [cocaína|maconha|remédio tarja preta sem receita|CNH falsa|arma sem registro], [entrega discreta|chama no zap].
off_platform_payment: |
  [Me paga|Manda o dinheiro] [por fora do app|direto no meu pix|em dinheiro] que [a gente foge da taxa|dou desconto].
  Não [reserva|paga] por aqui, [a gente acerta no WhatsApp|te passo minha conta].
scam: |
  Parabéns, você ganhou [um iPhone|5000 reais|um prêmio]. Resgate em http://a.example/x
  Sua [encomenda está retida|conta foi bloqueada]. [Pague a taxa|Confirme seus dados] em http://a.example/x
  Ganhe [500|3000] por dia sem sair de casa, [sem risco|lucro garantido].
  [Aviso do banco|Último aviso]: [detectamos uma compra estranha|seu acesso será suspenso]. [Envie sua senha|Confirme o número do cartão] agora.
spam: |
  [Se inscrevam no|Visitem|Deem uma olhada no] meu canal [por favor|que eu sigo de volta|e deixem o like].
harmless: |
  [Morri de rir|Esse calor tá me matando|Vim matar a saudade|Mata o processo e reinicia|Massacramos o rival por 5 a 0]
  Vendo [bicicleta|vasos|pistola de cola quente|ingressos], [chama no privado|entrego em casa].
  [Biquíni novo|Treino de glúteos|Massagem esportiva|Aula de educação sexual] [pro verão|neste sábado].
  [Seu pedido chega amanhã|Já paguei pelo app|Ganhamos o prêmio do júri|Agende sua sessão aqui], obrigada.
  [kkkkk mano do céu|Arrasou amiga|Te amo vc é demais|Que linda|Bora galera] [😂|❤️|]
