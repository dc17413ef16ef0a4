title: "Homework 2: Huffman codes"
course: Information Theory

# due: 2027-02-09 23:59
# timezone: America/Denver
# late: {per_day: 10%, max_days: 3}

# The minutes are estimates, for a student who knows the method.
problems:
  - huffman                              # 15 minutes
  - {use: huffman, set: {radix: 3}}      # 20 minutes
  - {use: huffman, set: {extension: 2}}  # 25 minutes
