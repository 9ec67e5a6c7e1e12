"""Splitting a batch into its documents, and joining documents for the printer."""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from pikepdf import Object, Pdf


@dataclass(frozen=True, slots=True)
class Batch:
    """Documents that follow one another in one PDF and share its fonts. Pages count from 0."""

    pdf: bytes
    pages: tuple[range, ...]
    titles: tuple[str, ...]

    def saved_as(self, path: Path) -> list["PdfPart"]:
        path.write_bytes(self.pdf)
        return [PdfPart(path, pages, title) for pages, title in zip(self.pages, self.titles, strict=True)]

    def split(self) -> Iterator[bytes]:
        """Each document as a new PDF, into which nothing is copied but its pages and what they draw."""
        import pikepdf

        with pikepdf.open(io.BytesIO(self.pdf)) as whole:
            all_pages = [page.obj for page in whole.pages]
            for pages, title in zip(self.pages, self.titles, strict=True):
                target = io.BytesIO()
                with pikepdf.new() as single:
                    _save(single, [single.copy_foreign(all_pages[index]) for index in pages], title, target)
                yield target.getvalue()


class PdfPart(NamedTuple):
    """The pages of one document in a batch's file."""

    file: Path
    pages: range
    bookmark: str


def join(parts: Iterable[PdfPart], target: Path, title: str, *, duplex: bool = False) -> None:
    """Write the parts into one PDF with a bookmark for each. For `duplex`, each starts on a new sheet.

    One file is open at a time, and only compressed page contents pile up, with one copy of each file's fonts.
    """
    import pikepdf
    from pikepdf import Dictionary, Name

    with pikepdf.new() as joined:
        pages: list[Object] = []
        bookmarks = []
        for file, parts_of_file in groupby(parts, lambda part: part.file):
            with pikepdf.open(file) as batch:
                all_pages = [page.obj for page in batch.pages]
                for part in parts_of_file:
                    own = [joined.copy_foreign(all_pages[index]) for index in part.pages]
                    if duplex and len(own) % 2:
                        blank = Dictionary(Type=Name.Page, MediaBox=list(own[0].MediaBox), Resources=Dictionary())
                        own.append(joined.make_indirect(blank))
                    bookmarks.append(pikepdf.OutlineItem(part.bookmark, pikepdf.Array([own[0], Name.Fit])))
                    pages += own
        with joined.open_outline() as dependencies:
            dependencies.root.extend(bookmarks)
        if duplex:
            joined.Root.ViewerPreferences = Dictionary(Duplex=Name.DuplexFlipLongEdge)
        _save(joined, pages, title, target)


def _save(pdf: "Pdf", pages: Sequence["Object"], title: str, target: Path | io.BytesIO) -> None:
    import pikepdf

    # The page tree is written at once: appending to `pdf.pages` takes time in the square of their number.
    tree = pdf.Root.Pages
    for page in pages:
        page.Parent = tree
    tree.Kids, tree.Count = pikepdf.Array(pages), len(pages)
    pdf.docinfo[pikepdf.Name.Title] = title
    pdf.save(
        target,
        min_version="1.7",
        deterministic_id=True,
        fix_metadata_version=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
    )
