"""Over the whole bank: what comes free, what a slip costs, and the time to draw and solve a variant."""

from __future__ import annotations

import statistics
import time

from grader.marking.fairness import LIMITS, measure
from grader.problems.bank import catalogue
from grader.problems.drawing import Drawer

VARIANTS = 500


def main() -> None:
    print(f"{'problem':20} {'ms':>5} " + " ".join(f"{way:>9}" for way in LIMITS) + "  slip kept  left out")
    times, rows = [], []
    for problem in catalogue():
        drawer = Drawer(problem)
        drawer.draw("warm", "")
        start = time.process_time()
        variants = [drawer.draw("benchmark", str(student)) for student in range(VARIANTS)]
        times.append((time.process_time() - start) * 1000 / VARIANTS)
        found = measure(variants)
        rows.append((sum(part.points for part in problem.parts.values()), found))
        shares = " ".join(f"{share:9.1%}" for share in found.free.values())
        tried = found.slips + found.trivial_slips
        slip = "" if found.kept is None else f"{found.kept:11.1%}{found.trivial_slips / tried:10.0%}"
        print(f"{problem.id:20} {times[-1]:5.1f} {shares}{slip}")

    points = sum(weight for weight, _ in rows)
    print(f"\nDraw and solve: median {statistics.median(times):.1f} ms, slowest {max(times):.1f} ms")
    for way, limit in LIMITS.items():
        share = sum(weight * found.free[way] for weight, found in rows) / points
        over = sum(found.free[way] > limit for _, found in rows)
        print(f"{way:>9}: {share:.1%} of the bank's points (limit {limit:.0%}; {over} problems are above it)")
    slips = sum(found.slips for _, found in rows)
    kept = sum(found.slips * (found.kept or 0) for _, found in rows) / slips
    trivial = sum(found.trivial_slips for _, found in rows)
    print(f"One slip keeps {kept:.2%} of the later points, over {slips:,} slips.")
    print(f"Another {trivial:,} slips left nothing to do, or nothing that could be done.")


if __name__ == "__main__":
    main()
