# Only `title` and `problems` are required.
title: "Homework 1: CDMA, Hamming codes and CRCs"
course: NET 101
paper: letter                # or a4

# The seed decides every student's numbers. If you leave it out, a secret one is made for you.
# seed: change me

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The share of the points for correct steps after a wrong answer. `no` turns this off.
# follow_through: 100%

# `grader list` shows the built-in problems, and `grader preview ID` shows one problem.
problems:
  - cdma-decode
  - hamming-decode
  - {use: crc-encode, points: 10, set: {generator: "10011"}}   # `set` gives everyone the same value
  # - {use: ./my-problem.yaml}
