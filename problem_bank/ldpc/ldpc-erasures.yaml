title: Fill in erasures with an LDPC code
topic: ldpc
about: Peel erased bits off a Tanner graph, one check at a time, until the word is whole or the decoder stops.
params:
  n:
    type: integer
    range: [4, 64]
    draw: len(ldpc_erased_word(pinned('received')).text) if pinned('received') else 16
    hidden: true
    about: bits in a codeword (16)
  H: {type: matrix, draw: "ldpc_fitting_matrix(n, pinned('received'))", about: the parity-check matrix; its rows may be dependent}
  erasures:
    type: integer
    range: [1, 64]
    draw: max(1, min(len(H), len(H[0]) * 7 // 16 + (len(H) < 8)))
    hidden: true
    about: erased bits (7 of 16)
  stops: {type: yesno, draw: "random_integer(1, 8) == 1", hidden: true, about: whether the decoder stops early (1 in 8)}
  received: {type: text, draw: "ldpc_random_erasures(H, erasures, stops)", about: "the word, with ? or e for an erased bit"}
let:
  word: ldpc_erased_word(received)
  peeling: ldpc_peel(word.bits, word.erased, H)
require:
  - peeling.word != word.bits or len(word.bits) < 6 or not word.erased
statement: |
  A low-density parity-check code has this matrix $H$. Each row is a check: the bits where it has a 1 add up to 0,
  modulo 2. Bits count from 1 at the left, and checks from 1 at the top.

  {{ block_matrix(H) }}

  The word {% for group in word.text | batch(4) %}{{ as_characters(group | join) }} {% endfor %}arrives. Each ? is an erased bit, and the other bits are right.
  The decoder looks for a check with exactly one erased bit, and fills that bit in. It repeats this until there is
  no such check. If a bit is then still erased, the word is uncorrectable.

  {% if handout %}
  {{ tanner_graph(H, word.text) }}
  {% endif %}
space: 2
parts:
  codeword:
    ask: Which codeword does the decoder give?
    type: bits
    length: len(word.bits)
    or: uncorrectable
    points: 4
    answer: "'uncorrectable' if peeling.stopping_set else peeling.word"
    how: >-
      {{ 'The decoder stops with these bits still erased:' if peeling.stopping_set else 'Fill in the bits in this order:' }}
      {{ (peeling.stopping_set or peeling.steps | map(attribute='position')) | join(', ') or 'none' }}.
    steps:
      name: step
      start: word.bits
      count: len(peeling.steps)
      next: ldpc_recover(previous, peeling.steps[step - 1])
      slips: "[flip(current, peeling.steps[step - 1].position)]"
      result: previous
    partial: {by: bit, printed: word.known}
    mistakes:
      - answer: ldpc_only_codeword(peeling, H)
        credit: 0.5
        feedback: >-
          This is the only codeword that fits, but finding it takes several checks at once. This decoder stops when
          no check has exactly one erased bit.
      - answer: "'uncorrectable'"
        when: peeling.rounds > 1 and not peeling.stopping_set
        feedback: >-
          You stopped too soon. Each bit that you fill in can leave another check with one erased bit, so go through
          the checks again.
      - answer: word.bits
        avoid: false
        feedback: You wrote 0 for every erased bit. An erased bit is the sum of the other bits of its check.
  first_round:
    ask: Which erased positions, if any, can be found from one check and the received bits alone?
    type: set
    answer: peeling.steps | selectattr('round', 'eq', 1) | map(attribute='position') | list
    how: Look for the rows of H that have a 1 at exactly one erased position.
    mistakes:
      - answer: peeling.steps | selectattr('round', 'eq', 1) | map(attribute='check') | list
        avoid: false
        credit: 0.5
        feedback: These are the numbers of the checks. Give the position of the erased bit in each.
  stopping_set:
    ask: Which positions are still erased when the decoder stops? Write "none" if there are none.
    type: set
    optional: yes
    answer: peeling.stopping_set
    how: Go on until no check has exactly one erased bit.
solution: |
  Call the bits $c_1, c_2, \ldots$ from the left. If a check has one erased bit, that bit is the sum of its other bits,
  modulo 2. Each round uses the checks that have one erased bit at its start. Any other order ends with the same word.

  {{ ldpc_peeling_working(peeling, H) }}

  {% if peeling.stopping_set %}
  Bits {{ peeling.stopping_set | join(', ') }} are still erased, and no check has exactly one of them. Such bits are
  called a *stopping set*. The decoder cannot go on, so the word is **uncorrectable**.
  {% else %}
  No bit is still erased, and the codeword is {{ codeword }}.
  {% endif %}
