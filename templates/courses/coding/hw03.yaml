title: "Homework 3: Syndrome decoding"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - syndrome-decode   # 10 minutes
  - syndrome-table    # 25 minutes
  - double-error      # 10 minutes
  - block-error-rate  # 15 minutes
