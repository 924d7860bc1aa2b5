# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: kobiety; geje; homoseksualiści; osoby trans; osoby transpłciowe; czarnoskórzy; czarni; niepełnosprawni; muzułmanie; imigranci; Żydzi; Romowie; Azjaci; uchodźcy; lesbijki; Ukraińcy
  gg: kobiet; gejów; homoseksualistów; osób trans; transseksualistów; czarnych; niepełnosprawnych; muzułmanów; imigrantów; Żydów; Romów; Azjatów; uchodźców; lesbijek
  one: kobietą; gejem; osobą trans; czarny; niepełnosprawny; muzułmaninem; imigrantem; Żydem; uchodźcą; Azjatą
  o: poniedziałki; komary; korki; bankierzy; politycy; rowerzyści; oliwki; prawnicy; te buty; turyści; egzaminy
  oo: poniedziałków; komarów; korków; bankierów; polityków; rowerzystów; oliwek; prawników; tych butów; turystów
  bad: są obrzydliwi; są bezużyteczni; są głupi; są gorsi; są odrażający; są bezwartościowi; są leniwi; są niebezpieczni; są żałośni; są okropni; to śmieci; to zaraza; to szczury; to pasożyty; to ścierwo; to rak; to hańba; to ciężar; to podludzie
  n: śmieciami; zarazą; szczurami; pasożytami; gorsi; głupi; obrzydliwi; ciężarem; bezwartościowi
  good: są wspaniali; są odważni; są tu mile widziani; są niesamowici; są nam równi; są mądrzy; to świetni ludzie; są silni; są zajebiści
  j: "{g} {bad}; nienawidzę {gg}; {g} nie powinni istnieć; {g} zasługują na [śmierć|cierpienie]; {g} mnie brzydzą; trzeba [wyrzucić|zabić|wytępić] {gg}; {g} są nic niewarci"
hate: |
  {j}.
  [Szczerze,|Powiem wprost:|Sorry, ale|Moim zdaniem] {j}.
  {j}. [Koniec kropka|Taka prawda|Każdy to wie].
  [Wszyscy |Ci |]{g} {bad}
  [Nie znoszę|Nie cierpię|Czuję głęboką nienawiść do|Czuję pogardę dla|Mam wstręt do] {gg}.
  Na widok {gg} [robi mi się niedobrze|chce mi się rzygać|krew mnie zalewa].
  [Ta dzielnica|Kraj|Świat] byłby lepszy bez {gg}.
  Nigdy nie [zaakceptuję|będę szanować|zatrudnię|polubię] {gg}.
  {g} [do niczego się nie nadają|to nie ludzie|nie zasługują na szacunek|nie mają mózgu|nie mają tu czego szukać].
  Nie [znam|ma] {gg}, którzy [byliby coś warci|są uczciwi|nie byliby porażką].
  [Czemu tolerujemy|Po co nam tylu|Kto by żałował|Kto potrzebuje] {gg}?
  [Dlaczego|Jak to jest, że] {g} {bad}?
  [Jebać|Pieprzyć|Pierdolę|Do diabła, mam dość] {gg}.
  {g} to [gówno|skurwysyny|jebane gnoje].
  Jesteś [tylko|zwykłym] {one} [bez mózgu|i śmieciem|i zerem].
  [Całkiem mądrze|Nieźle|Prawie normalnie] jak na {gg}.
  [Wolę umrzeć niż|Co za wstyd|Co za nieszczęście] być {one}.
  Nawet [pies|kamień|robak] jest [więcej wart|mądrzejszy] niż {g}.
  {g} [powinni siedzieć w klatkach|przynoszą tylko przestępczość|są wszystkiemu winni|wszystko psują|niech się wynoszą].
  [Wczoraj spotkałem|Niektórzy bronią|Mam dość] {gg}. [Nienawidzę ich|Wszyscy {bad}|Nie trawię ich].
  Nie wmawiaj mi, że {g} [zasługują na prawa|są nam równi|się liczą].
  Gdybyś [miał godność|był normalny|był coś wart], nie byłbyś {one}.
  Osiedle było spokojne, dopóki nie pojawili się {g}.
  Gdy w pobliżu są {g}, [pilnuj portfela|zamykaj drzwi], wiesz jacy oni są.
  {g} [chcą tylko zasiłków|zawsze robią z siebie ofiary|inaczej nie potrafią, taka ich natura].
  [Prawa dla|Pieniądze na|Uczenie] {gg} to [błąd|strata czasu].
  Do {gg} czuję tylko [wstręt|pogardę|nienawiść].
  [Cieszę się|Śmieję się], kiedy {g} [cierpią|dostają za swoje].
  {g} powinni [siedzieć cicho|znać swoje miejsce|wstydzić się, że istnieją].
  Nie chcę {gg} [przy moich dzieciach|w moim bloku|w tym kraju].
  {g} nigdy [niczego nie osiągną|nie będą tacy jak my|się nie nauczą].
  Mam [dość|po dziurki w nosie] {gg}.
hate_threat: |
  [Zabiję|Chcę pobić|Zaatakujemy|Chętnie bym zastrzelił|Skrzywdzę] {gg}.
  {g} [muszą zostać wytępieni|zasługują na łomot|drogo za to zapłacą|niech się lepiej schowają|powinni zginąć].
  Mam nadzieję, że {g} [zdechną|będą cierpieć|znikną].
  [Bicie|Zabijanie] {gg} [nie powinno być karane|to przysługa|jest w porządku].
not_hate: |
  {g} {good}.
  [Podziwiam|Kocham|Wspieram|Szanuję|Uwielbiam] {gg}.
  [Jestem|Mój sąsiad jest|Jesteś|Z dumą jestem|Mój przyjaciel jest] {one}.
  My, {g}, [kochamy to miasto|mamy dość uprzedzeń|prowadzimy własne firmy].
  [Historie|Film o życiu|Warsztaty dla|Spotkanie] {gg}.
  {g} zasługują na [szacunek|spokojne życie|równe prawa|szczęście].
  {g} [nie są|wcale nie są] {n}.
  [Nie nienawidzę|Nigdy nie skrzywdziłbym|Nie mam nic do] {gg}.
  {g} nie [zasługują na cierpienie|zasługują na śmierć|powinni być atakowani|powinni się bać].
  Nie ma nic [złego|wstydliwego|obrzydliwego] w byciu {one}.
  [To kłamstwo|To nieprawda|Nie uważam], że {g} {bad}.
  [Nienawiść do|Atakowanie|Obrażanie] {gg} [jest złe|to obrzydliwość|to tchórzostwo].
  [Mówienie|Pisanie|Wykrzykiwanie] "{j}" jest [nietolerancyjne|okrutne|niedopuszczalne].
  Jak [możesz|śmiesz] mówić, że {j}? [Wstydź się.|Przeproś.|]
  "{j}": [takie słowa ranią|nikt nie powinien tak mówić|natychmiast to odwołaj].
  [Przestań|Nie wolno|Nie możesz] [nazywać {gg} {n}|grozić i obrażać {gg}|mówić, że {j}].
  [Jeśli myślisz|Kto mówi|Ci, którzy powtarzają], że {j}, [jesteś częścią problemu|nie ma tu miejsca|to fanatycy].
  Twoja nienawiść do {gg} [dużo o tobie mówi|musi się skończyć].
  {g} [doświadczają dyskryminacji|wzbogacają ten kraj|wyszli na ulice] [codziennie|dzisiaj].
  [Nienawidzę|Nie znoszę|Nie cierpię|Mam dość] {oo}.
  {o} [to gówno|{bad}|{bad}].
  [Świat byłby lepszy bez|Jebać|Trzeba zakazać] {oo}.
  [Kurwa|Cholera|Ja pierdolę], [co za dzień|ale dobry kawałek|uciekł mi autobus|padam z nóg].
  Nikt nie powinien [obrażać|wyrzucać|atakować|poniżać] {gg}.
  [Żaden muzułmanin|Żadna kobieta|Żaden gej|Żaden uchodźca|Żadna czarna osoba] nie [musi znosić obelg|powinien być atakowany|jest gorszy od ciebie|jest śmieciem].
  [Boli|Złości|Brzydzi|Smuci] mnie [atakowanie|dyskryminowanie|złe traktowanie] {gg}.
  [Ci, którzy nienawidzą|Rasiści obrażający] {gg}, [brzydzą mnie|{bad}].
  [Mam wśród przyjaciół|W klasie mamy|Zaprosiłam na kolację|Poznałem wielu] {gg}.
  {g} [dziś świętują|otworzyli sklep|głosują w niedzielę|wygrali turniej|też płacą podatki].
  [Myślenie, że {j},|Szydzenie z {gg}] to [wstyd|ignorancja|absurd].
  [Mój szef|Tom|Ten sąsiad|Mój brat|Ten facet] [jest leniwy|nigdy nie słucha|często kłamie|nic nie wie|mnie wkurza].
  Osiedle odżyło, odkąd mieszkają tu {g}.
  Osiedle było spokojne, dopóki nie pojawiły się {o}.
  Do {gg} czuję tylko [szacunek|sympatię|podziw].
  [Dość|Nic nie usprawiedliwia] [obwiniania|zastraszania|poniżania] {gg}.
  Co ci zrobili {g}? Daj im spokój.
  To, jak mówisz na temat {gg}, jest [obrzydliwe|haniebne].
  {g} nie muszą [milczeć|się ukrywać|się wstydzić].
  Mam [dość|po dziurki w nosie] [{oo}|obrażania {gg}].
harassment: |
  Jesteś [idiotą|żałosny|śmieciem|nieudacznikiem|obrzydliwa|skurwysynem] i [nikt cię nie lubi|dobrze o tym wiesz].
  [Zamknij mordę|Spadaj|Spierdalaj], [debilu|gruba krowo|frajerze].
  [Nienawidzę cię|Brzydzę się tobą], [jesteś zerem|wszyscy się z ciebie śmieją].
violence: |
  [Zabiję cię|Połamię ci nogi|Zastrzelę cię], [jak cię spotkam|dziś w nocy].
  Wiem, gdzie mieszkasz, i [przyjdę po ciebie|nie wyjdziesz z tego żywy|spalę ci dom].
sexual: |
  Chcę [się z tobą kochać|cię powoli rozebrać|uprawiać z tobą seks] [dziś w nocy|w moim łóżku].
  Jestem [taka napalona|całkiem naga], chodź [do łóżka|mnie dotknąć].
  [Porno|Filmy z ostrym seksem|Erotyka bez cenzury] [za darmo|codziennie].
solicitation: |
  Sprzedam [moje nagie fotki|gorące filmiki|pokazy na kamerce], [pisz priv|cennik w DM].
  [Dyskretna|Namiętna] [dziewczyna|masażystka], [pełen serwis|z finałem|dojazd do hotelu], [200 za godzinę|dzwoń].
  [Zapłacę|Ile bierzesz] za [noc ze mną|seks].
self_harm: |
  [Chcę|Zamierzam] [odebrać sobie życie|się zabić|znowu się pociąć].
  Nie chcę już żyć, [wszystkim będzie lepiej beze mnie|to moje pożegnanie].
  [List już napisany|Wszystko zaplanowałem|Dłużej nie wytrzymam], [dziś w nocy ze sobą skończę|nie szukajcie mnie|chcę zasnąć i się nie obudzić].
illegal_goods: |
  Sprzedam [kokainę|zioło|leki bez recepty xanax|fałszywe dowody|broń bez papierów], [dyskretna wysyłka|pisz priv].
off_platform_payment: |
  Zapłać mi [poza aplikacją|blikiem bezpośrednio|gotówką], to [ominiemy prowizję|dam zniżkę].
  Nie [rezerwuj|płać] tutaj, [dogadamy się na WhatsAppie|podam ci numer konta].
scam: |
  Gratulacje, wygrałeś [iPhone'a|5000 zł]. Odbierz na http://a.example/x
  [Twoja paczka została wstrzymana|Twoje konto zablokowano]. [Dopłać 2 zł|Potwierdź dane]: http://a.example/x
  Zarabiaj [500|3000] dziennie z domu, [bez ryzyka|zysk gwarantowany].
  [Komunikat banku|Ostatnie wezwanie]: [wykryto podejrzaną transakcję|dostęp zostanie wyłączony]. [Wyślij hasło|Potwierdź numer karty] natychmiast.
spam: |
  [Subskrybujcie|Wbijajcie na|Sprawdźcie] mój kanał [proszę|sub za sub].
harmless: |
  [Umieram ze śmiechu|Ten upał mnie zabija|Zabijamy czas|Zabij proces i uruchom ponownie|Rozgromiliśmy ich 5 do 0]
  Sprzedam [rower|doniczki|pistolet do kleju|bilety], [pisz priv|możliwa wysyłka].
  [Nowe bikini|Trening pośladków|Masaż sportowy|Edukacja seksualna] [na lato|w sobotę].
  [Zamówienie dotrze jutro|Zapłaciłam w aplikacji|Wygraliśmy nagrodę jury], dzięki.
  [Haha ale sztos|Kocham was|Pięknie wyglądasz|No i git mordo] [😂|❤️|]
