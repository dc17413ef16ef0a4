title: Which errors does a CRC catch?
topic: crc
about: Apply a single, double, odd or burst error to a codeword, and see whether the receiver notices.
params:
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
    show: bits
    draw: "crc_random_divisor(pinned('codeword'), degree) if pinned('codeword') else crc_random_generator(degree)"
    about: the generator, top bit included
  codeword:
    type: bits
    draw: >-
      crc_random_codeword([data_bits, (pinned('positions') or [0]) | max - crc_degree(generator)] | max, generator)
    about: the codeword sent
  positions:
    type: set
    items: integer
    draw: crc_random_errors(codeword | length, generator, kind)
    about: the bits that are inverted, from 1 at the left
let:
  r: crc_degree(generator)
  n: codeword | length
valid:
  - that: n > r
    otherwise: the codeword has {{ n }} bits, but it must hold some data as well as {{ r }} check bits
  - that: weight(crc_syndrome(codeword, generator)) == 0
    otherwise: >-
      {{ codeword }} is not a codeword: the generator {{ generator }} leaves the remainder
      {{ crc_syndrome(codeword, generator) }}. Give the data with its check bits
  - that: not positions or (positions | min >= 1 and positions | max <= n)
    otherwise: the positions in this codeword run from 1 to {{ n }}, so they cannot be {{ positions }}
require:
  - garbled.value >= 2 ** (n - 3)
statement: |
  A link uses a CRC with the generator {{ generator }}, and sends the codeword {{ codeword }}.
  {% if notation == 'polynomial' %}
  As a polynomial, the generator is {{ as_polynomial(generator) }}.
  {% endif %}
  Bits run from the highest power of $x$, and the generator includes its top bit. The receiver divides the
  word that arrives as it stands, modulo 2.

  Noise inverts the bits at these positions, counted from 1 at the left: {{ positions }}.
parts:
  garbled:
    ask: Which word arrives?
    type: bits
    answer: flip(codeword, positions)
    partial: {by: bit, max: 0.5, printed: "same_places(garbled, codeword)"}
    mistakes:
      - answer: flip(codeword, positions, 'right')
        credit: 0.25
        feedback: You counted the positions from the right. Position 1 is the leftmost bit.
  remainder:
    ask: Which remainder does the receiver find? Keep any leading zeros.
    type: bits
    points: 3
    answer: crc_syndrome(garbled, generator)
    trivial: garbled == codeword or garbled.value < 2 ** r
    mistakes:
      - answer: to_bits(remainder.value)
        when: remainder[0] == 0
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. The remainder has as many bits as the generator's degree.
      - answer: zeros(1) + remainder
        credit: 0.75
        feedback: That has one leading zero too many. The remainder is one bit shorter than the generator.
      - answer: crc_remainder(garbled, generator)
        when: weight(remainder) > 0
        credit: 0.25
        feedback: You appended zeros, as the sender does. The received word already ends in its check bits.
      - answer: crc_syndrome(garbled, to_polynomial(reverse(generator.bits)))
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Its leftmost bit is the highest power.
      - answer: crc_by_integers(garbled, generator)
        credit: 0.1
        feedback: You subtracted with borrows. Modulo 2, subtraction is XOR, column by column.
      - answer: crc_by_comparing(garbled, generator)
        credit: 0.25
        feedback: You compared sizes before each step. Subtract the generator whenever the leading bit is 1.
      - answer: crc_stopped_early(garbled, generator)
        credit: 0.5
        feedback: You stopped one step early. Subtract whenever the leading bit is 1, even from a smaller number.
      - answer: crc_quotient(garbled, generator)
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The remainder is what is left at the bottom.
      - answer: to_bits(crc_quotient(garbled, generator).value)
        when: garbled[0] == 0
        avoid: false
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The remainder is what is left at the bottom.
  detected:
    ask: Does the receiver detect an error? This counts only with the remainder that shows it.
    type: yesno
    synonyms:
      "yes": [detected, error detected, error, rejected]
      "no": [not detected, undetected, no error, no error detected, accepted]
    answer: weight(remainder) > 0
    needs: remainder
solution: |
  Add the error pattern to the codeword, modulo 2.

  {{ crc_error_rows(codeword, xor(codeword, garbled)) }}

  The receiver divides that word by the generator.

  {{ crc_division(garbled, generator, notation) }}

  The remainder is {{ remainder }}, so {{ 'an' if detected else 'no' }} error is detected.
  {% if positions %}
  The codeword leaves no remainder, so the outcome depends only on the error pattern,
  {{ as_polynomial(xor(codeword, garbled)) }}, which the generator {{ 'does not divide' if detected else 'divides' }}.
  {% endif %}
space: 4
