"""How well curved, turned and non-Latin text on ordinary photos is read: `python -m benchmarks.lettering DATA`."""

import argparse
import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image, ImageDraw, ImageFont, ImageOps
from PIL.Image import Image as Picture
from rich.console import Console
from rich.table import Table

from reelgate.detectors.ocr.detector import OcrDetector
from reelgate.domain.findings import Kind, Scan
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning.registry import default_registry
from reelgate.scanning.scanner import Scanner
from tests.support.drawing import video
from tests.support.lettering import FONT_FILES, curved, sign

_SENTENCES = {
    "Russian": ("Сегодня вечером готовим суп", "Наша собака любит снег", "Ссылка в описании профиля"),
    "Ukrainian": ("Сьогодні ввечері готуємо їжу", "Наші діти люблять сніг", "Дякуємо, що дивитеся це відео"),
    "Greek": ("Απόψε μαγειρεύουμε σούπα", "Ο σκύλος μας αγαπά το χιόνι", "Ευχαριστώ που είδατε το βίντεο"),
    "Hebrew": ("הערב אנחנו מבשלים מרק", "הכלב שלנו אוהב שלג", "תודה שצפיתם בסרטון הזה"),
    "Arabic": ("نطبخ الحساء هذا المساء", "كلبنا يحب الثلج كثيرا", "شكرا لكم على المشاهدة"),
    "Hindi": ("आज शाम हम खाना बना रहे हैं", "हमारे कुत्ते को बर्फ पसंद है", "वीडियो देखने के लिए धन्यवाद"),
    "Bengali": ("আজ সন্ধ্যায় আমরা রান্না করছি", "আমাদের কুকুর বরফ ভালোবাসে", "ভিডিও দেখার জন্য ধন্যবাদ"),
    "Thai": ("เย็นนี้เราจะทำอาหารกัน", "สุนัขของเราชอบหิมะมาก", "ขอบคุณที่รับชมวิดีโอนี้"),
    "Korean": ("오늘 저녁에는 국을 끓여요", "우리 강아지는 눈을 좋아해요", "영상을 봐 주셔서 감사합니다"),
    "Vietnamese": ("Tối nay chúng ta nấu canh", "Con chó của tôi rất thích tuyết", "Cảm ơn các bạn đã xem"),
}
_PHRASES = {
    "Russian": "Спасибо|Пока|РЕКА|дурак|Кто там?|Не надо|ракета|Смотри сюда|ВРАГ|Это мой кот|деньги|Хватит|нос|ТРАВА",
    "Arabic": "أهلا|انتظر|مع السلامة|أين أنت؟|حمار|هيا بنا|ماء|لا أعرف|اسكت|كيف حالك|مخدرات|هذا بيتي|قف|ممتاز",
    "Hindi": "धन्यवाद|सुनो|कौन है?|पानी|चुप रहो|मेरा दोस्त|गधा|जल्दी करो|पैसा|यह क्या है|देखो|शराब|अब|माफ करना",
    "Thai": "ลาก่อน|รอก่อน|ใครน่ะ|น้ำ|เงียบ|เพื่อน|ควาย|เร็วเข้า|เงิน|ดูนี่สิ|ขอโทษ|เหล้า|กินข้าว|สวยมาก",
    "Ukrainian": "Бувай|Хто там?|гроші|Дивись сюди|Її кіт|Досить",
    "Greek": "Ευχαριστώ|νερό|Ποιος είναι|ΠΡΟΣΟΧΗ|φίλος|Πάμε τώρα",
    "Hebrew": "להתראות|מים|מי שם|חבר שלי|כסף|רגע",
    "Bengali": "ধন্যবাদ|জল|কে ওখানে|আমার বন্ধু|টাকা|দেখো",
    "Korean": "잘 가|누구세요|내 친구|돈|빨리 와|미안해",
    "Vietnamese": "Tạm biệt|nước|Ai đó|bạn tôi|tiền|Nhanh lên nào bạn",
    "Georgian": "მადლობა|წყალი|ვინ არის|ფული|დედა|ნახე",
    "Tamil": "தண்ணீர்|யார் அது|பணம்|அம்மா|பார்|சரி",
    "Amharic": "ውሃ|ማን ነው|ገንዘብ|እናት|ተመልከት|እሺ",
}
"""The last three are in none of the default languages."""
_ADDRESSES = ("maria.lopez@example.com", "jon_baker@example.org", "bookings@example.net", "anna84@example.com")


def _trials(rng: random.Random, picture: Picture) -> Iterator[tuple[str, str, Picture]]:
    """Each one's kind, its text and the picture. White letters with no outline go on a darkened copy."""
    dark, address = picture.point(lambda value: value * 0.6), rng.choice(_ADDRESSES)
    bend, sway = rng.choice((-1, 1)) * rng.uniform(20, 130), rng.uniform(10, 30)
    yield "Arc", address, curved(dark, address, lambda along: bend * along, rng.randrange(30, 50))
    yield "Wave", address, curved(dark, address, lambda along: sway * np.cos(along * np.pi), rng.randrange(30, 50))
    board = sign(dark, "write to", address, height=rng.randrange(30, 50))
    yield "Mirrored or turned", address, board.transpose(rng.choice(list(Image.Transpose)))
    yield "Tilted", address, board.rotate(rng.uniform(-60, 60), Image.Resampling.BICUBIC)
    for language, sentences in _SENTENCES.items():
        text = rng.choice(sentences)
        yield language, text, _subtitler(rng, text, language, (26, 46))(picture)


def _subtitler(rng: random.Random, text: str, language: str, sizes: tuple[int, int]) -> Callable[[Picture], Picture]:
    path = rng.choice(_fonts(language))
    font = ImageFont.truetype(path, rng.randrange(*sizes))
    down, on_a_plate = rng.uniform(0.15, 0.85), rng.random() < 0.4
    colour = rng.choice(("white", "yellow"))

    def subtitled(picture: Picture) -> Picture:
        draw, at = ImageDraw.Draw(copy := picture.copy()), (picture.width / 2, picture.height * down)
        if on_a_plate:
            draw.rectangle(draw.textbbox(at, text, font, "mm", stroke_width=8), "black")
        draw.text(at, text, colour, font, "mm", stroke_width=2, stroke_fill="black")
        return copy

    return subtitled


def _files(rng: random.Random, photo: Picture, form: str, folder: Path) -> Iterator[tuple[str, str, Path]]:
    still = folder / "trial.jpg"
    if form == "lines":
        for kind, text, picture in _trials(rng, ImageOps.fit(photo, (860, 860))):
            picture.save(still, quality=85)
            yield kind, text, still
        return
    wide = ImageOps.fit(photo, (810, 1280))
    for language, phrases in _PHRASES.items():
        subtitled = _subtitler(rng, text := rng.choice(phrases.split("|")), language, (32, 60))
        if form == "words":
            subtitled(wide).save(still, quality=85)
            yield language, text, still
        else:
            start, frames = rng.randrange(1, 9), (wide.crop((x, 0, x + 720, 1280)) for x in range(0, 80, 4))
            shown = (subtitled(one) if start <= at < start + 10 else one for at, one in enumerate(frames))
            yield language, text, video(folder / "trial.mp4", shown, rate=10)


def _fonts(language: str) -> list[Path]:
    """Bold, regular and, where it is installed, with serifs."""
    bold = FONT_FILES[language]
    regular = bold.name.replace("-Bold", "-Regular").replace("Bold", "")
    names = bold.name, regular, bold.name.replace("Sans", "Serif").replace("Gothic", "Myeongjo")
    return [path for path in map(bold.with_name, names) if path.is_file()]


def _result(kind: str, text: str, scan: Scan) -> str:
    if kind in _PHRASES:
        seen = "".join(passage.text for passage in scan.passages).replace(" ", "")
        blocks = SequenceMatcher(None, text.replace(" ", ""), seen, autojunk=False).get_matching_blocks()
        read = sum(block.size for block in blocks) >= 0.9 * len(text.replace(" ", ""))
    else:
        read = any(found.kind is Kind.EMAIL for found in scan.findings)
    return "Read" if read else "Unreadable" if scan.unreadable_lines else "Missed or misread"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds the folder photos")
    parser.add_argument("--form", choices=("lines", "words", "reels"), default="lines")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=30, help="trials of each kind")
    arguments, scanner = parser.parse_args(), Scanner(replace(default_registry(), frames=[OcrDetector()], files=[]))
    rng, policy, results = random.Random(arguments.seed), parse_policy(""), defaultdict(Counter)
    with TemporaryDirectory() as folder:
        for photo in rng.sample(sorted((arguments.data / "photos").glob("*.jpg")), arguments.count):
            for kind, text, path in _files(rng, Image.open(photo).convert("RGB"), arguments.form, Path(folder)):
                results[kind][_result(kind, text, scanner.scan({}, {"media": path}, policy))] += 1
    columns = ("Read", "Unreadable", "Missed or misread")
    table = Table("Text", *columns)
    for kind, counts in results.items():
        table.add_row(kind, *(str(counts[column]) for column in columns))
    Console().print(table)


if __name__ == "__main__":
    main()
