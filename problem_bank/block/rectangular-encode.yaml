title: Add row and column parity
topic: block
about: Compute the parity bit of each row and each column of a grid of message bits.
params:
  height: {type: integer, default: 6, range: [1, 64], hidden: true, about: rows of message bits}
  width: {type: integer, default: 7, range: [1, 64], hidden: true, about: columns of message bits}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each row and column}
  rows: {type: matrix, draw: "random_matrix(height, width)", about: the message bits}
let:
  found: rectangular_parities(rows, parity)
require:
  - 0 < weight(row_parity) < rows | length and 0 < weight(column_parity) < rows[0] | length
space: 1
statement: |
  A rectangular code sends this grid of message bits. Each row and each column gets one parity bit, which makes its
  number of 1s {{ parity }}.

  {{ block_matrix(rows, 'Data') }}
parts:
  row_parity:
    ask: Give the parity bits of the rows, from the top down.
    type: bits
    points: 2
    answer: found[0]
    how: Each parity bit makes the number of 1s in its row {{ parity }}.
    partial: bit
    mistakes:
      - answer: invert(row_parity)
        credit: 0.25
        feedback: &other You used the other parity. Count the parity bit itself among the 1s.
      - answer: found[1]
        credit: 0.5
        feedback: These are the parity bits of the columns. A row runs across the page.
  column_parity:
    ask: Give the parity bits of the numbered columns, from left to right.
    type: bits
    points: 2
    answer: found[1]
    how: Each parity bit makes the number of 1s in its column {{ parity }}.
    partial: bit
    mistakes:
      - {answer: invert(column_parity), credit: 0.25, feedback: *other}
      - answer: found[0]
        credit: 0.5
        feedback: These are the parity bits of the rows. A column runs down the page.
      - answer: found[1] + rectangular_parities([found[0]], parity)[0]
        credit: 0.75
        feedback: You added a corner bit for the column of parity bits. Only the numbered columns were asked for.
solution: |
  Count the 1s in each row and column. The parity bit is 1 where that count is
  {{ 'odd' if parity == 'even' else 'even' }}, so that the total becomes {{ parity }}.

  - Rows, from the top: {{ rows | map('weight') | join(', ') }}. Their parity bits are {{ row_parity }}.
  - Columns, from the left: {{ transpose(rows) | map('weight') | join(', ') }}. Their parity bits are {{ column_parity }}.

  {{ parity_grid(rows, row_parity, column_parity) }}
