title: "Homework 6: Block codes"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - code-parameters  # 15 minutes
  - hamming-bound    # 15 minutes
  - block-encode     # 15 minutes
  - syndrome-decode  # 15 minutes
