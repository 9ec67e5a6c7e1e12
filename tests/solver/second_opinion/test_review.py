"""Faults planted in the solver, where its own checks share them, are caught by the SymPy model."""

import math
from dataclasses import replace

import pytest
import sympy
from pytest import approx
from sampling import SAMPLES, model_of, written
from sitting import exam_file

import derive
from derive.exam.check import check_file
from derive.formula import evaluate, numeric
from derive.solver.confirm import confirmed
from derive.solver.evaluation import integration
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.planning import to_algebraic
from derive.solver.planning.algebra import isolate
from derive.solver.planning.context import PlanningContext
from derive.solver.second_opinion.review import Disagreement

POWER = """
given: {U: {value: 12 V, choose: [12, 24]}, R: 4 ohm}
unknown: {P: W}
laws: {joule: P = U^2/R}
find: [P]
text: {en: {statement: "{{ U }}, {{ R }}"}}
"""
CALCULUS = "given: {a: 2}\nvariable: {x: 1}\nunknown: {y: 1%s}\nlaws: {%s}\nfind: [y]\n"


def test_a_fault_in_the_rearranger(tmp_path, monkeypatch):
    """The rearranged law is wrong, and the solver's spot checks are made to pass it."""
    from derive.solver.evaluation import roots

    undo = isolate._undo
    monkeypatch.setattr(isolate, "_undo", lambda node, *rest: [isolate.mul(isolate.TWO, x) for x in undo(node, *rest)])
    monkeypatch.setattr(PlanningContext, "solves", lambda *_: True)
    monkeypatch.setattr(roots, "_satisfied", lambda *_: True)
    model = model_of(written(tmp_path, POWER.replace("P = U^2/R", "P*R = U^2")))
    solved = model.solve(choose_inputs(model.problem))
    assert solved.cases[0].values["P"] == approx(72)
    with pytest.raises(Disagreement, match="law `joule`"):
        confirmed(solved)


def test_a_fault_in_cancelling(tmp_path, monkeypatch):
    """The result is put back only into the cancelled law, which it satisfies."""
    monkeypatch.setattr(to_algebraic, "cancel", lambda _: isolate.Name("a"))
    monkeypatch.setattr(PlanningContext, "agree", lambda *_: True)
    with pytest.raises(Disagreement, match="law `ratio`"):
        derive.solve(written(tmp_path, CALCULUS % ("", "ratio: y = (a*x)^2/x^2")))


def test_a_wrong_line_in_the_key_beside_a_right_number(tmp_path, monkeypatch):
    peel = isolate.peel

    def with_a_slip(*arguments):
        ends, lines = peel(*arguments)
        return ends, [replace(line, right=isolate.Neg(line.right)) for line in lines]

    monkeypatch.setattr("derive.solver.planning.algebra.closed_form.peel", with_a_slip)
    monkeypatch.setattr(PlanningContext, "solves", lambda *_: True)
    with pytest.raises(Disagreement, match=r"the step `.*` of law `decay`"):
        derive.solve(written(tmp_path, CALCULUS % ("", "decay: 5*exp(-y/a) = 1")))


def test_a_fault_in_the_evaluator_stops_every_command(tmp_path, monkeypatch):
    power = evaluate._power
    monkeypatch.setattr(evaluate, "_power", lambda base, exponent: 1.001 * power(base, exponent))
    exam = exam_file(tmp_path, "[{problem: power, points: 1}]", power=POWER)
    with pytest.raises(Disagreement, match="law `joule`"):
        derive.build_exam(exam, engine="typst", out=tmp_path / "out")
    with pytest.raises(Disagreement, match="law `joule`"):
        derive.export_moodle(exam, tmp_path / "out.xml")
    assert "law `joule`" in check_file(tmp_path / "power.yaml").errors[0].cause
    assert not (tmp_path / "out").exists()
    assert not (tmp_path / "out.xml").exists()


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize(
    "law",
    [
        "area: 'y = integral(x^x + if(abs(x - 1.234) < 0.001, 500, 0), x, 0, a)'",
        "area: 'y = integral(x^x + 500*exp(-((x - 1.234)/0.0001)^2), x, 0, a)'",
    ],
)
def test_a_quadrature_that_steps_over_a_pulse(tmp_path, monkeypatch, law):
    monkeypatch.setattr(numeric, "cuts", lambda _, low, high, __: [low, high])
    monkeypatch.setattr(PlanningContext, "pieces", lambda *_: ())
    with pytest.raises(Disagreement, match="law `area`"):
        derive.solve(written(tmp_path, CALCULUS % ("", law)))


def test_an_integrator_that_drifts(monkeypatch):
    solved = integration._solved
    monkeypatch.setattr(
        integration, "_solved", lambda slopes, *rest: solved(lambda x, y: [1.001 * s for s in slopes(x, y)], *rest)
    )
    with pytest.raises(Disagreement):
        derive.solve(SAMPLES / "riccati.yaml")


def test_a_closed_form_beyond_its_pole(tmp_path):
    """tan(x) solves the equation only up to π/2."""
    laws = "growth: 'diff(f, x) = 1 + f^2', start: f(0) = 0, end: y = 2*f(a)"
    with pytest.raises(derive.DeriveError):
        derive.solve(written(tmp_path, CALCULUS % (", f: {unit: 1, of: x}", laws)))


def test_the_model_in_a_notebook():
    solution = derive.solve("buried-cable")
    model = solution.model("b")
    assert isinstance(model, derive.SympyModel)
    assert float(model.formulas["I"].subs(model.values)) == approx(340.04, rel=1e-4)
    for law in model.laws.values():
        assert float(law.lhs.subs(model.values)) == approx(float(law.rhs.subs(model.values)))
    with pytest.raises(derive.DeriveError, match="no case `c`"):
        solution.model("c")


def test_sympy_can_solve_the_law_that_it_is_handed(tmp_path):
    laws = "decay: 'diff(f, x) = -a*f', start: f(0) = 3, end: y = 2*f(1)"
    model = derive.solve(written(tmp_path, CALCULUS % (", f: {unit: 1, of: x}", laws))).model()
    f, x = model.symbols["f"], model.symbols["x"]
    own = sympy.dsolve(model.laws["decay"], f, ics={f.subs(x, 0): 3}).rhs
    for formula in (own, model.formulas["f"]):
        assert float(formula.subs(model.values).subs(x, 1)) == approx(3 * math.exp(-2))


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_sample_is_confirmed_and_has_a_model(path):
    model = model_of(path)
    confirmed(model.solve(choose_inputs(model.problem)))
    assert set(model.problem.laws) == {name.partition(".")[0] for name in derive.solve(path).model().laws}
