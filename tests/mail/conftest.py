import shutil

import pytest
import trustme

import grader
from grader.mail import connection
from tests.mail.mock_server import SENDER, MockServer

ROSTER = """id,name,email
a1,"Zoé D'Exemple, Jr.",a1@example.edu
a2,示例 小明,a2@example.edu
a3,=Placeholder Three,a3@example.edu
a4,Placeholder Four,a4@example.edu
a5,Placeholder Five,a5@example.edu
a6,Placeholder Six,
"""
ASSIGNMENT = """title: "Homework 4: CRCs"
course: NET 101
seed: a secret seed
due: 2027-02-09 23:59
timezone: UTC
problems: [crc-encode]
"""


@pytest.fixture(scope="package")
def issued(tmp_path_factory):
    course = tmp_path_factory.mktemp("course")
    (course / "roster.csv").write_text(ROSTER, encoding="utf-8")
    (course / "hw.yaml").write_text(ASSIGNMENT)
    (course / "answers.csv").write_text("id,1a,1b\na1,10101,\na2,11100,\n")
    grader.generate(course / "hw.yaml", course / "roster.csv", course / "run", format="html", jobs=1)
    return course


@pytest.fixture
def run(issued, tmp_path):
    return shutil.copytree(issued, tmp_path / "course", ignore=shutil.ignore_patterns("fonts")) / "run"


@pytest.fixture(scope="package")
def authority(tmp_path_factory):
    authority = trustme.CA()
    authority.file = tmp_path_factory.mktemp("tls") / "ca.pem"
    authority.cert_pem.write_to_path(authority.file)
    return authority


@pytest.fixture
def open_office(authority, monkeypatch):
    monkeypatch.setattr(connection, "PAUSES", (0, 0))
    monkeypatch.delenv("GRADER_SMTP_PASSWORD", raising=False)
    offices = []

    def open_office(name="127.0.0.1", **options):
        office = MockServer(name and authority.issue_cert(name), **options)
        office.options = {"smtp": office.address, "sender": SENDER, "ca_file": authority.file}
        office.arguments = ["--smtp", office.address, "--from", SENDER, "--ca-file", str(authority.file)]
        offices.append(office)
        return office

    yield open_office
    for office in offices:
        office.close()


@pytest.fixture
def office(open_office):
    return open_office()
