# The Hamming (7, 4) code: 1 - 0.99^7 - 7 × 0.01 × 0.99^6, and 1 - 0.99^4.
- problem: block-error-rate
  set: {n: "7", k: "4", p: "0.01"}
  right: {coded: "2.03e-3", uncoded: "0.0394", improvement: "19.4"}
  wrong: {coded: ["2.1e-3", "0.0679"], uncoded: ["0.04", "0.0679"]}
# Three repeats: 3 × 0.01 × 0.9 + 0.001.
- problem: block-error-rate
  set: {n: "3", k: "1", t: "1", p: "1/10"}
  right: {coded: "0.028", uncoded: "0.1"}
# The rows are 1100, 1010 and 0111.
- problem: interleaver
  set: {rows: "3", columns: "4", bits: "1100 1010 0111", t: "1"}
  right: {interleaved: "110 101 011 001", burst: "3"}
- problem: interleaver
  set: {rows: "5", columns: "15", t: "2"}
  right: {burst: "10"}
  wrong: {burst: ["30", "5", "11"]}
