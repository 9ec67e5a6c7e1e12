"""A loaded problem: frozen, checked, with every `extends` merged. Mappings keep the order of the file."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, count
from pathlib import Path
from typing import Literal

from derive.errors import DeriveError, Place
from derive.formula.quantities.phasors import Phasor, Value
from derive.formula.quantities.quantity import Quantity, Unit
from derive.formula.tree import Compare, Deriv, Equation, Expr, Test, walk
from derive.source.spec.doubt import Doubt
from derive.source.spec.figure import FigureSpec
from derive.source.spec.keys import CaseKey
from derive.source.spec.prose import Prose


@dataclass(frozen=True)
class Given:
    name: str
    value: Value
    place: Place
    pool: Sequence[Value] = ()  # what a draw chooses from, all in the unit of `value`; empty where it is fixed
    symbol: str = ""  # LaTeX; empty where the name says it
    min: Quantity | None = None  # these two choose among roots when `--find` makes it an unknown
    max: Quantity | None = None
    difference: bool | None = None  # what the author said of a quantity in K
    constant: bool = False  # one of the named physical constants

    @property
    def extremes(self) -> Sequence[Value]:
        """Values among which are the lowest and the highest that it can take."""
        pool = self.pool
        return (self.value, *(pool if isinstance(pool, tuple) else (pool[0], pool[-1])))


@dataclass(frozen=True)
class Group:
    """Givens drawn together. Every option sets the same names; `Problem.givens` holds those of the first."""

    name: str
    options: Mapping[str, Mapping[str, Given]]
    place: Place
    undrawn: frozenset[str] = frozenset()  # options that only a part takes, since the group has been pinned

    @property
    def drawn(self) -> list[str]:
        return [option for option in self.options if option not in self.undrawn]


@dataclass(frozen=True)
class Case:
    label: str  # a, b, c ...
    givens: Mapping[str, Given]  # every case sets the same names, but that of a part only what it changes
    picks: Mapping[str, str]  # group -> option
    place: Place


@dataclass(frozen=True)
class Part:
    """One of the questions a), b), c) of a problem."""

    label: str
    find: tuple[str, ...]
    set_up: tuple[str, ...]  # the laws that are only to be written down
    points: float | None  # its weight among the parts
    place: Place


@dataclass(frozen=True)
class Variable:
    """A quantity that never gets a value. With `of` it is an unspecified function of another variable."""

    name: str
    unit: Unit
    place: Place
    symbol: str = ""
    of: tuple[str, ...] = ()


@dataclass(frozen=True)
class Unknown:
    name: str
    unit: Unit
    place: Place
    symbol: str = ""
    min: Quantity | None = None
    max: Quantity | None = None
    root: Literal["smallest", "largest"] | None = None
    guess: Quantity | None = None
    of: tuple[str, ...] = ()  # the variables that it is a function of
    complex: bool = False
    polar: bool = False  # a complex answer is given by its modulus and angle
    whole: Literal["nearest", "up", "down"] | None = None
    digits: int | None = None
    tolerance: Quantity | None = None  # relative if its unit is %, else absolute
    difference: bool | None = None
    formula: bool = False  # the answer asked for is its formula
    keep: tuple[tuple[str, Place], ...] = ()  # unknowns that are not written out in that formula

    @property
    def is_temperature(self) -> bool:
        return bool(self.unit.offset) or (self.difference is False and self.unit.dimension[4] == 1)

    @property
    def is_nonnegative(self) -> bool:
        """An absolute temperature is, without being told."""
        return (self.min is not None and self.min.si >= 0) or self.is_temperature

    @property
    def limits(self) -> tuple[float, float]:
        """In SI."""
        low = self.min.si if self.min else -math.inf
        return max(low, 0.0) if self.is_temperature else low, self.max.si if self.max else math.inf


@dataclass(frozen=True)
class Vector:
    """Its components are givens or unknowns like any other."""

    name: str
    components: tuple[str, ...]
    place: Place
    symbol: str = ""


@dataclass(frozen=True)
class Regime:
    name: str
    equation: Equation
    when: Test | None  # None: the only form of the law, or `otherwise`
    written: Equation | None = None  # what the author wrote, where this is one component or one stage of that


# A law as it was written; one component of it; its copy for a stage; the same in the functions of the stages, at a
# point or in pieces; or one that the stages imply.
LawRole = Literal["law", "component", "stage", "point", "pieces", "continuity", "piecewise", "stage_time"]


@dataclass(frozen=True)
class Law:
    """A plain law has one regime with no name. In an empirical law each name in `units` is already wrapped in Bare."""

    name: str
    regimes: tuple[Regime, ...]
    place: Place
    units: Mapping[str, Unit] = field(default_factory=dict)
    substitute: tuple[str, ...] = ()
    method: Literal["separation", "linear", "least_squares"] | None = None
    time_constants: tuple[str, ...] = ()  # the longer one first
    steady: str = ""
    origin: str = ""  # the author's law, where this is made from one; the first that is made keeps its name
    role: LawRole = "law"
    after: tuple["Law", ...] = ()  # the laws of its stage that have been put into it
    within: Compare | None = None  # the range of its stage


@dataclass(frozen=True)
class Stage:
    """A stretch of a process. Its own laws and its `until` stand among the problem's laws, under these names."""

    name: str
    laws: tuple[str, ...]
    until: str
    lasts: Expr | None
    ends: Expr | None
    place: Place


@dataclass(frozen=True)
class Function:
    """With `unit` it is empirical: `body` is then WithUnit(...), and its parameters stand in it as Bare(Name)."""

    name: str
    parameters: tuple[str, ...]
    body: Expr
    place: Place
    unit: Unit | None = None
    parameter_units: tuple[Unit, ...] = ()
    symbol: str = ""


@dataclass(frozen=True)
class Axis:
    name: str
    unit: Unit
    points: tuple[Quantity, ...]  # strictly rising

    @cached_property
    def in_si(self) -> list[float]:
        return [point.si for point in self.points]


@dataclass(frozen=True)
class Table:
    """One quantity tabulated against one or two others. `values[i][k]` belongs to point i of the first axis and
    point k of the second; with one axis each row holds one value."""

    name: str  # as a law calls it: `R_sink`, or `air.nu` for one column among several
    title: str  # its key under `tables` in the file and in the texts: `R_sink`, `air`
    axes: tuple[Axis, ...]
    unit: Unit
    values: tuple[tuple[Quantity | None, ...], ...]  # only one with two axes has gaps; else it lacks those rows
    read: Literal["linear", "nearest"]
    chart: bool  # the student reads it off a plot, so the key shows no interpolation
    place: Place
    symbol: str = ""
    bundled: str = ""  # the name after `use`

    @cached_property
    def in_si(self) -> list[list[float]]:
        return [[value.si if value else math.nan for value in row] for row in self.values]

    def at(self, row: int, column: int = 0) -> Quantity:
        """A cell that has been read, and so is no gap."""
        value = self.values[row][column]
        assert value is not None
        return value


@dataclass(frozen=True)
class Series:
    """Rows of givens. Cell `d` of row 2 is the given (or group) `d_2`.

    Laws keep `d_i` unexpanded, and `sum(..., i)` has been given the limits 1 and `length`. An unknown declared as
    `P_i` is in `Problem.unknowns` once per row (`P_1`, `P_2`, ...), and its stem `P` is in `computed`.
    """

    name: str
    index: str
    length: int
    columns: tuple[str, ...]
    computed: tuple[str, ...]
    place: Place


@dataclass(frozen=True)
class ResultTable:
    """Givens and results gathered by their names: column `p` of row `2` holds `p_2`."""

    name: str
    columns: tuple[str, ...]
    rows: tuple[str, ...]
    place: Place

    @property
    def cells(self) -> list[str]:
        return [f"{column}_{row}" for row in self.rows for column in self.columns]


@dataclass(frozen=True)
class Requirement:
    test: Test
    text: str  # as written
    place: Place


@dataclass(frozen=True)
class Verdict:
    name: str
    outcomes: Mapping[str, Test | None]  # the first that holds; None is `otherwise`
    place: Place


@dataclass(frozen=True)
class Mistake:
    name: str
    laws: Mapping[str, Law]  # each replaces the law of its name
    place: Place


@dataclass(frozen=True)
class Reference:
    """Answers that the author worked out elsewhere. Both sides are spelled as for `--set`; `I.a` names a case."""

    set: Mapping[str, str]
    expect: Mapping[CaseKey, Value]
    tolerance: float  # relative
    place: Place
    outcomes: Mapping[CaseKey, str] = field(default_factory=dict)  # the verdicts expected


@dataclass(frozen=True)
class Text:
    """Everything that a problem says in one language."""

    place: Place
    title: Prose = ()
    statement: Prose = ()
    parts: Mapping[str, Prose] = field(default_factory=dict)  # the question of each
    approach: Prose = ()
    conclusion: Prose = ()
    steps: Mapping[str, Prose] = field(default_factory=dict)  # law, `law.regime`, or verdict
    roots: Mapping[str, Prose] = field(default_factory=dict)  # unknown -> why this root is taken
    answer: Mapping[str, Prose] = field(default_factory=dict)
    verdicts: Mapping[str, Mapping[str, Prose]] = field(default_factory=dict)
    mistakes: Mapping[str, Prose] = field(default_factory=dict)
    captions: Mapping[str, Prose] = field(default_factory=dict)  # figures, tables and series
    labels: Mapping[str, Prose] = field(default_factory=dict)  # words in figures; headings of series columns
    names: Mapping[str, Mapping[str, Prose]] = field(default_factory=dict)  # option -> form -> words; "" is the first
    subscripts: Mapping[str, str] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)  # name -> LaTeX
    units: Mapping[str, str] = field(default_factory=dict)  # `t`, `kg` -> how it is printed

    @property
    def asking(self) -> Prose:
        """The statement with the questions of its parts."""
        return (*self.statement, *(piece for question in self.parts.values() for piece in question))


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    path: Path
    place: Place
    files: tuple[Path, ...]  # every file that loading it read or that building it will read, `path` first
    givens: Mapping[str, Given]  # with series cells, group members, names that only cases set, and constants in use
    unknowns: Mapping[str, Unknown]
    laws: Mapping[str, Law]
    find: tuple[str, ...]  # unknowns and verdicts
    groups: Mapping[str, Group] = field(default_factory=dict)
    cases: tuple[Case, ...] = ()
    parts: tuple[Part, ...] = ()
    cases_are_parts: bool = False  # a part changes a given, so each part has a case of its own, under its label
    variables: Mapping[str, Variable] = field(default_factory=dict)
    functions: Mapping[str, Function] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    series: Mapping[str, Series] = field(default_factory=dict)
    vectors: Mapping[str, Vector] = field(default_factory=dict)
    stages: tuple[Stage, ...] = ()
    results: Mapping[str, ResultTable] = field(default_factory=dict)
    requirements: tuple[Requirement, ...] = ()
    verdicts: Mapping[str, Verdict] = field(default_factory=dict)
    choices: Mapping[str, int] = field(default_factory=dict)  # answer -> number of options
    mistakes: Mapping[str, Mistake] = field(default_factory=dict)
    points: Mapping[str, float] = field(default_factory=dict)  # weights
    references: tuple[Reference, ...] = ()
    figures: Mapping[str, FigureSpec] = field(default_factory=dict)
    texts: Mapping[str, Text] = field(default_factory=dict)
    digits: int = 4
    tolerance: float = 0.01  # relative
    doubts: tuple[Doubt, ...] = ()
    shadowed: tuple[DeriveError, ...] = ()  # warnings of values that inherited options or cases override
    # It stands in an exam folder of format 1, whose keys took each law as typed and a test without a value as false.
    as_printed: bool = False

    @property
    def is_theory(self) -> bool:
        return not self.laws and not self.verdicts

    @cached_property
    def phasors(self) -> frozenset[str]:
        """The givens that are complex for some draw, option or case, and the complex unknowns."""
        options = [members for group in self.groups.values() for members in group.options.values()]
        givens = [one for held in (self.givens, *options, *(c.givens for c in self.cases)) for one in held.values()]
        found = [one.name for one in givens if any(isinstance(x, Phasor) for x in one.extremes)]
        return frozenset(found) | {name for name, unknown in self.unknowns.items() if unknown.complex}

    @property
    def table_names(self) -> list[str]:
        """What a text can call `table.NAME`."""
        return list(dict.fromkeys([*self.series, *self.results, *(table.title for table in self.tables.values())]))

    @property
    def stage_variable(self) -> str:
        """The variable along which the stages follow one another: the one that the laws differentiate by."""
        equations = [regime.equation for law in self.laws.values() for regime in law.regimes]
        used = [node.variable for one in equations for node in walk(one) if isinstance(node, Deriv)]
        return next((name for name in (*used, *self.variables) if name in self.variables), "")

    def free_name(self, wishes: Sequence[str]) -> str:
        """The first of them that is not taken, or else the first with a number."""
        taken = {*self.unknowns, *self.givens, *self.variables, *self.functions, *self.tables, *self.vectors}
        return next(name for name in chain(wishes, (f"{wishes[0]}_{k}" for k in count(1))) if name not in taken)

    def components(self, name: str) -> tuple[str, ...]:
        """Of a vector; any other name is its own."""
        return self.vectors[name].components if name in self.vectors else (name,)

    def vector_of(self, component: str) -> Vector | None:
        return next((vector for vector in self.vectors.values() if component in vector.components), None)

    def cells_of(self, table: str) -> list[str]:
        """The names that a series or a table of results shows."""
        if series := self.series.get(table):
            return [f"{stem}_{k + 1}" for stem in series.columns for k in range(series.length)]
        return self.results[table].cells if table in self.results else []

    def asks(self, name: str, case: str) -> bool:
        """Whether the value that an unknown or a verdict has in the case with this label is an answer."""
        if self.cases_are_parts:
            return any(part.label == case and name in part.find for part in self.parts)
        return name in self.find
