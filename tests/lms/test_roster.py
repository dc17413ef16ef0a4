import pytest

from grader.collect.roster import read_roster
from grader.collect.roster_changes import merge_roster
from grader.errors import InputError
from grader.records import Student
from tests.collect.classroom import workbook, write
from tests.lms.samples import DATA, IDS, NAMES, ROSTERS, USERNAMES


@pytest.fixture
def roster(tmp_path):
    return lambda content: read_roster(write(tmp_path / "class.csv", content))


@pytest.mark.parametrize("file", ROSTERS)
def test_every_export_gives_the_same_class(file):
    students = read_roster(DATA / file).students
    assert [student.name for student in students] == NAMES
    emails = [f"{username}@example.edu" for username in USERNAMES]
    assert [student.id for student in students] == (emails if "worksheet" in file else IDS)


@pytest.mark.parametrize("first", ROSTERS)
def test_ids_survive_a_roster_from_any_other_system(first):
    issued = read_roster(DATA / first).students
    for second in ROSTERS:
        merged = merge_roster(issued, read_roster(DATA / second))
        assert [(s.id, s.name) for s in merged.students] == [(s.id, s.name) for s in issued]


def test_every_identifier_is_kept():
    students = read_roster(DATA / "moodle_grading_worksheet.csv").students
    for _ in range(2):
        students = merge_roster(students, read_roster(DATA / "canvas_gradebook.csv")).students
    known = {"moodle": "3107", "canvas": "4101", "number": "0012345", "username": "zdexemple"}
    assert students[0] == Student("zdexemple@example.edu", NAMES[0], "zdexemple@example.edu", known)


@pytest.mark.parametrize(
    "content",
    [
        "id,name,email\n007,Zoé Example,z@example.edu\n",
        "NET 101\n\nE-mail;Student ID;Surname;Given name\nz@example.edu;007;Example;Zoé\n;;;\nTotal: 1;;;\n",
        "Student,ID,Email,Role\nZoé Example,'007,z@example.edu,Student\nPat Staff,1,p@example.edu,TA\n",
        "Matrikelnummer\tVorname\tNachname\tE-Mail-Adresse\n007\tZoé\tExample\tz@example.edu".encode(
            "cp1252"
        ),
        workbook([["ID", "Name", "Email"], ["007", " Zoé  Example", "z@example.edu"]]),
    ],
    ids=range(5),
)
def test_rosters_as_people_save_them(roster, content):
    assert [(s.id, s.name, s.email) for s in roster(content).students] == [
        ("007", "Zoé Example", "z@example.edu")
    ]


@pytest.mark.parametrize(
    "content",
    [
        "Username,Last Access,Availability\nsam,,Yes\npat_previewuser,,Yes\n",
        "Username,First Name,Last Name,End-of-Line Indicator\n#sam,Sam,Sum,#\n#demo,ZZDemo,ZZStudent,#\n",
        "Username,Suspended,Last downloaded from this course\nsam,,1\npat,Yes,1\n",
        "SID,Email,Role\nsam,s@example.edu,Student\n,p@example.edu,Instructor\n",
    ],
)
def test_rows_that_are_no_students(roster, content):
    read = roster(content)
    assert [student.id for student in read.students] == ["sam"]
    assert "line 3" in read.notes[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "1: the roster is empty"),
        ("id,name,email\n", "1: the roster is empty"),
        ("id,name\na1,A\n\nA1,B\n", "4: duplicate ID 'A1': it is also on line 2"),
        ("id,name,email\n,Sam Sample,s@example.edu\n", "2: this student has no ID"),
        ("name,id\nSam Sample,\n", "2: this student has no ID"),
        ("007,Sam Sample,s@example.edu\n", "1: the roster has no ID column"),
        ("id,name\n1.23E+11,Sam\n", "2: a spreadsheet has rounded"),
        ("id,name,email\n7,Sample, Sam,s@example.edu\n", "2: this row has 4 cells"),
        ("id,name,ID\n7,Sam,8\n", "1: two columns"),
    ],
)
def test_refusals_give_file_and_line(roster, content, message):
    with pytest.raises(InputError, match=rf"class\.csv:{message}"):
        roster(content)


ISSUED = [Student("007", "Sam Sample", "sam@example.edu"), Student("008", "Al Example", "al@example.edu")]


def test_new_absent_and_corrected_students(roster):
    merged = merge_roster(ISSUED, roster("id,name,email\n009,New One,\n7,Samuel Sample,samuel@example.edu\n"))
    assert [(s.id, s.name) for s in merged.students] == [
        ("007", "Samuel Sample"),
        ("008", "Al Example"),
        ("009", "New One"),
    ]
    assert merged.students[0].email == "samuel@example.edu"
    assert list(merged.students[0].identifiers.values()) == ["sam@example.edu"]
    assert "Al Example (008)" in merged.notes[0]


@pytest.mark.parametrize(
    "rows",
    [
        "009,Sam Sample,other@example.edu",
        "009,Sam Sample,",
        "009,Sam Other,sam@elsewhere.edu",
        "009,Sam Sample,sam@example.edu\n007,Sam Sample,sam@example.edu",
    ],
)
def test_a_namesake_with_another_id_is_a_new_student(roster, rows):
    assert [s.id for s in merge_roster(ISSUED, roster(f"id,name,email\n{rows}")).students] == [
        "007",
        "008",
        "009",
    ]


def test_ids_that_differ_only_in_zeros_stay_apart(roster):
    merged = merge_roster(ISSUED[:1], roster("id,name\n7,Other One\n007,Sam Sample\n"))
    assert [(s.id, s.name) for s in merged.students] == [("007", "Sam Sample"), ("7", "Other One")]


@pytest.mark.parametrize(
    "content",
    [
        "id,name\n008,Sam Sample\n",
        "username,name\nss1,Sam Sample\nss2,Sam Sample\n",
        "email,name\nsam2@example.edu,Sam Sample\n",
        "id,name,email\n009,Other One,sam@example.edu\n",
    ],
)
def test_doubt_is_refused(roster, content):
    with pytest.raises(InputError, match=r"class\.csv:\d: .*not clear whose handout"):
        merge_roster(ISSUED, roster(content))


def people(read):
    return [(student.id, student.name, student.email) for student in read.students]


def test_rows_that_agree_are_one_student(roster):
    read = roster("id,name,email,section\n1,Ada One,,Lecture\n2,Bo Two,,Lab\n1,Ada One,a@example.edu,Lab\n")
    assert people(read) == [("1", "Ada One", "a@example.edu"), ("2", "Bo Two", "")]
    assert "taken once: Ada One (1)" in read.notes[0]
    with pytest.raises(InputError, match="also on line 2, with another name"):
        roster("id,name\n1,Ada One\n1,Bo Two\n")


def test_a_sheet_for_each_section(roster):
    read = roster(workbook([["id", "name"], [1, "Ada"]], [["name", "id"], ["Bo", 2]], [["name"], ["Cy"]]))
    assert people(read) == [("1", "Ada", ""), ("2", "Bo", "")]
    assert "was read too" in read.notes[0] and "was not read" in read.notes[1]


def test_headings_merged_over_two_rows(roster):
    rows = [["id", "name", "Problem 1"], [None, None, "1a", "1b"], ["1001", "Ada", "6", "0xF54"]]
    assert people(roster(workbook(rows))) == [("1001", "Ada", "")]


def test_google_classroom(roster):
    read = roster(
        'Last Name,First Name,Email Address,Overall grade,Homework 4\nDate,,,,"Feb 9, 2026"\nPoints,,,,16\n'
        "Placeholder,Ada,ada@example.edu,50%,9\n"
    )
    assert people(read) == [("ada@example.edu", "Ada Placeholder", "ada@example.edu")]


def test_emails_under_a_heading_in_any_language(roster):
    assert people(roster("Nimi,Sähköposti\nAda,a@example.edu\n")) == [("a@example.edu", "", "a@example.edu")]


@pytest.mark.parametrize(
    ("content", "count", "words"),
    [
        (
            '"First name","Last name","ID number","Email address",Groups\n'
            "Ada,Placeholder,7,ada@example.edu,A\nTess,Teacher,,teacher@example.edu,\n",
            2,
            "includes teachers and suspended students",
        ),
        (
            "Username,First name,Last name,Suspended,Last downloaded from this course\n"
            "ada,Ada,Placeholder,,1\nsue,Sue,Sample,Yes,1\n",
            1,
            "line 3 (Sue Sample): staff, suspended",
        ),
        ("id,name,status\n1,Ada,Enrolled\n2,Bo,Dropped\n", 2, "delete their rows: Bo."),
        ("1,Ada\nid,name\n2,Bo\n", 1, "line 1, above the header"),
    ],
)
def test_a_class_that_may_be_too_large_or_too_small_gets_a_note(roster, content, count, words):
    read = roster(content)
    assert len(read.students) == count and words in read.notes[0]
