title: "Homework 6: Finite fields and BCH codes"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - field-arithmetic    # 10 minutes
  - minimal-polynomial  # 15 minutes
  - bch-generator       # 15 minutes
  - bch-decode          # 25 minutes
