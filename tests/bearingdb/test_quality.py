import json

import pytest

from tests.small_warehouse import small_warehouse  # noqa: F401


def test_the_summary_adds_up(cli, small):
    names = ("manufacturer", "bearings", "suspect_bearings", "rows_seen", "rows_rejected", "rows_unclaimed", "findings")
    rows = json.loads(cli("quality", "--format", "json", db=small).stdout)
    assert [[row[name] for name in names] for row in rows] == [["FV", 1, 0, 2, 1, 1, 1], ["NFB", 2, 1, 4, 1, 0, 2]]


@pytest.mark.parametrize(
    ("options", "lines"),
    [
        (["--findings"], [30, 11, 12]),
        (["--severity", "rejected", "--maker", "nfb"], [12]),
        (["--rule", "mass"], [11]),
        (["--unclaimed"], [30]),
    ],
)
def test_filters(cli, small, options, lines):
    rows = json.loads(cli("quality", *options, "--format", "json", db=small).stdout)
    assert [row["source_line"] for row in rows] == lines


@pytest.mark.parametrize(
    ("options", "shown"), [([], "unclaimed_row"), (["--coverage"], "(unclaimed)"), (["--unclaimed"], "=1+1 2 3 µm")]
)
def test_unclaimed_rows_are_shown(cli, small, options, shown):
    assert shown in cli("quality", *options, db=small).stdout


@pytest.mark.parametrize("options", [["--maker", "SKF"], ["--rule", "none"], ["--coverage", "--findings"]])
def test_mistakes(cli, small, options):
    done = cli("quality", *options, db=small)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
