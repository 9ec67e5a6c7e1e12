"""A faculty's own language file, checked against the bundled English one."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, did_you_mean, listing
from derive.source.faults import Faults
from derive.source.yaml import schema as s
from derive.source.yaml.nodes import MapNode, Node, ScalarNode
from derive.source.yaml.read import read_nodes

_WORDS = s.MapOf(s.AnyText())
_SHAPE = s.Record(
    {
        "locale": s.Key(s.AnyText(), "The locale for plurals and the names of months, such as `de`."),
        "decimal": s.Key(s.Keyword((".", ",")), "The decimal mark."),
        "separator": s.Key(s.Keyword((",", ";")), "Between the arguments of a function."),
        "delimiter": s.Key(s.Keyword((",", ";")), "Between the cells of a CSV file."),
        "date_pattern": s.Key(s.AnyText(), "A date pattern, such as `d MMMM y`."),
        "letters": s.Key(s.AnyText(), "The letters of a list."),
        "unit_style": s.Key(s.Keyword(("slash", "powers")), "W/(m·K), or W·m⁻¹·K⁻¹."),
        "data_block": s.Key(s.Keyword(("true", "false")), "Whether a key opens with the data and the unknowns."),
        "temperature": s.Key(s.Keyword(("theta", "t")), "The letter of a temperature in °C."),
        "polar_style": s.Key(s.Keyword(("angle", "exponential")), "5∠30°, or 5·e^(j30°)."),
        "bound_words": s.Key(s.AnyText(), "One-letter words that may not end a line."),
        "functions": s.Key(_WORDS, "Names of functions."),
        "units": s.Key(_WORDS, "Names of units."),
        "prefixes": s.Key(_WORDS, "Prefixes of units."),
        "studio": s.Key(_WORDS, "The labels of the studio."),
        "phrases": s.Key(s.MapOf(s.OneOf((s.AnyText(), _WORDS))), "Stock phrases."),
    }
)


def read_language_file(path: Path, model: Mapping[str, Any]) -> dict[str, Any]:
    from babel import localedata

    root, faults = read_nodes(path), Faults()
    s.check(root, _SHAPE)
    if (locale := root.scalar("locale")) and not localedata.exists(locale.text):
        faults.add(
            DeriveError(f"there is no locale `{locale.text}`", locale.place, "Write one such as `de` or `sr_Latn`.")
        )
    for key, node in root.map("phrases").items():
        with faults:
            _check_phrase(key, node, model)
    faults.raise_any()
    return {key: _plain(node) for key, node in root.items()}


def _check_phrase(key: str, node: Node, model: Mapping[str, Any]) -> None:
    if key not in model:
        raise DeriveError(f"there is no phrase `{key}`", node.place, did_you_mean(key, model) or "Remove it.")
    is_plural, own = isinstance(model[key], dict), _plain(node)
    if is_plural != isinstance(own, dict) or (is_plural and "other" not in own):
        form = "a mapping of plural forms that has `other`" if is_plural else "one text"
        raise DeriveError(
            f"the phrase `{key}` must be {form}", node.place, "Compare it with the English language file."
        )
    slots = re.findall(r"\{\w+\}", model[key]["other"] if is_plural else model[key])
    for pattern in own.values() if is_plural else [own]:
        if any(found not in slots for found in re.findall(r"\{\w+\}|[{}]", pattern)):
            remedy = f"It may hold {listing(slots)}." if slots else "It may hold no braces."
            raise DeriveError(f"the phrase `{key}` has a slot that nothing fills", node.place, remedy)


def _plain(node: Node) -> Any:
    if isinstance(node, MapNode):
        return {key: _plain(inner) for key, inner in node.items()}
    return node.text if isinstance(node, ScalarNode) else None
