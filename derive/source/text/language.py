"""A language is one data file: its phrases, and how it writes numbers, units, dates and list letters."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml

from derive import bundled
from derive.errors import DeriveError, Place, listing

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LAST_OF_FORMAT_1 = "min_at_low"  # in the English file, where newer phrases are added at the end
_STAND_INS = {
    "solution_found": "exponential",
    "constant_slope": "twice_integrated",
    "integrated_out": "evaluated",
    "combined_separated": "separated",
    "combined_with_numbers": "with_numbers",
    "collected_solved": "solved_for",
    "exponential_isolated": "rearranged",
    "logarithms": "inverted",
    "antilogarithms": "inverted",
    "function_values": "function_value",
    "inserted_into": "inserted",
    "numbers_into": "with_numbers",
    "law_for_1": "law_1",
    "law_for_2": "law_2",
    "law_for_3": "law_3",
    "optimum": "condition",
    "exponent_first": "needed_first",
    "logarithm_first": "needed_first",
    "in_case": "case",
    "solution_is": "hence",
    "in_givens": "formula_sought",
    "solved_from": "solved_for",
    "root_of": "quadratic",
    "root_taken": "hence",
    "multiplied_out": "simplified",
    "proportional": "inverted",
    "by_trials": "numerical_root",
    "by_trials_through": "numerical_root",
    "by_newton": "numerical_system",
    "ratios": "rearranged",
    "defined": "needed_first",
    "angle": "needed_first",
    "real_parts": "inverted",
    "polar_parts": "inverted",
}
_SETTINGS = ("locale", "decimal", "separator", "delimiter", "date_pattern", "letters", "unit_style")


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    place: Place
    locale: str  # Babel's, for plurals and the names of months
    decimal: str
    separator: str  # between the arguments of a function
    delimiter: str  # between the cells of a CSV file, as Excel expects it
    date_pattern: str
    letters: str
    unit_style: str  # `slash` or `powers`
    bound_words: str  # one-letter words that may not end a line
    functions: Mapping[str, str]
    units: Mapping[str, str]
    prefixes: Mapping[str, str]
    phrases: Mapping[str, Any]
    data_block: bool = False  # whether a key opens with the data and the unknowns
    polar_style: str = "angle"  # 5∠30°, or `exponential` for 5·e^(j30°)
    studio: Mapping[str, str] = field(default_factory=dict)  # the labels of its screens
    temperature: str = "theta"  # the letter of a temperature in °C: `theta` or `t`

    def phrase(self, key: str, **slots: str) -> str:
        """Without slots, the pattern itself."""
        pattern: str = self._entry(key)
        return _filled(pattern, slots) if slots else pattern

    def plural(self, key: str, number: Decimal) -> str:
        forms = self._entry(key)
        pattern = forms.get(_plural_form(self.locale, str(number))) or forms["other"]
        return _filled(pattern, {"n": self.number(number)})

    def number(self, number: Decimal) -> str:
        """Thousands are set off from five digits on."""
        whole, _, fraction = f"{abs(number):f}".partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", "\u202f")
        return "−" * (number < 0) + whole + (self.decimal + fraction if fraction else "")

    def date(self, day: datetime.date) -> str:
        from babel.dates import format_date

        return format_date(day, self.date_pattern, locale=self.locale)

    def letter(self, index: int) -> str:
        return self.letters[index % len(self.letters)] * (index // len(self.letters) + 1)

    def bind(self, text: str) -> str:
        """The text with a no-break space after each one-letter word, each letter of a list, and before °C."""
        text = re.sub(r"(?<!\S)([^\W\d]\)) ", "\\1\u00a0", text).replace(" °C", "\u00a0°C")
        if not self.bound_words:
            return text
        return re.sub(rf"(?<![^\s(„«])([{re.escape(self.bound_words)}]) ", "\\1\u00a0", text, flags=re.IGNORECASE)

    def _entry(self, key: str) -> Any:
        if key not in self.phrases:
            raise DeriveError(
                f"the language `{self.code}` lacks the phrase `{key}`", self.place, "Add it under `phrases`."
            )
        return self.phrases[key]


def available_languages(templates: Path | None = None) -> list[str]:
    folders = [bundled.TEMPLATES, *filter(None, [templates])]
    return sorted({path.stem for folder in folders for path in (folder / "languages").glob("*.yaml")})


def language_code(typed: str) -> str:
    """`EN` is `en`. A user's own code, such as `sr_Latn`, keeps its capitals."""
    return typed.lower() if typed.lower() in available_languages() else typed


def load_language(code: str, templates: Path | None = None) -> Language:
    """A file of the same name in `templates` changes the entries that it has, and keeps the rest."""
    if code not in (known := available_languages(templates)):
        remedy = f"Choose one of {listing(known)}, or add `languages/{code}.yaml` to a folder given as `--templates`."
        raise DeriveError(f"there is no language `{code}`", remedy=remedy)
    paths = [
        path
        for folder in (bundled.TEMPLATES, templates)
        if folder and (path := folder / "languages" / f"{code}.yaml").is_file()
    ]
    # The contents are part of the key, as the studio, a notebook or `--watch` outlives an edit.
    return _language(code, tuple(paths), tuple(path.read_bytes() for path in paths))


@lru_cache(maxsize=32)
def _language(code: str, paths: tuple[Path, ...], _contents: object) -> Language:
    data: dict[str, Any] = {"phrases": {}}
    for path in paths:
        entries = yaml.load(path.read_text("utf-8"), _LOADER) if path.is_relative_to(bundled.TEMPLATES) else _own(path)
        for key, value in entries.items():
            data[key] = data.get(key, {}) | value if isinstance(value, dict) else value
    place = Place(str(paths[-1]))
    if not paths[0].is_relative_to(bundled.TEMPLATES):
        # A user's language cannot know the phrases of a later release. An older one stands in, or else English does.
        english = load_language("en").phrases
        later = list(english)[list(english).index(_LAST_OF_FORMAT_1) + 1 :]
        own = data["phrases"]
        data["phrases"] = {key: own.get(_STAND_INS.get(key)) or english[key] for key in later} | own
    if missing := [key for key in _SETTINGS if not data.get(key)]:
        raise DeriveError(
            f"the language `{code}` lacks {listing(missing)}", place, "Start from a copy of a bundled language."
        )
    data["data_block"] = data.get("data_block") == "true"
    return Language(code, place, **{"bound_words": "", "functions": {}, "units": {}, "prefixes": {}, **data})


def _filled(pattern: str, slots: Mapping[str, str]) -> str:
    """Unlike `str.format`, this reaches no attribute of anything."""
    return "".join(literal + (slots[slot] if slot else "") for literal, slot, _, _ in Formatter().parse(pattern))


@cache
def _plural_form(locale: str, number: str) -> str:
    from babel import Locale

    return Locale.parse(locale).plural_form(Decimal(number))


def _own(path: Path) -> dict[str, Any]:
    from derive.source.text.language_file import read_language_file

    return read_language_file(path, load_language("en").phrases)
