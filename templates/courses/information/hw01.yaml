title: "Homework 1: Entropy and information"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - entropy             # 15 minutes
  - mutual-information  # 25 minutes
  - shannon-fano        # 20 minutes
