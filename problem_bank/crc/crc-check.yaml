title: Check a received word with a CRC
topic: crc
about: Divide a received word by the generator, and say whether an error is detected.
params:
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
    show: bits
    draw: crc_random_generator(max(1, min(degree, len(pinned('received')) - 1)) if pinned('received') else degree)
    about: the generator, top bit included
  sent: {type: bits, draw: "crc_random_codeword(data_bits, generator)", hidden: true, about: the codeword sent}
  received:
    type: bits
    draw: "xor(sent, to_bits(random_integer(1, 2 ** crc_degree(generator) - 1), sent | length)) if damaged else sent"
    about: the data and check bits as they arrive
let:
  r: crc_degree(generator)
valid:
  - that: received | length > r
    otherwise: >-
      the received word has {{ received | length }} bits, but it must hold some data as well as the
      generator's {{ r }} check bits
statement: |
  A link uses a CRC with the generator {{ generator }}. The word {{ received }} arrives: data, then check bits.
  {% if notation == 'polynomial' %}
  As polynomials, the word is {{ as_polynomial(received) }} and the generator is
  {{ as_polynomial(generator) }}.
  {% endif %}
  Bits run from the highest power of $x$, and the generator includes its top bit. The receiver divides the
  word as it stands, modulo 2: nothing is appended, preset, reflected or inverted.
parts:
  remainder:
    ask: Which remainder does the receiver find? Keep any leading zeros.
    type: bits
    points: 3
    answer: crc_syndrome(received, generator)
    mistakes:
      - answer: to_bits(remainder.value)
        when: remainder[0] == 0
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. The remainder has as many bits as the generator's degree.
      - answer: zeros(1) + remainder
        credit: 0.75
        feedback: That has one leading zero too many. The remainder is one bit shorter than the generator.
      - answer: crc_remainder(received, generator)
        when: weight(remainder) > 0
        credit: 0.25
        feedback: You appended zeros, as the sender does. The received word already ends in its check bits.
      - answer: crc_syndrome(received, to_polynomial(reverse(generator.bits)))
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Its leftmost bit is the highest power.
      - answer: crc_by_integers(received, generator)
        credit: 0.1
        feedback: You subtracted with borrows. Modulo 2, subtraction is XOR, column by column.
      - answer: crc_by_comparing(received, generator)
        credit: 0.25
        feedback: You compared sizes before each step. Subtract the generator whenever the leading bit is 1.
      - answer: crc_stopped_early(received, generator)
        credit: 0.5
        feedback: You stopped one step early. Subtract whenever the leading bit is 1, even from a smaller number.
      - answer: crc_quotient(received, generator)
        credit: 0.25
        feedback: That is the quotient, which a CRC throws away. The remainder is what is left at the bottom.
      - answer: to_bits(crc_quotient(received, generator).value)
        when: received[0] == 0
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
  Divide the whole word by the generator. Each subtraction is an XOR, made whenever the leading bit is 1.

  {{ crc_division(received, generator, notation) }}

  The remainder is {{ remainder }}.
  {% if detected %}
  Every codeword leaves remainder 0, so the receiver detects an error.
  {% else %}
  The word is a codeword, so the receiver detects no error. Either there was none, or the error
  pattern was itself a multiple of the generator.
  {% endif %}
space: 4
