"""A small table of ball bearings, and the comparison that the tests of new makers' files share."""

from extract.preview import extract_file

HEADER = ["Designation", "d", "D", "B", "C", "C_0", "Mass"]
UNITS = ["", "mm", "mm", "mm", "kN", "kN", "kg"]
ROWS = [
    ["6004", "20", "42", "12", "9.95", "5", "0.069"],
    ["6204", "20", "47", "14", "13.5", "6.55", "0.11"],
    ["6304", "20", "52", "15", "16.8", "7.8", "0.14"],
    ["6005", "25", "47", "12", "11.9", "6.55", "0.08"],
    ["6205", "25", "52", "15", "14.8", "7.8", "0.13"],
    ["6006", "30", "55", "13", "13.8", "8.3", "0.12"],
    ["6206", "30", "62", "16", "20.3", "11.2", "0.2"],
    ["6306", "30", "72", "19", "29.6", "16", "0.35"],
    ["6406", "30", "90", "23", "43.6", "23.6", "0.74"],
    ["6311", "55", "120", "29", "74.1", "45", "1.35"],
]
TABLE = [HEADER, UNITS, *ROWS]
EXPECTED = {row[0]: tuple(map(float, row[1:6])) for row in ROWS}
MAIN = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn", "static_rating_kn")


def main_figures(extraction):
    return {row["designation"]: tuple(row.get(name) for name in MAIN) for row in extraction["listing"]}


def figures_in(path):
    return main_figures(extract_file(path, "Acme"))


def messages(extraction, rule):
    return [finding["message"] for finding in extraction["finding"] if finding["rule"] == rule]


def write_csv(path, rows, separator=","):
    path.write_text("".join(separator.join(row) + "\n" for row in rows), encoding="utf-8")
    return path
