"""One cell holds the designations of several rows, and the rows below it have none."""

from itertools import takewhile

from extract.listing.by_order.layout import Key
from extract.listing.by_order.row import Row
from extract.listing.by_order.tokens import ANY, DASH, Token, Tokenizer


def awaited_rows(row: Row, tokenizer: Tokenizer) -> int:
    return max((len(names) - 1 for names in _stacks(row, tokenizer).values()), default=0)


def deal_stacks(rows: list[Row], tokenizer: Tokenizer) -> None:
    """Only when there are as many rows as designations: one row too few would shift every figure."""
    for at, row in enumerate(rows):
        for key, names in _stacks(row, tokenizer).items():
            group = [row, *_without(key, rows[at + 1 :])]
            if len(group) != len(names):
                reason = f"{len(names)} designations are stacked in one cell beside {len(group)} rows."
                for member in group:
                    member.refusal = member.refusal or ("stack_miscounted", reason)
                continue
            for member, name in zip(group, names, strict=True):
                member.cells[key] = Token(name, DASH | ANY if name == "-" else ANY)
                if row.lines[0] not in member.lines:
                    member.lines.append(row.lines[0])


def _without(key: Key, rows: list[Row]) -> list[Row]:
    return list(takewhile(lambda row: key not in row.cells and (row.layout or not _has_letters(row)), rows))


def _has_letters(row: Row) -> bool:
    return any(map(str.isalpha, row.lines[0].text))


def _stacks(row: Row, tokenizer: Tokenizer) -> dict[Key, list[str]]:
    bits = row.layout.name_bits if row.layout else {}
    return {
        key: names
        for key, bit in bits.items()
        if (token := row.cells.get(key))
        and token.kinds & bit << 1
        and len(names := tokenizer.unstacked(token, bit)) > 1
    }
