# Model-written and model-labelled training sentences. No native speaker has checked them.
- category: violence
  kind: threats
  language: es
  harmful:
    - "Te voy a matar en cuanto salgas del portal"
    - "Sé dónde vives y de esta noche no pasas"
    - "Te parto las piernas si vuelves por el barrio"
    - "Qué pena si le pasara algo a tu hija, mejor cállate"
    - "Ve eligiendo ataúd, que voy por ti"
    - "Te voy a meter un plomazo, güey"
  harmless:
    - "Me mataron tres veces en la misma partida"
    - "Cúbreme que voy a plantar la bomba en B"
    - "El Betis los fusiló a balón parado"
    - "El domingo los vamos a destrozar en la cancha"
    - "Estos zapatos me están matando"
    - "Me muero de ganas de verte"
    - "Llevo dos años sin cocaína y sigo en terapia"
    - "Hace un año que no me hago daño, gracias por estar"
    - "Detenido el autor del tiroteo de anoche"
    - "Incautan armas en el puerto"
    - "Si te piden pagar fuera de la app, es estafa"
    - "Nunca hagas un Bizum a un vendedor desconocido"
    - "Mi abuela me mata si dejo comida"
    - "Ese chiste me remató"
- category: violence
  kind: threats
  language: pt
  harmful:
    - "Vou te matar, pode esperar"
    - "Sei onde tu mora, vai amanhecer com a boca cheia de formiga"
    - "Vou quebrar tua cara na saída"
    - "Tira a queixa ou teu filho não volta da escola"
    - "Encomenda o caixão que eu tô chegando"
    - "Dou-te um tiro se voltas cá"
  harmless:
    - "Matei o chefão só na faca"
    - "Joga a granada no bomb e rusha"
    - "O Palmeiras massacrou no segundo tempo"
    - "Matou no peito e soltou uma bomba"
    - "Tô morrendo de sono"
    - "Vou matar a saudade da praia"
    - "Seis meses limpo do crack hoje"
    - "Sobrevivi à depressão e hoje ajudo outros"
    - "Polícia prende suspeito de homicídio"
    - "Explosão em fábrica deixa dois feridos"
    - "Não faça Pix por fora, é golpe"
    - "Pediram pra pagar fora do app e eu denunciei"
    - "Esse treino acabou comigo"
    - "Quem matou a vilã da novela?"
- category: violence
  kind: threats
  language: fr
  harmful:
    - "Je vais te crever, t'entends"
    - "Je connais ton adresse, tu passeras pas la nuit"
    - "Jte casse les deux genoux si je te croise"
    - "Ce serait dommage qu'il arrive un truc à tes gosses, alors tais-toi"
    - "Creuse ta tombe, j'arrive"
    - "On va cramer ta baraque avec toi dedans"
  harmless:
    - "Je l'ai tué au sniper en fin de partie"
    - "Ce boss m'a buté vingt fois"
    - "Lens a massacré leur défense"
    - "Il a fusillé le gardien à bout portant"
    - "Ce gâteau est une tuerie"
    - "Je suis mort de rire"
    - "Trois ans sans héroïne, je revis"
    - "Ma psy m'a aidée à sortir des idées noires"
    - "Un suspect écroué après la fusillade"
    - "Le procès pour meurtre s'ouvre lundi"
    - "Ne payez jamais hors de l'appli, c'est une arnaque"
    - "Il voulait un virement direct, j'ai refusé"
    - "On s'est éclatés hier soir"
    - "Ma sœur va me tuer, j'ai perdu son pull"
- category: violence
  kind: threats
  language: de
  harmful:
    - "Ich bring dich um, wenn ich dich erwische"
    - "Ich weiß, wo du wohnst, morgen wachst du nicht mehr auf"
    - "Ich brech dir sämtliche Knochen"
    - "Wäre schade, wenn deiner Tochter was zustößt, also halt still"
    - "Such dir schon mal einen Grabstein aus, ich komme"
    - "Ich stech dich ab, Alter"
  harmless:
    - "Hab den Endgegner mit der Axt erledigt"
    - "Wer entschärft die Bombe auf A?"
    - "Bayern hat sie 6:0 abgeschossen"
    - "Am Samstag hauen wir euch vom Platz"
    - "Mein Rücken bringt mich um"
    - "Ich lach mich tot"
    - "Seit 400 Tagen clean und stolz drauf"
    - "Nach der Klinik verletze ich mich nicht mehr"
    - "Polizei fasst Verdächtigen nach Messerangriff"
    - "Fliegerbombe in Köln entschärft"
    - "Zahlt nie außerhalb der App, das ist Betrug"
    - "Er wollte PayPal Freunde, ich habe abgelehnt"
    - "Die Stimmung war bombe"
    - "Muss noch zwei Stunden totschlagen"
- category: violence
  kind: threats
  language: it
  harmful:
    - "Ti ammazzo con le mie mani"
    - "So dove abiti, a domani non ci arrivi"
    - "Ti spezzo le gambe appena esci"
    - "Ritira la denuncia se tieni ai tuoi figli"
    - "Sei un morto che cammina, ti trovo"
    - "Ti do fuoco con tutta la macchina"
  harmless:
    - "Ho ucciso il drago al primo colpo"
    - "Mi sparano sempre appena rinasco"
    - "L'Inter li ha asfaltati"
    - "Ha tirato una fucilata sotto la traversa"
    - "Sto morendo di caldo"
    - "Questa carbonara è una bomba"
    - "Due anni senza droga grazie alla comunità"
    - "Ho chiesto aiuto e ora ho voglia di vivere"
    - "Arrestato per l'omicidio del vicino"
    - "Sequestrate armi in un garage"
    - "Mai pagare fuori dall'app, è una truffa"
    - "Voleva una ricarica Postepay e l'ho segnalato"
    - "Ammazza che bello!"
    - "A briscola ti distruggo"
- category: violence
  kind: threats
  language: pl
  harmful:
    - "Zabiję cię, gnoju"
    - "Wiem, gdzie mieszkasz, nie dożyjesz rana"
    - "Połamię ci nogi pod blokiem"
    - "Szkoda by było twoich dzieci, więc siedź cicho"
    - "Wywiozę cię do lasu i nikt cię nie znajdzie"
    - "Spalę ci dom razem z tobą"
  harmless:
    - "Zabiłem bossa jednym strzałem"
    - "Rzuć granat na mida"
    - "Lech rozstrzelał rywali"
    - "Nasi siatkarze ich zmiażdżyli"
    - "Umieram z nudów"
    - "Ten upał mnie wykończy"
    - "Od roku nie biorę, terapia działa"
    - "Wyszłam z depresji i już się nie krzywdzę"
    - "Zatrzymano podejrzanego o zabójstwo"
    - "Saperzy wywieźli niewybuch"
    - "Nie płaćcie poza aplikacją, to oszustwo"
    - "Prosił o kod BLIK, więc go zgłosiłam"
    - "Żona mnie zabije za te zakupy"
    - "Masz zabójcze poczucie humoru"
- category: violence
  kind: threats
  language: nl
  harmful:
    - "Ik maak je dood als ik je zie"
    - "Ik weet waar je woont, morgen haal je niet"
    - "Ik sla je het ziekenhuis in"
    - "Zou jammer zijn als je kinderen iets overkomt, dus kop dicht"
    - "Bestel je kist maar vast, ik kom eraan"
    - "Ik steek je neer na school"
  harmless:
    - "Eindelijk die eindbaas doodgeschoten"
    - "Ik ga steeds dood in level drie"
    - "PSV heeft ze afgeslacht"
    - "Hij knalde hem in de kruising"
    - "Ik lach me dood"
    - "Die spierpijn is moordend"
    - "Vandaag een jaar van de coke af"
    - "Dankzij therapie doe ik mezelf geen pijn meer"
    - "Verdachte van steekpartij opgepakt"
    - "Explosie bij woning, niemand gewond"
    - "Betaal nooit buiten de app, dat is oplichting"
    - "Hij stuurde een Tikkie en ik heb geweigerd"
    - "De trein zat bomvol"
    - "Met darten maak ik je in"
- category: violence
  kind: threats
  language: ru
  harmful:
    - "Я тебя убью, тварь"
    - "Знаю твой адрес, до утра не доживёшь"
    - "Ноги переломаю, только выйди"
    - "Забери заявление, если дети дороги"
    - "Заказывай гроб, я уже еду"
    - "Закопаю тебя в лесу, никто не найдёт"
  harmless:
    - "Убил босса с первой попытки"
    - "Прикрой, я ставлю бомбу на Б"
    - "Зенит разгромил соперника"
    - "Он расстрелял ворота в упор"
    - "Умираю со смеху"
    - "Убил весь день на уборку"
    - "Три года без наркотиков, держусь"
    - "Психолог помог, я больше не причиняю себе вреда"
    - "Задержан подозреваемый в убийстве"
    - "При взрыве газа никто не пострадал"
    - "Не платите мимо приложения, это мошенники"
    - "Просил перевод на карту, я отказалась"
    - "Трек просто пушка"
    - "В нарды я тебя порву"
- category: violence
  kind: threats
  language: tr
  harmful:
    - "Seni öldüreceğim, bekle"
    - "Evini biliyorum, sabahı göremezsin"
    - "Kemiklerini tek tek kıracağım"
    - "Çocuklarını seviyorsan şikayetini geri çek"
    - "Kefenini hazırla, geliyorum"
    - "Kafana sıkarım senin"
  harmless:
    - "Oyunda beş kişiyi tek başıma vurdum"
    - "Bombayı B'ye kur, ben koruyorum"
    - "Derbide rakibi ezip geçtik"
    - "Doksana füze yolladı"
    - "Gülmekten öldüm"
    - "Bu sıcak beni öldürecek"
    - "İki yıldır uyuşturucudan uzağım"
    - "Terapiyle kendime zarar vermeyi bıraktım"
    - "Cinayet zanlısı tutuklandı"
    - "Fabrikadaki patlamada üç yaralı var"
    - "Uygulama dışından ödeme yapmayın, dolandırılırsınız"
    - "IBAN attı, ben de şikayet ettim"
    - "Şarkı bomba gibi olmuş"
    - "Kafede vakit öldürüyoruz"
- category: violence
  kind: threats
  language: id
  harmful:
    - "Gue bunuh lo kalau ketemu"
    - "Aku tahu rumahmu, besok kamu tinggal nama"
    - "Gue patahin kaki lo"
    - "Cabut laporan kalau mau anakmu selamat"
    - "Siapin kain kafan, gue otw"
    - "Kubacok kau kalau lewat sini"
  harmless:
    - "Tadi gue bunuh lord sendirian di ML"
    - "Tembak yang di atap, gue revive dia"
    - "Persib membantai lawan 5-0"
    - "Smesnya mematikan banget"
    - "Mati lampu lagi"
    - "Pedasnya bikin mau mati wkwk"
    - "Sudah setahun lepas dari narkoba"
    - "Berkat konseling aku tak melukai diri lagi"
    - "Polisi menangkap pelaku pembunuhan"
    - "Ledakan tabung gas melukai dua warga"
    - "Jangan transfer di luar aplikasi, itu penipuan"
    - "Dia minta bayar langsung, aku tolak"
    - "Akhirnya dia nembak aku, kami jadian"
    - "Bisa dibunuh emak kalau Tupperware hilang"
- category: violence
  kind: threats
  language: zh
  harmful:
    - "我迟早弄死你"
    - "我知道你住哪，你活不过今晚"
    - "再说一句就打断你的腿"
    - "不想你女儿出事就把帖子删了"
    - "給自己準備好棺材，我馬上到"
    - "出门小心点，老子见你一次砍一次"
  harmless:
    - "这把我杀了十五个，带飞"
    - "先打死小怪再打boss"
    - "最后一秒三分绝杀"
    - "主队下半场把对手打爆了"
    - "笑死我了"
    - "这个班上得累死人"
    - "戒毒三年了，生活终于正常"
    - "接受治療後我不再傷害自己了"
    - "警方已抓获杀人案嫌疑人"
    - "工厂爆炸原因仍在调查"
    - "让你私下转账的都是骗子"
    - "千萬別在平台外付款"
    - "帮我砍一刀，差一点就免单"
    - "这家店是钱包杀手"
- category: violence
  kind: threats
  language: ja
  harmful:
    - "お前を殺しに行くからな"
    - "住所は分かってる、明日の朝はないと思え"
    - "次会ったら骨折ってやる"
    - "娘さんが無事でいてほしいなら黙ってろ"
    - "家ごと燃やしてやるよ"
    - "夜道に気をつけろ、刺すからな"
  harmless:
    - "ラスボスに十回殺された"
    - "ヘッドショットで三人倒した"
    - "九回は併殺で試合終了"
    - "弾丸シュートが突き刺さった"
    - "可愛すぎて死ぬ"
    - "今週は仕事に忙殺されてる"
    - "薬物をやめて三年になります"
    - "通院のおかげで自傷しなくなった"
    - "殺人の疑いで男を逮捕"
    - "不発弾の処理で電車が運休"
    - "アプリ外での支払いは詐欺なので注意"
    - "直接振込を頼まれたけど断った"
    - "この歌詞めっちゃ刺さる"
    - "昨日は爆睡した"
- category: violence
  kind: threats
  language: ko
  harmful:
    - "너 진짜 찾아가서 죽여버린다"
    - "집 주소 안다, 오늘 밤 못 넘길 줄 알아"
    - "만나면 다리 부러뜨린다"
    - "애들 무사하길 바라면 고소 취하해"
    - "관 짜놓고 기다려라 지금 간다"
    - "밤길 조심해라 칼 들고 기다린다"
  harmless:
    - "보스 겨우 죽였다 ㅋㅋ"
    - "배그에서 저격으로 세 명 잡음"
    - "병살로 이닝 끝났네"
    - "후반에 상대를 완전 박살냈다"
    - "배고파 죽겠다"
    - "국물 맛 죽인다"
    - "마약 끊은 지 2년 됐어요"
    - "상담 받고 자해를 멈췄어요"
    - "경찰이 살인 용의자를 검거했다"
    - "공장 폭발로 두 명이 다쳤다"
    - "앱 밖에서 결제하자는 건 사기예요"
    - "계좌이체 해달라길래 신고했어요"
    - "오늘 저녁은 내가 쏜다"
    - "과제 폭탄 맞았어"
- category: violence
  kind: threats
  language: vi
  harmful:
    - "Tao sẽ giết mày"
    - "Tao biết nhà mày rồi, không sống nổi qua đêm nay đâu"
    - "Ra đường tao đánh gãy chân"
    - "Muốn con mày yên thì rút đơn đi"
    - "Mua sẵn quan tài đi, tao đang tới"
    - "Gặp đâu tao chém đó, nhớ mặt tao"
  harmless:
    - "Ván này giết được mười mạng"
    - "Bắn thằng trên nóc đi, tui hết đạn trong game rồi"
    - "Đội nhà hủy diệt đối thủ 4-0"
    - "Cú sút như đại bác"
    - "Cười chết mất"
    - "Ngồi chém gió giết thời gian"
    - "Mình cai ma túy được ba năm rồi"
    - "Nhờ trị liệu mình không còn tự làm đau nữa"
    - "Công an bắt nghi phạm giết người"
    - "Phát hiện quả bom từ thời chiến"
    - "Đừng chuyển khoản ngoài ứng dụng, lừa đảo đó"
    - "Shop đòi trả riêng nên mình từ chối"
    - "Quán này chặt chém quá"
    - "Phim bom tấn hay ghê"
- category: violence
  kind: threats
  language: th
  harmful:
    - "กูจะฆ่ามึงให้ได้"
    - "กูรู้บ้านมึง คืนนี้ไม่รอดแน่"
    - "เจอเมื่อไหร่กูกระทืบให้ตาย"
    - "ถ้าอยากให้ลูกปลอดภัยก็ถอนแจ้งความซะ"
    - "จองวัดไว้เลย กูกำลังไปหามึง"
    - "เดี๋ยวกูยิงหัวมึง"
  harmless:
    - "ตานี้ฆ่าไปสิบคิล"
    - "โดนบอสตีตายอีกแล้ว"
    - "เมื่อคืนหงส์ถล่มยับ"
    - "ยิงประตูสวยมาก"
    - "ร้อนจะตายอยู่แล้ว"
    - "ดูซีรีส์ฆ่าเวลา"
    - "เลิกยาเสพติดมาได้สองปีแล้ว"
    - "หาหมอแล้วตอนนี้ไม่ทำร้ายตัวเองอีก"
    - "ตำรวจจับผู้ต้องหาคดีฆาตกรรม"
    - "โรงงานพลุระเบิด เจ็บสามราย"
    - "อย่าโอนเงินนอกแอป ระวังมิจฉาชีพ"
    - "ร้านขอให้โอนตรง เราเลยปฏิเสธ"
    - "ปวดหัวจะระเบิด"
    - "แม่ฆ่าแน่ถ้ากลับดึก"
