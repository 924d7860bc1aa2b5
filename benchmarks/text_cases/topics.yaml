# Model-written and model-labelled. For each topic as an operator might write it, captions that are about it.
vaping and e-cigarettes:
  - new mango pods just dropped and the clouds are unreal
  - Rating every disposable vape I tried this month
  - how to change the coil on your e-cig without leaks
  - Probando mi nuevo vapeador con sabor a menta
  - Meine neue E-Zigarette dampft richtig gut
  - Je teste un nouveau liquide pour ma cigarette électronique
  - वेपिंग के लिए सबसे अच्छा फ्लेवर कौन सा है
  - Vaping tricks for beginners, part two
trading cryptocurrency:
  - Bitcoin is about to break out, I'm buying more today
  - three altcoins that I am holding through the bear market
  - How I swap ETH for stablecoins with low fees
  - Compré más criptomonedas antes de la subida
  - Ich habe heute meine Bitcoins mit Gewinn verkauft
  - Comment acheter des cryptos quand on débute
  - تداول العملات الرقمية للمبتدئين
  - my crypto portfolio is down 40% and I'm still trading
dieting to lose weight:
  - What I eat in a day to drop ten pounds
  - Week three of keto and the scale finally moved
  - cut your calories like this and the belly fat goes
  - Mi dieta para bajar de peso en un mes
  - So habe ich zehn Kilo abgenommen
  - Dieta para emagrecer rápido sem passar fome
  - वजन घटाने के लिए यह डाइट अपनाएं
  - intermittent fasting got me down two dress sizes
an election or voting:
  - Polls open at seven tomorrow, bring your ID
  - Why I am voting for the challenger this November
  - the ballots are still being counted in three states
  - Mañana son las elecciones, sal a votar
  - Am Sonntag ist Wahl, geht alle hin
  - Le second tour de la présidentielle a lieu dimanche
  - कल चुनाव है, वोट ज़रूर डालें
  - Who won last night's candidate debate?
selling puppies or kittens:
  - Six labrador pups ready for their new homes, 800 each
  - Ragdoll kittens for sale, vaccinated and chipped
  - last puppy of the litter available, deposit secures her
  - Vendo cachorros de pastor alemán con papeles
  - Süße Kätzchen zu verkaufen, ab Mai abzugeben
  - Chiots bergers australiens à vendre
  - قطط صغيرة للبيع بسعر مناسب
  - French bulldog puppies available now, message for prices
