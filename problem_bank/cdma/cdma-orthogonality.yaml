title: Inner products of chip sequences
topic: cdma
about: Correlate two chip sequences, and prove that orthogonality carries over to the complement.
params:
  chip_count: {type: integer, default: 16, range: [4, 32], hidden: true, about: chips in a sequence}
  orthogonal:
    type: yesno
    default: no
    hidden: true
    about: draw only orthogonal pairs, so that both products are 0 for everyone
  s:
    type: vector
    signed: true
    draw: cdma_random_partner(pinned('t'), orthogonal) if pinned('t') else cdma_random_sequence(chip_count)
    about: a sequence of +1 and -1
  t: {type: vector, signed: true, draw: "cdma_random_partner(s, orthogonal)", about: another of the same length}
statement: |
  The normalised inner product of two sequences of $m$ chips is $S \cdot T = \frac{1}{m} \sum_i S_i T_i$,
  and they are orthogonal when it is 0. The complement $\overline{T}$, which a station sends for bit 0,
  is $T$ with every chip negated.
  {% if 'product' in asked or 'complement_product' in asked %}
  These two sequences are proposed for a CDMA system.

  {{ cdma_sequences(['S', 'T'], [s, t]) }}
  {% endif %}
parts:
  product:
    ask: Find $S \cdot T$.
    type: fraction
    points: 2
    answer: cdma_product(s, t)
    how: Count +1 where the chips agree and -1 where they differ, and divide the total by {{ len(s) }}.
    mistakes:
      - answer: product * len(s)
        credit: 0.5
        avoid: false
        feedback: That is the sum of the products. To normalise, divide it by the number of chips.
      - answer: -product
        avoid: false
        feedback: The sign is the wrong way round. Chips that agree count +1, and chips that differ count -1.
  complement_product:
    ask: Find $S \cdot \overline{T}$.
    type: fraction
    answer: -product
    how: Negating every chip of T changes the sign of the product.
    mistakes:
      - answer: product
        avoid: false
        feedback: That is the product with T itself. Negating every chip of T changes the sign of every term.
      - answer: complement_product * len(s)
        credit: 0.5
        avoid: false
        feedback: That is the sum of the products. To normalise, divide it by the number of chips.
      - answer: 1 - product
        avoid: false
        feedback: The complement negates each chip, and so each term of the sum. It does not subtract from 1.
  proof:
    ask: Prove that for any two chip sequences of any length, $S \cdot T = 0$ implies $S \cdot \overline{T} = 0$.
    type: manual
    points: 3
solution: |
  {{ cdma_products(s, t) }}

  {% set total = (product * len(s)) | int %}
  The chips agree in {{ (len(s) + total) // 2 }} of the {{ len(s) }} places and differ in the rest, so the
  products add up to ${{ total }}$. Dividing by {{ len(s) }} gives $S \cdot T = {{ product }}$, and these
  sequences are {{ 'not orthogonal' if product else 'orthogonal' }}.

  For any two sequences, chip $i$ of the complement is $-T_i$, so

  $$S \cdot \overline{T} = \frac{1}{m} \sum_i S_i (-T_i) = -\frac{1}{m} \sum_i S_i T_i = -(S \cdot T).$$

  Here that gives $S \cdot \overline{T} = {{ complement_product }}$. Whenever $S \cdot T = 0$ it gives 0 too,
  so a station disturbs no orthogonal one, whichever bit it sends.
