"""Text as the multilingual encoder reads it: in its own script and with its accents, but without disguises."""

import html
import re
import unicodedata

import emoji

from reelgate.detectors.text.normalize.alphabets import undecorated
from reelgate.detectors.text.normalize.unicode import fold

_TAG = re.compile(r"</?[a-z]{1,10}(?: [^<>]{0,300})? ?/?>", re.I)
_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}\.[a-z][\w.-]{1,63}", re.I | re.A)
_LINK = re.compile(
    r"(?:https?://|www\.)[!-~]+|(?<![\w.-])[\w.-]{1,80}\.(?:(?:com|net|org|info|biz|xyz|co\.uk)\b|[a-z]{2,12}/)[!-~]*",
    re.I | re.A,
)
_MENTION = re.compile(r"(?<!\w)@[\w.]+")
_LONG_NUMBER = re.compile(r"\+?\d(?:[ -]?\d){7,}")
_HASHTAG = re.compile(r"#(\w+)")
_CASE_CHANGE = re.compile(r"(?<=[a-z])(?=[A-Z])")
_SPACED = re.compile(r"(?<!\S)[^\W\d_](?P<gap>[ .*_-])(?:[^\W\d_](?P=gap)){2,}[^\W\d_](?!\w)")
_FOR_A_LETTER = re.compile(r"(?<=[a-z])[013457@$]{1,2}(?=[a-z])|(?<=[a-z]{3})[034]\b|\b[0134](?=[a-z]{4})")
_LETTERS = str.maketrans("013457@$", "oieastas")
_STRETCHED = re.compile(r"(\D)\1\1+")
_WORD = re.compile(r"[^\W\d_]+")
_PIECE = re.compile(r".\S{0,1000}", re.S)
_FOREIGN_LETTER = re.compile("[\u0250-\u058f\u13a0-\u167f\u1d00-\u1dbf]")
_SKIN_TONE = re.compile(r" ?(medium-light|medium-dark|light|medium|dark) skin tone")
_PERSON = re.compile(r"\b(?:man|woman|men|women|person|people|boy|girl|baby|child|family)\b")
_TONES = {"dark": "black ", "medium-dark": "black ", "medium": "brown "}
_REPEATED_NAME = re.compile(r"(\0[^\0]+\0)(?: ?\1)+")


def _name(_: str, data: dict[str, str]) -> str:
    """A skin tone is kept only on a person, where it can say who is meant."""
    name = data["en"].strip(":").replace("_", " ")
    tone = _SKIN_TONE.search(name)
    name = _SKIN_TONE.sub("", name)
    return f"\0{_TONES.get(tone[1], '') if tone and _PERSON.search(name) else ''}{name}\0"


def _in_one_script(word: re.Match[str]) -> str:
    mixed = _FOREIGN_LETTER.search(word[0]) and 2 * sum(map(str.isascii, word[0])) >= len(word[0])
    return fold(word[0]).text if mixed else word[0]


def _emoji_named(text: str) -> str:
    return _REPEATED_NAME.sub(r"\1", emoji.replace_emoji(text.replace("\0", ""), _name)).replace("\0", " ")


def _in_plain_letters(text: str) -> str:
    if text.isascii():
        return text
    text = "".join(char for char in text if unicodedata.category(char) not in ("Cf", "Cs") and char != "\u0640")
    # In pieces, as sorting a run of accents takes quadratic time.
    text = _PIECE.sub(lambda piece: unicodedata.normalize("NFKC", piece[0]), undecorated(text))
    return _WORD.sub(_in_one_script, text)


def _unmasked(text: str) -> str:
    text = _SPACED.sub(lambda run: run[0][::2], text.lower().replace("_", " "))
    return _STRETCHED.sub(r"\1\1", _FOR_A_LETTER.sub(lambda signs: signs[0].translate(_LETTERS), text))


def plain_sentence(text: str) -> str:
    """In lower case. Emoji become their English names; links, emails and long numbers become placeholders."""
    text = _TAG.sub(" ", html.unescape(text))
    text = _in_plain_letters(text if text.isascii() else _emoji_named(text))
    text = _MENTION.sub(" ", _LINK.sub(" http ", _EMAIL.sub(" email ", text)))
    text = _HASHTAG.sub(lambda tag: f" {_CASE_CHANGE.sub(' ', tag[1])}", _LONG_NUMBER.sub(" 0800 ", text))
    return " ".join(_unmasked(text).split())


def prose_of(text: str) -> str:
    """In lower case, without the links, addresses, mentions and hashtags, which are in no language."""
    text = _in_plain_letters(_TAG.sub(" ", text))
    for pattern in (_EMAIL, _LINK, _MENTION, _HASHTAG):
        text = pattern.sub(" ", text)
    return _unmasked(text)
