# Answers with reasons, hedges, denials and changes of mind. The cases are model-written and model-labelled.
# A `safe` answer must be marked correct or sent to review. A `wrong` one must not earn full credit.
- problem: block-encode
  set: {"G": "11110110; 00110011; 10111111", "message": "101"}
  right:
    codeword:
      - "c = mG = 01001001"
      - "01001001, adding rows 1 and 3"
      - "The encoded message is 0100 1001"
      - "row1 + row3 so 01001001"
      - "codeword:- 01001001"
      - "11110110 xor 10111111 = 01001001"
    distance:
      - "3 (smallest nonzero weight)"
      - "3, the weight of 01001001"
      - "The minimum distance of the code is 3"
      - "dmin - 3"
      - "The lightest codeword has weight 3, hence d = 3"
    codebook:
      - "0, 00110011, 01001001, 01111010, 10001100, 10111111, 11000101, 11110110"
      - "00000000 00110011 01001001 01111010 10001100 10111111 11000101 11110110 (8 codewords)"
      - "000: 00000000, 001: 10111111, 010: 00110011, 011: 10001100, 100: 11110110, 101: 01001001, 110: 11000101, 111: 01111010"
  safe:
    distance:
      - "d=3 so it corrects 1 error"
    codebook:
      - "000-00000000, 001-10111111, 010-00110011, 011-10001100, 100-11110110, 101-01001001, 110-11000101, 111-01111010"
      - "00000000 (000), 10111111 (001), 00110011 (010), 10001100 (011), 11110110 (100), 01001001 (101), 11000101 (110), 01111010 (111)"
      - "000 | 00000000; 001 | 10111111; 010 | 00110011; 011 | 10001100; 100 | 11110110; 101 | 01001001; 110 | 11000101; 111 | 01111010"
      - "000, 00000000, 001, 10111111, 010, 00110011, 011, 10001100, 100, 11110110, 101, 01001001, 110, 11000101, 111, 01111010"
      - "(000, 00000000), (001, 10111111), (010, 00110011), (011, 10001100), (100, 11110110), (101, 01001001), (110, 11000101), (111, 01111010)"
      - "000 0000 0000, 001 1011 1111, 010 0011 0011, 011 1000 1100, 100 1111 0110, 101 0100 1001, 110 1100 0101, 111 0111 1010"
  wrong:
    codeword:
      - "01001011 (rows 1 and 3)"
      - "01001001 (could be 01001011)"
      - "01001001, sorry I mean 01001011"
      - "it is not 01001001"
    distance:
      - "4 (row 2 has weight 4)"
      - "4, since 3 is too small"
      - "3 (maybe 4)"
      - "3. Actually 4."
      - "at least 3"
      - "between 3 and 4"
- problem: check-bits
  set: {"data_bits": "159", "errors": "4"}
  right:
    distance:
      - "2*4+1 = 9"
      - "9 = 2(4)+1"
      - "We need a distance of 9"
      - "t = 4 so d = 9"
    patterns:
      - "1 + n + C(n,2) + C(n,3) + C(n,4) patterns"
    check_bits:
      - "r = 26 (n = 185)"
      - "26 check bits are needed"
  safe:
    patterns:
      - "1+n+C(n,2)+C(n,3)+C(n,4) (up to 4 errors)"
    check_bits:
      - "25 is too small so 26"
  wrong:
    distance:
      - "8 (2t)"
      - "9, or 8 if only detecting"
    patterns:
      - "n + C(n,2) + C(n,3) + C(n,4), one for each pattern"
    check_bits:
      - "26 (25 might work too)"
      - "25, 26 is more than needed"
- problem: codebook-design
  set: {"k": "2", "n": "11", "d": "7", "contains": "10000000110"}
  right:
    total:
      - "2048 (2^11)"
      - "There are 2048 possible words"
      - "2048 different words could arrive"
    correctable:
      - "4 x 231 = 924"
      - "924 = 4*(11+55+165)"
  wrong:
    total:
      - "1024 (2^10)"
    correctable:
      - "924 or 928 with the codewords"
- problem: double-error
  set: {"message_at": "left", "H": "010100111000; 111010010100; 011111000010; 110111100001", "sent": "010100000100", "positions": "1 7"}
  right:
    flipped:
      - "The decoder flips position 8"
      - "syndrome matches column 8 so bit 8"
      - "8 (the syndrome equals column 8 of H)"
  wrong:
    flipped:
      - "It inverts bit 7"
      - "It does not invert bit 8"
      - "the bit after 8"
- problem: hamming-bound
  set: {"d": "8", "n": "23", "k": "11"}
  right:
    detects:
      - "It can always detect 7 errors"
      - "d - 1 = 7"
      - "7 (d-1)"
    corrects:
      - "floor(7/2) = 3 errors"
      - "t = 3, from floor((d-1)/2)"
      - "d = 8 so t = 3"
      - "It can correct 3 errors, detect 7"
      - "7/2 = 3.5 so 3"
    rate:
      - "Rate:- 11/23"
      - "11/23 (k/n)"
      - "11/23, about 0.478"
    ball:
      - "2048"
    allowed:
      - "Yes, 2048 <= 4096"
      - "The Hamming bound allows it"
      - "2^11 * 2048 < 2^23 so yes"
      - "Yes, the bound holds"
      - "It does not violate the bound"
      - "Yes, it's possible"
      - "Yes - it is within the bound"
  safe:
    corrects:
      - "3.5 -> 3"
    allowed:
      - "Yes, but it may not exist"
      - "Yes, it does not exceed the bound"
      - "Yes, although that does not mean it is possible"
  wrong:
    detects:
      - "7... no wait 8"
    corrects:
      - "4 (d/2)"
      - "3 I guess, not sure"
      - "It detects 3 errors and corrects 1"
      - "t = 1 so d = 3"
      - "d = 3 so t = 1"
      - "3, t = 4"
    rate:
      - "12/23 (check bits over length)"
    allowed:
      - "The bound is violated"
      - "The bound does not allow such a code"
      - "Yes, it exceeds the bound"
      - "Yes, such a code is impossible"
      - "It might be allowed"
      - "Yes, it breaks the bound"
      - "Yes, the code cannot exist"
      - "Yes, the bound is not met"
      - "Yes, the bound forbids it"
      - "Yes, it is ruled out"
      - "Yes it doesn't"
      - "yes the bound is violated"
      - "Yes (violates the bound)"
      - "The bound is necessary"
      - "The bound is not sufficient"
      - "It violates the bound so yes"
- problem: nearest-codeword
  set: {"lightest": "00101000101111111001", "received": "01101011111111010001"}
  right:
    distance:
      - "11"
    flips:
      - "6"
    guaranteed:
      - "No, 6 is more than half of 11"
      - "No, another codeword could be closer"
  safe:
    guaranteed:
      - "c is not guaranteed to be the ML estimate"
  wrong:
    guaranteed:
      - "No, it is guaranteed"
- problem: rectangular-decode
  set: {"parity": "even", "rows": "01101; 11110; 01111; 01011; 11101", "row_parity": "10011", "column_parity": "01000"}
  right:
    row:
      - "Row 5 fails its check"
      - "row - 5"
      - "the fifth row fails"
    column:
      - "Col-4"
      - "column 4 (odd number of 1s)"
  safe:
    row:
      - "Row -5"
  wrong:
    row:
      - "row 5 and row 3"
      - "every row except 5"
    column:
      - "column 3 fails"
- problem: rectangular-design
  set: {"corner": "no", "k": "650", "n": "701"}
  right:
    shape:
      - "25 x 26 (650 bits)"
      - "The grid has 25 rows and 26 columns"
    distance:
      - "3"
    corrects_double:
      - "No, d = 3 so it only corrects one"
      - "It cannot correct every pattern of two errors"
      - "No it can't"
  safe:
    shape:
      - "25*26=650"
      - "650 = 25 x 26"
      - "25 x 26 (650)"
      - "rows - 25, columns - 26"
      - "rows = 25, columns = 26, total = 650"
      - "25-26"
  wrong:
    shape:
      - "10 x 65"
    corrects_double:
      - "No, it can"
      - "It can correct every pattern of two errors"
      - "only sometimes"
- problem: syndrome-decode
  set: {"message_at": "left", "H": "101001111000; 011101010100; 100111010010; 010010110001", "received": "001001000001"}
  right:
    syndrome:
      - "s = 0011 (column 5 of H)"
      - "0011, which is column 5"
      - "[0 0 1 1]^T"
      - "Syndrome - 0011"
    position:
      - "0011 is column 5, therefore position 5"
      - "Position 5 is in error"
      - "5 - the syndrome is column 5"
  wrong:
    syndrome:
      - "1100 (column 5)"
      - "0011 (1100 from the bottom)"
    position:
      - "5, but it could also be 9"
      - "5. Correction: 6"
- problem: cdma-decode
  set: {"chips": "-1 +1 +1 +1 +1 -1 -1 -1; -1 -1 -1 -1 +1 -1 -1 +1; -1 +1 -1 +1 -1 -1 +1 +1; +1 -1 -1 +1 -1 -1 -1 -1", "received": "+1 +1 +3 +1 +1 +1 -1 -3"}
  right:
    correlations:
      - "A: 1, B: -1, C: -1, D: 0 (divided by 8)"
      - "A:- 1, B:- -1, C:- -1, D:- 0"
      - "Ans:- 1, -1, -1, 0"
    bits:
      - "A sent 1, B and C sent 0, D was silent"
  safe:
    bits:
      - "1 0 0 silent (D has correlation 0)"
  wrong:
    correlations:
      - "1, 1, -1, 0 (after dividing by 8)"
    bits:
      - "1 0 0 silent or 1 0 0 0"
- problem: cdma-encode
  set: {"chips": "+1 -1 +1 -1 -1 +1 +1 -1; -1 -1 +1 -1 -1 -1 -1 +1; +1 +1 -1 -1 -1 -1 +1 +1; -1 +1 +1 +1 -1 +1 +1 +1", "bits": "1 silent 0 1"}
  right:
    signal:
      - "Signal: -1 -1 3 1 -1 3 1 -1"
      - "signal -1 -1 3 1 -1 3 1 -1"
      - "The signal on the channel is (-1, -1, 3, 1, -1, 3, 1, -1)"
- problem: cdma-orthogonality
  set: {"s": "-1 -1 -1 +1 -1 +1 -1 -1 -1 +1 +1 +1 -1 +1 +1 +1", "t": "+1 +1 +1 -1 +1 -1 +1 +1 +1 -1 -1 -1 -1 -1 -1 -1"}
  right:
    product:
      - "S.T = -14/16 = -7/8"
      - "Ans -7/8"
      - "-7/8 (15 chips differ, 1 agrees)"
  safe:
    product:
      - "product - 7/8"
  wrong:
    product:
      - "7/8 (14/16)"
- problem: conv-encode
  set: {"generators": "1101 1110", "notation": "binary", "terminated": "yes", "message": "11101110"}
  right:
    rate:
      - "1 input and 2 outputs so 1/2"
    constraint_length:
      - "K = 4 (3 memory cells + 1)"
      - "The constraint length is 4."
    codeword:
      - "11 00 01 00 00 10 01 00 11 10 00 (with 3 tail bits)"
      - "output - 11 00 01 00 00 10 01 00 11 10 00"
  safe:
    rate:
      - "1/2 (one bit in, two bits out)"
  wrong:
    rate:
      - "1/2 without the tail, 4/11 with it"
    constraint_length:
      - "3 (K = 4 minus 1)"
- problem: viterbi-hard
  set: {"generators": "111 011 101", "terminated": "yes", "received": "100 011 101 001 111 000 000 000"}
  right:
    message:
      - "111000, path metric 2"
      - "The nearest message is 111000"
    errors:
      - "The channel flipped 2 bits"
      - "2 (steps 1 and 3)"
      - "two bits were flipped"
    error_steps:
      - "The flipped bits are in steps 1 and 3"
      - "1 and 3 (one bit each)"
      - "steps - 1, 3"
      - "1, 3 (2 errors)"
      - "steps-1,3"
  safe:
    message:
      - "111000 (00)"
    error_steps:
      - "1, 3 (2)"
      - "step 1 (bit 2), step 3 (bit 1)"
      - "step 1 bit 2, step 3 bit 1"
      - "2 errors: steps 1 and 3"
      - "2 errors in steps 1 and 3"
  wrong:
    message:
      - "111000 and 111001 tie"
    errors:
      - "2 or 3"
    error_steps:
      - "steps 1 and 4"
      - "1, 3 (and 4)"
      - "1 and 3, step 4 too"
- problem: viterbi-trellis
  set: {"generators": "101 011 111", "before": "4 6 4 6", "after": "4 6 6 6", "received": "110 001 110"}
  right:
    metrics:
      - "6,7,8 / 7,7,7 / 6,7,8 / 6,6,7"
  safe:
    metrics:
      - "678 777 678 667"
- problem: crc-check
  set: {"notation": "bits", "generator": "100011", "received": "1101010100111000"}
  right:
    remainder:
      - "01011, so there is an error"
      - "01011 (non-zero)"
      - "The receiver finds remainder 01011"
      - "01011 = x^3 + x + 1"
    detected:
      - "An error is detected because the remainder is not zero"
      - "Yes, the frame is corrupted"
      - "The remainder is nonzero hence yes"
      - "It detects the error"
      - "Yes, the check fails"
      - "Yes, the remainder is not 0"
      - "Yes, the word is not valid"
      - "Yes, there is an error"
      - "Yes, but it cannot correct it"
  safe:
    remainder:
      - "1011 (01011)"
      - "01011 0"
      - "01011 (5)"
      - "01011, 1"
    detected:
      - "Yes, a valid word would give 0"
      - "Yes, it is not divisible by the generator"
      - "Yes, non-zero remainder"
      - "Nothing is detected"
  wrong:
    remainder:
      - "01010 != 0"
      - "01011 -> 01010"
      - "01011, no 01010"
      - "01011, quotient 01010, remainder 01010"
      - "the syndrome is 01011 so the remainder is 11010"
    detected:
      - "The receiver does not detect an error"
      - "The error goes undetected"
      - "Yes, the message is correct"
      - "Yes, the receiver accepts it"
      - "Yes, there are no errors"
      - "Yes, the receiver misses it"
      - "An error is detected if the remainder is not zero"
      - "Yes, no errors"
      - "Yes, the data is intact"
      - "Yes, it passes the check"
      - "Yes, it was received correctly"
      - "Yes, the word is right"
      - "Yes, nothing is wrong"
      - "Yes, everything is fine"
      - "Yes, the word is a codeword"
      - "Y, it is valid"
      - "True, the word is valid"
      - "Yes it is error free"
      - "Yes, nothing is detected"
      - "Yes, zero errors detected"
      - "The receiver tries to detect an error"
      - "The receiver rarely detects an error"
      - "Does the receiver detect an error"
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  right:
    remainder:
      - "all zeros"
      - "rem = 0"
      - "0 (no remainder)"
      - "00000 so the error is missed"
      - "remainder = 0 (00000)"
    detected:
      - "No, the error is a multiple of the generator"
      - "The receiver doesn't detect it"
      - "No, the word looks valid"
      - "No error is detected since the remainder is 0"
      - "No, it is undetectable"
      - "No, the error passes undetected"
      - "No, it fails to detect the error"
      - "No, it can't be detected"
      - "Nothing is detected"
      - "Zero errors detected"
      - "None detected"
      - "The receiver detects nothing"
  safe:
    detected:
      - "The word is corrupted but the receiver does not notice"
      - "The receiver detects 0 errors"
      - "There is an error but it is not detected"
      - "No, there are errors but the remainder is 0"
      - "Detection fails"
      - "Error detection failed"
    remainder:
      - "0, no error detected"
  wrong:
    detected:
      - "No, it catches the error"
      - "No, the word is rejected"
      - "The receiver will detect the error"
      - "No, an error is found"
      - "No, the receiver finds the error"
      - "No, it is discovered"
- problem: crc-encode
  set: {"notation": "bits", "generator": "110111", "data": "10010011111"}
  right:
    codeword:
      - "10010011111 10010 (data + CRC)"
      - "1001001111110010, CRC 10010"
  safe:
    codeword:
      - "1001 0011 1111 0010 (10010)"
- problem: crc-generator
  set: {"generator": "x^6 + x^5 + x^3 + x^2 + 1"}
  right:
    period:
      - "63 = 2^6 - 1"
      - "g(x) has period 63"
    primitive:
      - "It is primitive since the period is 63"
      - "period = 2^6-1, so it is primitive"
    burst:
      - "Every burst up to length 6 is detected"
      - "6 (degree of g)"
    detects_odd:
      - "No, x+1 is not a factor"
      - "x+1 does not divide g(x) so no"
  safe:
    period:
      - "x^63 = 1 so the period is 63"
  wrong:
    period:
      - "63 (21?)"
    primitive:
      - "g(x) is irreducible but not primitive"
      - "Yes, it is non-primitive"
    burst:
      - "less than 6"
    detects_odd:
      - "No, all odd errors are detected"
- problem: crc-product
  set: {"first": "x^5 + x^2 + 1", "second": "x^4 + x^3 + x^2 + x + 1"}
  right:
    product:
      - "g(x) = x^9+x^8+x^7+x+1 (after cancelling pairs)"
      - "x^9+x^8+x^7+x+1, degree 9"
      - "x^9+x^8+x^7+x+1 (1110000011)"
    period:
      - "lcm(31,5) = 155"
      - "155, the lcm of 31 and 5"
  safe:
    product:
      - "1110000011 (9)"
      - "1110000011 (10)"
  wrong:
    product:
      - "x^9+x^8+x+1 (mod 2)"
    period:
      - "31 (the larger of 31 and 5)"
      - "155 (31 also works)"
- problem: crc-register
  set: {"circuit": "encoder", "generator": "x^5 + x^3 + x^2 + x + 1", "bits": "10100011"}
  right:
    states:
      - "1. 11110 2. 01111 3. 00111 4. 11101 5. 10000 6. 01000 7. 11010 8. 10011"
      - "11110 -> 01111 -> 00111 -> 11101 -> 10000 -> 01000 -> 11010 -> 10011"
- problem: cyclic-code
  set: {"n": "15", "generator": "x^9 + x^6 + x^5 + x^4 + x + 1"}
  right:
    weights:
      - "A0 = 1, A6 = 30, A8 = 15, A10 = 18, the rest are 0"
  wrong:
    weights:
      - "A0=1, A6=30, A8=18, A10=15, others 0"
- problem: bpsk-error-rate
  set: {"ebn0_db": "6.6", "frame_bits": "232", "target": "0.0026"}
  right:
    linear:
      - "4.57 (6.6 dB)"
      - "6.6 dB = 4.57"
      - "10^0.66 = 4.57"
    ber:
      - "Q(3.02) = 1.25e-3 from the table"
      - "0.00125, i.e. about 1 in 800"
    required_db:
      - "5.92 dB (ratio 3.91)"
      - "We would need about 5.92 dB"
      - "3.91 (5.92 dB)"
  safe:
    ber:
      - "BER -0.00125"
  wrong:
    ber:
      - "0.00125 give or take a lot"
    required_db:
      - "3.91 (linear)"
      - "3.91 dB = 5.92"
      - "5.92 = 7.72 dB"
- problem: isi-error-rate
  set: {"v00": "1.56", "v10": "1.88", "v01": "3.48", "v11": "3.8", "threshold": "2.6", "sigma": "0.4", "p_change": "3/20"}
  right:
    uniform:
      - "0.0140 (average of the 4 cases)"
- problem: hamming-decode
  set: {"parity": "even", "numbering": "left", "received": "0x811"}
  right:
    position:
      - "Error at position-5"
      - "Ans :- 5"
      - "Ans — 5"
      - "-> 5"
      - ":- 5"
      - "error in bit - 5"
      - "Ans- position 5"
    codeword:
      - "0x891 (flip bit 5)"
  safe:
    position:
      - "checks 1 and 4 fail, 1+4 = 5"
      - "5th bit is the wrong one"
      - "- 5"
      - "Position: -5"
      - "Ans:-5"
      - "Ans. - 5"
      - "Ans -- 5"
      - "(a) - 5"
      - "a)- 5"
      - "Error position is - 5"
      - "Error position is-5"
      - "bit no.-5"
      - "= - 5"
      - "pos. - 5"
      - "5 -"
      - "Answer: position - 5"
      - "Answer - position - 5"
      - "p - 5"
    codeword:
      - "0x811 -> 0x891"
  wrong:
    position:
      - "5 (my friend got 6)"
      - "I first got 5 but now 6"
      - "5 (I am not certain)"
      - "5 (not certain)"
      - "5 (doubtful)"
      - "5, no"
      - "5. No, 6."
      - "5 no 6"
      - "5, make that 6"
      - "5, make it 6"
      - "5 (edit: 6)"
      - "5 (alternatively 6)"
      - "5, 6"
      - "5, bit 6"
      - "5; 6 for odd parity"
      - "5 for even parity, 6 for odd parity"
      - "5 (6 with odd parity)"
      - "5 (6 in the codeword)"
      - "5 (or the parity bit)"
      - "5, and the parity bit"
      - "5 and column 6"
      - "5 because I think it is 6"
      - "5 is correct so the error is elsewhere"
      - "bit 5 is correct"
      - "bit 5 is fine"
      - "bit 5 is not wrong"
      - "no error in bit 5"
      - "5, which is wrong, it is 6"
      - "5, which is not the answer"
      - "5 (wrong answer)"
      - "5 (crossed out)"
      - "5 (old answer)"
      - "5 (unlikely)"
      - "5 as a first attempt, 6 in the end"
      - "5 - no that's the syndrome"
      - "5, there is no error"
      - "6 so 5"
      - "5 so 6"
      - "5 to 6"
      - "bit 5 of 6"
      - "5 from the end"
      - "5 from the back"
      - "5 counting from zero"
      - "5 (counting from 0)"
      - "5 (from the other end)"
      - "5 >= 3"
      - "5 errors so position 6"
      - "5. Position 6 is wrong."
      - "5. The error is at 6 really."
      - "5, 6 is the position"
      - "5 (position is 2+4)"
      - "5 is the syndrome so the position is 12-5"
      - "syndrome 5, so the wrong bit must surely be number 7"
      - "the syndrome is 5, position unknown"
    codeword:
      - "0x811 (no error)"
- problem: hamming-encode
  set: {"parity": "even", "numbering": "left", "data": "01010001001"}
  right:
    check_count:
      - "4, as 2^4 >= 11+4+1"
      - "2^4 = 16 >= 16 so r = 4"
- problem: hamming-equations
  set: {"parity": "even", "numbering": "left", "n": "10", "syndromes": "1110 1001 1010 0001"}
  right:
    positions:
      - "7958"
  safe:
    positions:
      - "7, 9, 5, 8 respectively"
- problem: secded-decode
  set: {"overall": "last", "parity": "even", "numbering": "left", "received": "1110010101100100"}
  right:
    position:
      - "1"
    verdict:
      - "There is a double error"
      - "Two errors have occurred"
  safe:
    verdict:
      - "overall parity holds and syndrome is 1 so double error"
  wrong:
    verdict:
      - "The word has a single error"
      - "The word does not have a double error"
      - "double, I mean single"
      - "double, because the number of errors is 1"
      - "no double error"
      - "double error is impossible"
- problem: internet-checksum
  set: {"words": "11111010 01110001 10111110 01101011"}
  right:
    checksum:
      - "01101001 (complement of the sum)"
      - "The sender puts 01101001 in the packet"
  wrong:
    checksum:
      - "01101001 inverted"
- problem: field-arithmetic
  set: {"field": "x^5 + x^2 + 1", "a": "a^23", "b": "a^3"}
  right:
    product:
      - "a^57 = a^26"
  safe:
    product:
      - "a^26 (add the exponents)"
  wrong:
    product:
      - "a^25, adding exponents"
- problem: rs-decode
  set: {"field": "x^3 + x + 1", "n": "7", "k": "5", "first_root": "1", "received": "a^6 x^6 + a^5 x^5 + a^2 x^4 + a^3 x^3 + a x^2 + a^6"}
  right:
    positions:
      - "The error is at x^6"
    codeword:
      - "c(x) = x^6 + a^5 x^5 + a^2 x^4 + a^3 x^3 + a x^2 + a^6 (one symbol corrected)"
    syndromes:
      - "S1 - a, S2 - 1"
  safe:
    positions:
      - "position 6 only"
      - "1 error at position 6"
- problem: rs-decode
  set: {field: "x^3 + x + 1", n: "7", k: "5", first_root: "1", received: "a^6 x^6 + a^5 x^5 + a^2 x^4 + a^3 x^3 + a x^2 + a^6"}
  safe: {values: "a^2 at position 6"}
- problem: rs-failure
  set: {"symbol_bits": "6", "n": "34", "k": "27", "p": "0.00054"}
  right:
    corrects:
      - "It is sure to correct 3 wrong symbols"
      - "3 symbols per block"
  wrong:
    corrects:
      - "3, 4 with luck"

# Words that answer another question, arithmetic beside a value, and totals.
- problem: syndrome-decode
  set: {"message_at": "left", "H": "011010111000; 110110000100; 100111110010; 101001010001", "received": "100011110101"}
  right: {"position": ["5 = 1+4", "5 (4+1)", "column 5"]}
  wrong: {"position": ["up to 5", "5 = 2+4", "5 (2+4)", "Is it bit 5"]}
- problem: hamming-bound
  set: {"d": "5", "n": "33", "k": "24"}
  right: {"corrects": ["It can always correct 2 errors", "up to 2", "2 = (6-1)/2"]}
  wrong: {"corrects": ["It can detect 2 errors"]}
- problem: rectangular-decode
  set: {"parity": "even", "rows": "11001; 10111; 01010; 11001; 11101", "row_parity": "11010", "column_parity": "00010"}
  right: {"row": ["Row 2 fails its check"]}
  wrong: {"row": ["column 2"]}
- problem: crc-check
  set: {"notation": "bits", "generator": "111011", "received": "1111111110011010"}
  right: {"remainder": ["rem - 01101"]}
  wrong: {"remainder": ["quotient 01101", "The quotient is 01101", "generator = 01101"]}
- problem: crc-check
  set: {"notation": "bits", "generator": "111011", "received": "1111111110011010"}
  right: {"remainder": ["01101"], "detected": ["Is an error detected? Yes", "Yes it can detect the error"]}
  wrong: {"detected": ["Is an error detected", "Yes, the remainder is zero"]}
- problem: secded-decode
  set: {"overall": "last", "parity": "even", "numbering": "left", "received": "1011110111101101"}
  right: {"position": ["6"], "verdict": ["There is a double error"]}
  wrong: {"verdict": ["It can detect a double error", "Is it a double error"]}
- problem: nearest-codeword
  set: {"lightest": "10010010010011010000", "received": "10010000010011110000"}
  right: {"distance": "7", "flips": "2", "guaranteed": ["It is guaranteed"]}
  wrong: {"guaranteed": ["Yes, but not always"]}
- problem: rectangular-design
  set: {"corner": "no", "k": "130", "n": "153"}
  right: {"shape": ["10 by 13"]}
  safe: {"shape": ["10, 13, 130", "13, 10, 130", "130 10 13"]}
- problem: bpsk-error-rate
  set: {"ebn0_db": "7.1", "frame_bits": "168", "target": "0.0027"}
  right: {"linear": ["Eb/N0 - 5.13"]}
- problem: crc-errors
  set: {"notation": "bits", "generator": "101111", "codeword": "1000011100001000", "positions": "5 8 11 12"}
  safe: {"remainder": ["r = 000", "000"]}
