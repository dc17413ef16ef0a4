title: "Homework 7: Reed-Solomon codes"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - rs-encode    # 20 minutes
  - rs-erasures  # 20 minutes
  - rs-decode    # 20 minutes
