import json
import re
import sys
from subprocess import CompletedProcess

import pytest

from bearingdb.cli import main
from bearingdb.duty_cycle import DutyStep, read_duty_cycle


@pytest.fixture
def run(small_path, monkeypatch, capsys):
    """In this process, which saves starting one for each case."""

    def run_line(line, *words):
        monkeypatch.setattr(sys, "argv", ["bearingdb", *line.split(), *map(str, words), "--db", str(small_path)])
        with pytest.raises(SystemExit) as ended:
            main()
        return CompletedProcess(line, ended.value.code or 0, *capsys.readouterr())

    return run_line


def line_of(output, start):
    [line] = [line for line in output.splitlines() if line.startswith(start)]
    return re.sub(r"  +", " | ", line)


def test_life_shows_the_steps_of_the_catalogues_example(run):
    done = run("life 6308 --maker koyo --fr 3.5 --fa 1 --rpm 800 --viscosity 20 --reliability 96 --method koyo")
    assert line_of(done.stdout, "Equivalent load").endswith("0.56 × 3.5 + 1.823 × 1 | 3.783 | kN")
    assert line_of(done.stdout, "Basic life L10h").endswith("50740 | h")
    assert line_of(done.stdout, "Viscosity ratio").endswith("0.9201")
    assert "Warning: aISO is applied on top of a rating raised" in done.stdout


def test_life_without_a_maker_compares_all_that_list_the_bearing_and_needs_no_pandas(cli, small_path):
    line = "life 6308 --fr 3.5 --rpm 800 --format json"
    done = cli(*line.split(), db=small_path, env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert [row["manufacturer"] for row in json.loads(done.stdout)] == ["FV", "Koyo", "NFB", "URB"]
    assert not re.search(r"\b(pandas|prefect)\b", done.stderr)


def test_life_says_when_it_is_unknown(run):
    assert "unknown" in line_of(run("life A3 --fr 1 --fa 1 --rpm 800").stdout, "Basic life L10h")


def test_the_maker_may_stand_beside_the_number(run):
    beside = run("life Koyo 6308 --fr 3 --rpm 800").stdout
    assert beside.startswith("Koyo 6308") and beside == run("life 6308 --maker Koyo --fr 3000N --rpm 800").stdout


def test_another_brand_gets_a_stand_in_and_keeps_its_suffixes(run):
    [found] = json.loads(run("life SKF 6308-TN9/S1 --fr 3,5 --rpm 800 --temp 180 --format json").stdout)
    assert "is not on file" in found["warnings"] and "polyamide cage" in found["warnings"]
    assert "order them stabilised" not in found["warnings"]


def test_life_ends_with_the_lubrication(run):
    done = run("life 6308 --maker URB --fr 3.5 --rpm 800 --vg 68 --temp 70 --machine fan")
    assert line_of(done.stdout, "Life over target").startswith("Life over target | reached | 1.1")
    assert line_of(done.stdout, "Oil or base oil").endswith("100 | ISO VG")
    assert line_of(done.stdout, "Relubrication interval").endswith("26070 | h")


def test_life_on_own_ratings_at_rest_and_swinging(run):
    own = "life --type deep_groove --c 30 --c0 20 --fr 10 --format json"
    [at_rest], [swinging] = (
        json.loads(run(f"{own} {more}").stdout) for more in ("--rpm 0", "--rpm 60 --oscillation 15")
    )
    assert (at_rest["static_safety"], at_rest["l10h_h"]) == (2, None)
    assert (swinging["l10_mcycles"], swinging["l10h_h"]) == pytest.approx((162, 162e6 / 60 / 60))


def test_a_duty_cycle_sums_the_damage_of_the_steps_that_turn_under_load(run, tmp_path):
    file = tmp_path / "cycle.csv"
    file.write_text(
        "step;Fr (N);Fa;n;time %\nrun;4000;;1000;60\nlift;8000;0,0;500;20\nidle;0;0;900;10\nhold;50000;0;0;10\n"
    )
    *steps, whole = json.loads(run("life 6308 --maker URB --format json --cycle", file).stdout)
    assert [step["step"] for step in (*steps, whole)] == [1, 2, 3, 4, None]
    assert whole["l10h_h"] == pytest.approx(100 / (60 / steps[0]["l10h_h"] + 20 / steps[1]["l10h_h"]))
    assert (whole["p_kn"], whole["static_safety"]) == pytest.approx((5.0397, 0.48), rel=1e-4)
    assert "the least for a ball bearing at rest (in step 4)" in whole["warnings"]
    assert line_of(run("life 6308 --maker URB --cycle", file).stdout, "Mean speed").endswith("875 | 1/min")


def test_a_title_remarks_and_a_row_of_sums_are_no_steps(tmp_path):
    (tmp_path / "cycle.csv").write_text("Hoist 3,,,\nRemarks,Fr,rpm,hours\nup,4,100,3\ndown,2,200,1\nTotal,6,300,4\n")
    assert read_duty_cycle(tmp_path / "cycle.csv") == [DutyStep(4, 0, 100, 3), DutyStep(2, 0, 200, 1)]


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("fr,axail,rpm,share\n1,2,3,4", "The column 'axail'"),
        ("fr,rpm\n1,2", "has no column share"),
        ("fr,rpm,share\n1,fast,1", "row 2, rpm: 'fast' is not a number"),
        ("fr,rpm,share\n-1,5,1", "row 2, fr_kn: '-1' cannot be used"),
        ("fr,rpm,share\n1,0,1", "No step of"),
    ],
)
def test_a_faulty_duty_cycle_is_refused_with_its_place(run, tmp_path, text, sentence):
    (tmp_path / "cycle.csv").write_text(text)
    done = run("life 6308 --cycle", tmp_path / "cycle.csv")
    assert done.returncode == 2 and sentence in done.stderr


def test_select_opens_with_the_best_of_each_type_in_80_columns(run):
    lines = run("select --fr 3.5 --fa 1 --rpm 800 --machine gearbox --bore 40").stdout.split("\n\n")[0].splitlines()
    kinds = [re.split("  +", line)[0] for line in lines[2:]]
    assert kinds[0] == "deep groove" and len(set(kinds)) == len(kinds) > 3
    assert max(map(len, lines)) <= 80


def test_select_tells_what_ruled_the_bearings_out(run):
    done = run("select --fr 1 --rpm 100 --life 100 --closure sealed --temp 150 --type", "deep groove ball")
    assert "1 would reach the life" in done.stderr and "seals end at 120" in done.stderr


def test_select_says_when_it_cuts_the_list_short_or_finds_nothing(run):
    line = "select --fr 3.5 --rpm 800 --life 30000 --bore 40 --type deep_groove_ball --limit 2"
    assert "first 2 of 5" in run(f"{line} --variants").stderr
    some = run(f"{line} --format json")
    assert [row["manufacturer"] for row in json.loads(some.stdout)] == ["Acme", "FV"]
    assert "first 2 of 5" in some.stderr
    none = run("select --fr 5000 --rpm 800 --life 30000 --format csv")
    assert (none.returncode, none.stdout.count("\n"), none.stdout[:5]) == (0, 1, "rank,")
    assert "No bearing meets" in none.stderr


@pytest.mark.parametrize(
    ("line", "sentence"),
    [
        ("life 6308 --rpm 800", "--fr or --fa must be positive"),
        ("life 6308 --fr 1 --rpm nan", "--rpm must be zero or a positive number; got nan."),
        ("life 63'08x --fr 1 --rpm 800", "63'08x"),
        ("life GE40ES --fr 1 --rpm 800", "ISO 281 does not cover"),
        ("life 6308 --fr 1 --rpm 1 --cleanliness 25/22/20", "--cleanliness must be a code"),
        ("life 6308 --fr 1", "add --rpm"),
        ("life --c 5 --fr 1 --rpm 1", "its --type"),
        ("life 6308 --e 0.3 --fr 1 --rpm 1", "The number tells --e"),
        ("life 6308 --fr 2 --rpm 1500 --viscosity-40 68 --temp 70", "add --viscosity-100"),
        ("life 6308 --fr 1 --rpm 1 --machine boat", "choose from agitator"),
        ("select --fr 1 --rpm 1 --life 1 --type ball", "choose from deep_groove_ball"),
        ("select --fr 1 --rpm 1 --life 1 --maker SKF", "There is no maker 'SKF'; choose from Acme, FV"),
        ("select --fr 1 --rpm 1", "--machine"),
    ],
)
def test_a_mistake_gets_one_sentence(run, line, sentence):
    done = run(line)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert sentence in done.stderr
