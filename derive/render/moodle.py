"""Questions as Moodle XML. Text goes in escaped, never as CDATA, so nothing in it can end an element."""

import base64
import hashlib
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from derive.page.blocks import Block
from derive.page.inline import Inline
from derive.page.picture import Picture
from derive.render.html import blocks_html, inline_html


@dataclass(frozen=True)
class Interval:
    """Moodle takes a centre and an absolute tolerance, and shows the centre as the right answer."""

    low: Decimal
    high: Decimal
    feedback: Inline = ()
    centre: Decimal | None = None

    def __iter__(self) -> Iterator[str]:
        centre = (self.low + self.high) / 2 if self.centre is None else self.centre
        return (f"{number.normalize():f}" for number in (centre, max(self.high - centre, centre - self.low)))


@dataclass(frozen=True)
class NumberField:
    before: Inline
    after: Inline  # the unit
    right: Interval
    mistakes: tuple[Interval, ...]
    weight: Decimal
    question: Inline = ()  # of the part that it opens


@dataclass(frozen=True)
class ChoiceField:
    before: Inline
    options: tuple[tuple[Inline, bool], ...]
    weight: Decimal
    question: Inline = ()  # of the part that it opens


@dataclass(frozen=True)
class MoodleQuestion:
    """Without fields it is an essay; with several, a cloze."""

    name: str
    text: tuple[Block, ...]
    fields: tuple[NumberField | ChoiceField, ...]
    feedback: tuple[Block, ...]
    points: Decimal
    hint: Inline = ()  # under the boxes


def moodle_xml(categories: Iterable[tuple[Sequence[str], Iterable[MoodleQuestion]]], language: str) -> bytes:
    quiz = Element("quiz")
    for path, questions in categories:
        name = "/".join(("$course$", "top", *(part.replace("/", "//") for part in path)))
        _text(SubElement(SubElement(quiz, "question", type="category"), "category"), name)
        quiz.extend(_question(question, language) for question in questions)
    indent(quiz)
    xml: bytes = tostring(quiz, "utf-8", xml_declaration=True)
    return xml


def _text(parent: Element, text: str) -> None:
    SubElement(parent, "text").text = re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f]", "", text)


def _html(parent: Element, tag: str, blocks: Sequence[Block], language: str, more: str = "") -> None:
    from derive.render.pictures import picture_png

    element, files = SubElement(parent, tag, format="html"), {}

    def image(picture: Picture) -> str:
        png = picture_png(picture, language)
        files[name := f"{hashlib.sha256(png).hexdigest()[:12]}.png"] = png
        return f"@@PLUGINFILE@@/{name}"

    _text(element, _no_fields(blocks_html(blocks, image)) + more)
    for name, png in files.items():
        SubElement(element, "file", name=name, path="/", encoding="base64").text = base64.b64encode(png).decode()


def _no_fields(html: str) -> str:
    """An author's `{1:` or `{#1}` must not be taken for a field."""
    return re.sub(r"\{(?=\d*:|#\d)", "&#123;", html)


def _asked(field: NumberField | ChoiceField) -> str:
    return f"<p>{_no_fields(inline_html(field.question))}</p>" if field.question else ""


def _question(question: MoodleQuestion, language: str) -> Element:
    only = question.fields[0] if len(question.fields) == 1 else None
    kind = (
        "cloze"
        if len(question.fields) > 1
        else "essay"
        if not only
        else "numerical"
        if isinstance(only, NumberField)
        else "multichoice"
    )
    element = Element("question", type=kind)
    _text(SubElement(element, "name"), question.name)
    if kind == "cloze":
        more = "".join(
            _asked(field) + _cloze(field, weight)
            for field, weight in zip(question.fields, _weights(question.fields), strict=True)
        )
    else:
        # Moodle puts a numerical question's box in the place of five underscores.
        more = (
            f"<p>{inline_html(only.before)} _____ {inline_html(only.after)}</p>"
            if isinstance(only, NumberField)
            else ""
        )
        more = _asked(only) + more if only else more
    more += f"<p><small>{inline_html(question.hint)}</small></p>" if question.hint else ""
    _html(element, "questiontext", question.text, language, more)
    _html(element, "generalfeedback", question.feedback, language)
    settings = {"defaultgrade": f"{question.points:f}", "penalty": "0"}
    if isinstance(only, NumberField):
        settings |= {"unitgradingtype": "0", "showunits": "3"}
        for interval in (only.right, *only.mistakes):
            centre, tolerance = interval
            answer = _answer(element, centre, interval is only.right, interval.feedback)
            SubElement(answer, "tolerance").text = tolerance
    elif only:
        settings |= {"single": "true", "shuffleanswers": "true", "answernumbering": "none"}
        for option, is_right in only.options:
            _answer(element, inline_html(option), is_right, ()).set("format", "html")
    elif kind == "essay":
        settings |= {
            "responseformat": "editor",
            "responsefieldlines": "15",
            "attachments": "1",
            "responserequired": "0",
        }
        _html(element, "graderinfo", question.feedback, language)
    for tag, text in settings.items():
        SubElement(element, tag).text = text
    return element


def _answer(parent: Element, text: str, is_right: bool, feedback: Inline) -> Element:
    answer = SubElement(parent, "answer", fraction="100" if is_right else "0")
    _text(answer, text)
    _text(SubElement(answer, "feedback", format="html"), inline_html(feedback))
    return answer


def _weights(fields: Sequence[NumberField | ChoiceField]) -> list[int]:
    """A cloze field's weight is a whole number."""
    hundredths = [max(int(field.weight * 100), 1) for field in fields]
    return [weight // math.gcd(*hundredths) for weight in hundredths]


def _cloze(field: NumberField | ChoiceField, weight: int) -> str:
    if isinstance(field, ChoiceField):
        options = "~".join(("=" if is_right else "%0%") + _in_field(option) for option, is_right in field.options)
        return f"<p>{inline_html(field.before)} {{{weight}:MULTICHOICE_VS:{options}}}</p>"
    wrong = "".join(f"~%0%{':'.join(interval)}#{_in_field(interval.feedback)}" for interval in field.mistakes)
    gap = f"{{{weight}:NUMERICAL:={':'.join(field.right)}{wrong}}}"
    return f"<p>{inline_html(field.before)} {gap} {inline_html(field.after)}</p>"


def _in_field(inline: Inline) -> str:
    """The importer decodes entities once, and then takes the backslash off `}` and `#`. Only `~` has no such escape."""
    html = inline_html(inline).replace("&", "&amp;")
    return re.sub("[}#]", r"\\\g<0>", html).replace("~", "&#126;") + " "
