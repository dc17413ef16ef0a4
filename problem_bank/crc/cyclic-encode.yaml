title: Encode with a cyclic code
topic: crc
about: Encode a message in two ways, by multiplying by the generator and in systematic form.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  n:
    type: integer
    range: [2, 255]
    draw: cyclic_code_length(pinned('generator'), pinned('message'))
    about: length of the code; 7 to 15 unless pinned
  generator:
    type: polynomial
    order: order
    draw: cyclic_code_generator(n, pinned('message'))
    about: the generator, a divisor of x^n + 1
  message:
    type: bits
    order: order
    length: cyclic_dimension(generator, n)
    draw: random_bits(cyclic_dimension(generator, n))
    about: the message, of k bits
let:
  r: crc_degree(generator)
  m: message | crc_order(order)
  padded: m + zeros(r)
  check: crc_remainder(m, generator) | crc_order(order)
require:
  - 2 <= weight(message) <= 6
  - weight(check) > 0 and product != systematic
statement: |
  A binary $({{ n }}, {{ n - r }})$ cyclic code has the generator $g(x) = {{ generator }}$.
  The message is {{ message }}.

  A word lists the coefficients of a polynomial from the {{ order }}est power, so the message is
  $m(x)$ = {{ cyclic_polynomial(m, order) }}. All sums are modulo 2.
parts:
  product:
    ask: Find the non-systematic codeword, $m(x)g(x)$.
    type: bits
    order: order
    points: 2
    answer: to_bits(to_polynomial(m) * generator, n) | crc_order(order)
    steps:
      name: shifted copy
      start: zeros(n)
      count: weight(generator)
      next: xor(previous, to_bits(m + zeros(generator.powers[step - 1]), n))
      result: previous | crc_order(order)
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: to_bits(poly_product_by_or(to_polynomial(m), generator), n) | crc_order(order)
        credit: 0.25
        feedback: Modulo 2, two equal terms cancel. Keep a power only if it arises an odd number of times.
      - answer: reverse(product)
        credit: 0.5
        feedback: That is the codeword back to front. Check which end of a word has the highest power.
      - answer: to_bits(to_polynomial(reverse(m)) * generator, n) | crc_order(order)
        credit: 0.25
        feedback: You read the message from the wrong end.
  systematic:
    ask: >-
      Find the systematic codeword. The message takes the highest powers. Write the {{ r }} check bits
      {{ 'after' if order == 'high' else 'before' }} it.
    type: bits
    order: order
    points: 3
    answer: crc_encode(m, generator) | crc_order(order)
    how: The check bits are the remainder of x^{{ r }} m(x), divided by g(x).
    steps:
      when: crc_shows_slips(padded, generator)
      start: padded[:r]
      count: n - r
      next: crc_bring_down(previous, padded[r + step - 1], generator)
      result: (m + previous) | crc_order(order)
    partial: {by: bit, max: 0.5, printed: "range(1, n - r + 1) if order == 'high' else range(r + 1, n + 1)"}
    mistakes:
      - answer: check + message if order == 'high' else message + check
        credit: 0.5
        feedback: The check bits are right, but they are at the wrong end. They take the lowest powers.
      - answer: (m + crc_syndrome(m, generator)) | crc_order(order)
        credit: 0.25
        feedback: You divided m(x) as it stands. First multiply it by x^(n-k), to make room for the check bits.
      - answer: crc_encode(m, to_polynomial(reverse(generator.bits))) | crc_order(order)
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You used the generator back to front. Divide with its highest power on the left.
      - answer: padded | crc_order(order)
        feedback: The zeros only hold the places. The remainder replaces them.
solution: |
  The working has the highest power on the left{{ ', so turn each result round' if order == 'low' else '' }}.
  {% if "product" in asked %}

  To multiply, take one shifted copy of $m(x)$ for each term of $g(x)$, and add by XOR.

  {{ poly_multiplication(to_polynomial(m), generator) if weight(m) else 'Every copy is zero.' }}

  As {{ n }} bits from the {{ order }}est power, the product is {{ product }}.
  {% endif %}
  {% if "systematic" in asked %}

  For the systematic codeword, divide $x^{ {{ r }} } m(x)$ by $g(x)$.

  {{ crc_division(padded, generator) }}

  Adding the remainder to $x^{ {{ r }} } m(x)$ gives a multiple of $g(x)$. So the check bits are {{ check }}, and the
  codeword is {{ systematic }}.
  {% endif %}
space: 5
