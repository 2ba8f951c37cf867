"""A profile's YAML as plain data. Anything that is wrong with the file gets one sentence."""

from pathlib import Path

import yaml

from schemas.errors import InputError

MOST_MERGED = 1_000_000  # values, with every alias written out; the largest bundled file has some 3,000
MOST_DEPTH = 50


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def date_as_text(self, node: yaml.ScalarNode) -> str:
        """No key of a profile takes a date, so one that names an edition stays text."""
        try:
            self.construct_yaml_timestamp(node)
        except ValueError:
            line = node.start_mark.line + 1
            raise ValueError(f"{node.value} in line {line} is no date; correct it, or put it in quotes") from None
        return str(node.value)


_Loader.add_constructor("tag:yaml.org,2002:timestamp", _Loader.date_as_text)


def read_yaml(file: Path) -> object:
    try:
        text = file.read_bytes()
    except OSError as error:
        raise InputError(f"The profile {file} cannot be read ({error.strerror}); check the path.") from None
    try:
        _check_size(text, file)
        return parse_yaml(text)
    except (yaml.YAMLError, ValueError, LookupError, AttributeError) as error:  # the last three from tags like !!int
        raise InputError(f"{file} is not valid YAML: {' '.join(str(error).split())}.") from None


def parse_yaml(text: str | bytes) -> object:
    return yaml.load(text, Loader=_Loader)


def compose_yaml(text: str) -> list[tuple[yaml.Node, yaml.Node]]:
    """The file's keys and values as nodes, which know their lines."""
    node = yaml.compose(text, Loader=_Loader)
    return node.value if isinstance(node, yaml.MappingNode) else []


def _check_size(text: bytes, file: Path) -> None:
    """Deep nesting overflows the parser, and `<<` copies what it merges, so that a few lines can stand for billions.

    Other aliases share their value. They are harmless as long as nothing turns an unchecked value into text.
    """
    total, merges = 0, False
    sizes: dict[str | None, int] = {}  # by anchor
    unclosed: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, Loader=_Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor, total))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = unclosed.pop()
            sizes[anchor] = total - before
        elif isinstance(event, yaml.AliasEvent):
            total += sizes.get(event.anchor, 0)
        elif isinstance(event, yaml.ScalarEvent):
            merges |= event.value == "<<"
        total += 1
        if (merges and total > MOST_MERGED) or len(unclosed) > MOST_DEPTH:
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise InputError(f"{file}: line {line}: aliases or lists are nested too deeply; share keys with `like`.")
