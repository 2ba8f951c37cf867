"""A size in a typed text: alone it is looked up, and beside a number it must be that bearing's."""

import re

from duckdb import DuckDBPyConnection

from schemas.designation.typed import tidy
from schemas.designation.words import without_words
from warehouse.connection import fetch_records
from warehouse.equivalence.answer import Answer
from warehouse.equivalence.grading import rows_of, sql_file
from warehouse.equivalence.relations import MAIN_FIGURES
from warehouse.equivalence.rules import SAME_DIAMETER_MM, SAME_WIDTH_MM

_FIGURE = r"(\d{1,4}(?:[.,]\d+)?)"
_SIZE = re.compile(rf"(?<![\w.,]){_FIGURE} ?(?:MM)? ?[X*] ?{_FIGURE} ?(?:MM)? ?[X*] ?{_FIGURE}(?![\d.,]\d)")
_ROUNDING_MM = 1  # people round the sizes that they write beside a number


def _figures(size: re.Match[str]) -> tuple[float, ...]:
    return tuple(float(figure.replace(",", ".")) for figure in size.groups())


def size_in(text: str) -> tuple[float, ...] | None:
    """Bore, outside diameter and width, when the text says no more than that and perhaps `bearing`."""
    match = _SIZE.fullmatch(without_words(tidy(text)).removesuffix("MM").strip(" ,;:"))
    return _figures(match) if match else None


def check_sizes(answer: Answer) -> None:
    original, reading = answer.original, answer.readings[0] if answer.readings else None
    own = [original[name] for name in ("bore_mm", "outside_diameter_mm", "assembled_width_mm")] if original else []
    if not original or None in own:
        return
    if reading and "special_bore" in reading.features.get("special_features", ""):
        size = "x".join(f"{figure:g}" for figure in (reading.features["bore_mm"], *own[1:]))
        answer.refusal = (
            f"it is a {original['base_number']} with a special bore, {size}, which no catalogue on file lists"
        )
        answer.original, answer.candidates = None, []
        return
    lengths = reading.lengths_mm if reading else ()
    differs = any(all(abs(length - its) >= _ROUNDING_MM for its in own) for length in lengths)
    size_match = _SIZE.search(tidy(answer.ask.text))
    if size_match and size_match[0].replace("*", "X") not in tidy(original["label"]):
        # They come in any order.
        pairs = zip(sorted(_figures(size_match)), sorted(own), strict=True)
        differs |= any(abs(given - its) >= _ROUNDING_MM for given, its in pairs)
    if differs:
        answer.withhold("the size in the text is not the size of this number")


def find_by_size(connection: DuckDBPyConnection, answers: list[Answer], best_per_maker: bool) -> None:
    asked = [{"ask_id": place, "size": size} for place, it in enumerate(answers) if (size := size_in(it.ask.text))]
    if not asked:
        return
    order = "bearing_type <> 'deep_groove_ball', bearing_type, length(designation), manufacturer, designation"
    best = f"QUALIFY row_number() OVER (PARTITION BY ask_id, manufacturer ORDER BY {order}) = 1"
    query = sql_file(
        "by_size",
        asked=rows_of(asked, {"ask_id": "INTEGER", "size": "DOUBLE[]"}),
        figures=", ".join(MAIN_FIGURES),
        diameter=SAME_DIAMETER_MM,
        width=SAME_WIDTH_MM,
        best_only=best if best_per_maker else "",
        order=order,
    )
    for candidate in fetch_records(connection, query):
        answers[candidate.pop("ask_id")].candidates.append(candidate)
