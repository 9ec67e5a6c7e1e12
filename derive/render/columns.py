"""The widths of a table's columns, and its parts where it is too wide for one page. Shared by both engines."""

import re
from dataclasses import dataclass

from derive.page.blocks import Tabular
from derive.page.inline import Inline, Span
from derive.page.widths import TEXT, math_width, span_width
from derive.render.lines import inline_pieces, inline_width

PADDING = 0.45  # on each side of a cell, in ems
SMALL = 0.85  # the type of a table that is too wide at full size
_WIDEST_WORD = 14.0
_KEPT_LINES = 14


@dataclass(frozen=True, slots=True)
class Panel:
    """Columns that are printed side by side. Widths are in ems of the table's own type."""

    columns: tuple[int, ...]
    widths: tuple[float, ...]
    small: bool
    long: bool  # it may run over pages

    def cells(self, cells: tuple[Inline, ...]) -> list[tuple[Inline, float]]:
        return [(cells[i] if i < len(cells) else (), w) for i, w in zip(self.columns, self.widths, strict=True)]


def panels(table: Tabular, width: float) -> list[Panel]:
    """A wide table first wraps its words, then takes smaller type, then goes on below, repeating its first column."""
    rows = (table.head, *table.rows)
    columns = [[cells[i] for cells in rows if i < len(cells)] for i in range(max(map(len, rows)))]
    natural = [max(map(inline_width, cells)) + 0.2 for cells in columns]
    least = natural
    if _total(natural) > width:
        least = [min(max(map(_narrowest, cells)) + 0.2, full) for cells, full in zip(columns, natural, strict=True)]
    small = _total(least) > width
    width = (width / SMALL if small else width) - 0.2
    groups = [[0]] if columns else []
    for index in range(1, len(columns)):
        if len(groups[-1]) > 1 and _total([least[i] for i in (*groups[-1], index)]) > width:
            groups.append([0])
        groups[-1].append(index)
    result = []
    for group in groups:
        spare = width - _total([least[i] for i in group])
        wanted = sum(natural[i] - least[i] for i in group)
        share = min(max(spare, 0) / wanted, 1) if wanted else 0
        widths = tuple(round(least[i] + share * (natural[i] - least[i]), 2) for i in group)
        lines = len(rows) * max(natural[i] / each for i, each in zip(group, widths, strict=True))
        result.append(Panel(tuple(group), widths, small, lines > _KEPT_LINES))
    return result


def _total(widths: list[float]) -> float:
    return sum(widths) + len(widths) * (2 * PADDING + 0.05)


def _narrowest(cell: Inline) -> float:
    """The width of the longest stretch in which no line can end."""
    stretches = [0.0]
    for part in cell:
        if isinstance(part, Span):
            first, *others = (span_width(part, word) for word in re.split("[ \n]", part.text))
        else:
            first, *others = (math_width(piece.math, TEXT) for piece in inline_pieces(part, _WIDEST_WORD))
        stretches[-1] += first
        stretches += others
    return min(max(stretches), _WIDEST_WORD)
