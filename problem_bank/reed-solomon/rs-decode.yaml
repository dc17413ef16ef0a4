title: Correct a Reed-Solomon word
topic: reed-solomon
about: Find the syndromes of a received word, then the positions and values of its errors.
params:
  field:
    type: polynomial
    draw: rs_field_choices(pinned('n'), pinned('k'), 2 * (pinned('errors') or 1)) | first
    about: the field's primitive polynomial; x^3 + x + 1 unless the code is too long for GF(8)
  n:
    type: integer
    range: [2, 255]
    draw: rs_usual_length(field, pinned('k'), 2 * (pinned('errors') or 1))
    about: symbols in a codeword
  k:
    type: integer
    range: [1, 254]
    draw: max(1, n - 2 * (pinned('errors') or 1))
    about: symbols in a message
  errors:
    type: integer
    range: [0, 16]
    draw: pick([1] * 13 + [0] + [min(16, (n - k) // 2 + 1)] * 3)
    hidden: true
    about: how many symbols are wrong; usually one, but sometimes none or too many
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
require:
  - errors <= code.corrects or positions == 'uncorrectable'
statement: |
  An RS({{ n }}, {{ k }}) code is over GF({{ code.field.size }}), where $\alpha$ is a root of ${{ field }}$.
  Its generator's roots are $\alpha^{ {{ first_root }} }$ to $\alpha^{ {{ first_root + code.checks - 1 }} }$,
  and a codeword runs from $x^{ {{ n - 1 }} }$ down to $x^0$. Type $\alpha^4$ as `a^4`.
  The code corrects up to {{ code.corrects }} wrong symbol{% if code.corrects != 1 %}s{% endif %}. If a codeword
  is that close to this received word, take it as the one that was sent. If not, write `uncorrectable`
  for the positions, the values and the codeword.

  $r(x) = {{ received }}$
  {% if handout %}

  {{ field_table(field) }}
  {% endif %}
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
    how: Put the root into each term of r(x), and XOR the bits of the results.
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
    or: uncorrectable
    points: 2
    answer: rs_search(code, syndromes).positions if rs_search(code, syndromes).correctable else 'uncorrectable'
    how: >-
      {% if code.corrects == 1 %}One error at x^i makes each syndrome a^i times the one before, so none is 0.
      {% else %}Find the locator from the syndromes. Each error at x^i gives it a root a^-i.{% endif %}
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
    ask: Find the value of each error, from the highest power of $x$ down, or write `none`.
    type: vector
    items: element
    field: field
    tell_size: false
    or: uncorrectable
    points: 2
    answer: rs_values(code, syndromes, positions)
    how: >-
      {% if positions == 'uncorrectable' %}The errors cannot be located, so their values cannot be found.
      {% else %}At each root, the error terms e x^i add up to the syndrome. Solve for the values e.{% endif %}
    trivial: not positions or not any(syndromes)
    mistakes:
      - answer: rs_values(rs_code(field, n, k, first_root - 1), syndromes, positions)
        when: positions
        feedback: >-
          You took the first root one power too low. An error of value e at x^i adds e times
          (the first root)^i to S1, so divide that factor out.
  codeword:
    ask: Which codeword was sent?
    type: field_polynomial
    field: field
    length: n
    or: uncorrectable
    answer: rs_correct(code, received, positions, values)
    how: Add each error value to the received symbol at its position.
    partial: {by: element, max: 0.5, printed: "same_places(codeword.symbols(n), received.symbols(n))"}
    trivial: not any(values)
    mistakes:
      - answer: received
        when: positions and positions != 'uncorrectable'
        feedback: This is the received word. Add each error value to the symbol at its position.
  locator:
    ask: >-
      Find the error locator $\Lambda(x)$, with $\Lambda(0) = 1$: the polynomial of lowest degree, at most
      {{ code.corrects }}, that fits the syndromes. Give it even if it has too few roots.
    optional: yes
    type: field_polynomial
    field: field
    or: no such polynomial
    points: 2
    answer: "'no such polynomial' if rs_search(code, syndromes).too_long else rs_search(code, syndromes).locator"
    how: The locator has a factor 1 + a^i x for each error at x^i.
    trivial: not any(syndromes)
solution: |
  Put each root into $r(x)$. To multiply, add exponents modulo {{ code.field.size - 1 }}; to add, XOR the bits.

  {{ rs_syndrome_table(code, received) }}

  {{ rs_location_working(code, received) }}
  {% if positions != 'uncorrectable' and ('values' in asked or 'codeword' in asked) %}
  {% if positions %}

  {{ rs_value_working(code, received) }}

  Adding each error value to the symbol at its position undoes the error:
  {% for position, value in pairs(positions, values) %}

  {{ field_sum(received.coefficient(position), value) }}
  {% endfor %}
  {% endif %}

  The codeword is $c(x) = {{ codeword }}$.
  {% endif %}
