title: Design a BCH code
topic: bch
about: Choose the minimal polynomials that a binary BCH code needs, and find its generator and dimension.
params:
  field:
    type: polynomial
    draw: pick(field_polynomials(5) + field_polynomials(6) + field_polynomials(7) + field_polynomials(8))
    about: the field's primitive polynomial
  t:
    type: integer
    range: [1, 127]
    draw: min(random_integer(2, min(4, 24 // field.degree)), 2 ** (field.degree - 2) - 1) or 1
    about: how many errors the code is designed to correct
  table:
    type: choice
    of: [minimal, field]
    default: minimal
    about: what the page lists; with `field`, students work out the minimal polynomials from the field's table
let:
  code: bch_code(field, t)
statement: |
  In GF({{ code.n + 1 }}), $\alpha$ is a root of ${{ field }}$. A binary BCH code of length $n = {{ code.n }}$ is
  designed to correct $t = {{ t }}$ error{% if t != 1 %}s{% endif %}. It is a narrow-sense code: the consecutive
  roots of its generator start at $\alpha^1$.
  {% if handout %}

  {{ bch_minimal_table(code) if table == 'minimal' else field_table(field) }}
  {% endif %}
space: 5
parts:
  generator:
    ask: Find the generator polynomial $g(x)$, multiplied out.
    type: polynomial
    points: 4
    answer: code.generator
    how: Multiply the different minimal polynomials of a^1 to a^{{ 2 * t }}, each once.
    steps:
      name: multiplication
      start: field
      count: len(code.cosets) - 1
      next: previous * code.cosets[step].polynomial
      result: previous
    mistakes:
      - answer: bch_product(field, range(1, 2 * t + 1))
        credit: 0.25
        feedback: You used a factor for every root. Conjugates share a minimal polynomial, so take each one only once.
      - answer: bch_product(field, range(1, 2 * t, 2))
        when: len(code.cosets) < t
        credit: 0.5
        feedback: Two of the odd powers are conjugates. They share a minimal polynomial, so take it only once.
      - answer: bch_code(field, (t + 1) // 2).generator
        avoid: false
        credit: 0.25
        feedback: You used only t roots. To correct t errors, the generator needs 2t consecutive roots.
      - answer: bch_code(field, t + 1).generator
        avoid: false
        credit: 0.4
        feedback: You used one minimal polynomial too many. The distance is 2t + 1, but the roots stop at a^2t.
  k:
    ask: How many message bits $k$ does a codeword carry?
    type: integer
    answer: code.n - generator.degree
    how: The generator's degree, {{ generator.degree }}, is the number of check bits. Subtract it from n.
    trivial: not field.degree <= generator.degree < code.n
    mistakes:
      - answer: generator.degree
        avoid: false
        feedback: That is the number of check bits, n - k.
      - answer: code.n - 2 * t
        avoid: false
        feedback: n - 2t holds for a Reed-Solomon code. A binary code needs the conjugates as roots too.
      - answer: code.n - field.degree * t
        avoid: false
        feedback: n - mt is only a lower bound. Here the generator's degree is less than mt.
solution: |
  The generator needs the $2t$ roots $\alpha^1$ to $\alpha^{ {{ 2 * t }} }$. It is binary, so the square of each root
  is a root too. Doubling an exponent again and again, modulo {{ code.n }}, gives its cyclotomic coset. A coset's
  minimal polynomial is the product of $x + \alpha^i$ over its exponents $i$. The exponents that are needed are in bold.

  {{ bch_coset_table(code) }}

  The generator is the product of these minimal polynomials, each taken once.

  {{ bch_product_working(code) }}

  So $g(x) = {{ generator }}$.

  Its degree is the number of check bits, so $k = {{ code.n }} - {{ generator.degree }} = {{ k }}$.
