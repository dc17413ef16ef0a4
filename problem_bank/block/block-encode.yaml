title: Encode with a generator matrix
topic: block
about: Encode a message with a generator matrix, list the whole code, and find its minimum distance.
params:
  k:
    type: integer
    range: [1, 8]
    draw: "pinned('message') | length if pinned('message') else min(3, (pinned('n') or 8) - 1)"
    hidden: true
    about: message bits (3)
  n: {type: integer, range: [2, 32], draw: k + 5, hidden: true, about: length of a codeword (k + 5)}
  systematic: {type: yesno, default: no, hidden: true, about: "whether G is drawn as [I | P]"}
  G: {type: matrix, draw: "random_generator(n, k, random_integer(2, 4), systematic)", about: the generator matrix}
  message: {type: bits, draw: random_bits(G | length), about: one bit for each row of G}
valid:
  - that: G | length <= 8 and 2 ** (G | length) * (G[0] | length + 2) <= 10000
    otherwise: "G has {{ G | length }} rows, and its 2^{{ G | length }} codewords are too many to list in an answer"
require:
  - weight(message) > 1
statement: |
  A binary linear code has this generator matrix. A message $m$ is sent as the codeword $c = mG$, with sums taken
  modulo 2, so the leftmost bit of $m$ multiplies the top row.

  {{ block_matrix(G, 'G') }}
parts:
  codeword:
    ask: Encode the message {{ message }}.
    type: bits
    points: 2
    answer: block_encode(message, G)
    how: Add the rows of G that the 1s of the message select, modulo 2.
    partial: bit
    mistakes:
      - answer: block_encode_with_or(message, G)
        credit: 0.25
        feedback: You took 1 + 1 to be 1. Modulo 2 it is 0.
      - answer: block_encode(reverse(message), G)
        when: reverse(message) != message
        credit: 0.25
        feedback: You matched the message to the rows in reverse. Its leftmost bit selects the top row.
  codebook:
    ask: List every codeword, in any order.
    type: set
    items: bits
    points: 4
    answer: block_codebook(G) | reject('==', block_encode(message, G)) | list + [codeword]
    how: Encode each of the {{ 2 ** (G | length) }} messages.
    trivial: codeword in block_codebook(G)
    partial: member
    mistakes:
      - answer: codebook.difference([zeros(G[0] | length)])
        credit: 0.75
        feedback: You left out the zero word, which the all-zero message gives.
  distance:
    ask: What is the code's minimum distance?
    type: integer
    answer: minimum_weight(codebook)
    how: In a linear code it is the fewest 1s in a nonzero codeword.
    trivial: codebook.difference(G) | map('weight') | sum == 0
    mistakes:
      - answer: minimum_weight(G)
        feedback: >-
          That is the weight of the lightest row of G. A sum of rows can be lighter, so weigh every nonzero
          codeword.
      - answer: G[0] | length - G | length + 1
        feedback: >-
          The rank of H plus 1, or n - k + 1, is only an upper limit on the distance. Find the lightest nonzero
          codeword.
solution: |
  The 1s of the message {{ message }} select the rows of $G$ to add.

  {{ block_encoding(message, G) }}

  Do the same for each of the $2^{{{ G | length }}}$ messages.

  {{ block_codebook_table(G) }}

  The distance between two codewords is the weight of their sum, which is a codeword too. So the minimum
  distance is the least nonzero weight, **{{ distance }}**.
