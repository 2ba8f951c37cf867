"""The ways to write a product, and the key under which SQL finds them."""

import json

from duckdb import DuckDBPyConnection

from schemas.designation.text import CYRILLIC_LOOK_ALIKES, DASHES
from schemas.relations.bearing import BEARING_SPELLING
from warehouse.ddl import comment, create_table, literal
from warehouse.resolve.products import Product

_ASCII = "".join(map(chr, range(0x21, 0x7F)))
_FULL_WIDTH = "".join(chr(ord(char) + 0xFEE0) for char in _ASCII)
_KINDS = ("printed", "variant", "short", "old_number")


def in_one_alphabet(capitals: str) -> str:
    """SQL that does to the SQL `capitals` what `plain` does to a number in Python."""
    signs = _FULL_WIDTH + CYRILLIC_LOOK_ALIKES[0] + "×\\\u3000\xa0\t" + DASHES
    meant = _ASCII + CYRILLIC_LOOK_ALIKES[1] + "X/   " + "-" * len(DASHES)
    translated = f"translate({capitals}, {literal(signs)}, {literal(meant)})"
    return f"replace(replace(replace({translated}, '¼', '1/4'), '½', '1/2'), '¾', '3/4')"


def without_separators(text: str, kept: str = "") -> str:
    """SQL for the key of a text in one alphabet. `kept` are further characters that count.

    A separator counts in three places only: a slash between digits (62/22 is not 6222), the gap in 623 2RS, which is
    not 6232 RS, and that in 3220 6, which is not 32206. They are held as small letters while the others go.
    """
    gaps = rf"regexp_replace({text}, '^(\D*\d\d\d)[^A-Z0-9]+(2[RZ])|^(\d{{4}})[ -]+(\d\b)', '\1\3d\2\4')"
    slashes = rf"regexp_replace({gaps}, '(\d) */ *([013-9]|2[^A-Z]|2$)', '\1s\2', 'g')"
    return f"translate(regexp_replace({slashes}, '[^A-Z0-9ds{kept}]+', '', 'g'), 'ds', '-/')"


def create_spelling_key(connection: DuckDBPyConnection) -> None:
    capitals = "upper(text::VARCHAR)"
    is_ascii = "strlen(text::VARCHAR) = length(text::VARCHAR)"
    plain = f"CASE WHEN {is_ascii} THEN {capitals} ELSE {in_one_alphabet(capitals)} END"
    connection.execute(f"CREATE MACRO spelling_key(text) AS {without_separators(plain)}")
    text = "spelling_key(text): a designation without case, width or separators, to join on `bearing_spelling`."
    comment(connection, "MACRO", "spelling_key", text)


def create_spelling_table(connection: DuckDBPyConnection) -> None:
    create_table(connection, BEARING_SPELLING)


def add_spellings(connection: DuckDBPyConnection, maker: str, products: list[Product]) -> None:
    """Where products compete for a spelling, the printed one wins, and then the one with the shortest number.

    An old number that is printed on two products names neither.
    """
    texts: list[str] = []
    owners: list[str] = []
    ranks: list[int] = []
    for product in products:
        spellings = {text: 2 if is_short else 1 for text, is_short in product.reading.other_spellings()}
        for listing in product.listings:
            if "alias" in listing:
                spellings.setdefault(listing["alias"], 3)
            spellings[listing["designation"]] = 0
        spellings[product.designation] = 0
        # 608 2RS is often typed without its gap.
        spellings |= {text.replace(" ", ""): 2 for text in spellings if text[3:5] == " 2"}
        texts += spellings
        ranks += spellings.values()
        owners += [product.designation] * len(spellings)
    connection.execute(
        f"""INSERT INTO bearing_spelling
        SELECT $maker, spelling_key(text) AS key, arg_min(owner, (rank, length(owner), owner)),
            {list(_KINDS)}[min(rank) + 1]
        FROM (SELECT unnest(from_json($texts, '["VARCHAR"]')) AS text,
            unnest(from_json($owners, '["VARCHAR"]')) AS owner,
            unnest(from_json($ranks, '["INTEGER"]')) AS rank)
        WHERE key <> '' GROUP BY key HAVING min(rank) < 3 OR min(owner) = max(owner) ORDER BY key""",
        {"maker": maker, "texts": json.dumps(texts), "owners": json.dumps(owners), "ranks": json.dumps(ranks)},
    )
