"""Chooses one name for each column, so that figures, words and the order of the columns together score most."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from extract.infer.ranges import thresholds
from extract.infer.ranges.matches import Match

Entry = dict[str, Any]  # of a profile
Order = Callable[[Match, Match], float | None]  # what it scores that one follows the other; None if it cannot


class Named(NamedTuple):
    match: Match
    rivals: list[Match]  # other names for the same columns that do about as well

    @property
    def options(self) -> list[Match]:
        return [self.match, *self.rivals]


class Naming(NamedTuple):
    columns: list[Named]
    score: float


@dataclass
class Proposal:
    """What a table is taken for."""

    relation: str
    columns: dict[range, Entry | str] = field(default_factory=dict)
    settings: Entry = field(default_factory=dict)
    evidence: int = 0  # figures that agree with the standard ones
    doubt: str | None = None


def evidence_of(naming: Naming) -> int:
    return sum(named.match.agreeing * len(named.match.columns) for named in naming.columns)


def best_naming(scores: dict[Match, float], order: Order) -> Naming:
    """The best run of matches from left to right. A rival is a match through which a run nearly as good passes."""
    matches = sorted(_contenders(scores), key=lambda match: match.columns.start)
    if not matches:
        return Naming([], 0.0)
    links = [
        (before, after, link)
        for after, second in enumerate(matches)
        for before, first in enumerate(matches[:after])
        if first.columns.stop <= second.columns.start
        and first.subject != second.subject
        and (link := order(first, second)) is not None
    ]
    own = [scores[match] for match in matches]
    up_to, came_from = _best_runs(own, links)
    onward, _ = _best_runs(
        own, sorted(((after, before, link) for before, after, link in links), key=lambda link: -link[1])
    )
    best = max(up_to)
    close = [
        match for at, match in enumerate(matches) if up_to[at] + onward[at] - own[at] > best - thresholds.CLEAR_LEAD
    ]
    chosen: list[Match] = []
    last: int | None = up_to.index(best)
    while last is not None:
        chosen.insert(0, matches[last])
        last = came_from[last]
    return Naming(_each_once(chosen, close, scores), best)


def _contenders(scores: dict[Match, float]) -> list[Match]:
    """A match that trails the best of its kind for the same columns by a whole column's score cannot win."""
    best: dict[tuple[range, str], float] = {}
    for match, score in scores.items():
        place = match.columns, match.subject.kind
        best[place] = max(score, best.get(place, score))
    return [
        match
        for match, score in scores.items()
        if score > best[match.columns, match.subject.kind] - thresholds.FULL_SCORE
    ]


def _best_runs(own: Sequence[float], links: list[tuple[int, int, float]]) -> tuple[list[float], list[int | None]]:
    """For each match, the score of the best run that ends in it, and the match before it. Links come in order."""
    totals = list(own)
    came_from: list[int | None] = [None] * len(own)
    for before, after, link in links:
        if (total := totals[before] + link + own[after]) > totals[after]:
            totals[after], came_from[after] = total, before
    return totals, came_from


def _each_once(chosen: list[Match], close: list[Match], scores: dict[Match, float]) -> list[Named]:
    """A table prints a thing once: of two columns with one name the better keeps it."""
    keeper: dict[object, Match] = {}
    for match in sorted(chosen, key=lambda match: -scores[match]):
        keeper.setdefault(match.subject, match)
    taken = set(keeper)
    named = []
    for match in chosen:
        if keeper[match.subject] is match:
            rivals = [other for other in close if other.columns == match.columns and other.subject not in taken]
            taken.update(rival.subject for rival in rivals)
            named.append(Named(match, rivals))
    return named


def column_entry(read: str, variant: str = "", **others: str | None) -> Entry | str:
    """The short form where a profile has one."""
    given = {key: value for key, value in others.items() if value}
    if not given:
        return f"{read} ({variant})" if variant else read
    return {"read": read, **({"variant": variant} if variant else {}), **given}
