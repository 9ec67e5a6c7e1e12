"""What a problem asks for, how it is asked and weighted, and the answers that its author expects."""

from collections.abc import Collection

from derive.errors import DeriveError, listing
from derive.source.faults import Faults
from derive.source.problem.givens import read_pick
from derive.source.problem.lettered import part_entries
from derive.source.problem.unknowns import row_names
from derive.source.problem.vector_entries import written_out
from derive.source.spec.keys import CaseKey, figure_item, law_item
from derive.source.spec.problem import Part, Problem, Reference
from derive.source.values import no_such, read_percent, read_value
from derive.source.yaml.nodes import MapNode, ScalarNode, as_map, as_scalar

_REFERENCE_TOLERANCE = 0.001


def read_find(root: MapNode, problem: Problem, faults: Faults) -> tuple[str, ...]:
    """A problem with parts asks for what they do."""
    found = _sought(root, problem, faults)
    in_parts = tuple(dict.fromkeys(name for part in problem.parts for name in part.find))
    if problem.parts and (left := [name for name in found if name not in in_parts]):
        remedy = "Move it into the `find` of a part."
        faults.add(DeriveError(f"no part asks for {listing(left)}", root.key_place("find"), remedy))
    if not root.list("find") and not problem.parts and not problem.is_theory:
        faults.add(DeriveError("the problem asks for nothing", root.key_place("find"), "Add `find: [NAME]`."))
    return in_parts or found


def read_parts(root: MapNode, problem: Problem, faults: Faults) -> tuple[Part, ...]:
    parts: list[Part] = []
    changing = [case.label for case in problem.cases if problem.cases_are_parts and (case.givens or case.picks)]
    for label, entry in part_entries(root).items():
        if not entry.list("find") and not entry.list("set_up"):
            remedy = "Add `find: [NAME]`, or `set_up: [LAW]`."
            faults.add(DeriveError(f"part {label} asks for nothing", entry.place, remedy))
        for node in entry.scalars("set_up"):
            if node.text.strip() not in problem.laws and not is_inherited(entry, "set_up", problem):
                faults.add(no_such("law", node.text, problem.laws, node.place))
        laws = tuple(
            dict.fromkeys(law for node in entry.scalars("set_up") if (law := node.text.strip()) in problem.laws)
        )
        part = Part(label, _sought(entry, problem, faults), laws, entry.number("points"), entry.place)
        for other in parts:
            twice = [name for name in part.find if name in other.find and not {label, other.label} & set(changing)]
            if twice := twice + [law for law in laws if law in other.set_up]:
                remedy = "Leave it to one of them, or change a value under the `given` of one."
                faults.add(
                    DeriveError(f"parts {other.label} and {label} both ask for `{twice[0]}`", entry.place, remedy)
                )
        parts.append(part)
    if any(part.points is not None for part in parts) and (bare := [part for part in parts if not part.points]):
        remedy = "Give every part `points` above zero, or none of them."
        faults.add(DeriveError(f"part {bare[0].label} has no points", bare[0].place, remedy))
    return tuple(parts)


def _sought(root: MapNode, problem: Problem, faults: Faults) -> tuple[str, ...]:
    found: list[str] = []
    known = [*problem.unknowns, *problem.verdicts]
    for node in root.scalars("find"):
        names = members(node.text.strip(), problem)
        if names[0] in problem.givens:
            remedy = f"Move it from `given` to `unknown`, or run `derive solve` with `--find {names[0]}`."
            faults.add(DeriveError(f"`find` asks for `{names[0]}`, which is a given", node.place, remedy))
        elif "," in names[0]:
            faults.add(DeriveError("`find` takes a list", node.place, f"Write `find: [{names[0]}]`."))
        elif names[0] not in known:
            faults.add(no_such("unknown or verdict", names[0], known, node.place))
        else:
            found += names
    return tuple(dict.fromkeys(found))


def read_choices(section: MapNode, problem: Problem, faults: Faults) -> dict[str, int]:
    choices = {}
    for key, node in section.items():
        for name in members(key, problem):
            with faults:
                if name in problem.find:
                    choices[name] = _options(name, as_scalar(node), problem)
                elif not is_inherited(section, key, problem):
                    raise no_such("answer in `find` called", name, problem.find, section.key_place(key))
    return choices


def read_points(
    section: MapNode, problem: Problem, marking_points: Collection[str], figures: Collection[str], faults: Faults
) -> dict[str, float]:
    known, points = [*problem.unknowns, *problem.verdicts, *marking_points], {}
    # A law or a figure may go by its bare name, where no quantity has that name.
    others = {name: figure_item(name) for name in figures} | {name: law_item(name) for name in problem.laws}
    known += [*map(law_item, problem.laws), *map(figure_item, figures)]
    for key, node in section.items():
        for name in members(key, problem):
            if name in known or (name in others and not problem.as_printed):
                points[name if name in known else others[name]] = as_scalar(node).number()
            elif not is_inherited(section, key, problem):
                faults.add(
                    no_such(
                        "unknown, verdict, law, figure or marking point",
                        name,
                        [*known, *others],
                        section.key_place(key),
                    )
                )
    if points and not any(points.values()):
        faults.add(DeriveError("every weight under `points` is zero", section.place, "Give at least one a weight."))
    return points


def read_reference(entry: MapNode, problem: Problem) -> Reference:
    expect, outcomes, section = {}, {}, written_out(entry.map("expect"), problem.vectors)
    labels = [case.label for case in problem.cases]
    for key, node in section.items():
        name, label = CaseKey.parse(key)
        if label and label not in labels:
            raise no_such("case", label, labels, section.key_place(key))
        if name in problem.verdicts:
            outcomes[CaseKey(name, label)] = read_pick(as_scalar(node), problem.verdicts[name].outcomes)
        elif name in problem.unknowns and not problem.unknowns[name].of:
            expect[CaseKey(name, label)] = read_value(as_scalar(node), problem.unknowns[name].unit, name)
        else:
            numeric = [unknown.name for unknown in problem.unknowns.values() if not unknown.of]
            raise no_such("numeric unknown", name, numeric, section.key_place(key))
    pinned = {name: as_scalar(node).text for name, node in as_map(entry).map("set").items()}
    tolerance = read_percent(entry.scalar("tolerance"), _REFERENCE_TOLERANCE)
    return Reference(pinned, expect, tolerance, entry.place, outcomes)


def members(name: str, problem: Problem) -> list[str]:
    """The unknowns of a table of results, of each row or of a vector. Any other name stands for itself."""
    if name in problem.results:
        return [cell for cell in problem.cells_of(name) if cell in problem.unknowns] or [name]
    rows = [row_names(part, problem.series) for part in problem.components(name)]
    return [part for row in zip(*rows, strict=True) for part in row]


def is_inherited(section: MapNode, key: str, problem: Problem) -> bool:
    """What `extends` brought in may be about something that this problem no longer has; it is then left out."""
    return section.key_place(key).file != problem.place.file


def _options(name: str, node: ScalarNode, problem: Problem) -> int:
    if verdict := problem.verdicts.get(name):
        if len(verdict.outcomes) < 2 or node.text.strip() not in ("all", str(len(verdict.outcomes))):
            cause = "a verdict is asked among all its outcomes, and needs at least two"
            raise DeriveError(cause, node.place, f"Write `{name}: all`.")
        return len(verdict.outcomes)
    unknown = problem.unknowns[name]
    if unknown.of or unknown.formula or unknown.complex:
        remedy = "Ask for it openly, or offer the options as the outcomes of a verdict."
        raise DeriveError(f"`{name}` is not a real number, so no options can be made for it", node.place, remedy)
    if node.text.strip() == "all":
        raise DeriveError(f"`{name}` is a number, so `all` says nothing", node.place, "Write how many options: `4`.")
    return node.whole()
