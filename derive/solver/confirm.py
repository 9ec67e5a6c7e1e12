"""The door to the second opinion, which keeps SymPy from being imported before it is needed."""

from derive.solver.evaluation.solved import SolvedProblem


def confirmed(solved: SolvedProblem) -> SolvedProblem:
    """The same, once the SymPy model of its laws has agreed."""
    if not solved.problem.is_theory:
        from derive.solver.second_opinion.review import confirm

        confirm(solved)
    return solved
