title: "Homework 5: Cyclic redundancy checks"
course: Computer Networks

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - crc-encode      # 15 minutes
  - crc-check       # 10 minutes
  - crc-errors      # 20 minutes
  - crc-undetected  # 15 minutes
