title: Correct a Hamming codeword
topic: hamming
about: Find the wrong bit in a Hamming codeword, correct it, and extract the data.
params:
  data_bits: {type: integer, default: 8, range: [1, 64], hidden: true, about: length of the message}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each check}
  numbering: {type: choice, of: [left, right], default: left, about: the end at which position 1 stands}
  sent:
    {type: bits, draw: "hamming_encode(random_bits(data_bits), parity, numbering)", hidden: true, about: the codeword}
  error_in:
    type: choice
    of: [data, check, none]
    draw: "pick(['data'] * 11 + ['check'] * 4 + ['none'])"
    hidden: true
    about: the kind of bit that is wrong
  error_at:
    type: integer
    draw: "0 if error_in == 'none' else pick(data_positions(sent) if error_in == 'data' else check_positions(sent))"
    hidden: true
    about: the wrong position, or 0
  received: {type: bits, show: hex, draw: "flip(sent, error_at, numbering)", about: the word that arrives}
let:
  n: received | length
  syndrome: hamming_syndrome(received, parity, numbering)
  failing: hamming_failing(received, parity, numbering)
valid:
  - that: hamming_syndrome(sent, parity, numbering) == 0
    otherwise: "{{ sent }} is not a Hamming codeword with {{ parity }} parity and position 1 on the {{ numbering }}"
require:
  - 0 < weight(hamming_data(sent, numbering)) < data_positions(sent) | length
  - weight(received) > 1
statement: |
  A Hamming codeword with {{ parity }} parity was sent, and the {{ n }}-bit word {{ received }} was received.
  Decode it. If the checks show that more than one bit is wrong, answer "uncorrectable".

  In binary, the positions count from 1 at the {{ numbering }}. Check bits take the positions that are
  powers of two, and the one at position $p$ covers every position whose binary expansion holds $p$
  (so check bits 1 and 2 both cover position 3).
  {% if n not in data_positions(received) %}
  There is no overall parity bit: the check bit at position {{ n }} covers only itself.
  {% endif %}
parts:
  position:
    ask: Which position is wrong? Write 0 for none.
    type: integer
    or: uncorrectable
    points: 3
    answer: "syndrome if syndrome <= n else 'uncorrectable'"
    how: >-
      {% if failing %}Add the numbers of the checks that fail: {{ failing | join(' + ') }}.
      {% if syndrome > n %}The word has no position {{ syndrome }}.{% endif %}
      {% else %}Every check holds.{% endif %}
    mistakes:
      - answer: syndrome
        when: syndrome > n
        credit: 0.75
        feedback: The failing checks do add up to this, but the word has no such position. So it is uncorrectable.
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
    length: n
    or: uncorrectable
    points: 2
    answer: flip(received, position, numbering)
    how: Invert the bit at the position that the failing checks point at, if there is one.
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
    ask: Which data bits were sent? Keep their written order, from left to right.
    type: bits
    length: data_positions(received) | length
    or: uncorrectable
    answer: hamming_data(codeword, numbering)
    how: >-
      {% if data == 'uncorrectable' %}The codeword cannot be found, and so neither can its data.
      {% else %}Take the corrected word, and leave out the positions that are powers of two.{% endif %}
    # A word that is mostly unlike the one received did not come from correcting it.
    trivial: hamming_distance(codeword, received) > n / 2
    partial: {by: bit, max: 0.25, printed: "same_places(data, hamming_data(received, numbering))"}
    mistakes:
      - answer: hamming_data(received, numbering)
        when: syndrome in data_positions(received)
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

  {% if failing %}
  One wrong bit upsets just the checks that make up its position, so add the failing ones:
  **{{ failing | join(' + ') }}{% if failing | length > 1 %} = {{ syndrome }}{% endif %}**.
  {% endif %}
  {% if syndrome > n %}
  The word has only {{ n }} positions, so no single error explains this. It is **uncorrectable**.
  {% else %}
  {% if failing %}
  Invert that {{ 'data' if failing | length > 1 else 'check' }} bit to get
  {% else %}
  Every check holds, so the position is **0**. The codeword is the received word,
  {% endif %}
  {{ as_bits(codeword) }}{% if n % 4 == 0 %}, or {{ codeword }}{% endif %}.
  {% if 'data' in asked %}

  Leave out the check bits, and the data are {{ data }}.
  {% endif %}
  {% endif %}
