"""Reports of a few made-up bearings: odd text, findings, changes, the size limit and the command."""

import shutil

import duckdb
import pytest

from bearingdb.report import write_report
from bearingdb.report.detail import Detail
from schemas.errors import InputError
from tests.small_warehouse import EXTRACTION, coverage, finding, listing, printed
from warehouse.build import build_warehouse
from warehouse.history import continue_history

MARKUP = "</script><img src=x onerror=document.title='ran'><!-- &amp; $data \"'"
MAKER = "<i>__proto__</i>"
NUMBER = f"6205 {MARKUP}"


@pytest.fixture(scope="module")
def odd_warehouse(tmp_path_factory):
    """A second refresh, which changes a rating and adds a maker whose every text is markup."""
    folder = tmp_path_factory.mktemp("odd")
    doubted = finding(printed("NFB", 11, "6305"), "suspect", "rating", "6305", "Too strong for its size.")
    added = {
        "listing": [listing(MAKER, 1, NUMBER, (25, 52, 15, 14.0, 7.8))],
        "finding": [
            finding(printed(MAKER, 2, MARKUP), "rejected", MARKUP, MARKUP, MARKUP),
            doubted | {"field": "dynamic_rating_kn"},
        ],
        "coverage": [coverage(MAKER, "balls", 1, 1)],
    }
    build_warehouse([EXTRACTION, added], folder / "second.duckdb")
    shutil.copy(folder / "second.duckdb", folder / "first.duckdb")
    with duckdb.connect(str(folder / "second.duckdb")) as connection:
        connection.execute(f"ATTACH '{folder / 'first.duckdb'}' AS earlier")
        connection.execute("UPDATE earlier.bearing SET static_rating_kn = 7.9 WHERE manufacturer = 'FV'")
        connection.execute("DELETE FROM earlier.bearing WHERE manufacturer = ?", [MAKER])
        continue_history(connection, "earlier")
    return folder / "second.duckdb"


@pytest.fixture(scope="module")
def odd(odd_warehouse):
    with duckdb.connect(str(odd_warehouse), read_only=True) as connection:
        yield connection


@pytest.fixture(scope="module")
def odd_report(odd, tmp_path_factory):
    path = tmp_path_factory.mktemp("odd") / "odd.html"
    write_report(odd, path)
    return path


@pytest.fixture
def visit(open_report, odd_report):
    return open_report(odd_report)


def test_catalogue_text_stays_text(visit):
    visit.page.set_viewport_size({"width": 375, "height": 700})
    visit.type("FV 6205-2RS")
    visit.page.locator("#candidates a", has_text=MAKER).click()
    visit.page.locator("#answer h2", has_text=MAKER).wait_for()
    assert visit.page.text_content("#answer h2") == f"{MAKER} {NUMBER}"
    assert NUMBER in visit.page.text_content("tbody:last-child td.in-hand .quote")
    assert visit.overflow_px() == 0
    assert visit.type(MARKUP).endswith(MARKUP)
    visit.go(view="quality")
    assert [MARKUP in cell for row in visit.rows("#findings") if MAKER in row[1] for cell in row[1:]] == [True] * 3
    assert visit.overflow_px() == 0
    assert visit.page.locator("img, i").count() == 0
    assert visit.page.title() == "Bearing substitutes"


def test_the_policy_lets_nothing_else_load_or_run(browser, odd_report):
    page = browser.new_page(offline=True)
    page.goto(odd_report.as_uri())
    refused = page.evaluate(
        """() => new Promise(done => {
            const directives = [];
            addEventListener("securitypolicyviolation", event => {
                if (directives.push(event.effectiveDirective) === 2) done(directives);
            });
            new Image().src = "beside-the-report.png";
            try { document.body.innerHTML = "<b>markup</b>"; } catch {}
            setTimeout(done, 10000, directives);
        })"""
    )
    page.close()
    assert sorted(refused) == ["img-src", "require-trusted-types-for"]


def test_a_suspect_figure_is_marked_and_the_others_are_not(visit):
    visit.type("6305")
    marked = visit.page.locator(".figure:has(.badge.suspect)").evaluate_all(
        "rows => rows.map(row => row.dataset.field)"
    )
    assert marked == ["dynamic_rating_kn", "iso_dynamic_rating_kn"]
    assert visit.page.locator(".doubted-bar").count() == 2
    assert visit.page.is_visible(".comparison thead .badge.suspect")
    assert "Too strong for its size." in visit.page.inner_text("#comparison")


def test_a_rejected_row_is_explained(visit):
    visit.type("6405")
    assert "The bore exceeds the diameter." in visit.page.text_content(".caution")


def test_findings_can_be_filtered(visit):
    visit.go(view="quality")
    visit.page.select_option("#findings select >> nth=0", "suspect")
    assert [row[1] for row in visit.rows("#findings")] == ["NFB 6305"] * 2
    visit.page.fill("#findings input", "HEAVIER")
    assert [row[2] for row in visit.rows("#findings")] == ["Heavier than a solid ring. mass"]
    visit.page.fill("#findings input", "")
    visit.page.select_option("#findings select >> nth=0", "")


def test_the_last_refresh_is_shown(visit):
    visit.go(view="quality")
    changed, added = visit.rows("#changes")
    assert changed == ["changed", "FV 6205-2RS bearing", "static_rating_kn", "7.9", "7.88"]
    assert added[:2] == ["added", f"{MAKER} {NUMBER} bearing"]


def test_a_page_over_the_limit_gives_up_its_quotes_and_nothing_else(odd, odd_report, open_report, tmp_path):
    limit = odd_report.stat().st_size - 1
    written = write_report(odd, tmp_path / "lean.html", most_bytes=limit)
    assert written.detail == Detail()
    assert (tmp_path / "lean.html").stat().st_size <= limit
    visit = open_report(tmp_path / "lean.html")
    visit.type("FV 6205-2RS")
    assert visit.rows("#candidates")[0][1:3] == ["NFB 6205 2RS", "Drop-in"]
    assert "fv.txt, line 20" in visit.page.inner_text("#comparison")
    assert visit.page.locator(".quote").count() == 0


def test_a_page_that_cannot_fit_is_refused_and_the_old_one_kept(odd, tmp_path):
    (tmp_path / "old.html").write_text("old")
    with pytest.raises(InputError, match="--maker"):
        write_report(odd, tmp_path / "old.html", most_bytes=1000)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_with_too_many_pairs_the_best_are_graded_and_the_rest_listed(odd, open_report, tmp_path, monkeypatch):
    monkeypatch.setattr("bearingdb.report.MOST_PAIRS", 2)
    assert not write_report(odd, tmp_path / "page.html").detail.has_all_pairs
    assert write_report(odd, tmp_path / "page.html", ["FV", "NFB"]).detail.has_all_pairs
    monkeypatch.setattr("bearingdb.report.DETAILS", [Detail(graded_per_maker=1, graded_per_bearing=1, most_changes=1)])
    write_report(odd, tmp_path / "page.html")
    visit = open_report(tmp_path / "page.html")
    visit.type("FV 6205-2RS")
    assert [row[1:3] for row in visit.rows("#candidates")] == [["NFB 6205 2RS", "Drop-in"]]
    assert [row[0] for row in visit.rows("#ungraded")] == [f"{MAKER} {NUMBER}"]
    visit.go(view="quality")
    assert "made 2 changes. The page has room for the first 1." in visit.page.text_content("#changes")


def test_the_command_writes_only_the_chosen_makers(cli, odd_warehouse, open_report, tmp_path):
    done = cli("report", "--output", tmp_path / "two.html", "--maker", "fv", "--maker", "NFB", db=odd_warehouse)
    assert (done.returncode, done.stdout) == (0, "")
    assert "3 bearings" in done.stderr
    visit = open_report(tmp_path / "two.html")
    visit.type("FV 6205-2RS")
    assert [row[1] for row in visit.rows("#candidates")] == ["NFB 6205 2RS"]
    visit.go(view="quality")
    assert MAKER not in visit.page.text_content("#quality")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--output", "missing/page.html"], "cannot be written"),
        (["--output", "."], "not an ordinary file"),
        (["--output", "bearings.duckdb"], "left alone"),
        (["--maker", "Nobody"], "no maker"),
    ],
)
def test_a_mistake_gets_one_sentence_and_changes_nothing(cli, odd_warehouse, tmp_path, arguments, cause):
    shutil.copy(odd_warehouse, tmp_path / "bearings.duckdb")
    done = cli("report", *arguments, cwd=tmp_path, db="bearings.duckdb")
    assert done.returncode == 2
    assert cause in done.stderr
    assert len(done.stderr.splitlines()) == 1
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [odd_warehouse.read_bytes()]
