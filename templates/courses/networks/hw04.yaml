title: "Homework 4: Hamming codes"
course: Computer Networks

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - hamming-encode  # 15 minutes
  - hamming-decode  # 15 minutes
  - secded-encode   # 15 minutes
  - secded-decode   # 15 minutes
