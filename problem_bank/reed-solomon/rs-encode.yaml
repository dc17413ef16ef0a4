title: Encode with a Reed-Solomon code
topic: reed-solomon
about: Multiply out a generator polynomial over GF(2^m), and encode a message with it.
params:
  field:
    type: polynomial
    draw: rs_field_choices(pinned('n'), pinned('k'), 2) | first
    about: the field's primitive polynomial; x^3 + x + 1 unless the code is too long for GF(8)
  n: {type: integer, range: [2, 255], draw: "rs_usual_length(field, pinned('k'), 2)", about: symbols in a codeword}
  k: {type: integer, range: [1, 254], draw: "max(1, n - 2)", about: symbols in a message}
  first_root: {type: integer, default: 1, range: [-255, 255], about: the power of a at the first root}
  encoding: {type: choice, of: [systematic, product], default: systematic, about: how a message becomes a codeword}
  message:
    type: field_polynomial
    field: field
    length: k
    draw: rs_random_message(rs_code(field, n, k))
    about: the message
let:
  code: rs_code(field, n, k, first_root)
require:
  - encoding == 'product' or all(codeword.symbols(n)[k:k + 2])
statement: |
  An RS({{ n }}, {{ k }}) code is over GF({{ code.field.size }}), where $\alpha$ is a root of ${{ field }}$.
  Its generator $g(x)$ has leading coefficient 1, and its roots are $\alpha^{ {{ first_root }} }$ to
  $\alpha^{ {{ first_root + code.checks - 1 }} }$. Type $\alpha^4$ as `a^4`.
  {% if encoding == 'systematic' %}
  Encoding is systematic: the message fills the highest powers, $x^{ {{ n - 1 }} }$ down to
  $x^{ {{ code.checks }} }$, and the check symbols follow it.
  {% else %}
  A codeword is the product $c(x) = m(x) g(x)$.
  {% endif %}
  The message is

  $m(x) = {{ message }}$
  {% if handout %}

  {{ field_table(field) }}
  {% endif %}
space: 5
parts:
  generator:
    ask: Find $g(x)$, multiplied out.
    type: field_polynomial
    field: field
    answer: code.generator
    how: Multiply together a factor x + root for each root.
    partial: {by: element, printed: "[code.checks + 1]"}
    mistakes:
      - answer: rs_code(field, n, k, first_root - 1).generator
        credit: 0.4
        feedback: Your roots start one power too low. The first factor is x plus the first root given.
      - answer: rs_code(field, n, k, first_root + 1).generator
        credit: 0.4
        feedback: Your roots start one power too high. The first factor is x plus the first root given.
  quotient:
    ask: Divide $x^{ {{ code.checks }} } m(x)$ by $g(x)$. List the quotient's coefficients, from the highest power.
    optional: yes
    type: vector
    items: element
    field: field
    points: 3
    answer: (message.shifted(code.checks) // generator).symbols(k)
    trivial: generator.values | select | length < 2
    steps: {name: coefficient, count: k, next: "rs_quotient_symbol(message.coefficient(k - step), generator, earlier)"}
  codeword:
    ask: Find the codeword $c(x)$.
    type: field_polynomial
    field: field
    length: n
    points: 4
    answer: >-
      rs_from_quotient(code, message, generator, quotient) if encoding == 'systematic'
      else rs_encode(code, message, encoding, generator)
    how: >-
      {% if encoding == 'systematic' %}The check symbols are the remainder of the shifted message, divided by g(x).
      {% else %}Multiply g(x) by each term of the message, and add the results.{% endif %}
    trivial: generator.values | select | length < 2
    partial: {by: element, printed: "range(1, k + 1) if encoding == 'systematic' else []"}
    mistakes:
      - answer: rs_encode(code, message, 'product', generator)
        when: encoding == 'systematic'
        credit: 0.4
        feedback: >-
          You multiplied by g(x). That gives a codeword, but not the systematic one: shift the message up,
          and add the remainder of dividing it by g(x).
      - answer: rs_encode(code, message, 'systematic', generator)
        when: encoding == 'product'
        credit: 0.4
        feedback: You encoded systematically. This code's codeword is the product m(x) g(x).
      - answer: rs_encode(rs_code(field, n, k, first_root - 1), message, encoding)
        avoid: false
        credit: 0.4
        feedback: This comes of roots that start one power too low. The first factor is x plus the first root given.
      - answer: rs_encode(rs_code(field, n, k, first_root + 1), message, encoding)
        avoid: false
        credit: 0.4
        feedback: This comes of roots that start one power too high. The first factor is x plus the first root given.
      - answer: message.shifted(code.checks) + message % generator
        when: encoding == 'systematic'
        credit: 0.25
        feedback: You divided m(x) itself. Shift it up past the check symbols first, and then divide.
      - answer: message.shifted(code.checks) % generator
        when: encoding == 'systematic'
        credit: 0.6
        feedback: These are the check symbols alone. The codeword is the message followed by them.
solution: |
  The generator has a factor for each root, and subtracting is the same as adding. To multiply elements, add
  exponents modulo {{ code.field.size - 1 }}; to add them, XOR their bits.

  {{ rs_generator_working(code) }}
  {% if 'quotient' in asked %}

  The quotient of $x^{ {{ code.checks }} } m(x)$ by $g(x)$ is ${{ message.shifted(code.checks) // generator }}$.
  {% endif %}
  {% if 'codeword' in asked or 'quotient' in asked %}

  {% if encoding == 'systematic' %}
  Shift the message up by {{ code.checks }} and divide by $g(x)$. Adding the remainder to the shifted message
  makes it a multiple of $g(x)$.
  {% else %}
  Multiply $g(x)$ by each term of the message, and add the results.
  {% endif %}

  {{ rs_encoding_working(code, message, encoding) }}

  The codeword is $c(x) = {{ codeword }}$.
  {% endif %}
