title: "Homework 6: CRCs in practice"
course: Computer Networks

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - crc-register   # 20 minutes
  - crc-standard   # 20 minutes
  - crc-generator  # 20 minutes
