"""The key as it is being written: sentences, and numbered chains of equalities that grow link by link."""

from dataclasses import dataclass, field

from derive.document.localised import LocalisedSolution
from derive.formula.tree import Expr, Name, UserCall, names
from derive.page.blocks import Block, Display, Link, Paragraph, StepKind
from derive.page.inline import Inline, Span, joined
from derive.page.math import Math
from derive.solver.evaluation.solved import SolvedCase


@dataclass
class OpenChain:
    left: Expr
    last: Expr  # the latest member that is still in symbols
    case: SolvedCase
    kind: StepKind
    links: list[Link] = field(default_factory=list)
    label: str = ""
    name: str = ""
    aside: Inline = ()
    boxed: bool = False


class Draft:
    def __init__(self, localised: LocalisedSolution) -> None:
        self._localised = localised
        self._blocks: list[Block] = []
        self._lead: list[Inline] = []
        self._count = 0
        self.chain: OpenChain | None = None

    @property
    def is_introduced(self) -> bool:
        """Whether a sentence is already waiting for the next equation."""
        return bool(self._lead) and self.chain is None

    def reads(self, left: Expr, right: Expr, case: SolvedCase) -> bool:
        """Whether the open line, still without numbers, is printed as `left = ... = right`."""
        chain, printed = self.chain, self._localised.symbolic
        if chain is None or chain.name:
            return False
        return printed(chain.left, case) == printed(left, case) and printed(chain.last, case) == printed(right, case)

    def say(self, sentence: Inline) -> None:
        """Sentences that follow one another make one paragraph, in which only the last keeps its colon."""
        self.close()
        if sentence:
            if self._lead and isinstance(end := self._lead[-1][-1], Span) and end.text.rstrip().endswith(":"):
                stop = Span(end.text.rstrip()[:-1] + ".", end.bold, end.italic, place=end.place)
                self._lead[-1] = (*self._lead[-1][:-1], stop)
            self._lead.append(sentence)

    def open(self, left: Expr, right: Expr | None, case: SolvedCase, kind: StepKind) -> OpenChain:
        self.close()
        self.chain = OpenChain(left, left, case, kind)
        if right is not None:
            self.extend(right)
        return self.chain

    def extend(self, right: Expr) -> None:
        assert self.chain is not None
        link = Link("=", self._localised.symbolic(right, self.chain.case))
        first = Link("=", self._localised.symbolic(self.chain.left, self.chain.case))
        self.chain.links += [link] * (link != (self.chain.links or [first])[-1])
        self.chain.last = right

    def close(self) -> None:
        chain, self.chain = self.chain, None
        if chain:
            first = self._localised.symbolic(_as_function(chain), chain.case)
            self.display(first, tuple(chain.links), chain.kind, chain.label, chain.name, chain.aside, chain.boxed)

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
        number = f"{self._localised.number}.{self._count}"
        self.add(Display(first, links, number, label, aside, boxed, kind, name, place=self._localised.problem.place))

    def add(self, *blocks: Block) -> None:
        self.close()
        if self._lead:
            leads = bool(blocks) and isinstance(blocks[0], Display)
            self._blocks.append(Paragraph(joined(self._lead, " "), "lead" if leads else "body"))
            self._lead = []
        self._blocks += blocks

    def finish(self) -> list[Block]:
        self.add()
        return self._blocks


def _as_function(chain: OpenChain) -> Expr:
    """ϑ is written ϑ(t) once it stands in terms of t."""
    left = chain.left
    variables = (
        chain.case.plan.unknowns[left.id].of if isinstance(left, Name) and left.id in chain.case.plan.unknowns else ()
    )
    if isinstance(left, Name) and variables and chain.kind != "law" and set(variables) <= set(names(chain.last)):
        return UserCall(left.id, tuple(map(Name, variables)))
    return left
