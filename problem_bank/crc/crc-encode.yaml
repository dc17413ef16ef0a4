title: Compute a CRC
topic: crc
about: Find a message's check bits by long division, and the codeword that is sent.
params:
  data_bits: {type: integer, default: 11, range: [4, 64], hidden: true, about: length of the data}
  degree: {type: integer, default: 5, range: [1, 32], hidden: true, about: degree of the generator}
  notation: {type: choice, of: [bits, polynomial], default: bits, about: how the division is written}
  generator:
    type: polynomial
    show: bits
    draw: crc_random_generator(degree)
    about: the generator, top bit included
  data:
    type: bits
    draw: crc_random_codeword(data_bits, generator)[:data_bits]
    about: the message
let:
  r: crc_degree(generator)
  padded: data + zeros(r)
require:
  - weight(remainder) > 0
statement: |
  A sender protects the data {{ data }} with a CRC whose generator is {{ generator }}.
  {% if notation == 'polynomial' %}
  As polynomials, the data is {{ as_polynomial(data) }} and the generator is
  {{ as_polynomial(generator) }}.
  {% endif %}
  Bits run from the highest power of $x$, and the generator includes its top bit. The check bits follow the data,
  and make the whole codeword a multiple of the generator, modulo 2. Nothing is preset, reflected or inverted.
parts:
  remainder:
    ask: Find the check bits. Keep any leading zeros.
    type: bits
    points: 3
    answer: crc_remainder(data, generator)
    mistakes:
      - answer: to_bits(remainder.value)
        when: remainder[0] == 0
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. There are always as many check bits as the generator's degree.
      - answer: zeros(1) + remainder
        credit: 0.75
        feedback: That has one leading zero too many. The remainder is one bit shorter than the generator.
      - answer: crc_syndrome(data, generator)
        credit: 0.25
        feedback: You divided the data as it stands. First append one 0 for each check bit.
      - answer: crc_remainder(data, to_polynomial(reverse(generator.bits)))
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Its leftmost bit is the highest power.
      - answer: crc_by_integers(padded, generator)
        credit: 0.1
        feedback: You subtracted with borrows. Modulo 2, subtraction is XOR, column by column.
      - answer: crc_by_comparing(padded, generator)
        credit: 0.25
        feedback: You compared sizes before each step. Subtract the generator whenever the leading bit is 1.
      - answer: crc_stopped_early(padded, generator)
        credit: 0.5
        feedback: You stopped one step early. Subtract whenever the leading bit is 1, even from a smaller number.
      - answer: crc_quotient(padded, generator)
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The check bits are what is left at the bottom.
      - answer: to_bits(crc_quotient(padded, generator).value)
        when: padded[0] == 0
        avoid: false
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The check bits are what is left at the bottom.
  codeword:
    ask: Which codeword is sent?
    type: bits
    answer: data + remainder
    partial: {by: bit, max: 0.5, printed: "range(1, data | length + 1)"}
    trivial: weight(remainder) == 0
    mistakes:
      - answer: data + to_bits(remainder.value)
        when: remainder[0] == 0
        avoid: false
        credit: 0.5
        feedback: The check bits keep their leading zeros. Without them the word does not divide by the generator.
      - answer: padded
        feedback: The appended zeros only hold the places. The check bits replace them.
solution: |
  The generator has degree {{ r }}, so multiply the data by $x^{ {{ r }} }$, which appends that many zeros,
  and divide. Each subtraction is an XOR, made whenever the leading bit is 1.

  {{ crc_division(padded, generator, notation) }}

  The remainder is {{ remainder }}. It replaces the appended zeros, so the codeword is {{ codeword }},
  which the generator divides exactly.
space: 4
