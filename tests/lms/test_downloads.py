from datetime import datetime
from zoneinfo import ZoneInfo

import pytest

from grader.collect.collecting import Expected, collect
from grader.collect.roster import read_roster
from grader.records import Student
from tests.collect import classroom as room
from tests.collect.classroom import ANSWERS, LINES, SAMS, hand_in, listed, marked, sheet, write, zipped
from tests.lms.samples import DATA, JURGEN, SAM, TYPED, XIAO, ZOE

ZONE = ZoneInfo("America/New_York")
TITLES = {"Give the codeword": "1a", "Give the checksum in hex": "2a", "Give the chip vector": "3a"}
POOL = {"9": "1a", "Give the codeword (variant B)": "1a", "9003: Give the checksum in hex": "2a", "13": "3a"}
DOWNLOADS = {  # the stated columns, and the times of Zoé's attempts on 9 February
    "canvas_submissions.zip": (None, [None]),
    "canvas_student_analysis_classic.csv": (POOL, ["13:15", "17:15"]),
    "canvas_student_analysis_new_quizzes.csv": (TITLES, ["05:15"]),
    "moodle_submissions_flat.zip": (None, [None]),
    "moodle_submissions_folders.zip": (None, [None]),
    "moodle_quiz_responses.csv": (None, ["13:17", "14:17"]),
    "moodle_quiz_responses_escaped.csv": (None, ["13:17", "14:17"]),
    "blackboard_submissions.zip": (None, ["21:05", "21:40"]),
    "blackboard_test_results_utf16.xls": (None, [None]),
    "brightspace_submissions.zip": (None, ["21:05", "23:59"]),
    "google_forms_quiz_direct.csv": (TITLES, ["13:05", "17:05"]),
    "google_forms_via_sheets.csv": (TITLES, ["13:05", "17:05"]),
    "microsoft_forms_quiz.xlsx": (TITLES, ["13:17", "17:17"]),
}


def download(*files, roster="canvas_gradebook.csv", columns=None):
    labels = ["1a", "2a", "3a", *(["4a", "4b"] if "quiz_responses" in files[0] else [])]
    students = read_roster(DATA / roster).students
    expected = Expected(students, labels, "CODE", (), ZONE, datetime(2026, 2, 9, 23, 59, tzinfo=ZONE))
    return collect([DATA / file for file in files], expected, columns=columns)


@pytest.mark.parametrize(
    "roster", ["canvas_gradebook.csv", "moodle_gradebook.csv", "blackboard_gradebook.csv"]
)
@pytest.mark.parametrize("file", DOWNLOADS)
def test_every_sample_with_a_roster_from_any_system(file, roster):
    columns, times = DOWNLOADS[file]
    collected = download(file, roster=roster, columns=columns)
    attempts = sorted(collected.submissions, key=lambda s: s.submitted.timestamp() if s.submitted else 0)
    last = {s.student_id: [s.answers[label] for label in ("1a", "2a", "3a")] for s in attempts}
    assert last == ({**TYPED, SAM: TYPED[ZOE]} if file == "canvas_submissions.zip" else TYPED)
    own = [s.submitted for s in attempts if s.student_id == ZOE]
    assert [time and f"{time.astimezone(ZONE):%m-%d %H:%M}" for time in own] == [
        t and f"02-09 {t}" for t in times
    ]
    assert collected.review == []


def test_canvas_flags_late_work():
    assert [s.student_id for s in download("canvas_submissions.zip").submissions if s.lms_late] == [JURGEN]


def test_cloze_blanks_are_the_parts_of_a_problem():
    answers = marked(download("moodle_quiz_responses.csv"))
    assert [(answers[id]["4a"], answers[id]["4b"]) for id in (ZOE, JURGEN)] == [
        ("x^3 + x + 1", "011"),
        ("x^3 + 1", ""),
    ]


def test_the_worksheet_gives_times_and_drafts():
    collected = download("moodle_submissions_flat.zip", "moodle_grading_worksheet.csv")
    assert [s.submitted for s in collected.submissions] == [datetime(2026, 2, 9, 21, 5, tzinfo=ZONE)] * 4
    assert listed(collected) == [("draft", XIAO, False)]


def test_the_worksheet_tells_namesakes_apart(tmp_path):
    files = {"all.zip": zipped({"Sam Sample_32_assignsubmission_file/a.txt": LINES})}
    assert listed(hand_in(tmp_path, files)) == [("ambiguous-student", sam.id, True) for sam in SAMS]
    files["sheet.csv"] = (
        "ID,Vollständiger Name,E-Mail-Adresse,Status\nTeilnehmer/in32,Sam Sample,sam2@example.edu,\n"
    )
    assert marked(hand_in(tmp_path, files)) == {SAMS[1].id: ANSWERS}


def zip_of(tmp_path, files, expected=room.EXPECTED):
    return hand_in(tmp_path, {"all.zip": zipped(files)}, expected)


NAMED_FOR_ZOE = [
    "dexemplezoé_4101_88_{}",
    "Zoé DExemple_31_assignsubmission_file/{}",
    "zdexemple_Zoé DExemple_31_assignsubmission_file_/{}",
    "HW_1_zdexemple_attempt_2026-02-09-21-05-11_{}",
    "52-31 - Zoé D'Exemple - Feb 9, 2026 905 PM/{}",
    "52-31 - zdexemple Zoé D'Exemple - Feb 9, 2026 905 PM - {}",
]


@pytest.mark.parametrize("pattern", NAMED_FOR_ZOE)
def test_the_files_of_one_attempt(tmp_path, pattern):
    def attempt(**files):
        return zip_of(
            tmp_path, {pattern.format(name.replace("_", ".")): data for name, data in files.items()}
        )

    split = attempt(a_txt="1a: 00101101\n1b:", b_zip=zipped({"b.txt": LINES}), c_png=b"\x89PNG")
    assert [s.answers for s in split.submissions] == [ANSWERS]
    assert listed(split) == [("scan", ZOE, False)]
    for files, kind in [
        ({"a_txt": LINES, "b_txt": "1a: 1"}, "conflict"),
        ({"a_txt": sheet(room.JURGEN)}, "conflict"),
        ({"a_pdf": b"%PDF-broken"}, "corrupt"),
        ({"a_csv": "id,1a\n0012346,1"}, "no-answers"),  # a student's table speaks for nobody else
    ]:
        collected = attempt(**files)
        assert (collected.submissions, listed(collected)) == ([], [(kind, ZOE, True)])


def test_an_unpacked_download_reads_the_same(tmp_path):
    for number, pattern in enumerate(NAMED_FOR_ZOE):
        write(tmp_path / str(number) / pattern.format("a.txt"), LINES)
        assert marked(collect([tmp_path / str(number)], room.EXPECTED)) == {ZOE: ANSWERS}


def test_a_student_cannot_choose_a_time_or_owner_by_naming_a_file(tmp_path):
    name = "dexemplezoé_LATE_4101_88_HW_jmueller_attempt_2020-01-01-00-00-00_a.txt"
    collected = zip_of(tmp_path, {name: LINES, "müllerbeispieljürgen_4102_89_a.txt": LINES})
    assert [(s.student_id, s.submitted, bool(s.lms_late)) for s in collected.submissions] == [
        (ZOE, None, True),
        (JURGEN, None, False),
    ]


def test_namesakes_and_strangers(tmp_path):
    folder = "{}-31 - {} - Feb 9, 2026 905 PM/a.txt".format
    both = zip_of(tmp_path, {folder(n, "Sam Sample"): sheet(sam) for n, sam in enumerate(SAMS)})
    assert (list(marked(both)), both.review) == ([sam.id for sam in SAMS], [])
    twice = zip_of(tmp_path, {folder(n, "Zoé D'Exemple"): LINES for n in (1, 2)})
    assert (twice.submissions, {item.kind for item in twice.review}) == ([], {"ambiguous-student"})
    assert listed(zip_of(tmp_path, {folder(1, "Zoé Other"): sheet(room.ZOE)})) == [("conflict", ZOE, True)]
    assert ZOE in marked(zip_of(tmp_path, {folder(1, "Zoé Marie D'Exemple"): sheet(room.ZOE)}))
    assert listed(zip_of(tmp_path, {"dexemplezoé_9999_88_a.txt": LINES})) == [("unknown-student", "", True)]


@pytest.mark.parametrize("name", ["anon_aB3xZ_88_a.txt", "Participant_31_assignsubmission_file_a.txt"])
def test_anonymous_marking_relies_on_the_identity_inside(tmp_path, name):
    assert marked(zip_of(tmp_path, {name: sheet(room.ZOE)})) == {ZOE: ANSWERS}


def test_a_receipt_settles_a_username_with_an_underscore(tmp_path):
    expected = Expected([Student("lee"), Student("j_lee")], room.LABELS, room.CODE)
    stem = "HW_{}_attempt_2026-02-09-21-05-11".format
    files = {
        f"{stem('j_lee')}_a.txt": LINES,
        f"{stem('k_lee')}_a.txt": LINES,
        f"{stem('k_lee')}.txt": "Name: K (k_lee)\n",
    }
    collected = zip_of(tmp_path, files, expected)
    assert (list(marked(collected)), listed(collected)) == (["j_lee"], [("unknown-student", "", True)])


ESSAY = "# Homework\n\n" + sheet(room.ZOE)
HTML = "".join(f"<p>{line}</p>" for line in ESSAY.splitlines())


@pytest.mark.parametrize(
    "table",
    [
        f'name,id,section_id,"9: Paste your sheet",1.0\nZoé,4101,7,"{ESSAY}",0\n',
        f"Name,ID,ItemID,ItemType,Paste your sheet\nZoé,4101,7,essay,{HTML}\n",
        f"Email address,State,Response 1\nzdexemple@example.edu,Finished,{ESSAY.replace(chr(10), '   ')}\n",
        f"Username,Question ID 1,Question 1,Answer 1\nzdexemple,Question ID 1,Paste it,{HTML}\n",
        f'Timestamp,Paste your sheet\n2026/02/09 1:05:52 PM EST,"{ESSAY}"',
        f'ID,Start time,Completion time,Email,Name,Sheet\n12346,,,anonymous,,"{ESSAY}"',
    ],
    ids=["classic", "new quizzes", "moodle", "blackboard", "google", "microsoft"],
)
def test_one_essay_box_can_hold_the_whole_sheet(tmp_path, table):
    collected = hand_in(tmp_path, {"t.csv": table})
    assert (marked(collected), collected.review) == ({ZOE: ANSWERS}, [])
    assert not collected.submissions[0].from_table
    other = hand_in(tmp_path, {"t.csv": table.replace(room.CODE, "ELSE")})
    assert listed(other) == [("other-assignment", ZOE, True)]


def test_blanks_of_a_classic_quiz(tmp_path):
    table = 'name,id,9: Problem 1,2.0,10: 2a. Which?,1.0\nZoé,4101,"01,1\\, 0",0,"1,0",0\n'
    assert marked(hand_in(tmp_path, {"t.csv": table})) == {ZOE: {"1a": "01", "1b": "1, 0", "2a": "1,0"}}


def test_shuffled_blackboard_questions_are_placed_by_their_own_text(tmp_path):
    table = (
        "Username,Question ID 1,Question 1,Answer 1,Question 2,Answer 2\nzdexemple,,1a. Which?,0,2a. And?,1\n"
    )
    collected = hand_in(tmp_path, {"t.csv": table + "jmueller,,2a. And?,2,1a. Which?,<Unanswered>\n"})
    assert marked(collected) == {ZOE: {"1a": "0", "2a": "1"}, JURGEN: {"2a": "2", "1a": ""}}


def test_an_unfinished_quiz_attempt_does_not_replace_a_finished_one(tmp_path):
    rows = [
        "zdexemple@example.edu,Finished,-,7",
        "zdexemple@example.edu,In progress,-,8",
        "sam1@example.edu,Overdue,-,9",
    ]
    collected = hand_in(tmp_path, {"t.csv": "\n".join(["Email address,State,Response 1,Response 2", *rows])})
    assert [s.answers["2a"] for s in collected.submissions] == ["7"]
    assert listed(collected) == [("unfinished", ZOE, True), ("unfinished", SAMS[0].id, True)]


def test_a_form_sent_from_one_account_with_anothers_id(tmp_path):
    table = "Timestamp,Email Address,What is your student number?,1a,1b,2a\n,{},0012346,0,1,2\n".format
    assert listed(hand_in(tmp_path, {"t.csv": table("zdexemple@example.edu")})) == [("conflict", ZOE, True)]
    assert list(marked(hand_in(tmp_path, {"t.csv": table("private@example.org")}))) == [JURGEN]


ENGLISH = ("Submission Field:", "Comments:", "Files:")
GERMAN = ("Übermittlungsfeld:", "Kommentare:", "Dateien:")
NO_TEXT = "There is no student submission text data for this assignment."


@pytest.mark.parametrize(
    ("headings", "typed", "comment", "kinds"),
    [
        (ENGLISH, "<p>1b: 7</p>", "Thanks", []),
        (ENGLISH, NO_TEXT, "1b) 7", []),
        (ENGLISH, NO_TEXT, "My answer:\n1b:\n7", []),
        (ENGLISH, "<p>Please see the attached file.</p>", "1b: 7", ["stray-text"]),
        (ENGLISH, "<p>1b: 6</p>", "1b: 7", ["repeated-label"]),
        (GERMAN, "<p>1b: 7</p>", "Es gibt keine Kommentare.", []),
        (GERMAN, "Es gibt keinen Text.", "1b: 7", []),
    ],
)
def test_answers_in_a_blackboard_receipt_join_those_in_the_file(tmp_path, headings, typed, comment, kinds):
    stem = "HW_zdexemple_attempt_2026-02-09-21-05-11"
    sections = zip(headings, (typed, comment, "\tOriginal filename: a.txt"), strict=True)
    receipt = "Name: Zoé D'Exemple (zdexemple)" + "".join(f"\n\n{head}\n{text}" for head, text in sections)
    collected = zip_of(tmp_path, {f"{stem}.txt": receipt, f"{stem}_a.txt": "1a: 01"})
    assert marked(collected) == {room.ZOE.id: {"1a": "01", "1b": "7"}}
    assert [item.kind for item in collected.review] == kinds
