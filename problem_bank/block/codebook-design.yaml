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
  contains: {type: bits, draw: random_bits(n), about: a word that the codebook must hold}
let:
  t: errors_corrected(d)
require:
  - 1 < weight(contains) < n - 1
statement: |
  Design a binary code for messages of $k = {{ k }}$ bits. Each codeword has $n = {{ n }}$ bits, every two codewords
  differ in at least $d = {{ d }}$ places, and one of them is {{ contains }}. The code need not be linear.

  Its decoder corrects up to $t$ errors, the most that distance $d$ guarantees, and gives up on any word that is
  farther than $t$ from every codeword.
parts:
  codebook:
    ask: List all the codewords, with commas between them. Any code that meets the conditions is right.
    type: set
    items: {type: bits}
    points: 5
    answer: block_design(n, k, d, contains)
    accept: contains in codebook and block_is_code(codebook, n, k, d)
    mistakes:
      - answer: block_design(n, k, d, zeros(n))
        credit: 0.5
        avoid: false
        feedback: >-
          These words are far enough apart, but the required word is missing. Adding it to every word would mend
          that.
  total:
    ask: How many different words of $n$ bits could arrive?
    type: integer
    answer: 2 ** n
    mistakes:
      - answer: 2 ** k
        feedback: That is the number of codewords. Errors can turn them into any word of n bits.
  correctable:
    ask: How many of those are not codewords, but are corrected to one?
    type: integer
    points: 2
    answer: 2 ** k * (ball_size(n, t) - 1)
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
    mistakes:
      - answer: total - correctable
        credit: 0.5
        feedback: Take away the codewords too. The decoder accepts them as they are.
solution: |
  Start from a linear code, in which it is enough that every nonzero word has at least {{ d }} ones.
  Adding {{ contains }} to every word changes no distance, and turns the zero word into the one required.
  This is one of many right answers, with the distance between each two words:

  {{ block_distance_table(codebook) }}

  There are $2^{{{ n }}} = {{ total }}$ words of {{ n }} bits. Distance {{ d }} corrects
  $t = \lfloor (d - 1)/2 \rfloor = {{ t }}$, so each codeword has these words to itself:

  {{ ball_table(n, t) }}

  One of them is the codeword. So ${{ 2 ** k }} \times {{ ball_size(n, t) - 1 }} = {{ correctable }}$ words are corrected,
  and the decoder gives up on ${{ total }} - {{ 2 ** k }} - {{ correctable }} = {{ uncorrectable }}$.
