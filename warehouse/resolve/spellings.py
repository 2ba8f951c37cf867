"""The ways to write a product, and the key under which SQL finds them."""

import json

from duckdb import DuckDBPyConnection

from schemas.designation.text import CYRILLIC_LOOK_ALIKES
from schemas.relations.bearing import BEARING_SPELLING
from warehouse.ddl import comment, create_table, literal
from warehouse.resolve.products import Product

_ASCII = "".join(map(chr, range(0x21, 0x7F)))
_FULL_WIDTH = "".join(chr(ord(char) + 0xFEE0) for char in _ASCII)
_KINDS = ("printed", "variant", "short", "old_number")

# A separator counts in two places only: a slash between digits (62/22 is not 6222), and the gap in 623 2RS, which is
# not 6232 RS. Both are held as small letters while the other separators go.
_SPELLING_KEY = rf"""
CREATE MACRO spelling_key(text) AS translate(regexp_replace(regexp_replace(regexp_replace(
    CASE WHEN strlen(text::VARCHAR) = length(text::VARCHAR) THEN upper(text::VARCHAR)
    ELSE replace(replace(replace(
        translate(upper(text::VARCHAR), {literal(_FULL_WIDTH + CYRILLIC_LOOK_ALIKES[0] + "×")},
            {literal(_ASCII + CYRILLIC_LOOK_ALIKES[1] + "X")}),
        '¼', '1/4'), '½', '1/2'), '¾', '3/4') END,
    '^(\D*\d\d\d)[^A-Z0-9]+(2[RZ])', '\1d\2'),
    '(\d) */ *([013-9]|2[^A-Z]|2$)', '\1s\2', 'g'),
    '[^A-Z0-9ds]+', '', 'g'), 'ds', '-/')
"""


def create_spelling_key(connection: DuckDBPyConnection) -> None:
    connection.execute(_SPELLING_KEY)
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
