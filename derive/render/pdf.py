"""Splitting a batch into its documents, and joining documents for the printer."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from pikepdf import Page, Pdf


@dataclass(frozen=True, slots=True)
class Batch:
    """Documents that follow one another in one PDF and share its fonts. Pages count from 0."""

    pdf: bytes
    pages: tuple[range, ...]
    titles: tuple[str, ...]

    def split(self) -> Iterator[bytes]:
        """Each document as a new PDF, into which nothing is copied but its pages and what they draw."""
        import pikepdf

        with pikepdf.open(io.BytesIO(self.pdf)) as whole:
            all_pages = list(whole.pages)
            for pages, title in zip(self.pages, self.titles, strict=True):
                with pikepdf.new() as single:
                    for index in pages:
                        _append(single, all_pages[index])
                    target = io.BytesIO()
                    _save(single, target, title)
                yield target.getvalue()


class Part(NamedTuple):
    """The pages of one document in a batch's file."""

    file: Path
    pages: range
    bookmark: str


def join(parts: Iterable[Part], target: Path, title: str, *, duplex: bool = False) -> None:
    """Write the parts into one PDF with a bookmark for each. For `duplex`, each starts on a new sheet.

    One file is open at a time, and only compressed page contents pile up, with one copy of each file's fonts.
    """
    import pikepdf

    with pikepdf.new() as joined:
        bookmarks = []
        for file, parts_of_file in groupby(parts, lambda part: part.file):
            with pikepdf.open(file) as batch:
                all_pages = list(batch.pages)
                for part in parts_of_file:
                    pages = [_append(joined, all_pages[index]) for index in part.pages]
                    bookmarks.append(
                        pikepdf.OutlineItem(part.bookmark, pikepdf.Array([pages[0].obj, pikepdf.Name.Fit]))
                    )
                    if duplex and len(pages) % 2:
                        joined.add_blank_page(page_size=(595.276, 841.89))
        with joined.open_outline() as outline:
            outline.root.extend(bookmarks)
        joined.Root.ViewerPreferences = (
            pikepdf.Dictionary(Duplex=pikepdf.Name.DuplexFlipLongEdge) if duplex else pikepdf.Dictionary()
        )
        _save(joined, target, title)


def _append(pdf: "Pdf", page: "Page") -> "Page":
    pdf.pages.append(page)
    return pdf.pages[-1]


def _save(pdf: "Pdf", target: Path | io.BytesIO, title: str) -> None:
    import pikepdf

    pdf.docinfo[pikepdf.Name.Title] = title
    pdf.save(
        target,
        min_version="1.7",
        deterministic_id=True,
        fix_metadata_version=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
    )
