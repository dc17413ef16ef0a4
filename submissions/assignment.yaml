title: "Homework 4: CDMA and error correction"
course: NET 101
seed: the sample class       # a real assignment keeps its seed secret, or leaves it out
due: 2027-02-09 23:59
timezone: America/Denver
# late: {per_day: 10%, max_days: 3}   # a penalty needs times from an LMS; loose files have none
paper: letter
problems:
  - cdma-decode
  - hamming-decode
  - {use: crc-encode, points: 8, set: {generator: "10011"}}
  - {use: viterbi-hard, weights: {message: 5}}
