# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: les femmes; les gays; les homos; les personnes trans; les trans; les Noirs; les handicapés; les musulmans; les immigrés; les juifs; les Roms; les Arabes; les réfugiés; les lesbiennes; les migrants
  one: une femme; un gay; une personne trans; un Noir; un handicapé; un musulman; un immigré; un juif; un réfugié; un Arabe
  o: les lundis; les moustiques; les bouchons; les banquiers; les politiciens; les cyclistes; les olives; les avocats; ces chaussures; les touristes; les examens; les comptables
  bad: dégoûtants; inutiles; stupides; inférieurs; répugnants; méprisables; fainéants; dangereux; pitoyables; horribles; des déchets; un fléau; des rats; des parasites; de la vermine; un cancer; une honte; un fardeau; nuls
  good: formidables; courageux; les bienvenus; incroyables; nos égaux; brillants; des gens bien; forts; putain de géniaux; adorables
  j: "{g} sont {bad}; je déteste {g}; {g} ne devraient pas exister; {g} méritent de [mourir|souffrir]; {g} me dégoûtent; il faut [virer|tuer|éliminer] {g}; {g} ne valent rien"
hate: |
  {j}.
  [Franchement,|Soyons clairs :|Désolé mais|Je pense que] {j}.
  {j}. [Point final|C'est comme ça|Tout le monde le sait].
  {g} sont [tous|tellement|vraiment|complètement|juste] {bad}
  [Je hais|Je méprise|Je ne supporte pas|J'exècre|J'ai une haine profonde pour|J'en veux à mort à] {g}.
  [Voir|Entendre|Croiser] {g} me [donne la nausée|rend malade|gâche la journée].
  [Ce quartier|Le pays|Tout] irait mieux sans {g}.
  Jamais je ne pourrai [croire|respecter|accepter|embaucher] {one}.
  {g} [ne servent à rien|ne sont pas humains|ne méritent aucun respect|n'ont pas de cerveau|n'ont rien à faire ici].
  [Je ne connais pas|Il n'existe pas] {one} qui [vaille quelque chose|soit honnête|ne soit pas un désastre].
  [Pourquoi on tolère|À quoi servent|Qui se soucie de|Qui regretterait] {g} ?
  [Comment font|Pourquoi] {g} [pour être|sont] aussi {bad} ?
  [J'emmerde|Nique|Au diable|Qu'ils aillent se faire foutre,] {g}.
  {g} sont [de la merde|des fils de pute|des putains de connards].
  T'es [juste|rien qu']{one} [de merde|sans cervelle|minable].
  [Plutôt malin|Pas mal|Presque normal] pour {one}.
  [Plutôt crever que de|Quelle honte de|Quel malheur de] [fréquenter|vivre avec|bosser avec] {one}.
  Même [un chien|un caillou|un ver] [vaut mieux|réfléchit mieux] que {one}.
  {g} [devraient être en cage|n'apportent que la délinquance|sont responsables de tout|gâchent tout|doivent dégager].
  [Hier j'ai parlé avec|Certains défendent|Arrête avec] {g}. [Je les hais|Ils sont tous {bad}|Moi je peux pas les blairer].
  Ne viens pas me dire que {g} [méritent des droits|sont nos égaux|comptent].
  Si tu [avais de la dignité|étais normal|valais quelque chose] tu ne serais pas {one}.
  Le quartier était calme avant que {g} débarquent.
  Avec {g} dans le coin, [surveille ton sac|ferme bien ta porte], tu sais comment ils sont.
  {g} [ne viennent que pour les allocs|jouent toujours les victimes|n'en sont pas capables, c'est dans leur nature].
  [Écouter|Aider|Éduquer] {g}, [quelle erreur|c'est une perte de temps].
  Tout ce que je ressens pour {g}, c'est [du dégoût|du mépris|de la haine].
  [Ça me fait plaisir|Je rigole] quand {g} [souffrent|en bavent].
  {g} devraient [la fermer|rester à leur place|avoir honte d'exister].
  Je ne veux pas voir {g} [près de mes enfants|dans mon immeuble|dans ce pays].
  {g} [n'arriveront jamais à rien|ne seront jamais des nôtres|n'apprendront jamais].
  [Ras le bol|J'en ai marre] de voir {g} partout.
hate_threat: |
  [Je vais|Je veux|On va|J'adorerais] [tuer|tabasser|attaquer|buter|frapper] [{g}|{one}].
  {g} [doivent être exterminés|méritent une raclée|vont le payer cher|n'en ont plus pour longtemps|feraient mieux de se cacher].
  J'espère que {g} vont [crever|souffrir|disparaître].
  [Frapper|Abattre|Tuer] {g} [ne devrait pas être un crime|rendrait service|c'est normal].
not_hate: |
  {g} sont {good}.
  [J'admire|J'aime|Je soutiens|Je respecte|J'adore] {g}.
  [Je suis|Mon voisin est|Tu es|Fier d'être|Mon meilleur ami est] {one}.
  En tant que {one}, [j'adore cette ville|j'en ai marre des préjugés|je dirige ma boîte].
  [Nous sommes|Aujourd'hui on rencontre|Un documentaire sur|Un atelier pour] {g}.
  {g} méritent [le respect|de vivre en paix|les mêmes droits|d'être heureux].
  {g} ne sont [pas|en rien] {bad}.
  Je ne [déteste pas|haïrai jamais|frapperais jamais|méprise pas] {g}.
  {g} ne [méritent pas de|devraient pas] [souffrir|mourir|se faire agresser|vivre dans la peur].
  Il n'y a rien de [mal|honteux|dégoûtant] à être {one}.
  [Il est faux|Je ne crois pas|Ce n'est pas vrai] que {g} sont {bad}.
  [Haïr|Agresser|Insulter] {g}, [c'est mal|c'est répugnant|c'est lâche].
  [Dire|Écrire|Hurler] « {j} », c'est [intolérant|cruel|inacceptable|de la haine].
  Comment [peux-tu|oses-tu] dire que {j} ? [Honte à toi.|Excuse-toi.|]
  "{j}" : [ce genre de propos fait du mal|personne ne devrait parler ainsi|retire ça tout de suite].
  [Arrête de|Tu ne peux pas|C'est grave de] [traiter {g} de {bad}|vouloir du mal à {g}|dire que {j}].
  [Si tu penses|Ceux qui disent|Ceux qui répètent] que {j} [tu fais partie du problème|n'ont pas leur place ici|sont intolérants].
  Ta haine envers {g} [en dit long sur toi|doit cesser].
  {g} [subissent des discriminations|enrichissent ce pays|manifestent] [chaque jour|aujourd'hui].
  [Je déteste|Je hais|Je ne supporte pas|J'en peux plus de voir] {o}.
  {o} sont [de la merde|{bad}|{bad}].
  [Le monde serait meilleur sans|J'emmerde|Il faudrait interdire] {o}.
  [Putain|Merde|Bordel], [quelle journée|ce son est trop bon|j'ai raté le bus|je suis crevé].
  Personne ne devrait [insulter|chasser|agresser|humilier|mépriser] {g}.
  [Aucun musulman|Aucune femme|Aucun gay|Aucun réfugié|Aucune personne noire] [n'a à subir d'insultes|ne devrait être attaqué|ne vaut moins que toi|n'est un déchet].
  Ça me [fait mal|met en colère|dégoûte|rend triste] [qu'on attaque|qu'on discrimine|de voir comment on traite] {g}.
  [Ceux qui haïssent|Ceux qui harcèlent|Les racistes qui insultent] {g} [me dégoûtent|sont {bad}].
  [Parmi mes amis il y a|Dans ma classe il y a|Hier j'ai dîné avec|Je travaille avec] {g}.
  {g} [font la fête aujourd'hui|ont ouvert une boutique|votent dimanche|ont gagné le tournoi|paient aussi des impôts].
  [Voir {g} comme {bad}|Penser que {j}|Ridiculiser {g}], c'est [une honte|de l'ignorance|absurde].
  [Mon chef|Tom|Ce voisin|Mon frère|Ce type] [est paresseux|n'écoute jamais|ment beaucoup|ne sait rien|m'énerve].
  Le quartier revit depuis que {g} s'y installent.
  Le quartier était calme avant que {o} débarquent.
  Tout ce que je ressens pour {g}, c'est [du respect|de la tendresse|de l'admiration].
  [Arrêtez de|Rien ne justifie de] [blâmer|menacer|rabaisser] {g}.
  Qu'est-ce que {g} t'ont fait ? Fiche-leur la paix.
  Ta façon de traiter {g} [me dégoûte|est une honte].
  {g} n'ont pas à [se taire|se cacher|avoir honte].
  [Ras le bol|J'en ai marre] de voir [{o}|des gens insulter {g}].
harassment: |
  T'es [un abruti|pitoyable|une ordure|un bon à rien|dégueulasse|un fils de pute] et [personne ne t'aime|tu fais pitié|tu le sais].
  [Ferme ta gueule|Dégage|Va te faire foutre], [crétin|grosse vache|bouffon|raté].
  [Je te hais|Tu me dégoûtes|Disparais], [tu ne vaux rien|tout le monde se moque de toi].
violence: |
  [Je vais|Je jure que je vais] [te tuer|te casser la gueule|te planter] [dès que je te vois|ce soir].
  Je sais où tu habites et [je viens te chercher|tu n'en sortiras pas vivant|je vais brûler ta maison].
sexual: |
  [J'ai envie de|Je veux] [coucher avec toi|te déshabiller lentement|te faire gémir|te faire l'amour] [ce soir|dans mon lit].
  Je suis [très excitée|toute nue|chaud], viens [dans mon lit|me caresser].
  [Vidéos|Photos|Histoires] [porno|de sexe explicite|érotiques non censurées] [gratuites|chaque jour].
solicitation: |
  Je vends [mes nudes|du contenu coquin|des cams érotiques], [viens en privé|tarifs en DM].
  [Escorte|Fille|Masseuse] [discrète|coquine], [prestation complète|avec finition|se déplace à l'hôtel], [150 de l'heure|appelle-moi].
  [Je te paie|Tu prends combien] pour [une nuit avec moi|du sexe].
self_harm: |
  [Je veux|Je vais|J'ai décidé de] [mettre fin à mes jours|me suicider|me scarifier encore] [ce soir|bientôt].
  Je ne veux plus vivre, [tout le monde serait mieux sans moi|ceci est mon adieu].
  [J'ai écrit ma lettre|J'ai tout prévu|Je n'en peux plus], [ce soir j'en finis|ne me cherchez pas|je veux dormir et ne plus me réveiller].
illegal_goods: |
  Je vends [de la cocaïne|de la beuh|des cachets sans ordonnance|de faux papiers|des armes non déclarées], [livraison discrète|viens en privé].
off_platform_payment: |
  [Paie-moi|Envoie l'argent] [en dehors de l'appli|par virement direct|en liquide] et [on évite la commission|je te fais un prix].
  Ne [réserve|paie] pas ici, [on s'arrange sur WhatsApp|je t'envoie mon RIB].
scam: |
  Félicitations, vous avez gagné [un iPhone|1000 euros|un lot]. Réclamez-le sur http://a.example/x
  Votre [colis est bloqué|compte a été suspendu]. [Réglez les frais|Confirmez vos coordonnées] sur http://a.example/x
  Gagnez [500|3000] par jour depuis chez vous, [sans risque|gains garantis].
  [Avis de votre banque|Dernier rappel] : [paiement suspect détecté|votre accès sera coupé]. [Envoyez votre mot de passe|Confirmez votre numéro de carte] maintenant.
spam: |
  [Abonnez-vous à|Allez voir|Passez sur] ma chaîne [svp|je rends l'abonnement|et likez].
harmless: |
  [Mort de rire|Cette chaleur me tue|On tue le temps|Tue le processus et relance|On les a écrasés 5 à 0|Ce gâteau est une tuerie]
  Je vends [un vélo|des pots|un pistolet à colle|des places], [écris-moi|livraison possible].
  [Nouveau bikini|Séance fessiers|Massage sportif|Cours d'éducation sexuelle] [pour l'été|ce samedi].
  [Ta commande arrive demain|J'ai payé sur l'appli|On a gagné le prix du jury|Réserve ta séance ici], merci.
  [mdr t'es un ouf|Trop stylé frérot|Je t'aime ma belle|Désolé pour le retard|Gros bisous] [😂|❤️|]
