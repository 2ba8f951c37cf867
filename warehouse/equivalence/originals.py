"""From texts as Python reads them to graded substitutes, by the same queries that the macro uses."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from duckdb import DuckDBPyConnection

from schemas.designation.description import is_bearing_number
from schemas.designation.names import peer_numbers
from schemas.designation.reading import NOT_KNOWN, Part, Reading
from schemas.designation.second_number import SAME_BEARING
from schemas.designation.text import plain
from schemas.designation.typed import doubted_as_old, is_old, number_part, read_text, tidy
from schemas.designation.words import brands, is_western, without_words
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.equivalence import makers_of, traits
from warehouse.equivalence.answer import Answer, Ask
from warehouse.equivalence.grading import BEST_FIRST, DESIGN_KEY, TIERS, graded, rows_of, sql_file
from warehouse.equivalence.relations import COLUMNS, FEATURES

# Originals graded in one query; it bounds the memory that their pairs take.
BATCH = 3000
# A list is taken for one of old numbers when it is this long, and this share of it can be nothing else.
_SHORTEST_OLD_LIST, _OLD_SHARE = 100, 0.25
_FINAL_CLEARANCE = re.compile(r"(.+?)[ /.,-]*(C[1-5NM])")
_OTHER_LETTER = re.compile(r"[^\W\dA-Z_]")
_SIZES = ("bore_mm", "outside_diameter_mm", "assembled_width_mm")
_TRIED_TYPES: dict[str, object] = {
    **dict.fromkeys(("ask_id", "preference"), "INTEGER"),
    **dict.fromkeys(("spelling", "design_key", "rest", "named", "audience"), "VARCHAR"),
}
_ASKED_TYPES: dict[str, object] = {
    **dict.fromkeys(("ask_id", "original_id"), "INTEGER"),
    **dict.fromkeys(("traits", "brand", "typed_label", "rest", "doubt", "remark", "bare_key"), "VARCHAR"),
    "is_own": "BOOLEAN",
}


def read_all(connection: DuckDBPyConnection, asks: Sequence[Ask]) -> list[Answer]:
    makers = [maker.upper() for maker in makers_of(connection)]
    added = "|".join(re.escape(maker) for maker in makers if maker not in brands())
    added_maker = re.compile(rf"(?<!\w)(?:{added})(?!\w)", re.IGNORECASE) if added else None
    answers = []
    for ask in asks:
        text, named = ask.text, (ask.maker or "").strip().upper()
        if added_maker and (found := added_maker.search(text)) and len(found[0]) < len(text.strip()):
            text, named = added_maker.sub(" ", text), named or found[0].upper()
        typed = read_text(text, ask.maker)
        setting = typed.setting._replace(is_listed=(named or typed.setting.brand) in makers)
        answers.append(Answer(Ask(text, ask.maker), typed._replace(setting=setting), named or setting.brand or ""))
    old = sum(bool(answer.readings) and is_old(answer.readings[0]) for answer in answers)
    if len(answers) >= _SHORTEST_OLD_LIST and old >= _OLD_SHARE * len(answers):
        for answer in answers:
            readings = [*map(doubted_as_old, answer.readings[:1]), *answer.readings[1:]]
            answer.typed = answer.typed._replace(readings=readings, expects_old=True)
    return answers


def find_originals(connection: DuckDBPyConnection, answers: list[Answer]) -> list[tuple[Answer, Record]]:
    """The answers whose text stands for something on file, each with its row of `asked`."""
    tries = [
        {"ask_id": place, "preference": preference, "named": answer.named, "audience": _audience(answer), **tried}
        for place, answer in enumerate(answers)
        for preference, tried in enumerate(_tries(answer))
    ]
    # Python has read the number itself, so the rows of numbers as SQL reads them are passed over.
    condition = "AND (lookup_rank IS NOT NULL OR design_key IS NOT NULL)"
    chosen = sql_file("chosen", keys="ask_id,", condition=condition, group_by="GROUP BY ask_id")
    query = sql_file("find_originals", tries=rows_of(tries, _TRIED_TYPES), chosen=chosen)
    return [(answers[row["ask_id"]], _asked(answers[row["ask_id"]], row)) for row in fetch_records(connection, query)]


def _audience(answer: Answer) -> str:
    setting = answer.typed.setting
    if setting.has_old_sign:
        return "old"
    return "listed" if setting.is_listed else "western" if is_western(setting.brand) else "any"


def _tries(answer: Answer) -> Iterator[Record]:
    yield from ({"spelling": spelling, "rest": clearance} for spelling, clearance in spellings_of(answer))
    for reading in answer.readings[:1]:
        for number in peer_numbers(reading.features["base_number"]):
            yield {"design_key": DESIGN_KEY.format(reading.features["bearing_type"], number), "rest": ""}


def spellings_of(answer: Answer) -> list[tuple[str, str]]:
    """The spellings under which a catalogue may list the text, each with the clearance that was cut off it."""
    reading = answer.readings[0] if answer.readings else None
    if reading and _is_surely_not_catalogued(answer, reading):
        return []
    text = answer.ask.text.upper().encode(errors="replace").decode()
    spellings = [text, without_words(text), without_words(tidy(answer.ask.text))]
    # A word such as "stainless" would be lost with the description.
    if reading and all(map(_is_in_the_designation_or_plain, reading.parts)):
        spellings.append(reading.designation)
    # The key passes over letters of other scripts, though they may be a code or a word.
    distinct = dict.fromkeys(it for it in spellings if it.isascii() or not _OTHER_LETTER.search(plain(it)))
    cuts = (_FINAL_CLEARANCE.fullmatch(spelling) for spelling in distinct)
    return [*((spelling, "") for spelling in distinct), *((cut[1], cut[2]) for cut in cuts if cut)]


def _is_surely_not_catalogued(answer: Answer, reading: Reading) -> bool:
    """Digits that a catalogue prints for one bearing are, in the old system, another."""
    setting = answer.typed.setting
    expects_old = not setting.brand and (setting.is_cyrillic or answer.typed.expects_old)
    is_todays_too = is_bearing_number(number_part(reading).text)
    return bool(reading.doubt) or (is_old(reading) and (setting.has_old_sign or expects_old or is_todays_too))


def _is_in_the_designation_or_plain(part: Part) -> bool:
    if part.kind == "word":
        return part.meaning != SAME_BEARING and part.features.keys() <= {"length_mm"}
    return part.kind != "unknown"


def _asked(answer: Answer, row: Record) -> Record:
    shared = {"original_id": row["original_id"], "brand": answer.named, "is_own": row["tier"] == TIERS["own"]}
    if row["traits"] is not None:
        clearance = traits.as_text({"clearance_group": row["rest"]}) if row["rest"] else ""
        return {
            **shared,
            **{name: row[name] for name in ("rest", "doubt", "remark")},
            "traits": row["traits"] + clearance,
            "bare_key": row["found_key"] if row["tier"] == TIERS["printed"] else "",
        }
    reading = answer.readings[0]
    unknown = [part for part in reading.parts if part.kind == "unknown"]
    codes = " ".join(part.text for part in unknown if part.meaning == NOT_KNOWN)
    doubts = [f"{part.text} {part.meaning}" for part in unknown if part.meaning != NOT_KNOWN]
    words = [
        part.text.lower() for part in reading.parts if part.kind == "word" and part.text[0].isalpha() and part.features
    ]
    old = next((part.meaning for part in reading.parts if part.kind == "old_number"), None)
    return {
        **shared,
        "traits": _traits_text(tuple(reading.features.get(name) for name in FEATURES), codes),
        "typed_label": " ".join(filter(None, (reading.maker, reading.designation, *words))),
        "doubt": "; ".join(filter(None, (*doubts, reading.doubt))) or None,
        "remark": old and f"read as the {old}",
        "bare_key": "",
    }


@lru_cache(maxsize=2_000)
def _traits_text(values: tuple[object, ...], unknown_codes: str) -> str:
    return traits.as_text({**dict(zip(FEATURES, values, strict=True)), "unknown_suffix": unknown_codes})


def grade(connection: DuckDBPyConnection, found: list[tuple[Answer, Record]], best_per_maker: bool) -> None:
    best = f"QUALIFY row_number() OVER (PARTITION BY ask_id, manufacturer ORDER BY {BEST_FIRST}) = 1"
    names = [*COLUMNS, "is_the_original"]
    for start in range(0, len(found), BATCH):
        batch = found[start : start + BATCH]
        query = sql_file(
            "grade_originals",
            asked=rows_of([{**asked, "ask_id": place} for place, (_, asked) in enumerate(batch)], _ASKED_TYPES),
            graded=graded("ask_id,"),
            columns=", ".join(names),
            best_only=best if best_per_maker else "",
            best_first=BEST_FIRST,
        )
        for place, base_number, design_number, bearing_type, sizes, doubt, *values in connection.execute(
            query
        ).fetchall():
            answer, asked = batch[place]
            answer.candidates.append(dict(zip(names, values, strict=True)))
            answer.original = answer.original or {
                "label": answer.candidates[0]["original"],
                "base_number": base_number,
                "design_number": design_number,
                "bearing_type": bearing_type,
                **dict(zip(_SIZES, sizes, strict=True)),
                "doubt": doubt,
                "traits": asked["traits"],
            }
