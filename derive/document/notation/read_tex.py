"""An author's LaTeX math, read into the neutral tree. No typesetter ever sees what the author typed."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NoReturn

from derive import limits
from derive.document.notation.read_mathml import COMMA, DIGIT, HELD, NotPrintable, read_mathml
from derive.errors import DeriveError, Place, did_you_mean
from derive.page.math import Gap, Math, Operator, Row, Sign, Word, row

_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[^{}]*\}|\\[a-zA-Z]+|\\.|\{,\}|.", re.DOTALL)

_FUNCTIONS = frozenset(
    """arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd lg ln log sec sin sinh tan tanh Pr
    tg ctg cotg arctg arcctg sh ch th cth cosec""".split()  # noqa: SIM905
)
_STRUCTURE = frozenset(
    r"""frac dfrac tfrac cfrac binom over sqrt left right lim max min sup inf prime overset underset stackrel substack
    dot ddot bar overline hat widehat tilde widetilde vec overrightarrow underline underbrace boxed
    mathrm mathit mathbf mathcal mathbb mathsf boldsymbol rm bf \ { } |""".split()  # noqa: SIM905
)
_TEXTS = frozenset("text textrm textup textit textbf textnormal mbox hbox".split())  # noqa: SIM905
_ENVIRONMENTS = frozenset("cases matrix pmatrix bmatrix vmatrix Bmatrix Vmatrix array split".split())  # noqa: SIM905
_ALIGNED = frozenset({"aligned", "align", "align*", "gathered"})
# Sizes and styles are the layout's business.
_IGNORED = re.compile(r"(?:display|text|script)style|(?:no)?limits|[bB]igg?[lrm]?|middle|nonumber|notag|!")
_RESPELT = {"bm": r"\boldsymbol", "mathscr": r"\mathcal", "lvert": "|", "rvert": "|", "vert": "|"}
_READY: dict[str, Math] = {
    ",": Gap("thin"),
    **dict.fromkeys((" ", "\n", ":", ";", ">", "enspace", "space"), Gap("unit")),
    **dict.fromkeys(("quad", "qquad"), Gap("wide")),
    **{sign: Word(sign) for sign in "%&#_$"},
    **{name: Operator(name) for name in _FUNCTIONS},
    "degree": Word("°"),
    "textdegree": Word("°"),
    "celsius": Word("°C"),
    "ohm": Word("Ω"),
    "permil": Word("‰"),
    "Re": Operator("Re"),
    "Im": Operator("Im"),
    "ldots": Sign("…"),
    "iff": Sign("⇔"),
    "implies": Sign("⇒"),
}


def read_tex(pieces: Sequence[str | Math], place: Place | None) -> Math:
    """The formula whose LaTeX is the strings among `pieces`, with the finished trees between them in their places."""
    slots = tuple(piece for piece in pieces if not isinstance(piece, str))
    try:
        return _read(tuple(piece if isinstance(piece, str) else None for piece in pieces), slots)
    except NotPrintable as fault:
        column = place.text.find(fault.culprit, place.column - 1) if place and fault.culprit else -1
        if place and column >= 0:
            place = place.within(column - place.column + 1, len(fault.culprit))
        raise DeriveError(fault.cause, place, fault.remedy) from None


@lru_cache(maxsize=4096)
def _read(texts: tuple[str | None, ...], slots: tuple[Math, ...]) -> Math:
    from latex2mathml.converter import convert_to_element

    if sum(len(text or "") for text in texts) > limits.FORMULA_CHARACTERS:
        raise NotPrintable(f"this formula has more than {limits.FORMULA_CHARACTERS} characters", "Split it in two.")
    waiting = iter(slots)
    tokens: list[str | Math] = []
    for text in texts:
        tokens += [next(waiting)] if text is None else _TOKEN.findall(text)
    _check_nesting(tokens)
    held: list[Math] = []
    latex = _checked(tokens[::-1], held)
    if not latex.strip():
        return Row(())
    try:
        element = convert_to_element(latex)
    except Exception as error:  # its faults share no base class, and some are IndexError or StopIteration
        words = re.sub(r"(?<=.)([A-Z])", r" \1", type(error).__name__.removesuffix("Error")).lower()
        known = type(error).__module__.startswith("latex2mathml") and "token" not in words
        raise NotPrintable(
            f"this formula cannot be read: {words if known else 'something in it is incomplete'}",
            r"Give each command and each ^ and _ its argument in braces, and each \left its \right.",
        ) from None
    return read_mathml(element, held)


def _check_nesting(tokens: Sequence[str | Math]) -> None:
    opened: list[str] = []
    for token in tokens:
        if not isinstance(token, str):
            continue
        if token in ("{", r"\left") or token.startswith(r"\begin"):
            opened.append(token)
        elif token in ("}", r"\right") or token.startswith(r"\end"):
            if not opened:
                raise NotPrintable(f"`{token}` in this formula closes nothing", "Remove it, or add what opens it.")
            if _closer(opened[-1]) != token.replace(" ", ""):
                break
            opened.pop()
        if len(opened) > limits.FORMULA_DEPTH:
            raise NotPrintable(f"this formula is nested more than {limits.FORMULA_DEPTH} deep", "Split it in two.")
    if opened:
        raise NotPrintable(f"`{opened[-1]}` in this formula is never closed", f"Add the `{_closer(opened[-1])}`.")


def _closer(opener: str) -> str:
    return {"{": "}", r"\left": r"\right"}.get(opener) or opener.replace("begin", "end", 1).replace(" ", "")


def _checked(stack: list[str | Math], held: list[Math]) -> str:
    """LaTeX with known commands only. What latex2mathml would misread becomes a private character that stands for it.

    It takes `2 mm` for a length, `%` for a comment, and `23` for one argument of `\\frac`.
    """
    latex: list[str] = []
    while stack:
        token = stack.pop()
        if isinstance(token, str):
            token = _command(token, stack) if token[0] == "\\" else _character(token, stack[-1] if stack else "")
        if not isinstance(token, str):
            held.append(token)
            token = chr(HELD + len(held) - 1)
        latex.append(token)
    return "".join(latex)


def _character(token: str, following: str | Math) -> str | Math:
    if token in "0123456789":
        return chr(DIGIT + int(token))
    if token == "{,}" or (token == "," and isinstance(following, str) and following.isdigit()):
        return COMMA
    if token in "~\u00a0\u202f":
        return Gap("unit")
    if token in "%#°":
        return Word(token)
    if token == "$" or ord(token) >= DIGIT:
        raise NotPrintable(f"`{token}` cannot stand in a formula", "Remove it.", token)
    return token


def _command(token: str, stack: list[str | Math]) -> str | Math:
    from latex2mathml.symbols_parser import SYMBOLS

    name = token[1:]
    if name.startswith(("begin", "end")) and name.endswith("}"):
        verb, environment = name[:-1].replace(" ", "").split("{")
        if environment not in _ENVIRONMENTS | _ALIGNED:
            _unknown(token, environment, _ENVIRONMENTS | _ALIGNED)
        return f"\\{verb}{{{'split' if environment in _ALIGNED else environment}}}"
    if name in _TEXTS:
        return _words(_argument(token, stack))
    if name == "operatorname":
        if stack[-1:] == ["*"]:
            stack.pop()
        return Operator("".join(part for part in _argument(token, stack) if isinstance(part, str) and part.isalnum()))
    if name == "hspace":
        _argument(token, stack)
        return Gap("wide")
    if name == "\\" and stack[-1:] == ["["] and "]" in stack:  # the extra space of `\\[2mm]`
        while stack.pop() != "]":
            pass
    if name in _READY:
        return _READY[name]
    if _IGNORED.fullmatch(name):
        return " "
    if name in _STRUCTURE or name in _RESPELT or (token in SYMBOLS and not name.startswith("math")):
        return _RESPELT.get(name, token) + " "
    return _unknown(token, token, [*SYMBOLS, *(f"\\{known}" for known in (*_STRUCTURE, *_TEXTS, *_FUNCTIONS))])


def _unknown(token: str, word: str, known: Sequence[str] | frozenset[str]) -> NoReturn:
    remedy = "A formula may hold symbols, fractions, roots, scripts, brackets, accents and \\text{...}."
    raise NotPrintable(f"`{token}` is not known in a formula", f"{did_you_mean(word, known)} {remedy}".strip(), token)


def _argument(command: str, stack: list[str | Math]) -> list[str | Math]:
    while stack[-1:] == [" "]:
        stack.pop()
    if not stack or stack[-1] == "}":
        raise NotPrintable(f"`{command}` lacks its argument", f"Write {command}{{...}}.", command)
    if stack[-1] != "{":
        return [stack.pop()]
    tokens: list[str | Math] = []
    depth = 0
    while True:
        token = stack.pop()
        depth += (token == "{") - (token == "}")
        if not depth:
            return tokens
        if token not in ("{", "}"):
            tokens.append(token)


def _words(tokens: Sequence[str | Math]) -> Math:
    """The content of `\\text`: words, with gaps for the spaces at their ends."""
    from latex2mathml.symbols_parser import SYMBOLS

    items: list[Math] = []
    for token in tokens:
        if not isinstance(token, str):
            items.append(token)
            continue
        text = {"{,}": ",", "~": " ", r"\{": "{", r"\}": "}", r"\cdot": "·", r"\circ": "°"}.get(token, token)
        if text[0] == "\\":
            ready = _READY.get(text[1:])
            if not isinstance(ready, Word | Gap) and text not in SYMBOLS:
                raise NotPrintable(f"`{text}` is not known inside \\text", "Close the \\text before it.", text)
            text = ready.text if isinstance(ready, Word) else " " if ready else chr(int(SYMBOLS[text], 16))
        if items and isinstance(items[-1], Word):
            text = items[-1].text + text
            items.pop()
        items.append(Word(text))
    return row(*(piece for item in items for piece in _spaced(item)))


def _spaced(item: Math) -> list[Math]:
    if not isinstance(item, Word):
        return [item]
    words = " ".join(item.text.split())
    if not words:
        return [Gap("unit")]
    return [*[Gap("unit")] * item.text[0].isspace(), Word(words), *[Gap("unit")] * item.text[-1].isspace()]
