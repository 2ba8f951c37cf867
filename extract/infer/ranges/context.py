"""The words that belong to a table, by how near they stand: its caption, its page and the pages before."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise, takewhile

from extract.infer.ranges import thresholds
from extract.infer.ranges.words import Word, values_of, words_in
from extract.lines import Line, SheetLine
from extract.ranges.by_first_row.table import RangeTable

_HEADER_TOPICS = ("symbol", "group", "zone")
_CARRIED_TOPICS = ("family", "type", "class")
_ROWS_THAT_END_A_CAPTION = 3


class Context:
    def __init__(self, lines: Sequence[Line], table: RangeTable, caption_follows: bool = False) -> None:
        self._caption_follows = caption_follows
        self._lines, self._table = lines, table
        self._page = lines[table.start].page

    @cached_property
    def caption_lines(self) -> list[tuple[Word, ...]]:
        """The words above the table and among its rows. If those hold no header, also the words below."""
        table = self._table
        above = self._until_a_table(self._on_the_page(range(table.start - 1, -1, -1)))[::-1]
        above = [] if self._caption_follows else above
        inside = [line for line in self._lines[table.start : table.end + 1] if not line.is_row]
        first = self._lines[table.start]
        texts = [first.sheet if isinstance(first, SheetLine) else "", *(line.text for line in above + inside)]
        found = [words_in(text) for text in (*texts, *dict.fromkeys(table.headings))]
        if not any(word.topic in _HEADER_TOPICS for words in found for word in words):
            below = self._until_a_table(self._on_the_page(range(table.end + 1, len(self._lines))))
            found += [words_in(line.text) for line in below]
            above += below
        # A title may run on into the next line.
        joined = (f"{one.text} {other.text}" for one, other in pairwise(above))
        types = [word for text in joined for word in _title_words(text) if word.topic in ("type", "bore_form")]
        return [*found, tuple(types)]

    @cached_property
    def caption(self) -> list[Word]:
        return [word for words in self.caption_lines for word in words]

    @cached_property
    def _scores(self) -> dict[Word, float]:
        table = self._table
        around = (range(table.start, -1, -1), range(table.start, len(self._lines)))
        page = [word for places in around for line in self._on_the_page(places) for word in _words_of(line)]
        return {
            **dict.fromkeys(self._earlier(), thresholds.ON_AN_EARLIER_PAGE),
            **dict.fromkeys(page, thresholds.ON_THE_PAGE),
            **dict.fromkeys(self.caption, thresholds.IN_THE_CAPTION),
        }

    def with_caption_below(self) -> "Context | None":
        """None if another table follows on the page, since the words between may be its caption."""
        below = self._on_the_page(range(self._table.end + 1, len(self._lines)))
        is_last = sum(line.is_row for line in below) < _ROWS_THAT_END_A_CAPTION
        return Context(self._lines, self._table, caption_follows=True) if is_last else None

    def score(self, topic: str, value: str, columns: Iterable[int] = ()) -> float:
        """How strongly the words name this value, for the table or for these of its columns."""
        word, headings = Word(topic, value), self._table.headings
        if headings and any(word in words_in(headings[column]) for column in columns):
            return thresholds.ABOVE_THE_COLUMN
        return self._scores.get(word, 0.0)

    def in_caption(self, topic: str) -> list[str]:
        return self._by_topic.get(topic, [])

    @cached_property
    def _by_topic(self) -> dict[str, list[str]]:
        words = dict.fromkeys(self.caption)
        return {topic: values_of(words, topic) for topic in {word.topic for word in words}}

    def _earlier(self) -> list[Word]:
        """For each topic, what the last line to speak of it names."""
        found: dict[str, list[Word]] = {}
        start = self._table.start
        for line in reversed(self._lines[max(0, start - thresholds.EARLIER_LINES) : start]):
            words = _words_of(line)
            for topic in {word.topic for word in words}.intersection(_CARRIED_TOPICS):
                found.setdefault(topic, [word for word in words if word.topic == topic])
            if len(found) == len(_CARRIED_TOPICS):
                break
        return [word for words in found.values() for word in words]

    def _on_the_page(self, places: range) -> list[Line]:
        lines = (self._lines[at] for at in places[: thresholds.PAGE_LINES])
        return [line for line in takewhile(lambda line: line.page == self._page, lines) if line.text]

    @staticmethod
    def _until_a_table(lines: list[Line]) -> list[Line]:
        """Rows that adjoin the table are passed over, since tables that follow one another share their captions."""
        found: list[Line] = []
        rows = 0
        for line in lines:
            rows = rows + 1 if line.is_row else 0
            if (found and rows == _ROWS_THAT_END_A_CAPTION) or len(found) == thresholds.CAPTION_LINES:
                break
            if found or (not line.is_row and any(map(str.isalpha, line.text))):
                found.append(line)
        return found


def _words_of(line: Line) -> tuple[Word, ...]:
    return () if line.is_row else _title_words(line.text)


def _title_words(text: str) -> tuple[Word, ...]:
    return words_in(text) if len(text) <= thresholds.LONGEST_TITLE else ()
