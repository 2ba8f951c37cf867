"""The report of the whole warehouse, in a browser."""

from importlib.resources import files

import pytest

from bearingdb.sizes import read_size
from schemas.relations.listing import BEARING_TYPES
from warehouse.sizes import Wanted, find_bearings, nearest_sizes

GRADES = {"drop_in": "Drop-in", "near": "Near", "same_size": "Same size"}


def unmarked(name):
    return name.removesuffix(" by rule").removesuffix(" ⚠\ufe0e suspect")


@pytest.fixture
def visit(open_report, full_report):
    return open_report(full_report)


def shown(visit):
    rows = visit.rows("#candidates")
    return [(unmarked(name), grade, words.lower()) for _, name, grade, words, *_ in rows]


def graded(db, text, maker):
    rows = db.execute(
        "SELECT manufacturer, designation, grade, differences FROM equivalents(?, maker := ?)", [text, maker]
    )
    return [(f"{maker} {number}", GRADES[grade], words.lower()) for maker, number, grade, words in rows.fetchall()]


def sample(db, query, count):
    rows = db.execute(f"FROM ({query}) AS found ORDER BY md5(found::VARCHAR) LIMIT {count}").fetchall()
    assert len(rows) == count
    return rows


def with_scripts(visit, names, expression, argument=None):
    """Runs the page's own scripts a second time, where a test can reach their functions."""
    source = "\n".join((files("bearingdb.report") / "assets" / f"{name}.js").read_text("utf-8") for name in names)
    return visit.page.evaluate(f"async (argument) => {{ {source}\nreturn {expression}; }}", argument)


def test_the_file_can_be_mailed(full_report):
    assert full_report.stat().st_size <= 10_000_000


def test_grades_differences_and_their_order_are_those_of_the_warehouse(visit, db):
    seen, named = set(), [("Koyo", "6308 2RS"), ("URB", "24180 K30.MB"), ("NFB", "NJ2211")]
    for maker, number in [*named, *sample(db, "SELECT manufacturer, designation FROM bearing", 40)]:
        visit.go(text=number, maker=maker)
        expected = graded(db, number, maker)
        assert shown(visit) == expected, (maker, number)
        seen.update(grade for _, grade, _ in expected)
    assert seen == set(GRADES.values())


def test_the_comparison_shows_the_same_grades_and_ratios(visit, db):
    visit.go(text="6308 2RS", maker="Koyo")
    names = visit.page.locator(".comparison thead .number").all_text_contents()[1:]
    makers = visit.page.locator(".comparison thead .maker").all_text_contents()[1:]
    query = "SELECT manufacturer, designation, grade, rating_ratio FROM equivalents('6308 2RS', maker := 'Koyo')"
    answers = {(maker, number): rest for maker, number, *rest in db.execute(query).fetchall()}
    expected = [answers[key] for key in zip(makers, names, strict=True)]
    badges = visit.page.locator(".comparison .badge:is(.drop_in, .near, .same_size)").all_text_contents()
    ratios = [float(text.split()[0]) / 100 for text in visit.page.locator(".ratio").all_text_contents()]
    assert {"NFB", "URB"} <= set(makers)
    assert badges == [GRADES[grade] for grade, _ in expected]
    assert ratios == pytest.approx([ratio for _, ratio in expected])


def test_a_printed_cross_reference_is_graded_as_by_the_warehouse(visit, db):
    query = "SELECT other_brand, other_designation FROM cross_reference WHERE listed_designation IS NULL"
    for brand, number in sample(db, query, 12):
        visit.type(f"{brand} {number}")
        assert shown(visit) == graded(db, number, brand) != [], (brand, number)
        assert "Printed beside" in visit.page.text_content(".caution")


@pytest.mark.parametrize("kind", ["variant", "short", "old_number"])
def test_other_spellings_lead_to_the_product(visit, db, kind):
    query = f"SELECT manufacturer, spelling_key, designation FROM bearing_spelling WHERE kind = '{kind}'"
    for maker, key, number in sample(db, f"{query} AND spelling_key NOT LIKE '%X%X%'", 6):
        assert visit.type(f"{key.lower()} {maker}") == f"{maker} {number}"
        assert [row[:2] for row in shown(visit)] == [row[:2] for row in graded(db, key, maker)]


def test_the_page_spells_every_number_as_the_warehouse_does(visit, db):
    odd = [
        "６３０８－２ＲＳ",
        "62/22",
        "62 / 22",
        "623 2RS",
        "6205/2RS",
        "6205/2",
        "НК 1010",
        "к20×24×10",
        "RLS 1¼",
        " nu-208 ",
        "3220 6",
        "3220–6",
        "62\\22 µ",
    ]
    query = """SELECT text, spelling_key(text) FROM (SELECT designation AS text FROM listing
        UNION SELECT alias FROM listing UNION SELECT other_designation FROM interchange UNION SELECT unnest(?))
        WHERE text IS NOT NULL"""
    expected = dict(db.execute(query, [odd]).fetchall())
    keys = with_scripts(
        visit, ["dom", "data", "lookup"], "argument.split('\\0').map(spellingKey).join(' ')", "\0".join(expected)
    )
    assert dict(zip(expected, keys.split(" "), strict=True)) == expected


@pytest.mark.parametrize("text", ["40x90x23", "40 × 90 × 23 mm", "40,0*90*23"])
def test_a_size_lists_its_bearings_without_grades(visit, db, text):
    query = """SELECT manufacturer || ' ' || designation FROM bearing
        WHERE (bore_mm, outside_diameter_mm, assembled_width_mm) = (40, 90, 23)"""
    assert visit.type(text) == "40 × 90 × 23 mm"
    listed = {unmarked(row[1]) for row in visit.rows("#candidates")}
    assert listed == {name for (name,) in db.execute(query).fetchall()}
    assert visit.page.locator("#answer .badge:is(.drop_in, .near)").count() == 0


def test_what_the_grades_leave_out_is_said(visit):
    visit.type("SKF 6308-2RS/C3")
    cautions = " ".join(visit.page.locator(".caution").all_text_contents())
    assert "no 6308-2RS/C3 of SKF" in cautions
    assert "order the substitute with C3" in cautions


@pytest.mark.parametrize(
    ("text", "basic", "design"),
    [
        ("bearing SKF 22216 QK/C3", "22216", "tapered bore"),
        ("6205-2RSH/GJN", "6205", "seal on both sides"),
        ("NU 208 ECP", "NU208", "NU"),
        ("6822 QQ", "61822", "Deep groove"),
    ],
)
def test_a_number_that_cannot_be_graded_shows_its_basic_number_with_a_caution(visit, db, text, basic, design):
    assert visit.type(text) == f"Bearings numbered {basic}"
    rows = visit.rows("#candidates")
    assert design in rows[0][2]
    assert (len(rows),) == db.execute("SELECT count(*) FROM bearing WHERE base_number = ?", [basic]).fetchone()
    assert "cannot grade" in visit.page.text_content(".caution")
    assert visit.page.locator("#answer .badge:is(.drop_in, .near)").count() == 0


def test_an_unknown_number_gets_suggestions(visit):
    assert visit.type("62059").startswith("Nothing here")
    assert "6205" in visit.rows("#answer")[0][0]


@pytest.mark.parametrize("text", ["6208", "6308 2RS", "NU208", "22216", "32210"])
def test_a_bare_number_stands_for_the_bearing_that_the_warehouse_takes(visit, db, text):
    query = """SELECT manufacturer || ' ' || designation FROM bearing_lookup JOIN bearing_envelope USING (bearing_id)
        WHERE lookup_key = spelling_key(?) ORDER BY lookup_rank"""
    assert (visit.type(text),) == db.execute(query, [text]).fetchone()


@pytest.mark.parametrize("text", ["20-22x47..52", "x52x15", "25x?x15", "¾x1-25/32", '1" x 52 mm', "1000-x"])
def test_ranges_and_inches_list_what_the_command_finds(visit, db, text):
    visit.type(text)
    found = {f"{row['manufacturer']} {row['designation']}" for row in find_bearings(db, Wanted(read_size(text)))}
    assert {unmarked(row[1]) for row in visit.rows("#candidates")} == found != set()


def test_a_declared_variant_is_marked_and_cites_its_rule(visit, db):
    query = "SELECT manufacturer, designation, declared_by FROM bearing WHERE declared_by IS NOT NULL"
    [(maker, number, rule)] = sample(db, query, 1)
    visit.go(text=number, maker=maker)
    assert visit.page.is_visible("th.in-hand .declared")
    assert rule in visit.page.text_content("tbody:last-child td.in-hand")


def test_the_number_to_order_is_shown_where_codes_must_be_added(visit, db):
    query = """SELECT original_manufacturer, original_designation, order_as FROM equivalence
        WHERE order_as IS NOT NULL AND bore_mm = 80"""
    [(maker, number, order_as)] = sample(db, query, 1)
    visit.go(text=number, maker=maker)
    assert order_as in [row[-1] for row in visit.rows("#candidates")]


def test_a_calipers_reading_gets_the_nearest_sizes(visit, db):
    visit.type("24.9x52x15")
    assert visit.page.locator("#answer .chips a").all_text_contents() == nearest_sizes(db, read_size("24.9x52x15"))
    assert visit.rows("#candidates")[0][3] == "25 × 52 × 15 mm"


def test_the_size_list_can_be_filtered_and_sorted(visit, db):
    visit.type("40x")
    assert visit.rows("#candidates")[0][2].startswith("Deep groove ball")
    for place, choice in enumerate(["deep_groove_ball", "URB", "shield", "Highest rating first"]):
        visit.page.select_option(f"#candidates select >> nth={place}", choice)
    expected = db.execute(
        """SELECT iso_dynamic_rating_kn FROM bearing WHERE bore_mm = 40 AND bearing_type = 'deep_groove_ball'
        AND manufacturer = 'URB' AND closure = 'shield' ORDER BY 1 DESC"""
    ).fetchall()
    assert [(float(row[4].split()[0]),) for row in visit.rows("#candidates")] == expected != []


@pytest.mark.parametrize(("maker", "number"), [("Koyo", "22216RZK"), ("NFB", "6308-2RS")])
def test_the_data_sheet_is_that_of_the_warehouse(visit, db, maker, number):
    visit.go(text=number, maker=maker)
    expected = db.execute("SELECT item, concat_ws(' ', value, unit), source FROM data_sheet(?, ?)", [maker, number])
    assert [tuple(row) for row in visit.rows("#sheet") if len(row) > 1] == expected.fetchall() != []


def test_on_a_phone_the_names_stay_above_their_figures(visit):
    visit.page.set_viewport_size({"width": 375, "height": 500})
    visit.go(text="6308 2RS", maker="Koyo")
    visit.page.eval_on_selector("#comparison .scroller", "box => box.scrollLeft = 150")
    visit.page.eval_on_selector("[data-field=bore_mm]", "row => scrollBy(0, row.getBoundingClientRect().top - 60)")
    name = visit.page.wait_for_selector(".names.shown span:nth-child(3)").bounding_box()
    figure = visit.page.locator("[data-field=bore_mm] td").nth(1).bounding_box()
    assert (name["x"], name["y"]) == pytest.approx((figure["x"], 0), abs=2)


def test_bars_share_one_scale_and_show_both_bases(visit):
    visit.go(text="6308 2RS", maker="Koyo")
    bars = visit.page.locator(".rating").evaluate_all(
        "all => all.map(it => [Number(it.firstChild.textContent), it.children[1].getBoundingClientRect().height])"
    )
    assert [kn for kn, _ in bars[:2]] == [40.72, 50.9]
    assert [px / kn for kn, px in bars] == pytest.approx([bars[0][1] / 40.72] * len(bars), rel=0.01)


@pytest.mark.parametrize("number", ["6308", "NU308R", "30308JR", "7308BDB", "51110"])
def test_the_section_is_to_scale(visit, db, number):
    query = """SELECT bore_mm, outside_diameter_mm, assembled_width_mm FROM bearing
        WHERE manufacturer = 'Koyo' AND designation = ?"""
    bore, outside, width = db.execute(query, [number]).fetchone()
    visit.go(text=number, maker="Koyo")
    points = visit.page.locator("td.in-hand .whole polygon:is(.inner, .outer)").evaluate_all(
        "all => all.flatMap(it => [...it.points].map(point => [point.x, point.y]))"
    )
    xs, ys = zip(*points, strict=True)
    px_per_mm = (max(ys) - min(ys)) / outside
    axis = (max(ys) + min(ys)) / 2
    assert (max(xs) - min(xs)) / px_per_mm == pytest.approx(width, rel=0.01)
    assert 2 * min(abs(y - axis) for y in ys) / px_per_mm == pytest.approx(bore, rel=0.01)


def test_every_section_stays_inside_its_envelope(visit):
    outside = """tables.products.rows().filter(product => {
        const [d, D, w] = sizesOf(product), h = (D - d) / 2;
        const isInside = ([x, y]) => x > -0.11 * w && x < 1.11 * w && y > -0.01 * h && y < 1.11 * h;
        return d > 0 && D > d && w > 0 && !sectionShapes(product).every(shape => shape.points.every(isInside));
    }).map(nameOf)"""
    assert with_scripts(visit, ["dom", "data", "shapes"], outside) == []


def test_sections_are_drawn_for_real_types(visit):
    drawn = with_scripts(visit, ["shapes"], "[...SECTIONS.keys()]")
    assert set(BEARING_TYPES) - set(drawn) == {"combined", "screw_down", "slewing"}


def test_a_figure_from_another_line_names_that_line(visit, db):
    query = """SELECT manufacturer, designation, field, s.source_line, b.source_line
        FROM figure_source s JOIN bearing b USING (manufacturer, designation) WHERE field = 'fatigue_limit_kn'"""
    [(maker, number, field, line, main_line)] = sample(db, query, 1)
    visit.go(text=number, maker=maker)
    for name, expected in ((field, line), ("outside_diameter_mm", main_line)):
        visit.page.click(f"[data-field={name}] button")
        place = visit.page.locator(f"[data-field={name}] + .sources td.in-hand .citation > .muted")
        assert place.is_visible()
        assert place.text_content().endswith(f"line {expected}")


def test_every_suspect_bearing_says_why(visit):
    silent = """tables.products.where("suspect", true)
        .filter(product => !findingsOf(product).some(finding => finding.severity === "suspect")).map(nameOf)"""
    assert with_scripts(visit, ["dom", "data", "provenance"], silent) == []


def test_coverage_counts_are_those_of_the_warehouse(visit, db):
    visit.go(view="quality")
    per_maker = db.execute(
        """SELECT manufacturer, bearings, sum(rows_seen), sum(rows_loaded) FROM coverage
        JOIN (SELECT manufacturer, count(*) AS bearings FROM bearing GROUP BY ALL) USING (manufacturer) GROUP BY ALL"""
    ).fetchall()
    per_type = db.execute("SELECT replace(bearing_type, '_', ' '), count(*) FROM bearing GROUP BY ALL").fetchall()

    def count(text):
        return int(text.replace("\u202f", ""))

    assert {(row[0], *map(count, (row[1], *row[3:5]))) for row in visit.rows("#by-maker")} == set(per_maker)
    assert {(row[0].lower(), count(row[-1])) for row in visit.rows("#by-type")} == set(per_type)


def test_it_works_by_keyboard_alone(visit):
    page, keys = visit.page, visit.page.keyboard

    def tab_to(selector):
        for _ in range(80):
            keys.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return page.evaluate("document.activeElement.textContent")
        pytest.fail(f"Tab never reaches {selector}")

    keys.press("/")
    keys.type("koyo 6308 2rs")
    keys.press("Enter")
    assert page.text_content("#status").startswith("Koyo 6308 2RS: ")
    tab_to("[data-field=bore_mm] button")
    keys.press("Enter")
    assert page.is_visible("[data-field=bore_mm] + .sources")
    columns = page.locator(".comparison thead th").count()
    tab_to("[type=checkbox]:not(:checked)")
    keys.press("Space")
    assert page.locator(".comparison thead th").count() == columns + 1
    other = tab_to("#candidates a")
    keys.press("Enter")
    page.wait_for_selector(f"#answer:focus h2:text-is('{other}')")
    page.go_back()
    page.wait_for_selector("#answer h2:text-is('Koyo 6308 2RS')")
    keys.press("/")
    keys.press("Shift+Tab")
    keys.press("Enter")
    page.wait_for_selector("#by-maker")


@pytest.mark.parametrize(
    "place",
    [{}, {"text": "6308 2RS"}, {"text": "40x90x23"}, {"text": "40x"}, {"text": "Q" * 200}, {"view": "quality"}],
    ids=str,
)
@pytest.mark.parametrize("width", [375, 768])
def test_nothing_overflows_a_narrow_screen(visit, place, width):
    visit.page.set_viewport_size({"width": width, "height": 700})
    visit.go(**place)
    assert visit.overflow_px() == 0
