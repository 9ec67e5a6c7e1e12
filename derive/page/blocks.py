"""A document as neutral blocks. All wording and numbering is done; all text is plain, with no markup in it."""

from dataclasses import dataclass, field
from typing import Literal

from derive.errors import Place
from derive.page.inline import Inline
from derive.page.math import Math
from derive.page.picture import Picture


@dataclass(frozen=True, slots=True)
class Heading:
    """Level 1 opens a problem ("Problem 2. Title", with its points as `aside`); level 2 a part of it ("Solution")."""

    text: Inline
    level: Literal[1, 2] = 1
    aside: Inline = ()


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A `lead` introduces the block after it and stays on its page; a `note` is small print for the marker.

    A list of `values` is not justified, since its long formulas would leave wide gaps.
    """

    text: Inline
    role: Literal["body", "lead", "note", "values"] = "body"


@dataclass(frozen=True, slots=True)
class Link:
    """One more member of a chain: the relation and what follows it."""

    relation: str
    math: Math


StepKind = Literal["law", "derived", "rearranged", "substituted", "result", "test"]


@dataclass(frozen=True, slots=True)
class Display:
    """A displayed chain `first = ... = ...`, which the renderer breaks to fit the line.

    `number` is printed in brackets at the right margin, `label` ("a)") before the chain, and `aside` (the points
    for this step) in small print by the number. `boxed` draws a frame around the last member, or around the whole
    chain where it has one link or none.
    """

    first: Math
    links: tuple[Link, ...] = ()
    number: str = ""
    label: str = ""
    aside: Inline = ()
    boxed: bool = False
    kind: StepKind = "law"
    name: str = ""  # the quantity that it computes, with its case: `I.a`
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Answer:
    """A framed line: the final answers of a problem, or a verdict."""

    text: Inline


@dataclass(frozen=True, slots=True)
class Item:
    label: str  # "a)", "1.", "•"
    text: Inline
    aside: Inline = ()
    marked: bool = False  # the right option, in a key


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple[Item, ...]
    is_whole: bool = False  # no page ends between them, since a student would miss a part or an option


@dataclass(frozen=True, slots=True)
class Tabular:
    """A table. A long one runs over pages and repeats its head; a wide one is made to fit."""

    head: tuple[Inline, ...]
    rows: tuple[tuple[Inline, ...], ...]
    caption: Inline = ()  # with its number
    left: tuple[int, ...] = ()  # the columns that hold words; the others are centred


@dataclass(frozen=True, slots=True)
class Figure:
    picture: Picture
    caption: Inline = ()  # with its number
    place: Place | None = field(default=None, compare=False)


Block = Heading | Paragraph | Display | Answer | Items | Tabular | Figure


@dataclass(frozen=True, slots=True)
class Header:
    """The head of the first page, as finished lines in the document's language. Empty ones are left out."""

    institution: str = ""
    department: str = ""
    course: str = ""  # with its code
    title: str = ""
    subtitle: str = ""  # "Solution key"
    lecturer: str = ""
    date: str = ""
    duration: str = ""
    total: str = ""
    variant: str = ""
    instructions: str = ""
    student: tuple[tuple[str, str], ...] = ()  # label and entry; an empty entry is a line to write on
    logo: Picture | None = None


@dataclass(frozen=True, slots=True)
class Document:
    language: str
    kind: Literal["exam", "key", "sheet", "solution"]
    title: str  # for the PDF's metadata and its bookmark
    blocks: tuple[Block, ...]
    header: Header | None = None
    footer: str = ""  # on every page, beside the page number
