"""Loading an exam file, with the problems that it names."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from derive import bundled
from derive.errors import DeriveError, Place, listing
from derive.formula.quantities.numbers import parse_number
from derive.source.bank import find_exam, is_path
from derive.source.exam.grades import Grading, read_grading
from derive.source.exam.schema import EXAM, FORMAT, GRADES, HEADER_WORDS
from derive.source.faults import Faults
from derive.source.folders import Folders
from derive.source.problem.load import load_problem
from derive.source.problem.overrides import narrow
from derive.source.spec.problem import Problem
from derive.source.text.language import language_code
from derive.source.text.translations import require_translation
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map, as_scalar
from derive.source.yaml.read import read_nodes
from derive.source.yaml.schema import check


@dataclass(frozen=True)
class Translated:
    """A text for each language; the one under "" serves all."""

    texts: Mapping[str, str]
    place: Place

    def in_language(self, code: str) -> str:
        if (text := self.texts.get(code, self.texts.get(""))) is None:
            remedy = f"Add `{code}:` here, or write one text for all languages."
            raise DeriveError(f"this has no text in `{code}`, only in {listing(self.texts)}", self.place, remedy)
        return text


@dataclass(frozen=True)
class ExamEntry:
    """One place on the paper, and the problems that may stand there."""

    problems: tuple[Problem, ...]
    points: tuple[Decimal, ...]  # on each scale
    place: Place
    by_path: tuple[Problem, ...] = ()


@dataclass(frozen=True, eq=False)
class Exam:
    id: str
    path: Path
    bank: Path
    files: tuple[Path, ...]
    own_files: tuple[Path, ...]  # those that are found by their place beside the exam file, not by a bundled id
    language: str
    header: Mapping[str, Translated]
    date: datetime.date | None
    minutes: tuple[int, ...]
    logo: tuple[Path, Place] | None
    scales: tuple[Translated, ...]
    shuffle: bool
    variants: int | None
    entries: tuple[ExamEntry, ...]
    data_block: bool | None = None  # None: as the language has it
    grading: Grading | None = None

    def require_language(self, code: str) -> None:
        """Raise unless every paper can be built in this language."""
        faults = Faults()
        for words in (*self.header.values(), *self.scales):
            with faults:
                words.in_language(code)
        for entry in self.entries:
            for problem in entry.problems:
                with faults:
                    require_translation(problem, code)
                    if code not in problem.texts or not problem.texts[code].statement:
                        remedy = f"Write one under `text.{code}.statement`."
                        raise DeriveError(f"`{problem.id}` has no statement in `{code}`", problem.place, remedy)
        faults.raise_any()


def load_exam(ref: str | Path, bank: Path = bundled.PROBLEMS, *, as_printed: bool = False) -> Exam:
    path = find_exam(ref, bank)
    root, faults = read_nodes(path), Faults()
    if isinstance(version := root.get("format"), ScalarNode) and version.whole() > FORMAT:
        cause = f"the file is in format {version.text}, and this version of derive reads up to {FORMAT}"
        raise DeriveError(cause, version.place, "Install a newer version of derive.")
    if "laws" in root and "problems" not in root:
        raise DeriveError(
            "this is a problem, not an exam", root.place, "Start an exam file with `derive new NAME --exam`."
        )
    check(root, EXAM)
    folder, header = path.resolve().parent, root.map("header")
    entries, date, logo = [], None, None
    for node in root.list("problems"):
        with faults:
            entries.append(_entry(as_map(node), folder, bank, max(len(root.list("scales")), 1), as_printed))
    with faults:
        date = _date(written) if (written := header.scalar("date")) else None
    with faults:
        logo = (Folders((folder, bank)).file(written), written.place) if (written := header.scalar("logo")) else None
    faults.raise_any()
    problems = [problem for entry in entries for problem in entry.problems]
    files = (path.resolve(), *(file for problem in problems for file in problem.files), *(logo[:1] if logo else ()))
    by_path = [problem for entry in entries for problem in entry.by_path]
    own = [file for file in files if not file.is_relative_to(bank.resolve())]
    own += [file for problem in by_path if problem.path not in own for file in problem.files]
    common = [code for code in problems[0].texts if all(code in problem.texts for problem in problems)]
    return Exam(
        id=path.stem,
        path=path.resolve(),
        bank=bank.resolve(),
        files=tuple(dict.fromkeys(files)),
        own_files=tuple(dict.fromkeys([path.resolve(), *own])),
        language=language_code(root.text("language")) or ("en" if "en" in common or not common else common[0]),
        header={name: _words(node) for name, node in header.items() if name in HEADER_WORDS},
        date=date,
        minutes=tuple(node.whole() for node in header.scalars("minutes")),
        logo=logo,
        scales=tuple(map(_words, root.list("scales"))),
        shuffle=bool(root.flag("shuffle")),
        variants=root.whole("variants"),
        entries=tuple(entries),
        data_block=root.flag("data_block"),
        grading=read_grading(grades) if (grades := root.get("grades")) else None,
    )


def load_grading(path: Path) -> Grading:
    """The `grades` of an exam file, whatever has become of its problems."""
    root = read_nodes(path)
    if (grades := root.get("grades")) is None:
        raise DeriveError("this file has no `grades`", root.place, "Add a line such as `grades: poland`.")
    check(grades, GRADES, "grades")
    return read_grading(grades)


def _words(node: Node) -> Translated:
    texts = dict(node.items()) if isinstance(node, MapNode) else {"": node}
    return Translated({code: " ".join(as_scalar(text).text.split()) for code, text in texts.items()}, node.place)


def _entry(entry: MapNode, folder: Path, bank: Path, scales: int, as_printed: bool) -> ExamEntry:
    problems, by_path = [], []
    for node in entry.list("one_of") or (entry.required("problem"),):
        ref = node.required("problem") if isinstance(node, MapNode) else as_scalar(node)
        problem = load_problem(ref.text.strip(), base=folder, bank=bank, place=ref.place, as_printed=as_printed)
        for narrowing in (entry.get("given"), node.get("given") if isinstance(node, MapNode) else None):
            problem = narrow(problem, narrowing) if narrowing else problem
        problems.append(problem)
        by_path += [problem] * is_path(ref.text.strip())
    written = entry.scalars("points")
    # The Serbian papers write two scales as 2,5 / 3.
    texts = [part for node in written for part in node.text.split("/")]
    points = tuple(Decimal(str(parse_number(text, written[0].place).number)).normalize() + 0 for text in texts)
    if len(points) == 1:
        points *= scales
    if len(points) != scales:
        remedy = "Write one number, or name two scales, as in `scales: [exam, colloquium]`."
        raise DeriveError(f"there are {len(points)} numbers of points for {scales} scale(s)", written[0].place, remedy)
    if any(not 0 <= number <= 10_000 or number % Decimal("0.01") for number in points):
        raise DeriveError("points run from 0 to 10000, in hundredths", written[0].place, "Write a number such as 2.5.")
    return ExamEntry(tuple(problems), points, entry.place, tuple(by_path))


def _date(node: ScalarNode) -> datetime.date:
    text = re.sub(r"\s*(г|r|год)?\.?$", "", node.text.strip())
    iso = re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00(?::00)?)?", text)
    dotted = re.fullmatch(r"(\d\d?)\s*\.\s*(\d\d?)\s*\.\s*(\d{4})", text)
    slashed = re.fullmatch(r"(\d\d?)[-/](\d\d?)[-/](\d{4})", text)
    smaller, larger = sorted(map(int, slashed.groups()[:2])) if slashed else (0, 0)
    try:
        if slashed and (larger > 12 or smaller == larger):
            return datetime.date(int(slashed[3]), smaller, larger)
        if iso or dotted:
            year, month, day = iso.groups() if iso else dotted.groups()[::-1] if dotted else ()
            return datetime.date(int(year), int(month), int(day))
    except ValueError:
        raise DeriveError(f"there is no day `{node.text}`", node.place, "Check the day and the month.") from None
    cause = f"`{node.text}` does not show which number is the day" if slashed else f"`{node.text}` is not a date"
    raise DeriveError(cause, node.place, "Write it as 2027-01-15 or 15. 1. 2027.")
