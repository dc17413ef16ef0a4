from datetime import datetime, timezone
from zoneinfo import ZoneInfo

import pytest

from grader.files.dates import BadDate, read_time, settle_order

DENVER = ZoneInfo("America/Denver")
EVENING = datetime(2026, 2, 16, 21, 5, tzinfo=DENVER)


@pytest.mark.parametrize(
    "text",
    [
        "2026-02-16 21:05",
        "2026-02-16T21:05:00",
        "2026-02-17T04:05:00.000Z",
        "2026-02-17 04:05:00 UTC",
        "2026-02-16 23:05:00 -0500",
        "2026-02-17T09:35:00+05:30",
        "2026/02/16 11:05:00 PM EST",
        "2026/02/16 10:05:00 PM CST",
        "2026/02/17 7:05:00 AM GMT+3",
        "2026-02-16-21-05-00",
        "Monday, 16 February 2026, 9:05 PM",
        "16 February 2026  9:05\u202fp.m.",
        "Monday, February 16th, 2026 at 9:05:00 PM MST",
        "Feb 16, 2026 905 PM",
        "16-Feb-26 21:05",
        "2/16/26 21:05:00",
        "16/02/2026 21:05",
        "Montag, 16. Februar 2026, 21:05 Uhr",
        "lundi 16 février 2026, 21:05",
        "46069.87847222",
        "Tuesday, 17 February 2026 04:05:00 o'clock GMT",
        "16 February, 2026 905 PM",
        "Feb 16, 2026 2105",
        "9:05 PM 16-02-2026",
        "16/02/2026 21h05",
        "16.2.2026 klo 21.05.00",
        "am 16. Februar 2026 um 21:05",
        "martes, 17 de feb. de 2026, 5:05:00 a. m. CET",
        "poniedziałek, 16 lutego 2026, 21:05",
        "понедельник, 16 февраля 2026, 21:05",
        "2026/02/17 1:05:00 午後 GMT+9",
        "2026. 2. 16 오후 9:05:00",
        "2026年2月16日 下午9:05",
        "٢٠٢٦/٠٢/١٦ ٩:٠٥:٠٠ م",
        "16/2/2026 9:05:00 μ.μ.",
        "16/2/2569 21:05:00",
        "2026/02/17 6:05:00 AM OEZ",
        "Mon Feb 16 21:05:00 MST 2026",
        "Mon Feb 16 2026 23:05:00 GMT-0500 (Eastern Standard Time)",
    ],
)
def test_spellings(text):
    assert read_time(text, DENVER) == EVENING


def test_noon_and_midnight():
    assert [read_time(f"2026-02-16 12:30 {half}", DENVER).hour for half in ("AM", "PM")] == [0, 12]


@pytest.mark.parametrize(
    "text",
    ["soon", "2026-02-30 10:00", "2026-02-16 25:00", "16 Feb", "2026-02-16 9:05 XYZ", "9 listopada 2026"],
)
def test_what_is_no_date(text):
    with pytest.raises(BadDate):
        read_time(text, DENVER)


def test_day_and_month_are_never_guessed():
    with pytest.raises(BadDate, match="day or the month first"):
        read_time("2/9/2026 10:00", DENVER)
    assert settle_order(["2/9/2026"], DENVER, None) == (None, "")
    assert settle_order(["2/9/2026", "2/16/2026"], DENVER, None) == ("month-first", "")
    assert settle_order(["2/9/2026", "16/2/2026", "2/16/2026"], DENVER, EVENING) == (None, "")


def test_the_due_date_settles_the_order_only_if_one_reading_is_near_it():
    order, note = settle_order(["9/2/2026 10:00"], DENVER, EVENING)
    assert order == "day-first" and "09 February 2026" in note
    assert settle_order(["2/3/2026"], DENVER, EVENING)[0] is None  # 3 February and 2 March are both near
    assert settle_order(["6/7/2026"], DENVER, EVENING)[0] is None


def test_an_abbreviation_with_several_meanings_needs_the_assignments_zone():
    text = "2026-02-16 12:00 CST"
    assert read_time(text, ZoneInfo("Asia/Shanghai")).astimezone(timezone.utc).hour == 4
    with pytest.raises(BadDate, match="several meanings"):
        read_time(text, timezone.utc)


DUE = datetime(2027, 2, 9, 23, 59, tzinfo=DENVER)


def test_one_date_that_fits_either_way_does_not_unsettle_the_column():
    order, note = settle_order(["2/3/2027 10:00", "2/10/2027 10:00", "2/11/2027 10:00"], DENVER, DUE)
    assert order == "month-first" and "10 February 2027" in note
    assert settle_order(["2/10/2027", "2/11/2027", "10/2/2027"], DENVER, DUE)[0] is None


def test_an_extension_as_a_spreadsheet_saves_it():
    assert settle_order(["2/12/2027 23:59"], DENVER, DUE)[0] == "month-first"
    assert settle_order(["3/5/2027"], DENVER, DUE)[0] is None


def test_the_end_of_the_day():
    assert read_time("2027-02-09 24:00", DENVER) == datetime(2027, 2, 10, tzinfo=DENVER)


@pytest.mark.parametrize(
    "text",
    [
        "26. 2. 16. 오후 9:05",
        "26/02/16 21:05",
        "26-02-16 21:05",
        "26年2月16日 21:05",
        "26. febr. 16. 21:05",
        "16. 02. 26. 21:05",
        "16/2/26 21:05",
        "2/16/26 21:05",
    ],
)
def test_the_due_date_settles_where_a_short_year_stands(text):
    order, _ = settle_order([text], DENVER, datetime(2026, 1, 10))
    assert read_time(text, DENVER, order) == EVENING


@pytest.mark.parametrize("due", [None, datetime(2021, 6, 1)])
def test_a_short_year_that_nothing_settles_is_not_guessed(due):
    text = "26. 12. 17. 21:05"
    with pytest.raises(BadDate, match="day or the year"):
        read_time(text, DENVER, settle_order([text], DENVER, due)[0])


@pytest.mark.parametrize("text", ["26/12/17 21:05", "26-12-17", "26.12.17 21:05", "26 Dec 17"])
def test_a_short_year_far_from_the_due_date_is_refused(text):
    order, _ = settle_order([text, ""], DENVER, datetime(2026, 5, 1))
    with pytest.raises(BadDate, match="day or the year"):
        read_time(text, DENVER, order)


def test_a_short_year_with_no_due_date_gets_a_note():
    order, note = settle_order(["26/12/17 21:05"], DENVER, None)
    assert order == "day-first" and "'26/12/17 21:05' was read with the year last" in note


@pytest.mark.parametrize("due", [None, datetime(2021, 6, 1)])
def test_one_date_can_show_that_the_year_is_last(due):
    assert settle_order(["12/11/26", "12/17/26"], DENVER, due) == ("month-first", "")
    assert settle_order(["26/12/2017"], DENVER, due) == ("day-first", "")
