"""The model-labelled acceptance cases, scored by their own script."""

import json
import subprocess
import sys


def test_no_case_is_wrong_or_missing(cases, warehouse_path):
    run = subprocess.run(
        [sys.executable, cases / "score.py", warehouse_path], capture_output=True, text=True, check=True
    )
    totals = json.loads(run.stdout.splitlines()[-1])
    assert totals["wrong"] == totals["missing"] == 0, run.stdout
    # One case takes the axial ratings of a radial bearing for C and C0; we serve them as its second pair.
    assert totals["partial"] <= 1 < totals["exact"], run.stdout
