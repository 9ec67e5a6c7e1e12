"""Solving one problem from Python."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from derive.document.marking_scheme import Question
from derive.document.paper import solution_document
from derive.errors import DeriveError, listing
from derive.exam.distractors import draw_options
from derive.exam.draw import draw
from derive.formula.quantities.phasors import Value
from derive.formula.quantities.quantity import Quantity, Scalar, Unit
from derive.page.blocks import Display, Document
from derive.solver.both_readings import doubt_warnings, with_doubts
from derive.solver.confirm import confirmed
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.load import load_problem
from derive.source.problem.overrides import restate
from derive.source.text.language import language_code, load_language
from derive.source.text.translations import require_translation

if TYPE_CHECKING:
    from derive.solver.second_opinion.model import SympyModel


class Solution:
    """A solved problem with its worked steps. It displays itself in Jupyter. Made by `derive.solve`."""

    def __init__(
        self, model: PlannedProblem, worked: SolvedProblem, lang: str, seed: int | None, templates: Path | None
    ) -> None:
        self._model = model
        self._worked = worked
        self._language = load_language(lang, templates)
        self._seed = seed
        self._templates = templates

    def __getitem__(self, name: str) -> Scalar:
        """A computed or given value in its own unit: `solution["I"]`, or `solution["I.a"]` where there are cases."""
        entry = (self._givens | self._values)[name]
        return complex(entry["value"], entry["imag"]) if "imag" in entry else float(entry["value"])

    @property
    def warnings(self) -> list[str]:
        """A message for each doubtful law, each unused value, and each `require` that these numbers fail."""
        remedy = "The result follows from the laws, but an exam would not use these numbers."
        failed = [DeriveError(f"the requirement `{r.text}` fails", r.place, remedy) for r in self._worked.failed]
        found = (*self._model.limits_met, *self._model.problem.shadowed, *failed, *self._doubts)
        return [str(warning) for warning in found]

    def model(self, case: str = "a") -> "SympyModel":
        """The laws and the solved formulas as SymPy objects. `case` counts only where the problem has cases."""
        from derive.solver.second_opinion.model import sympy_model

        labels = [one.label or "a" for one in self._worked.cases]
        if case not in labels:
            raise DeriveError(f"there is no case `{case}`", remedy=f"Choose one of {listing(labels)}.")
        return sympy_model(self._worked.cases[labels.index(case)])

    def to_dict(self) -> dict[str, Any]:
        """What `derive solve --json` prints."""
        from derive.render.latex_math import display_latex

        worked, displays = self._worked, [b for b in self._document.blocks if isinstance(b, Display) and b.number]
        return {
            "problem": worked.problem.id,
            "givens": self._givens,
            "options": {str(key): option for key, option in worked.inputs.picks.items()},
            "values": self._values,
            "verdicts": {case.key(name): outcome for case in worked.cases for name, outcome in case.verdicts.items()},
            "answers": [
                case.key(name)
                for name in worked.problem.find
                for case in worked.cases
                if worked.problem.asks(name, case.label)
            ],
            "steps": [
                {"kind": d.kind, "latex": display_latex(d), "number": d.number, "name": d.name} for d in displays
            ],
            "warnings": self.warnings,
        }

    def text(self, width: int = 100) -> str:
        """The statement and the steps in plain Unicode."""
        from derive.render.text import blocks_text

        return blocks_text(self._document.blocks, width)

    def latex(self) -> str:
        """A whole document for XeLaTeX."""
        from derive.render.latex import latex_source

        return latex_source(self._document, self._templates)[0]

    def pdf(self, path: str | Path, engine: str = "auto") -> Path:
        """Write the statement and the key to a PDF, with the engine `auto`, `latex` or `typst`."""
        from derive.render.typeset import choose_engine, typeset

        (pdf,) = typeset([self._document], choose_engine(engine), self._templates)
        path = Path(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(pdf)
        return path

    def __repr__(self) -> str:
        return self.text()

    def _repr_html_(self) -> str:
        from base64 import b64encode

        from derive.render.html import blocks_html
        from derive.render.pictures import picture_png

        code = self._language.code
        return blocks_html(
            self._document.blocks, lambda p: f"data:image/png;base64,{b64encode(picture_png(p, code)).decode()}"
        )

    @cached_property
    def _doubts(self) -> list[DeriveError]:
        return doubt_warnings(self._model, self._worked.inputs)

    @cached_property
    def _document(self) -> Document:
        require_translation(self._model.problem, self._language.code)
        options = draw_options(self._model, self._worked, self._seed or 0, "001", 0)
        return solution_document(Question(self._model, self._worked, 1, options=options), self._language)

    @cached_property
    def _givens(self) -> dict[str, dict[str, Any]]:
        values = self._worked.inputs.values
        return {str(key): _entry(q.si, q.unit) | _as_typed(q) for key, q in values.items()}

    @cached_property
    def _values(self) -> dict[str, dict[str, Any]]:
        return dict(_computed(self._worked))


def solve(
    problem: str | Path,
    *,
    set: Mapping[str, str | float] | None = None,
    find: str | Sequence[str] = (),
    seed: int | None = None,
    lang: str | None = None,
    templates: str | Path | None = None,
) -> Solution:
    """Solve a bundled problem, or the one in a file.

    `set` pins givens, as in `{"S": "70 mm^2"}`, and `find` asks for other quantities. With `seed` the givens are drawn
    as for the first variant of an exam. `lang` defaults to English, or to the file's own language if it has no English.
    """
    loaded = load_problem(problem)
    pinned = {name: str(value) for name, value in (set or {}).items()}
    model = PlannedProblem(restate(loaded, pinned, [find] if isinstance(find, str) else list(find)))
    with with_doubts([model]):
        worked = model.solve(choose_inputs(model.problem)) if seed is None else draw(model, seed, "001")
    worked = worked if model.is_plain else confirmed(worked)
    lang = language_code(lang or "") or ("en" if "en" in loaded.texts else next(iter(loaded.texts), "en"))
    return Solution(model, worked, lang, seed, Path(templates) if templates else None)


def _computed(worked: SolvedProblem) -> Iterator[tuple[str, dict[str, Any]]]:
    for case in worked.cases:
        for name, unknown in case.plan.unknowns.items():
            if name in case.values and name not in case.plan.aliases:
                yield case.key(name), _entry(case.values[name], unknown.unit)


def _entry(value: Scalar, unit: Unit) -> dict[str, Any]:
    entry = {"value": unit.from_si(value.real), "unit": str(unit), "si": value.real}
    return entry | {"imag": value.imag / unit.factor, "si_imag": value.imag} if isinstance(value, complex) else entry


def _as_typed(value: Value) -> dict[str, float]:
    """Without the noise of a way through SI."""
    typed = (
        {"value": value}
        if isinstance(value, Quantity)
        else {}
        if value.is_polar
        else {"value": value.first, "imag": value.second}
    )
    return {key: int(x) if (x := part.number).is_integer() and abs(x) < 1e15 else x for key, part in typed.items()}
