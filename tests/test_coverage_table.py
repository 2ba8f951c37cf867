from tests.coverage_table import PAGE, render


def test_the_coverage_table_is_current(db):
    assert PAGE.read_text(encoding="utf-8") == render(db), "run: make refresh docs"
