# Lin and Costello, table 2.9 and example 6.4.
- problem: minimal-polynomial
  set: {field: "x^4 + x + 1", element: "a^3"}
  right: {conjugates: "a^3, a^6, a^12, a^9", polynomial: "x^4 + x^3 + x^2 + x + 1"}
- problem: bch-generator
  set: {field: "x^4 + x + 1", t: "2"}
  right: {generator: "x^8 + x^7 + x^6 + x^4 + 1", k: "7"}
- problem: bch-decode
  set: {field: "x^4 + x + 1", t: "2", received: "x^8 + 1"}
  right: {syndromes: "a^2, a^4, a^7, a^8", positions: ["8, 0", "0 8", "x^8, x^0", "{0, 8}"], codeword: "0"}
  wrong: {positions: ["uncorrectable", "none"]}
# Other standard cases.
- {problem: minimal-polynomial, set: {field: "10011", element: "a^5"}, right: {conjugates: "a^5 a^10", polynomial: "111"}}
- {problem: minimal-polynomial, set: {field: "10011", element: "0110"}, right: {polynomial: "111"}}
- {problem: minimal-polynomial, set: {field: "10011", element: "0"}, right: {conjugates: "0", polynomial: "x"}}
- {problem: minimal-polynomial, set: {field: "1011", element: "1"}, right: {conjugates: "1", polynomial: "x + 1"}}
- {problem: minimal-polynomial, set: {field: "1011", element: "a^2"}, right: {polynomial: "x^3 + x + 1"}}
- {problem: bch-generator, set: {field: "10011", t: "1"}, right: {generator: "x^4 + x + 1", k: "11"}}
- {problem: bch-generator, set: {field: "10011", t: "3"}, right: {generator: "0o2467", k: "5"}}
- {problem: bch-generator, set: {field: "10011", t: "4"}, right: {generator: "111111111111111", k: "1"}}
- {problem: bch-generator, set: {field: "100101", t: "5"}, right: {generator: "0o5423325", k: "11"}}
- {problem: bch-generator, set: {field: "1000011", t: "3"}, right: {generator: "0o1701317", k: "45"}}
- {problem: bch-generator, set: {field: "100011101", t: "2"}, right: {generator: "0o267543", k: "239"}}
- problem: bch-decode
  set: {t: "3", received: "x^3 + x^5 + x^12"}
  right: {syndromes: "1, 1, a^10, 1, a^10, a^5", positions: "12, 5, 3", locator: "1 + x + a^5 x^3"}
- {problem: bch-decode, set: {received: "000 0001 1101 0001"}, right: {syndromes: "0 0 0 0", positions: "none"}}
- {problem: bch-decode, set: {received: "x^4 + x + 1"}, right: {positions: "uncorrectable", codeword: "cannot be corrected"}}
- {problem: bch-decode, set: {field: "1011", received: "0100000"}, right: {syndromes: "a^5, a^3", positions: "5"}}
# Lin and Costello, example 6.4, as the book writes it. Among powers of x, the term 1 is position 0.
- problem: bch-decode
  set: {field: "1 + X + X^4", t: "2", order: low, received: "(1 0 0 0 0 0 0 0 1 0 0 0 0 0 0)"}
  right:
    syndromes: "a^2, a^4, a^7, a^8"
    positions: ["0, 8", "e(X) = 1 + X^8", "x^8 + 1", "1, X^8", "1 and x^8", "x^0, x^8"]
  wrong: {positions: ["1, 8", "x + x^8", "1 + x^8 + x^8"]}
- problem: bch-decode
  set: {order: low, received: "000010111000000"}
  right: {positions: "0", codeword: ["100010111000000", "1 + x^4 + x^6 + x^7 + x^8"]}
- problem: minimal-polynomial
  set: {field: "x^4 + x + 1", element: "a^7"}
  student: {conjugates: "7, 11, 13, 14", polynomial: "x^4 + x^3 + 1"}
  outcomes: {conjugates: mistake, polynomial: correct}
