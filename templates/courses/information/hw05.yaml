title: "Homework 5: The Gaussian channel"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - shannon-limit     # 15 minutes
  - bpsk-error-rate   # 20 minutes
  - block-error-rate  # 20 minutes
