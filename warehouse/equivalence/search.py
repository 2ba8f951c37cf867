"""Substitutes for texts as people type them, one text or thousands at a time."""

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from schemas.designation.reading import Reading
from schemas.designation.typed import brand_in, read_typed, tidy
from schemas.designation.words import without_words
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of, named
from warehouse.equivalence.grading import BEST_FIRST, feature_differences, graded
from warehouse.equivalence.relations import ANSWER_COLUMNS, BEARING_ENVELOPE, DESIGN_KEY, FEATURES, MAIN_FIGURES
from warehouse.equivalence.rules import SAME_DIAMETER_MM, SAME_WIDTH_MM
from warehouse.equivalence.unlisted import original_from, peer_numbers

COLUMNS = [*ANSWER_COLUMNS, "original", "order_as", "sort_order"]
# Originals graded in one query; it bounds the memory that their pairs take.
BATCH = 1500
_SUGGESTIONS = 5

_FIGURE = r"(\d{1,4}(?:[.,]\d+)?)"
_SIZE = re.compile(rf"(?<![\w.,]){_FIGURE} ?(?:MM)? ?[X*] ?{_FIGURE} ?(?:MM)? ?[X*] ?{_FIGURE}(?![\d.,]\d)")
_ORIGINAL_TYPES = {column.name: column.type for column in BEARING_ENVELOPE.columns} | {
    "ask_id": "INTEGER",
    "is_in_hand": "BOOLEAN",
    **dict.fromkeys(("kind", "label", "doubt", "remark"), "VARCHAR"),
}


class Ask(NamedTuple):
    text: str
    maker: str | None = None


@dataclass
class Answer:
    readings: list[Reading]
    original: Record | None = None
    candidates: list[Record] = field(default_factory=list)  # best first; `is_the_original` marks the bearing in hand

    @property
    def other_readings(self) -> list[str]:
        """What else the text may mean: an old number, or a second bearing beside the first."""
        taken = self.original and self.original["base_number"]
        return [
            f"{it.features['base_number']} ({it.features['bearing_type'].replace('_', ' ')})"
            for it in self.readings[1:]
            if it.features["base_number"] != taken
        ]

    @property
    def interchange_key(self) -> str | None:
        """Equal for texts that name one design in one size, whatever the brand."""
        if not self.original:
            return None
        names = ("base_number", *DESIGN_KEY[3:], "construction", "clearance_group", "tolerance_class", "unknown_suffix")
        return " ".join(str(self.original[name]) for name in names if self.original[name])


def search(connection: DuckDBPyConnection, asks: Sequence[Ask], *, best_per_maker: bool = False) -> list[Answer]:
    answers = [Answer(read_typed(ask.text, ask.maker)) for ask in asks]
    _find_catalogued(connection, asks, answers)
    catalogued = [answer for answer in answers if answer.original]
    unlisted = _find_unlisted(connection, [answer for answer in answers if answer.readings and not answer.original])
    for ask, answer in zip(asks, answers, strict=True):
        if answer.original and _names_another_size(ask.text, answer.original):
            answer.original["doubt"] = "the size in the text is not the size of this number"
    # The stored comparisons hold only the sets of features that some catalogue lists.
    for group, differences in ((catalogued, "feature_difference"), (unlisted, f"({feature_differences('original')})")):
        for start in range(0, len(group), BATCH):
            _grade(connection, group[start : start + BATCH], differences, best_per_maker)
    sizes = [(answer, size_in(ask.text)) for ask, answer in zip(asks, answers, strict=True) if not answer.readings]
    _find_by_size(
        connection, [(answer, size) for answer, size in sizes if size and not answer.original], best_per_maker
    )
    return answers


def recognise(connection: DuckDBPyConnection, texts: list[str]) -> list[float]:
    """How surely each text names a bearing, from 0 to 1. Quantities and prices look like old numbers."""
    asks = [Ask(text) for text in texts]
    answers = [Answer(read_typed(text)) for text in texts]
    _find_catalogued(connection, asks, answers)
    weights = []
    for text, answer in zip(texts, answers, strict=True):
        if not text.strip().isdecimal():
            weights.append(1.0 if answer.readings or answer.original else 0.6 if size_in(text) else 0.0)
        elif any(reading.parts[0].kind != "old_number" for reading in answer.readings[:1]):
            weights.append(0.8)
        else:
            weights.append(0.0 if not answer.original and not answer.readings else 0.6 if len(text) > 4 else 0.1)
    return weights


def _table(records: list[Record], types: dict[str, str]) -> str:
    """Records as a query. They go in as a literal, because binding a parameter makes DuckDB import pandas."""
    parsed = f"from_json({literal(json.dumps(records))}, {literal(json.dumps([types]))})"
    return f"SELECT it.* FROM (SELECT unnest({parsed}) AS it)"


def _find_catalogued(connection: DuckDBPyConnection, asks: Sequence[Ask], answers: list[Answer]) -> None:
    tries = []
    for place, (ask, answer) in enumerate(zip(asks, answers, strict=True)):
        text = tidy(ask.text)
        maker = ask.maker or brand_in(text)
        spellings = [(text, ask.maker), (without_words(text), maker)]
        # A word such as "stainless" would be lost with the description.
        if answer.readings and all(part.kind != "word" or not part.features for part in answer.readings[0].parts):
            spellings.append((answer.readings[0].designation, maker))
        tries += [(place, *spelling) for spelling in dict.fromkeys(spellings)]
    asked = [{"ask_id": number, "text": text, "maker": maker or ""} for number, (_, text, maker) in enumerate(tries)]
    given = _table(asked, {"ask_id": "INTEGER", "text": "VARCHAR", "maker": "VARCHAR"})
    best = named(makers_of(connection), "QUALIFY row_number() OVER (PARTITION BY ask_id ORDER BY $order) = 1")
    found = fetch_records(
        connection,
        f"""WITH asked AS (SELECT ask_id, spelling_key(text) AS asked_key, upper(maker) AS asked_brand FROM ({given}))
        {best} ORDER BY ask_id""",
    )
    for original in found:
        place, _, maker = tries[original["ask_id"]]
        answer = answers[place]
        if answer.original is None and _is_what_was_typed(original, answer.readings, maker):
            answer.original = original


def _is_what_was_typed(original: Record, readings: list[Reading], maker: str | None) -> bool:
    """A catalogue's product stands for the text only if the number itself does not say more or something else."""
    kind: str = original["kind"]
    if not readings:
        return True
    system: str = readings[0].features["number_system"]
    if kind == "old_number":
        is_read_as_old = any(part.kind == "old_number" for part in readings[0].parts)
        return is_read_as_old or system != "standard"
    if kind.endswith("reference"):
        return system != "standard" or maker is not None
    return original["is_in_hand"] or system == "house" or (maker is None and kind == "printed")


def _find_unlisted(connection: DuckDBPyConnection, answers: list[Answer]) -> list[Answer]:
    """Those of the answers for whose number an original could be put together."""
    if not answers:
        return []
    numbers = json.dumps(sorted({number for answer in answers for number in peer_numbers(answer.readings[0])}))
    query = f"""FROM bearing_envelope WHERE base_number IN (SELECT unnest(from_json({literal(numbers)}, '["VARCHAR"]')))
        ORDER BY bearing_id"""
    peers = defaultdict(list)
    for peer in fetch_records(connection, query):
        peers[peer["base_number"]].append(peer)
    feature_sets: dict[tuple[object, ...], int] = {}
    for answer in answers:
        reading = answer.readings[0]
        its_peers = next((peers[number] for number in peer_numbers(reading) if number in peers), [])
        if original := original_from(reading, its_peers):
            features = tuple(original[name] for name in FEATURES)
            answer.original = original | {"feature_set": feature_sets.setdefault(features, len(feature_sets))}
    return [answer for answer in answers if answer.original]


def _grade(connection: DuckDBPyConnection, answers: list[Answer], differences: str, best_per_maker: bool) -> None:
    originals = [{**(answer.original or {}), "ask_id": place} for place, answer in enumerate(answers)]
    best = f"QUALIFY row_number() OVER (PARTITION BY ask_id, manufacturer ORDER BY {BEST_FIRST}) = 1"
    for candidate in fetch_records(
        connection,
        f"""WITH original AS MATERIALIZED ({_table(originals, _ORIGINAL_TYPES)})
        SELECT ask_id, {", ".join(COLUMNS)}, is_in_hand AND is_itself AS is_the_original
        FROM ({graded("original", differences)}) {best if best_per_maker else ""} ORDER BY ask_id, {BEST_FIRST}""",
    ):
        answers[candidate.pop("ask_id")].candidates.append(candidate)


def _names_another_size(text: str, original: Record) -> bool:
    own = [original[name] for name in ("bore_mm", "outside_diameter_mm", "assembled_width_mm")]
    if None in own or not (size := _SIZE.search(tidy(text))) or size[0] in tidy(original["label"]):
        return False
    # People round these sizes, and give them in any order.
    return any(abs(given - its) >= 1 for given, its in zip(sorted(_figures(size)), sorted(own), strict=True))


def _figures(size: re.Match[str]) -> tuple[float, ...]:
    return tuple(float(figure.replace(",", ".")) for figure in size.groups())


def size_in(text: str) -> tuple[float, ...] | None:
    """Bore, outside diameter and width, when the text says no more than that and perhaps `bearing`."""
    match = _SIZE.fullmatch(without_words(tidy(text)).removesuffix("MM").strip(" ,;:"))
    return _figures(match) if match else None


def _find_by_size(
    connection: DuckDBPyConnection, sizes: list[tuple[Answer, tuple[float, ...]]], best_per_maker: bool
) -> None:
    if not sizes:
        return
    asked = [{"ask_id": place, "size": size} for place, (_, size) in enumerate(sizes)]
    order = "bearing_type <> 'deep_groove_ball', bearing_type, length(designation), manufacturer, designation"
    best = f"QUALIFY row_number() OVER (PARTITION BY ask_id, manufacturer ORDER BY {order}) = 1"
    for candidate in fetch_records(
        connection,
        f"""SELECT ask_id, manufacturer, designation, 'same_size' AS grade, 'only a size was given' AS differences,
            'derived' AS evidence, 'envelope' AS agreement, {", ".join(MAIN_FIGURES)},
            format('{{:g}}x{{:g}}x{{:g}}', size[1], size[2], size[3]) AS original
        FROM ({_table(asked, {"ask_id": "INTEGER", "size": "DOUBLE[]"})}) JOIN bearing_envelope
            ON bore_mm BETWEEN size[1] - {SAME_DIAMETER_MM} AND size[1] + {SAME_DIAMETER_MM}
        WHERE abs(outside_diameter_mm - size[2]) <= {SAME_DIAMETER_MM}
            AND abs(assembled_width_mm - size[3]) <= {SAME_WIDTH_MM}
        {best if best_per_maker else ""} ORDER BY ask_id, {order}""",
    ):
        sizes[candidate.pop("ask_id")][0].candidates.append(candidate)


def closest_numbers(connection: DuckDBPyConnection, text: str, maker: str | None = None) -> list[str]:
    """Catalogued numbers, of one maker or of all, that the text may be a slip for."""
    of_maker = f"manufacturer = {literal(maker)}" if maker else "true"
    found = connection.execute(
        f"""WITH asked AS (SELECT spelling_key({literal(without_words(tidy(text)))}) AS key)
        SELECT min(designation) FROM bearing_spelling, asked
        WHERE kind = 'printed' AND {of_maker} AND jaro_winkler_similarity(spelling_key, key) > 0.7
        GROUP BY spelling_key, key
        ORDER BY NOT (length(key) > 4 AND starts_with(spelling_key, key)), damerau_levenshtein(spelling_key, key),
            jaro_winkler_similarity(spelling_key, key) DESC, 1
        LIMIT {_SUGGESTIONS}"""
    ).fetchall()
    return [designation for (designation,) in found]


def why_none(ask: Ask, answer: Answer) -> str:
    """For an answer without candidates."""
    if answer.readings:
        features = answer.readings[0].features
        return f"no catalogue on file lists {features['base_number']} ({features['bearing_type'].replace('_', ' ')})"
    if size_in(ask.text):
        return "no catalogue on file lists this size"
    return "no bearing number recognised" if ask.text.strip() else "no number given"
