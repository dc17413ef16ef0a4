title: The Internet checksum
topic: link
about: Add words in ones' complement arithmetic, and find their checksum.
params:
  word_count: {type: integer, default: 4, range: [2, 12], hidden: true, about: number of words}
  word_bits: {type: integer, default: 8, range: [4, 16], hidden: true, about: "bits in a word: 4, 8 or 16"}
  words:
    type: text
    draw: checksum_random_words(word_count, word_bits) | join(' ')
    about: the words, in binary or in hex (4500 003c)
let:
  packet: checksum_words(words)
valid:
  - that: packet | length >= 2
    otherwise: >-
      a checksum exercise needs at least two words. Put commas between them, and 0x before each that is in hex
require:
  - checksum_carries(packet) == packet | length // 2
  - 0 < weight(sum) < sum | length
  - sum not in packet and checksum not in packet
statement: |
  A packet consists of these {{ packet[0] | length }}-bit words.

  {{ table([], pairs(numbered('Word ', packet | length), packet)) }}

  The Internet checksum adds them in ones' complement arithmetic: add them as binary numbers, and add each carry
  out of the leftmost bit back in at the rightmost.
parts:
  sum:
    ask: What is the ones' complement sum of the words?
    type: bits
    points: 3
    answer: checksum_sum(packet)
    how: Add one word at a time, and add any carry out back in at the right.
    steps:
      name: word
      start: zeros(packet[0] | length)
      count: packet | length
      next: checksum_sum([previous, packet[step - 1]])
      slips: checksum_slips(current)
      result: previous
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: checksum_without_carries(packet)
        credit: 0.25
        feedback: You dropped the carries. Each carry out of the leftmost bit is added back in at the rightmost.
      - answer: checksum_by_xor(packet)
        feedback: You added each column modulo 2. Add the words as binary numbers, with carries.
      - answer: invert(sum)
        credit: 0.5
        feedback: That is the checksum. The sum is what you have before inverting.
  checksum:
    ask: Which checksum does the sender put in the packet?
    type: bits
    answer: invert(sum)
    how: Invert every bit of the ones' complement sum.
    partial: {by: bit, max: 0.5}
    trivial: weight(sum) in (0, sum | length) or sum in packet
    mistakes:
      - answer: invert(checksum_without_carries(packet))
        avoid: false
        credit: 0.25
        feedback: You dropped the carries. Each carry out of the leftmost bit is added back in before inverting.
      - answer: sum
        feedback: That is the sum itself. The checksum is its complement, with every bit inverted.
solution: |
  Add one word at a time, and add any carry out back in at the right.

  {{ checksum_working(packet) }}

  The sum is {{ sum }}. Inverting every bit gives the checksum, {{ checksum }}. The receiver adds the words and
  the checksum in the same way, and expects all 1s.
