"""Where a table's columns lie, and which of them a word or a label stands in."""

from itertools import pairwise

from extract.readers.pdf import thresholds
from extract.readers.pdf.words import PrintedLine, Word, joined

Extent = tuple[float, float]

_HAIR = 1e-4  # words that only touch do not overlap


def strips_of(words: list[Word], tolerated: int) -> list[Extent]:
    """The stretches of the page's width in which more than `tolerated` words stand."""
    strips: list[Extent] = []
    depth, start = 0, 0.0
    for place, step in sorted([(word.left, 1) for word in words] + [(word.right - _HAIR, -1) for word in words]):
        depth += step
        if step > 0 and depth == tolerated + 1:
            start = place
        elif step < 0 and depth == tolerated:
            strips.append((start, place))
    return strips


def columns_of(rows: list[PrintedLine]) -> list[Extent]:
    words = [word for row in rows for word in row.words]
    # A few overlong cells must not fuse two columns, and a column with few entries is still a column.
    strips = strips_of(words, len(rows) // thresholds.ROWS_PER_OVERLONG_CELL)
    strays = [word for word in words if not any(left < word.right and word.left < right for left, right in strips)]
    strips = [part for strip in sorted(strips + strips_of(strays, 0)) for part in _parted(strip, rows)]
    apart, together = [0] * len(strips), [0] * len(strips)
    for row in rows:
        places = [nearest_column(word, strips) for word in row.words]
        for (before, after), word in zip(pairwise(places), row.words[1:], strict=True):
            if word.joined:
                for gutter in range(before, after):
                    together[gutter] += 1
            elif after == before + 1:
                apart[before] += 1
    columns = strips[:1]
    for gutter, strip in enumerate(strips[1:]):
        if together[gutter] > thresholds.JOINED_PER_APART * apart[gutter]:
            columns[-1] = (columns[-1][0], strip[1])
        else:
            columns.append(strip)
    return columns


def _parted(strip: Extent, rows: list[PrintedLine]) -> list[Extent]:
    """Two columns whose longest entries reach past each other leave no gutter, but still two cells in each row."""
    inside = [[cell for cell in row.cells if strip[0] <= (cell.left + cell.right) / 2 <= strip[1]] for row in rows]
    if sum(len(cells) > 1 for cells in inside) > thresholds.LEAST_SHARE_WITH_TWO_CELLS * len(rows):
        most = int(thresholds.MOST_SHARE_OVERLAPPING * len(rows))
        for tolerated in range(len(rows) // thresholds.ROWS_PER_OVERLONG_CELL + 1, most):
            if len(parts := strips_of([cell for cells in inside for cell in cells], tolerated)) > 1:
                return parts
    return [strip]


def overlap_of(word: Word, column: Extent) -> float:
    """Negative for a distance."""
    return min(word.right, column[1]) - max(word.left, column[0])


def nearest_column(word: Word, columns: list[Extent]) -> int:
    for index, (left, right) in enumerate(columns):
        if word.left < right:
            if word.right > left:
                reaches_on = index + 1 < len(columns) and word.right > columns[index + 1][0]
                is_figure = reaches_on and not any(map(str.isalpha, word.text))
                return index + (is_figure and overlap_of(word, columns[index + 1]) > overlap_of(word, (left, right)))
            return index - 1 if index and word.left - columns[index - 1][1] < left - word.right else index
    return len(columns) - 1


def phrases_of(line: PrintedLine, columns: list[Extent]) -> list[Word]:
    """The labels of narrow columns can stand as close as the words of one label."""
    phrases: list[Word] = []
    for word in line.words:
        runs_on = word.spaced or (
            phrases and len(phrases[-1].text) > thresholds.LONGEST_SYMBOL and not word.text[0].isupper()
        )
        if (
            word.joined
            and phrases
            and (runs_on or nearest_column(word, columns) == nearest_column(phrases[-1], columns))
        ):
            phrases[-1] = joined(phrases[-1], word)
        else:
            phrases.append(word)
    return phrases


def covered_columns(phrase: Word, columns: list[Extent], size: float) -> list[int]:
    overlaps = [overlap_of(phrase, column) for column in columns]
    best = max(overlaps)
    if best < -thresholds.LABEL_REACH * size:
        return []
    if best > 0:
        widths = [min(right - left, phrase.right - phrase.left) for left, right in columns]
        covered = [
            index
            for index, overlap in enumerate(overlaps)
            if overlap == best or overlap > thresholds.LABEL_OVERLAP * widths[index]
        ]
        if len(covered) > 1 or best > thresholds.SOLE_LABEL_OVERLAP * widths[covered[0]]:
            return covered
    # A short label that is centred on two columns touches neither, or each a little.
    middle = (phrase.left + phrase.right) / 2
    for index, (first, second) in enumerate(pairwise(columns)):
        one, other = sum(first) / 2, sum(second) / 2
        if one < middle < other and abs(middle - (one + other) / 2) < thresholds.OFF_CENTRE * (other - one):
            return [index, index + 1]
    return [overlaps.index(best)]
