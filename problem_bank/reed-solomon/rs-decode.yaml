title: Correct a Reed-Solomon word
topic: reed-solomon
about: Find the syndromes of a received word, then the positions and values of its errors.
params:
  errors: {type: integer, default: 1, range: [0, 16], hidden: true, about: how many symbols are wrong}
  field:
    type: polynomial
    draw: rs_field_choices(pinned('n'), pinned('k'), 2 * max(errors, 1)) | first
    about: the field's primitive polynomial; x^3 + x + 1 unless the code is too long for GF(8)
  n:
    type: integer
    range: [2, 255]
    draw: rs_usual_length(field, pinned('k'), 2 * max(errors, 1))
    about: symbols in a codeword
  k: {type: integer, range: [1, 254], draw: "max(1, n - 2 * max(errors, 1))", about: symbols in a message}
  first_root: {type: integer, default: 1, range: [-255, 255], about: the power of a at the first root}
  sent:
    draw: rs_encode(rs_code(field, n, k, first_root), rs_random_message(rs_code(field, n, k)))
    hidden: true
  received:
    type: field_polynomial
    field: field
    length: n
    draw: rs_garble(rs_code(field, n, k), sent, errors)
    about: the received word
let:
  code: rs_code(field, n, k, first_root)
statement: |
  An RS({{ n }}, {{ k }}) code is over GF({{ code.field.size }}), where $\alpha$ is a root of ${{ field }}$.
  Its generator's roots are $\alpha^{ {{ first_root }} }$ to $\alpha^{ {{ first_root + code.checks - 1 }} }$,
  and a codeword runs from $x^{ {{ n - 1 }} }$ down to $x^0$. Type $\alpha^4$ as `a^4`.
  This word arrives with at most {{ code.corrects }} wrong symbol{% if code.corrects != 1 %}s{% endif %}:

  $r(x) = {{ received }}$

  {{ field_table(field) }}
parts:
  syndromes:
    ask: >-
      Find the syndromes, from $S_1 = r(\alpha^{ {{ first_root }} })$
      to $S_{ {{ code.checks }} } = r(\alpha^{ {{ first_root + code.checks - 1 }} })$.
    type: vector
    items: element
    field: field
    labels: numbered('S', code.checks)
    points: 5
    answer: rs_syndromes(code, received)
    partial: element
    mistakes:
      - answer: rs_syndromes(rs_code(field, n, k, first_root - 1), received)
        credit: 0.4
        feedback: You started one power too low. The first syndrome is r(x) at the generator's first root.
      - answer: rs_syndromes(rs_code(field, n, k, first_root + 1), received)
        credit: 0.4
        feedback: You started one power too high. The first syndrome is r(x) at the generator's first root.
      - answer: rs_slipped_syndromes(code, received, 'exponents')
        credit: 0.1
        feedback: You multiplied the exponents. To multiply two powers of a, add their exponents.
      - answer: rs_slipped_syndromes(code, received, 'integers')
        credit: 0.1
        feedback: You added the terms as integers. Field elements add bit by bit, with no carries.
  positions:
    ask: Which powers of $x$ are in error? List the exponents, highest first, or write `none`.
    type: vector
    items: {type: integer, power_of: x}
    tell_size: false
    answer: rs_locate(code, syndromes)
    trivial: not any(syndromes)
    mistakes:
      - answer: "[n - positions[0]]"
        when: len(positions) == 1 and n == code.field.size - 1
        avoid: false
        feedback: >-
          You divided S1 by S2, or counted from the left. An error at x^i makes S2/S1 = a^i,
          and its position is that exponent i.
      - answer: reverse(positions)
        when: len(positions) > 1
        credit: 0.75
        feedback: These are the right positions, but they were wanted highest first.
  values:
    ask: Find the error value at each of those positions, in the same order, or write `none`.
    type: vector
    items: element
    field: field
    tell_size: false
    answer: rs_values(code, syndromes, positions)
    trivial: not positions or not any(syndromes)
    mistakes:
      - answer: rs_values(rs_code(field, n, k, first_root - 1), syndromes, positions)
        feedback: >-
          You took the first root one power too low. An error of value e at x^i adds e times
          (the first root)^i to S1, so divide that factor out.
  codeword:
    ask: Which codeword was sent?
    type: field_polynomial
    field: field
    length: n
    points: 3
    answer: rs_correct(code, received, positions, values)
    partial: {by: element, max: 0.5, printed: "same_places(codeword.symbols(n), received.symbols(n))"}
    trivial: not any(values)
    mistakes:
      - answer: received
        when: positions
        feedback: This is the received word. Add each error value to the symbol at its position.
solution: |
  Put each root into $r(x)$. To multiply, add exponents modulo {{ code.field.size - 1 }}; to add, XOR the bits.

  {{ rs_syndrome_table(code, received) }}

  {{ rs_location_working(code, received) }}
  {% if positions %}

  {{ rs_value_working(code, received) }}

  Adding each error value to the symbol at its position undoes the error:
  {% for position, value in pairs(positions, values) %}

  {{ field_sum(received.coefficient(position), value) }}
  {% endfor %}
  {% endif %}

  The codeword is $c(x) = {{ codeword }}$.
