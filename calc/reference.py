"""Writes the reference page from the macros' comments: `python -m calc.reference > docs/functions.md`."""

from collections.abc import Iterator

from calc.parameters import parameters_of
from calc.source import Macro, macros, topics

INTRODUCTION = """# SQL functions

Every calculation that the warehouse stores. [calculations.md](calculations.md) explains the conventions. This page
is made from the macros' comments by `make docs`, and a test runs each example.

A name ends in its unit: `_kn` kN, `_mm` mm, `_um` µm, `_h` hours, `_c` °C, `_mm2s` mm²/s, `_nmm` N·mm, `_w` W, `_lpm`
l/min, `_pct` %, and `rpm` 1/min. Koyo's publications are cited by their catalogue numbers: B2001E-7 is Ball & Roller
Bearings, BS008EN Large Size Ball & Roller Bearings, B2020E-1 Needle Roller Bearings, B2007E Insert Bearing Units,
B2005E-3 Precision Bearings for Machine Tools and B2004E EXSEV and Ceramic Bearings. KRW's is the edition of 2006.
"""
ANY_OF_TYPE = {"VARCHAR": "text", "BOOLEAN": "true or false", "JSON": "JSON text or a struct"}


def public_macros() -> list[Macro]:
    return [macro for macro in macros().values() if not macro.is_private]


def labelled_parts(macro: Macro) -> dict[str, str]:
    return dict(line.split(": ", 1) for line in macro.comment.splitlines()[1:])


def example_of(macro: Macro) -> tuple[str, str]:
    """A query, and the value that it gives."""
    call, _, value = labelled_parts(macro)["Example"].rpartition(" = ")
    return f"SELECT {call}", value


def reference_page() -> str:
    by_title: dict[str, list[Macro]] = {}
    for macro in public_macros():
        by_title.setdefault(topics()[macro.topic], []).append(macro)
    lines = [INTRODUCTION, "| Topic | Functions |", "|---|---|"]
    for title, members in sorted(by_title.items()):
        lines.append(f"| {title} | {', '.join(f'[`{macro.name}`](#{macro.name})' for macro in members)} |")
    for title, members in sorted(by_title.items()):
        lines += ["", f"## {title}"]
        for macro in members:
            lines += _entry(macro)
    return "\n".join(lines) + "\n"


def _entry(macro: Macro) -> Iterator[str]:
    parts = labelled_parts(macro)
    query, value = example_of(macro)
    yield from ("", f"### {macro.name}", "", f"`{macro.signature}`", "", macro.comment.splitlines()[0], "")
    yield from (f"- **{label}:** {parts[label]}" for label in ("Formula", "Returns", "Source"))
    yield from ("", "| Argument | Meaning | Accepts |", "|---|---|---|")
    for parameter in parameters_of(macro):
        accepts = parameter.accepts or ANY_OF_TYPE[parameter.type]
        yield f"| `{parameter.name}` | {parameter.meaning} | {accepts} |"
    yield from ("", "```sql", f"{query};  -- {value}", "```")


if __name__ == "__main__":
    print(reference_page(), end="")
