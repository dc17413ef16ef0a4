title: Measure a code from its codewords
topic: block
about: Find the minimum distance and the rate of a listed code, and decide whether it is linear.
params:
  count: {type: integer, default: 4, range: [2, 16], hidden: true, about: how many codewords}
  n: {type: integer, range: [5, 24], draw: "random_integer(6, 12)", hidden: true, about: length of a codeword}
  words:
    type: vector
    items: bits
    draw: random_codebook(n, count, pick([true, false]))
    about: all the codewords
let:
  size: words | length
  width: words[0] | length
  gap: missing_sum(words)
valid:
  - {that: words | unique | length == size, otherwise: "each codeword must be listed once, but {{ words }} repeats one"}
statement: |
  A binary block code has just these {{ size }} codewords: {{ words }}.
parts:
  distance:
    ask: What is its minimum distance?
    type: integer
    points: 3
    answer: minimum_distance(words)
    how: Count the places in which each two words differ, and take the least.
    mistakes:
      - answer: minimum_weight(words)
        when: gap is not none
        feedback: >-
          That is the least weight of a nonzero word, which is sure to be the distance only in a linear code.
          Compare every two words.
      - answer: errors_corrected(distance)
        when: distance > 2
        feedback: That is the number of errors it corrects. The distance is the fewest places in which two words differ.
  linear:
    ask: Is the code linear?
    type: yesno
    synonyms: {"yes": [linear], "no": [not linear, nonlinear, non-linear]}
    answer: gap is none
    how: >-
      {% if gap %}The sum of {{ words[gap.rows[0] - 1] }} and {{ words[gap.rows[1] - 1] }} is {{ gap.word }}, which is
      not in the list.{% else %}The sum modulo 2 of every two codewords is in the list.{% endif %}
    mistakes:
      - answer: "true"
        when: gap is not none and zeros(width) in words
        feedback: The zero word is not enough. The sum modulo 2 of every two codewords must be a codeword too.
  rate:
    ask: What is its rate, in message bits for each bit sent?
    type: real
    range: [0, 1]
    answer: log2(size) / width
    how: Divide log2({{ size }}) message bits by the {{ width }} bits of a codeword.
    mistakes:
      - answer: size / width
        feedback: You divided the number of codewords M by the length. M codewords carry only log2(M) message bits.
      - answer: 1 - rate
        avoid: false
        feedback: This is the share of check bits. The rate is the share of message bits, k/n.
solution: |
  Count the places in which each two words differ.

  {{ block_distance_table(words) }}

  The least of these is the minimum distance, **{{ distance }}**.

  A code is linear if the sum modulo 2 of any two codewords, even of a word with itself, is a codeword.

  {% if linear %}
  Here every such sum is in the list, so the code is **linear**.
  {% else %}
  Here {{ words[gap.rows[0] - 1] }} + {{ words[gap.rows[1] - 1] }} = {{ gap.word }} is not in the list, so the code is
  **not linear**.
  {% endif %}

  A choice among {{ size }} codewords carries $\log_2 {{ size }}$ message bits, so the rate is
  $(\log_2 {{ size }})/{{ width }} = {{ rate }}$.
