# Only `title` and `problems` are required.
title: "Homework 1: CDMA, Hamming codes and CRCs"
course: NET 101
paper: letter                # or a4

# Any secret text: it fixes every student's numbers. Left out, the first run makes one.
# seed: change me

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The share earned by correct working from a wrong earlier answer; `no` turns it off.
# follow_through: 100%

# `grader list` shows the bank, and `grader preview ID` shows one problem.
problems:
  - cdma-decode
  - hamming-decode
  - {use: crc-encode, points: 10, set: {generator: "10011"}}   # `set` pins a parameter for everyone
  # - {use: ./my-problem.yaml}
