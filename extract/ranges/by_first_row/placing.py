"""Finds the columns of figures in a row that is shorter or longer than its table, by the limits that makers print."""

from collections.abc import Sequence
from itertools import pairwise

from extract.ranges.by_first_row.figures import Figure, Figures

Expected = Sequence[set[float]]  # for each column; empty where nothing is known


def confirmed(figures: Figures, expected: Expected, slack: range | None = None) -> dict[int, int]:
    """For as many columns as possible, in order, the index of a figure that is expected there.

    `slack` bounds by how much a column's index may exceed its figure's.
    """
    best: list[list[tuple[tuple[int, int], ...]]] = [[()] * (len(expected) + 1)]
    for index, figure in enumerate(figures):
        row = [best[-1][0]]
        for column, values in enumerate(expected):
            options = [row[-1], best[-1][column + 1]]
            if figure.value in values and (slack is None or column - index in slack):
                options.append((*best[-1][column], (column, index)))
            row.append(max(options, key=len))
        best.append(row)
    return dict(best[-1][-1])


def placed(figures: Figures, expected: Expected) -> dict[int, Figure]:
    """By column: the figures that are expected there, and those that lie between two such with none missing.

    The latter differ from what is expected, and so get marked. Where nothing is expected, nothing is placed.
    """
    missing = len(expected) - len(figures)
    found = confirmed(figures, expected, range(min(0, missing), max(0, missing) + 1))
    # One figure can equal another column's limit by chance, so it needs a neighbour or the row's end to bear it out.
    places = {*found.items(), (-1, -1), (len(expected), len(figures))}
    found = {
        column: index for column, index in found.items() if {(column - 1, index - 1), (column + 1, index + 1)} & places
    }
    # A zero is expected in many columns, so it proves no place.
    anchors = [(column, index) for column, index in found.items() if figures[index].value]
    for (left, first), (right, last) in pairwise([(-1, -1), *anchors, (len(expected), len(figures))]):
        if right - left == last - first:
            between = zip(range(left + 1, right), range(first + 1, last), strict=True)
            found.update((column, index) for column, index in between if expected[column])
    return {column: figures[index] for column, index in found.items()}
