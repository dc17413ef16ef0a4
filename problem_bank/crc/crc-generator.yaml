title: What a CRC generator guarantees
topic: crc
about: Find a generator's period, whether it is primitive, and which bursts and odd errors it always detects.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  kind:
    type: choice
    of: [primitive, even-weight, odd-weight, irreducible, not-primitive, any]
    draw: pick(['primitive'] + ['even-weight'] * 4 + ['odd-weight'] * 3)
    hidden: true
    about: the kind of generator; an odd-weight one is never primitive
  degree:
    type: integer
    draw: pick([5, 6, 7, 7] + ([] if kind in ['primitive', 'irreducible'] else [6, 7, 8, 8, 8, 8]))
    range: [2, 16]
    hidden: true
    about: degree of the generator; 5 to 8 unless pinned
  generator: {type: polynomial, order: order, draw: "poly_random(degree, kind)", about: the generator}
let:
  r: crc_degree(generator)
valid:
  - that: not (pinned('generator') and crc_degree_fault(generator, pinned('degree')))
    otherwise: "{{ crc_degree_fault(generator, degree) }}"
  - that: generator.value % 2 == 1
    otherwise: >-
      the generator {{ generator }} has no constant term, so it has no period. A CRC generator ends in + 1
require:
  - weight(generator) > 2
  # The period of an irreducible polynomial of degree 8 takes too long by hand.
  - r != 8 or kind != 'odd-weight' or not poly_irreducible(generator)
statement: |
  A CRC has the generator $g(x) = {{ generator }}$.

  Its *period* is the least $e > 0$ for which $g(x)$ divides $x^e + 1$. It is also the length, check bits
  included, of the longest codeword in which every double error is detected. A *burst* of length $b$ spans
  $b$ bits from its first wrong bit to its last.

  {% if "period" in asked or "primitive" in asked %}
  You may use these facts. The irreducible polynomials up to degree 4 are $x$, $x + 1$, $x^2 + x + 1$,
  $x^3 + x + 1$, $x^3 + x^2 + 1$, $x^4 + x + 1$, $x^4 + x^3 + 1$ and $x^4 + x^3 + x^2 + x + 1$.
  The period of an irreducible factor of degree $d$ divides $2^d - 1$. A
  product's period is the least common multiple of its irreducible factors' periods, times the least of
  1, 2, 4, 8, … that is at least the number of times any one factor occurs.
  {% endif %}
parts:
  period:
    ask: What is the period of $g(x)$?
    type: integer
    points: 4
    answer: poly_period(generator)
    how: Find the period of each irreducible factor, here {{ poly_factors(generator) | join(' and ') }}.
    mistakes:
      - answer: 2 ** r - 1
        avoid: false
        feedback: The period is 2^r - 1, for degree r, only when the generator is primitive. Factor it first.
      - answer: period - r
        credit: 0.5
        feedback: That is the number of data bits. The period counts the check bits too.
  primitive:
    ask: Is $g(x)$ primitive? {{ 'This counts only with the period that shows it.' if 'period' in asked else '' }}
    type: yesno
    synonyms: {"yes": [primitive], "no": [not primitive, non-primitive]}
    answer: period == 2 ** r - 1
    how: A polynomial of degree {{ r }} is primitive exactly when its period is {{ 2 ** r - 1 }}.
    needs: period
    trivial: period == 2 ** r - 1
    mistakes:
      - answer: poly_irreducible(generator)
        when: poly_irreducible(generator)
        avoid: false
        feedback: It is irreducible, but that is not enough. A primitive polynomial of degree r has period 2^r - 1.
  burst:
    ask: Up to what length is every burst detected, however long the codeword?
    type: integer
    answer: r
    how: Every burst up to the generator's degree is detected.
    mistakes:
      - answer: r + 1
        credit: 0.25
        feedback: One burst of that length escapes, the generator's own pattern. The guarantee ends at its degree.
  detects_odd:
    ask: Is every error of an odd number of bits detected, however long the codeword?
    type: yesno
    answer: weight(generator) % 2 == 0
    how: That needs an even number of terms in the generator, which has {{ weight(generator) }}.
solution: |
  {% if "period" in asked or "primitive" in asked %}
  {{ poly_trial_division(generator) }}

  {{ poly_period_working(generator) }}

  The period is {{ period }}. Two errors that far apart have the pattern $x^i (x^{ {{ period }} } + 1)$, which
  $g(x)$ divides, and they first fit in a codeword of {{ period + 1 }} bits. A primitive polynomial of degree
  {{ r }} has period $2^{ {{ r }} } - 1 = {{ 2 ** r - 1 }}$, so $g(x)$ is {{ '' if primitive else 'not ' }}primitive.
  {% endif %}

  {% if "burst" in asked %}
  A burst of length $b$ is $x^i$ times a polynomial of degree $b - 1$. As $g(x)$ has a constant term, it would
  have to divide that polynomial, which it cannot while $b \le {{ r }}$. The generator's own pattern, one bit
  longer, escapes.
  {% endif %}

  {% if "detects_odd" in asked and detects_odd %}
  $g(x)$ has an even number of terms, so $x + 1$ divides it and every codeword has even weight.
  Every error of an odd number of bits is detected.
  {% elif "detects_odd" in asked %}
  $g(x)$ has an odd number of terms, so its own pattern is an odd error that escapes.
  {% endif %}
space: 4
