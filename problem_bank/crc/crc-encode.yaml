title: Compute a CRC
topic: crc
about: Find a message's check bits by long division, and the codeword that is sent.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  data_bits: {type: integer, default: 11, range: [4, 64], hidden: true, about: length of the data}
  degree: {type: integer, default: 5, range: [1, 32], hidden: true, about: degree of the generator}
  notation: {type: choice, of: [bits, polynomial], default: bits, about: how the division is written}
  generator:
    type: polynomial
    order: order
    show: bits
    draw: crc_random_generator(degree)
    about: the generator, top bit included
  data:
    type: bits
    order: order
    draw: crc_random_codeword(data_bits, generator)[:data_bits] | crc_order(order)
    about: the message
let:
  r: crc_degree(generator)
  message: data | crc_order(order)
  padded: message + zeros(r)
valid:
  - that: not (pinned('generator') and crc_degree_fault(generator, pinned('degree')))
    otherwise: "{{ crc_degree_fault(generator, degree) }}"
require:
  - weight(remainder) > 0
statement: |
  A sender protects the data {{ data }} with a CRC whose generator is {{ generator }}.
  {% if notation == 'polynomial' %}
  As polynomials, the data is {{ as_polynomial(message) }} and the generator is
  {{ as_polynomial(generator) }}.
  {% endif %}
  Bits run from the {{ order }}est power of $x$, and the generator includes its top bit. The check bits
  {{ 'follow' if order == 'high' else 'come before' }} the data, and make the whole codeword a multiple of the
  generator, modulo 2. Nothing is preset, reflected or inverted.
parts:
  working:
    ask: >-
      Divide to find the check bits, with the highest power on the left. Start with the first {{ r }} bits.
      At each step bring down one bit, and subtract the generator if the leading bit is 1. List the {{ r }} bits
      that are left after each step.
    optional: yes
    type: vector
    items: bits
    points: 3
    answer: crc_working(padded, generator)
    steps:
      when: padded | length <= 256
      start: padded[:r]
      count: padded | length - r
      next: crc_bring_down(previous, padded[r + step - 1], generator)
  remainder:
    ask: Find the check bits. Keep any leading zeros.
    type: bits
    order: order
    points: 3
    answer: working[-1] | crc_order(order)
    how: It is what is left at the end of the long division.
    steps:
      when: crc_shows_slips(padded, generator)
      start: padded[:r]
      count: padded | length - r
      next: crc_bring_down(previous, padded[r + step - 1], generator)
      result: previous | crc_order(order)
    trivial: not crc_is_worked(working, padded, generator)
    mistakes:
      - answer: reverse(remainder)
        when: order == 'low'
        credit: 0.75
        feedback: You wrote the remainder from the highest power. Here, words run from the lowest.
      - answer: to_bits(remainder.value)
        when: order == 'high' and remainder[0] == 0
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. There are always as many check bits as the generator's degree.
      - answer: zeros(1) + remainder if order == 'high' else remainder + zeros(1)
        credit: 0.75
        feedback: That has one zero too many. The remainder is one bit shorter than the generator.
      - answer: crc_syndrome(message, generator) | crc_order(order)
        credit: 0.25
        feedback: You divided the data as it stands. First append one 0 for each check bit.
      - answer: crc_remainder(message, to_polynomial(reverse(generator.bits))) | crc_order(order)
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Divide with its highest power on the left.
      - answer: crc_by_integers(padded, generator) | crc_order(order)
        credit: 0.1
        feedback: You subtracted with borrows. Modulo 2, subtraction is XOR, column by column.
      - answer: crc_by_comparing(padded, generator) | crc_order(order)
        credit: 0.25
        feedback: You compared sizes before each step. Subtract the generator whenever the leading bit is 1.
      - answer: crc_stopped_early(padded, generator) | crc_order(order)
        credit: 0.5
        feedback: You stopped one step early. Subtract whenever the leading bit is 1, even from a smaller number.
      - answer: crc_quotient(padded, generator) | crc_order(order)
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The check bits are what is left at the bottom.
      - answer: to_bits(crc_quotient(padded, generator).value) | crc_order(order)
        when: padded[0] == 0
        avoid: false
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The check bits are what is left at the bottom.
  codeword:
    ask: Which codeword is sent?
    type: bits
    order: order
    answer: data + remainder if order == 'high' else remainder + data
    partial:
      by: bit
      max: 0.5
      printed: range(1, data | length + 1) if order == 'high' else range(r + 1, padded | length + 1)
    trivial: weight(remainder) == 0
    mistakes:
      - answer: data + to_bits(remainder.value)
        when: order == 'high' and remainder[0] == 0
        avoid: false
        credit: 0.5
        feedback: The check bits keep their leading zeros. Without them the word does not divide by the generator.
      - answer: data + remainder
        when: order == 'low'
        credit: 0.25
        feedback: The check bits are the lowest powers, so here they come first.
      - answer: padded | crc_order(order)
        feedback: The appended zeros only hold the places. The check bits replace them.
solution: |
  {{ 'Turn the words round, so that the highest power is on the left.' if order == 'low' else '' }}
  The generator has degree {{ r }}, so multiply the data by $x^{ {{ r }} }$, which appends that many zeros,
  and divide. Each subtraction is an XOR, made whenever the leading bit is 1.

  {{ crc_division(padded, generator, notation) }}

  {% if "working" in asked %}
  After each bit is brought down, these bits are left: {{ working }}.

  {% endif %}
  {{ 'Written from the lowest power, the' if order == 'low' else 'The' }} remainder is {{ remainder }}. It
  replaces the appended zeros, so the codeword is {{ codeword }}, which the generator divides exactly.
space: 4
