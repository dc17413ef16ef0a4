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
  error:
    type: choice
    of: [data, row, column, none, double]
    draw: pick(['data'] * 13 + ['row', 'column'] * 2 + ['none'] + ['double'] * 2)
    hidden: true
    about: what is wrong, such as one data bit (the usual case), a row's parity bit, or two data bits
  sent:
    draw: "random_grid_errors(rows, {'data': 1, 'double': 2}.get(error, 0))"
    hidden: true
    about: the message bits as they left
  row_parity:
    type: bits
    draw: flip(rectangular_parities(sent, parity)[0], random_integer(1, rows | length) if error == 'row' else 0)
    about: from the top row down
  column_parity:
    type: bits
    draw: flip(rectangular_parities(sent, parity)[1], random_integer(1, rows[0] | length) if error == 'column' else 0)
    about: from the left column on
let:
  found: rectangular_failures(rows, row_parity, column_parity, parity)
require:
  - found.correctable or error == 'double'
  - message == 'uncorrectable' or weight(message) > 0
space: 1
statement: |
  A rectangular code sends a grid of message bits. Each row and each column has a parity bit that gives it
  {{ parity }} parity. This block arrives. The decoder assumes that at most one bit is wrong, which may be a parity
  bit. If two rows fail their checks, or two columns do, answer every part with "uncorrectable".

  {{ parity_grid(rows, row_parity, column_parity) }}
parts:
  row:
    ask: Which numbered row fails its check? Write 0 for none.
    type: integer
    points: 2
    or: uncorrectable
    answer: found.rows | sum if found.correctable else 'uncorrectable'
    how: >-
      With their parity bits, the rows hold {{ found.row_ones | join(', ') }} ones. Each count should be {{ parity }}.
    mistakes:
      - answer: found.rows | sum
        when: not found.correctable and found.rows | length < 2
        credit: 1
        feedback: That is true of the rows. Several columns fail, so the block is uncorrectable.
  column:
    ask: Which numbered column fails its check? Write 0 for none.
    type: integer
    points: 2
    or: uncorrectable
    answer: found.columns | sum if found.correctable else 'uncorrectable'
    how: >-
      With their parity bits, the columns hold {{ found.column_ones | join(', ') }} ones. Each count should be {{ parity }}.
    mistakes:
      - answer: found.columns | sum
        when: not found.correctable and found.columns | length < 2
        credit: 1
        feedback: That is true of the columns. Several rows fail, so the block is uncorrectable.
  message:
    ask: Which message was sent? Write it row by row from the top, without the parity bits.
    type: bits
    group: rows[0] | length
    length: concat(rows) | length
    or: uncorrectable
    answer: concat(rectangular_flip(rows, row, column))
    how: Invert a message bit only where one failing row crosses one failing column.
    partial: {by: bit, max: 0.5, printed: "same_places(message, concat(rows))"}
    trivial: row == 0 or column == 0
    mistakes:
      - answer: concat(rows)
        when: row > 0 and column > 0
        feedback: These are the message bits as they arrived. Invert the one where the failing row and column cross.
      - answer: concat(transpose(rectangular_flip(rows, row, column)))
        credit: 0.5
        feedback: You read the corrected grid column by column. The message runs row by row.
solution: |
  Count the 1s in each row and column, parity bit included. Each count should be {{ parity }}.

  {% for name, ones, failing in [('Rows, from the top', found.row_ones, found.rows),
                                 ('Columns, from the left', found.column_ones, found.columns)] %}
  - {{ name }}: {{ ones | join(', ') }}. Failing: **{{ failing | join(', ') or 'none' }}**.
  {% endfor %}

  {{ parity_grid(rows, row_parity, column_parity, found.rows, found.columns) }}

  {% if not found.correctable %}
  One wrong bit upsets at most one row and one column. So at least two bits are wrong, and the checks cannot say
  which. The block is **uncorrectable**.
  {% elif row and column %}
  The wrong bit lies where row {{ row }} and column {{ column }} cross. Invert it, and read the rows: {{ message }}.
  {% elif row or column %}
  A wrong message bit would upset both a row and a column. Only one check fails, so its parity bit is the wrong one,
  and the message stands as it arrived: {{ message }}.
  {% else %}
  No bit is wrong, and the message stands as it arrived: {{ message }}.
  {% endif %}
