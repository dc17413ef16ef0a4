# Tanenbaum.
- problem: byte-stuffing
  set: {data: "A B ESC C ESC FLAG FLAG D"}
  right: {stuffed: ["A B ESC ESC C ESC ESC ESC FLAG ESC FLAG D", "a, b, esc, esc, c, esc, esc, esc, flag, esc, flag, d"]}
  wrong: {stuffed: "A B ESC C ESC FLAG FLAG D"}
- problem: byte-stuffing
  set: {data: "A B ESC FLAG", flags: "yes"}
  right: {stuffed: "FLAG A B ESC ESC ESC FLAG FLAG"}
- problem: bit-stuffing
  set: {data: "01000111 11100011 11100000 01111110", received: "1111101", flags: "yes"}
  right: {stuffed: "01111110 01000111 110100011 111000000 011111010 01111110", unstuffed: "111111"}
# 1 - 0.9999^10000 = 0.632. A cycle is 10,000 + 200 + 1,000 bit times, so the efficiency is 0.368 * 9,800 / 11,200.
- problem: arq-efficiency
  set: {p: "1e-4", frame_bits: "10000", header_bits: "200", ack_bits: "200", rate: "1 Mbps", delay_ms: "0.5"}
  right: {frame_error: "0.632", transmissions: "2.72", efficiency: ["0.322", "32.2%"]}
