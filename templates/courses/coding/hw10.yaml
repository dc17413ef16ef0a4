title: "Homework 10: LDPC and polar codes"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - ldpc-erasures  # 15 minutes
  - ldpc-bit-flip  # 15 minutes
  - polar-encode   # 15 minutes
  - interleaver    # 15 minutes
