"""What a concern asks about. It stays the same from scan to scan, so a new scan finds the earlier concerns."""

from dataclasses import dataclass
from enum import StrEnum

from reelgate.domain.findings import Finding, Source

HEARD = (Source.SPEECH, Source.SOUND)


class About(StrEnum):
    FINDING = "finding"
    """What was seen or read in one file or text field. The subject's name is a category."""
    SOUND = "sound"
    """What was heard in one file. The name is a category."""
    BANK_MATCH = "bank"
    """The name is the id of the bank entry that a file matched."""
    ITEM = "item"
    """A rule about the item as a whole, such as an unfinished check. The name says which."""
    STEP = "step"
    """Something other than a policy rule raised it, such as a failed rendition, so a new scan does not end it."""
    OLDER_MATCH = "older_match"
    """A step would raise it under a newer policy version."""
    REPORT = "report"
    MODERATOR = "moderator"
    SAMPLE = "sample"


@dataclass(frozen=True)
class Subject:
    about: About
    name: str = ""
    details: tuple[str, ...] = ()
    """These narrow the name. For `check`, they say which check."""
    asset: str = ""
    """The file or text field, if the subject is a finding, a sound or a bank match."""

    @classmethod
    def of(cls, finding: Finding) -> "Subject":
        if finding.source is Source.BANK:
            return cls(About.BANK_MATCH, str(finding.label), asset=finding.asset)
        return cls(About.SOUND if finding.source in HEARD else About.FINDING, finding.category, asset=finding.asset)

    def __str__(self) -> str:
        """The form in stored facts, audit rows and `Reason.keys`, such as `media|sexual` or `report|spam`."""
        match self.about:
            case About.FINDING:
                return f"{self.asset}|{self.name}"
            case About.SOUND:
                return f"{self.asset}|{self.name}|sound"
            case About.BANK_MATCH:
                return f"{self.asset}|bank|{self.name}"
        return "|".join([self.about, self.name, *self.details]) if self.name else self.about.value

    @classmethod
    def parse(cls, stored: "str | Subject") -> "Subject":
        """The reverse of `str`."""
        if isinstance(stored, Subject):
            return stored
        match stored.split("|"):
            case ["sample"]:
                return cls(About.SAMPLE)
            case ["item" | "step" | "older_match" | "report" | "moderator" as about, name, *details]:
                return cls(About(about), name, tuple(details))
            case [asset, "bank", *entry]:
                return cls(About.BANK_MATCH, "|".join(entry), asset=asset)
            case [asset, category, "sound"]:
                return cls(About.SOUND, category, asset=asset)
            case [asset, category]:
                return cls(About.FINDING, category, asset=asset)
        raise ValueError(f"{stored!r} is not the subject of a concern")
