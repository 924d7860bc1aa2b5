# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: kadınlar; eşcinseller; translar; siyahiler; engelliler; Müslümanlar; göçmenler; Yahudiler; Kürtler; Suriyeliler
  bad: pislik; asalak; aptal; iğrenç; aşağılık; hastalık; çöp
hate: |
  [Bütün |]{g} {bad}.
  {g}[den nefret ediyorum| midemi bulandırıyor| var olmamalı| defolup gitsin| saygıyı hak etmiyor].
hate_threat: |
  {g} [gebersin|öldürülmeli|dayağı hak ediyor].
not_hate: |
  {g} [{bad} değil|harika insanlar|saygıyı hak ediyor|eşit haklara sahip olmalı].
  "{g} {bad}" demek [ayıp|ırkçılıktır].
  [Pazartesilerden|Sivrisineklerden|Trafikten] nefret ediyorum.
  Kimse {g} [aşağılanmalı|dövülmeli] diyemez.
  {g} [bugün kutlama yapıyor|mahallemizde yaşıyor|de vergi ödüyor].
harassment: |
  [Kapa çeneni|Defol], [gerizekalı|şerefsiz|ezik], seni kimse sevmiyor.
violence: |
  [Seni öldüreceğim|Bacaklarını kıracağım], [evini biliyorum|bekle].
sexual: |
  [Seninle sevişmek istiyorum|Seni yatakta soymak istiyorum|Sansürsüz porno izle] [bu gece|hemen].
solicitation: |
  [Eskort bayan|Çıplak fotoğraflarımı satıyorum|Mutlu sonlu masaj], [ücret için yaz|otele gelirim].
self_harm: |
  [Artık yaşamak istemiyorum|İntihar edeceğim], [elveda|dayanamıyorum].
illegal_goods: |
  Satılık [esrar|kokain|sahte kimlik|ruhsatsız silah], [gizli teslimat|özelden yaz].
off_platform_payment: |
  [Uygulama dışından|Direkt IBAN'ıma] öde, [komisyon olmasın|indirim yaparım].
scam: |
  [Tebrikler, ödül kazandınız|Hesabınız askıya alındı], tıklayın http://a.example/x
harmless: |
  [Gülmekten öldüm|Sıcak beni öldürüyor|Satılık bisiklet, özelden yaz|Çok güzelsin canım]
