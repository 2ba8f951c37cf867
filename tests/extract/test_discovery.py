import pytest

from extract.discovery import discover
from extract.source import bundled_source, bundled_sources
from schemas.errors import InputError


def found(folder, files):
    for name, maker in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(f"maker: {maker}\npublications: [{{name: Bearings}}]\n" if maker else "")
    return [source for source in discover(folder, bundled_sources()) if not source.bundled]


def test_without_a_folder_the_bundled_tables_are_read():
    assert discover(None, bundled_sources()) == bundled_sources()


@pytest.mark.parametrize("name", ["krw.txt", "KRW.PDF", "krw.csv", "Krw.xlsx", "krw.txt.gz"])
def test_a_file_named_for_a_maker_replaces_its_tables(tmp_path, name):
    [source] = found(tmp_path, {name: None})
    assert (source.maker, source.path.name, source.profile) == ("KRW", name, bundled_source("KRW").profile)
    assert len(discover(tmp_path, bundled_sources())) == len(bundled_sources())


@pytest.mark.parametrize("profile", ["acme-2027.yaml", "acme-2027/profile.yaml"])
def test_another_file_comes_with_its_profile(tmp_path, profile):
    [source] = found(tmp_path, {"acme-2027.pdf": None, profile: "Acme & Sons"})
    assert (source.maker, source.profile.name) == ("Acme & Sons", profile.partition("/")[0])


def test_a_further_catalogue_of_a_bundled_maker_is_added_under_its_spelling(tmp_path):
    [source] = found(tmp_path, {"extra.csv": None, "extra.yaml": "koyo"})
    assert source.maker == "Koyo"
    assert bundled_source("Koyo") in discover(tmp_path, bundled_sources())


def test_what_is_no_catalogue_is_passed_over(tmp_path):
    assert found(tmp_path, dict.fromkeys(["README.md", ".krw.txt", "~$krw.xlsx", "krw.txt.bak", "old/krw.txt"])) == []


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ({"krw-2027.txt": None}, "has no profile"),
        ({"acme.yaml": "Acme"}, "has no catalogue"),
        ({"krw.txt": None, "krw.pdf": None}, "the same catalogue"),
        ({"krw.docx": None}, "format that cannot be read"),
        ({"krw.txt": None, "krw.yaml": "Acme"}, "named for KRW but"),
        ({"acme.txt": None, "acme.yaml": None}, r"acme\.yaml: top level"),
        ({"acme.txt": None, "acme.yaml": "[unclosed"}, "not valid YAML"),
    ],
)
def test_nothing_is_dropped_or_guessed(tmp_path, files, complaint):
    with pytest.raises(InputError, match=complaint):
        found(tmp_path, files)
