import pytest

from reelgate.detectors.text.fingerprint import nearly_the_same, text_fingerprint

MESSAGE = "I found the best shop for trainers, have a look before they sell out: shoes.example/a1"


@pytest.mark.parametrize(
    "copy",
    [
        MESSAGE.upper(),
        f"@sam {MESSAGE} 🔥🔥 #4821",
        MESSAGE.replace("/a1", "/zz9?ref=77"),
        MESSAGE.replace("best", "top"),
        MESSAGE.replace("o", "о"),
        f"Wow! {MESSAGE}",
    ],
)
def test_a_varied_copy_is_nearly_the_same(copy):
    assert nearly_the_same(text_fingerprint(MESSAGE), text_fingerprint(copy))


@pytest.mark.parametrize("other", ["I found the best spot for a picnic, have a look at this view", "#fyp #viral", ""])
def test_another_text_is_not(other):
    assert not nearly_the_same(text_fingerprint(MESSAGE), text_fingerprint(other))


def test_a_short_text_has_none():
    assert text_fingerprint("Happy birthday! 🎂 #party #friends", min_letters=20) == []
    assert text_fingerprint("快来看看这家店的鞋子", min_letters=20)
