title: Syndrome equations of a Hamming code
topic: hamming
about: Write down a Hamming code's syndrome equations, and the action that each syndrome calls for.
params:
  count: {type: integer, default: 4, range: [1, 12], hidden: true, about: how many syndromes}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each check}
  numbering: {type: choice, of: [left, right], default: left, about: the end at which position 1 stands}
  n:
    type: integer
    range: [3, 63]
    draw: "2 ** (pinned('syndromes') | map('len') | max | default(2)) - 1 if pinned('syndromes') else random_integer(9, 15)"
    about: length of the codeword
  syndromes:
    type: vector
    items: bits
    draw: hamming_signatures(sample(range(1, n + 1), min(count, n)), n)
    about: each written E1 E2 E3 and so on
let:
  r: hamming_groups(n) | length
valid:
  - {that: syndromes | length > 0, otherwise: give at least one syndrome}
require:
  - syndromes | map('weight') | select('>', 1) | length > (syndromes | length) / 2
statement: |
  A Hamming code with {{ parity }} parity has $n = {{ n }}$ bits, at positions 1 to {{ n }} from the {{ numbering }}.
  Check bits take the positions that are powers of two, and the one at position $p$ covers every position whose binary expansion holds $p$
  (so check bits 1 and 2 both cover position 3).

  For each check bit the receiver computes a syndrome bit, the sum modulo 2 of the bits that it covers, itself included.
  {% if parity == 'odd' %}
  It inverts that sum, so that 1 still marks a failing check.
  {% endif %}
  The syndrome bit $E_i$ belongs to the check bit at position $2^{i-1}$.
parts:
  checks:
    ask: List the positions that each equation adds up.
    type: table
    columns: [{type: set, items: integer}]
    headers: [Positions]
    labels: numbered('E', r)
    points: 3
    answer: pairs(hamming_groups(n))
    how: E1 has the positions whose binary expansion holds 1, E2 those that hold 2, E3 those that hold 4, and so on.
    partial: row
    mistakes:
      - answer: pairs(hamming_data_groups(n))
        credit: 0.5
        feedback: >-
          These are the sender's equations. The receiver also adds in the check bit itself, which may be the
          wrong one.
      - answer: pairs(hamming_mirrored_groups(n))
        credit: 0.25
        feedback: You numbered the positions from the other end. Position 1 holds check bit 1, wherever it is written.
      - answer: reverse(checks)
        credit: 0.5
        feedback: The equations are in reverse order. E1 belongs to the check bit at position 1.
  positions:
    ask: >-
      Assume at most one error, and give the position to invert (0 for none) for each of these syndromes,
      which are written with $E_1$ first: {{ syndromes }}.
    type: vector
    points: 3
    answer: hamming_positions(syndromes, checks)
    how: Add 1 if E1 is set, 2 if E2 is set, 4 if E3 is set, and so on.
    partial: element
    mistakes:
      - answer: syndromes | map(attribute='value')
        credit: 0.25
        feedback: >-
          You read each syndrome as a binary number with E1 as its top bit. E1 is worth 1, E2 is worth 2, E3 is
          worth 4, and so on.
solution: |
  Equation $E_i$ adds up the positions whose binary expansion holds $2^{i-1}$.

  {{ hamming_equations_table(n) }}

  {% if 'positions' in asked %}
  A wrong bit sets just the equations that hold it, so its position is the sum of the failing check bits.

  {{ hamming_actions_table(syndromes) }}
  {% endif %}
