"""Runs of glyphs to printed lines of words, and whether each word belongs with the one before it."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from functools import cached_property

from extract.readers.pdf import thresholds
from extract.readers.pdf.artwork import Box
from extract.readers.pdf.text import UNMAPPED, Run, upright

_FOOTNOTE = re.compile(r"[(\d*,)]+|\(?[a-z]\)")
_PER_MINUTE = re.compile(r"[-−–]$")
_NUMBER = re.compile(r"[-+−–±(]?\d[\d.,]*\)?")
_LEADING_GROUP = re.compile(r"[-+−–±(]?\d{1,3}")
_THOUSANDS = re.compile(r"\d{3}(?:[.,]\d+)?[)*]?")
_CODE = re.compile(r"\d{3}")
_FIGURE_OR_CODE = re.compile(r"[-−–—]|[-+−\d., ]+|(?:[-+−]\d|[^a-z]*\d{3})[^a-z]*")
_DASHES = frozenset("-–—−‒―")
_FIGURE = re.compile(r"[-+−–±(]? ?[\d\ufffd][\d.,/ \ufffd]*[)*]?(?: ?(?:mm|kN|N|kg)| ?[-–~] ?\d[\d.,]*)?")


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    joined: bool = False  # nothing but a word space parts it from the word before
    spaced: bool = False  # and that space is a character of the file


@dataclass
class PrintedLine:
    baseline: float
    size: float
    words: list[Word]
    cells: list[Word] = field(init=False)
    figures: int = field(init=False)

    def __post_init__(self) -> None:
        self.cells = []
        for word in self.words:
            if word.joined and self.cells:
                self.cells[-1] = joined(self.cells[-1], word)
            else:
                self.cells.append(word)
        self.figures = sum(1 for cell in self.cells if _FIGURE.fullmatch(cell.text))

    @cached_property
    def is_row(self) -> bool:
        dashes = sum(cell.text in _DASHES for cell in self.cells)
        least = thresholds.LEAST_FIGURES_OF_A_ROW
        if self.figures >= least or (self.figures > 0 and self.figures + dashes > least):
            return True
        return self.figures > 0 and len(self.cells) > 1 and self.holds_no_words

    @property
    def holds_no_words(self) -> bool:
        return all(_FIGURE_OR_CODE.fullmatch(cell.text) for cell in self.cells)

    def between(self, left: float, right: float) -> "PrintedLine":
        return PrintedLine(self.baseline, self.size, [word for word in self.words if left <= word.left < right])


def joined(first: Word, second: Word) -> Word:
    text = f"{first.text} {second.text}"
    return Word(text, first.left, max(first.right, second.right), first.baseline, first.size, first.joined)


def printed_lines(runs: list[Run], rules: list[Box], turn: int) -> list[PrintedLine]:
    """Top to bottom, with the page turned so that text of the direction `turn` reads upright."""
    level = _with_scripts(sorted((run for run in runs if run.style.turn == turn), key=lambda run: run.baseline))
    level += _turned_labels([run for run in runs if run.style.turn != turn], turn)
    groups: list[list[Run]] = []
    for run in sorted(level, key=lambda run: run.baseline):
        if groups and run.baseline - groups[-1][0].baseline < thresholds.SAME_LINE * min(
            run.style.size, groups[-1][0].style.size
        ):
            groups[-1].append(run)
        else:
            groups.append([run])
    walls = _Walls(rules, turn)
    return [_line(group, walls) for group in groups]


def _with_scripts(runs: list[Run]) -> list[Run]:
    """Subscripts move to their symbol's baseline, and footnote marks go."""
    baselines = [run.baseline for run in runs]
    sizes = [run.style.size for run in runs]
    hosts: dict[int, Run] = {}
    for index, run in enumerate(runs):
        size = sizes[index]
        low, high = bisect_left(baselines, run.baseline - size), bisect_right(baselines, run.baseline + size)
        if size < thresholds.SCRIPT_SIZE * max(sizes[low:high]):
            near = [other for other in runs[low:high] if _could_carry(other, run)]
            if near:
                hosts[index] = min(near, key=lambda other: abs(run.left - other.right))
    placed = []
    for index, run in enumerate(runs):
        if host := hosts.get(index):
            raised = host.baseline - run.baseline > thresholds.LEAST_SUPERSCRIPT_LIFT * host.style.size
            if raised and _FOOTNOTE.fullmatch(run.text) and not _is_part_of_a_figure(run, runs):
                continue
            run = replace(run, baseline=host.baseline, style=run.style._replace(size=host.style.size))
        placed.append(run)
    return placed


def _could_carry(host: Run, script: Run) -> bool:
    size = host.style.size
    lift = (host.baseline - script.baseline) / size
    follows = -thresholds.MOST_KERNING < (script.left - host.right) / size < thresholds.MOST_GAP_AFTER_SYMBOL
    leads = -thresholds.TOUCH < (host.left - script.right) / size < thresholds.MOST_GAP_BEFORE_SYMBOL
    is_small = script.style.size < thresholds.SCRIPT_SIZE * size
    return is_small and -thresholds.MOST_SUBSCRIPT_DROP < lift < thresholds.MOST_SUPERSCRIPT_LIFT and (follows or leads)


def _is_part_of_a_figure(script: Run, runs: list[Run]) -> bool:
    """The numerator of a fraction, or the 1 of min-1."""
    size = script.style.size
    return any(
        (other.text[0] in "/⁄" and abs(other.left - script.right) < thresholds.FRACTION_GAP * size)
        or (
            _PER_MINUTE.search(other.text)
            and abs(script.left - other.right) < thresholds.MOST_KERNING * size
            and other.style.size == size
        )
        for other in runs
        if abs(other.baseline - script.baseline) < size
    )


def _turned_labels(runs: list[Run], turn: int) -> list[Run]:
    """Each phrase that is set sideways becomes one narrow word at its foot."""
    labels: list[Run] = []
    for direction in sorted({run.style.turn for run in runs}):
        own = [run for run in runs if run.style.turn == direction]
        for line in printed_lines(own, [], direction):
            for cell in line.cells:
                style = own[0].style._replace(size=cell.size, instruction=-1 - len(labels))
                box = Run(cell.text, cell.left, cell.right, cell.baseline, style).box
                (x0, y0), (x1, y1) = upright(box[0], box[1], turn), upright(box[2], box[3], turn)
                labels.append(Run(cell.text, min(x0, x1), max(x0, x1), max(y0, y1), style._replace(turn=turn)))
    return labels


class _Walls:
    """The rules that stand between columns."""

    def __init__(self, rules: list[Box], turn: int) -> None:
        corners = [(*upright(rule[0], rule[1], turn), *upright(rule[2], rule[3], turn)) for rule in rules]
        self._walls = sorted(
            ((x0 + x1) / 2, min(y0, y1), max(y0, y1), abs(x1 - x0))
            for x0, y0, x1, y1 in corners
            if abs(y1 - y0) > abs(x1 - x0)
        )
        self._places = [wall[0] for wall in self._walls]

    def part(self, before: Run, after: Run) -> bool:
        size = after.style.size
        low = bisect_left(self._places, min(before.right, after.left) - thresholds.TOUCH * size)
        high = bisect_right(self._places, after.left + thresholds.TOUCH * size)
        return any(
            top < after.baseline - thresholds.WALL_HEIGHT * size
            and bottom > after.baseline - thresholds.TOUCH * size
            and width < thresholds.WALL_WIDTH * size
            for _, top, bottom, width in self._walls[low:high]
        )


def _line(runs: list[Run], walls: _Walls) -> PrintedLine:
    words: list[Word] = []
    last: Run | None = None
    for run in sorted(runs, key=lambda run: run.left):
        size = run.style.size
        word = Word(run.text, run.left, run.right, run.baseline, size)
        if last:
            gap = (run.left - last.right) / max(size, last.style.size)
            if run.text == last.text and run.left - last.left < thresholds.SAME_PLACE * size:
                continue  # bold, imitated by printing the text twice
            if gap < -thresholds.OVERPRINT and _NUMBER.fullmatch(run.text) and _NUMBER.fullmatch(last.text):
                words[-1].text = word.text = UNMAPPED  # one figure printed over another
            elif -thresholds.OVERPRINT <= gap < thresholds.CELL_GAP and not walls.part(last, run):
                is_spaced = last.spaced and gap > thresholds.LEAST_SPACE
                if gap < thresholds.LETTER_GAP and not is_spaced and not _meets_a_phrase(last, run):
                    words[-1].text += run.text
                    words[-1].right = run.right
                    last = run
                    continue
                word.spaced = last.spaced
                word.joined = _belongs_with(words[-1].text, last, run, gap)
        words.append(word)
        last = run
    middle = sorted(words, key=lambda word: word.size)[len(words) // 2]
    return PrintedLine(middle.baseline, middle.size, words)


def _meets_a_phrase(before: Run, after: Run) -> bool:
    """A number set flush right that touches the text of the next column."""
    return before.text[-1].isdigit() and len(after.text) > 3 and after.text[:4].isalpha() and after.text[1:4].islower()


def _belongs_with(text: str, before: Run, after: Run, gap: float) -> bool:
    if _NUMBER.fullmatch(after.text):
        if _NUMBER.fullmatch(text) and not (text.endswith(",") or after.text.startswith("(")):
            # A typewriter's space is as wide as its digits.
            digit = (after.right - after.left) / len(after.text) / after.style.size
            space = max(thresholds.THOUSANDS_SPACE, thresholds.TYPEWRITER_SPACE * digit)
            space = space if before.spaced else thresholds.THOUSANDS_GAP
            is_thousands = _LEADING_GROUP.fullmatch(text) and _THOUSANDS.fullmatch(after.text)
            return gap < space and bool(is_thousands or (before.spaced and gap < thresholds.TIGHT_SPACE))
        if text in "+-−–±":
            return gap < thresholds.GAP_AFTER_A_SIGN
    if before.spaced:
        return gap < thresholds.WORD_SPACE
    if _NUMBER.fullmatch(text) or _NUMBER.fullmatch(after.text):
        other = after.text if _NUMBER.fullmatch(text) else text
        drawn_apart = before.style.instruction != after.style.instruction
        if _CODE.search(other) or (drawn_apart and other[0].isupper() and other[1:4].islower()):
            return False
    return gap < thresholds.WORD_GAP
