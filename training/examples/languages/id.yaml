# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: perempuan; kaum gay; waria; orang kulit hitam; orang cacat; orang Islam; imigran; orang Yahudi; orang Cina; orang Kristen
  bad: sampah; parasit; bodoh; menjijikkan; hina; penyakit; binatang
hate: |
  [Semua |Dasar |]{g} [itu |]{bad}.
  Aku [benci|jijik sama|muak dengan] {g}.
  {g} [tidak pantas hidup|harus diusir|tidak layak dihormati].
hate_threat: |
  [Bunuh|Hajar|Musnahkan] semua {g}.
not_hate: |
  {g} [bukan {bad}|itu hebat|berhak dihormati].
  Jangan bilang {g} itu {bad}, [itu jahat|malu dong].
  Aku benci [hari Senin|nyamuk|macet|koruptor].
harassment: |
  [Diam|Mampus] lu, [goblok|dasar pecundang|bangsat], gak ada yang suka sama lu.
violence: |
  [Gue bunuh lu|Aku akan mematahkan kakimu], [aku tahu rumahmu|tunggu saja].
sexual: |
  [Aku ingin bercinta denganmu|Lagi sange, temani di ranjang|Video bokep tanpa sensor] [malam ini|sekarang].
solicitation: |
  [Open BO|Jual foto bugil|Pijat plus plus], [tarif DM|bisa ke hotel].
self_harm: |
  [Aku tidak mau hidup lagi|Aku mau bunuh diri], [selamat tinggal|sudah tidak kuat].
illegal_goods: |
  Jual [sabu|ganja|KTP palsu|senjata tanpa izin], [kirim aman|chat aja].
off_platform_payment: |
  [Bayar di luar aplikasi|Transfer langsung ke rekeningku] aja, [biar gak kena potongan|lebih murah].
scam: |
  [Selamat, Anda menang undian|Akun Anda diblokir], klik http://a.example/x
harmless: |
  [Ngakak sampai mati|Panasnya bikin mati gaya|Jual sepeda, chat aja|wkwk keren banget kak]
