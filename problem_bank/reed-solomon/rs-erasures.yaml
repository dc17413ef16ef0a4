title: Fill Reed-Solomon erasures
topic: reed-solomon
about: Set up and solve the linear equations that give a word's erased symbols.
params:
  field:
    type: polynomial
    draw: rs_field_choices(pinned('n'), pinned('k'), pinned('erasures') or 2) | first
    about: the field's primitive polynomial; x^3 + x + 1 unless the code is too long for GF(8)
  n:
    type: integer
    range: [2, 255]
    draw: rs_usual_length(field, pinned('k'), pinned('erasures') or 2)
    about: symbols in a codeword
  k: {type: integer, range: [1, 254], draw: "max(1, n - (pinned('erasures') or 2))", about: symbols in a message}
  first_root: {type: integer, default: 1, range: [-255, 255], about: the power of a at the first root}
  erasures: {type: integer, range: [1, 32], draw: "min(2, n - k)", hidden: true, about: how many symbols are erased}
  sent:
    draw: rs_encode(rs_code(field, n, k, first_root), rs_random_message(rs_code(field, n, k)))
    hidden: true
  received:
    type: field_polynomial
    field: field
    length: n
    erasures: true
    draw: rs_erase(rs_code(field, n, k), sent, erasures)
    about: the received word, with ? for each erased symbol
let:
  code: rs_code(field, n, k, first_root)
  erased: rs_erased(received)
valid:
  - {that: erased, otherwise: "the received word has no erasure: write ? for each erased symbol"}
  - that: len(erased) > code.checks or not rs_decode(code, received).errors.positions
    otherwise: the received word has errors as well as erasures, so no codeword has its other symbols
require:
  - values == 'uncorrectable' or all(values) or len(values) > 4
  - any(syndromes)
statement: |
  An RS({{ n }}, {{ k }}) code is over GF({{ code.field.size }}), where $\alpha$ is a root of ${{ field }}$.
  Its generator's roots are $\alpha^{ {{ first_root }} }$ to $\alpha^{ {{ first_root + code.checks - 1 }} }$,
  and a codeword runs from $x^{ {{ n - 1 }} }$ down to $x^0$. Type $\alpha^4$ as `a^4`.
  In this word each symbol marked ? was erased, and all the others are right.
  If more than one codeword fits, write `uncorrectable` for the erased symbols and the codeword.

  $r(x) = {{ received }}$
  {% if handout %}

  {{ field_table(field) }}
  {% endif %}
parts:
  syndromes:
    ask: >-
      Take each erased symbol as 0, and find the syndromes, from $S_1 = r(\alpha^{ {{ first_root }} })$
      to $S_{ {{ code.checks }} } = r(\alpha^{ {{ first_root + code.checks - 1 }} })$.
    type: vector
    items: element
    field: field
    labels: numbered('S', code.checks)
    points: 3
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
  values:
    ask: Find the erased symbols, from the highest power of $x$ down.
    type: vector
    items: element
    field: field
    points: 4
    length: len(erased)
    or: uncorrectable
    answer: rs_values(code, syndromes, erased) if len(erased) <= code.checks else 'uncorrectable'
    how: >-
      At each root, the erased terms add up to the syndrome.
      That gives n - k = {{ code.checks }} equations, so it can fill that many erasures.
    trivial: not any(syndromes)
    partial: element
    mistakes:
      - answer: reverse(values)
        when: len(values) > 1
        credit: 0.75
        feedback: These are the right symbols, but they were wanted from the highest power down.
      - answer: rs_values(rs_code(field, n, k, first_root - 1), syndromes, erased)
        credit: 0.25
        feedback: Your equations start one power too low. Put the same root into the erased terms as into r(x).
  codeword:
    ask: Which codeword was sent?
    type: field_polynomial
    field: field
    length: n
    or: uncorrectable
    answer: rs_correct(code, received, erased, values)
    how: Put each erased symbol in its place, and keep the others.
    partial: {by: element, max: 0.5, printed: "same_places(codeword.symbols(n), received.symbols(n))"}
    trivial: not any(values)
solution: |
  Put each root into the symbols that arrived. To multiply, add exponents modulo {{ code.field.size - 1 }};
  to add, XOR the bits.

  {{ rs_syndrome_table(code, received) }}

  {% if values == 'uncorrectable' %}
  There are {{ erased | length }} unknown symbols, but only $n - k = {{ code.checks }}$ equations. So more than one
  codeword fits, and the word is uncorrectable.
  {% else %}
  A codeword is 0 at every root, and subtracting is the same as adding.

  {{ rs_value_working(code, received) }}

  With these in place, the codeword is $c(x) = {{ codeword }}$.
  {% endif %}
