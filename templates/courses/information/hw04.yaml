title: "Homework 4: Channel capacity"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - {use: channel-capacity, set: {channel: bsc}}  # 10 minutes
  - {use: channel-capacity, set: {channel: bec}}  # 10 minutes
  - {use: channel-capacity, set: {channel: z}}    # 20 minutes
  - mutual-information                            # 20 minutes
