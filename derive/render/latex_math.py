"""Mathematics spelt in plain amsmath, which XeLaTeX and MathJax both read and a lecturer can edit."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import assert_never

from derive.page.blocks import Display
from derive.page.math import (
    RELATIONS,
    Accent,
    Big,
    Digits,
    Fence,
    Fraction,
    Gap,
    Grid,
    Letter,
    Math,
    Measure,
    Operator,
    Root,
    Row,
    Script,
    Sign,
    Word,
    is_binary,
    is_tall,
    items_of,
)


def _commands(table: str) -> dict[str, str]:
    return {entry[0]: "\\" + entry[1:] for entry in table.split()}


_LETTERS = _commands(
    """αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa λlambda μmu
    µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ℏhbar ∂partial ∇nabla ∞infty"""
)
_SIGNS = {
    **_LETTERS,
    **_commands(
        """·cdot ⋅cdot ×times ÷div ±pm ∓mp ≈approx ≠neq ≤le ≥ge ⩽leqslant ⩾geqslant ≪ll ≫gg ≡equiv ∼sim ≃simeq ≅cong
        ∝propto →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ⟹Longrightarrow ⟶longrightarrow
        ⇌rightleftharpoons ∈in ∉notin ⊂subset ∪cup ∩cap ∧wedge ∨vee ∘circ ∠angle ⊥perp ⟂perp ∥parallel …dots ⋯cdots
        ′prime ∫int ∬iint ∭iiint ∮oint ∑sum ∏prod ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖| {{ }} %% && ## __ $$
        \\backslash ~sim ^wedge"""
    ),
    "−": "-",
    "∗": "*",
    "≔": ":=",
    "″": r"\prime\prime",
    "‴": r"\prime\prime\prime",
    "°": r"\text{°}",
}
_PRIMES = {"′": "'", "″": "''", "‴": "'''"}
_OPERATORS = frozenset(
    "arccos arcsin arctan arg cos cosh cot coth det exp lg lim ln log max min sin sinh tan tanh".split()  # noqa: SIM905
)
_WIDE_MARKS = {"bar": "overline", "hat": "widehat", "tilde": "widetilde", "vec": "overrightarrow"}
_GAPS = {"thin": r"\,", "unit": "\\ ", "wide": r"\quad "}
_SPECIAL = re.compile(r"([\\{}%&#_$~^])")
_ENDS_IN_COMMAND = re.compile(r"\\[a-zA-Z]+$")


def display_latex(display: Display) -> str:
    """The chain on one line, without an environment or a number."""
    members = (f"{sign_latex(link.relation)} {math_latex(link.math)}" for link in display.links)
    return " ".join((math_latex(display.first), *members))


def sign_latex(sign: str) -> str:
    return _SIGNS.get(sign) or _joined(_SIGNS.get(character, character) for character in sign)


@lru_cache(maxsize=4096)  # the variants of an exam differ only in their numbers
def math_latex(math: Math) -> str:
    match math:
        case Letter(text, upright):
            return _letter(text, upright)
        case Digits(text):
            return text.replace(",", "{,}").replace("\u202f", r"\,").replace("\u00a0", r"\,")
        case Sign(text):
            return _PRIMES.get(text) or sign_latex(text)
        case Word(text):
            return _word(text)
        case Operator(text):
            return _operator(text)
        case Gap(size):
            return _GAPS[size]
        case Row():
            return _row(items_of(math))
        case Measure(items):
            return _joined(map(_tight, merge_words([inner for item in items for inner in items_of(item)])))
        case Fraction(top, bottom, full):
            return (r"\dfrac" if full else r"\frac") + f"{{{math_latex(top)}}}{{{math_latex(bottom)}}}"
        case Root(body, index):
            degree = "" if index is None else f"[{_argument(index, bare=isinstance(index, Digits | Letter))}]"
            return rf"\sqrt{degree}{{{math_latex(body)}}}"
        case Script(base, sub, sup):
            whole = isinstance(base, Script | Fraction | Gap) or len(items_of(base)) != 1 or _has_power(base)
            return _argument(base, bare=not whole) + _scripts(sub, sup)
        case Fence(left, _, right, large=True):
            return rf"\biggl{sign_latex(left)}" if left else rf"\biggr{sign_latex(right)}"
        case Fence(left, body, right):
            if is_tall(body) or not (left and right) or left in "|‖]":
                opener, closer = sign_latex(left or "."), sign_latex(right or ".")
                return _joined((rf"\left{opener}", math_latex(body), rf"\right{closer}"))
            return _joined((sign_latex(left), math_latex(body), sign_latex(right)))
        case Big(sign, low, high):
            return (_SIGNS.get(sign) or _operator(sign, "*")) + _scripts(low, high)
        case Accent(base, "bold"):
            upright = isinstance(base, Letter) and base.upright and base.text.isascii() and base.text.isalpha()
            return rf"\mathbf{{{base.text}}}" if upright and isinstance(base, Letter) else _command("boldsymbol", base)
        case Accent(base, "box"):
            return _command("boxed", base)
        case Accent(base, mark):
            return _command(mark if isinstance(base, Letter) else _WIDE_MARKS.get(mark, mark), base)
        case Grid(rows, align):
            cells = r" \\ ".join(no_option(" & ".join(map(math_latex, cells))) for cells in rows)
            if align == "left":
                return rf"\begin{{array}}{{{'l' * max(map(len, rows), default=1)}}} {cells} \end{{array}}"
            environment = "aligned" if align == "equations" else "matrix"
            return rf"\begin{{{environment}}} {cells} \end{{{environment}}}"
        case _:
            assert_never(math)


def no_option(line: str) -> str:
    """The line so that its start is not taken for an option of the `\\\\` or the environment before it."""
    return "{}" + line if line.startswith(("[", "*")) else line


def merge_words(items: Sequence[Math]) -> list[Math]:
    """Neighbouring words as one, so that a unit is one piece of text up to each of its powers."""
    merged: list[Math] = []
    for item in items:
        last = merged[-1] if merged else None
        if isinstance(last, Word) and isinstance(item, Word):
            merged[-1] = Word(last.text + item.text)
        elif isinstance(last, Word) and isinstance(item, Script) and isinstance(item.base, Word):
            merged[-1] = Script(Word(last.text + item.base.text), item.sub, item.sup)
        else:
            merged.append(item)
    return merged


def _row(items: Sequence[Math]) -> str:
    items = merge_words(items)
    pieces = []
    for index, item in enumerate(items):
        piece = math_latex(item)
        if isinstance(item, Sign):
            if item.text in RELATIONS or is_binary(items, index):
                piece = f" {piece} "
            elif item.text in _PRIMES and index and isinstance(items[index - 1], Script):
                piece = "{}" + piece
        pieces.append(piece)
    text = _joined(pieces).lstrip(" ")
    return text if text.endswith("\\ ") else text.rstrip(" ")


def _joined(pieces: Iterable[str]) -> str:
    text = ""
    for piece in pieces:
        text += f" {piece}" if piece[:1].isalnum() and _ENDS_IN_COMMAND.search(text[-20:]) else piece
    return text


def _tight(item: Math) -> str:
    if item == Sign("∠"):
        return r"\mathopen{\angle}"  # so that a minus after it is the angle's own
    return f"{{{math_latex(item)}}}" if isinstance(item, Sign) and item.text in "·×" else math_latex(item)


def _has_power(math: Math) -> bool:
    return isinstance(math, Measure | Row) and bool(math.items) and isinstance(math.items[-1], Script)


def _command(name: str, argument: Math) -> str:
    return rf"\{name}{{{math_latex(argument)}}}"


def _argument(math: Math, bare: bool) -> str:
    return math_latex(math) if bare else f"{{{math_latex(math)}}}"


def _scripts(sub: Math | None, sup: Math | None) -> str:
    text = "" if sub is None else f"_{{{math_latex(sub)}}}"
    if isinstance(sup, Sign) and sup.text in _PRIMES:
        return _PRIMES[sup.text] + text
    return text if sup is None else f"{text}^{{{math_latex(sup)}}}".replace("^{'", r"^{\prime ")


def _letter(text: str, upright: bool) -> str:
    if text in _LETTERS and (not upright or text.isupper()):
        return _LETTERS[text]
    if len(text) > 1 or upright:
        return _word(text)
    name, plain = unicodedata.name(text, ""), unicodedata.normalize("NFKC", text)
    if "SCRIPT" in name or "DOUBLE-STRUCK" in name:
        return rf"\math{'cal' if 'SCRIPT' in name else 'bb'}{{{plain}}}"
    return text if text.isascii() and text.isalpha() else _word(text)


def _word(text: str) -> str:
    if text.isascii() and text.isalnum():
        return rf"\mathrm{{{text}}}"
    # MathJax reads no escapes inside \text, so TeX's special characters stand between the pieces.
    return _joined(
        _SIGNS[piece] if _SPECIAL.fullmatch(piece) else rf"\text{{{piece}}}" for piece in _SPECIAL.split(text) if piece
    )


def _operator(name: str, star: str = "") -> str:
    if name in _OPERATORS:
        return f"\\{name}"
    return rf"\operatorname{star}{{{name if name.isascii() and name.isalnum() else _word(name)}}}"
