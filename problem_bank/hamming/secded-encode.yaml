title: Encode with a SECDED code
topic: hamming
about: Build a Hamming codeword and add an overall parity bit, so that double errors are detected.
params:
  data_bits: {type: integer, default: 11, range: [1, 64], hidden: true, about: length of the message}
  overall: {type: choice, of: [last, first], default: last, about: where the overall parity bit is written}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each check}
  numbering: {type: choice, of: [left, right], default: left, about: the end at which position 1 stands}
  data: {type: bits, draw: random_bits(data_bits), about: the message}
let:
  inner: hamming_encode(data, parity, numbering)
require:
  - 0 < weight(data) < data | length
statement: |
  Encode the {{ data | length }} data bits {{ data }} with a SECDED code, which corrects a single error and detects
  a double error.

  First build the shortest Hamming codeword with {{ parity }} parity. Number its positions from 1 at the {{ numbering }}.
  Check bits take the positions that are powers of two, and the one at position $p$ covers every position whose
  binary expansion holds $p$ (so check bits 1 and 2 both cover position 3).
  The data bits fill the other positions in their written order.

  Then add an overall bit at the {{ 'right' if overall == 'last' else 'left' }} end, to give the whole word
  {{ parity }} parity. This bit has no position number.
parts:
  codeword:
    ask: Which codeword is sent?
    type: bits
    tell_size: false
    points: 6
    answer: secded_encode(data, overall, parity, numbering)
    how: The Hamming codeword is {{ inner }}, and the overall bit makes the number of 1s {{ parity }}.
    partial: {by: bit, printed: "hamming_data_places(inner, numbering, 1 if overall == 'first' else 0)"}
    mistakes:
      - answer: inner
        credit: 0.7
        feedback: This is the Hamming codeword alone. Add the overall bit.
      - answer: secded_extend(inner, overall, 'odd' if parity == 'even' else 'even')
        credit: 0.75
        feedback: Only the overall bit is wrong. It covers the check bits as well as the data bits.
      - answer: secded_extend(inner, 'first' if overall == 'last' else 'last', parity)
        credit: 0.75
        feedback: You put the overall bit at the wrong end.
      - answer: secded_encode(data, overall, 'odd' if parity == 'even' else 'even', numbering)
        credit: 0.5
        feedback: You used the other parity. Count each group's 1s with its check bit included.
      - answer: secded_encode(data, overall, parity, 'right' if numbering == 'left' else 'left')
        credit: 0.5
        feedback: You numbered the positions from the other end, which puts the check bits in the wrong places.
      - answer: secded_encode(reverse(data), overall, parity, numbering)
        credit: 0.5
        feedback: You placed the data bits in reverse. They keep their written order, from left to right.
      - answer: secded_extend(flip(inner, 1, numbering), overall, parity)
        credit: 0.7
        feedback: Check bit 1 is wrong. The overall bit follows correctly from it.
      - answer: secded_extend(flip(inner, 2, numbering), overall, parity)
        credit: 0.7
        feedback: Check bit 2 is wrong. The overall bit follows correctly from it.
      - answer: secded_extend(flip(inner, 4, numbering), overall, parity)
        credit: 0.7
        feedback: Check bit 4 is wrong. The overall bit follows correctly from it.
      - answer: secded_extend(flip(inner, 8, numbering), overall, parity)
        credit: 0.7
        feedback: Check bit 8 is wrong. The overall bit follows correctly from it.
      - answer: secded_extend(flip(inner, 16, numbering), overall, parity)
        credit: 0.7
        feedback: Check bit 16 is wrong. The overall bit follows correctly from it.
solution: |
  Put the data in place. Then choose each check bit so that its group holds an {{ parity }} number of 1s.

  {{ hamming_encoding_table(data, parity, numbering) }}

  The number of 1s in this Hamming codeword is {{ weight(inner) }}. For {{ parity }} parity, the overall bit is
  **{{ weight(codeword) - weight(inner) }}**, and the whole codeword is {{ codeword }}.

  The overall bit raises the code's distance from 3 to 4. One error makes the overall check fail, and two errors
  do not, so the receiver can tell them apart.
