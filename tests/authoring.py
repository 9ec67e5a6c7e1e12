"""Writing a small problem file in a test, loading it, and running the command on it."""

from dataclasses import dataclass
from textwrap import dedent

import pytest

from derive.errors import DeriveError
from derive.source.problem.load import load_problem

# Each section on one line, so that a test can replace any of them.
OHM = {
    "given": "{U: {value: 12 V, range: [6, 24], step: 0.5}, R: {value: 4 ohm, choose: [2, 4, 8]}}",
    "unknown": "{I: A, P: W}",
    "laws": "{ohm: U = R*I, power: P = U*I}",
    "find": "[P]",
}


def write(folder, name="ohm", base=OHM, **sections):
    """Ohm's law with these sections changed; None leaves one out."""
    path = folder / f"{name}.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [
        f"{key}: {dedent(text).replace(chr(10), chr(10) + '  ')}" for key, text in (base | sections).items() if text
    ]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def load(folder, **sections):
    return load_problem(write(folder, **sections))


def refusal(folder, **sections):
    with pytest.raises(DeriveError) as caught:
        load(folder, **sections)
    assert all(fault.place for fault in caught.value.faults)
    return str(caught.value)


@dataclass
class Outcome:
    code: int
    out: str
    err: str


def run(capsys, *arguments):
    from derive.cli.main import main

    with pytest.raises(SystemExit) as stopped:
        main([str(argument) for argument in arguments])
    return Outcome(stopped.value.code or 0, *capsys.readouterr())
