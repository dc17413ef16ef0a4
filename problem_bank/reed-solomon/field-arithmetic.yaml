title: Calculate in a finite field
topic: reed-solomon
about: Add, multiply and divide in a finite field with its table, then solve a linear equation.
params:
  field: {type: polynomial, default: x^5 + x^2 + 1, about: the field's primitive polynomial}
  a: {type: element, field: field, draw: "random_element(field, 1)", about: the first element}
  b: {type: element, field: field, draw: "random_element(field, 1)", about: the second element}
let:
  one: field_of(field).element(1)
valid:
  - {that: b, otherwise: "b is 0, and nothing can be divided by 0"}
require:
  - a != b
  - not a or max(a.log, b.log) >= field.degree    # or else u + v, copied out, would be an answer
  - product != one and unknown
  - sum != product and sum != quotient and quotient != b
statement: |
  In GF({{ a.field.size }}), $\alpha$ is a root of ${{ field }}$, and an element's bits are its coefficients
  from $\alpha^{ {{ field.degree - 1 }} }$ down to 1. Give each answer as a single element, and type $\alpha^4$ as `a^4`.

  Let $u = {% if a %}\alpha^{ {{ a.log }} }{% else %}0{% endif %}$, and let $v$ have the bits {{ b.bits }}.
  {% if handout %}

  {{ field_table(field) }}
  {% endif %}
parts:
  sum:
    ask: Find $u + v$.
    type: element
    field: field
    answer: a + b
    how: XOR the bits of u and v, {{ a.bits }} and {{ b.bits }}.
    mistakes:
      - answer: field_add_exponents(a, b)
        feedback: You added the exponents, which multiplies. To add two elements, XOR their bits.
      - answer: field_from_integer(field, a.value + b.value)
        feedback: You added the bits as integers. Field elements add bit by bit, with no carries.
  product:
    ask: Find $u v$.
    type: element
    field: field
    answer: a * b
    how: Add the exponents of u = {{ a }} and v = {{ b }}, modulo {{ a.field.size - 1 }}.
    mistakes:
      - answer: field_multiply_exponents(a, b)
        feedback: You multiplied the exponents. To multiply two powers of a, add their exponents.
      - answer: field_from_integer(field, a.value * b.value)
        feedback: You multiplied the bits as integers. Write both as powers of a, and add the exponents.
      - answer: a.field.alpha((a.log + b.log) % a.field.size)
        when: a and a.log + b.log >= a.field.size
        credit: 0.25
        feedback: You reduced the exponent modulo 2^m. The powers of a repeat after 2^m - 1.
  quotient:
    ask: Find $u / v$.
    type: element
    field: field
    answer: a / b
    how: Subtract the exponent of v = {{ b }} from that of u = {{ a }}, modulo {{ a.field.size - 1 }}.
    mistakes:
      - answer: b / a
        credit: 0.25
        feedback: This is v/u. Subtract v's exponent from u's, and add 2^m - 1 if the result is negative.
  unknown:
    ask: Solve $v z + u^3 = 1$ for $z$.
    type: element
    field: field
    points: 2
    answer: (a ** 3 + one) / b
    how: Find u^3 + 1 = {{ a ** 3 + one }}, and divide it by v = {{ b }}.
    mistakes:
      - answer: (a ** 3 + one) * b
        credit: 0.25
        feedback: You multiplied by v. To undo a multiplication by v, subtract its exponent.
solution: |
  The table gives $v = {{ b }}$. To add, XOR the bits. To multiply or divide, add or subtract the exponents,
  modulo {{ a.field.size - 1 }}.

  {% if 'sum' in asked %}
  {{ field_sum(a, b) }}
  {% endif %}

  {% if 'product' in asked %}
  {{ field_product(a, b) }}
  {% endif %}

  {% if 'quotient' in asked %}
  {{ field_product(a, b, -1) }}
  {% endif %}
  {% if 'unknown' in asked %}

  Subtracting is the same as adding, so $z = (u^3 + 1) / v$. Tripling the exponent gives $u^3 = {{ a ** 3 }}$, and then:

  {{ field_sum(a ** 3, one) }}

  {{ field_product(a ** 3 + one, b, -1) }}
  {% endif %}
