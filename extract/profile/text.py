"""A profile as its author wrote it, changed section by section so that comments and layout stay."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from extract.profile.yaml_file import compose_yaml, parse_yaml, read_yaml
from schemas.errors import InputError

Keys = dict[str, Any]
_RANK_COMMENT = "# Where this maker's files repeat a bearing or a limit, that of the highest rank is served.\n"
_RANK_LINE = re.compile(r"^rank:.*$", re.MULTILINE)
_LINE_WIDTH = 200


@dataclass(frozen=True)
class Item:
    """A section or a correction, with the comment lines above it. `body` is None where it must be written anew."""

    keys: Keys
    comment: str = ""
    body: str | None = None

    def with_keys(self, keys: Keys) -> "Item":
        """The keys that stay keep their text, with the comments in it."""
        if keys == self.keys:
            return self
        written = _texts_by_key(self.body) if self.body else {}
        texts = [
            written[name] if name in written and self.keys.get(name) == value else _dumped_key(name, value)
            for name, value in keys.items()
        ]
        return replace(self, keys=keys, body="-" + textwrap.indent("".join(texts), "  ")[1:])

    @property
    def text(self) -> str:
        return self.comment + (self.body or _dumped([self.keys]))


@dataclass(frozen=True)
class ProfileText:
    text: str

    @classmethod
    def read(cls, file: Path) -> "ProfileText":
        keys = read_yaml(file)
        if not isinstance(keys, dict):
            raise InputError(f"{file} is no profile; it needs the keys maker, publications and sections.")
        try:
            return cls(file.read_bytes().decode())
        except UnicodeDecodeError:  # YAML also allows UTF-16
            return cls(file.read_bytes().decode("utf-16"))

    def write(self, file: Path) -> Path:
        file.write_bytes(self.text.encode())
        return file

    @cached_property
    def data(self) -> Keys:
        keys = parse_yaml(self.text)
        return keys if isinstance(keys, dict) else {}

    @property
    def rank(self) -> int:
        return int(self.data.get("rank", 0))

    @property
    def without_rank(self) -> Keys:
        return {name: value for name, value in self.data.items() if name != "rank"}

    def with_rank(self, rank: int) -> "ProfileText":
        if rank == self.rank:
            return self
        text, count = _RANK_LINE.subn(f"rank: {rank}", self.text)
        if not count:
            text = re.sub(r"^(?=maker:)", f"{_RANK_COMMENT}rank: {rank}\n", text, count=1, flags=re.MULTILINE)
        return _verified(text, {"rank": rank, **self.without_rank})

    def items(self, key: str) -> list[Item]:
        """Of the list under a key of the file, such as `sections`."""
        listed, edges = self.data.get(key) or [], self._edges(key)
        if not edges:
            return [Item(keys) for keys in listed]
        lines, items = self.text.splitlines(keepends=True), []
        for keys, (start, end) in zip(listed, pairwise(edges), strict=True):
            dash = next(at for at in range(start, end) if not _is_remark(lines[at]))
            comment = "".join(line.lstrip(" ") for line in lines[start:dash])
            items.append(Item(keys, comment, textwrap.dedent("".join(lines[dash:end])).rstrip() + "\n"))
        return items

    def with_items(self, key: str, items: Sequence[Item]) -> "ProfileText":
        if list(items) == self.items(key):
            return self
        lines, edges = self.text.splitlines(keepends=True), self._edges(key) or [0]
        listed = "".join(item.text for item in items) or "  []\n"
        text = "".join([*lines[: edges[0]], listed, *lines[edges[-1] :]])
        return _verified(text, {**self.data, key: [item.keys for item in items]})

    def _edges(self, key: str) -> list[int]:
        """The line at which each item begins with its comment, and the line after the last. None in flow style."""
        pairs = compose_yaml(self.text)
        at = next((at for at, (name, _) in enumerate(pairs) if name.value == key), None)
        if at is None or not isinstance(listed := pairs[at][1], yaml.SequenceNode) or listed.flow_style:
            return []
        lines = self.text.splitlines()
        edges = [item.start_mark.line for item in listed.value]
        edges.append(pairs[at + 1][0].start_mark.line if at + 1 < len(pairs) else len(lines))
        if not all(lines[edge].lstrip().startswith("-") for edge in edges[:-1]) or edges != sorted(set(edges)):
            return []
        return [_with_comment(lines, edge) for edge in edges]


def _texts_by_key(item: str) -> dict[str, str]:
    """Each key of a list's item with its value and the comment above it. None unless each has lines of its own."""
    mapping = textwrap.dedent(item.replace("-", " ", 1))
    try:
        names = [name for name, _ in compose_yaml(mapping)]
    except yaml.YAMLError:  # it refers to an anchor outside
        return {}
    if not names or any(name.start_mark.column for name in names):
        return {}
    lines = mapping.splitlines(keepends=True)
    edges = [0, *(_with_comment(lines, name.start_mark.line) for name in names[1:]), len(lines)]
    return {name.value: "".join(lines[start:end]) for name, (start, end) in zip(names, pairwise(edges), strict=True)}


def _with_comment(lines: list[str], start: int) -> int:
    while start and _is_remark(lines[start - 1]):
        start -= 1
    return start


def _is_remark(line: str) -> bool:
    return not line.strip() or line.lstrip().startswith("#")


def _dumped(data: object, flow: bool | None = None) -> str:
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=_LINE_WIDTH)


def _dumped_key(name: str, value: object) -> str:
    is_scalar = not isinstance(value, list | dict)
    return _dumped({name: value}, flow=False if is_scalar else None)


def _verified(text: str, meant: Keys) -> ProfileText:
    """Where the author's style defeats an edit in place, as anchors can, the keys count and the comments go."""
    try:
        if parse_yaml(text) == meant:
            return ProfileText(text)
    except yaml.YAMLError:
        pass
    return ProfileText(_dumped(meant))
