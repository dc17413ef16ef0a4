title: Design a codebook
topic: block
about: Invent a small code with a given distance, and count the words that its decoder can and cannot correct.
params:
  k: {type: integer, default: 2, range: [1, 5], about: message bits}
  n:
    type: integer
    range: [1, 16]
    draw: >-
      pinned('contains') | length if pinned('contains')
      else min(16, greedy_length(k, pinned('d')) + random_integer(0, 2)) if pinned('d')
      else greedy_length(k, 3) + (random_integer(1, 6) if k < 3 else random_integer(0, 2))
    about: length of a codeword
  d: {type: integer, range: [1, 16], draw: "greedy_distance(n, k)", about: minimum distance}
  individual:
    type: yesno
    draw: not (pinned('n') and pinned('d'))
    hidden: true
    about: whether to draw a required word for each student (yes, unless you set both n and d)
  contains:
    type: bits
    or: none
    draw: random_bits(n) if individual else 'none'
    about: a word that the codebook must hold, or none
let:
  t: errors_corrected(d)
  offset: zeros(n) if contains == 'none' else contains
require:
  - contains == 'none' or 1 < weight(contains) < n - 1
statement: |
  Design a binary code for messages of $k = {{ k }}$ bits. Each codeword has $n = {{ n }}$ bits, and every two codewords
  differ in at least $d = {{ d }}$ places.
  {% if contains != 'none' %}
  One of the codewords is {{ contains }}.
  {% endif %}
  The code need not be linear.

  Its decoder corrects up to $t$ errors, the most that distance $d$ guarantees, and gives up on any word that is
  farther than $t$ from every codeword.
parts:
  codebook:
    ask: List all the codewords. Any code that meets the conditions is right.
    type: set
    items: {type: bits}
    points: 4
    answer: block_design(n, k, d, offset)
    accept:
      - that: codebook | map('length') | unique | list == [n]
        otherwise: Every word must have {{ n }} bits.
      - that: codebook | length == 2 ** k
        otherwise: The code needs {{ 2 ** k }} different words, and you gave {{ codebook | length }}.
        credit: 0.5 if k > 1 and codebook | length >= 2 ** k - 1 else 0
      - that: not block_close_pairs(codebook, d)
        otherwise: >-
          {% set first, second = block_close_pairs(codebook, d)[0] %}
          The distance between {{ first }} and {{ second }} is {{ hamming_distance(first, second) }}, but it must be at
          least {{ d }}.
        credit: block_design_credit(codebook, d)
      - that: contains == 'none' or contains in codebook
        otherwise: The required word {{ contains }} is missing. Adding one suitable word to every word would mend that.
        credit: 0.5
  total:
    ask: How many different words of $n$ bits could arrive?
    type: integer
    answer: 2 ** n
    how: Each of the {{ n }} bits may be 0 or 1.
    mistakes:
      - answer: 2 ** k
        feedback: That is the number of codewords. Errors can turn them into any word of n bits.
  correctable:
    ask: How many of those are not codewords, but are corrected to one?
    type: integer
    points: 2
    answer: 2 ** k * (ball_size(n, t) - 1)
    how: Each of the {{ 2 ** k }} codewords has {{ ball_size(n, t) - 1 }} other words within distance t = {{ t }}.
    mistakes:
      - answer: correctable + 2 ** k
        credit: 0.5
        feedback: You counted the codewords too. They need no correction.
      - answer: 2 ** k * choose(n, t)
        when: t > 1
        credit: 0.25
        feedback: >-
          You counted only words with exactly t errors. Single errors, and every number up to t, are corrected
          too.
      - answer: ball_size(n, t) - 1
        credit: 0.25
        feedback: That counts the words around one codeword. Every codeword has as many.
  uncorrectable:
    ask: On how many does the decoder give up?
    type: integer
    answer: total - 2 ** k - correctable
    how: Take the codewords and the corrected words away from all the words.
    mistakes:
      - answer: total - correctable
        credit: 0.5
        feedback: Take away the codewords too. The decoder accepts them as they are.
solution: |
  Build a linear code, in which it is enough that every nonzero word has at least {{ d }} ones. Start with the zero word.
  As the next basis word, take the first word in counting order that is at least {{ d }} from all the words so far.
  Add it to each of them, which doubles the code. This gives
  {% for row in greedy_generator(n, k, d) %}$g_{{ loop.index }}$ = {{ row }}{{ '.' if loop.last else ', ' }}{% endfor %}

  {{ block_design_table(n, k, d, offset) }}

  {% if weight(offset) %}
  Adding {{ contains }} to every word changes no distance, and turns the zero word into the one required.
  The last column is one of many right answers.
  {% else %}
  These words are one of many right answers.
  {% endif %}

  There are $2^{{{ n }}} = {{ total }}$ words of {{ n }} bits. Distance {{ d }} corrects
  $t = \lfloor (d - 1)/2 \rfloor = {{ t }}$, so each codeword has these words to itself:

  {{ ball_table(n, t) }}

  One of them is the codeword. So ${{ 2 ** k }} \times {{ ball_size(n, t) - 1 }} = {{ correctable }}$ words are corrected,
  and the decoder gives up on ${{ total }} - {{ 2 ** k }} - {{ correctable }} = {{ uncorrectable }}$.
