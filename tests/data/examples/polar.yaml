# The (8, 4) code, with indices from 1 and from 0. The codeword is the sum of rows 4, 7 and 8 of G.
- problem: polar-encode
  set: {n: "8", frozen: "1 2 3 5", message: "1011"}
  right: {input: "00010011", codeword: "10100101"}
  student: {input: "00010010", codeword: "01011010"}
  outcomes: {codeword: follow-through}
- problem: polar-encode
  set: {frozen: "{0, 1, 2, 4}", message: "1011"}
  right: {input: "00010011", codeword: "10100101"}
# Arıkan, "Channel polarization" (2009): the message is at indices 2 and 4, and the frozen bits are 1 and 0.
- problem: polar-encode
  set: {n: "4", frozen: "1 3", frozen_bits: "10", message: "11", bit_reversal: "yes"}
  right: {input: "1101", codeword: "1101"}
- problem: polar-encode
  set: {n: "4", frozen: none, message: "1101"}
  right: {input: "1101", codeword: "1011"}
