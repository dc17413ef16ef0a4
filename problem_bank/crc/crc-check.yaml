title: Check a received word with a CRC
topic: crc
about: Divide a received word by the generator, and say whether an error is detected.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  data_bits: {type: integer, default: 11, range: [4, 64], hidden: true, about: length of the data}
  degree: {type: integer, default: 5, range: [1, 32], hidden: true, about: degree of the generator}
  notation: {type: choice, of: [bits, polynomial], default: bits, about: how the division is written}
  # An intact word's answer is all zeros, which is also the lazy guess, so intact words are the minority.
  damaged:
    type: yesno
    draw: random_integer(1, 4) > 1
    hidden: true
    about: whether the word has an error; yes for three students in four
  generator:
    type: polynomial
    order: order
    show: bits
    draw: crc_random_generator(max(1, min(degree, len(pinned('received')) - 1)) if pinned('received') else degree)
    about: the generator, top bit included
  sent:
    type: bits
    order: order
    draw: crc_random_codeword(data_bits, generator) | crc_order(order)
    hidden: true
    about: the codeword sent
  received:
    type: bits
    order: order
    draw: >-
      xor(sent, to_bits(random_integer(1, 2 ** crc_degree(generator) - 1), sent | length) | crc_order(order))
      if damaged else sent
    about: the data and check bits as they arrive
let:
  r: crc_degree(generator)
  word: received | crc_order(order)
valid:
  - that: not (pinned('generator') and crc_degree_fault(generator, pinned('degree')))
    otherwise: "{{ crc_degree_fault(generator, degree) }}"
  - that: received | length > r
    otherwise: >-
      the received word has {{ received | length }} bits, but it must hold some data as well as the
      generator's {{ r }} check bits
statement: |
  A link uses a CRC with the generator {{ generator }}. The word {{ received }} arrives:
  {{ 'data, then check bits' if order == 'high' else 'check bits, then data' }}.
  {% if notation == 'polynomial' %}
  As polynomials, the word is {{ as_polynomial(word) }} and the generator is
  {{ as_polynomial(generator) }}.
  {% endif %}
  Bits run from the {{ order }}est power of $x$, and the generator includes its top bit. The receiver divides the
  word as it stands, modulo 2: nothing is appended, preset, reflected or inverted.
parts:
  working:
    ask: >-
      Divide the received word, with the highest power on the left. Start with the first {{ r }} bits.
      At each step bring down one bit, and subtract the generator if the leading bit is 1. List the {{ r }} bits
      that are left after each step.
    optional: yes
    type: vector
    items: bits
    points: 3
    answer: crc_working(word, generator)
    steps:
      when: word | length <= 256
      start: word[:r]
      count: word | length - r
      next: crc_bring_down(previous, word[r + step - 1], generator)
  remainder:
    ask: Which remainder does the receiver find? Keep any leading zeros.
    type: bits
    order: order
    points: 3
    answer: working[-1] | crc_order(order)
    how: It is what is left at the end of the long division.
    steps:
      when: crc_shows_slips(word, generator)
      start: word[:r]
      count: word | length - r
      next: crc_bring_down(previous, word[r + step - 1], generator)
      result: previous | crc_order(order)
    trivial: not crc_is_worked(working, word, generator)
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
      - answer: crc_remainder(word, generator) | crc_order(order)
        when: weight(remainder) > 0
        credit: 0.25
        feedback: You appended zeros, as the sender does. The received word already holds its check bits.
      - answer: crc_syndrome(word, to_polynomial(reverse(generator.bits))) | crc_order(order)
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Divide with its highest power on the left.
      - answer: crc_by_integers(word, generator) | crc_order(order)
        credit: 0.1
        feedback: You subtracted with borrows. Modulo 2, subtraction is XOR, column by column.
      - answer: crc_by_comparing(word, generator) | crc_order(order)
        credit: 0.25
        feedback: You compared sizes before each step. Subtract the generator whenever the leading bit is 1.
      - answer: crc_stopped_early(word, generator) | crc_order(order)
        credit: 0.5
        feedback: You stopped one step early. Subtract whenever the leading bit is 1, even from a smaller number.
      - answer: crc_quotient(word, generator) | crc_order(order)
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The remainder is what is left at the bottom.
      - answer: to_bits(crc_quotient(word, generator).value) | crc_order(order)
        when: word[0] == 0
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
  {{ 'Turn the words round, so that the highest power is on the left.' if order == 'low' else '' }}
  Divide the whole word by the generator. Each subtraction is an XOR, made whenever the leading bit is 1.

  {{ crc_division(word, generator, notation) }}

  {% if "working" in asked %}
  After each bit is brought down, these bits are left: {{ working }}.

  {% endif %}
  {{ 'Written from the lowest power, the' if order == 'low' else 'The' }} remainder is {{ remainder }}.
  {% if detected %}
  Every codeword leaves remainder 0, so the receiver detects an error.
  {% else %}
  The word is a codeword, so the receiver detects no error. Either there was none, or the error
  pattern was itself a multiple of the generator.
  {% endif %}
space: 4
