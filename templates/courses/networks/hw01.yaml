title: "Homework 1: Sharing a channel"
course: Computer Networks

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - shannon-limit       # 10 minutes
  - cdma-encode         # 10 minutes
  - cdma-decode         # 15 minutes
  - cdma-orthogonality  # 20 minutes
