title: "Homework 5: Cyclic codes"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - cyclic-encode    # 15 minutes
  - cyclic-matrices  # 15 minutes
  - cyclic-decode    # 15 minutes
  - crc-register     # 15 minutes
