# Published figures for block codes, each recomputed independently.
# Haykin, example 10.3. Any basis is right.
- problem: check-matrix
  set: {G: "1101000; 0110100; 1110010; 1010001"}
  right: {H: ["1001011; 0101110; 0010111", "1011100; 0101110; 0010111"], distance: "3"}
  wrong: {H: "1001011; 0101110; 1100101"}
# Judson.
- problem: generator-matrix
  set: {H: "01000; 10101; 10010"}
  right: {G: ["00101; 10011", "10110; 00101"], codebook: "00000 00101 10011 10110"}
  wrong: {G: "00101; 00101"}
- problem: syndrome-table
  set: {H: "01100; 10010; 11001", received: "01111"}
  right:
    leaders: ["00000 00001 00010 10000 00100 01000 00110 10100", "00000 00001 00010 10000 00100 01000 11000 01010"]
    codeword: "01101"
- problem: code-parameters
  set: {words: "011010 011100 110111 110000"}
  right: {distance: "2", linear: "no"}
# MIT 6.02. Syndrome 111 is no column of H.
- problem: syndrome-decode
  set: {H: "10100; 11010; 01001", received: "10001"}
  right: {syndrome: "111", position: uncorrectable}
# Kurose and Ross.
- problem: rectangular-encode
  set: {rows: "1111101111100001; 1100101101100000; 1010100110110001; 0011000010001011; 1011001001111010"}
  right: {row_parity: "11001", column_parity: "0001101111000001"}
# A (6, 3) code with its check bits first. Syndrome 111 has three leaders of weight 2.
- problem: syndrome-table
  set: {H: "100011; 010101; 001110", received: "011100"}
  right:
    leaders:
      - "000000 001000 010000 000100 100000 000010 000001 100100"
      - "000: 000000, 001: 001000, 010: 010000, 011: 000100, 100: 100000, 101: 000010, 110: 000001, 111: 010010"
    syndrome: "000"
    codeword: "011100"
# The Golay code, from the shifts of its generator polynomial.
- problem: check-matrix
  set:
    G: >-
      11000111010100000000000; 01100011101010000000000; 00110001110101000000000; 00011000111010100000000;
      00001100011101010000000; 00000110001110101000000; 00000011000111010100000; 00000001100011101010000;
      00000000110001110101000; 00000000011000111010100; 00000000001100011101010; 00000000000110001110101
  right: {distance: "7"}
- problem: code-parameters
  set: {words: "011010 011100 110111 110000"}
  right: {rate: ["1/3", "2/6", "0.333"], linear: ["not linear", "It is nonlinear"]}
- problem: code-parameters
  set: {words: "00000 01101 10110 11011"}
  right: {distance: "3", linear: ["yes", "linear"], rate: ["2/5", "0.4"]}
# Two errors in one row.
- problem: rectangular-decode
  set: {rows: "110; 011", row_parity: "00", column_parity: "011"}
  right: {row: uncorrectable, column: uncorrectable, message: [uncorrectable, cannot be corrected]}
  wrong: {row: "1", column: ["0", "1", "3"], message: "110011"}
- problem: rectangular-design
  set: {n: "12", k: "6"}
  right: {shape: [no such code, impossible], syndromes: "6", rate: "1/2", distance: "3"}
  wrong: {shape: ["2 3", "3 3"]}
- problem: rectangular-design
  set: {n: "11", k: "6"}
  wrong: {shape: no such code}
- problem: codebook-design
  set: {n: "5", k: "2", d: "3"}
  right: {codebook: ["00000 01011 10101 11110", "00010 01100 10111 11001"]}
