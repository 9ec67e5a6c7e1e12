"""Loading a problem: find it, merge what it extends, check its shape, then read it part by part.

Each stage reports all its faults together. A stage runs only if the names that it needs are sound.
"""

import re
from dataclasses import replace
from pathlib import Path

from derive import bundled
from derive.errors import DeriveError, Place, did_you_mean
from derive.formula.parser import Scope
from derive.formula.tree import Const, Equation, names
from derive.source.bank import find_problem
from derive.source.faults import Faults
from derive.source.figures.read import read_figures
from derive.source.folders import Folders
from derive.source.problem import laws, questions
from derive.source.problem.constants import CONSTANTS, constant
from derive.source.problem.extends import merged, named_in_file
from derive.source.problem.functions import read_function, read_signature, refuse_blowup, refuse_recursion
from derive.source.problem.givens import read_givens
from derive.source.problem.laws import formulas
from derive.source.problem.schema import FORMAT, PROBLEM
from derive.source.problem.shadowed import shadowed_values
from derive.source.problem.stages import read_stages
from derive.source.problem.tables import read_results, read_table
from derive.source.problem.unit_checks import checked
from derive.source.problem.unknowns import named_angles, read_unknowns, read_variables
from derive.source.problem.vector_entries import with_given_components, with_unknown_components
from derive.source.problem.vector_laws import in_components, sizes_of_unknowns
from derive.source.spec.problem import Given, Law, Mistake, Problem, Regime, Unknown, Variable, Verdict
from derive.source.text.slot_checks import figure_faults
from derive.source.text.texts import marking_points, read_texts, without_figures
from derive.source.values import read_percent
from derive.source.yaml.nodes import MapNode, as_map, texts_in
from derive.source.yaml.schema import check


def load_problem(
    ref: str | Path,
    *,
    base: Path | None = None,
    bank: Path = bundled.PROBLEMS,
    place: Place | None = None,
    as_printed: bool = False,
) -> Problem:
    """`ref` is a bundled id or a path. With `base`, it was written at `place` in a file of that folder."""
    if base is None:
        path = find_problem(ref, bank, place)
        folders = Folders((path.resolve().parent, bank))
    else:
        # An exam may name a problem beside its own folder. That problem is then held to its folder and the exam's.
        written = Path(str(ref).replace("\\", "/"))
        folders = Folders((base, bank, *[base / written.parent] * (written.parts[:1] == ("..",))))
        path = named_in_file(str(ref), base.resolve(), folders, bank, place, None)
    source = merged(path, folders, bank, FORMAT)
    root, faults = source.root, Faults()
    check(root, PROBLEM)

    problem = Problem(
        path.stem, source.files[0], Place(root.place.file), source.files, {}, {}, {}, (), as_printed=as_printed
    )
    root, vectors = with_given_components(root)
    blank = replace(problem, vectors=vectors)
    problem, unsound = _declarations(root, blank, bank, faults)
    if not len(faults) and (sizes := sizes_of_unknowns(root, problem, _scope(root, problem, unsound))):
        root, more = with_unknown_components(root, sizes, problem)
        problem, unsound = _declarations(root, replace(blank, vectors=vectors | more), bank, faults)
    problem = _formulas(root, problem, unsound, faults)
    if unsound or len(problem.functions) < len(root.map("functions").entries):
        faults.raise_any()
    problem = in_components(_with_constants(root, problem), faults)
    with faults:
        problem = checked(problem)
    problem = _questions(root, _with_unread(root, problem), faults)
    problem = replace(problem, texts=read_texts(root, problem, faults))
    faults.raise_any()
    _refuse_stray(root, problem)
    if problem.is_theory and not any(text.statement for text in problem.texts.values()):
        remedy = "Add `laws` and `find`; for a theory question, add a `statement` and an `answer` under `text`."
        raise DeriveError("the problem has no laws", root.place, remedy)
    figures = read_figures(root.map("figures"), problem, folders)
    files = dict.fromkeys((*problem.files, *(file for figure in figures.values() for file in figure.files)))
    texts = {
        code: without_figures(text, root.map("figures").entries.keys() - figures.keys())
        for code, text in problem.texts.items()
    }
    shadowed = tuple(shadowed_values(root.map("given"), problem, source.lineage))
    problem = replace(problem, figures=figures, files=tuple(files), texts=texts, shadowed=shadowed)
    faults.add(*figure_faults(problem))
    faults.raise_any()
    return problem


def _declarations(root: MapNode, problem: Problem, bank: Path, faults: Faults) -> tuple[Problem, set[str]]:
    """Also the names whose declaration has a fault. Laws may use them without a second complaint."""
    used = {word for text in texts_in(laws.law_entries(root)) for word in re.findall(r"\w+\b(?!\()", text)}
    found = read_givens(root, used, faults)
    variables = read_variables(root.map("variable"), faults)
    unknowns = read_unknowns(root, found.series, faults)
    declared = [*found.givens, *found.failed, *unknowns, *root.map("unknown").entries, *root.map("variable").entries]
    unknowns |= named_angles(root, declared, used, found.series)
    problem = replace(
        problem,
        givens=found.givens,
        groups=found.groups,
        series=found.series,
        cases=found.cases,
        cases_are_parts=found.cases_are_parts,
        variables=variables,
        unknowns=unknowns,
    )
    unsound = {*found.failed, *root.map("variable").entries, *root.map("unknown").entries} if len(faults) else set()
    before = len(faults)
    for title, node in root.map("tables").items():
        with faults:
            tables, files = read_table(title, as_map(node), root.map("tables").key_place(title), bank)
            problem = replace(problem, tables={**problem.tables, **{table.name: table for table in tables}})
            problem = replace(problem, files=(*problem.files, *files))
    _refuse_twice(root, problem, faults)
    if len(faults) > before or len(found.series) < len(root.map("series").entries):
        faults.raise_any()
    return problem, unsound


def _refuse_twice(root: MapNode, problem: Problem, faults: Faults) -> None:
    kinds = {
        "a given": {name: given.place for name, given in problem.givens.items()},
        "a group of options": {name: group.place for name, group in problem.groups.items()},
        "a vector": {name: vector.place for name, vector in problem.vectors.items()},
        "a variable": {name: variable.place for name, variable in problem.variables.items()},
        "an unknown": {name: unknown.place for name, unknown in problem.unknowns.items()},
        "a verdict": {name: root.map("verdicts").key_place(name) for name in root.map("verdicts").entries},
    }
    # A table or a function may share its name with the unknown that takes its value: a call has brackets.
    called = {
        "an unknown": {name: unknown.place for name, unknown in problem.unknowns.items() if unknown.of},
        "a variable": {name: variable.place for name, variable in problem.variables.items() if variable.of},
        "a table": {name: table.place for name, table in problem.tables.items()},
    }
    section = root.map("functions")
    for key in section.entries:
        with faults:
            name = read_signature(key, section.key_place(key))[0]
            called[f"the function `{key}`"] = {name: section.key_place(key)}
    for family in (kinds, called):
        seen: dict[str, tuple[str, Place]] = {}
        for kind, places in family.items():
            for name, place in places.items():
                other, first = seen.setdefault(name, (kind, place))
                if other != kind:
                    remedy = f"Remove or rename one of them; the other is on line {first.line}."
                    faults.add(DeriveError(f"`{name}` is declared as {other} and as {kind}", place, remedy))


def _scope(root: MapNode, problem: Problem, unsound: set[str]) -> Scope:
    rows = [f"{stem}_{one.index}" for one in problem.series.values() for stem in (*one.columns, *one.computed)]
    callables = {name: len(table.axes) for name, table in problem.tables.items()}
    for key in root.map("functions").entries:
        name, parameters = read_signature(key, root.place)
        callables[name] = len(parameters)
    for section in (root.map("variable"), root.map("unknown")):
        callables |= {name: len(e.list("of")) for name, e in section.items() if isinstance(e, MapNode) and e.list("of")}
    callables |= {name: len(unknown.of) for name, unknown in problem.unknowns.items() if unknown.of}
    known = dict.fromkeys([*problem.givens, *problem.unknowns, *problem.variables, *rows, *sorted(unsound), *CONSTANTS])
    for vector in problem.vectors.values():
        known[vector.name] = None
        if vector.components[0] in callables:
            callables[vector.name] = callables[vector.components[0]]
    valued = [*problem.givens, *(name for name, unknown in problem.unknowns.items() if not unknown.of)]
    rows_of = {one.index: one.length for one in problem.series.values()}
    return Scope(known.keys(), callables, rows_of, valued, has_vectors=True)


def _formulas(root: MapNode, problem: Problem, unsound: set[str], faults: Faults) -> Problem:
    scope = _scope(root, problem, unsound)
    unknowns = [*problem.unknowns, *root.map("unknown").entries]
    functions, verdicts, mistakes, requirements = {}, {}, {}, []
    for key, node in root.map("functions").items():
        with faults:
            function = read_function(key, node, root.map("functions").key_place(key), scope)
            functions[function.name] = function
    written = laws.law_entries(root)
    read = laws.read_laws(written, scope, unknowns, faults)
    for name, node in root.map("verdicts").items():
        with faults:
            verdicts[name] = laws.read_verdict(name, as_map(node), root.map("verdicts").key_place(name), scope)
    for test in root.scalars("require"):
        with faults:
            requirements.append(laws.read_requirement(test, scope))
    for name, node in root.map("mistakes").items():
        changed = as_map(node).entries
        outdated = questions.is_inherited(root.map("mistakes"), name, problem) and any(
            law not in written or written.key_place(law).file == problem.place.file for law in changed
        )
        if not outdated and all(law in read or law not in written for law in changed):
            with faults:
                mistakes[name] = laws.read_mistake(name, root.map("mistakes"), read, scope, unknowns)
    problem = replace(problem, stages=read_stages(root.map("stages"), scope, faults))
    problem = replace(
        problem, functions=functions, laws=read, verdicts=verdicts, mistakes=mistakes, requirements=tuple(requirements)
    )
    before = len(faults)
    with faults:
        refuse_recursion(functions)
        for formula in (*formulas(problem), *(function.body for function in functions.values())) if functions else ():
            refuse_blowup(formula, functions, formula.place or problem.place)
    if len(faults) > before:
        faults.raise_any()
    return problem


def _with_unread(root: MapNode, problem: Problem) -> Problem:
    """Blanks for what had a fault, so that the texts can be checked without a complaint at each mention of it."""
    place, blank = problem.place, Equation(Const("pi"), Const("pi"))
    written = laws.law_entries(root)
    unread_laws = {
        name: Law(name, tuple(Regime(regime, blank, None) for regime in laws.regime_names(node)), place)
        for name, node in written.items()
    }
    verdicts = {n: Verdict(n, dict.fromkeys(as_map(v).entries), place) for n, v in root.map("verdicts").items()}
    section = root.map("mistakes")
    own = {n: Mistake(n, {}, place) for n, _ in section.items() if not questions.is_inherited(section, n, problem)}
    return replace(
        problem,
        laws={**problem.laws, **{name: law for name, law in unread_laws.items() if name not in problem.laws}},
        verdicts={**verdicts, **problem.verdicts},
        mistakes={**own, **problem.mistakes},
    )


def _used(root: MapNode, problem: Problem) -> set[str]:
    """The names in formulas and in slots."""
    used = {name for formula in formulas(problem) for name in names(formula)}
    used |= {part for name in used for part in problem.components(name)}
    used |= {name for f in problem.functions.values() for name in names(f.body) if name not in f.parameters}
    texts = (text for key in ("text", "figures") for text in texts_in(root.map(key)))
    return used | {name for text in texts for name in re.findall(r"\{\{\s*(\w+)", text)}


def _refuse_stray(root: MapNode, problem: Problem) -> None:
    """Cases may bring in a given of their own, so a misspelt name would silently leave them all alike."""
    members = [name for group in problem.groups.values() for name in next(iter(group.options.values()))]
    cells = [cell for name in problem.series for cell in problem.cells_of(name)]
    known = [*root.map("given").entries, *members, *cells]
    for name, given in problem.cases[0].givens.items() if problem.cases and not problem.cases_are_parts else ():
        if name not in known and given.place.file == problem.place.file and name not in _used(root, problem):
            remedy = did_you_mean(name, known) or "Remove it, or use it in a law."
            raise DeriveError(f"the cases set `{name}`, which nothing uses", given.place, remedy)


def _with_constants(root: MapNode, problem: Problem) -> Problem:
    """A constant that a formula or a text names becomes a given."""
    used = _used(root, problem)
    own: list[Given | Unknown | Variable] = [
        *problem.givens.values(),
        *problem.unknowns.values(),
        *problem.variables.values(),
    ]
    taken = {*(entry.name for entry in own), *(entry.symbol for entry in own), *problem.functions, *problem.groups}
    wanted = [name for name in CONSTANTS if name not in taken and name in used]
    return replace(problem, givens={**problem.givens, **{n: constant(n, problem.place, taken) for n in wanted}})


def _questions(root: MapNode, problem: Problem, faults: Faults) -> Problem:
    problem = replace(problem, results=read_results(root.map("results"), problem, faults))
    parts = questions.read_parts(root, problem, faults)
    problem = replace(problem, parts=parts, digits=root.whole("digits") or 4)
    problem = replace(problem, find=questions.read_find(root, problem, faults))
    references = []
    for node in root.list("reference"):
        with faults:
            references.append(questions.read_reference(as_map(node), problem))
    with faults:
        problem = replace(problem, tolerance=read_percent(root.scalar("tolerance"), problem.tolerance))
    return replace(
        problem,
        choices=questions.read_choices(root.map("choices"), problem, faults),
        points=questions.read_points(
            root.map("points"), problem, marking_points(root), root.map("figures").entries, faults
        ),
        references=tuple(references),
    )
