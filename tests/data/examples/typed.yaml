# Answers that are easy to misread. The cases are model-labelled.
# A `safe` answer must be marked correct or sent to review.

# A dash after a label is read as a minus sign.
- problem: hamming-decode
  set: {"parity": "even", "numbering": "left", "received": "0x811"}
  right: {"position": "Ans- 5"}
- problem: hamming-decode
  set: {"parity": "even", "numbering": "left", "received": "0x811"}
  right: {"position": "position - 5"}
- problem: hamming-decode
  set: {"parity": "even", "numbering": "left", "received": "0x811"}
  right: {"position": "Position – 5"}
- problem: rectangular-decode
  set: {"parity": "even", "rows": "01101; 11110; 01111; 01011; 11101", "row_parity": "10011", "column_parity": "01000"}
  right: {"row": "Row-5"}
- problem: block-encode
  set: {"G": "11110110; 00110011; 10111111", "message": "101"}
  right: {"distance": "Dmin:- 3"}
- problem: conv-encode
  set: {"generators": "1101 1110", "notation": "binary", "terminated": "yes", "message": "11101110"}
  right: {"rate": "Rate - 1/2"}
- problem: bpsk-error-rate
  set: {"ebn0_db": "6.6", "frame_bits": "232", "target": "0.0026"}
  right: {"ber": "BER - 0.00126"}

# A codebook written as message and codeword is glued into longer words.
- problem: block-encode
  set: {"G": "11110110; 00110011; 10111111", "message": "101"}
  safe: {"codebook": "000 00000000, 001 10111111, 010 00110011, 011 10001100, 100 11110110, 101 01001001, 110 11000101, 111 01111010"}
- problem: block-encode
  set: {"G": "11110110; 00110011; 10111111", "message": "101"}
  safe: {"codebook": "000 00000000\n001 10111111\n010 00110011\n011 10001100\n100 11110110\n101 01001001\n110 11000101\n111 01111010"}
- problem: codebook-design
  set: {"k": "2", "n": "11", "d": "7", "contains": "10000000110"}
  safe: {"codebook": "00 10000000110, 01 01110000001, 10 01111111110, 11 10001111001"}

# A bracketed remark of 0s and 1s is glued on.
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  safe: {"remainder": "01011 (1011)"}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  safe: {"remainder": "00000 (0)"}
- problem: crc-encode
  set: {"notation": "bits", "generator": "110111", "data": "10010011111"}
  safe: {"codeword": "1001001111110010 (10010)"}

# A lone 0 is padded (full marks), but not with a label or remark, nor in a set.
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right: {"remainder": "R = 0"}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right: {"remainder": "The remainder is 0"}
- problem: linear-closure
  set: {"words": "10110100 11100001 01111101"}
  right: {"others": "0, 00101000, 01010101, 10011100, 11001001"}

# Others.
- problem: rectangular-design
  set: {"corner": "no", "k": "650", "n": "701"}
  safe: {"shape": "25 x 26 = 650"}
- problem: rectangular-design
  set: {"corner": "no", "k": "650", "n": "701"}
  safe: {"shape": "25 rows × 26 columns = 650 bits"}
- problem: viterbi-trellis
  set: {"generators": "101 011 111", "before": "4 6 4 6", "after": "4 6 6 6", "received": "110 001 110"}
  safe: {"metrics": "678; 777; 678; 667"}

# The sentence says the opposite of the key.
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  right: {"remainder": "01011"}
  wrong: {"detected": "Yes, the word is valid"}
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  right: {"remainder": "01011"}
  wrong: {"detected": "Yes, it is error-free"}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right: {"remainder": "00000"}
  wrong: {"detected": "no, the receiver detects the error"}
- problem: hamming-bound
  set: {"d": "8", "n": "23", "k": "11"}
  right: {"ball": "2048"}
  wrong: {"allowed": "Yes, it violates the bound"}
