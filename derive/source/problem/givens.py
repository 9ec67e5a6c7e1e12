"""The givens of a problem: single ones, options drawn together, rows of a series, and cases."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from string import ascii_lowercase

from derive.errors import DeriveError, Place, listing
from derive.formula.functions import ratio_of_angle
from derive.source.faults import Faults
from derive.source.problem.lettered import lettered, part_entries
from derive.source.problem.pools import read_given
from derive.source.spec.problem import Case, Given, Group, Problem, Series
from derive.source.values import checked_name, no_such
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map, as_scalar


@dataclass
class Givens:
    """Filled in while a file is read. `failed` holds names whose entry had a fault, so that it is reported once."""

    givens: dict[str, Given] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)
    cases: tuple[Case, ...] = ()
    cases_are_parts: bool = False
    failed: set[str] = field(default_factory=set)


def read_givens(root: MapNode, used: Collection[str], faults: Faults) -> Givens:
    """`used` are the words of the laws."""
    found, section = Givens(), root.map("given")
    unknowns = [name for name, _ in root.map("unknown").items()]
    _read_entries(found, section, "", faults)
    for name, node in root.map("series").items():
        with faults:
            place = root.map("series").key_place(name)
            _read_series(found, checked_name(name, place), as_map(node), place, unknowns, used, faults)
    with faults:
        _read_cases(found, root.get("cases"), unknowns, faults)
    with faults:
        _read_parts(found, part_entries(root), unknowns, faults)
    position = {name: k for k, name in enumerate(section.entries)}
    for group in found.groups.values():
        for member in next(iter(group.options.values())):
            position.setdefault(member, position.get(group.name, len(section.entries)))
    found.givens = dict(sorted(found.givens.items(), key=lambda item: position.get(item[0], len(section.entries))))
    return found


def each_given(problem: Problem, change: Callable[[Mapping[str, Given]], Mapping[str, Given]]) -> Problem:
    """Change the givens wherever they stand: in the problem, its options and its cases."""
    groups = {
        name: replace(group, options={option: change(members) for option, members in group.options.items()})
        for name, group in problem.groups.items()
    }
    cases = tuple(replace(case, givens=change(case.givens)) for case in problem.cases)
    return replace(problem, givens=change(problem.givens), groups=groups, cases=cases)


def row_symbol(symbol: str, mark: str, row: int) -> str:
    """The symbol written for the first row, or for row `i`, as that of another row."""
    head, found, tail = symbol.rpartition(mark)
    if found and "_" in head and not (head[-1].isalnum() or tail[:1].isalnum()):
        return f"{head}{row}{tail}" if head.endswith("{") else f"{head}{{{row}}}{tail}"
    return symbol and (f"{{{symbol}}}_{{{row}}}" if "_" in symbol else f"{symbol}_{{{row}}}")


def _is_group(node: Node) -> bool:
    return isinstance(node, MapNode) and "options" in node


def _like(found: Givens, name: str, suffix: str) -> Given | None:
    """What a cell takes its unit from: the first row's cell of that column."""
    first = found.givens.get(f"{name}_1") if suffix else None
    if name + suffix in found.givens or first is None:
        return found.givens.get(name + suffix)
    return replace(first, symbol=row_symbol(first.symbol, "1", int(suffix[1:])))


def _read_given(name: str, suffix: str, node: Node, place: Place, like: Given | None) -> Given:
    given = read_given(checked_name(name, place) + suffix, node, place, like)
    return replace(given, symbol=row_symbol(given.symbol, "1", 1)) if suffix == "_1" and not like else given


def _read_entries(found: Givens, section: MapNode, suffix: str, faults: Faults) -> None:
    """Groups come last, since a plain entry of a member's name lends it a unit and a symbol."""
    for name, node in sorted(section.items(), key=lambda item: _is_group(item[1])):
        place, before = section.key_place(name), len(faults)
        with faults:
            if _is_group(node):
                _read_group(found, checked_name(name, place) + suffix, as_map(node).map("options"), suffix, place)
            elif name + suffix not in found.givens:
                found.givens[name + suffix] = _read_given(name, suffix, node, place, _like(found, name, suffix))
        if len(faults) > before:
            options = as_map(node).map("options").items() if _is_group(node) else ()
            found.failed |= {name + suffix, *(m + suffix for _, option in options for m in as_map(option).entries)}


def _read_group(found: Givens, name: str, section: MapNode, suffix: str, place: Place) -> None:
    options: dict[str, dict[str, Given]] = {}
    first: dict[str, Given] = {}
    for option, node in section.items():
        members, options[option] = as_map(node), {}
        for member, value in members.items():
            like = first.get(member + suffix) or _like(found, member, suffix)
            given = options[option][member + suffix] = _read_given(
                member, suffix, value, members.key_place(member), like
            )
            first.setdefault(given.name, given)
    for option, own in options.items():
        if missing := [member for member in first if member not in own and member not in found.givens]:
            cause = f"the option `{option}` does not set {listing(m.removesuffix(suffix) for m in missing)}"
            raise DeriveError(cause, section.key_place(option), "Every option must set the same names.")
        options[option] = {member: own.get(member) or found.givens[member] for member in first}
    for other in found.groups.values():
        if shared := [member for member in first if member in next(iter(other.options.values()))]:
            cause = f"both `{other.name}` and `{name}` set `{shared[0]}`"
            raise DeriveError(cause, place, "Leave it to one of them, or give it two names.")
    found.groups[name] = Group(name, options, place)
    found.givens |= next(iter(options.values()))


def _read_series(
    found: Givens,
    name: str,
    entry: MapNode,
    place: Place,
    unknowns: Collection[str],
    used: Collection[str],
    faults: Faults,
) -> None:
    index = checked_name(entry.text("index", "i"), entry.key_place("index"))
    if other := next((series for series in found.series.values() if series.index == index), None):
        raise DeriveError(f"`{other.name}` has the index `{index}` too", place, "Give each series its own `index`.")
    rows = [as_map(row) for row in entry.list("rows")]
    columns: dict[str, bool] = {}  # stem -> whether it is a group
    for k, row in enumerate(rows, 1):
        _read_entries(found, row.without(*(stem for stem in row.entries if f"{stem}_{k}" in unknowns)), f"_{k}", faults)
        for stem, node in row.items():
            columns[stem] = _is_group(node)
            for _, option in as_map(node).map("options").items() if _is_group(node) else ():
                columns |= dict.fromkeys(as_map(option).entries, False)
    known = {*found.givens, *found.groups, *found.failed, *unknowns}
    for k, row in enumerate(rows, 1):
        if missing := [stem for stem in columns if f"{stem}_{k}" not in known]:
            remedy = "Every row must have the same cells." + " A group may have a single option." * columns[missing[0]]
            faults.add(DeriveError(f"row {k} of `{name}` lacks {listing(missing)}", row.place, remedy))
    computed = tuple(unknown.removesuffix(f"_{index}") for unknown in unknowns if unknown.endswith(f"_{index}"))
    angles = [ratio[1] for stem in columns if (ratio := ratio_of_angle(stem))]
    computed += tuple(a for a in angles if f"{a}_{index}" in used and a not in (*columns, *computed))
    found.series[name] = Series(name, index, len(rows), tuple(columns), computed, place)


def _read_cases(found: Givens, node: Node | None, unknowns: Collection[str], faults: Faults) -> None:
    entries, cases = [as_map(item) for item in lettered(node, "case").values()], []
    members = {member for group in found.groups.values() for member in next(iter(group.options.values()))}
    fixed = {name: given for name, given in found.givens.items() if not given.pool and name not in members}
    for label, entry in zip(ascii_lowercase, entries, strict=False):
        givens, picks = {}, {}
        for name, value in entry.items():
            place, before = entry.key_place(name), len(faults)
            with faults:
                if name in unknowns:
                    raise DeriveError(f"a case sets `{name}`, which is an unknown", place, "Cases set givens only.")
                if name in found.groups:
                    picks[name] = read_pick(as_scalar(value), found.groups[name].options)
                elif name not in found.failed:
                    givens[name] = _read_given(name, "", value, place, found.givens.get(name))
                    found.givens.setdefault(name, givens[name])
            if len(faults) > before:
                found.failed.add(name)
        cases.append(Case(label, givens, picks, entry.place))

    names = [
        name for name in dict.fromkeys(n for entry in entries for n, _ in entry.items()) if name not in found.failed
    ]
    for k, case in enumerate(cases):
        if missing := [name for name in names if name not in (*case.givens, *case.picks, *fixed)]:
            cause = f"case {case.label} does not set {listing(missing)}"
            faults.add(DeriveError(cause, case.place, "Every case must set the same names."))
        else:
            own = {name: case.givens.get(name) or fixed[name] for name in names if name not in found.groups}
            cases[k] = replace(case, givens=own)
    found.cases = tuple(cases)


def _read_parts(found: Givens, parts: Mapping[str, MapNode], unknowns: Collection[str], faults: Faults) -> None:
    """A new name is a given like any other. A part that changes one makes each part a case."""
    cases = []
    for label, entry in parts.items():
        section, givens, picks = entry.map("given"), {}, {}
        for name, node in section.items():
            place = section.key_place(name)
            if name in unknowns:
                remedy = "To ask the other way round, give that value another name, and add an unknown and a law."
                raise DeriveError(f"part {label} gives `{name}`, which is an unknown", place, remedy)
            if found.cases and (name in found.givens or name in found.groups):
                remedy = "Give the new value a name of its own, and add an unknown and a law for what follows from it."
                raise DeriveError(f"part {label} changes `{name}`, and the problem has cases too", place, remedy)
            if name in found.groups:
                picks[name] = read_pick(as_scalar(node), found.groups[name].options)
            elif name in found.givens:
                givens[name] = _read_given(name, "", node, place, found.givens[name])
        _read_entries(found, section.without(*givens, *picks), "", faults)
        cases.append(Case(label, givens, picks, entry.place))
    if any(case.givens or case.picks for case in cases):
        found.cases, found.cases_are_parts = tuple(cases), True


def read_pick(node: ScalarNode, options: Mapping[str, object]) -> str:
    if node.text.strip() not in options:
        raise no_such("option", node.text, options, node.place)
    return node.text.strip()
