title: An error that a CRC misses
topic: crc
about: Construct any error pattern that the receiver cannot detect.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  data_bits: {type: integer, default: 10, range: [4, 64], hidden: true, about: length of the data}
  degree: {type: integer, default: 6, range: [1, 32], hidden: true, about: degree of the generator}
  generator:
    type: polynomial
    order: order
    draw: >-
      crc_random_divisor(pinned('codeword') | crc_order(order), degree) if pinned('codeword')
      else crc_random_generator(degree)
    about: the generator
  codeword:
    type: bits
    order: order
    draw: crc_random_codeword(data_bits, generator) | crc_order(order)
    about: the codeword sent
  allow_generator:
    type: yesno
    draw: pinned('codeword') is not none
    earlier: yes
    about: whether the generator, filled out with zeros, counts as a pattern; yes only if the codeword is pinned
let:
  r: crc_degree(generator)
  n: codeword | length
  sent: codeword | crc_order(order)
  own: to_bits(generator, n) | crc_order(order)
  example: crc_missed_pattern(sent, generator) | crc_order(order)
  barred: not allow_generator and example != own
valid:
  - that: not (pinned('generator') and crc_degree_fault(generator, pinned('degree')))
    otherwise: "{{ crc_degree_fault(generator, degree) }}"
  - that: n > r
    otherwise: the codeword has {{ n }} bits, but it must hold some data as well as {{ r }} check bits
  - that: weight(crc_syndrome(sent, generator)) == 0
    otherwise: >-
      {{ codeword }} is not a codeword: the generator {{ generator }} leaves the remainder
      {{ crc_syndrome(sent, generator) | crc_order(order) }}. Give the data with its check bits
statement: |
  A link uses a CRC with the generator $g(x) = {{ generator }}$.

  It sends the codeword {{ codeword }}, whose bits run from the {{ order }}est power of $x$. The receiver accepts any
  word that $g(x)$ divides, modulo 2. An *error pattern* is as long as the codeword, with a 1 at each bit that
  noise inverts.
parts:
  pattern:
    ask: >-
      Give an error pattern, with at least one 1, that the receiver does not detect. Write it as {{ n }} bits.
      {% if example != codeword %}Any such pattern counts, except
      {{ 'the codeword and the generator itself' if barred else 'a copy from the question' }}.{% endif %}
    type: bits
    order: order
    points: 2
    answer: example
    accept:
      - that: pattern | length == n
        otherwise: Your pattern has {{ pattern | length }} bits, but the codeword has {{ n }}.
      - that: weight(pattern) > 0
        otherwise: The pattern needs at least one 1.
      - that: weight(crc_syndrome(pattern | crc_order(order), generator)) == 0
        otherwise: >-
          Your pattern leaves the remainder
          {{ crc_syndrome(pattern | crc_order(order), generator) | crc_order(order) }},
          so the receiver detects it. Only a multiple of the generator escapes.
      - that: pattern == example or (pattern != codeword and not (barred and pattern == own))
        otherwise: The question asks for a pattern other than this one. Take another multiple of the generator.
    mistakes:
      - answer: zeros(n)
        feedback: That is no error at all. The pattern needs at least one 1.
      - answer: to_bits(reverse(generator.bits), n) | crc_order(order)
        when: generator.bits != reverse(generator.bits)
        avoid: false
        feedback: That is the generator back to front. Check which end of a word has the highest power.
      - answer: generator.bits | crc_order(order)
        when: n > r + 1
        feedback: That is a copy of the generator. A pattern is a multiple of it, and is as long as the codeword.
  received:
    ask: >-
      {% if 'pattern' in asked %}Which word arrives with your pattern?{% else %}Give a wrong word that the receiver
      accepts, other than all zeros or the generator.{% endif %}
    type: bits
    order: order
    answer: xor(codeword, pattern)
    accept:
      - that: "'pattern' in unsettled"
        otherwise: Add your pattern to the codeword, bit by bit, to get {{ xor(codeword, pattern) }}.
      - that: weight(crc_syndrome(received | crc_order(order), generator)) == 0
        otherwise: The generator does not divide this word, so the receiver detects the error.
      - that: received not in [codeword, zeros(n), own]
        otherwise: The codeword, the generator and a word of zeros do not count.
    partial: {by: bit, max: 0.5, printed: "same_places(received, codeword)"}
    trivial: weight(pattern) == 0 or weight(pattern) == n or pattern == own
solution: |
  The word that arrives is the codeword plus the error pattern. As $g(x)$ divides the codeword, it divides the sum
  exactly when it divides the pattern. So every nonzero multiple of $g(x)$ that fits in {{ n }} bits escapes.
  For example, take $g(x)$ times {{ as_polynomial(crc_quotient(pattern | crc_order(order), generator)) }}.

  {{ crc_error_rows(codeword, pattern) }}

  The receiver's division leaves no remainder, so it accepts the wrong word.
  {{ 'Turn the words round, so that the highest power is on the left.' if order == 'low' else '' }}

  {{ crc_division(received | crc_order(order), generator) }}
