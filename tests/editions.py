"""Editions of a small made-up catalogue, and a refresh that reads nothing else."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb

from pipelines.refresh import Refresh, Request, directly
from pipelines.workers import extract_to

ROOT = Path(__file__).parent.parent
# A test must reach neither the developer's own warehouse nor their Prefect server.
_INHERITED = {name: value for name, value in os.environ.items() if not name.startswith(("PREFECT", "BEARINGDB_PATH"))}
ENVIRONMENT = {**_INHERITED, "PYTHONPATH": str(ROOT)}

PROFILE = """\
maker: {maker}
publications: [{{name: {maker} Ball Bearings}}]
defaults: {{bearing_type: deep_groove_ball, designation: '6\\d{{3}}', columns: no d D B C C0 mass}}
sections:
  - {{name: light series, start: '^Light series$'}}
  - {{name: medium series, start: '^Medium series$'}}
"""
_TABLES = """\
Light series
6204 20 47 14 12.8 6.6 0.106
6205 25 52 15 14.0 7.8 0.128
6206 30 62 16 19.5 11.3 0.199
6207 35 72 17 25.7 15.3 0.288
6208 40 80 18 29.1 17.8 0.366
6209 45 85 19 32.7 20.4 0.407
6210 50 90 20 35.1 23.2 0.463
6211 55 100 21 43.4 29.3 0.607
Medium series
6304 20 52 15 15.9 7.9 0.144
6305 25 62 17 22.4 11.4 0.232
6306 30 72 19 26.7 15.0 0.346
6307 35 80 21 33.4 19.2 0.457
6308 40 90 23 40.8 24.0 0.633
6309 45 100 25 52.8 31.7 0.833
6310 50 110 27 61.9 38.0 1.07
6311 55 120 29 71.6 44.8 1.37
"""
FIRST = "".join(f"{line}\n" if "series" in line else "\t".join(line.split()) + "\n" for line in _TABLES.splitlines())
# Every line has moved, and the dynamic rating of 6308 is another.
SECOND = "Second edition\n\n" + FIRST.replace("\t40.8\t", "\t41.5\t").replace("Medium", "\nA new remark.\n\nMedium")
CUT_OFF = FIRST[: FIRST.index("Medium")]


def put(folder, text=FIRST, maker="Acme"):
    folder.mkdir(exist_ok=True)
    (folder / f"{maker.lower()}.yaml").write_text(PROFILE.format(maker=maker))
    (folder / f"{maker.lower()}.txt").write_text(text)
    return folder


class Threads:
    """Workers without the second that a new process spends on imports."""

    def __init__(self):
        self._pool = ThreadPoolExecutor(1)

    def extract(self, snapshot, target):
        return self._pool.submit(extract_to, snapshot, target)

    def close(self):
        self._pool.shutdown()


def refresh(db, sources=None, stage=directly, bundled=(), said=None, **options):
    workers = None if "dask" in options else Threads()
    job = Refresh(Request(db, sources, **options), bundled, workers, ([] if said is None else said).append)
    with job.locked():
        return job.run(stage)


def rows(db, query):
    with duckdb.connect(str(db), read_only=True) as connection:
        return connection.execute(query).fetchall()


def rating(db):
    [(value,)] = rows(db, "SELECT dynamic_rating_kn FROM bearing WHERE manufacturer = 'Acme' AND designation = '6308'")
    return value


def python(script, *arguments, **options):
    """Another process that can import this module."""
    command = [sys.executable, "-c", script, *map(str, arguments)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, **{"env": ENVIRONMENT, "text": True, **pipes, **options})
