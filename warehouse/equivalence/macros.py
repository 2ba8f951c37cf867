"""`equivalents` and `decode_number`: the SQL that reads a typed number with the grammar's own patterns and tables."""

import re

from duckdb import DuckDBPyConnection

from calc.subqueries import without_with
from schemas.designation import rewrites
from schemas.designation.basic_number import bore_of
from schemas.designation.context import NO_NUMBER
from schemas.designation.grammar import prefix_codes
from schemas.designation.reading import LISTS, NOT_KNOWN
from schemas.designation.rewrites import Rewrite
from schemas.designation.table import rows
from schemas.designation.words import brands, words_of
from schemas.relations.bearing import BEARING, FEATURE_NAMES
from warehouse.ddl import comment, literal
from warehouse.equivalence.grading import BEST_FIRST, graded, sql_file
from warehouse.equivalence.number_tables import FEATURE_PAIRS, number_patterns
from warehouse.equivalence.relations import COLUMNS
from warehouse.resolve.spellings import in_one_alphabet, without_separators

_LONGEST_NUMBER = 60
# A word in another script is no separator: it keeps a text from matching the number beside it.
_OTHER_SCRIPTS = r"\x{100}-\x{1FFF}\x{3040}-\x{D7AF}"
# Longer words are not mistaken for codes: too many codes in a row divide by chance.
_LONGEST_CODE_LIKE_WORD = 6
# An unknown part that may be a word, a second number, a size or an unknown prefix. Only Python tells what those mean.
_UNREADABLE = r"(?:\d|X[123]\b|[^| ]*(?:\d{3}|<|[^\d| ]{4}))"
_ENTRY_OF_TOKEN = """present[coalesce(
    list_position(known, token), list_position(known, translate(token, '0123456789', '##########')))]"""
_COMMENTS = {
    "equivalents": (
        "equivalents(text, maker := NULL): the substitutes for a number as people type it, graded and best first. "
        "`maker` names the bearing in hand. No rows if the text is not understood, which `decode_number` explains, "
        "or if nothing of its size is on file."
    ),
    "decode_number": (
        "decode_number(text, maker := NULL): one row with what a typed number says, in the feature columns of "
        "`bearing`, and its parts. `reason` is NULL when all of the text is understood."
    ),
}


def create_macros(connection: DuckDBPyConnection, makers: list[str]) -> None:
    cuts = _cuts([maker.upper() for maker in makers])
    entry = " ".join(_ENTRY_OF_TOKEN.split())
    bodies = {
        "equivalents": sql_file(
            "equivalents",
            cuts=cuts,
            chosen=sql_file("chosen", keys="", condition="", group_by=""),
            codes=_codes("chosen", "JOIN", "trait_codes"),
            entry_of_token=entry,
            unreadable=literal(f"unknown>{_UNREADABLE}"),
            graded=graded(),
            columns=", ".join(COLUMNS),
            best_first=BEST_FIRST,
        ),
        "decode_number": sql_file(
            "decode_number",
            cuts=cuts,
            pattern_of_head=_pattern_of_head(),
            bore_of_code=[bore_of(f"{code:02}") for code in range(100)],
            codes=_codes("likeliest", "LEFT JOIN", "feature_codes"),
            entry_of_token=entry,
            added_up=FEATURE_PAIRS.added_up(
                "concat(features, list_aggr([replace(it.entry.pairs, '*', it.text) FOR it IN found], 'string_agg', ''))"
            ),
            unreadable=literal(f"(?:^| ){_UNREADABLE}"),
            features=", ".join(f"{name}: {_decoded(name)}" for name in FEATURE_NAMES),
            not_known=literal(NOT_KNOWN),
            no_number=literal(NO_NUMBER),
        ),
    }
    for name, body in bodies.items():
        connection.execute(f"CREATE MACRO {name}(text, maker := NULL) AS TABLE {without_with(body)}")
        comment(connection, "MACRO TABLE", name, _COMMENTS[name])


def _applied(rewrite: Rewrite, text: str) -> str:
    return f"regexp_replace({text}, {literal(rewrite.pattern)}, {literal(rewrite.replacement)}, 'g')"


def _any_of(words: list[str]) -> str:
    """Longer words first. A stem is a pattern, and two joined words may have a space or a dash between them."""
    patterns = (word.replace("*", "[A-ZА-Я]*").replace("_", "[ -]") for word in words)
    return "|".join(sorted(patterns, key=len, reverse=True))


def _cuts(makers: list[str]) -> str:
    listed = [maker for maker in makers if maker.isalnum() and maker.isascii() and maker not in brands()]
    names = [*brands(), *listed, *words_of("other_brand", "old_system", "bearing")]
    # \b knows only Latin letters.
    latin = _any_of([name for name in names if name.isascii()])
    cyrillic = _any_of([name for name in names if re.search("[А-Я]{3}", name)])
    words = Rewrite(rf"{rewrites.GOST_STANDARD}|\b(?:{latin})(?:\b|(\d))|{cyrillic}", r" \1")
    cleaned = _applied(words, _applied(rewrites.starred_brand(), _applied(rewrites.PACKING, "typed_text")))
    rewritten = "as_typed"
    for rewrite in rewrites.CODE_REWRITES:
        rewritten = _applied(rewrite, rewritten)
    letters = _any_of([code for code in sorted(prefix_codes()) if not code.isdigit()])
    return sql_file(
        "cuts",
        brands=literal(rf"\b(?:({_any_of(brands())})|({_any_of(listed) or '$^'}))(?:\b|\d)"),
        folded=in_one_alphabet(cleaned),
        rewritten=rewritten,
        prefix=literal(rf"^({letters}|\d\d?\b)[ .-]?(.+)"),
        old_sign=literal(rewrites.OLD_SIGN),
        makers=f"[{', '.join(map(literal, makers))}]::VARCHAR[]",
        western_brands=literal(_marked(words_of("western_brand"))),
        cyrillic=literal(rewrites.CYRILLIC),
        double_closure=rewrites.DOUBLE_CLOSURE,
        longest_number=_LONGEST_NUMBER,
        key=without_separators("head", kept=_OTHER_SCRIPTS),
        neutral_codes=literal(rewrites.NEUTRAL_CODES),
    )


def _marked(words: list[str]) -> str:
    return "".join(f"<{word}>" for word in words)


def _codes(source: str, join: str, entries: str) -> str:
    vocabulary = words_of(*dict.fromkeys(kind for kind, _ in rows("words")))
    stems = [word.strip("*") for word in vocabulary]
    words = [word for word in stems if word.isascii() and word.isalpha() and len(word) <= _LONGEST_CODE_LIKE_WORD]
    return sql_file(
        "codes",
        source=source,
        join=join,
        entries=entries,
        most_codes=rewrites.MOST_CODES_IN_A_RUN,
        groups=literal("".join(f"\\{group + 1} " for group in range(rewrites.MOST_CODES_IN_A_RUN))),
        words=literal(_marked([word for word in words if len(word) > 2 or word in words_of("unit")])),
        by_chance=literal(rewrites.DIVIDES_BY_CHANCE),
    )


def _pattern_of_head() -> str:
    cases = (f"WHEN regexp_matches(head, {literal(it['pattern'])}) THEN {it['pattern_id']}" for it in number_patterns())
    return f"CASE {' '.join(cases)} END"


def _decoded(name: str) -> str:
    if name not in FEATURE_PAIRS.names:
        return {"unknown_suffix": "strange"}.get(name, name)
    value = f"replace(said.{name}, ', ', ',')" if name in LISTS else f"said.{name}"
    return f"nullif({value}, '')::{next(column.type for column in BEARING.columns if column.name == name)}"
