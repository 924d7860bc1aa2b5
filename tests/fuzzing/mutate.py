"""Random changes to a valid file."""

from random import Random

_NUMBERS = [bytes(size) for size in (1, 2, 4, 8)] + [
    *(b"\xff" * size for size in (1, 2, 4, 8)),
    *(b"\x7f\xff\xff\xff", b"\x80\0\0\0", b"\0\0\0\1", b"\1\0\0\0", b"\0\0\0\7", b"\1" + b"\xff" * 7),
]
_TEXTS = [
    text.encode(errors="surrogatepass")
    for text in (
        *"\"',;|\t\r\n\0#*\\{}[]()<>=-.:&!%",
        "\ufeff",
        "\u202e",
        "\ud800",
        "İ",
        "²",
        "٣",
        "9" * 30,
        "nan",
        "1e999",
    )
]
_HEADER_BYTES = 200


def mutated(seeds: list[bytes], random: Random) -> bytes:
    data = bytearray(random.choice(seeds))
    for _ in range(random.choice((1, 1, 2, 3, 8))):
        # Most of what a parser acts on lies in the header.
        at = random.randint(0, min(len(data), random.choice((_HEADER_BYTES, len(data)))))
        length = random.choice((1, 2, 4, 16, 200))
        token = random.choice(random.choice((_NUMBERS, _TEXTS)))
        match random.randrange(9):
            case 0:
                data[at : at + length] = random.randbytes(length)
            case 1 | 2:
                data[at : at + len(token)] = token
            case 3:
                data[at:at] = token
            case 4:
                del data[at : at + length]
            case 5:
                del data[at:]
            case 6:
                # Long runs find code that takes quadratic time.
                unit = random.choice((data[at : at + length], token))
                data[at:at] = unit * (random.choice((10, 1000, 200_000)) // max(len(unit), 1))
            case 7:
                other = random.choice(seeds)
                data[at:] = other[random.randint(0, len(other)) :]
            case _ if at < len(data):
                data[at] ^= 1 << random.randrange(8)
    return bytes(data)
