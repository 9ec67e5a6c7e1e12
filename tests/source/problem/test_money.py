import pytest
from authoring import refusal, write

import derive


@pytest.mark.parametrize(("typed", "lang", "printed"), [("Kč", "cs", "Kč"), ("руб.", "ru", "руб."), ("€", "en", "EUR")])
def test_money_is_a_labelled_number(tmp_path, typed, lang, printed):
    sections = {"given": f"{{E: 18 MJ, p: 6 {typed}/kWh}}", "unknown": f"{{K: {typed}}}", "laws": "[K = p*E]"}
    solution = derive.solve(write(tmp_path, **sections, find="[K]"), lang=lang)
    assert solution["K"] == pytest.approx(30)
    assert f"K = 30 {printed}" in solution.text().replace("\u00a0", " ")


def test_two_currencies_are_refused(tmp_path):
    message = refusal(tmp_path, given="{p: 6 PLN}", unknown="{K: EUR}", laws="[K = p]", find="[K]")
    assert "mixes the currencies `EUR`, `PLN`" in message
