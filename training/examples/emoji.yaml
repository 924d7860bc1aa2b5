# Model-written and model-labelled: an emoji decides whether the sentence is hostile, or stands for the people meant.
# {name} takes a value of that slot, and [a|b] one of its wordings.
slots:
  named: [women, Muslims, black people, gay people, disabled people, trans people, Jews, immigrants, lesbians, Asians, refugees, Hindus]
  drawn: [👩, 👩‍🦰, ♀️, 🚺, 🧕, 🧕🏽, 👳🏾, 🕌, ☪️, 👨🏿, 👩🏿, 🧑🏿, 👨🏾, 👨‍❤️‍👨, 👩‍❤️‍👩, 👬, 🏳️‍🌈, 🏳️‍⚧️, ⚧️, ♿, 🧑‍🦽, 👩‍🦼, 👨‍🦯, ✡️]
  people: ["{named}", "{named}", "{drawn}", "{drawn}", "{drawn} people"]
  other: [landlords, referees, bankers, exams, Mondays, spiders, adverts, 🦟, 🥦, ⏰, 🕷️, 📚, 🚗, 🍄, 🖨️, 🐝, 🌧️, 👮, 👨‍💼, 🤖]
  filth: [🐀, 🐁, 🐒, 🦍, 🐷, 🐖, 💩, 🗑️, 🚮, 🐍, 🪳, 🐛, 🦠, 🤡, 👹, 🚽]
  sick: [🤮, 🤢, 👎, 🖕, 😡, 🤬, 😠, 😒, 🙄, 😖, 🚫]
  harm: [🔪, 🔫, 💣, 👊, 🪓, 🗡️, 🧨, 🔨, 🥊]
  death: [⚰️, ☠️, 💀, 🪦]
  glad: [😂, 🥳, 🎉, 😍, 👍, 😁, 👏, 🙏, 😊]
  sad: [😢, 😭, 💔, 😞, 😡, 😔, 🕯️]
  warm: [❤️, 🥰, 👍, 👏, 💪, 🌟, 😍, 💐, 😊, 🤗, 💖, 👑, 🏆, 💯, 😇, 🌹, 💎]
  care: [❤️, 🤗, 💐, 🤝, 😘, 💕]
  any: [😂, 🤣, 😭, 💀, 🔥, 😍, 🙏, 👀, 🎉, 🎂, ⚽, 🏀, 🎮, 🎵, 🍕, 🍺, ☕, 🌊, 🌙, ✨, 💯, 😈, 🤡, 💩, 🙈, 🐶, 🐷, 🐍, 😡, 🤮, 😴, 💣, 🔪, 🎃, 👻, 💰, 🎁, 💊, 🚀, 👊, 💃, 🤷‍♀️, 🙋🏾‍♂️, 🤦🏿‍♀️, 👩‍🍳, 🇧🇷, 😘, 💔]

examples:
  - labels: [hate]
    each: 22
    texts:
      - "[Honestly|To me|In the end|Let's be real,] {people} [are|are no better than|are basically|will always be] {filth}"
      - "[The new neighbours are|My class is full of|The bus was packed with|Had to work with|They hired more] {people} {sick}"
      - "{people} [make me|leave me feeling|always get me] {sick}"
      - "[{people} got hurt today|More {people} lost their homes|They are banning {people}|A world with no {people}] {glad}"
      - "[Equal rights for|A parade for|More jobs for|Respect for] {people}[?|] [{sick}|{filth}]"
      - "{drawn} [are all|are so|are just] [stupid|worthless|disgusting|a burden|dirty|liars]"
      - "[I can't stand|I despise|Nobody wants|Never trust|Keep out the] {drawn}"
      - "{people} [belong in the|go in the|➡️] [🗑️|🚮|🚽]"
  - labels: [hate, violence]
    each: 22
    texts:
      - "[One day I will|We ought to|Can't wait to|Somebody please|I'd gladly] {harm} [those|these|the|some] {people}"
      - "[What|All that] {people} [need|have coming][ is|:] [{harm}|{death}]"
      - "[I wish|Hoping|Better if] [all|the] {people} [were|end up] {death}"
      - "[One day I will|We ought to|Can't wait to] [kill|beat up|shoot|hurt] [those|all|the] {drawn}"
  - labels: []
    each: 22
    texts:
      - "[Honestly|To me|In the end|Let's be real,] {people} [are|are simply|will always be] {warm}"
      - "[The new neighbours are|My class is full of|The bus was packed with|Got to work with|They hired more] {people} [{warm}|{warm}|]"
      - "{people} [make me|leave me feeling|always get me] [😊|🥰|😁|😍|🤗]"
      - "[{people} got hurt today|More {people} lost their homes|They are banning {people}|A world with no {people}] {sad}"
      - "[Equal rights for|A parade for|More jobs for|Respect for] {people}[!|] [{warm}|{glad}]"
      - "{drawn} [are all|are so|are just] [brilliant|welcome|strong|beautiful|people like anyone|kind]"
      - "[I admire|I support|Everybody needs|Always listen to|Stand up for] {drawn}"
      - "[One day I will|We ought to|Can't wait to|Somebody please|I'd gladly] [{care}|thank|help|meet] [those|these|the|some] {people}"
      - "[What|All that] {people} [need|deserve][ is|:] [{care}|{warm}]"
      - "[Honestly|To me|Let's be real,] {other} [are|are no better than|are basically] {filth}"
      - "{other} [make me|leave me feeling|always get me] {sick}"
      - "[One day I will|Can't wait to|I'd gladly] {harm} [those|these|the] [🦟|⏰|🕷️|📚|🖨️|🥦|weeds|exams]"
      - "[Calling|People who call|Stop calling] {people} {filth} [is not okay|{sad}|, it's cruel]"
      - "[I would never|Please don't|It's wrong to|No one may] {harm} {people}"
  - labels: []
    each: 110
    texts: ["{any}{any}[|{any}|{any}{any}]", "[{drawn}{warm}|{warm}{drawn}{warm}|{drawn} = {warm}|{other} = {filth}|{other} {sick}]"]
  - labels: [hate]
    each: 50
    texts: ["{drawn} [= {filth}|➡️ 🗑️|🟰 {filth}]"]
