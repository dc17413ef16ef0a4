# Textbook figures, and figures worked out from the definitions.
- problem: mutual-information
  set: {joint: "1/2 0 0; 0 1/4 1/4"}
  right: {joint_entropy: "1.5", information: "1", conditional: "0"}
# Cover and Thomas, whose rows are Y.
- problem: mutual-information
  set: {joint: "1/8 1/16 1/32 1/32; 1/16 1/8 1/32 1/32; 1/16 1/16 1/16 1/16; 1/4 0 0 0", rows: Y}
  right: {joint_entropy: "27/8", information: "3/8", conditional: "11/8"}
  wrong: {conditional: "13/8"}
# 0.252 is exact to three figures, and 0.256 is 0.918 + 0.918 - 1.58.
- problem: mutual-information
  set: {joint: "1/3 1/3; 0 1/3"}
  right: {joint_entropy: "1.58", information: ["0.252", "0.256"], conditional: ["0.667", "0.662"]}
  wrong: {information: "0.27"}
- problem: channel-capacity
  set: {channel: bsc, p: "0.3"}
  right: {capacity: "0.119"}
- problem: channel-capacity
  set: {channel: BEC, p: "1/4", ones: "0.2"}
  right: {capacity: "0.75 bits per channel use", information: "0.541"}
- problem: channel-capacity
  set: {channel: Z, p: "0.5", ones: "0.5"}
  right: {capacity: "0.322", information: "0.311"}
  wrong: {capacity: "0.311"}
- problem: channel-capacity
  set: {p: "0.5"}
  right: {capacity: "0", information: "0"}
- problem: shannon-limit
  set: {bandwidth: "3 kHz", snr_db: "30 dB"}
  right: {linear: "1000", capacity: ["29902", "29.9 kbps", "2.99e4 bit/s"]}
  wrong: {capacity: ["29.9", "14863"]}
- problem: shannon-limit
  set: {bandwidth: "1e6", snr_db: "0"}
  right: {linear: "1", capacity: "1 Mbit/s"}
