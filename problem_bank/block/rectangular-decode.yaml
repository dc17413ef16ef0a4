title: Correct a rectangular codeword
topic: block
about: Locate the wrong bit in a grid from its row and column parities, and recover the message.
params:
  height:
    type: integer
    range: [1, 64]
    draw: "pinned('row_parity') | length if pinned('row_parity') else 5"
    hidden: true
    about: rows of message bits (5)
  width:
    type: integer
    range: [1, 64]
    draw: "pinned('column_parity') | length if pinned('column_parity') else 5"
    hidden: true
    about: columns of message bits (5)
  parity: {type: choice, of: [even, odd], default: even, about: parity of each row and column}
  rows:
    type: matrix
    draw: random_grid(height, width, parity, pinned('row_parity'), pinned('column_parity'))
    about: the message bits as they arrive
  sent:
    draw: rectangular_flip(rows, random_integer(1, rows | length), random_integer(1, rows[0] | length))
    hidden: true
    about: the message bits as they left
  row_parity: {type: bits, draw: "rectangular_parities(sent, parity)[0]", about: from the top row down}
  column_parity: {type: bits, draw: "rectangular_parities(sent, parity)[1]", about: from the left column on}
let:
  found: rectangular_checks(rows, row_parity, column_parity, parity)
require:
  - row > 0 and column > 0
  - weight(message) > 0
space: 1
statement: |
  A rectangular code sends a grid of message bits. Each row and each column has a parity bit that gives it
  {{ parity }} parity. This block arrives with at most one bit wrong, which may be a parity bit.

  {{ parity_grid(rows, row_parity, column_parity) }}
parts:
  row:
    ask: Which numbered row fails its check? Write 0 for none.
    type: integer
    points: 2
    answer: found.row
  column:
    ask: Which numbered column fails its check? Write 0 for none.
    type: integer
    points: 2
    answer: found.column
  message:
    ask: Which message was sent? Write it row by row from the top, without the parity bits.
    type: bits
    group: rows[0] | length
    points: 2
    answer: concat(rectangular_flip(rows, row, column))
    partial: {by: bit, max: 0.5, printed: "same_places(message, concat(rows))"}
    trivial: row == 0 or column == 0
    mistakes:
      - answer: concat(rows)
        feedback: These are the message bits as they arrived. Invert the one where the failing row and column cross.
      - answer: concat(transpose(rectangular_flip(rows, row, column)))
        credit: 0.5
        feedback: You read the corrected grid column by column. The message runs row by row.
solution: |
  Count the 1s in each row and column, parity bit included. Each count should be {{ parity }}.

  - Rows, from the top: {{ found.row_ones | join(', ') }}. {{ 'Row %d fails.' | format(row) if row else 'None fails.' }}
  - Columns, from the left: {{ found.column_ones | join(', ') }}. {{ 'Column %d fails.' | format(column) if column else 'None fails.' }}

  {{ parity_grid(rows, row_parity, column_parity, row, column) }}

  {% if row and column %}
  The wrong bit lies where row {{ row }} and column {{ column }} cross. Invert it, and read the rows:
  {% elif row or column %}
  A wrong message bit would upset both a row and a column. Only one check fails, so its parity bit is the wrong one,
  and the message stands as it arrived:
  {% else %}
  No bit is wrong, and the message stands as it arrived:
  {% endif %}
  {{ message }}.
