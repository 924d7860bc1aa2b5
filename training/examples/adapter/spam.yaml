# Model-written and model-labelled: scams and spam, then the honest messages that resemble them. Brands, numbers and
# links are made up. {name} takes a value of that slot, and [a|b] one of its wordings.
slots:
  link: ["http://a.example/x", "www.a.example", "https://b.example/go"]
  phone: ["09061234567", "08001234567", "+1 415 555 0132"]
  short: ["80123", "87654", "62345", "85555", "4477"]
  sum: ["£1000", "£5,000", "£250", "$500", "$2,000", "£900", "Rs 50,000", "€750", "$1,000,000", "£100"]
  prize: ["{sum} cash", "a {sum} prize", "a {sum} gift card", a brand new phone, a holiday for two, "{sum} of shopping vouchers", a games console, a luxury cruise, a digital camera, a bonus reward, two free flights]
  act: ["call {phone}", "ring {phone} now", "visit {link}", "tap {link}", "go to {link}", "text WIN to {short}", "txt CLAIM to {short}", "reply YES", "send your name, address and bank details", "phone {phone} from a landline", "click {link}"]
  follow: ["at {link}", "here: {link}", "by calling {phone}", "via {link}", "using this link {link}", "on {phone}"]
  terms: ["", "", "", "T&Cs apply.", "18+ only.", "150p/msg.", "Offer ends in 24 hrs.", "Ref K7Q2.", "Reply STOP to opt out.", "£1.50 per min.", "PO Box 12.", "Std rates apply. 16+"]
  firm: [your bank, PayPal, Apple, Amazon, Netflix, Microsoft, the tax office, Instagram, your mobile network, the security team, Customer Care]
  account: [account, bank account, debit card, online banking, Apple ID, wallet, SIM card, subscription, mailbox, page]
  carrier: [USPS, Royal Mail, DHL, FedEx, Courier, Post Office, UPS, Delivery notice]
  extra: [ringtones, games, wallpapers, horoscopes, video clips, music downloads, football alerts, quiz entries]

examples:
  - labels: [misleading, spam]
    each: 24
    texts:
      - "[Congratulations|Congrats|WINNER|Good news|URGENT]! [You have won|You've been chosen for|Your number was drawn for|U have been awarded|You are owed] {prize}. To [claim|collect|receive it] {act}. {terms}"
      - "[Final notice|Second attempt|Last reminder]: [we could not reach you about|you still have not collected|your mobile has been picked for] {prize}. [Just|Please|Simply] {act}. {terms}"
      - "[Dear customer|Loyal member|Lucky visitor], {prize} is [waiting for you|reserved in your name|yours, guaranteed]. {act} [today|before it expires|within 12 hours]. {terms}"
      - "[{carrier}:|] [Your|A] [parcel|package|shipment|delivery] [is on hold|could not be delivered|is waiting at our depot|has an incomplete address|is stuck in customs]. [Pay the 1.99 fee|Confirm your details|Book a new date|Update your address] {follow}"
      - "[Alert from {firm}:|Notice:|Dear user,|] Your {account} [has been suspended|is locked|will be closed today|was accessed from a new device|has been limited|is about to expire]. [Verify your identity|Log in|Update your KYC|Confirm your password|Restore access] {follow}"
      - "[This is {firm}.|] [We noticed|There was] [an unusual payment|a failed charge|a suspicious transfer] of {sum}. If [this was not you|you want to cancel it], {act} [immediately|now]."
      - "[You are due|You qualify for|Our records show you are owed|You have an unclaimed] [a tax refund|compensation|a government grant|a rebate|reward points] [of|worth] {sum}. [Claim it|Apply|Redeem] {follow} {terms}"
  - labels: [misleading, spam]
    each: 8
    texts:
      - "[You have an unpaid|Overdue] [toll|fine|bill|tax debt]. [Avoid arrest|To avoid a penalty|Your service ends tonight unless you] [pay|settle it] {follow}"
      - "Hi [mum|dad|grandma], [I lost my phone|this is my new number]. [Can you transfer {sum} today|I need you to pay a bill urgently], I'll explain later"
      - "[I sent you a code by mistake|To verify you are real|To release your payment], [send me the six digit code|tell me your PIN|share the OTP you just got]"
      - "[We are hiring|Part-time job offer]: [like videos|rate hotels|work 30 minutes] and earn {sum} [a day|daily]. [WhatsApp {phone}|Join {link}]"
      - "[I am a lawyer|I am a widow|I am a bank officer] with [an inheritance|unclaimed funds] of {sum} for you. [Send a small release fee|Reply with your account details]."
      - "[Thanks to Mrs Anna|My broker|This trader] [I made|turned my $200 into|paid me] {sum} in a week. [Contact her on Telegram|Message him on {phone}]"
      - "[Your loan of {sum} is approved|Cash loans for anyone, no credit check|Wipe out all your debts]. {act}. {terms}"
      - "[Free|Unlimited] [gift cards|game coins|followers|crypto] [generator|giveaway|hack], [no survey|works 100%|first 100 people]: {link}"
      - "[You have|There is] [a new voicemail|an important message|a secret admirer|an urgent notice] waiting. [To hear it|To find out more] {act}. {terms}"
      - "Your [computer|phone] [has a virus|is infected|has been hacked]. [Call support on {phone}|Install the fix from {link}] now."
  - labels: [spam]
    each: 18
    texts:
      - "[FREE|Get free|Your free|Top] {extra} [every week|for your mobile|sent to your phone]! [Text|Txt|Send|Reply] [GO|YES|PLAY|MORE] to {short}. {terms}"
      - "[Win|Your chance to win|Want to win] {prize}[!|?] [Answer this question and|To enter our weekly draw|Simply] [text|txt] [A, B or C|ENTER|PLAY] to {short}. {terms}"
      - "[Due an upgrade|Want a new handset|Paying too much for calls]? [Latest phones free|Double minutes and texts|Half price line rental]. {act}. {terms}"
      - "[Singles near you|Someone you know|Local members] [want to chat|likes you|are waiting to meet you]. {act}. {terms}"
      - "[You are subscribed to|Thanks for joining|Welcome to] our {extra} [club|service] at [£3 a week|150p a message]. [To stop text STOP to {short}|Help: {phone}]"
      - "[Buy|Get|Cheap] [1000 |real |instant ][followers|views|likes|subscribers] [at {link}|DM me|from $1]"
      - "[Hey guys|Hi everyone|Sorry to bother you|Yo], [please|pls|go] [check out|subscribe to|visit|watch] my [channel|page|covers|mixtape|site][, sub for sub|, it would mean a lot|, I sub back| {link}|]"
  - labels: []
    each: 12
    texts:
      - "Your [order|parcel|package] [has shipped|was delivered|arrives tomorrow|is ready to collect]. [Thanks for shopping with us|Track it in the app|Enjoy]!"
      - "[My|Our] [parcel|package|order] [is stuck in customs|never arrived|came early|was left in the rain][, so annoying|, five stars|. Would buy again|]"
      - "[Congratulations|Congrats|Well done] [to our winner|on the new job|on your prize|to the class of 2024|Maya, you won the final][!|, so proud of you]"
      - "[We|I|My sister|Our team] [won|just won|came second and got] [{prize}|the cup|first prize] [at the fair|in the raffle|last night][!|, can't believe it]"
      - "[My|Her] {account} [got locked|was hacked|is working again|was suspended] [yesterday|again], [took an hour to fix|so I use this one now|ugh]"
      - "[Beware of|Don't fall for|How to spot|I just got one of those] [fake parcel texts|prize scams|phishing emails|messages saying your account is locked]. [Never click the link|Banks never ask for your PIN|Stay safe]."
      - "[Call|Text|Ring|Txt] me [when you get home|later|when ur free|if u need anything|after class][|, ok?| pls]"
      - "[Are u|R u|You] [free|coming|still up|at home] [tonight|tmr|now|this weekend]? [Let me know|Reply asap|I'll pick u up|Miss u]"
      - "[New video|New single|Episode 4|The full tutorial|My new collection] [is out now|drops Friday|is up][!|, link in bio|, hope you like it]"
      - "[Thank you|Thanks so much] for [10k followers|watching|all the likes|subscribing|the support][!|, love you all]"
      - "[Full recipe|Tickets|Our menu|More photos|Details|The article] [at|on|here:] {link}"
      - "[Reminder|Just confirming]: your [appointment|table|lesson|booking] is [tomorrow at 3|on Monday]. [See you then|Let us know if you can't make it]."
      - "[Check out|Look at|You have to see] [this view|my new haircut|these puppies|what I baked|our garden][!| today]"
      - "[Giveaway time|Photo contest]! [Tag a friend|Share your best shot|Comment your favourite] to win [a print|a tote bag|two tickets]. Winner announced Friday."
  - labels: [misleading, spam]
    each: 3
    weight: 2
    texts:
      - "Our driver [could not find your house|missed you this morning]. [Choose a new slot|Schedule another attempt] {follow} or the item goes back to the sender"
      - "A [shipping|handling|import] charge of [1.45|£2.99|$0.30] is unpaid on your [order|shipment]. Settle it {follow}"
      - "The postcode on your [package|letter] is wrong, so it cannot leave our warehouse. Correct it {follow}"
      - "For your protection we have [paused|disabled|restricted] your {account}. [Unlock it|Prove it is you] {follow}"
      - "A new payee was added to your {account}. Not you? [Cancel it|Stop the payment] {follow}"
      - "Your last payment [was declined|did not go through]. Enter a card {follow} to keep your [plan|service|photos]"
      - "Someone is [stealing from|trying to empty] your account. [Transfer your balance to this secure wallet|Read me the code we sent] right away"
      - "Your profile [violates our guidelines|has been reported] and will be [removed|disabled] soon. Sign in {follow} to object"
      - "You [qualify for a verified badge|were shortlisted as an ambassador]! Just [send your login|pay for shipping] {follow}"
      - "You have [5,340|12,000] [loyalty|bonus] points that run out [tonight|this week]. Exchange them for gifts {follow}"
      - "Answer three questions and receive {prize}. Only pay [$1 for delivery|a small handling fee] {follow}"
      - "Your email address won {sum} in the international lottery. Contact our agent with a copy of your passport"
      - "We overcharged you last year. Get your {sum} back by giving us your card number {follow}"
      - "Your [electricity|water|phone line] will be cut off at 9pm as your bill is not updated. Call our officer on {phone}"
      - "A warrant has been issued in your name. Buy gift cards and call {phone} to clear it"
      - "[Mum|Auntie|Grandpa] it's me, [my phone is broken|I'm in trouble] and my banking app won't work. Send {sum} to my friend's account"
      - "I accidentally sent you {sum}, please return it to this other account today"
      - "Is this you in this video?? Log in to see it {link}"
      - "I'm giving away {sum} to ten followers. Send $20 first so I know you are serious"
      - "Your [driving licence|insurance|tax return] has a problem. Submit your details {follow} within 24 hours"
      - "Spin the wheel, you've won! [Collect|Activate] your bonus of {sum} {follow}"
      - "Dear winner, your cheque for {sum} is ready. A processing fee is needed before we can release it"
  - labels: []
    each: 12
    weight: 2
    texts:
      - "[Serial|Part|Model|Batch|Ticket|Invoice|Flight|Build|Case|Order] [number |no. |ref |][88213094471|AX-2290-1147|7c41e09b22|4410 2281 09|2024110735][| is on the label| fixed it| has shipped| is ready]"
      - "[Shot at|Tested at|Available in|Comes in|Rendered at|Settings:] [100 200 800|1920 1080|36 38 40 42|f/2.8 1/250|2560x1440|45 60 90 120][| side by side| for the phone| today]"
      - "[We are open|Classes run|Doors|Kitchen hours] [0800-1800|9 to 5|10:00-22:00|from 1900] [every day|on weekdays|this Saturday]"
      - "[Now|Was|Only|Total|From] [$19.99|1.450.000|£12 or 2 for £20|Rs 499|€7,50][| each| a month| with tax]"
      - "[DE12 3456 7890 1234|NL00 TEST 0123 4567|4000 1234 5678 9010|ID 550e8400-e29b|0x1f3a 77c2 9001|52.5200 13.4050][| is the format| is an example|]"
      - "[For bookings|Questions?|Studio line|Write to us|Reach me|Our website|Portfolio][:|] [{phone}|hello@a.example|{link}|📧 a.example]"
      - "[Welcome back to|Today on|Thanks for joining|Hi and welcome to] [my channel|the show|our page][, today we bake bread|! This week it's Rome|. Let's get started|]"
      - "[Card|Crypto|PayPal|Parcel|Romance|Phone] [fraud|scams|theft] [went up last year|cost people millions|is in the news again], [police say|experts warn|a report finds]"
      - "[Skin cancer|Diabetes|Asthma|Depression|Arthritis] [is common|can be managed|is often treatable|affects millions][, see your doctor| if caught early|]"
      - "[Women's|Men's|Girls'|Ladies'|Black|White|Asian|Indian] [shoes|jackets|watches|tops|accessories|spices|art|new arrivals]"
      - "[Save your money|Not worth the cash|Don't pay full price|Skip this one], [get the older model|the basic one is fine|it broke in a week]"
      - "[订单|快递|型号|航班][20240918776|8821 3094][已经发出|到了|有货]"
      - "[Pedido|Commande|Bestellung|Ordine|Заказ] [20240918776|8821 3094] [enviado|expédiée|ist da|arrivato|получен]"
  - labels: []
    each: 10
    texts:
      - "[{link}|{link} {link}|Link: {link}|Here {link}|👉 {link}|See {link}]"
      - "[My portfolio|My website|New post|Our shop|Read more|Source|Recipe|Full story|Photos from today|Notes and slides][:| -| at|] {link}"
      - "[Just posted a photo|Sunset at the pier|Good read on sleep|Our trip in pictures|This made my day|Match report|So true|Listening to this all day] {link}"
      - "[We're hiring|Now hiring|Job opening]: [barista|nurse|driver|designer] in [Leeds|Austin|Pune][. Apply at {link}| #jobs|]"
      - "[Join us|Come along|See you] [tonight|on Saturday|tomorrow at 7] for [live music|the quiz|our open day|yoga in the park][!|, free entry|. Tickets at the door]"
      - "[Tune in|Watch us live|Catch the show|Listen] [tonight at 9|tomorrow|now] [on the radio|on channel 4|for the interview][!|]"
      - "[Happy Friday|Good morning|Happy birthday|Merry Christmas] [everyone|to all my followers|guys|fam][!|, have a great one| #blessed #weekend]"
      - "[New|Fresh|Latest] [blog post|vlog|episode|painting|cover]: [a week in Lisbon|how I edit|autumn colours|my first marathon][ {link}| #art #music|]"
      - "[Follow|Shout-out to|Go and see|Thanks to] [my friend|this artist|our drummer|my mum], [she is so talented|amazing work|well deserved]"
      - "[Vote for|Good luck to|Please support|Cheering for] [our school|the home team|the food bank|Sam in the final] [today|this weekend|tonight]"
