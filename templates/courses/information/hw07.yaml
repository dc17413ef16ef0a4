title: "Homework 7: Convolutional codes"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - conv-encode    # 15 minutes
  - free-distance  # 20 minutes
  - viterbi-hard   # 25 minutes
