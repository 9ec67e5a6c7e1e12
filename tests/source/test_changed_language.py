import derive


def test_a_changed_language_file_is_read_again(tmp_path):
    (tmp_path / "languages").mkdir()
    for word in ("Result", "Upshot"):
        (tmp_path / "languages/en.yaml").write_text(f"phrases: {{answer: {word}}}", "utf-8")
        assert word in derive.solve("layered-wall", templates=tmp_path).text()
