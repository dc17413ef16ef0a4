"""Dates and times as systems and people spell them. An ambiguous day and month is never guessed."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone, tzinfo
from typing import Literal

from grader.files.folding import fold

Order = Literal["day-first", "month-first"]
_ORDERS: tuple[Order, ...] = ("day-first", "month-first")

_MONTHS = {
    name: number
    for number, names in enumerate(
        (
            "jan january januar janvier janv enero ene janeiro gennaio januari",
            "feb february februar fevrier fevr febrero fevereiro febbraio februari",
            "mar march marz mars marzo marco maart",
            "apr april avril avr abril abr aprile",
            "may mai mayo maio maggio mei",
            "jun june juni juin junio junho giugno",
            "jul july juli juillet juil julio julho luglio",
            "aug august aout agosto ago augustus",
            "sep sept september septembre septiembre setembro settembre",
            "oct october oktober okt octobre octubre outubro ottobre",
            "nov november novembre noviembre novembro",
            "dec december dezember dez decembre diciembre dic dezembro dicembre",
        ),
        1,
    )
    for name in names.split()
}
_ZONES = {  # hours east of Greenwich; some abbreviations have several meanings
    name: [float(hours) for hours in offsets.split("/")]
    for name, offsets in re.findall(
        r"(\w+)=(\S+)",
        "z=0 utc=0 gmt=0 wet=0 west=1 bst=1 cet=1 cest=2 mez=1 mesz=2 eet=2 eest=3 msk=3 sast=2 "
        "ist=1/2/5.5 pkt=5 sgt=8 hkt=8 jst=9 kst=9 awst=8 acst=9.5 acdt=10.5 aest=10 aedt=11 nzst=12 "
        "nzdt=13 nst=-3.5 ndt=-2.5 brt=-3 ast=-4/3 adt=-3 est=-5 edt=-4 cst=-6/8 cdt=-5 mst=-7 mdt=-6 "
        "pst=-8 pdt=-7 akst=-9 akdt=-8 hst=-10",
    )
}
_CLOCK = re.compile(
    r"(?<![\d:])(?:(?P<h>\d{1,2}):(?P<m>\d\d)(?::(?P<s>\d\d)(?:[.,]\d+)?)?"
    r"|(?<=\s)(?P<h2>\d{1,2})\.?(?P<m2>\d\d)?(?=\s*[ap]\.?\s?m\b))"
    r"\s*(?:(?P<half>[ap])\.?\s?m\b\.?)?\s*(?:uhr|h\b)?"
    r"\s*(?P<zone>[a-z]{1,5}\b)?\s*(?:(?P<sign>[-+−])(?P<zh>\d{1,2}):?(?P<zm>\d\d)?(?!\d))?"
)
_STAMP = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[-t_ ](\d\d)-?(\d\d)-?(\d\d)(z?))?")
_PLAUSIBLE = timedelta(days=21)  # swapping a day and a month moves a date by at least 27 days


class BadDate(ValueError):
    """Text that spells no one moment. The message says why."""


class AmbiguousDate(BadDate):
    """A date that reads differently with the day first and with the month first."""


def read_time(text: str, zone: tzinfo, order: Order | None = None) -> datetime:
    """The moment that `text` spells, in `zone` unless it names its own. A bare date is its first second.

    >>> read_time("Monday, 9 February 2026, 9:05 PM", timezone.utc).isoformat()
    '2026-02-09T21:05:00+00:00'
    >>> read_time("2026/02/09 1:05:52 PM EST", timezone.utc).isoformat()
    '2026-02-09T13:05:52-05:00'
    """
    plain = fold(text[:100])
    if stamp := _STAMP.fullmatch(plain):
        plain = "{}-{}-{} {}:{}:{} {}".format(*stamp.groups("00")[:6], stamp[7] or "")
    try:
        if re.fullmatch(r"[3-6]\d{4}(?:[.,]\d+)?", plain):  # a spreadsheet's count of days
            seconds = round(float(plain.replace(",", ".")) * 86400)
            return (datetime(1899, 12, 30) + timedelta(seconds=seconds)).replace(tzinfo=zone)
        if re.fullmatch(r"1\d{9}(?:\d{3})?", plain):  # Unix time
            return datetime.fromtimestamp(int(plain[:10]), zone)
        clock = _CLOCK.search(plain)
        if clock is None:
            return datetime(*_day(plain, text, order), tzinfo=zone)
        rest = f"{plain[: clock.start()]} {plain[clock.end() :]}"
        moment = datetime(*_day(rest, text, order), *_time_of_day(clock))
        return moment.replace(tzinfo=_zone(clock, moment, zone, text))
    except BadDate:
        raise
    except (ValueError, OverflowError):
        raise BadDate(f"'{text[:60]}' is not a date. Write it like 2027-02-09 23:59.") from None


def settle_order(texts: Iterable[str], zone: tzinfo, near: datetime | None) -> tuple[Order | None, str]:
    """The order of day and month in a column of dates, and a note if `near` had to settle it.

    One date such as 16/2/2026 settles the column. Failing that, an order is taken only if it puts
    most dates within three weeks of `near` and the other order puts none of the doubtful ones there.
    """
    shown: set[Order] = set()
    doubtful: list[tuple[str, dict[Order, datetime]]] = []
    for text in dict.fromkeys(texts):
        readings: dict[Order, datetime] = {}
        for order in _ORDERS:
            try:
                readings[order] = read_time(text, zone, order)
            except BadDate:
                continue
        if len(readings) == 1:
            shown.update(readings)
        elif len(set(readings.values())) == 2:
            doubtful.append((text, readings))
    if shown or not doubtful or near is None:
        return (shown.pop() if len(shown) == 1 else None), ""
    near = near if near.tzinfo else near.replace(tzinfo=zone)
    close = {order: sum(abs(both[order] - near) <= _PLAUSIBLE for _, both in doubtful) for order in _ORDERS}
    best = max(_ORDERS, key=close.__getitem__)
    if min(close.values()) or 2 * close[best] < len(doubtful):
        return None, ""
    text, readings = doubtful[0]
    return best, f"'{text}' was read as {readings[best]:%d %B %Y} ({best}), since that is near the due date."


def _day(plain: str, text: str, order: Order | None) -> tuple[int, int, int]:
    digits = re.findall(r"\d+", plain)
    numbers = [int(number) for number in digits]
    months = [_MONTHS[word] for word in re.findall("[a-z]+", plain) if word in _MONTHS]
    if months and len(numbers) == 2:
        day, year = reversed(numbers) if len(digits[0]) == 4 else numbers
        return _year(year), months[-1], day
    if months or len(numbers) != 3:
        raise ValueError(text)
    if len(digits[0]) == 4:
        return numbers[0], numbers[1], numbers[2]
    first, second, year = numbers
    if order is None:
        if first > 12 or first == second or re.search(r"\d\. ?\d+\. ?\d", plain):  # dots put the day first
            order = "day-first"
        elif second > 12:
            order = "month-first"
        else:
            raise AmbiguousDate(
                f"'{text}' could have the day or the month first. Write dates like 2027-02-09 23:59, "
                "or give the assignment a due date."
            )
    return (_year(year), second, first) if order == "day-first" else (_year(year), first, second)


def _year(number: int) -> int:
    if 100 <= number < 1900:
        raise ValueError(number)
    return number + 2000 if number < 100 else number


def _time_of_day(clock: re.Match[str]) -> tuple[int, int, int]:
    hour = int(clock["h"] or clock["h2"])
    if clock["half"] and hour <= 12:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    return hour, int(clock["m"] or clock["m2"] or 0), int(clock["s"] or 0)


def _zone(clock: re.Match[str], moment: datetime, zone: tzinfo, text: str) -> tzinfo:
    if clock["sign"]:
        offset = timedelta(hours=int(clock["zh"]), minutes=int(clock["zm"] or 0))
        return timezone(offset if clock["sign"] == "+" else -offset)
    name = clock["zone"]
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
