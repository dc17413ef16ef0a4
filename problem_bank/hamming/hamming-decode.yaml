title: Correct a Hamming codeword
topic: hamming
about: Find the wrong bit in a Hamming codeword, correct it, and extract the data.
params:
  data_bits: {type: integer, default: 8, range: [1, 64], hidden: true, about: length of the message}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each check}
  numbering: {type: choice, of: [left, right], default: left, about: the end at which position 1 stands}
  sent:
    {type: bits, draw: "hamming_encode(random_bits(data_bits), parity, numbering)", hidden: true, about: the codeword}
  error_at: {type: integer, draw: pick(data_positions(sent)), hidden: true, about: "the wrong position, or 0"}
  received: {type: bits, show: hex, draw: "flip(sent, error_at, numbering)", about: the word that arrives}
let:
  n: received | length
valid:
  - that: hamming_syndrome(sent, parity, numbering) == 0
    otherwise: "{{ sent }} is not a Hamming codeword with {{ parity }} parity and position 1 on the {{ numbering }}"
  - that: hamming_syndrome(received, parity, numbering) <= n
    otherwise: >-
      with {{ parity }} parity and position 1 on the {{ numbering }}, the checks of {{ received }} point at position
      {{ hamming_syndrome(received, parity, numbering) }} of {{ n }}, so it has more errors than the one
      that a Hamming code corrects{% if n not in data_positions(received) %}. For a word with an overall parity bit, use secded-decode{% endif %}
require:
  - 0 < weight(data) < data | length
  - weight(received) > 1
statement: |
  The {{ n }}-bit word {% if n % 4 %}{{ as_bits(received) }}{% else %}{{ received }}{% endif %} was sent as a
  Hamming codeword with {{ parity }} parity, and has at most one bit wrong.

  Written in binary, its positions count from 1 at the {{ numbering }}. Check bits take the positions that are
  powers of two, and the one at position $p$ covers every position whose binary expansion holds $p$
  (so check bits 1 and 2 both cover position 3).
  {% if n not in data_positions(received) %}
  There is no overall parity bit: the check bit at position {{ n }} covers only itself.
  {% endif %}
parts:
  position:
    ask: Which position is wrong? Write 0 for none.
    type: integer
    points: 3
    answer: hamming_syndrome(received, parity, numbering)
    mistakes:
      - answer: hamming_syndrome(reverse(received), parity, numbering)
        credit: 0.25
        feedback: You numbered the bits from the other end, so each check covered the wrong bits.
      - answer: hamming_syndrome(received, 'odd' if parity == 'even' else 'even', numbering)
        credit: 0.25
        feedback: You used the other parity, and so added up the checks that hold in place of those that fail.
  codeword:
    ask: Which codeword was sent?
    type: bits
    show: hex
    points: 2
    answer: flip(received, position, numbering)
    partial: {by: bit, max: 0.5, printed: "same_places(codeword, received)"}
    mistakes:
      - answer: flip(received, position, 'right' if numbering == 'left' else 'left')
        when: position > 0
        avoid: false
        credit: 0.25
        feedback: You counted from the other end when you inverted the bit.
      - answer: hamming_data(codeword, numbering)
        credit: 0.5
        feedback: These are the corrected data bits. The codeword is the whole word, check bits included.
  data:
    ask: Which data bits does that codeword carry? Keep their written order, from left to right.
    type: bits
    answer: hamming_data(codeword, numbering)
    # A word that is mostly unlike the one received did not come from correcting it.
    trivial: hamming_distance(codeword, received) > n / 2
    partial: {by: bit, max: 0.25, printed: "same_places(data, hamming_data(received, numbering))"}
    mistakes:
      - answer: hamming_data(received, numbering)
        credit: 0.25
        feedback: You removed the check bits from the received word. Correct the wrong bit first.
      - answer: hamming_data(codeword, 'right' if numbering == 'left' else 'left')
        credit: 0.25
        feedback: You numbered the bits from the other end, and so removed the wrong ones.
      - answer: reverse(data)
        credit: 0.5
        feedback: These are the data bits back to front. Read them from left to right.
solution: |
  Count the 1s in each check's group. With {{ parity }} parity, a check holds when that count is {{ parity }}.

  {{ hamming_table(received, parity, numbering) }}

  {% if position %}
  A wrong bit upsets just the checks that make up its position, so add the failing ones:
  {% set failing = hamming_failing(received, parity, numbering) %}
  position **{{ failing | join(' + ') }}{% if failing | length > 1 %} = {{ position }}{% endif %}** is wrong.
  Invert it to get {{ as_bits(codeword) }}{% if n % 4 == 0 %}, or {{ codeword }}{% endif %}.
  {% else %}
  Every check holds, so the position is **0** and the codeword is {{ as_bits(codeword) }}, as received.
  {% endif %}

  Leave out the check bits, and the data are {{ data }}.
