title: "Homework 8: Errors and retransmission"
course: Computer Networks

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - bpsk-error-rate                                        # 15 minutes
  - block-error-rate                                       # 15 minutes
  - {use: arq-efficiency, set: {protocol: stop-and-wait}}  # 15 minutes
  - {use: arq-efficiency, set: {protocol: go-back-n}}      # 15 minutes
