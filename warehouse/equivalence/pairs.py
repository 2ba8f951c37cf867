"""Named values as one text, which SQL can add up in a few steps whatever the number of names.

The parts of a number each give `name>value|` pairs. SQL joins the texts, sorts the pairs, gathers each name's values
behind a heading, and reads them all with one regular expression. A column per name would take far longer to plan.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from warehouse.ddl import literal

Pair = tuple[str, str]

# These sort after any value: a number's own value gives way to a code's, and a default to both.
_GIVES_WAY, _DEFAULT = "}", "~"
# Of two cages the first in order holds, as it does in Python.
_FIRST_HOLDS = ("cage",)
_RESERVED = re.compile("[|~}]")


class Pairs(NamedTuple):
    names: tuple[str, ...]
    lists: tuple[str, ...]  # the names that may have several values
    defaults: tuple[Pair, ...]

    def text(self, pairs: Iterable[Pair], *, gives_way: bool = False) -> str:
        mark = _GIVES_WAY if gives_way else ""
        return "".join(
            f"{name}>{'' if name in self.lists else mark}{_RESERVED.sub(' ', value)}|" for name, value in pairs
        )

    def added_up(self, text: str) -> str:
        """SQL for a struct of the values in the SQL `text`. All are empty if a single name has two values."""
        names = sorted(self.names, key=lambda name: f"{name}=")
        headings = "".join(f"{name}=|" for name in names)
        defaults = "".join(f"{name}>{_DEFAULT}{value}|" for name, value in self.defaults)
        pairs = f"list_sort(list_distinct(string_split({text} || {literal(headings + defaults)}, '|')))"
        gathered = rf"regexp_replace(list_aggr({pairs}, 'string_agg', '|'), '\|[a-z_]+>', ', ', 'g')"
        pattern = "^" + "".join(rf"\|{name}=(?:, {self._values(name)})?" for name in names) + "$"
        return f"regexp_extract({gathered}, {literal(pattern)}, {names})"

    def _values(self, name: str) -> str:
        if name in self.lists:
            return f"{_DEFAULT}?([^|{_DEFAULT}]*?)(?:, {_DEFAULT}[^|]*)?"
        mark = f"[{_GIVES_WAY}{_DEFAULT}]"
        return f"{mark}?([^|,]*)(?:, {'' if name in _FIRST_HOLDS else mark}[^|]*)?"
