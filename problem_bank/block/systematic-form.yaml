title: Put a generator matrix in systematic form
topic: block
about: Reduce a generator matrix to systematic form by row operations.
params:
  k: {type: integer, range: [2, 8], draw: "min(4, (pinned('n') or 8) - 1)", hidden: true, about: message bits (4)}
  n: {type: integer, range: [3, 24], draw: k + 4, hidden: true, about: length of a codeword (k + 4)}
  message_at: {type: choice, of: [left, right], default: left, about: the end of a codeword that holds the message}
  standard: {draw: "random_generator(n, k, 3, true)", hidden: true, about: "the code, as [I | P]"}
  G:
    type: matrix
    draw: random_basis(standard if message_at == 'left' else standard | map('reverse'))
    about: the generator matrix
let:
  found: row_reduce(G, message_at)
require:
  - found.steps | length >= G | length - 1
space: 6
statement: |
  The rows of $G$ generate a binary linear code. All sums are modulo 2.

  {{ block_matrix(G, 'G') }}
parts:
  systematic:
    ask: >-
      {% set form = '[I | P]' if message_at == 'left' else '[P | I]' %}
      {% if found.standard %}
      Use row operations to bring $G$ to the systematic form {{ form }}, where I is the identity matrix.
      Do not move any column.
      {% else %}
      Use row operations to bring $G$ to reduced row echelon form, working from the {{ message_at }}.
      You may then move its columns, but not its rows, to get the systematic form {{ form }}.
      {% endif %}
      {{ 'Leave out each row that becomes zero.' if found.rows | length < G | length else '' }}
    type: matrix
    points: 4
    answer: found.rows
    accept:
      - that: systematic == found.rows or block_is_standard(systematic, found)
        otherwise: "{{ block_reduced_fault(systematic, found) }}"
        credit: 0.5 if systematic | sort == found.rows | sort else 0
    steps:
      name: step
      start: G
      next: block_next_reduction(previous, message_at)
      result: independent_rows(previous)
    partial: {by: bit, printed: block_pivot_cells(found)}
    mistakes:
      - answer: found.steps[-1].matrix
        when: found.steps and found.rows | length < G | length
        credit: 1
        feedback: This is right. A row of zeros adds no codeword, so it can be left out.
      - answer: block_half_reduced(G)
        when: message_at == 'left'
        credit: 0.5
        feedback: You cleared each column below its leading 1 only. Clear it above that 1 too.
      - answer: row_reduce(G, 'right' if message_at == 'left' else 'left').rows
        credit: 0.5
        feedback: You put the identity matrix at the other end.
solution: |
  Swapping two rows, or adding one row to another, does not change the code. Take the columns in turn from the
  {{ message_at }}. Bring a 1 into the next row, and add that row to every other row with a 1 in the column.

  {{ block_reduction_steps(found) }}

  {{ block_matrix(systematic, 'G', found.pivots) }}

  A codeword $mG$ shows its message $m$ in the highlighted columns.
  {% if not found.standard %}
  Row operations alone cannot bring them to the {{ message_at }} end. Moving them there gives the systematic form of an
  equivalent code, which is right too.
  {% endif %}
