"""Over the whole bank: what comes free, what a slip costs, and the time to draw and solve a variant.

`python -m benchmarks.bank [VARIANTS]` exits with 1 if the bank misses one of its targets.
"""

from __future__ import annotations

import statistics
import sys
import time

from grader.loading.bank import catalogue
from grader.marking.fairness import LIMITS, Fairness, measure
from grader.problems.drawing import Drawer
from grader.problems.model import Problem

VARIANTS = 500

KEPT_INSIDE = 0.70  # the least that a slip inside a part leaves of its points, on average over the bank


def main(count: int) -> bool:
    print(f"{'problem':20} {'ms':>5} " + " ".join(f"{way:>9}" for way in LIMITS) + "  slip kept  left out")
    times, rows = [], {}
    for problem in catalogue():
        drawer = Drawer(problem)
        drawer.draw("warm", "")
        start = time.process_time()
        variants = [drawer.draw("benchmark", str(student)) for student in range(count)]
        times.append((time.process_time() - start) * 1000 / count)
        rows[problem] = found = measure(variants)
        shares = " ".join(f"{share:9.1%}" for share in found.free.values())
        tried = found.slips + found.trivial_slips
        slip = "" if found.kept is None else f"{found.kept:11.1%}{found.trivial_slips / tried:10.0%}"
        print(f"{problem.id:20} {times[-1]:5.1f} {shares}{slip}")
    print(f"\nDraw and solve: median {statistics.median(times):.1f} ms, slowest {max(times):.1f} ms")
    slips_between_parts(list(rows.values()))
    return all([free_marks(rows), reasons(rows), slips_inside_parts(rows)])


def free_marks(rows: dict[Problem, Fairness]) -> bool:
    points = {problem: sum(problem.parts[name].points for name in problem.default_parts) for problem in rows}
    within = True
    for way, limit in LIMITS.items():
        share = sum(points[problem] * found.free[way] for problem, found in rows.items()) / sum(
            points.values()
        )
        print(f"{way:>9}: {share:.1%} of the bank's points (limit {limit:.0%})")
        within &= share <= limit
    return within


def reasons(rows: dict[Problem, Fairness]) -> bool:
    results = rows.values()
    lost, unexplained = sum(found.lost for found in results), sum(found.unexplained for found in results)
    print(f"{unexplained:,} of {lost:,} answers that lost marks got no reason ({unexplained / lost:.1%}).")
    bare = [
        f"{problem.id} {name}"
        for problem in rows
        for name, part in problem.parts.items()
        if not (part.manual or part.how or part.conditions or part.rule.open.units)
    ]
    print(f"{len(bare)} short answers have no `how`, so their reason may be just the key: {', '.join(bare)}")
    return not unexplained


def slips_between_parts(results: list[Fairness]) -> None:
    slips = sum(found.slips for found in results)
    kept = sum(found.slips * (found.kept or 0) for found in results) / slips
    trivial = sum(found.trivial_slips for found in results)
    print(f"One slip keeps {kept:.2%} of the later points, over {slips:,} slips.")
    print(f"Another {trivial:,} slips left nothing to do, or nothing that could be done.")


def slips_inside_parts(rows: dict[Problem, Fairness]) -> bool:
    print(f"\n{'one slip inside':44} {'steps':>6} {'slips':>6} {'kept':>6}")
    shares = []
    for problem, found in rows.items():
        for name, credits in found.inside.items():
            steps = problem.parts[name].steps
            if steps and credits:
                shares.append(statistics.mean(credits))
                kind = "hidden" if steps.result else "shown"
                print(f"{problem.id + ' ' + name:44} {kind:>6} {len(credits):6} {shares[-1]:6.1%}")
    kept = statistics.mean(shares)
    print(
        f"On average, {kept:.1%} of the part's points, over {len(shares)} parts (target {KEPT_INSIDE:.0%})."
    )
    return kept >= KEPT_INSIDE


if __name__ == "__main__":
    sys.exit(not main(int(sys.argv[1]) if sys.argv[1:] else VARIANTS))
