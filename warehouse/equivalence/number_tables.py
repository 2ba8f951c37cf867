"""The grammar's number systems and codes as tables in the file, so that SQL reads a number as Python does."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise

from duckdb import DuckDBPyConnection

from schemas.designation import basic_number, inch, old
from schemas.designation.basic_number import Series, all_series, coded_bore, standard_numbers
from schemas.designation.codes import (
    FAMILIES,
    Scope,
    codes,
    is_of_letters,
    joined_runs,
    makers_of_row,
    rows_for,
)
from schemas.designation.grammar import BRANDS_OF_30_DEGREES, OLD_FAMILIES, OWN_FAMILIES, family_of
from schemas.designation.listed import inch_spellings
from schemas.designation.names import design_number, names_of
from schemas.designation.reading import LISTS, add_up, with_defaults
from schemas.designation.table import Features, features
from schemas.designation.words import brands
from schemas.relations.base import Record
from schemas.relations.bearing import FEATURE_NAMES
from warehouse.ddl import literal
from warehouse.equivalence import traits
from warehouse.equivalence.grading import EVERYONE, rows_of, sql_file
from warehouse.equivalence.internal import create_internal
from warehouse.equivalence.pairs import Pairs

CATALOGUED = "catalogued"  # the family of a bearing on file, after whose number only a clearance may stand
# The fields of `decode` that SQL adds up from the parts.
FEATURE_PAIRS = Pairs(
    names=tuple(name for name in FEATURE_NAMES if name not in ("base_number", "bore_mm", "unknown_suffix")),
    lists=LISTS,
    defaults=tuple((name, str(value)) for name, value in with_defaults({}).items()),
)
_NUMBER_TYPES: dict[str, object] = dict.fromkeys(("bearing_type", "family", "features", "traits", "meaning"), "VARCHAR")
_SERIES_TYPES = {
    **_NUMBER_TYPES,
    **dict.fromkeys(("start", "base_start", "other_start", "shape_traits"), "VARCHAR"),
    **dict.fromkeys(("is_old", "is_coded", "implies_nothing"), "BOOLEAN"),
    **{"least_mm": "DOUBLE", "most_mm": "DOUBLE", "code_kind": "VARCHAR"},
}
_ENTRY_TYPES = dict.fromkeys(("code", "pattern", "not_for", "features", "traits", "meaning"), "VARCHAR")
_LARGEST_BORE_MM = 2000
# The bores of ISO 15 that stand after a slash. SQL knows another only if a bearing on file has it.
_SLASHED_BORES = (
    "0.6 1 1.5 2 2.5 3 4 5 6 7 8 9 22 28 32 500 530 560 600 630 670 710 750 800 850 900 950 1000 1060 1120 1180 1250 "
    "1320 1400 1500 1600 1700 1800 1900 2000"
)
_BAND_GAP_MM = 0.01
_SAMPLE_CODES = {1: "8", 2: "10"}  # bore codes, by length, that nearly every series has
# A size as SQL reads it, which has no lookahead.
_SQL_SIZE = r"\d+(?:\.\d+)?"


def add_number_tables(connection: DuckDBPyConnection) -> None:
    in_a_series = rf"[A-Z]*\d+(/({_SLASHED_BORES.replace(' ', '|')}))?"
    on_file = connection.execute(
        f"""SELECT DISTINCT base_number, number_system FROM bearing
        WHERE number_system <> 'standard' OR NOT regexp_full_match(base_number, '{in_a_series}') ORDER BY ALL"""
    ).fetchall()
    numbers = sql_file(
        "basic_number",
        series=_series_rows(),
        bore_codes=rows_of(_bore_codes(), {"code": "VARCHAR", "code_kind": "VARCHAR", "bore_mm": "DOUBLE"}),
        named=rows_of(
            list(_named(on_file)),
            {**_NUMBER_TYPES, "spelling": "VARCHAR", "base_number": "VARCHAR", "bore_mm": "DOUBLE"},
        ),
        everyone=literal(EVERYONE),
        twin_doubt=literal(old.TWIN_DOUBT),
        no_counterpart=literal(old.NO_COUNTERPART_REASON),
        shortest_old=old.SHORTEST_OLD_NUMBER,
        shortest_distinct=old.SHORTEST_DISTINCT,
        largest_unsigned=old.LARGEST_UNSIGNED_MM,
    )
    create_internal(connection, "basic_number", numbers)
    pattern_types = {"pattern_id": "INTEGER", "has_bore_code": "BOOLEAN"}
    texts = dict.fromkeys(("pattern", "followed_by", "bore_group", "family", "features", "meaning"), "VARCHAR")
    create_internal(connection, "number_pattern", rows_of(number_patterns(), {**pattern_types, **texts}))
    create_internal(connection, "code_family", _family_rows())


def _feature_text(found: Features, *, gives_way: bool = False) -> str:
    stated = {name: value for name, value in found.items() if name in FEATURE_PAIRS.names and value is not None}
    pairs = [(name, item) for name, value in stated.items() for item in str(value).split(",")]
    return FEATURE_PAIRS.text(pairs, gives_way=gives_way)


def _described(found: Features, system: str, meaning: str, family: str | None = None) -> Record:
    return {
        "bearing_type": found["bearing_type"],
        "family": family or family_of(found),
        "features": _feature_text({**found, "number_system": system}, gives_way=True),
        "traits": traits.as_text(found, gives_way=True),
        "meaning": meaning,
    }


def _bore_codes() -> list[Record]:
    kinds = {
        "one digit": [str(bore) for bore in range(1, 10)],
        "two digits": [f"{code:02}" for code in range(100)],
        "slashed": [f"/{bore}" for bore in _SLASHED_BORES.split()],
    }
    records = [
        {"code": code, "code_kind": kind, "bore_mm": bore}
        for kind, its_codes in kinds.items()
        for code in its_codes
        for bore, is_made in [coded_bore(code)]
        if is_made
    ]
    return records + [{"code": code, "code_kind": "old digit", "bore_mm": float(code)} for code in old.SMALL_BORE_CODES]


@cache
def _series_rows() -> str:
    today = [row for start, entries in all_series().items() for it in entries for row in _bands("".join(start), it)]
    return rows_of([*today, *_old_series()], _SERIES_TYPES)


def _bands(start: str, series: Series) -> Iterator[Record]:
    """A series, parted where its bore codes or its family change."""
    least, most = series.bores or basic_number.UNCODED_BORES
    meaning = f"series {series.iso_start}" + (", bore @ mm" if series.bores else "")
    shared = {"start": start, "is_old": False, "is_coded": bool(series.bores), "other_start": ""}
    limits = sorted({0, _LARGEST_BORE_MM + 1, *(own.below_mm for own in OWN_FAMILIES if own.below_mm)})
    for low, high in pairwise(limits):
        found = {**series.features, "base_number": series.iso_start, "bore_mm": high - _BAND_GAP_MM}
        band = {**shared, **_described(found, "standard", meaning), "most_mm": min(most, high - _BAND_GAP_MM)}
        band["base_start"] = series.iso_start
        if low > most:
            return
        if high > basic_number.SMALLEST_CODED_MM:
            yield {**band, "least_mm": max(low, least), "code_kind": "two digits"}
        yield {**band, "least_mm": max(low, min(least, 1)), "code_kind": "slashed"}
        if series.bores and least < high <= basic_number.SMALLEST_CODED_MM:
            # 688 and 618/8 differ in width once they are sealed, so a one-digit code keeps its series.
            band["family"] = family_of({**found, "base_number": start})
            yield {**band, "base_start": start, "least_mm": least, "code_kind": "one digit"}


def _old_series() -> Iterator[Record]:
    for (digits, length), template in old.old_series().items():
        shared = {"start": digits, "is_old": True, "code_kind": "two digits" if length == 2 else "old digit"}
        if template == old.NO_COUNTERPART:
            yield {**shared, "least_mm": 0, "most_mm": _LARGEST_BORE_MM}
            continue
        code = _SAMPLE_CODES[length]
        number = next(old.old_numbers(digits + code, 0))
        found, printed = number.part.features, template.partition("#")[0]
        [(least, most)] = {
            series.bores or basic_number.UNCODED_BORES
            for start, entries in all_series().items()
            for series in entries
            if "".join(start) == printed and series.features["bearing_type"] == found["bearing_type"]
        }
        base_start = found["base_number"].removesuffix(code)
        meaning = f"old Chinese or GOST number for {template}"
        stated = traits.traits_of(with_defaults(found))
        shape = [(name, value) for name, value in stated if name in ("angle", "bore_form", "closure")]
        yield {
            **shared,
            **_described(found, "standard", meaning, OLD_FAMILIES.get(found["bearing_type"], "old")),
            **{"least_mm": least, "most_mm": most, "is_coded": found["bore_mm"] is not None},
            **{"base_start": base_start, "other_start": re.sub("^61([89])$", r"6\1", base_start)},
            "shape_traits": traits.PAIRS.text([*shape, ("arrangement", found.get("arrangement", "single bearing"))]),
            "implies_nothing": template.endswith("#"),
        }


def _named(on_file: Iterable[tuple[str, str]]) -> Iterator[Record]:
    """The numbers of no series that a list names, and those on file under each of their names."""
    pairs = {base for base, system in on_file if system == "inch"} | set(inch.sets().values())
    for base in sorted(pairs):
        if rings := inch.rings_at(base, 0)[0]:
            described = _described(inch.features_of(rings), "inch", "inch series, cone and cup")
            yield from ({**described, "spelling": text, "base_number": base} for text in inch_spellings(base))
    others = {name for base, system in on_file if system != "inch" for name in _shared_names(base, system)}
    for name in sorted(others | set(basic_number.inch_balls())):
        # A linear bushing is known by its number only when a code follows.
        text = f"{name} UU"
        numbers = (
            *standard_numbers(text, 0),
            *basic_number.named_numbers(text, 0),
            *basic_number.other_numbers(text, 0),
        )
        for number in numbers:
            if number.believable and number.end == len(name) and number.system != "house":
                found = number.part.features
                described = _described(found, number.system, number.part.meaning)
                yield {
                    **described,
                    "spelling": name,
                    "base_number": found["base_number"],
                    "bore_mm": found.get("bore_mm"),
                }
                break


def _shared_names(base_number: str, system: str) -> list[str]:
    names = names_of(design_number(base_number))
    return [] if system == "house" and names == [base_number] else names


@cache
def number_patterns() -> list[Record]:
    records: list[Record] = []
    for cell, types, use, feature_cell, meaning in basic_number.number_rows():
        body, _, lookahead = basic_number.expanded(cell, _SQL_SIZE).partition("(?=")
        groups = re.compile(body).groupindex
        found = {"bearing_type": types.split()[0], **features(feature_cell)}
        bore_group = groups.get("bore") or groups.get("code")
        records.append(
            {
                **_described(found, "shared" if use == "shared" else "house", meaning),
                "pattern_id": len(records),
                "pattern": f"^(?:{body})$",
                "followed_by": f"^(?:{lookahead}" if lookahead else "",
                "bore_group": bore_group and f"\\{bore_group}",
                "has_bore_code": "code" in groups,
            }
        )
    return records


@cache
def _family_rows() -> str:
    needed = {record["family"] for record in number_patterns()}
    entries = {family: _entries(family) for family in sorted({*FAMILIES, *needed})}
    entries[CATALOGUED] = [it for it in entries["deep_groove_ball"] if re.fullmatch("C[1-5NM]|@", it["code"])]
    records = [{"family": family, "entries": its} for family, its in entries.items()]
    return sql_file("code_family", families=rows_of(records, {"family": "VARCHAR", "entries": [_ENTRY_TYPES]}))


def _entries(family: str) -> list[Record]:
    """Each meaning of each code, with the brands for which it does not hold; an empty brand stands for none."""
    coded = {
        maker for table in ("prefixes", "suffixes") for row in rows_for(table, family) for maker in makers_of_row(row)
    }
    others = [brand for brand in brands() if brand not in coded]
    alike = [[""], others, *([brand] for brand in brands() if brand in coded)]
    users: dict[tuple[str, str | None, str, str], list[str]] = {}
    for its_brands in alike:
        for key in _meanings(Scope(its_brands[0] or None, family)):
            users.setdefault(key, []).extend(its_brands)
    for brand in ("", *brands()):
        has_angle = family == "angular_contact_ball" and brand in ("", *BRANDS_OF_30_DEGREES)
        users.setdefault(("@", "@", "contact_angle_deg=30" if has_angle else "", ""), []).append(brand)
    return [
        {"code": code, "pattern": pattern, "not_for": _all_but(tuple(its)), "meaning": meaning} | _texts(cell, code)
        for (code, pattern, cell, meaning), its in sorted(users.items(), key=lambda item: -len(item[0][0]))
    ]


@cache
def _all_but(users: tuple[str, ...]) -> str:
    return "".join(f"<{brand}>" for brand in ("", *brands()) if brand not in users)


def _meanings(scope: Scope) -> Iterator[tuple[str, str | None, str, str]]:
    """The code, its pattern if it may stand within a run, its features and its meaning."""
    for code, row in codes("suffixes", scope).literal.items():
        yield code, code.replace("#", r"\d"), row[3], row[4]
    for code, row in codes("prefixes", scope).literal.items():
        yield f"{code}<", None, row[3], row[4]
    for run, parts in joined_runs(scope).items():
        found = add_up(parts).items()
        cell = " ".join(f"{name}={'true' if value is True else value}" for name, value in found)
        yield run, None if is_of_letters(parts) else run, cell, "; ".join(part.meaning for part in parts)


@cache
def _texts(cell: str, code: str) -> Record:
    # A code with open digits keeps the * in its features, and SQL fills it in.
    found = features(cell, "*" if "#" in code else code.removesuffix("<"))
    is_silence = code == "@"
    return {
        "features": _feature_text(found, gives_way=is_silence),
        "traits": traits.as_text(found, gives_way=is_silence),
    }
