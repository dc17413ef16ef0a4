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
