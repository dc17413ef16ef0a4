title: Decode a cyclic code
topic: crc
about: Find a word's syndrome by division, and correct the word from the syndromes of single errors.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  n:
    type: integer
    range: [2, 255]
    draw: >-
      cyclic_length_from(pinned('generator'), len(pinned('received'))) if pinned('received')
      else cyclic_code_length(pinned('generator'), use='decode')
    about: length of the code; 7 to 15 unless pinned
  generator:
    type: polynomial
    order: order
    draw: cyclic_code_generator(n, use='decode')
    about: the generator, a divisor of x^n + 1
  errors:
    type: integer
    range: [0, 8]
    draw: pick([0, 1, 1, 1, 1, 1, 1, 1, 2, 2])
    hidden: true
    about: how many bits are wrong; usually 1, sometimes 0 or 2
  received:
    type: bits
    order: order
    length: n
    draw: >-
      flip(crc_random_codeword(cyclic_dimension(generator, n), generator), sample(range(1, n + 1), errors))
      | crc_order(order)
    about: the word that arrives
let:
  r: n - cyclic_dimension(generator, n)
  word: received | crc_order(order)
  decoder: cyclic_decoder(generator, n)
  t: decoder.corrects
require:
  - word.value >= 2 ** (r + 1)
statement: |
  A binary $({{ n }}, {{ n - r }})$ cyclic code has the generator $g(x) = {{ generator }}$.
  The word {{ received }} arrives.

  A word lists the coefficients of a polynomial from the {{ order }}est power. Its *syndrome* is its remainder
  after division by $g(x)$, modulo 2.
  {% if t %}
  The decoder corrects {{ 'one wrong bit' if t == 1 else 'up to %d wrong bits' | format(t) }},
  anywhere in the word. If no such error explains a nonzero syndrome, the word is uncorrectable.
  {% else %}
  The decoder corrects a bit only if no other single error has the same syndrome. If not, the word is uncorrectable.
  {% endif %}
parts:
  working:
    ask: >-
      Divide the word by $g(x)$, with the highest power on the left. Start with the first {{ r }} bits.
      At each step bring down one bit, and subtract the generator if the leading bit is 1. List the {{ r }} bits
      that are left after each step.
    optional: yes
    type: vector
    items: bits
    points: 3
    answer: crc_working(word, generator)
    steps:
      start: word[:r]
      count: n - r
      next: crc_bring_down(previous, word[r + step - 1], generator)
  syndrome:
    ask: Find the syndrome, written from the {{ order }}est power.
    type: bits
    order: order
    points: 2
    answer: working[-1] | crc_order(order)
    how: It is what is left at the end of the long division.
    steps:
      when: crc_shows_slips(word, generator)
      start: word[:r]
      count: n - r
      next: crc_bring_down(previous, word[r + step - 1], generator)
      result: previous | crc_order(order)
    trivial: not crc_is_worked(working, word, generator)
    mistakes:
      - answer: reverse(syndrome)
        avoid: false
        credit: 0.5
        feedback: That is the syndrome back to front. Check which end of a word has the highest power.
      - answer: to_bits(syndrome.value)
        when: order == 'high'
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. The syndrome has as many bits as the generator's degree.
      - answer: crc_remainder(word, generator) | crc_order(order)
        avoid: false
        credit: 0.25
        feedback: You appended zeros, as an encoder does. Divide the received word as it stands.
      - answer: crc_syndrome(reverse(word), generator) | crc_order(order)
        avoid: false
        credit: 0.25
        feedback: You read the received word from the wrong end.
  codeword:
    ask: Which codeword does the decoder give?
    type: bits
    order: order
    length: n
    or: uncorrectable
    points: 3
    answer: cyclic_correct(received, syndrome, decoder, order)
    how: Find the error whose own remainder is the syndrome, and invert the bits there.
    # A wrong syndrome that leads nowhere leaves nothing to do.
    trivial: cyclic_correct(received, syndrome, decoder, order) == 'uncorrectable'
    partial: {by: bit, max: 0.5, printed: "same_places(codeword, received)"}
    mistakes:
      - answer: xor(received, reverse(xor(received, codeword)))
        avoid: false
        credit: 0.5
        feedback: You found the right power of x, but counted it from the wrong end of the word.
      - answer: xor(received, to_bits(syndrome | crc_order(order), n) | crc_order(order))
        avoid: false
        feedback: Adding the syndrome gives a codeword, but it changes too many bits. Find the error with that syndrome.
solution: |
  Divide the word by $g(x)$, with the highest power on the left.

  {{ crc_division(word, generator) }}

  {% if "working" in asked %}
  After each bit is brought down, these bits are left: {{ working }}.

  {% endif %}
  From the {{ order }}est power, the syndrome is {{ syndrome }}.
  {% if weight(syndrome) == 0 %}
  So the word is a codeword, and the decoder gives it unchanged: {{ codeword }}.
  {% else %}
  A codeword leaves no remainder, so this is also the remainder of the error. List the remainders of single errors.
  To get the next one, multiply by $x$, and subtract $g(x)$ if the degree reaches {{ r }}.

  {{ cyclic_syndrome_table(decoder, syndrome, order) }}

  {% if codeword != 'uncorrectable' %}
  The syndrome is
  {{ 'the highlighted one' if hamming_distance(codeword, received) == 1 else 'the sum of those highlighted' }},
  so the error is {{ cyclic_polynomial(xor(codeword, received) | crc_order(order), order) }}.
  Invert the word there to get {{ codeword }}.

  {{ crc_error_rows(codeword, xor(codeword, received)) }}
  {% elif t %}
  The syndrome is not in the list{{ ', and is no sum of %d or fewer of them' | format(t) if t > 1 else '' }}.
  So the word is **uncorrectable**.
  {% else %}
  The list repeats, so no syndrome points to just one bit. The word is **uncorrectable**.
  {% endif %}
  {% endif %}
space: 5
