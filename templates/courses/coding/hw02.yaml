title: "Homework 2: Linear codes and their matrices"
course: Coding Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - block-encode      # 15 minutes
  - systematic-form   # 15 minutes
  - check-matrix      # 15 minutes
  - generator-matrix  # 15 minutes
