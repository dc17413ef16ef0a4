"""What the class report costs, and how often its copying check is right: python -m benchmarks.class_report"""

from __future__ import annotations

import time
from dataclasses import replace

from grader.report.page import class_report
from tests.report.classes import CORE, SIX, Class

PLANTED = 10


def cost() -> None:
    group = Class(SIX, 1000)
    marked = group.mark(group.honest(0)).students
    print(f"CPU for the report, {len(group.assignment.labels)} parts")
    for copies in (1, 10):  # the larger class is the smaller ten times over, so every key is shared
        pairs = [(f"{r.student.id}-{n}", r) for n in range(copies) for r in marked]
        results = [replace(r, student=replace(r.student, id=id)) for id, r in pairs]
        keys = {id: group.keys[r.student.id] for id, r in pairs}
        times = []
        for _ in range(5):
            start = time.process_time()
            page = class_report(group.assignment, results, [], keys)
            times.append(time.process_time() - start)
        each = 1000 * min(times) / len(pairs)
        print(f"  {len(pairs):6,} students: {each:.3f} ms each, {len(page.encode()) / 1e6:.1f} MB")


def copying(ids: tuple[str, ...], size: int, classes: int) -> None:
    false = whole = half = 0
    for seed in range(classes):
        group = Class(ids, size, "class" if size > 100 else f"class {seed}")
        answers = group.honest(seed)
        false += len(group.flags(group.mark(answers)))
        number = min(PLANTED, size // 10)
        pairs = [
            (f"s{(seed * 37 + n) % size}", f"s{(seed * 37 + n + size // 2) % size}")
            for n in range(2 * number)
        ]
        for index, (copier, source) in enumerate(pairs):
            answers[copier] |= group.copy(source, None if index < number else range(0, len(ids), 2))
        found = {(f.student.id, s.id) for f in group.flags(group.mark(answers)) for s in f.sources}
        whole += len(found & set(pairs[:number]))
        half += len(found & set(pairs[number:]))
    planted = number * classes
    print(
        f"  {len(ids)} problems, {classes} classes of {size:,}: {false} honest students flagged; found "
        f"{whole}/{planted} who copied all, {half}/{planted} who copied {(len(ids) + 1) // 2} problems"
    )


if __name__ == "__main__":
    cost()
    print("Copying")
    for ids in (CORE, SIX):
        copying(ids, 30, 20)
        copying(ids, 1000, 10)
