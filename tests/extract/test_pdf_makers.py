"""The bundled makers' profiles on their own tables, typeset into PDFs, against the same tables as text."""

from collections import Counter
from dataclasses import replace
from functools import cache

import pytest

from extract.catalogue import parse, prepared
from extract.profile.loader import load_profile
from extract.readers import read_lines
from extract.source import BUNDLED_MAKERS, bundled_source
from tests.extract.typeset import typeset_lines

STRETCH = 450  # lines that hold text


@cache
def stretches(maker):
    """The first tables of each kind, with the lines before them that name their publication and section."""
    source = bundled_source(maker)
    lines = read_lines(source.path)
    starts = {}
    for ledger in parse(source, lines):
        if ledger.entries and ledger.relation in ("listing", "tolerance", "clearance", "fit"):
            starts[ledger.relation] = min(ledger.first_line, starts.get(ledger.relation, ledger.first_line))
    kept = set()
    for start in starts.values():
        filled = [line.number for line in lines[max(0, start - 40) :] if line.text][:STRETCH]
        kept.update(range(filled[0], filled[-1] + 1))
    return [line for line in lines if line.number in kept]


def records(source, lines):
    return Counter(
        (entry.relation, *sorted(item for item in entry.record.items() if not item[0].startswith("source")))
        for ledger in parse(source, lines)
        for entry in ledger.entries
    )


@pytest.mark.parametrize("ruled", [False, True])
@pytest.mark.parametrize("maker", BUNDLED_MAKERS)
def test_same_records_as_from_text(tmp_path, maker, ruled):
    source, lines = bundled_source(maker), stretches(maker)
    pdf = typeset_lines(prepared(lines, load_profile(source.profile)), tmp_path / "tables.pdf", ruled)
    from_text, from_pdf = records(source, lines), records(replace(source, path=pdf), read_lines(pdf))
    assert sum(count for record, count in from_text.items() if record[0] == "listing") > 50
    assert from_pdf == from_text
