"""Tolerance, clearance and fit tables with no profile. The limits are those of ISO 492, ISO 5753 and ISO 286."""

import pickle
import random

import pytest
import yaml
from openpyxl import Workbook

from extract.catalogue import parse
from extract.infer.ranges.draft import draft_ranges
from extract.infer.ranges.summary import range_summary
from extract.preview import extract_file
from extract.ranges.by_first_row.figures import Cell, FigureLine
from extract.readers import read_lines
from extract.readers.text import lines_of
from extract.source import Source
from schemas.errors import InputError
from schemas.standard_limits import limits_of, subject_of
from tests.extract.typeset import PITCH, Book

SIZES = [(18, 30), (30, 50), (50, 80), (80, 120), (120, 180), (180, 250), (250, 315)]
BORES = [(30, 40), (40, 50), (50, 65), (65, 80), (80, 100), (100, 120), (120, 140)]


def pairs(uppers, lowers):
    return list(zip(uppers, lowers, strict=True))


def deviations(*lowers):
    return [(0, lower) for lower in lowers]


def maxima(*values):
    return [(value,) for value in values]


P6 = {
    "dmp": deviations(-8, -10, -12, -15, -18, -22, -25),
    "Vdmp": maxima(6, 8, 9, 11, 14, 17, 19),
    "Kia": maxima(8, 10, 10, 13, 18, 20, 25),
    "Bs": deviations(-120, -120, -150, -200, -250, -300, -350),
}
SHAFTS = {
    "g6": pairs([-7, -9, -10, -12, -14, -15, -17], [-20, -25, -29, -34, -39, -44, -49]),
    "h6": deviations(-13, -16, -19, -22, -25, -29, -32),
    "k5": pairs([11, 13, 15, 18, 21, 24, 27], [2, 2, 2, 3, 3, 4, 4]),
    "m6": pairs([21, 25, 30, 35, 40, 46, 52], [8, 9, 11, 13, 15, 17, 20]),
}
TAPERED_BORE = {
    "C2": pairs([25, 30, 40, 50, 55, 65, 80], [35, 45, 55, 70, 80, 100, 120]),
    "CN": pairs([35, 45, 55, 70, 80, 100, 120], [50, 60, 75, 95, 110, 135, 160]),
    "C3": pairs([50, 60, 75, 95, 110, 135, 160], [65, 80, 95, 120, 140, 170, 200]),
}
TABLES = {
    "tolerance": ("Tolerances of radial bearings, class P6", SIZES, P6),
    "fit": ("Shaft tolerances", SIZES, SHAFTS),
    "clearance": ("Radial clearance of spherical roller bearings with a tapered bore", BORES, TAPERED_BORE),
}


def rows_of(sizes, columns, show=str):
    return [
        [*map(str, size), *(show(value) for column in columns.values() for value in column[at])]
        for at, size in enumerate(sizes)
    ]


def text_of(rows):
    return "\n".join(row if isinstance(row, str) else "\t".join(row) for row in rows) + "\n"


def plain(title, sizes, columns, show=str):
    return [title, ["over", "incl.", *columns], *rows_of(sizes, columns, show)]


def signed(value):
    return f"{value:+}" if value else "0"


def transposed(title, sizes, columns):
    lines = [[name, *map(str, values)] for name, column in columns.items() for values in zip(*column, strict=True)]
    overs, up_tos = zip(*sizes, strict=True)
    return [title, ["over", *map(str, overs)], ["to", *map(str, up_tos)], *lines]


def ranges_in_a_block(title, sizes, columns):
    rows = rows_of(sizes, columns)
    return [*(row[2:] for row in rows), *(row[:2] for row in rows), list(columns), title]


LAYOUTS = {
    "plain": plain,
    "transposed": transposed,
    "ranges in a block": ranges_in_a_block,
    "title after the rows": lambda *table: plain(*table)[2:] + plain(*table)[:2],
    "ranges at the right": lambda *table: plain(*table)[:2] + [row[2:] + row[:2] for row in plain(*table)[2:]],
    "one cell a line": lambda *table: plain(*table)[:1] + [cell for row in plain(*table)[1:] for cell in row],
    "column after column": lambda *table: (
        plain(*table)[:2] + [cell for column in zip(*plain(*table)[2:], strict=True) for cell in column]
    ),
    "no tabs": lambda *table: [row if isinstance(row, str) else " ".join(row) for row in plain(*table)],
    "mm": lambda *table: plain(*table, show=lambda value: f"{value / 1000:.3f}".replace(".", ",")),
    "signs apart": lambda *table: plain(*table, show=lambda value: str(value).replace("-", "–\t")),
    "range in words": lambda *table: (
        plain(*table)[:2] + [[f"Св. {row[0]} до {row[1]}", *row[2:]] for row in plain(*table)[2:]]
    ),
    "range with a dash": lambda *table: (
        plain(*table)[:2] + [[f"{row[0]} - {row[1]}", *row[2:]] for row in plain(*table)[2:]]
    ),
}


@pytest.fixture
def read(tmp_path):
    """Drafts a profile, lets `edit` change its sections, and reads the lines with it."""

    def run(rows, edit=None):
        lines = rows if hasattr(rows[0], "cells") else lines_of(text_of(rows))
        sections = draft_ranges(lines).sections
        if edit:
            edit(sections)
        profile = {"maker": "Acme", "publications": [{"name": "a"}], "sections": sections}
        (tmp_path / "a.yaml").write_text(yaml.safe_dump(profile), encoding="utf-8")
        return parse(Source("Acme", tmp_path / "a.txt", tmp_path / "a.yaml"), lines) if sections else []

    return run


def served(ledgers, suspect=False):
    return {
        (subject_of(entry.relation, entry.record).name, entry.record["over_mm"]): set(limits_of(entry.record)) - {None}
        for ledger in ledgers
        for entry in ledger.entries
        if bool(entry.record.get("suspect")) == suspect
    }


def printed(sizes, columns):
    return {(name, size[0]): set(column[at]) for name, column in columns.items() for at, size in enumerate(sizes)}


def subjects(ledgers, *fields):
    return {tuple(entry.record[name] for name in fields) for ledger in ledgers for entry in ledger.entries}


def findings(ledgers, rule):
    return [finding["message"] for ledger in ledgers for finding in ledger.findings if finding["rule"] == rule]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("relation", TABLES)
def test_every_layout_gives_the_printed_limits(read, relation, layout):
    _, sizes, columns = TABLES[relation]
    ledgers = read(LAYOUTS[layout](*TABLES[relation]))
    assert served(ledgers) == printed(sizes, columns)
    if relation == "tolerance":
        assert subjects(ledgers, "family", "tolerance_class", "variant") == {("radial", "P6", None)}
    if relation == "clearance":
        assert subjects(ledgers, "bearing_type", "bore_form") == {("spherical_roller", "tapered")}


def stacked(at):
    return [[signed(column[at][line]) for column in SHAFTS.values()] for line in (0, 1)]


@pytest.mark.parametrize(
    "arrange",
    [
        lambda size, upper, lower: [size + upper, lower],
        lambda size, upper, lower: [upper + size, lower],
        lambda size, upper, lower: [upper, size, lower],
        lambda size, upper, lower: [size, upper, lower],
        lambda size, upper, lower: [size + upper + lower],
        lambda size, upper, lower: [size + [f"{one}/{other}" for one, other in zip(upper, lower, strict=True)]],
    ],
)
def test_upper_over_lower(read, arrange):
    rows = [row for at, size in enumerate(SIZES) for row in arrange(list(map(str, size)), *stacked(at))]
    assert served(read([list(SHAFTS), *rows])) == printed(SIZES, SHAFTS)


def test_interferences_are_not_deviations(read):
    bore = [10, 12, 15, 20, 25, 30, 35]
    fits = {zone: [(upper + bore[at], lower) for at, (upper, lower) in enumerate(own)] for zone, own in SHAFTS.items()}
    alone = read(plain("Interferences", SIZES, fits, signed))
    assert not served(alone) and "may be interferences" in findings(alone, "ambiguous_table")[0]
    both = [
        row for one, other in zip(rows_of(SIZES, SHAFTS), rows_of(SIZES, fits), strict=True) for row in (one, other[2:])
    ]
    assert served(read([list(SHAFTS), *both])) == printed(SIZES, SHAFTS)


def test_classes_side_by_side_and_a_column_that_two_share(read):
    columns = {"P0": deviations(-10, -12, -15, -20, -25, -30, -35), "P6": P6["dmp"], "width": P6["Bs"]}
    ledgers = read(["Radial bearings", "Δdmp\tΔBs", "Normal\tClass 6\tNormal, Class 6", *rows_of(SIZES, columns)])
    assert subjects(ledgers, "symbol", "tolerance_class") == {("dmp", "P0"), ("dmp", "P6"), ("Bs", "P0"), ("Bs", "P6")}


@pytest.mark.parametrize(
    ("title", "family"),
    [
        ("Radial bearings (except tapered roller bearings), class P0", "radial"),
        ("Допуски упорных подшипников, класс Р0", "thrust"),
    ],
)
def test_words_decide_between_families(read, title, family):
    columns = {"Δdmp": deviations(-10, -12, -15, -20, -25, -30, -35)}
    assert subjects(read(plain(title, SIZES, columns)), "family", "tolerance_class") == {(family, "P0")}


def test_a_table_in_doubt_is_read_once_its_draft_is_completed(read):
    rows = plain("Tolerance class P0", SIZES, {"Δdmp": deviations(-10, -12, -15, -20, -25, -30, -35)})
    ledgers = read(rows)
    assert not served(ledgers) and "radial and thrust" in findings(ledgers, "ambiguous_table")[0]
    with pytest.raises(InputError, match="family: give one"):
        read(rows, lambda sections: sections[0].pop("doubt"))
    completed = read(rows, lambda sections: sections[0].update(doubt=None, family="thrust"))
    assert subjects(completed, "family", "symbol") == {("thrust", "dmp")}


def test_columns_that_do_not_add_up_are_reported(read):
    ledgers = read(plain(*TABLES["fit"]), lambda sections: sections[0]["columns"].pop())
    assert not served(ledgers) and "8 figures" in findings(ledgers, "ambiguous_table")[0]


def test_figures_overrule_a_wrong_title(read):
    ledgers = read(plain("Tolerances of radial bearings, class P4", SIZES, P6))
    assert subjects(ledgers, "tolerance_class") == {("P6",)}
    ledgers = read(plain("Radial clearance of spherical roller bearings, cylindrical bore", BORES, TAPERED_BORE))
    assert subjects(ledgers, "bore_form") == {("tapered",)}


@pytest.mark.parametrize("seed", range(12))
def test_an_altered_figure_is_served_as_printed_and_marked(read, seed):
    chance = random.Random(seed)
    title, sizes, columns = TABLES[chance.choice(sorted(TABLES))]
    name, at = chance.choice(sorted(columns)), chance.randrange(len(sizes))
    altered = (*columns[name][at][:-1], columns[name][at][-1] + 0.5)
    columns = {**columns, name: [*columns[name][:at], altered, *columns[name][at + 1 :]]}
    ledgers = read(chance.choice([plain, transposed])(title, sizes, columns))
    assert served(ledgers, suspect=True) == {(name, sizes[at][0]): set(altered)}
    assert served(ledgers) | served(ledgers, suspect=True) == printed(sizes, columns)


@pytest.mark.parametrize("seed", range(12))
def test_a_lost_cell_shifts_nothing(read, seed):
    chance = random.Random(seed)
    title, sizes, columns = TABLES[chance.choice(sorted(TABLES))]
    rows = plain(title, sizes, columns)
    row = chance.choice(rows[2:])
    del row[chance.randrange(2, len(row))]
    found = served(read(rows))
    assert found.items() <= printed(sizes, columns).items()
    assert len(found) >= len(sizes) * len(columns) - 2


def test_a_later_table_that_contradicts_the_first_is_marked(read):
    own = {**P6, "Kia": maxima(9, 10, 10, 13, 18, 20, 25)}
    ledgers = read(plain(TABLES["tolerance"][0], SIZES, own) + plain(*TABLES["tolerance"]))
    assert ("Kia", 18) not in served(ledgers)
    assert findings(ledgers, "printed_twice") == ["Kia P6 over 18 mm is printed as 8 µm, but as 9 µm at line 3."]


def test_a_lost_lower_end_does_not_stretch_the_first_range_unmarked(read):
    rows = plain(*TABLES["clearance"])
    rows[2][0] = "#REF!"
    assert set(served(read(rows), suspect=True)) == {("C2", 0), ("CN", 0), ("C3", 0)}


def test_two_ranges_a_line(read):
    rows = rows_of(BORES, TAPERED_BORE)
    ledgers = read([TABLES["clearance"][0], *(left + right for left, right in zip(rows[:3], rows[3:], strict=False))])
    assert served(ledgers) == printed(BORES[:6], TAPERED_BORE)


def test_groups_that_share_their_boundaries(read):
    rows = [[*row[:4], row[5], row[7]] for row in rows_of(BORES, TAPERED_BORE)]
    assert served(read([TABLES["clearance"][0], "C2 CN C3", *rows])) == printed(BORES, TAPERED_BORE)


def test_a_class_in_the_name_of_a_sheet(read, tmp_path):
    workbook = Workbook()
    workbook.active.title = "Radial bearings P6"
    for row in [["over", "incl.", "ΔBs", ""], *rows_of(SIZES, {"Bs": P6["Bs"]})]:
        workbook.active.append(row)
    workbook.save(tmp_path / "a.xlsx")
    assert subjects(read(read_lines(tmp_path / "a.xlsx")), "tolerance_class", "symbol") == {("P6", "Bs")}


def ruled_fits(path):
    """Both limits in one cell, no frame at the sides, and the zones of 120 to 180 mm merged over two rows."""
    book = Book(path)
    edges, top = [30 + 40 * at for at in range(7)], book.y
    sizes = [*SIZES[:4], (120, 150), (150, 180), *SIZES[5:]]
    rules = [top, *(top - 2 * PITCH - 3 * PITCH * at for at in range(len(sizes) + 1))]
    for at, label in enumerate(["over", "incl.", *SHAFTS]):
        book.text(edges[at] + 8, top - PITCH, label)
    for row, size in enumerate(sizes):
        for at, end in enumerate(size):
            book.text(edges[at] + 8, rules[row + 1] - 1.7 * PITCH, str(end))
    for at, (over, _) in enumerate(SIZES):
        middle = rules[[size[0] for size in sizes].index(over) + 1] - (3.2 if over == 120 else 1.7) * PITCH
        for line, values in enumerate(stacked(at)):
            for column, value in enumerate(values, start=2):
                book.text(edges[column] + 8, middle + PITCH * (0.5 - line), value)
    for at, y in enumerate(rules):
        book.canvas.line(edges[0], y, edges[2 if at == 6 else -1], y)
    for x in edges[1:-1]:
        book.canvas.line(x, rules[0], x, rules[-1])
    return book.save()


def test_merged_cells_of_a_ruled_pdf_also_after_serialising(read, tmp_path):
    lines = [pickle.loads(pickle.dumps(line)) for line in read_lines(ruled_fits(tmp_path / "a.pdf"))]
    assert draft_ranges(lines).sections[0]["arranged"] == "ruled"
    merged = {(zone, 150): set(column[4]) for zone, column in SHAFTS.items()}
    assert served(read(lines)) == printed(SIZES, SHAFTS) | merged


def test_a_file_of_range_tables_alone_and_its_summary(tmp_path):
    unnamed = plain("Radial clearance", BORES, {name: [(1, 2)] * 7 for name in ("C2", "CN")})
    (tmp_path / "a.txt").write_text(text_of(plain(*TABLES["clearance"]) + unnamed), encoding="utf-8")
    found, outline, doubt, _ = range_summary(extract_file(tmp_path / "a.txt", "Acme"), "clearance")
    assert (found, outline) == (
        "21 clearance limits in one table, 0 of them suspect:",
        "  spherical_roller, tapered bore: C2 CN C3",
    )
    assert doubt.startswith("The clearance table at line 12 is not read")


def test_tables_of_other_things_give_nothing():
    chamfers = rows_of(SIZES, {"r": pairs([0.5, 0.8, 1, 1.5, 2, 2.5, 3], [1, 2, 2, 3, 4, 4, 5])})
    grades = rows_of(SIZES, {"IT5": maxima(9, 11, 13, 15, 18, 20, 23), "IT6": maxima(13, 16, 19, 22, 25, 29, 32)})
    assert not draft_ranges(lines_of(text_of(["Chamfer limits", *chamfers, "IT5 IT6", *grades]))).sections


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("1.000.\t1.250\t0\t–1 250\t–", [1000, 1250, 0, -1250, None]),
        ("1 000\t1 120\t0,770\t1,030", [1000, 1120, 0.77, 1.03]),
        ("76.200\t3.0000\t266.700\t10.5000\t+ 25\t0", [76.2, 266.7, 25, 0]),
        ("0.6(1)\t2.5\t0\t-\t40\t+\t1", [0.6, 2.5, 0, -40, 1]),
        ("18-24\t0-10\t5 - 20", [18, 24, 0, 10, 5, 20]),
        ("18 < d ≤ 30\t0 - 8\t1\x184", [18, 30, 0, -8]),
    ],
)
def test_figures_as_they_are_printed(text, values):
    line = lines_of(text)[0]
    figures = FigureLine([Cell(cell, line) for cell in line.cells], 0).readings[0]
    assert [figure.value for figure in figures] == values
