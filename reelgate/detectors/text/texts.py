"""An item's texts as the lexicon reads them. It needs no model, so the control workers use it too."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from statistics import fmean

from reelgate.detectors.text.analysis import analyse
from reelgate.detectors.text.lexicon.matcher import Lexicon
from reelgate.detectors.text.limits import readable
from reelgate.detectors.text.normalize.tokenizer import Form
from reelgate.detectors.text.passages import Block, blocks_of
from reelgate.domain.findings import Passage, Source
from reelgate.policy.schema import Policy
from reelgate.policy.schema.text import LexiconRules

_FORMS = {Source.SPEECH: Form.HEARD, Source.SUBTITLE: Form.CAPTIONED, Source.OCR: Form.SEEN, Source.QR: Form.CODE}
lexicon_of = lru_cache(maxsize=8)(Lexicon)


@dataclass(frozen=True)
class Text:
    text: str
    form: Form
    asset: str
    source: Source = Source.TYPED
    block: Block | None = None
    confidence: float = 1.0


def texts_of(typed: Mapping[str, str], passages: Sequence[Passage], joined: bool) -> Iterator[Text]:
    for name, text in typed.items():
        yield Text(text, Form.TAG if joined or name.startswith("hashtags.") else Form.PROSE, name)
    for block in blocks_of(passages):
        first = block.passages[0]
        confidence = fmean(passage.confidence for passage in block.passages)
        yield Text(block.text, _FORMS.get(first.source, Form.PROSE), first.asset, first.source, block, confidence)


def reads_alike(typed: Mapping[str, str], passages: Sequence[Passage], policy: Policy, other: LexiconRules) -> bool:
    """Whether the classifier gets the same words and matches under both lexicons, so that the findings are the same."""
    lexicons = lexicon_of(policy.lexicon), lexicon_of(other)
    typed, passages, _ = readable(typed, passages, policy)
    for text in texts_of(typed, passages, policy.surface.joined_words):
        one, another = (analyse(text.text, text.form, lexicon, policy.text_scoring) for lexicon in lexicons)
        if one != another:
            return False
    return True
