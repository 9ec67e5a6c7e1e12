"""The key as it is being written: sentences, and numbered chains of equalities that grow link by link."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from derive.document.key.conversions import ConversionLedger
from derive.document.localised import LocalisedSolution
from derive.document.numbering import key_tables, stated_tables
from derive.errors import Place
from derive.formula.tree import Equation, Expr, Name, UserCall, names
from derive.page.blocks import Block, Display, Link, Paragraph, StepKind
from derive.page.inline import Inline, Span, joined
from derive.page.math import Math
from derive.solver.evaluation.solved import SolvedCase

_IN_SIGHT = 3  # lines: a formula that stands no further up is not written again


@dataclass
class OpenChain:
    case: SolvedCase
    kind: StepKind
    first: Math
    left: Expr  # of the latest equation, which may stand after a ⇒
    last: Expr  # its latest member that is still in symbols
    links: list[Link] = field(default_factory=list)
    at: int = -1  # the link that holds `left`
    label: str = ""
    name: str = ""
    aside: Inline = ()
    boxed: bool = False
    place: Place | None = None

    def award(self, points: Inline) -> None:
        self.aside = joined([self.aside, points], " + ")


class Draft:
    def __init__(self, localised: LocalisedSolution) -> None:
        self.localised = localised
        self.ledger = ConversionLedger(localised)
        self.chain: OpenChain | None = None
        self._blocks: list[Block | Callable[[], Block]] = []
        self._lead: list[Inline] = []
        self._said: Inline = ()
        self._label: Inline = ()  # of a part, waiting for its first sentence
        self.set_up: dict[str, list[str]] = {}  # the numbers of the lines that a part only asks to write down, by law
        self.results: dict[str, list[str]] = {}  # the numbers of the filled-in tables of results
        self.place: Place | None = None  # of the law that is being worked on
        self._count = 0
        self._tables = len(stated_tables(localised)) + len(key_tables(localised))
        self._numbers: dict[tuple[Math, Math], int] = {}  # of each equation in symbols, its latest line

    @property
    def is_introduced(self) -> bool:
        """Whether a sentence is already waiting for the next equation."""
        return bool(self._lead) and self.chain is None

    def reads(self, left: Expr, right: Expr, case: SolvedCase) -> bool:
        """Whether the open line, still without numbers, is printed as `left = ... = right`."""
        chain, printed = self.chain, self.localised.equation
        if chain is None or chain.name:
            return False
        return printed(Equation(chain.left, chain.last), case).sides == printed(Equation(left, right), case).sides

    def is_in_sight(self, equation: Equation, case: SolvedCase) -> bool:
        number = self._numbers.get(self.localised.equation(equation, case).sides)
        return number is not None and self._count - number < _IN_SIGHT

    def number_of(self, equation: Equation, case: SolvedCase) -> str:
        """Empty if the key has not printed it."""
        number = self._numbers.get(self.localised.equation(equation, case).sides)
        return f"({self.localised.number}.{number})" if number else ""

    def number_defining(self, name: Expr, case: SolvedCase) -> str:
        """Of the latest line that has this on its left."""
        symbol = self.localised.symbolic(name, case)
        number = max((number for (left, _), number in self._numbers.items() if left == symbol), default=0)
        return f"({self.localised.number}.{number})" if number else ""

    def next_table(self) -> str:
        self._tables += 1
        return f"{self.localised.number}.{self._tables}"

    def begin_part(self, label: str) -> None:
        self.add()
        self._label, self._said = (Span(f"{label}\u00a0", bold=True),), ()

    def say(self, sentence: Inline) -> None:
        """Sentences that follow one another make one paragraph, in which only the last keeps its colon.

        A sentence is never said twice running: the line after it then goes under the first.
        """
        self.close()
        if sentence and sentence != self._said:
            if self._lead and isinstance(end := self._lead[-1][-1], Span) and end.text.rstrip().endswith(":"):
                self._lead[-1] = (*self._lead[-1][:-1], replace(end, text=end.text.rstrip()[:-1] + "."))
            self._lead.append(sentence)
            self._said = sentence

    def sides(self, equation: Equation, case: SolvedCase) -> tuple[Math, Math]:
        """In symbols, for printing now."""
        printed = self.localised.equation(equation, case)
        self.ledger.note_symbols(printed.names, self._count + 1)
        return printed.sides

    def substituted(self, tree: Expr, case: SolvedCase, sought: Sequence[str] = ()) -> Math:
        self.ledger.note_numbers(names(tree), case, self._count + 1, sought)
        return self.localised.substituted(tree, case, sought)

    def open(self, left: Expr, right: Expr, case: SolvedCase, kind: StepKind, *, bare: bool = False) -> OpenChain:
        """A `bare` line begins with the left side alone."""
        self.close()
        self.chain = OpenChain(case, kind, self.sides(Equation(left, right), case)[0], left, right, place=self.place)
        if not bare:
            self.extend(right)
        return self.chain

    def imply(self, left: Expr, right: Expr) -> None:
        """Go on with ⇒ and another equation."""
        chain = self.chain
        assert chain is not None
        chain.at, chain.left, chain.last = len(chain.links), left, right
        chain.links.append(Link("⇒", self.sides(Equation(left, right), chain.case)[0]))
        chain.kind = "rearranged" if chain.kind == "law" else chain.kind
        self.extend(right)

    def extend(self, right: Expr, *, silently: bool = False) -> None:
        chain = self.chain
        assert chain is not None
        left, member = self.sides(Equation(chain.left, right), chain.case)
        if left != (chain.first if chain.at < 0 else chain.links[chain.at].math):  # ϑ = ... has become T = ...
            self.imply(chain.left, right)
            return
        if not silently and member != (chain.links[-1].math if chain.links else chain.first):
            chain.links.append(Link("=", member))
        chain.last = right
        self._numbers[left, member] = self._count + 1

    def close(self) -> None:
        chain, self.chain = self.chain, None
        if not chain:
            return
        if (called := _as_function(chain)) != chain.left:
            left = self.localised.equation(Equation(called, chain.last), chain.case).sides[0]
            if chain.at < 0:
                chain.first = left
            else:
                chain.links[chain.at] = Link("⇒", left)
        now, self.place = self.place, chain.place
        self.display(chain.first, tuple(chain.links), chain.kind, chain.label, chain.name, chain.aside, chain.boxed)
        self.place = now

    def display(
        self,
        first: Math,
        links: tuple[Link, ...],
        kind: StepKind,
        label: str = "",
        name: str = "",
        aside: Inline = (),
        boxed: bool = False,
    ) -> None:
        self.close()
        self._count += 1
        number = f"{self.localised.number}.{self._count}"
        place = self.place or self.localised.problem.place
        self.add(Display(first, links, number, label, aside, boxed, kind, name, place=place))

    def turn_to(self, law: str) -> None:
        if law in (laws := self.localised.problem.laws):
            self.place = laws[law].regimes[0].equation.place or laws[law].place

    def note_result(self, name: str, first: str, case: SolvedCase) -> None:
        """The open line gives the value of `name`, which comes out as `first`."""
        self.ledger.note_result(name, first, case, f"{self.localised.number}.{self._count + 1}", self._count + 1)

    def add(self, *blocks: Block | Callable[[], Block]) -> None:
        """A function is called when the key is finished, and so knows all the conversions."""
        self.close()
        if self._lead or (self._label and blocks):
            leads = bool(blocks) and isinstance(blocks[0], Display)
            self._blocks.append(Paragraph((*self._label, *joined(self._lead, " ")), "lead" if leads else "body"))
            self._lead, self._label = [], ()
        self._blocks += blocks

    def finish(self) -> list[Block]:
        self.add()
        blocks = [block() if callable(block) else block for block in self._blocks]
        return list(map(self.ledger.with_conversions, blocks))


def _as_function(chain: OpenChain) -> Expr:
    """ϑ is written ϑ(t) once it stands in terms of t."""
    left = chain.left
    variables = (
        chain.case.plan.unknowns[left.id].of if isinstance(left, Name) and left.id in chain.case.plan.unknowns else ()
    )
    if isinstance(left, Name) and variables and chain.kind != "law" and set(variables) <= set(names(chain.last)):
        return UserCall(left.id, tuple(map(Name, variables)))
    return left
