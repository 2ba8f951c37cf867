import json
import re

import pytest


@pytest.fixture
def run(cli, small_path):
    return lambda line, **more: cli(*line.split(), db=small_path, **more)


def line_of(output, start):
    [line] = [line for line in output.splitlines() if line.startswith(start)]
    return re.sub(r"  +", " | ", line)


def test_life_shows_the_steps_of_the_catalogues_example(run):
    done = run("life 6308 --maker koyo --fr 3.5 --fa 1 --rpm 800 --viscosity 20 --reliability 96 --method koyo")
    assert line_of(done.stdout, "Equivalent load").endswith("0.56 × 3.5 + 1.823 × 1 | 3.783 | kN")
    assert line_of(done.stdout, "Basic life L10h").endswith("50740 | h")
    assert line_of(done.stdout, "Viscosity ratio").endswith("0.9201")
    assert "Warning: aISO is applied on top of a rating raised" in done.stdout


def test_life_without_a_maker_compares_all_that_list_the_bearing_and_needs_no_pandas(run):
    done = run("life 6308 --fr 3.5 --rpm 800 --format json", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert [row["manufacturer"] for row in json.loads(done.stdout)] == ["FV", "Koyo", "NFB", "URB"]
    assert not re.search(r"\b(pandas|prefect)\b", done.stderr)


def test_life_says_when_it_is_unknown(run):
    assert "unknown" in line_of(run("life A3 --fr 1 --fa 1 --rpm 800").stdout, "Basic life L10h")


def test_the_maker_may_stand_beside_the_number(run, cli, small_path):
    beside = cli("life", "Koyo 6308", "--fr", "3", "--rpm", "800", db=small_path).stdout
    assert beside.startswith("Koyo 6308") and beside == run("life 6308 --maker Koyo --fr 3 --rpm 800").stdout


def test_select_says_when_it_cuts_the_list_short_or_finds_nothing(run):
    some = run("select --fr 3.5 --rpm 800 --life 30000 --bore 40 --type deep_groove_ball --limit 2")
    assert [line.split()[0] for line in some.stdout.splitlines()[2:4]] == ["Acme", "FV"]
    assert max(map(len, some.stdout.splitlines())) <= 100
    assert "first 2 of 5" in some.stderr
    none = run("select --fr 5000 --rpm 800 --life 30000 --format csv")
    assert (none.returncode, none.stdout.count("\n"), none.stdout[:5]) == (0, 1, "rank,")
    assert "No bearing meets" in none.stderr


@pytest.mark.parametrize(
    ("line", "sentence"),
    [
        ("life 6308 --rpm 800", "--fr or --fa must be positive"),
        ("life 6308 --fr 1 --rpm nan", "--rpm must be zero or a positive number; got nan."),
        ("life 63'08x --fr 1 --rpm 800", "No maker lists '63'08x'"),
        ("life 6308 --maker SKF --fr 1 --rpm 800", "There is no maker 'SKF'; choose from Acme, FV"),
        ("life 22328 --maker urb --fr 1 --rpm 800", "URB does not list '22328'; try 22328 K."),
        ("life GE40ES --fr 1 --rpm 800", "ISO 281 does not cover"),
        ("fit 6308 --shaft H7", "'H7' is no zone for --shaft"),
        ("fit 6308 --housing Z9", "Unknown zone Z9"),
        ("select --fr 1 --rpm 1 --life 1 --type ball", "--type must be one of deep_groove_ball"),
    ],
)
def test_a_mistake_gets_one_sentence(run, line, sentence):
    done = run(line)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert sentence in done.stderr
