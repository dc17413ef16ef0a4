title: Build a generator from two factors
topic: crc
about: Multiply two polynomials over GF(2), and find the period of the product.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  first_degree:
    type: integer
    draw: pick([4, 5, 5, 6, 6, 7, 7, 7])
    range: [2, 16]
    hidden: true
    about: degree of the first factor; 4 to 7 unless pinned
  second_degree:
    type: integer
    draw: pick([2, 3, 3, 4, 4, 4, 5, 5, 5])
    range: [1, 16]
    hidden: true
    about: degree of the second factor; 2 to 5 unless pinned
  first: {type: polynomial, order: order, draw: "poly_random(first_degree, 'irreducible')", about: the first factor}
  second: {type: polynomial, order: order, draw: "poly_random(second_degree)", about: the second factor}
valid:
  - that: poly_degree(first) >= 1 and poly_degree(second) >= 1
    otherwise: each factor needs degree 1 or more, and these are {{ first }} and {{ second }}
  - that: first.value % 2 == 1 and second.value % 2 == 1
    otherwise: each factor needs a constant term, or the product has no period. These are {{ first }} and {{ second }}
require:
  - first != second
  - weight(first) * weight(second) <= 20
statement: |
  A CRC's generator $g(x)$ is the product, modulo 2, of two polynomials.

  The first {{ 'is irreducible, and ' if poly_irreducible(first) else '' }}is $p(x) = {{ first }}$.

  The second is $q(x) = {{ second }}$.

  {% if "period" in asked %}
  The *period* of $g(x)$ is the least $e > 0$ for which it divides $x^e + 1$. It is also the length, check bits
  included, of the longest codeword in which every double error is detected.

  You may use these facts. The period of an irreducible factor of degree $d$ divides $2^d - 1$. A product's
  period is the least common multiple of its irreducible factors' periods, times the least of 1, 2, 4, 8, …
  that is at least the number of times any one factor occurs.
  {% endif %}
parts:
  product:
    ask: Multiply out $g(x)$.
    type: polynomial
    order: order
    points: 2
    answer: first * second
    steps:
      name: shifted copy
      start: to_polynomial(0)
      count: weight(second)
      next: previous + first * to_polynomial(2 ** second.powers[step - 1])
      result: previous
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: poly_product_by_or(first, second)
        credit: 0.25
        feedback: Modulo 2, two equal terms cancel. Keep a power only if it arises an odd number of times.
      - answer: poly_product_by_integers(first, second)
        credit: 0.25
        feedback: You multiplied the bits as binary numbers. Add the rows by XOR, with no carries.
  period:
    ask: What is the period of $g(x)$?
    type: integer
    points: 3
    answer: poly_period(product)
    how: Combine the periods of the irreducible factors, here {{ poly_factors(product) | join(' and ') }}.
    # A slip of a term or two is carried through. Any other product did not come from these factors.
    trivial: weight(product + first * second) > 2 or poly_degree(product) != poly_degree(first * second)
    mistakes:
      - answer: 2 ** poly_degree(product) - 1
        feedback: The period is 2^r - 1, for degree r, only for a primitive polynomial, and a product is never one.
      - answer: poly_period(first) * poly_period(second)
        avoid: false
        credit: 0.25
        feedback: You multiplied the two periods. Take their least common multiple, and allow for repeated factors.
solution: |
  Write $p(x)$ as the bits {{ as_bits(first.bits, 0) }}, from the highest power. Take one shifted copy for each
  term of $q(x)$, and add by XOR.

  {{ poly_multiplication(first, second) }}

  So $g(x) = {{ product }}$.

  {% if "period" in asked %}
  {{ poly_trial_division(second) }}

  {{ poly_period_working(product) }}

  The period is {{ period }}: every double error is detected in codewords of up to {{ period }} bits.
  {% endif %}
space: 4
