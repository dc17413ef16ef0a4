title: Complete a linear code
topic: block
about: Find the words that linearity forces into a code, and its minimum distance.
params:
  count: {type: integer, default: 3, range: [1, 5], hidden: true, about: how many words are given}
  n: {type: integer, default: 8, range: [6, 24], hidden: true, about: length of a word}
  words:
    type: vector
    items: bits
    draw: random_generator(n, count, random_integer(2, 4))
    about: the codewords that are given
valid:
  - that: matrix_rank(words) <= 8 and 2 ** matrix_rank(words) * (words[0] | length + 2) <= 10000
    otherwise: "these words span 2^{{ matrix_rank(words) }} codewords, too many to list in an answer"
statement: |
  A binary code is linear: the bitwise sum modulo 2 of any two codewords is a codeword.
  It is the smallest such code that holds these words: {{ words }}.
parts:
  others:
    ask: List every other codeword, in any order. Write "none" if there is none.
    type: set
    items: bits
    points: 4
    answer: block_others(words)
    how: Add the given words in every combination, modulo 2.
    partial: member
    mistakes:
      - answer: others.difference([zeros(words[0] | length)])
        credit: 0.75
        feedback: You left out the zero word. A word added to itself gives zero, so every linear code holds it.
      - answer: row_space(words)
        credit: 0.9
        feedback: This is the whole code. The question asked only for the words that were not given.
  distance:
    ask: What is the code's minimum distance?
    type: integer
    answer: minimum_weight(others.union(words))
    how: In a linear code it is the fewest 1s in a nonzero codeword.
    trivial: others | map('weight') | sum == 0
    mistakes:
      - answer: minimum_weight(words)
        feedback: >-
          That is the lightest of the given words. A sum of them can be lighter, so weigh every nonzero
          codeword.
      - answer: words[0] | length - matrix_rank(words) + 1
        avoid: false
        feedback: >-
          The number of check bits plus 1 is only an upper limit on the distance. Find the lightest nonzero
          codeword.
solution: |
  Call the given words $w_1$, $w_2$ and so on. The code holds every sum of them, even of a word with itself.
  They have rank {{ matrix_rank(words) }}, so there are $2^{{{ matrix_rank(words) }}} = {{ 2 ** matrix_rank(words) }}$
  different sums.

  {{ block_closure_table(words) }}

  The other codewords are: {{ others }}.

  The distance between two codewords is the weight of their sum, which is a codeword too. So the minimum
  distance is the least nonzero weight, **{{ distance }}**.
