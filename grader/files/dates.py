"""Dates and times as systems and people spell them. A doubtful order of numbers is reported."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime, timedelta, timezone, tzinfo
from typing import Literal

from grader.files.calendar_words import meanings, words_in
from grader.files.cell_text import from_day_count
from grader.files.folding import fold

Order = Literal["day-first", "month-first", "year-first", "year-unknown"]
_ORDERS: tuple[Order, ...] = ("day-first", "month-first")
_ALL_ORDERS: tuple[Order, ...] = (*_ORDERS, "year-first")

_ZONES = {  # hours east of Greenwich; some abbreviations have several meanings
    name: [float(hours) for hours in offsets.split("/")]
    for name, offsets in re.findall(
        r"(\w+)=(\S+)",
        "z=0 utc=0 gmt=0 wet=0 west=1 bst=1 cet=1 cest=2 mez=1 mesz=2 eet=2 eest=3 msk=3 sast=2 "
        "ist=1/2/5.5 pkt=5 sgt=8 hkt=8 jst=9 kst=9 awst=8 acst=9.5 acdt=10.5 aest=10 aedt=11 nzst=12 "
        "nzdt=13 nst=-3.5 ndt=-2.5 brt=-3 ast=-4/3 adt=-3 est=-5 edt=-4 cst=-6/8 cdt=-5 mst=-7 mdt=-6 "
        "pst=-8 pdt=-7 akst=-9 akdt=-8 hst=-10 wez=0 wesz=1 oez=2 oesz=3 hne=-5 hae=-4 hnc=-6 hac=-5 "
        "hnr=-7 har=-6 hnp=-8 hap=-7 wat=1 cat=2 eat=3 trt=3 gst=4 npt=5.75 ict=7 wib=7 myt=8 pht=8 art=-3 "
        "cot=-5 pet=-5",
    )
}
_CLOCKS = [  # the first that fits is taken
    re.compile(pattern)
    for pattern in (
        r"(?<![\d:])(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?",
        r"(?<!\d)(\d{1,2}) ?(?:h|[时時点點]) ?(\d\d)(?!\d)(?: ?(?:min|m|分) ?(?:(\d\d) ?[s秒])?)?",
        r"(?<=\s)(\d{1,2})\.?(\d\d)?(?:\.(\d\d))?(?=\s*[ap]\.?\s?m\b)",  # 9 PM, 905 PM
        r"\d\D*\s(\d{1,2})\.(\d\d)(?:\.(\d\d))?(?![\d.])(?=\D*$|\s*(?:gmt|utc))",  # 21.05
    )
]
_BARE_CLOCK = re.compile(r"(?:19|20)\d\d\b.*\s(\d{1,2})(\d\d)()$")  # 2105, after the year
_CLOCK_WORDS = re.compile(r"(?<![a-z])(?:o['’]?clock|uhr|uur|hrs?|hours|horas|hs?|น)\b\.?|\(.*?\)")
_OFFSET = re.compile(r"(?:gmt|utc)?\s*([-+−])(\d{1,2}):?(\d\d)?(?![\d/.-])")
_STAMP = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[-t_ ](\d\d)-?(\d\d)-?(\d\d)(z?))?")
_PLAUSIBLE = timedelta(days=21)  # swapping a day and a month moves a date by at least 27 days
_SAME_YEAR = timedelta(days=165)  # swapping a day and a year moves a date by at least 11 months
_ENDS_IN_A_DOT = re.compile(r"(?<!\d)\d\d\. ?\w+\. ?\d\d?\.(?!\d)")  # year first in Korea, last in Croatia


class BadDate(ValueError):
    """Text that does not give exactly one time. The message says why."""


def read_time(text: str, zone: tzinfo, order: Order | None = None) -> datetime:
    """The moment that `text` spells, in `zone` unless it names its own. A bare date is its first second.

    >>> read_time("Monday, 9 February 2026, 9:05 PM", timezone.utc).isoformat()
    '2026-02-09T21:05:00+00:00'
    >>> read_time("2026/02/09 1:05:52 PM EST", timezone.utc).isoformat()
    '2026-02-09T13:05:52-05:00'
    """
    plain = _plain(text)
    if stamp := _STAMP.fullmatch(plain):
        plain = "{}-{}-{} {}:{}:{} {}".format(*stamp.groups("00")[:6], stamp[7] or "")
    try:
        if re.fullmatch(r"[3-6]\d{4}(?:[.,]\d+)?", plain):
            return from_day_count(float(plain.replace(",", "."))).replace(tzinfo=zone)
        if re.fullmatch(r"1\d{9}(?:\d{3})?", plain):  # Unix time
            return datetime.fromtimestamp(int(plain[:10]), zone)
        return _spelt_time(plain, text, zone, order)
    except BadDate:
        raise
    except (ValueError, OverflowError):
        raise BadDate(f"'{text[:60]}' is not a date. Write it like 2027-02-09 23:59.") from None


def has_clock(text: str) -> bool:
    """Whether `text` gives a time of day.

    >>> has_clock("9.2.2026 0.00"), has_clock("9.2.26")
    (True, False)
    """
    return _find_clock(_plain(text)) is not None


def settle_order(texts: Iterable[str], zone: tzinfo, near: datetime | None) -> tuple[Order | None, str]:
    """The order of the numbers in a column of dates, and a note if the dates did not settle it.

    With "year-unknown", `read_time` refuses a date that could have its year at either end.
    """
    near = near if near is None or near.tzinfo else near.replace(tzinfo=zone)
    column = {text: _readings(text, zone) for text in dict.fromkeys(texts)}

    def in_the_year(*orders: Order) -> list[str]:
        return [
            text
            for text, readings in column.items()
            if near
            and any(abs(readings[order] - near) <= _SAME_YEAR for order in orders if order in readings)
        ]

    year_first, year_last = in_the_year("year-first"), in_the_year(*_ORDERS)
    if len(year_first) > len(year_last):
        text = next(text for text in year_first if text not in year_last)
        return "year-first", _note(text, column[text], "year-first")
    if not year_last and any(_ENDS_IN_A_DOT.search(_plain(text)) for text in column):
        return None, ""
    order, note = _day_or_month_first(column, near)
    if not year_last and (doubtful := _year_at_either_end(column)):
        if near:
            return "year-unknown", ""
        # With no due date nobody is late, but the times still decide which attempt is the last.
        note = (
            f"'{doubtful}' was read with the year last. If the year is first, write the dates like "
            "2027-02-09T23:59, or the wrong attempt may count."
        )
    return order, note


def _year_at_either_end(column: dict[str, dict[Order, datetime]]) -> str:
    """A date such as 26/12/17, unless another date in the column can only have its year last."""
    if any(readings and "year-first" not in readings for readings in column.values()):
        return ""
    for text, readings in column.items():
        year_last = [readings[order] for order in _ORDERS if order in readings]
        if year_last and readings["year-first"] not in year_last:
            return text
    return ""


def _readings(text: str, zone: tzinfo) -> dict[Order, datetime]:
    readings: dict[Order, datetime] = {}
    for order in _ALL_ORDERS:
        with suppress(BadDate):
            readings[order] = read_time(text, zone, order)
    return readings


def _note(text: str, readings: dict[Order, datetime], order: Order) -> str:
    return f"'{text}' was read as {readings[order]:%d %B %Y} ({order}), since that is near the due date."


def _day_or_month_first(
    column: dict[str, dict[Order, datetime]], near: datetime | None
) -> tuple[Order | None, str]:
    """One date such as 16/2/2026 settles the column. Otherwise an order must put at least half of the
    dates close to `near`. These must include every date that the other order puts there, and one more.
    """
    shown: set[Order] = set()
    doubtful: list[tuple[str, dict[Order, datetime]]] = []
    for text, every in column.items():
        readings = {order: every[order] for order in _ORDERS if order in every}
        if len(readings) == 1:
            shown.update(readings)
        elif len(set(readings.values())) == 2:
            doubtful.append((text, readings))
    if shown or not doubtful or near is None:
        return (shown.pop() if len(shown) == 1 else None), ""
    close = {
        order: {text for text, both in doubtful if abs(both[order] - near) <= _PLAUSIBLE} for order in _ORDERS
    }
    other, best = sorted(_ORDERS, key=lambda order: len(close[order]))
    if not close[other] < close[best] or 2 * len(close[best]) < len(doubtful):
        return None, ""
    text, readings = next(pair for pair in doubtful if pair[0] in close[best] - close[other])
    return best, _note(text, readings, best)


def _plain(text: str) -> str:
    """Folded, with the digits of any script as 0 to 9."""
    return re.sub(r"(?![0-9])\d", lambda digit: str(int(digit[0])), fold(text[:100]))


def _find_clock(plain: str) -> re.Match[str] | None:
    return next(filter(None, (pattern.search(plain) for pattern in (*_CLOCKS, _BARE_CLOCK))), None)


def _spelt_time(plain: str, text: str, zone: tzinfo, order: Order | None) -> datetime:
    clock = _find_clock(plain)
    before, after = (plain[: clock.start(1)], plain[clock.end() :]) if clock else (plain, "")
    if offset := _OFFSET.search(after) if _is_whole(before) else None:
        after = after[: offset.start()]
    after = _CLOCK_WORDS.sub(" ", after)
    if clock:  # "am 9. Februar" is German
        before = re.sub(r"\bam\b(?=.*\d)", " ", before)
    trailing = words_in(after)
    name = next((word for word in trailing if word in _ZONES), "")
    found = meanings([*words_in(before), *(word for word in trailing if word != name)])
    if len(found) > 1:
        raise BadDate(f"'{text[:60]}' differs from one language to another. Write it like 2027-02-09 23:59.")
    month, half = found.pop()
    day = _day(f"{before} {after}", text, month, order)
    if clock is None:
        return datetime(*day, tzinfo=zone)
    hour, minute, second = (int(group or 0) for group in clock.groups())
    if half and hour <= 12:
        hour = hour % 12 + (12 if half == "pm" else 0)
    overflow = timedelta(days=(hour, minute, second) == (24, 0, 0))
    moment = datetime(*day, 0 if overflow else hour, minute, second) + overflow
    if offset:
        shift = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return moment.replace(tzinfo=timezone(shift if offset[1] == "+" else -shift))
    if _is_whole(before) and not name and len(trailing) > bool(half):
        name = trailing[-1]  # it may be a zone or a half of the day, so it cannot be passed over
    return moment.replace(tzinfo=_zone(name, moment, zone, text))


def _is_whole(before: str) -> bool:
    """Whether the whole date stands before the time of day."""
    return re.search(r"\d{4}|\d+[^\d\s]+\w+[^\d\s]\d+|\d+ \w+ \d+", before) is not None


def _day(plain: str, text: str, month: int | None, order: Order | None) -> tuple[int, int, int]:
    digits = re.findall(r"\d+", plain)
    numbers = [int(number) for number in digits]
    if len(numbers) != 3 and not (month and len(numbers) == 2):
        raise ValueError(text)
    short_year = len(digits[0]) == 2 and len(digits[-1]) <= 2  # so it may stand at either end
    marked = re.match(r"\D*\d\d ?[年년]", text)
    if len(digits[0]) == 4 or (short_year and (marked or order == "year-first")):
        return _year(numbers[0]), numbers[1] if len(numbers) == 3 else month or 0, numbers[-1]
    year_unknown = order == "year-unknown" or (order is None and _ENDS_IN_A_DOT.search(plain))
    if short_year and year_unknown and numbers[0] != numbers[-1]:
        raise BadDate(f"'{text}' could have the day or the year first. Write it like 2027-02-09T23:59.")
    if month and len(numbers) == 2:
        return _year(numbers[1]), month, numbers[0]
    first, second, year = numbers
    if order not in _ORDERS:
        if first > 12 or first == second or re.search(r"\d\. ?\d+\. ?\d", plain):  # dots put the day first
            order = "day-first"
        elif second > 12:
            order = "month-first"
        else:
            raise BadDate(
                f"'{text}' could have the day or the month first. Write it like 2027-02-09T23:59, "
                "which a spreadsheet leaves alone."
            )
    return (_year(year), second, first) if order == "day-first" else (_year(year), first, second)


def _year(number: int) -> int:
    if 2500 <= number < 2700:  # Thailand counts from 543 BC
        return number - 543
    if 100 <= number < 1900 or number >= 2500:
        raise ValueError(number)
    return number + 2000 if number < 100 else number


def _zone(name: str, moment: datetime, zone: tzinfo, text: str) -> tzinfo:
    if not name:
        return zone
    for repeat in (0, 1):  # the hour that comes twice when clocks go back
        local = moment.replace(tzinfo=zone, fold=repeat)
        if (local.tzname() or "").lower() == name:
            return timezone(local.utcoffset() or timedelta())
    hours = _ZONES.get(name, [])
    if len(hours) > 1 and (own := zone.utcoffset(moment)):
        hours = [offset for offset in hours if abs(timedelta(hours=offset) - own) <= timedelta(hours=3)]
    if len(hours) != 1:
        raise BadDate(
            f"the time zone in '{text}' is unknown or has several meanings. Set the assignment's "
            "`timezone` to that zone."
        )
    return timezone(timedelta(hours=hours[0]))
