"""Substitutes for texts as people type them, one text or thousands at a time."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from schemas.designation.typed import is_old, read_typed, tidy
from schemas.designation.words import without_words
from warehouse.ddl import literal
from warehouse.equivalence.answer import Answer, Ask
from warehouse.equivalence.originals import find_originals, grade, read_all
from warehouse.equivalence.relations import COLUMNS
from warehouse.equivalence.sizes import check_sizes, find_by_size, size_in

__all__ = ["COLUMNS", "Answer", "Ask", "closest_numbers", "recognise", "search", "why_none"]

_SUGGESTIONS = 5
_LEAST_SIMILARITY = 0.7
_SHORTEST_START = 5  # a shorter text starts too many numbers to rank them by it
# How surely a text names a bearing. Quantities and prices look like old numbers, the short ones most of all.
_SURE, _DIGITS_ALONE, _SIZE_OR_OLD_NUMBER, _SHORT_OLD_NUMBER = 1.0, 0.8, 0.6, 0.1
_LONGEST_QUANTITY = 4


def search(connection: DuckDBPyConnection, asks: Sequence[Ask], *, best_per_maker: bool = False) -> list[Answer]:
    """The asks are taken as lines of one list: where many are old numbers, a number of both systems is doubted."""
    answers = read_all(connection, asks)
    grade(connection, find_originals(connection, answers), best_per_maker)
    for answer in answers:
        check_sizes(answer)
    left = [answer for answer in answers if not answer.original]
    if left or any(answer.sleeve for answer in answers):
        from warehouse.equivalence import parts  # most texts name a bearing, and need not pay for this

        parts.find_units(connection, left, best_per_maker)
        parts.find_pairs_of_rings(connection, [answer for answer in left if not answer.candidates], best_per_maker)
        parts.name_sleeves(connection, [answer for answer in answers if answer.sleeve])
        find_by_size(connection, [answer for answer in left if not answer.readings], best_per_maker)
    return answers


def recognise(connection: DuckDBPyConnection, texts: list[str]) -> list[float]:
    """How surely each text names a bearing, from 0 to 1."""
    answers = read_all(connection, [Ask(text) for text in texts])
    found = {id(answer) for answer, _ in find_originals(connection, answers)}
    return [_sureness(text, id(answer) in found) for text, answer in zip(texts, answers, strict=True)]


def _sureness(text: str, is_on_file: bool) -> float:
    readings = read_typed(text)
    if not text.strip().isdecimal():
        return _SURE if readings or is_on_file else _SIZE_OR_OLD_NUMBER if size_in(text) else 0.0
    if readings and not is_old(readings[0]):
        return _DIGITS_ALONE
    if not readings and not is_on_file:
        return 0.0
    return _SIZE_OR_OLD_NUMBER if len(text) > _LONGEST_QUANTITY else _SHORT_OLD_NUMBER


def closest_numbers(connection: DuckDBPyConnection, text: str, maker: str | None = None) -> list[str]:
    """Catalogued numbers, of one maker or of all, that the text may be a slip for."""
    of_maker = f"manufacturer = {literal(maker)}" if maker else "true"
    found = connection.execute(
        f"""WITH asked AS (SELECT spelling_key({literal(without_words(tidy(text)))}) AS key)
        SELECT min(designation) FROM bearing_spelling, asked
        WHERE kind = 'printed' AND {of_maker} AND jaro_winkler_similarity(spelling_key, key) > {_LEAST_SIMILARITY}
        GROUP BY spelling_key, key
        ORDER BY NOT (length(key) >= {_SHORTEST_START} AND starts_with(spelling_key, key)),
            damerau_levenshtein(spelling_key, key), jaro_winkler_similarity(spelling_key, key) DESC, 1
        LIMIT {_SUGGESTIONS}"""
    ).fetchall()
    return [designation for (designation,) in found]


def why_none(ask: Ask, answer: Answer) -> str:
    """For an answer without candidates."""
    if answer.refusal:
        return answer.refusal
    if answer.readings:
        features = answer.readings[0].features
        return f"no catalogue on file lists {features['base_number']} ({features['bearing_type'].replace('_', ' ')})"
    if size_in(ask.text):
        return "no catalogue on file lists this size"
    return answer.typed.refusal if ask.text.strip() else "no number given"
