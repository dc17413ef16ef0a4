title: "Homework 2: Framing, checksums and parity"
course: Computer Networks

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - byte-stuffing       # 10 minutes
  - bit-stuffing        # 15 minutes
  - internet-checksum   # 15 minutes
  - rectangular-encode  # 10 minutes
  - rectangular-decode  # 10 minutes
