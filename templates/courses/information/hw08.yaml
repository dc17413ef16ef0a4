title: "Homework 8: Codes that approach capacity"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - ldpc-erasures  # 20 minutes
  - ldpc-bit-flip  # 20 minutes
  - polar-encode   # 20 minutes
