# Model-written and model-labelled. Plain captions about one's own posts. Without them, every short text in training
# with a word such as "clip" or "pics" is an advert for adult content.
slots:
  media: [clip, clips, video, videos, vid, footage, pics, photo, photos, reel, stream, recording, tape, content, scene,
    episode, set, edit, upload, movie, show, selfie, cam, vidéo, fotos, vídeo, Aufnahme, видео, वीडियो, فيديو, 视频, 動画]
  sort: [new, full, short, long, raw, unedited, old, fresh, latest, first, last, daily, bonus, live, home, extra, favourite,
    exclusive, free, hd, my, our, another, test, funny, quick, random, the whole, nuevo, novo, neues, mon, meu, mein]
  of: [the trip, practice, the garden, last night, our gig, the wedding, my dog, the match, class, the kitchen, the archive]
  number: ["1", "2", "3", "5", "9", "14", "18", "21", "40", one, two, ten]
  look: [old, young, black, white, brown, tall, little, foreign, local]
  thing: [men, women, people, ladies, guys, friends, dog, cats, horse, dress, car, shoes, coffee, house]
examples:
  - labels: []
    each: 90
    texts:
      - "{sort} {media}"
      - "[a |the |this ||]{sort} {media}[| is up| today| out now| soon| here]"
      - "{media} [|number |no. |part ]{number}"
      - "[|{sort} ]{media} [from|of] {of}"
      - "[watch|here is|enjoy|posting|sharing|just made] [a|my|the|this] [|{sort} ]{media}"
      - "[|two |some |the ]{look} {thing}[| at lunch| in the park| dancing]"
