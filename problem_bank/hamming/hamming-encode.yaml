title: Encode with a Hamming code
topic: hamming
about: Count the check bits that a message needs, and build its Hamming codeword.
params:
  data_bits: {type: integer, default: 11, range: [1, 64], hidden: true, about: length of the message}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each check}
  numbering: {type: choice, of: [left, right], default: left, about: the end at which position 1 stands}
  data: {type: bits, draw: random_bits(data_bits), about: the message}
require:
  - 0 < weight(data) < data | length
  - 0 < weight(codeword) - weight(data) < check_count      # the check bits are not all alike
statement: |
  Protect the {{ data | length }} data bits {{ data }} with the shortest Hamming code that corrects one error,
  using {{ parity }} parity.

  Number the codeword's positions from 1 at the {{ numbering }}. Check bits take the positions that are powers
  of two, and the one at position $p$ covers every position whose binary expansion holds $p$
  (so check bits 1 and 2 both cover position 3).
  The data bits fill the other positions in their written order, so the leftmost takes the
  {{ 'lowest' if numbering == 'left' else 'highest' }} free position.
parts:
  check_count:
    ask: How many check bits are needed?
    type: integer
    answer: hamming_check_count(data | length)
    how: Take the smallest r for which 2^r is at least {{ data | length }} + r + 1.
    mistakes:
      - answer: ceil(log2(data | length + 1))
        avoid: false
        feedback: The check bits can be wrong too, so the syndrome must be able to name their positions as well.
  codeword:
    ask: Which codeword is sent? Write it with position 1 on the {{ numbering }}.
    type: bits
    tell_size: false
    points: 5
    answer: hamming_encode(data, parity, numbering)
    how: Put the data in place, then give each check bit's group an {{ parity }} number of 1s.
    partial: {by: bit, printed: "hamming_data_places(codeword, numbering)"}
    mistakes:
      - answer: hamming_encode(data, 'odd' if parity == 'even' else 'even', numbering)
        credit: 0.5
        feedback: >-
          You used the other parity, which inverts every check bit. Count each group's 1s with its check bit
          included.
      - answer: hamming_encode(data, parity, 'right' if numbering == 'left' else 'left')
        credit: 0.5
        feedback: You numbered the positions from the other end, which puts the check bits in the wrong places.
      - answer: hamming_encode(reverse(data), parity, numbering)
        credit: 0.5
        feedback: You placed the data bits in reverse. They keep their written order, from left to right.
      - answer: reverse(codeword)
        credit: 0.5
        feedback: This is the codeword back to front. Check at which end position 1 stands.
      - answer: invert(hamming_encode(data, 'even', numbering))
        when: parity == 'odd'
        credit: 0.25
        feedback: >-
          You inverted the whole even-parity codeword. Odd parity inverts only the check bits and leaves the
          data alone.
      - {answer: "flip(codeword, 1, numbering)", credit: 0.7, feedback: Only check bit 1 is wrong. Recount its group.}
      - {answer: "flip(codeword, 2, numbering)", credit: 0.7, feedback: Only check bit 2 is wrong. Recount its group.}
      - {answer: "flip(codeword, 4, numbering)", credit: 0.7, feedback: Only check bit 4 is wrong. Recount its group.}
      - {answer: "flip(codeword, 8, numbering)", credit: 0.7, feedback: Only check bit 8 is wrong. Recount its group.}
      - {answer: "flip(codeword, 16, numbering)", credit: 0.7, feedback: Only check bit 16 is wrong. Recount its group.}
      - answer: data
        feedback: These are the data bits alone. The codeword also holds the check bits.
solution: |
  {% set m = data | length %}
  With $m$ data bits and $r$ check bits, the $2^r$ syndromes must tell apart $m + r$ single errors and no error:
  $2^r \ge m + r + 1$. For $m = {{ m }}$, the value $r = {{ check_count - 1 }}$ gives
  ${{ 2 ** (check_count - 1) }} < {{ m + check_count }}$ and $r = {{ check_count }}$ gives
  ${{ 2 ** check_count }} \ge {{ m + check_count + 1 }}$. So we need **{{ check_count }}** check bits.

  Put the data in place. Then choose each check bit so that its group holds an {{ parity }} number of 1s.

  {{ hamming_encoding_table(data, parity, numbering) }}

  The codeword is {{ codeword }}.
