from itertools import product

import pytest

from grader.problems.assignment_points import share_out


@pytest.mark.parametrize(
    ("total", "weights", "points"),
    [
        (10, [8, 8, 1], [5, 4.5, 0.5]),
        (10, [1, 1, 1], [3.5, 3.5, 3]),
        (2, [100, 1, 1], [1, 0.5, 0.5]),
        (5, [1, 0, 2], [1.5, 0, 3.5]),
        (1, [1, 1, 1], [0.34, 0.33, 0.33]),
        (1, [1000, 1, 1], [0.98, 0.01, 0.01]),
        (2.2, [1, 1], [1.1, 1.1]),
        (1, [0.25, 0.75], [0.25, 0.75]),
        (0, [0, 0], [0, 0]),
    ],
)
def test_points_follow_the_weights(total, weights, points):
    assert list(share_out(total, dict(zip("abc", weights, strict=False))).values()) == points


def test_halves_add_up_and_never_favour_a_lighter_part():
    for weights, halves in product(product((1, 2, 3, 7, 20), repeat=3), range(3, 26)):
        points = list(share_out(halves / 2, dict(zip("abc", weights, strict=True))).values())
        assert sum(points) == halves / 2
        assert all(worth > 0 and worth % 0.5 == 0 for worth in points)
        assert all(points[i] >= points[j] for i in range(3) for j in range(3) if weights[i] > weights[j])
