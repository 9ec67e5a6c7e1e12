import io

import pdf_checks
import pikepdf
import pytest
from render_samples import document, prose

from derive.page.blocks import Paragraph
from derive.render.pdf import PdfPart, join
from derive.render.typeset import typeset_batch


@pytest.fixture(scope="module")
def batch(engine):
    """Papers of one, two and three pages."""
    papers = [
        document(*[Paragraph(prose(name))] * lines, title=f"Варијанта {name}", footer=name)
        for name, lines in (("AAA", 1), ("BBB", 50), ("CCC", 90))
    ]
    return typeset_batch(papers, engine)


def test_each_document_of_a_batch_counts_its_own_pages(batch):
    assert batch.pages == (range(1), range(1, 3), range(3, 6))
    footers = [[page.splitlines()[-1] for page in pdf_checks.pages(pdf)] for pdf in batch.split()]
    assert footers == [["AAA 1/1"], ["BBB 1/2", "BBB 2/2"], ["CCC 1/3", "CCC 2/3", "CCC 3/3"]]


def test_a_split_document_holds_no_page_of_another(batch):
    with pikepdf.open(io.BytesIO(next(batch.split()))) as pdf:
        streams = [each.read_bytes() for each in pdf.objects if isinstance(each, pikepdf.Stream)]
        assert sum(b"BT" in stream and b" Tf" in stream for stream in streams) == 1


def test_joining_bookmarks_each_paper_and_starts_it_on_a_new_sheet(batch, tmp_path):
    files = [tmp_path / "1.pdf", tmp_path / "2.pdf"]
    for file in files:
        file.write_bytes(batch.pdf)
    parts = [PdfPart(file, *each) for file in files for each in zip(batch.pages, batch.titles, strict=True)]
    join(parts, tmp_path / "exams.pdf", "Испит", duplex=True)

    assert [page[:3] for page in pdf_checks.pages(tmp_path / "exams.pdf")] == [
        "AAA",
        "",
        "BBB",
        "BBB",
        *["CCC"] * 3,
        "",
    ] * 2
    with pikepdf.open(tmp_path / "exams.pdf") as pdf, pdf.open_outline() as dependencies:
        assert [item.title for item in dependencies.root] == [*batch.titles] * 2
        assert [pikepdf.Page(item.destination[0]).index for item in dependencies.root] == [0, 2, 4, 8, 10, 12]
        assert dict(pdf.docinfo) == {"/Title": "Испит"}


def test_the_papers_of_a_batch_share_their_fonts(batch, tmp_path):
    (tmp_path / "batch.pdf").write_bytes(batch.pdf)
    join([PdfPart(tmp_path / "batch.pdf", pages, "") for pages in batch.pages], tmp_path / "keys.pdf", "Keys")
    with pikepdf.open(tmp_path / "keys.pdf") as pdf:
        assert len(pdf.pages) == 6
        assert len({font.objgen for page in pdf.pages for font in dict(page.Resources.Font).values()}) == 1
