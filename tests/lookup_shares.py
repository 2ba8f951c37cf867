"""How many bearings the look-ups reach: `python -m tests.lookup_shares bearings.duckdb`."""

import sys

import duckdb

NO_STANDARD = "bearing_type IN ('plain', 'linear_ball', 'slewing', 'track_roller', 'screw_down', 'backing')"
NO_RINGS = "regexp_matches(build, 'cage_assembly|drawn_cup|thin_section')"
NO_BORE = "build LIKE '%no_inner_ring%' OR bore_mm IS NULL"
SET_IN_MOUNTING = "bearing_type LIKE '%thrust%' OR rule = 'tapered' OR rule LIKE 'angular___'"
PRELOADED = "arrangement IS NOT NULL AND build LIKE '%precision%'"
BEARING = "b.manufacturer, b.designation"

# The call, what makes its row an answer, and the bearings to which the question does not apply.
QUESTIONS = {
    "bore": (
        f"bearing_tolerance({BEARING})",
        "symbol IN ('dmp', 'ds') AND upper_um IS NOT NULL",
        f"{NO_STANDARD} OR {NO_RINGS} OR {NO_BORE}",
    ),
    "width": (
        f"bearing_tolerance({BEARING})",
        "symbol IN ('Bs', 'Ts', 'T1s', 'Hs') AND upper_um IS NOT NULL",
        f"{NO_STANDARD} OR {NO_RINGS}",
    ),
    "clearance": (
        f"bearing_clearance({BEARING})",
        "max_um IS NOT NULL",
        f"{NO_STANDARD} OR {NO_RINGS} OR {NO_BORE} OR {SET_IN_MOUNTING} OR {PRELOADED}",
    ),
    "shaft seat": (
        f"recommended_zones({BEARING}, 'shaft', 'rotating', load_level := 'normal')",
        "true",
        f"{NO_STANDARD} OR build LIKE '%thin_section%' OR bore_mm IS NULL",
    ),
}


def shares(connection, sample_size):
    """Per question: the share of all bearings that get an answer, and of those to which it applies."""
    sample = f"""SELECT bearing.*, rule, coalesce(construction, '') AS build
        FROM bearing JOIN bearing_factor USING (manufacturer, designation)
        ORDER BY md5(manufacturer || designation) LIMIT {sample_size}"""
    found = {}
    for question, (call, is_answer, exempt) in QUESTIONS.items():
        bearings = connection.execute(f"SELECT {BEARING}, ({exempt}) IS NOT TRUE FROM ({sample}) b").fetchall()
        query = f"SELECT {BEARING} FROM (SELECT manufacturer, designation FROM ({sample})) b, {call} WHERE {is_answer}"
        answered = set(connection.execute(query).fetchall())
        applicable = [(maker, number) in answered for maker, number, applies in bearings if applies]
        found[question] = (len(answered) / len(bearings), sum(applicable) / len(applicable))
    return found


if __name__ == "__main__":
    with duckdb.connect(sys.argv[1], read_only=True) as warehouse:
        for name, (of_all, of_applicable) in shares(warehouse, 4000).items():
            print(f"{name}: {of_all:.1%} of all, {of_applicable:.1%} of those to which it applies")
