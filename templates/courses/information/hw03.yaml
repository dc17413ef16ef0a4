title: "Homework 3: Dictionary codes"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - lzw-encode  # 25 minutes
  - lzw-decode  # 25 minutes
  - entropy     # 10 minutes
