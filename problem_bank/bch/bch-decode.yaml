title: Correct a BCH word
topic: bch
about: Find the syndromes of a binary word, then the error locator and its roots.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  field:
    type: polynomial
    draw: >-
      field_polynomials(max(4, (2 * (pinned('t') or 2) + 2).bit_length(),
      (pinned('received').degree + 1).bit_length() if pinned('received') else 0)) | first
    about: the field's primitive polynomial; x^4 + x + 1 unless the word or t is too large for it
  t:
    type: integer
    range: [1, 127]
    draw: 2 if field.degree > 3 else 1
    about: how many errors the code corrects
  errors:
    type: integer
    range: [0, 255]
    draw: pick([t] * 14 + [max(1, t - 1)] * 2 + [0] + [t + 1] * 3)
    hidden: true
    about: how many bits are wrong; usually t, but sometimes fewer or too many
  received:
    type: polynomial
    order: order
    draw: bch_random_word(bch_code(field, t), errors)
    about: the received word, as a polynomial or as bits
let:
  code: bch_code(field, t)
require:
  - errors <= t or t == 1 or positions == 'uncorrectable'
statement: |
  In GF({{ code.n + 1 }}), $\alpha$ is a root of ${{ field }}$. Type $\alpha^4$ as `a^4`. The codewords of a binary
  BCH({{ code.n }}, {{ code.k }}) code have the roots $\alpha^1$ to $\alpha^{ {{ 2 * t }} }$, so it corrects up to
  {{ t }} wrong bit{% if t != 1 %}s{% endif %}. If a codeword is that close to this received word, take it as the
  one that was sent. If not, write `uncorrectable` for the positions and the codeword.

  $r(x) = {{ received }}$
  {% if handout %}

  {{ field_table(field) }}
  {% endif %}
space: 5
parts:
  syndromes:
    ask: Find the syndromes, from $S_1 = r(\alpha)$ to $S_{ {{ 2 * t }} } = r(\alpha^{ {{ 2 * t }} })$.
    type: vector
    items: element
    field: field
    labels: numbered('S', 2 * t)
    points: 5
    answer: bch_syndromes(code, received)
    how: Put the root into each term of r(x), and XOR the bits of the results. S2 is the square of S1.
    steps:
      name: syndrome
      count: 2 * t
      next: bch_syndromes(code, received)[step - 1] if step is odd else earlier[step // 2 - 1] ** 2
      result: earlier
    mistakes:
      - answer: bch_syndromes(code, to_polynomial(reverse(to_bits(received, code.n))))
        avoid: false
        credit: 0.4
        feedback: You took the word back to front. The term x^i adds a^i to S1.
      - answer: "[code.field.element(weight(received) % 2)] + syndromes[:-1] | list"
        avoid: false
        credit: 0.4
        feedback: You started at r(1). The first syndrome is r(a).
  positions:
    ask: Which powers of $x$ are in error? List the exponents, or write `none`.
    type: set
    items: {type: integer, power_of: x}
    tell_size: false
    or: uncorrectable
    points: 4
    answer: bch_search(code, syndromes).positions if bch_search(code, syndromes).correctable else 'uncorrectable'
    how: Find the locator from the syndromes. Each error at x^i gives it a root a^-i.
    trivial: not any(syndromes)
    mistakes:
      - answer: bch_inverse_positions(code, positions)
        avoid: false
        credit: 0.6
        feedback: These are the exponents of the locator's roots. An error at x^i gives the root a^-i, so invert each root.
      - answer: "[syndromes[0].log]"
        when: syndromes[0] and positions | length > 1
        feedback: S1 gives the position only if there is one error. Here S3 or a later syndrome does not fit one error.
  codeword:
    ask: Which codeword was sent? If you write it as bits, start from the {{ order }}est power.
    type: polynomial
    order: order
    or: uncorrectable
    answer: bch_correct(code, received, positions)
    how: Add x^i to r(x) for each error at x^i.
    trivial: not positions
    mistakes:
      - answer: codeword + received
        when: positions
        avoid: false
        credit: 0.25
        feedback: This is the error pattern. Add it to r(x) to get the codeword.
  locator:
    ask: >-
      Find the error locator $\Lambda(x)$, with $\Lambda(0) = 1$: the polynomial of lowest degree, at most {{ t }},
      that fits the syndromes. Give it even if it has too few roots.
    optional: yes
    type: field_polynomial
    field: field
    or: no such polynomial
    points: 3
    answer: "'no such polynomial' if bch_search(code, syndromes).too_long else bch_search(code, syndromes).locator"
    how: The locator has a factor 1 + a^i x for each error at x^i.
    trivial: not any(syndromes)
solution: |
  Put each odd power of $\alpha$ into $r(x)$. Reduce the exponents modulo {{ code.n }}, and XOR the bits.

  {{ bch_syndrome_working(code, received) }}

  {{ bch_location_working(code, syndromes) }}
  {% if codeword != 'uncorrectable' and 'codeword' in asked %}

  {% if positions %}A wrong bit needs only to be inverted. {% endif %}The codeword is $c(x) = {{ codeword }}$.
  {% endif %}
