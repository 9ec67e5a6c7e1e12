"""Pictures in finished documents, and the figures of the bundled theory questions."""

import pdf_checks
import pytest
from figure_checks import collisions, pictures_of, sample, with_figure
from PIL import Image

from derive import bundled
from derive.errors import DeriveError
from derive.page.blocks import Document, Figure
from derive.render.pictures import picture_file
from derive.render.typeset import typeset


def test_every_kind_is_printed_with_text_that_reads_back(tmp_path, engine):
    Image.new("RGB", (40, 20), "grey").save(tmp_path / "a.jpg")
    image = with_figure(tmp_path, "{in: key, image: a.jpg, labels: [{label: 'печь #1 & [b] *c* \\input', at: 50 50}]}")
    pictures = [*pictures_of(sample("sink"), "ru").values(), *pictures_of(image).values()]
    pictures += pictures_of(sample("drawings")).values()
    (pdf,) = typeset([Document("ru", "key", "Figures", tuple(map(Figure, pictures)))], engine)
    for words in ("окружающий воздух", "0,25", "печь #1 & [b] *c* \\input", "plaster"):
        assert words in pdf_checks.text(pdf)
    assert pdf_checks.outside_margins(pdf) == []


def test_a_file_is_named_by_its_content_and_is_the_same_each_time():
    one, other = (pictures_of(sample("sink"), R=value)["reading"] for value in ("0.25 K/W", "0.18 K/W"))
    first = picture_file(one, "en")
    picture_file.cache_clear()
    assert picture_file(one, "en") == first
    assert picture_file(other, "en")[0] != first[0]


def test_a_character_without_a_glyph_is_an_error(tmp_path):
    picture = pictures_of(with_figure(tmp_path, "{in: key, network: [node: '熱 1']}"))["f"]
    with pytest.raises(DeriveError, match="the fonts have no `熱`"):
        picture_file(picture, "en")


@pytest.mark.parametrize("path", sorted((bundled.PROBLEMS / "theory").glob("*.yaml")), ids=lambda path: path.stem)
def test_the_theory_questions_have_clean_figures_in_every_language(path):
    for language in ("sr", "pl", "cs", "ru", "en"):
        pictures = pictures_of(path, language)
        assert pictures
        assert [found for picture in pictures.values() for found in collisions(picture)] == []
