"""A printed formula, in LaTeX or as on the terminal, cut into what a reader sees. Nothing here comes from derive."""

import re
from decimal import Decimal
from functools import cache

import pint

BASE = ("[length]", "[mass]", "[time]", "[current]", "[temperature]", "[substance]", "[luminosity]")

_RUSSIAN = """м=m г=g т=t с=s мин=min ч=h сут=day год=year А=A К=K моль=mol кд=cd лм=lm лк=lx л=l Гц=Hz Н=N Па=Pa
бар=bar атм=atm Дж=J кал=cal эВ=eV Вт=W вар=var Кл=C В=V Ом=ohm См=S Ф=F Гн=H Вб=Wb Тл=T рад=rad"""
_PREFIXES = "= Т=T Г=G М=M к=k г=h д=d с=c м=m мк=u н=n п=p"
_WORDS = {
    prefix + name: latin_prefix + latin
    for prefix, latin_prefix in (entry.split("=") for entry in reversed(_PREFIXES.split()))
    for name, latin in (entry.split("=") for entry in _RUSSIAN.split())
}
_WORDS |= {"°C": "K", "degC": "K", "°F": "degR", "degF": "degR", "°": "degree", "%": "percent", "rpm": "(1/min)"}
_WORDS |= dict.fromkeys(("об", "ob", "obr", "ot"), "1") | dict.fromkeys(("god", "rok"), "year")

_COMMANDS = {
    "cdot": "·", "le": "≤", "ge": "≥", "neq": "≠", "wedge": "∧", "vee": "∨", "int": "∫", "sum": "∑", "pi": "π",
    "infty": "∞", "lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "frac": "frac", "sqrt": "√",
}  # fmt: skip
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_TEX_WORD = r"\\(?:mathrm|text)\{[^{}]*\}"
_TEX_UNIT = re.compile(rf"(?:\\ |(?=\\text\{{°\}}))((?:{_TEX_WORD}|\\%|\^{_GROUP})+)")
_TEX_NAME = re.compile(
    r"(?:\\Delta ?(?=[\\a-zA-Z]))?"
    rf"(?:\\(?:mathrm|text|d?dot|bar|hat|tilde|vec){_GROUP}|\\[a-zA-Z]+|[a-zA-Z])(?:_{_GROUP})?"
)
_TEX_NUMBER = re.compile(r"\d+(?:\\,\d{3}(?!\d))*(?:(?:\.|\{,\})\d+)?")
_TEX_FUNCTION = re.compile(
    r"\\operatorname\*?\{(?:\\text\{([^{}]*)\}|(\w+))\}|\\mathrm\{([JYIK])\}_\{(\d)\}|\\([a-z]+)"
)
_TEX_BLANK = re.compile(r"\s+|\{\}|\\,|\\(?:left|right)(?![a-z])\.?|\\begin\{array\}\{l+\}")
_LETTERS = r"[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+"
_TEXT_POWER = r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|\^\(−?[\d.,/]+\)|\^[\d.,]*\d"
_TEXT_FACTOR = rf"(?:°[CF]?|%|{_LETTERS}|\((?![πxk]){_LETTERS}[·/]{_LETTERS}\))(?:{_TEXT_POWER})?"
_TEXT_PRODUCT = rf"{_TEXT_FACTOR}(?:·{_TEXT_FACTOR})*"
_TEXT_UNIT = re.compile(rf"(?: |(?=°))({_TEXT_PRODUCT}(?:/(?:\({_TEXT_PRODUCT}\)|{_TEXT_FACTOR}))?)")
_TEXT_NUMBER = re.compile(r"\d+(?: \d{3}(?!\d))*(?:[.,]\d+)?")
_TEXT_WORD = re.compile(r"arg m(?:ax|in)|[JYIK][₀₁]|atan2|[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+")


@cache
def _registry():
    registry = pint.UnitRegistry()
    registry.define("var = volt * ampere")
    return registry


@cache
def unit_value(text):
    """The size in SI and the dimension of `W/(m^2·K)`. A degree Celsius is as large as a kelvin."""

    def named(found):
        word = _WORDS.get(found[0], found[0]).replace("µ", "u").replace("Ω", "ohm")
        return word + "_it" if word.endswith("cal") else word

    plain = re.sub(r"°[CF]?|%|[^\W\d]+", named, text).replace("·", "*")
    base = _registry().Quantity(_registry().parse_expression(plain or "1")).to_base_units()
    return float(base.magnitude), tuple(float(base.dimensionality.get(name, 0)) for name in BASE)


def latex_tokens(latex, symbols, functions, units):
    """Pairs of a kind (number, unit, name, function, d, or a sign itself) and a value."""
    found, at = [], 0
    while at < len(latex):
        rest = latex[at:]
        symbol = max((s for s in symbols if _begins_with(rest, s)), key=len, default="")
        if match := _TEX_UNIT.match(rest):
            text = re.sub(r"\\(?:mathrm|text)\{([^{}]*)\}", r"\1", match[1]).replace("{,}", ".").replace("\\%", "%")
            for own, meaning in units.items():
                text = text.replace(own, meaning)
            found.append(("unit", unit_value(text.replace("{", "(").replace("}", ")"))))
        elif match := re.match(r"\\left\|", rest):
            found.append(("|", "left"))
        elif match := _TEX_BLANK.match(rest):
            pass
        elif symbol:
            match = re.match(re.escape(symbol), rest)
            found.append(("name", symbol))
        elif match := _TEX_NUMBER.match(rest):
            found.append(("number", Decimal(match[0].replace("\\,", "").replace("{,}", "."))))
        elif match := re.match(r"\\mathrm\{([dej])\}(?!_)", rest):
            found.append((match[1], None))
        elif match := re.match(r"\{\\cdot\}|\\\{|\\\\|&|\\end\{array\}", rest):
            found.append(({"{\\cdot}": "·", "\\{": "cases", "\\\\": ";", "&": ","}.get(match[0], "end"), None))
        elif (match := _TEX_FUNCTION.match(rest)) and (name := "".join(filter(None, match.groups()))) in functions:
            found.append(("function", name))
        elif (match := re.match(r"\\([a-z]+)", rest)) and match[1] in _COMMANDS:
            found.append((_COMMANDS[match[1]], None))
        elif match := _TEX_NAME.match(rest):
            found.append(("name", match[0]))
        else:
            match = re.match(".", rest)
            found.append((match[0], None))
        at += match.end()
    return found


def _begins_with(latex, symbol):
    """As a whole symbol: `R` does not begin `R_{1}`, nor `\\eta` a longer command."""
    after = latex[len(symbol) : len(symbol) + 1]
    return latex.startswith(symbol) and after != "_" and not (after.isalpha() and re.search(r"\\[a-zA-Z]+$", symbol))


def text_tokens(text, symbols, functions):
    """Without italics a letter may be a symbol or a unit, so every symbol must be in `symbols`."""
    found, at = [], 0
    while at < len(text):
        rest = text[at:]
        word = _TEXT_WORD.match(rest.lstrip(" "))
        word = word[0].replace("₀", "0").replace("₁", "1") if word else ""
        is_known = (
            (word in functions and rest.startswith((" min(", " min_")) == (word == "min"))
            or word.removeprefix("d") in symbols
            or word in ("π", "j", "e")
        )
        if (
            found
            and found[-1][0] in ("number", "π", "j", *")}|⌋⌉")
            and not is_known
            and (match := _TEXT_UNIT.match(rest))
        ):
            plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: f"^({raised[0].translate(_RAISED)})", match[1])
            found.append(("unit", unit_value(plain.replace(",", ".").replace("−", "-"))))
        elif match := re.match(" ", rest):
            pass
        elif match := _TEXT_NUMBER.match(rest):
            found.append(("number", Decimal(match[0].replace(" ", "").replace(",", "."))))
        elif match := re.match("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)√|[∛∜]", rest):
            degree = match[1].translate(_RAISED) if match[1] else "34"["∛∜".index(match[0])]
            found += [("√", None), ("[", None), ("number", Decimal(degree)), ("]", None)]
        elif match := re.match("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+|[₀₁₂₃₄₅₆₇₈₉]+|\\*", rest):
            plain = match[0].translate(_RAISED | str.maketrans("₀₁₂₃₄₅₆₇₈₉⁺", "0123456789+"))
            inner = [("*", None)] if plain == "*" else text_tokens(plain, symbols, functions)
            found += [("_" if match[0][0] in "₀₁₂₃₄₅₆₇₈₉" else "^", None), ("{", None), *inner, ("}", None)]
        elif match := _TEXT_WORD.match(rest):
            if word in functions:
                found.append(("function", word))
            elif word in ("π", "j", "e"):
                found.append((word, None))
            else:
                found += (
                    [("d", None), ("name", word[1:])] if word[0] == "d" and word[1:] in symbols else [("name", word)]
                )
        else:
            match = re.match(".", rest)
            found.append(
                ({"−": "-", "{": "cases"}.get(match[0], match[0]), "left" if text[at - 1 : at + 1] == " |" else None)
            )
        at += match.end()
    return found
