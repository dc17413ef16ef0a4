title: Interleave against bursts
topic: error-rates
about: Send codewords through a block interleaver, and find the longest burst that is always corrected.
params:
  rows:
    type: integer
    range: [1, 512]
    draw: >-
      random_integer(3, 5) if not pinned('bits')
      else max(1, len(pinned('bits')) // pinned('columns')) if pinned('columns')
      else pick(interleaver_depths(len(pinned('bits'))))
    about: codewords in a block, which is the depth
  columns:
    type: integer
    range: [2, 512]
    draw: >-
      max(2, len(pinned('bits')) // rows) if pinned('bits')
      else max(random_integer(8, 11), 4 * (pinned('t') or 0) + 1)
    about: bits in a codeword
  t:
    type: integer
    range: [1, 255]
    draw: max(1, min(3, (columns - 1) // 4))
    about: errors that the code corrects in a codeword
  bits: {type: bits, draw: "interleaver_random_bits(rows, columns, t)", about: "the codewords, one after another"}
valid:
  - that: len(bits) == rows * columns
    otherwise: "{{ rows }} rows of {{ columns }} hold {{ rows * columns }} bits, but bits has {{ len(bits) }}"
  - {that: len(bits) <= 4096, otherwise: "a block has at most 4,096 bits, not {{ len(bits) }}"}
  - {that: t < columns, otherwise: "t must be less than the {{ columns }} bits of a codeword"}
require:
  - len(bits) / 3 <= weight(bits) <= 2 * len(bits) / 3
statement: |
  A block interleaver has {{ rows }} rows and {{ columns }} columns. Bits are written into it row by row, each row from
  the left. They are sent column by column, each column from the top. Each row is one codeword, in which the
  decoder can correct at most $t = {{ t }}$ wrong bits.

  {% if 'interleaved' in asked %}
  The input is {{ bits }}.

  {% if handout %}
  {{ interleaver_grid(rows, columns) }}
  {% endif %}
  {% endif %}
space: 1
parts:
  interleaved:
    ask: Write the bits in the order in which they are sent.
    type: bits
    points: 3
    answer: interleave(bits, rows)
    how: Write {{ columns }} bits in each row, and then read down each column.
    partial: {by: bit, max: 0.9}
    mistakes:
      - answer: interleave(bits, columns)
        when: rows != columns and rows > 1
        credit: 0.3
        feedback: You wrote by columns and read by rows, as the receiver does. The sender writes one codeword in each row.
      - answer: concat(chunks(interleaved, rows) | map('reverse'))
        when: rows > 1
        credit: 0.5
        feedback: You read each column from the bottom. Start at the top.
  burst:
    ask: >-
      A burst of length $b$ may invert any of $b$ bits that are sent one after another. What is the greatest $b$ for
      which every single burst is corrected?
    type: integer
    points: 2
    answer: rows * t
    how: A burst visits the {{ rows }} rows in turn, and each row may be hit {{ t }} {{ 'time' if t == 1 else 'times' }}.
    mistakes:
      - answer: columns * t
        when: rows != columns
        feedback: You used the length of a codeword. Two bits of one codeword are sent as far apart as there are rows.
      - answer: rows
        when: t > 1
        avoid: false
        feedback: Such a burst puts one error in each codeword, but each can correct t. Multiply by t.
      - answer: t
        when: rows > 1
        avoid: false
        feedback: That is the longest burst without the interleaver, which shares a burst between all the rows.
solution: |
  {% if 'interleaved' in asked %}
  Write {{ columns }} bits in each row, and read down each column. This gives {{ as_bits(interleaved, rows) }}.
  {{ 'The small numbers show the order of sending, and one burst is shaded.' if rows <= 16 and columns <= 24 else '' }}
  {% endif %}

  {{ interleaver_grid(rows, columns, bits if 'interleaved' in asked else none, burst) }}

  The bits that are sent visit the rows in turn. So a burst of ${{ rows }} \times {{ t }} = {{ burst }}$ bits has exactly
  $t$ bits in each codeword, wherever it starts, and it is corrected. One bit more would put $t + 1$ in one codeword.
  So the answer is **{{ burst }}**.
