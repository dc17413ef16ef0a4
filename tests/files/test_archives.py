import struct
import zipfile
import zlib

import pytest

from grader import limits
from grader.files.archives import walk
from tests.collect.classroom import write, zipped


def entries(tmp_path, data):
    return list(walk(write(tmp_path / "w.zip", data)))


def named(raw, extra=b""):
    """A zip that holds one name as these bytes, without the flag for UTF-8."""
    member = zipfile.ZipInfo("#" * len(raw))
    member.extra = extra
    return zipped({member: "1a: 1"}).replace(b"#" * len(raw), raw)


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Søren Prøve.txt", "cp850"),
        ("Zoé Müller.txt", "cp437"),
        ("Zoé", "utf-8"),
    ],
)
def test_a_name_is_read_in_its_code_page(tmp_path, name, page):
    assert entries(tmp_path, named(name.encode(page)))[0].name == name


@pytest.mark.parametrize(
    ("name", "page"), [("Jiří Dvořák.txt", "cp852"), ("Анна Пример.txt", "cp866"), ("示例小明.txt", "gbk")]
)
def test_other_pages_are_among_the_spellings(tmp_path, name, page):
    assert name in entries(tmp_path, named(name.encode(page)))[0].spellings


def test_a_unicode_name_in_an_extra_field(tmp_path):
    field = struct.pack("<BI", 1, zlib.crc32(b"Zo_.txt")) + "Zoë.txt".encode()
    data = named(b"Zo_.txt", struct.pack("<HH", 0x7075, len(field)) + field)
    assert entries(tmp_path, data)[0].name == "Zoë.txt"


def test_a_hidden_document_is_read_and_clutter_is_not(tmp_path):
    names = [".answers.txt", ".hw/a.pdf", ".DS_Store", "._a.txt", ".git/a.txt", ".gitignore", "~$a.docx"]
    assert [entry.name for entry in entries(tmp_path, zipped(dict.fromkeys(names, "x")))] == names[:2]


def test_two_members_of_one_name_are_both_read(tmp_path):
    found = entries(tmp_path, zipped({"a.txt": "1", "b.txt": "2"}).replace(b"b.txt", b"a.txt"))
    assert [entry.data for entry in found] == [b"1", b"2"]


def test_a_link_to_a_folder_is_listed(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path, target_is_directory=True)
    (entry,) = walk(tmp_path)
    assert "link to a folder" in entry.refusal.message


def test_tightly_packed_files_crowd_out_no_others(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "ARCHIVE_DENSE_BYTES", 4 * limits.MB)
    monkeypatch.setattr(limits, "ARCHIVE_BYTES", 4 * limits.MB)
    huge = bytes(3 * limits.MB)
    found = entries(tmp_path, zipped({"a": huge, "b": huge, "c": "1a: 1"}))
    assert [entry.refusal is None for entry in found] == [True, False, True]


def test_a_zip_that_states_too_many_members_is_refused_unopened(tmp_path, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP_FILECOUNT_LIMIT", 1)  # write the record for large zips
    data = zipped({"a": "", "b": "", "c": ""})
    monkeypatch.setattr(limits, "ARCHIVE_MEMBERS", 2)
    monkeypatch.setattr(zipfile, "ZipFile", None)
    assert "limit of 2 files" in entries(tmp_path, data)[0].refusal.message
