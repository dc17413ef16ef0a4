title: The entropy of a source
topic: source-coding
about: Find the entropy of a memoryless source, and its redundancy.
params:
  symbols:
    {type: integer, draw: "random_integer(4, 6)", range: [2, 26], hidden: true, about: how many symbols there are}
  probabilities:
    {type: vector, items: fraction, draw: "random_distribution(symbols, 100, 2)", about: or whole-number counts}
  measure:
    {type: choice, of: [relative, absolute], default: relative, about: "redundancy as a share, or in bits"}
let:
  p: distribution(probabilities)
  most: log2(p | length)
  scale: most if measure == 'relative' else 1
valid:
  - that: 2 <= p | length <= 64
    otherwise: a source needs 2 to 64 symbols
  - that: entropy_difference(most, entropy_of(p)) >= 0
    otherwise: rounding has made the entropy too large. Write the probabilities as fractions, such as 1/6
require:
  - entropy < 0.92 * most
statement: |
  A memoryless source has $M = {{ p | length }}$ symbols.
  {{ 'Their probabilities are in proportion to the counts.' if are_counts(probabilities) else '' }}

  {{ source_table(probabilities) }}

  Keep four decimal places in your working.
parts:
  entropy:
    ask: What is the entropy $H$, in bits per symbol?
    type: real
    unit: bit/symbol
    points: 3
    answer: entropy_of(p)
    how: Add up p log2(1/p) over all the symbols.
    mistakes:
      - answer: entropy / log2(exp(1))
        credit: 0.5
        feedback: You used natural logarithms, which give nats. For bits, divide by ln 2.
      - answer: entropy * log10(2)
        credit: 0.5
        feedback: You used logarithms to base 10. For bits, divide by log10(2).
      - answer: -entropy
        credit: 0.75
        feedback: Each log2(p) is negative, so the sum needs a minus sign. An entropy is never negative.
      - answer: most
        feedback: That is log2(M), the entropy of equally likely symbols. Add up p log2(1/p) instead.
      - answer: -(p | select | map('log2') | sum) / p | length
        credit: 0.25
        feedback: You took the plain mean of log2(1/p). Weight each term by its probability p.
  redundancy:
    ask: >-
      What is the redundancy,
      {% if measure == 'relative' %}$1 - H / \log_2 M${% else %}$\log_2 M - H$, in bits per symbol{% endif %}?
    type: real
    unit: bit/symbol
    answer: entropy_difference(most, entropy) / scale
    how: Put H and log2(M) = {{ figures(most, 5) }} into the formula.
    accept: >-
      is_rounded_sum(redundancy * scale, [most, -entropy]) or is_rounded_sum(redundancy, [most / scale, -entropy / scale])
    trivial: entropy == most
    mistakes:
      - answer: (most - entropy) * scale / most
        credit: 0.5
        feedback: Redundancy may be measured in bits, or as a share of log2(M). The question asks for the other one.
      - answer: entropy / most
        credit: 0.25
        feedback: That is the efficiency, H / log2(M). The redundancy is what is left over.
      - answer: 1 - entropy / ceil(most)
        when: measure == 'relative'
        avoid: false
        credit: 0.5
        feedback: You rounded log2(M) up to a whole number of bits. Use it as it is.
      - answer: 100 * redundancy
        when: measure == 'relative'
        credit: 1
        feedback: This is right as a percentage. Write the % sign with it.
solution: |
  A symbol of probability $p$ carries $\log_2 (1/p)$ bits. The entropy is the average of this, with each symbol
  weighted by its probability. {{ 'A symbol that never occurs adds nothing.' if 0 in p else '' }}

  {{ entropy_table(p) }}

  So $H = {{ entropy }}$ bits per symbol. Equally likely symbols would give the most that is possible,
  $\log_2 {{ p | length }} = {{ figures(most, 5) }}$ bits. The redundancy is
  {% if measure == 'relative' %}
  $1 - {{ figures(entropy, 5) }} / {{ figures(most, 5) }} = {{ redundancy }}$.
  {% else %}
  ${{ figures(most, 5) }} - {{ figures(entropy, 5) }} = {{ redundancy }}$ bits per symbol.
  {% endif %}
