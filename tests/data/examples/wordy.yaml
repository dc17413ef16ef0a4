# Right answers with more words than they need. The cases are model-labelled.

# A value with its reason.
- problem: block-encode
  set: {"G": "11110110; 00110011; 10111111", "message": "101"}
  right: {"codeword": "01001001 (row 1 xor row 3)"}
- problem: block-encode
  set: {"G": "11110110; 00110011; 10111111", "message": "101"}
  right: {"distance": "min weight = 3 so d = 3"}
- problem: check-bits
  set: {"data_bits": "159", "errors": "4"}
  right: {"distance": "9 (2t+1)"}
- problem: syndrome-decode
  set: {"message_at": "left", "H": "101001111000; 011101010100; 100111010010; 010010110001", "received": "001001000001"}
  right: {"codeword": "0010 1100 0001 (bit 5 flipped)"}
- problem: viterbi-hard
  set: {"generators": "111 011 101", "terminated": "yes", "received": "100 011 101 001 111 000 000 000"}
  right: {"message": "111000 (metric 2)"}
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  right: {"remainder": "01011 ≠ 0"}
- problem: crc-generator
  set: {"generator": "x^6 + x^5 + x^3 + x^2 + 1"}
  right: {"period": "63 (= 2^6-1)"}
- problem: crc-product
  set: {"first": "x^5 + x^2 + 1", "second": "x^4 + x^3 + x^2 + x + 1"}
  right: {"period": "155 = 31 x 5"}
- problem: hamming-decode
  set: {"parity": "even", "numbering": "left", "received": "0x811"}
  right: {"position": "P1 and P4 fail so bit 5"}
- problem: hamming-decode
  set: {"parity": "even", "numbering": "left", "received": "0x811"}
  right: {"position": "5. Checks 1 and 4 fail."}
- problem: hamming-encode
  set: {"parity": "even", "numbering": "left", "data": "01010001001"}
  right: {"codeword": "100010100001001 (p1=1, p2=0, p4=0, p8=0)"}
- problem: bpsk-error-rate
  set: {"ebn0_db": "6.6", "frame_bits": "232", "target": "0.0026"}
  right: {"required_db": "3.91 = 5.92 dB"}
- problem: secded-decode
  set: {"overall": "last", "parity": "even", "numbering": "left", "received": "1110010101100100"}
  right: {"position": "1", "verdict": "double, because the overall parity is OK but the syndrome is not zero"}

# Verdicts and short sentences.
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  right: {"remainder": "01011", "detected": "The receiver detects an error"}
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  right: {"remainder": "01011", "detected": "remainder ≠ 0 so yes"}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right: {"remainder": "00000", "detected": "The error is not detected"}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right: {"remainder": "00000", "detected": "remainder is 0 so no"}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right: {"remainder": "zero"}
- problem: crc-generator
  set: {"generator": "x^6 + x^5 + x^3 + x^2 + 1"}
  right: {"period": "63", "primitive": "g(x) is primitive"}
- problem: hamming-bound
  set: {"d": "8", "n": "23", "k": "11"}
  right: {"ball": "2048", "allowed": "The bound is satisfied"}
- problem: secded-decode
  set: {"overall": "last", "parity": "even", "numbering": "left", "received": "1110010101100100"}
  right: {"position": "1", "verdict": "The word has a double error."}
- problem: double-error
  set: {"message_at": "left", "H": "010100111000; 111010010100; 011111000010; 110111100001", "sent": "010100000100", "positions": "1 7"}
  right: {"flipped": "It inverts bit 8"}
- problem: check-bits
  set: {"data_bits": "159", "errors": "4"}
  right: {"distance": "d_min ≥ 2t+1 = 9"}

# Notation.
- problem: cyclic-code
  set: {"n": "15", "generator": "x^9 + x^6 + x^5 + x^4 + x + 1"}
  right: {"weights": "A0=1, A6=30, A8=15, A10=18, all others 0"}
- problem: crc-register
  set: {"circuit": "encoder", "generator": "x^5 + x^3 + x^2 + x + 1", "bits": "10100011"}
  right: {"states": "1) 11110 2) 01111 3) 00111 4) 11101 5) 10000 6) 01000 7) 11010 8) 10011"}
- problem: cdma-encode
  set: {"chips": "+1 -1 +1 -1 -1 +1 +1 -1; -1 -1 +1 -1 -1 -1 -1 +1; +1 +1 -1 -1 -1 -1 +1 +1; -1 +1 +1 +1 -1 +1 +1 +1", "bits": "1 silent 0 1"}
  right: {"signal": "S = A - C + D = (-1, -1, 3, 1, -1, 3, 1, -1)"}
- problem: rs-decode
  set: {"field": "x^3 + x + 1", "n": "7", "k": "5", "first_root": "1", "received": "a^6 x^6 + a^5 x^5 + a^2 x^4 + a^3 x^3 + a x^2 + a^6"}
  right: {"positions": "exponent 6"}
- problem: conv-states
  set: {"generators": "111 011 010 110"}
  safe: {"transitions": "00: 00 0000, 10 1001\n01: 00 1100, 10 0101\n10: 01 1111, 11 0110\n11: 01 0011, 11 1010"}
- problem: syndrome-decode
  set: {"message_at": "left", "H": "101001111000; 011101010100; 100111010010; 010010110001", "received": "001001000001"}
  right: {"syndrome": "0011^T"}
- problem: bpsk-error-rate
  set: {"ebn0_db": "6.6", "frame_bits": "232", "target": "0.0026"}
  right: {"required_db": "5.90 decibels"}
