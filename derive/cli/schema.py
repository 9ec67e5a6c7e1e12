"""`derive schema`."""

from enum import StrEnum
from typing import Annotated

import typer

from derive.cli.console import say_json


class FileKind(StrEnum):
    problem = "problem"
    exam = "exam"


def schema(kind: Annotated[FileKind, typer.Argument(help="The kind of file.")]) -> None:
    """Print the JSON Schema of a kind of file, for an editor."""
    from derive.source.exam.schema import EXAM
    from derive.source.problem.schema import PROBLEM
    from derive.source.yaml.schema import json_schema

    say_json(json_schema(EXAM if kind is FileKind.exam else PROBLEM, f"derive {kind.value}"))
