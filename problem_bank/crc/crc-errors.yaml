title: Which errors does a CRC catch?
topic: crc
about: Apply a single, double, odd or burst error to a codeword, and see whether the receiver notices.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  data_bits: {type: integer, default: 11, range: [4, 64], hidden: true, about: length of the data}
  degree: {type: integer, default: 5, range: [1, 32], hidden: true, about: degree of the generator}
  notation: {type: choice, of: [bits, polynomial], default: bits, about: how the division is written}
  kind:
    type: choice
    of: [single, double, odd, burst, undetected]
    draw: pick(['single', 'double', 'odd', 'burst', 'undetected'])
    hidden: true
    about: the kind of error
  generator:
    type: polynomial
    order: order
    show: bits
    draw: >-
      crc_random_divisor(pinned('codeword') | crc_order(order), degree) if pinned('codeword')
      else crc_random_generator(degree)
    about: the generator, top bit included
  codeword:
    type: bits
    order: order
    draw: >-
      crc_random_codeword([data_bits, (pinned('positions') or [0]) | max - crc_degree(generator)] | max, generator)
      | crc_order(order)
    about: the codeword sent
  positions:
    type: set
    items: integer
    draw: crc_random_errors(codeword | length, generator, kind, order)
    about: the bits that are inverted, from 1 at the left
let:
  r: crc_degree(generator)
  n: codeword | length
  sent: codeword | crc_order(order)
valid:
  - that: not (pinned('generator') and crc_degree_fault(generator, pinned('degree')))
    otherwise: "{{ crc_degree_fault(generator, degree) }}"
  - that: n > r
    otherwise: the codeword has {{ n }} bits, but it must hold some data as well as {{ r }} check bits
  - that: weight(crc_syndrome(sent, generator)) == 0
    otherwise: >-
      {{ codeword }} is not a codeword: the generator {{ generator }} leaves the remainder
      {{ crc_syndrome(sent, generator) | crc_order(order) }}. Give the data with its check bits
  - that: not positions or (positions | min >= 1 and positions | max <= n)
    otherwise: the positions in this codeword run from 1 to {{ n }}, so they cannot be {{ positions }}
require:
  - crc_order(garbled, order).value >= 2 ** (n - 3)
statement: |
  A link uses a CRC with the generator {{ generator }}, and sends the codeword {{ codeword }}.
  {% if notation == 'polynomial' %}
  As a polynomial, the generator is {{ as_polynomial(generator) }}.
  {% endif %}
  Bits run from the {{ order }}est power of $x$, and the generator includes its top bit. The receiver divides the
  word that arrives as it stands, modulo 2.

  Noise inverts the bits at these positions, counted from 1 at the left: {{ positions }}.
parts:
  garbled:
    ask: Which word arrives?
    type: bits
    order: order
    answer: flip(codeword, positions)
    partial: {by: bit, max: 0.5, printed: "same_places(garbled, codeword)"}
    mistakes:
      - answer: flip(codeword, positions, 'right')
        credit: 0.25
        feedback: You counted the positions from the right. Position 1 is the leftmost bit.
  working:
    ask: >-
      Divide the word that arrives, with the highest power on the left. Start with the first {{ r }} bits.
      At each step bring down one bit, and subtract the generator if the leading bit is 1. List the {{ r }} bits
      that are left after each step.
    optional: yes
    type: vector
    items: bits
    points: 3
    answer: crc_working(crc_order(garbled, order), generator)
    steps:
      when: crc_order(garbled, order) | length <= 256
      start: crc_order(garbled, order)[:r]
      count: crc_order(garbled, order) | length - r
      next: crc_bring_down(previous, crc_order(garbled, order)[r + step - 1], generator)
    trivial: garbled == codeword or crc_order(garbled, order).value < 2 ** r
  remainder:
    ask: Which remainder does the receiver find? Keep any leading zeros.
    type: bits
    order: order
    points: 3
    answer: working[-1] | crc_order(order)
    how: It is what is left at the end of the long division.
    steps:
      when: crc_shows_slips(crc_order(garbled, order), generator)
      start: crc_order(garbled, order)[:r]
      count: crc_order(garbled, order) | length - r
      next: crc_bring_down(previous, crc_order(garbled, order)[r + step - 1], generator)
      result: previous | crc_order(order)
    trivial: >-
      garbled == codeword or crc_order(garbled, order).value < 2 ** r
      or not crc_is_worked(working, crc_order(garbled, order), generator)
    mistakes:
      - answer: reverse(remainder)
        when: order == 'low'
        credit: 0.75
        feedback: You wrote the remainder from the highest power. Here, words run from the lowest.
      - answer: to_bits(remainder.value)
        when: order == 'high' and remainder[0] == 0
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. The remainder has as many bits as the generator's degree.
      - answer: zeros(1) + remainder if order == 'high' else remainder + zeros(1)
        credit: 0.75
        feedback: That has one zero too many. The remainder is one bit shorter than the generator.
      - answer: crc_remainder(crc_order(garbled, order), generator) | crc_order(order)
        when: weight(remainder) > 0
        credit: 0.25
        feedback: You appended zeros, as the sender does. The received word already holds its check bits.
      - answer: crc_syndrome(crc_order(garbled, order), to_polynomial(reverse(generator.bits))) | crc_order(order)
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Divide with its highest power on the left.
      - answer: crc_by_integers(crc_order(garbled, order), generator) | crc_order(order)
        credit: 0.1
        feedback: You subtracted with borrows. Modulo 2, subtraction is XOR, column by column.
      - answer: crc_by_comparing(crc_order(garbled, order), generator) | crc_order(order)
        credit: 0.25
        feedback: You compared sizes before each step. Subtract the generator whenever the leading bit is 1.
      - answer: crc_stopped_early(crc_order(garbled, order), generator) | crc_order(order)
        credit: 0.5
        feedback: You stopped one step early. Subtract whenever the leading bit is 1, even from a smaller number.
      - answer: crc_quotient(crc_order(garbled, order), generator) | crc_order(order)
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The remainder is what is left at the bottom.
      - answer: to_bits(crc_quotient(crc_order(garbled, order), generator).value) | crc_order(order)
        when: crc_order(garbled, order)[0] == 0
        avoid: false
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The remainder is what is left at the bottom.
  detected:
    ask: >-
      Does the receiver detect an error?
      {{ 'This counts only with the remainder that shows it.' if 'remainder' in asked else '' }}
    type: yesno
    synonyms:
      "yes": [detected, error detected, error, rejected]
      "no": [not detected, undetected, no error, no error detected, accepted]
    answer: weight(remainder) > 0
    how: The receiver detects an error exactly when the remainder is not all zeros.
    needs: remainder
solution: |
  Add the error pattern to the codeword, modulo 2.

  {{ crc_error_rows(codeword, xor(codeword, garbled)) }}

  The receiver divides that word by the generator.
  {{ 'Turn the words round, so that the highest power is on the left.' if order == 'low' else '' }}

  {{ crc_division(crc_order(garbled, order), generator, notation) }}

  {% if "working" in asked %}
  After each bit is brought down, these bits are left: {{ working }}.

  {% endif %}
  {{ 'Written from the lowest power, the' if order == 'low' else 'The' }} remainder is {{ remainder }},
  so {{ 'an' if detected else 'no' }} error is detected.
  {% if positions %}
  The codeword leaves no remainder, so the outcome depends only on the error pattern,
  {{ as_polynomial(xor(codeword, garbled) | crc_order(order)) }},
  which the generator {{ 'does not divide' if detected else 'divides' }}.
  {% endif %}
space: 4
