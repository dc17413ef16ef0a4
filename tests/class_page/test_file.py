"""What the class page's file holds, read by the format in docs/class-page.md."""

import base64
import hashlib
import json
import re
import zlib
from contextlib import suppress

import pytest
from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from tests.course import DRAWN, Course, call_grader


def export(course, *options):
    course.generate()
    return call_grader("export", course.run, "--to", "page", "--out", course.folder / "hw.html", *options)


def opened(key, texts):
    for sealed in map(base64.b64decode, texts):
        with suppress(InvalidTag):
            yield AESGCM(key).decrypt(sealed[:12], sealed[12:], None)


def test_the_file_is_no_class_list_and_a_handout_tells_of_nobody_else(tmp_path):
    assert export(Course(tmp_path, DRAWN, 4)).exit_code == 0
    text = (tmp_path / "hw.html").read_text("utf-8")
    assert not re.search("Sample Student|example.edu|a secret|Hamming", text)
    data = json.loads(re.search('id="data">(.*?)</script>', text)[1])
    assert (data["keys"], data["handouts"]) == (sorted(data["keys"]), sorted(data["handouts"]))
    derived = hashlib.pbkdf2_hmac("sha256", b"s2@example.edu", base64.b64decode(data["salt"]), 100_000)
    (key,) = opened(derived, data["keys"])
    (handout,) = map(zlib.decompress, opened(key, data["handouts"]))
    (common,) = map(
        zlib.decompress, opened(base64.b64decode(json.loads(handout)["classKey"]), [data["common"]])
    )
    assert b"Hamming" in common
    assert re.findall(rb"Sample Student \d|a secret", handout + common) == [b"Sample Student 2"]


def test_students_who_share_an_identifier_are_named(tmp_path):
    course = Course(tmp_path)
    course.write("roster.csv", "id,name,email\na,Ada,x@example.edu\nb,Ben,X@example.edu\n٧,Cy,\n7,Di,\n")
    done = export(course)
    said = " ".join(done.output.split())
    assert re.search("use another: [^.]*Ada[^.]*Ben", said)
    assert re.search("cannot open a handout.*Cy.*Di", said)
    assert "for 2 students." in said


@pytest.mark.parametrize("options", [["--raw"], ["--what", "feedback"], ["--gradebook", "g.csv"]])
def test_options_for_marks_are_refused(tmp_path, options):
    done = export(Course(tmp_path), *options)
    assert (done.exit_code, (tmp_path / "hw.html").exists()) == (2, False)
    assert "no marks" in done.stderr
