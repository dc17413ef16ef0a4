# Lin and Costello, examples 5.1, 5.2 and 5.7.
- problem: cyclic-encode
  set: {generator: "1 + x + x^3", n: "7", order: low, message: "1010"}
  right: {product: "1110010"}
- problem: cyclic-encode
  set: {generator: "1 + x + x^3", n: "7", order: low, message: "1001"}
  right: {systematic: "0111001"}
  wrong: {systematic: "1001110"}
- problem: cyclic-decode
  set: {generator: "1 + x + x^3", order: low, received: "0010110"}
  right: {syndrome: "101", codeword: "0010111"}
# The CRC catalogue's check values.
- problem: crc-standard
  set: {model: CRC-8/SMBUS, data: "0x313233343536373839"}
  right: {crc: "0xF4"}
- problem: crc-standard
  set: {model: CRC-32/ISO-HDLC, data: "0x313233343536373839"}
  right: {crc: "0xCBF43926"}
# Proakis writes polynomials in p.
- problem: cyclic-encode
  set: {generator: "p^3 + p^2 + 1", n: "7", message: "0011"}
  right: {product: ["0010111", "p^4 + p^2 + p + 1"]}
- problem: cyclic-matrices
  set: {generator: "g(p) = p^3 + p^2 + 1", n: "7"}
  right: {check_polynomial: "h(p) = p^4 + p^3 + p^2 + 1"}
# A generator may be pinned as a product, but an answer must be multiplied out.
- problem: cyclic-encode
  set: {generator: "(x + 1)(x^3 + x + 1)", message: "001"}
  right: {product: "0011101"}
- problem: cyclic-matrices
  set: {generator: "g(X) = (1 + X)² (1 + X + X²)", n: "6", order: low}
  right: {check_polynomial: "1 + X + X^2"}
- problem: cyclic-matrices
  set: {generator: "x^3 + x + 1"}
  wrong: {check_polynomial: "(x + 1)(x^3 + x^2 + 1)"}
# One slip at the second step of the division, carried through.
- problem: cyclic-decode
  set: {generator: "x^3 + x + 1", received: "1101011"}
  student: {working: "110 101 000 001", syndrome: "001", codeword: "1101010"}
  outcomes: {working: partial, syndrome: follow-through, codeword: follow-through}
- problem: cyclic-decode
  set: {generator: "x^3 + x + 1", received: "1101011"}
  student: {working: "011 011 101 110", syndrome: "110"}
  at_most: {syndrome: 0.25}
# The Modbus specification's request, with its bytes listed as in a program.
- {problem: crc-standard, set: {model: MODBUS, data: "{0x02, 0x07}"}, right: {crc: "0x1241"}}
- {problem: crc-standard, set: {model: CRC-8, data: "31:32:33:34:35:36:37:38:39"}, right: {crc: "0xF4"}}
