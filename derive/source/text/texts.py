"""The words of a problem in each language, with every key checked against what it is about."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from derive.errors import DeriveError
from derive.source.faults import Faults
from derive.source.problem.lettered import lettered
from derive.source.problem.questions import is_inherited
from derive.source.spec.keys import LawKey
from derive.source.spec.problem import Problem, Text
from derive.source.spec.prose import Prose
from derive.source.text.prose import read_prose, slots
from derive.source.text.slot_checks import slot_faults, slot_names, tells_answer
from derive.source.values import no_such, read_symbol
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map, as_scalar

_COUNTRIES = {"cz": "cs", "rs": "sr", "srb": "sr", "gb": "en", "us": "en", "eng": "en", "rus": "ru", "pol": "pl"}


def marking_points(root: MapNode) -> list[str]:
    return list(
        dict.fromkeys(key for _, text in root.map("text").items() for key in as_map(text).map("answer").entries)
    )


def read_texts(root: MapNode, problem: Problem, faults: Faults) -> dict[str, Text]:
    texts, section = {}, root.map("text")
    figures = [name for name, _ in root.map("figures").items()]
    for code, node in section.items():
        with faults:
            if code in _COUNTRIES or not re.fullmatch(r"[a-z]{2,3}([-_]\w+)?", code):
                meant = _COUNTRIES.get(code.lower(), code.lower() if len(code) == 2 else "")
                remedy = f"Did you mean `{meant}`?" if meant else "Write a code such as `sr`, `pl`, `cs`, `ru` or `en`."
                raise DeriveError(f"`{code}` is not the code of a language", section.key_place(code), remedy)
            texts[code] = _TextReader(as_map(node), problem, figures, faults).text(Text(section.key_place(code)))
    return texts


def sentences(text: Text) -> Iterator[Prose]:
    """All the prose of a language."""
    yield from (text.title, text.statement, text.approach, text.conclusion)
    for part in (text.parts, text.steps, text.roots, text.answer, text.mistakes, text.captions, text.labels):
        yield from part.values()
    for forms in (*text.verdicts.values(), *text.names.values()):
        yield from forms.values()


def without_figures(text: Text, gone: Collection[str]) -> Text:
    """Without the sentences of the key that point to an inherited figure which was left out."""

    def kept(prose: Prose) -> Prose:
        return () if any(slot.path[0] == "figure" and slot.path[-1] in gone for slot in slots(prose)) else prose

    steps = {key: prose for key, prose in text.steps.items() if kept(prose)}
    return replace(text, steps=steps, approach=kept(text.approach), conclusion=kept(text.conclusion)) if gone else text


class _TextReader:
    def __init__(self, entry: MapNode, problem: Problem, figures: Collection[str], faults: Faults) -> None:
        self.entry, self.problem, self.figures, self.faults = entry, problem, figures, faults
        self.names = frozenset(slot_names(problem))

    def text(self, text: Text) -> Text:
        problem, entry = self.problem, self.entry
        regimes = [str(LawKey(law.name, r.name)) for law in problem.laws.values() for r in law.regimes if r.name]
        shown = [*self.figures, *problem.table_names]
        text = replace(
            text,
            title=self.prose(entry.get("title"), on_paper=True),
            approach=self.prose(entry.get("approach")),
            steps=self.each(
                self.still_fitting(entry.map("steps")), "law or verdict", [*problem.laws, *regimes, *problem.verdicts]
            ),
            roots=self.each(entry.map("roots"), "quantity", self.names),
            answer=self.each(entry.map("answer")),
            verdicts=self.verdicts(),
            mistakes=self.each(self.still_fitting(entry.map("mistakes")), "mistake", problem.mistakes),
            captions=self.each(entry.map("captions"), "figure, table or series", shown),
            labels=self.each(entry.map("labels")),
            names=self.option_names(),
            subscripts={key: as_scalar(node).text.strip() for key, node in entry.map("subscripts").items()},
            symbols=self.symbols(),
            units={key: as_scalar(node).text.strip() for key, node in entry.map("units").items()},
        )
        if not self.is_outgrown():
            statement = self.prose(entry.get("statement"), on_paper=True)
            text = replace(text, statement=statement, conclusion=self.prose(entry.get("conclusion")))
            text = replace(text, parts=self.parts())
        return text

    def parts(self) -> dict[str, Prose]:
        """Inherited questions stay with their statement, also where the problem is now asked in one piece."""
        written, place = lettered(self.entry.get("parts"), "part"), self.entry.key_place("parts")
        count = len(self.problem.parts)
        is_left_over = bool(written) and not count and is_inherited(self.entry, "parts", self.problem)
        if len(written) != count and (written or "statement" in self.entry) and not is_left_over:
            cause = (
                f"the problem has {count or 'no'} part{'s' * (count != 1)}, and this text asks {len(written) or 'none'}"
            )
            remedy = "Give each entry of `parts` its question under `parts` in the text, as in `parts: {a: Find ...}`."
            raise DeriveError(cause, place, remedy)
        return {label: self.prose(node, on_paper=True) for label, node in written.items()}

    def is_outgrown(self) -> bool:
        """An inherited statement that tells what is now sought belongs to the old question."""
        node = self.entry.scalar("statement")
        if node is None or not is_inherited(self.entry, "statement", self.problem):
            return False
        nodes = [node, *map(as_scalar, lettered(self.entry.get("parts"), "part").values())]
        return any(tells_answer(slot, self.problem) for one in nodes for slot in slots(read_prose(one, self.names)))

    def still_fitting(self, section: MapNode) -> MapNode:
        """Without the inherited sentences that name what this problem no longer has. Stock phrases take their place."""
        inherited = [(key, node) for key, node in section.items() if is_inherited(section, key, self.problem)]
        sentences = {key: read_prose(as_scalar(node), self.names) for key, node in inherited}
        return section.without(
            *(
                key
                for key, prose in sentences.items()
                if any(slot_faults(prose, self.problem, self.figures, on_paper=False))
            )
        )

    def prose(self, node: Node | None, *, on_paper: bool = False) -> Prose:
        prose: Prose = ()
        with self.faults:
            prose = read_prose(as_scalar(node), self.names) if node else ()
            self.faults.add(*slot_faults(prose, self.problem, self.figures, on_paper=on_paper))
        return prose

    def known(self, section: MapNode, kind: str, keys: Collection[str]) -> Iterator[tuple[str, Node]]:
        """Without a `kind`, any key will do."""
        for key, node in section.items():
            if not kind or key in keys:
                yield key, node
            elif not is_inherited(section, key, self.problem):
                self.faults.add(no_such(kind, key, keys, section.key_place(key)))

    def each(
        self, section: MapNode, kind: str = "", keys: Collection[str] = (), on_paper: bool = False
    ) -> dict[str, Prose]:
        return {key: self.prose(node, on_paper=on_paper) for key, node in self.known(section, kind, keys)}

    def verdicts(self) -> dict[str, dict[str, Prose]]:
        verdicts = self.problem.verdicts
        return {
            name: self.each(as_map(node), "outcome", verdicts[name].outcomes, name in self.problem.choices)
            for name, node in self.known(self.entry.map("verdicts"), "verdict", verdicts)
        }

    def option_names(self) -> dict[str, dict[str, Prose]]:
        names = {}
        options = dict.fromkeys(option for group in self.problem.groups.values() for option in group.options)
        for option, node in self.known(self.entry.map("names"), "option", options):
            forms = self.each(
                MapNode({"": node}, node.place) if isinstance(node, ScalarNode) else as_map(node), on_paper=True
            )
            for slot in (slot for prose in forms.values() for slot in slots(prose)):
                if slot.path[0] in self.problem.groups:
                    self.faults.add(DeriveError("an option's name cannot name an option", slot.place, "Write it out."))
            names[option] = {"": next(iter(forms.values())), **forms}
        return names

    def symbols(self) -> dict[str, str]:
        problem = self.problem
        known = [
            *self.names,
            *(name for function in problem.functions.values() for name in function.parameters),
            *(axis.name for table in problem.tables.values() for axis in table.axes),
            *(series.index for series in problem.series.values()),
        ]
        return {key: read_symbol(as_scalar(node)) for key, node in self.known(self.entry.map("symbols"), "name", known)}
