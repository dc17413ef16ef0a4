title: Find a minimal polynomial
topic: bch
about: List the conjugates of a field element, and multiply out its minimal polynomial.
params:
  field: {type: polynomial, draw: pick(field_polynomials(5)), about: the field's primitive polynomial}
  element: {type: element, field: field, draw: "random_element(field, 1)", about: the element}
require:
  - polynomial != field    # or else the answer could be copied from the question
statement: |
  In GF({{ element.field.size }}), $\alpha$ is a root of ${{ field }}$. Type $\alpha^4$ as `a^4`.
  Let $\beta = {{ element }}$.
  {% if handout %}

  {{ field_table(field) }}
  {% endif %}
space: 5
parts:
  conjugates:
    ask: List the conjugates of $\beta$ over GF(2), including $\beta$ itself.
    type: set
    items: element
    field: field
    tell_size: false
    points: 2
    answer: field_conjugates(element)
    how: Square again and again, by doubling the exponent modulo {{ element.field.size - 1 }}, until you are back at the start.
    partial: {by: member, printed: "[element]"}
    steps:
      name: squaring
      start: element
      count: len(field_conjugates(element)) - 1
      next: previous ** 2
      result: "[element] + earlier | list"
    mistakes:
      - answer: field_conjugates(element)[1:]
        when: len(conjugates) > 1
        credit: 0.75
        feedback: You left out the element itself. It is one of its own conjugates.
      - answer: bch_exponents_as_elements(conjugates)
        when: len(conjugates) > 1
        avoid: false
        credit: 0.75
        feedback: These are the right exponents. A conjugate is a power of a, so write a^3 and not 3.
      - answer: "[element, element ** 2, element ** 3, element ** 4, element ** 5][:len(conjugates)]"
        when: 2 < len(conjugates) < 6
        feedback: These are successive powers. Each conjugate is the square of the one before, so its exponent doubles.
  polynomial:
    ask: Find the minimal polynomial of $\beta$ over GF(2), multiplied out. Each coefficient is 0 or 1.
    type: polynomial
    points: 4
    answer: bch_with_roots(conjugates)
    how: Multiply together a factor x + c for each conjugate c.
    trivial: len(conjugates) < 2
    mistakes:
      - answer: field
        when: polynomial != field
        feedback: This is the minimal polynomial of a. An element shares it only if it is a conjugate of a.
      - answer: reverse(polynomial.bits)
        avoid: false
        credit: 0.25
        feedback: Your coefficients are in reverse order. That gives the minimal polynomial of the element's inverse.
solution: |
  If $\beta$ is a root of a binary polynomial, then so is $\beta^2$. So square again and again, by doubling the
  exponent modulo {{ element.field.size - 1 }}, until $\beta$ comes back:

  ${% for conjugate in field_conjugates(element) %}{{ conjugate }} \to {% endfor %}{{ element }}$
  {% if 'polynomial' in asked %}

  The minimal polynomial has a factor $x + c$ for each conjugate $c$. Multiply by one factor at a time. Each row
  is the row above moved one place left, plus $c$ times the row above. To add, XOR the bits.

  {{ bch_minimal_working(element) }}

  Every coefficient ends as 0 or 1, which checks the work. The minimal polynomial is ${{ polynomial }}$.
  {% endif %}
