title: "Homework 9: Viterbi decoding"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - viterbi-hard  # 25 minutes
  - viterbi-soft  # 35 minutes
