import json


def test_the_command_answers_or_suggests(cli, warehouse_path):
    done = cli("equivalents", "6205", "2RS", "C3", "--maker", "Kojo", "--format", "json", db=warehouse_path)
    assert "No maker 'Kojo' is known" in done.stderr
    assert "6205-2RS C3" in [row["order_as"] for row in json.loads(done.stdout)]
    for text, advice in (("24.9x52x15", "nearest sizes are 25x52x15"), ("63055", "closest numbers are 6305")):
        refused = cli("equivalents", text, db=warehouse_path)
        assert refused.returncode == 2 and advice in " ".join(refused.stderr.split())


def test_the_table_holds_the_drop_ins_and_counts_what_it_leaves_out(cli, db, warehouse_path):
    [(drop_ins,)] = db.execute("SELECT count(*) FROM equivalents('6205-2RS') WHERE grade = 'drop_in'").fetchall()
    brief = cli("equivalents", "6205-2RS", db=warehouse_path)
    assert brief.stdout.count("drop_in") == drop_ins and "same_size" not in brief.stdout
    assert "same_size more" in brief.stderr and "the others are compared with" in " ".join(brief.stdout.split())
