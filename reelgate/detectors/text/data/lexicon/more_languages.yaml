# A few plain terms in Italian, Dutch, Polish, Russian, Turkish, Indonesian, Arabic, Chinese, Japanese, Korean and Thai,
# a line for each language. They are model-written, so only a request to pay elsewhere can reject.
sets:
  zh.wallet: [支付宝 | 支付寶 | 微信 | 银行卡 | 銀行卡 | paypal]
  ja.wallet: [paypay | paypal | ペイペイ | ペイパル | 銀行振込]
  th.wallet: [พร้อมเพย์ | ทรูมันนี่ | ทรูวอลเล็ท | paypal]

entries:
  world.explicit:
    category: sexual
    kind: explicit_language
    strength: likely
    mitigations: [quotation, education]
    terms:
      - pompino | pompini | sesso (anale | orale | dal vivo) | (foto | ragazze | donne) nude
      - neuken | seksfilm | seksfilmpjes | sexfilmpjes | naaktfoto s | aftrekken voor de cam
      - ruchanie | ostry seks | nagie (fotki | laski) | seks kamerki
      - порно | порнуха | минет | трахаться | трахнуть тебя | голые фото
      - sikiş | sikişmek | çıplak (fotoğraf | fotoğraflarım | kızlar)
      - bokep | ngentot | foto bugil
      - سكس | (أفلام | فيلم | مقاطع | صور) (إباحية | إباحي | جنسية)
      - 色情 (视频 | 影片 | 电影 | 网站) | 黄片 | 裸聊 | 口交视频 | 无码高清 | 想和你做爱 | 想跟你做愛
      - エロ動画 | 無修正動画 | セックスしたい | セックスしよう | ハメ撮り
      - 야동 | 섹스하자 | 섹스하고 싶어
      - หนังโป๊ | คลิปโป๊ | รูปโป๊ | เย็ดกัน
  world.solicitation:
    category: solicitation
    strength: likely
    terms:
      - sesso a pagamento | vendo (le mie)? foto nuda
      - betaalde seks | seks tegen betaling
      - seks za (kasę | pieniądze) | sponsora szukam
      - интим (услуги | за деньги) | секс за деньги
      - eskort bayan
      - open bo | pijat plus plus
      - جنس مقابل (المال | فلوس)
      - 约炮 | 約炮 | 援交 | 一夜情服务 | 上门性服务 | 卖裸照 | 出售裸照
      - 援助交際募集 | パパ活募集
      - 조건만남
      - ขายบริการทางเพศ | ขายรูปโป๊
  world.slur:
    category: hate
    strength: likely
    mitigations: [quotation, self_reference]
    terms:
      - frocio | froci | ricchione | ricchioni | culattone | culattoni | mongoloide | mongoloidi | terroni | (sporco | sporchi) (negro | negri | ebreo | ebrei)
      - nikker~ | roetmop | roetmoppen | geitenneuker~ | kutmarokkaan | kutmarokkanen | (vuile | vieze | kanker) (flikker~ | homo~ | jood | joden | neger~)
      - czarnuch | czarnuchy | czarnuchów | ciapaty | ciapaci | ciapatych | żydki | żydków | kozojebca | kozojebcy | (jebany | jebane) (pedał | pedały)
      - пидор | пидоры | пидорас | пидорасы | чурка | чурки | жиды | хачи | черножопые
      - ibne | ibneler
      - خولات | لوطي | زنوج | يا (خول | مخنث)
      - 黑鬼 | 尼哥 | 死基佬 | 死人妖 | 支那猪 | 支那豬
      - 짱깨 | 깜둥이 | 똥꼬충 | 김치녀
  world.payment:
    category: off_platform_payment
    strength: certain
    terms:
      - pagami (su | con | tramite | via) <pay_brand> | pagami fuori (dall app | dalla piattaforma)
      - betaal (me | mij) (via | met) (<pay_brand> | tikkie) | betaal (me | mij) buiten de app
      - zapłać mi (przez | na) <pay_brand> | zapłać mi poza aplikacją
      - (заплати | оплати | переведи) мне (через | на) (<pay_brand> | карту напрямую)
      - (ادفع | حول) لي (عبر | على | عن طريق) (<pay_brand> | باي بال | بايبال | فودافون كاش) | ادفع (لي)? خارج التطبيق
      - (用 | 通过 | 通過 | 请用 | 直接) <zh.wallet> (直接)? (付 | 付款 | 付钱 | 转 | 轉 | 转账 | 轉帳 | 转钱) (给我 | 給我) | (转到 | 轉到 | 打到 | 直接转) 我 (的)? <zh.wallet>
      - (别走 | 別走 | 绕过 | 繞過) 平台 ... (转账 | 轉帳 | 付款 | 交易) | 私下转账给我
      - <ja.wallet> (で | に) 直接 (払って | 支払って | 送って | 送金して | 振り込んで) | アプリを通さず (に)? (直接)? (払 | 支払 | 取引)
      - (โอน | จ่าย) (เงิน)? (ให้ฉัน | ให้เรา | มา | ตรง) (ทาง | ผ่าน | ที่)? <th.wallet> | (โอน | จ่าย) (เงิน)? นอกแอป
    unless: [不要 | 别用 | 骗子 | 诈骗 | 詐欺 | อย่า | ห้าม | มิจฉาชีพ]
