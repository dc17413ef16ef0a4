from datetime import datetime, timezone

import pytest

from tests.collect.classroom import ANSWERS, JURGEN, ZOE, hand_in, listed, marked

CELLS = ",".join(ANSWERS.values())
SCORED = ",".join(f"{text},0," for text in ANSWERS.values())


def quiz(points, feedback):
    return ",".join(f"{label},{points.format(label)},{feedback.format(label)}" for label in ANSWERS)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (  # the counter is another student's ID
            "ID,Startzeit,Fertigstellungszeit,E-Mail,Name,1a,1b,2a",
            f"{int(JURGEN.id)},16.02.2026 10:00,16.02.2026 21:05,{ZOE.email},,{CELLS}",
        ),
        (
            "Id,Hora de inicio,Hora de finalización,Correo electrónico,Nombre,Matrícula,1a,1b,2a",
            f"1.0,2026-02-16 10:00:00,2026-02-16 21:05:00,anónimo,,{ZOE.id},{CELLS}",
        ),
        (
            "ID,開始時刻,完了時刻,メール,名前,合計点数,クイズのフィードバック,"
            + quiz("点数 - {}", "フィードバック - {}"),
            f"1,2/16/26 10:00:00,2/16/26 21:05:00,{ZOE.email},,0,,{SCORED}",
        ),
        (
            "Sygnatura czasowa,Nazwa użytkownika,Liczba punktów," + quiz("{} [Wynik]", "{} [Opinia]"),
            f"2026/02/16 10:05:00 PM CET,{ZOE.email},0.00 / 0,{SCORED}",
        ),
        ("타임스탬프,점수,이메일 주소,1a,1b,2a", f"2026. 2. 16 오후 9:05:00,0 / 3,{ZOE.email},{CELLS}"),
        ("Aikaleima,Opiskelijanumero,1a,1b,2a", f"16.2.2026 klo 21.05.00,{ZOE.id},{CELLS}"),
        (
            "E-Mail,1a,1b,2a,Fertigstellungszeit,Startzeit,ID",
            f"{ZOE.email},{CELLS},16.02.2026 21:05,15.02.2026 10:00,{int(JURGEN.id)}",
        ),
        (
            "Startzeit,Fertigstellungszeit,E-Mail,1a,1b,2a",
            f"15.02.2026 10:00,16.02.2026 21:05,{ZOE.email},{CELLS}",
        ),
        ("submitted,id,1a,1b,2a", f"2026-02-16 21:05,{ZOE.id},{CELLS}"),
        ("id,started,submitted,email,1a,1b,2a", f"{ZOE.id},2026-02-16 10:00,2026-02-16 21:05,a@b.c,{CELLS}"),
    ],
    ids=[
        "ms-de",
        "ms-es",
        "ms-ja-quiz",
        "google-pl-quiz",
        "google-ko",
        "google-fi",
        "ms-moved",
        "ms-no-counter",
        "plain",
        "plain-times",
    ],
)
def test_a_form_in_any_language_gives_its_student_answers_and_time(tmp_path, header, row):
    collected = hand_in(tmp_path, {"form.csv": f"{header}\n{row}\n"})
    assert (marked(collected), listed(collected)) == ({ZOE.id: ANSWERS}, [])
    assert collected.submissions[0].submitted == datetime(2026, 2, 16, 21, 5, tzinfo=timezone.utc)
