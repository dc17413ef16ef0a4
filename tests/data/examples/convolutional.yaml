# MIT 6.02.
- problem: free-distance
  set: {generators: "1110 1101"}
  right: {distance: "6", catastrophic: "no"}
- problem: conv-puncture
  set: {generators: "111 101", pattern: "101; 110"}
  right: {rate: "3/4"}
# The path may be any lightest one. (15, 17) has one of weight 6, and the weight of its taps is 7.
- problem: free-distance
  set: {generators: "0o15 0o17"}
  right: {distance: "6", path: "11 00 10 10 11"}
  wrong: {distance: "7", path: ["11 11 01 11", "11 11 11 00 00"]}
- problem: free-distance
  set: {generators: "0o171 0o133"}
  right: {distance: "10", catastrophic: ["no", "not catastrophic", "It is non-catastrophic"]}
  wrong: {catastrophic: "catastrophic"}
- problem: free-distance
  set: {generators: "1+D, 1+D^2"}
  right: {distance: "4", catastrophic: "yes", path: ["11 10 01", "11 10 01 00"]}
# The message 1011 and its tail give 11 10 00 01 01 11.
- problem: conv-puncture
  set: {generators: "111 101", pattern: "101; 110", message: "1011"}
  right: {codeword: "11 0 0 01 1 1"}
- problem: conv-encode
  set: {generators: "1+D, D, 1+D; D, 1, 1", message: "11 01 10"}
  right: {rate: "2/3", constraint_length: "2", codeword: "110 000 001 111"}
  wrong: {rate: "1/6"}
