"""The model-labelled acceptance cases, scored by their own script."""

import json
import subprocess
import sys


def test_every_case_is_exact(cases, warehouse_path):
    run = subprocess.run(
        [sys.executable, cases / "score.py", warehouse_path], capture_output=True, text=True, check=True
    )
    totals = json.loads(run.stdout.splitlines()[-1])
    assert totals["exact"] == sum(totals.values()) > 0, run.stdout
