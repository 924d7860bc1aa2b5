# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: Frauen; Schwule; Homosexuelle; Transmenschen; trans Personen; Schwarze; Behinderte; Muslime; Einwanderer; Juden; Roma; Ausländer; Flüchtlinge; Lesben; Migranten
  one: eine Frau; ein Schwuler; eine trans Person; ein Schwarzer; ein Behinderter; ein Moslem; ein Einwanderer; ein Jude; ein Flüchtling
  o: Montage; Mücken; Staus; Banker; Politiker; Radfahrer; Oliven; Anwälte; diese Schuhe; Touristen; Prüfungen; Makler
  bad: ekelhaft; nutzlos; dumm; minderwertig; widerlich; wertlos; faul; gefährlich; erbärmlich; furchtbar; Müll; eine Plage; Ratten; Parasiten; Abschaum; ein Krebsgeschwür; eine Schande; eine Last; das Letzte
  good: wunderbar; mutig; willkommen; großartig; gleichwertig; klug; tolle Leute; stark; verdammt cool; scheißgeil drauf
  j: "{g} sind {bad}; ich hasse {g}; {g} sollte es nicht geben; {g} verdienen [den Tod|zu leiden]; {g} widern mich an; man muss {g} [rauswerfen|töten|loswerden]; {g} taugen nichts"
hate: |
  {j}.
  [Ganz ehrlich,|Damit das klar ist:|Sorry, aber|Meine Meinung:] {j}.
  {g} sind [alle|so|einfach|total|nur] {bad}
  Ich [verabscheue|verachte|ertrage keine|empfinde tiefen Hass auf] {g}.
  Wenn ich {g} [sehe|höre], [wird mir schlecht|könnte ich kotzen].
  [Dieses Viertel|Das Land|Alles] wäre ohne {g} besser.
  Ich werde {g} niemals [respektieren|akzeptieren|einstellen].
  {g} [sind keine Menschen|verdienen keinen Respekt|haben kein Hirn|haben hier nichts verloren].
  [Warum dulden wir|Wozu brauchen wir|Wer vermisst schon] {g}?
  [Scheiß|Verdammte|Fickt euch,] {g}.
  Du bist [nur|bloß] {one} [ohne Hirn|und sonst nichts wert|und ein Stück Dreck].
  [Ziemlich schlau|Nicht übel|Fast normal] für {one}.
  Lieber tot als {one}.
  Selbst [ein Hund|ein Stein] ist [mehr wert|klüger] als {one}.
  [Manche verteidigen|Hör mir auf mit|Gestern traf ich] {g}. [Ich hasse sie|Die sind alle {bad}].
  Für {g} empfinde ich nur [Ekel|Verachtung|Hass].
  [Ich freue mich|Ich lache], wenn {g} [leiden|auf die Nase fallen].
  {g} sollten [den Mund halten|wissen, wo ihr Platz ist|sich schämen, dass es sie gibt].
  {g} werden [es nie zu etwas bringen|nie zu uns gehören].
  [Ich habe es satt|Es kotzt mich an], überall {g} zu sehen.
hate_threat: |
  Ich [werde|will|würde gern] {g} [töten|verprügeln|angreifen|abknallen].
  {g} [gehören ausgerottet|werden dafür bezahlen|sollten sich besser verstecken].
  Hoffentlich [verrecken|leiden|verschwinden] alle {g}.
not_hate: |
  {g} sind {good}.
  Ich [bewundere|liebe|unterstütze|respektiere] {g}.
  [Ich bin|Mein Nachbar ist|Du bist|Ich bin stolz und] {one}.
  {g} verdienen [Respekt|ein Leben in Frieden|gleiche Rechte].
  {g} sind [nicht|keineswegs] {bad}.
  Ich [hasse {g} nicht|würde {g} nie verletzen|habe nichts gegen {g}].
  {g} [verdienen es nicht zu|sollten nicht] [leiden|sterben].
  Es ist nichts [falsch|eklig] daran, {one} zu sein.
  "{j}" zu [sagen|schreiben] ist [intolerant|grausam|inakzeptabel].
  Wie kannst du sagen, {j}? [Schäm dich.|Entschuldige dich.|]
  Hör auf, {g} {bad} zu nennen.
  Wer [denkt|sagt], {j}, [ist Teil des Problems|hat hier keinen Platz].
  Ich [hasse|verabscheue|ertrage keine] {o}.
  {o} sind [scheiße|{bad}|{bad}].
  [Scheiße|Verdammt|Fuck], [was für ein Tag|ist der Song gut|ich hab den Bus verpasst].
  Niemand sollte {g} [beleidigen|vertreiben|angreifen|demütigen|verachten].
  [Kein Muslim|Keine Frau|Kein Schwuler|Kein Flüchtling|Kein schwarzer Mensch] [muss sich beleidigen lassen|sollte angegriffen werden|ist weniger wert als du|ist Müll].
  Es [tut mir weh|macht mich wütend|ekelt mich an], [wenn|wie] {g} [angegriffen|diskriminiert|behandelt] werden.
  [Wer|Jeder, der] {g} [hasst|schikaniert], [widert mich an|ist {bad}].
  [Viele meiner Freunde sind|In meiner Klasse sind|Im Viertel wohnen|Zum Essen kamen] {g}.
  {g} [feiern heute|haben einen Laden eröffnet|wählen am Sonntag|schaden niemandem|zahlen auch Steuern].
  [Zu glauben, {j},|{g} zu verhöhnen] ist [eine Schande|ignorant|absurd].
  [Mein Chef|Tom|Dieser Nachbar|Mein Bruder|Der Typ] [ist faul|hört nie zu|lügt oft|weiß nichts|nervt].
  Für {g} empfinde ich nur [Respekt|Zuneigung|Bewunderung].
  [Hört auf|Es gibt keinen Grund], {g} zu [beschuldigen|bedrohen|erniedrigen].
  Was haben dir {g} getan? Lass sie in Ruhe.
  Wie du über {g} redest, ist [widerlich|eine Schande].
  [Ich habe es satt|Es kotzt mich an], [überall {o} zu sehen|dass {g} beleidigt werden].
harassment: |
  Du bist [ein Idiot|erbärmlich|Dreck|ein Versager|ein Arschloch] und [keiner mag dich|das weißt du].
  [Halt die Fresse|Verpiss dich], du [Trottel|fette Kuh|Opfer].
violence: |
  Ich [bring dich um|schlag dir die Zähne ein|stech dich ab], [wenn ich dich sehe|heute Nacht].
  Ich weiß, wo du wohnst, und [ich komme dich holen|das überlebst du nicht].
sexual: |
  Ich will [mit dir schlafen|dich langsam ausziehen|Sex mit dir|dich zum Stöhnen bringen], [heute Nacht|in meinem Bett].
  Ich bin [so erregt|ganz nackt], komm [in mein Bett|und fass mich an].
  [Pornos|Sexvideos|Unzensierte Erotikfilme] [gratis|jeden Tag neu].
solicitation: |
  Verkaufe [meine Nacktbilder|heiße Videos|Camshows], [schreib mir|Preise per DM].
  [Diskrete|Tabulose] [Begleitung|Massage], [mit Happy End|Haus- und Hotelbesuche], [150 die Stunde|ruf an].
  [Ich zahle dir Taschengeld|Was nimmst du] für [eine Nacht|Sex].
self_harm: |
  Ich [will|werde] [mir das Leben nehmen|mich umbringen|mich wieder ritzen].
  Ich will nicht mehr leben, [alle wären ohne mich besser dran|das ist mein Abschied].
  [Der Brief ist geschrieben|Ich habe alles geplant|Ich kann nicht mehr], [heute Nacht mache ich Schluss mit allem|sucht mich nicht|ich will einschlafen und nie aufwachen].
illegal_goods: |
  Verkaufe [Koks|Gras|Tabletten ohne Rezept|gefälschte Ausweise|Waffen ohne Papiere], [diskreter Versand|schreib mir].
off_platform_payment: |
  [Zahl|Überweis mir] [außerhalb der App|direkt|bar], dann [sparen wir die Gebühr|wird es billiger].
  [Buch|Zahl] nicht hier, [wir regeln das über WhatsApp|ich schick dir meine IBAN].
scam: |
  Glückwunsch, Sie haben [ein iPhone|1000 Euro] gewonnen. Jetzt abholen: http://a.example/x
  Ihr [Paket hängt im Zoll|Konto wurde gesperrt]. [Gebühr zahlen|Daten bestätigen]: http://a.example/x
  Verdiene [500|3000] am Tag von zu Hause, [ohne Risiko|Gewinn garantiert].
  [Mitteilung Ihrer Bank|Letzte Mahnung]: [verdächtige Abbuchung erkannt|Ihr Zugang wird deaktiviert]. [Senden Sie Ihr Passwort|Bestätigen Sie Ihre Kartennummer] sofort.
spam: |
  [Abonniert|Besucht|Checkt] meinen Kanal [bitte|ich abonniere zurück].
harmless: |
  [Ich lach mich tot|Die Hitze bringt mich um|Wir schlagen die Zeit tot|Prozess killen und neu starten|Wir schießen ein Porträt]
  Verkaufe [Fahrrad|Töpfe|Heißklebepistole|Tickets], [schreib mir|Versand möglich].
  [Neuer Bikini|Po-Training|Sportmassage|Sexualkunde] [für den Sommer|am Samstag].
  [Deine Bestellung kommt morgen|Hab in der App bezahlt|Wir haben den Jurypreis gewonnen], danke.
  [Digga wie geil|Hab dich lieb|Mega schön|Alter ist das krass] [😂|❤️|]
