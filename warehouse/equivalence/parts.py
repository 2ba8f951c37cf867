"""Texts that name more or less than one bearing: a housed unit, a bearing with its sleeve, a cone or a cup alone."""

import re

from duckdb import DuckDBPyConnection

from schemas.designation.typed import tidy
from schemas.designation.words import without_words
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of
from warehouse.equivalence.answer import Answer
from warehouse.equivalence.grading import rows_of, sql_file
from warehouse.equivalence.relations import MAIN_FIGURES

_RING = re.compile(r"(?:(?:CONE|CUP) )?(?:4T-|K-?)?([A-Z]{0,3}) ?(\d{3,6}) ?([A-Z]{0,2}?)R?(?: (CONE|CUP)(?: ONLY)?)?")
# Fewer digits with no letters are as often a quantity or an old number.
_SHORTEST_BARE_RING = 5
_TEXT_TYPES: dict[str, object] = {"ask_id": "INTEGER", "number": "VARCHAR", "maker": "VARCHAR"}


def find_units(connection: DuckDBPyConnection, answers: list[Answer], best_per_maker: bool) -> None:
    makers = {maker.upper(): maker for maker in makers_of(connection)}
    asked = [
        {"ask_id": place, "number": number, "maker": makers.get(answer.named)}
        for place, answer in enumerate(answers)
        for number in [_unit_number(answer)]
        if re.match(r"[A-Z]+[ -]?\d", number)
    ]
    if not asked:
        return
    for row in fetch_records(connection, sql_file("units", asked=rows_of(asked, _TEXT_TYPES))):
        answer = answers[row.pop("ask_id")]
        if not best_per_maker or all(it["manufacturer"] != row["manufacturer"] for it in answer.candidates):
            answer.candidates.append(_unit_candidate(answer, row))
    for answer in answers:
        if answer.candidates:
            _describe_unit(answer)


def _unit_number(answer: Answer) -> str:
    if answer.readings and "unit" in answer.readings[0].features.get("construction", ""):
        return str(answer.readings[0].features["base_number"])
    return "" if answer.readings else without_words(tidy(answer.ask.text))


def _unit_candidate(answer: Answer, row: Record) -> Record:
    insert = row["insert_designation"] and f"its insert is {row['insert_designation']}"
    if "insert " in row["differences"]:
        insert = None
    return {
        **row,
        "differences": "; ".join(filter(None, (row["differences"], insert))),
        "evidence": "derived",
        "order_as": None,
        "bearing_type": "housed_unit",
        "agreement": "housing, shaft",
        "bore_mm": row["shaft_mm"],
        "original": " ".join(filter(None, (answer.typed.setting.brand, _unit_number(answer), "(housed unit)"))),
        "is_the_original": row["is_the_original"] and answer.named == row["manufacturer"].upper(),
    }


def _describe_unit(answer: Answer) -> None:
    first = answer.candidates[0]
    insert = f"; its insert is {first['insert_designation']}" if first["insert_designation"] else ""
    answer.notes.append(f"{_unit_number(answer)} is a housed unit ({first['housing'].replace('_', ' ')}){insert}.")
    if answer.readings:
        reading = answer.readings[0]
        codes = [part.text for part in reading.parts if part.kind in ("prefix", "suffix", "word") and part.features]
        if doubt := reading.reason or (codes and f"{' '.join(codes)} is not compared for a unit"):
            answer.withhold(doubt)


def find_pairs_of_rings(connection: DuckDBPyConnection, answers: list[Answer], best_per_maker: bool) -> None:
    asked = [{"ask_id": place, "ring": ring} for place, answer in enumerate(answers) if (ring := _ring_in(answer))]
    if not asked:
        return
    order = "length(designation), manufacturer, designation"
    best = f"QUALIFY row_number() OVER (PARTITION BY ask_id, manufacturer ORDER BY {order}) = 1"
    query = sql_file(
        "pairs_of_ring",
        asked=rows_of(asked, {"ask_id": "INTEGER", "ring": "VARCHAR"}),
        figures=", ".join(MAIN_FIGURES),
        best_only=best if best_per_maker else "",
        order=order,
    )
    for row in fetch_records(connection, query):
        answer, which = answers[row.pop("ask_id")], row.pop("which")
        if not answer.candidates:
            answer.notes.append(f"{row['original'].split()[1]} is a {which} alone; these pairs hold it.")
        answer.candidates.append(row)


def _ring_in(answer: Answer) -> str | None:
    text = " ".join(without_words(tidy(answer.ask.text)).split())
    match = _RING.fullmatch(text)
    if not match or answer.typed.setting.has_old_sign:
        return None
    letters, digits, suffix, _ = match.groups()
    is_called_a_ring = answer.named == "TIMKEN" or "CONE" in text or "CUP" in text
    is_distinct = letters or suffix or len(digits) >= _SHORTEST_BARE_RING
    return letters + digits + suffix if is_distinct or is_called_a_ring else None


def name_sleeves(connection: DuckDBPyConnection, answers: list[Answer]) -> None:
    """The bearing is graded alone. Each substitute names the sleeve that its catalogue pairs it with."""
    wanted = {(it["manufacturer"], it["designation"]) for answer in answers for it in answer.candidates}
    if not wanted:
        return
    bearings = ", ".join(f"({literal(maker)}, {literal(designation)})" for maker, designation in sorted(wanted))
    sleeves: dict[tuple[str, str], list[str]] = {}
    for maker, designation, sleeve in connection.execute(sql_file("sleeves", bearings=bearings)).fetchall():
        sleeves.setdefault((maker, designation), []).append(sleeve)
    for answer in answers:
        answer.notes.append(f"The sleeve {answer.sleeve} is a part of its own, and is ordered beside the bearing.")
        for candidate in answer.candidates:
            if candidate["grade"] != "same_size":
                words = _sleeve_words(
                    str(answer.sleeve), sleeves.get((candidate["manufacturer"], candidate["designation"]), [])
                )
                candidate["differences"] = "; ".join(filter(None, (candidate["differences"], words)))


def _sleeve_words(typed: str, paired: list[str]) -> str:
    # H is an adapter sleeve and AH a withdrawal sleeve.
    of_its_kind = [sleeve for sleeve in paired if sleeve.startswith("A") == typed.startswith("A")]
    if typed in (sleeve.replace(" ", "") for sleeve in of_its_kind):
        return f"takes the sleeve {typed}"
    return (
        f"its sleeve is {' or '.join(of_its_kind)}, not {typed}"
        if of_its_kind
        else f"the sleeve {typed} is not checked"
    )
