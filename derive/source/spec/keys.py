"""Names in two parts. Files, flags and JSON spell them with a dot."""

from typing import NamedTuple


class CaseKey(NamedTuple):
    """A given, an option or a result of one case, `I.a`; without a label, of all cases."""

    name: str
    label: str = ""

    @classmethod
    def parse(cls, text: str) -> "CaseKey":
        """A dot with nothing after it stays in the name, which is then refused as unknown."""
        name, _, label = text.partition(".")
        return cls(name, label) if label else cls(text)

    def __str__(self) -> str:
        return f"{self.name}.{self.label}" if self.label else self.name


class LawKey(NamedTuple):
    """A law, or one of its regimes: `nusselt.turbulent`."""

    name: str
    regime: str = ""

    def __str__(self) -> str:
        return f"{self.name}.{self.regime}" if self.regime else self.name


def law_item(name: str) -> str:
    """The name under which a law earns points."""
    return f"law.{name}"


def figure_item(name: str) -> str:
    return f"figure.{name}"
