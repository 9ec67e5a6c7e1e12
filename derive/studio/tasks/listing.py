"""What there is: the bank, the lecturer's own files, and the words that a problem may use."""

import re
from functools import lru_cache
from pathlib import Path

from derive.errors import DeriveError
from derive.formula.parser import FUNCTION_NAMES
from derive.formula.quantities.unit_table import UNITS
from derive.source.bank import PROBLEM_KEYS, SUFFIXES, exam_paths, problem_paths
from derive.source.problem.constants import CONSTANTS
from derive.source.problem.schema import PROBLEM
from derive.source.yaml.nodes import MapNode, ScalarNode, texts_in
from derive.source.yaml.read import read_nodes
from derive.source.yaml.schema import json_schema
from derive.studio.answers import Json
from derive.studio.workspace import BUNDLED, TABLES, Workspace

_USUAL_UNITS = (
    *("mm", "cm", "km", "mm^2", "m^2", "m^3", "kg", "kg/m^3", "kg/s", "L/min", "m/s", "ms", "kW", "MW", "kJ", "kWh"),
    *("kPa", "MPa", "kN", "N*m", "kV", "mA", "kA", "kohm", "ohm*m", "S/m", "uF", "mH", "kVA", "kvar", "rad/s", "1/K"),
    *("K/W", "J/K", "W/m", "W/m^2", "W/m^3", "W/(m*K)", "W/(m^2*K)", "J/(kg*K)", "kJ/(kg*K)", "kJ/kg", "K*m/W"),
)


def everything(space: Workspace) -> Json:
    found: Json = {"problems": [], "exams": [], "printed": [], "tables": []}
    own = list(space.walk())
    named = {space.name(path): path for path in own if path.suffix.lower() in SUFFIXES and path.is_file()}
    named |= {BUNDLED + name: path for name, path in (problem_paths() | exam_paths()).items()}
    for name, path in named.items():
        if about := _about(path, path.stat().st_mtime_ns):
            topic = path.parent.name if name.startswith(BUNDLED) else ""
            found[about["kind"]].append({**about, "name": name, "id": path.stem, "topic": topic})
    printed = sorted(
        (path for path in own if path.is_dir()), key=lambda path: -(path / "manifest.json").stat().st_mtime
    )
    found["printed"] = [space.name(path) if path != space.root else "" for path in printed]
    found["tables"] = [space.name(path) for path in own if path.suffix.lower() in TABLES and path.is_file()]
    return found


def vocabulary(_: Workspace) -> Json:
    return {
        "schema": json_schema(PROBLEM, "problem"),
        "units": [*UNITS, *_USUAL_UNITS],
        "functions": sorted(FUNCTION_NAMES),
        "constants": {name: value for name, (value, *_) in CONSTANTS.items()},
    }


@lru_cache(maxsize=4096)
def _about(path: Path, changed: int) -> Json | None:
    """A file with a fault is listed too, so that it can be opened and mended."""
    try:
        root = read_nodes(path)
    except DeriveError:
        is_exam = path.stat().st_size < 1e6 and re.search(rb"(?m)^problems:", path.read_bytes())
        return {"kind": "exams" if is_exam else "problems", "titles": {}, "words": ""}
    if "problems" in root.entries or "header" in root.entries:
        title = header.get("title") if isinstance(header := root.get("header"), MapNode) else None
        texts = dict(title.items()) if isinstance(title, MapNode) else {"": title}
        return {
            "kind": "exams",
            "titles": {k: v.text for k, v in texts.items() if isinstance(v, ScalarNode)},
            "words": "",
        }
    if not any(key in root.entries for key in PROBLEM_KEYS):
        return None
    written = (
        {k: v for k, v in text.items() if isinstance(v, MapNode)}
        if isinstance(text := root.get("text"), MapNode)
        else {}
    )
    titles = {code: one.text for code, own in written.items() if isinstance(one := own.get("title"), ScalarNode)}
    asked = (node for own in written.values() for key in ("statement", "parts") if (node := own.get(key)))
    words = re.sub(r"\{\{.*?\}\}", "", " ".join(text for node in asked for text in texts_in(node)))
    plain = {code: re.sub(r"[$\\]|\{\{ *| *\}\}", "", title) for code, title in titles.items()}
    return {"kind": "problems", "titles": plain, "words": words}
