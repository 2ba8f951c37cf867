import openpyxl
import pytest
from reportlab.pdfgen.canvas import Canvas

from extract.adding import add_catalogue
from extract.source import bundled_source
from pipelines.cluster import PAGES_PER_BATCH
from schemas.errors import InputError
from schemas.relations import EXTRACTED
from tests.editions import FIRST, ROOT, put, refresh, rows

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def cluster():
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", scheduler_port=0, dashboard_address="127.0.0.1:0"
    ) as running:
        yield running


def write_pdf(path):
    """The two tables stand in different batches of pages."""
    canvas = Canvas(str(path))
    for table in FIRST.replace("Medium", "\fMedium").split("\f"):
        for row, line in enumerate(table.splitlines()):
            for column, cell in enumerate(line.split("\t")):
                canvas.drawString(50 + 65 * column, 780 - 16 * row, cell)
        canvas.showPage()
        for _ in range(PAGES_PER_BATCH):
            canvas.drawString(50, 780, "Notes")
            canvas.showPage()
    canvas.save()


def test_a_cluster_gives_the_same_records(cluster, tmp_path):
    sources = put(put(tmp_path / "sources"), maker="Bolt")
    (sources / "bolt.txt").unlink()
    write_pdf(sources / "bolt.pdf")
    here, there = tmp_path / "here.duckdb", tmp_path / "there.duckdb"
    refresh(here, sources, bundled=[bundled_source("NFB")])
    refresh(there, sources, bundled=[bundled_source("NFB")], dask=cluster.scheduler_address)
    for relation in EXTRACTED:
        assert rows(there, f"FROM {relation} ORDER BY ALL") == rows(here, f"FROM {relation} ORDER BY ALL")
    assert rows(
        there, "SELECT source_page, count(*) FROM listing WHERE manufacturer = 'Bolt' GROUP BY 1 ORDER BY 1"
    ) == [
        (1, 8),
        (PAGES_PER_BATCH + 2, 8),
    ]
    worked = {name: prefix.state_counts["memory"] for name, prefix in cluster.scheduler.task_prefixes.items()}
    assert (worked["read_pages"], worked["extract_job"]) == (3, 3)


def test_a_cluster_gives_the_same_records_from_drafted_profiles_and_supplements(cluster, tmp_path):
    sources, examples = tmp_path / "sources", ROOT / "docs" / "examples"
    table = [line.split(",") for line in (examples / "acme-2025.csv").read_text().splitlines()]
    book = openpyxl.Workbook()
    for row in table:
        book.active.append(row)
    book.save(tmp_path / "bolt.xlsx")
    (tmp_path / "core.txt").write_text("\n".join(" ".join(row) for row in table[1:]))
    add_catalogue(examples / "acme.pdf", "ACME", sources)
    add_catalogue(examples / "acme-2025.csv", "ACME", sources, supplement=True, newer=True)
    add_catalogue(examples / "acme-leaflet.csv", "NFB", sources, supplement=True)
    add_catalogue(tmp_path / "bolt.xlsx", "Bolt", sources)
    add_catalogue(tmp_path / "core.txt", "Core", sources)
    here, there = tmp_path / "here.duckdb", tmp_path / "there.duckdb"
    refresh(here, sources, bundled=[bundled_source("NFB")])
    refresh(there, sources, bundled=[bundled_source("NFB")], dask=cluster.scheduler_address)
    for relation in (*EXTRACTED, "bearing"):
        assert rows(there, f"FROM {relation} ORDER BY ALL") == rows(here, f"FROM {relation} ORDER BY ALL")
    assert rows(there, "SELECT count(DISTINCT source_file) FROM listing") == [(6,)]
    assert rows(there, "FROM clearance WHERE manufacturer = 'ACME'")


def test_a_fault_found_on_a_worker_names_the_users_file(cluster, tmp_path):
    sources = put(tmp_path / "sources", "A price list\n")
    with pytest.raises(InputError, match=f"^{sources / 'acme.txt'} holds none"):
        refresh(tmp_path / "bearings.duckdb", sources, dask=cluster.scheduler_address)
