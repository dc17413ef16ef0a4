# Johnson, "Introducing Low-Density Parity-Check Codes". The rows of H are dependent.
- problem: ldpc-erasures
  set: {H: "110100; 011010; 100011; 001101", received: "[0 0 1 e e e]"}
  right: {codeword: "001011", first_round: "4 5"}
  wrong: {codeword: [uncorrectable, "001000"]}
- problem: ldpc-bit-flip
  set: {H: "110100; 011010; 100011; 001101", received: "101011"}
  right: {failed_checks: "1 3", codeword: "001011", counts: "2 1 0 1 1 1"}
  wrong: {codeword: [uncorrectable, "101011"]}
# Bits 1, 2 and 4 are a stopping set of this Hamming code, although only one codeword fits.
- problem: ldpc-erasures
  set: {H: "1101100; 1011010; 0111001", received: "??1?111"}
  right: {codeword: [uncorrectable, cannot be corrected], first_round: none, stopping_set: "1 2 4"}
  student: {codeword: "1111111"}
  outcomes: {codeword: mistake}
# Two equal columns: both bits are flipped in every round, and the check still fails.
- problem: ldpc-bit-flip
  set: {H: "1100; 0011", received: "1000"}
  right: {failed_checks: "1", codeword: uncorrectable}
- problem: ldpc-bit-flip
  set: {H: "1100; 0011", received: "1000", ties: leftmost}
  right: {codeword: "0000"}
- problem: ldpc-bit-flip
  set: {H: "110100; 011010; 100011; 001101", received: "001011"}
  right: {failed_checks: none, codeword: "001011"}
# Bits 3 and 4 tie in the first round, and the second round puts bit 4 back.
- problem: ldpc-bit-flip
  set: {H: "1101100; 1011010; 0111001", received: "1101111"}
  right: {failed_checks: "2 3", codeword: "1111111"}
  student: {failed_checks: "2 3", codeword: "1110111"}
  outcomes: {codeword: mistake}
