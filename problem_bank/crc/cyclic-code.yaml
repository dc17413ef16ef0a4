title: Weights of a cyclic code
topic: crc
about: List a cyclic code's words by cyclic shift, and find its weight distribution and minimum distance.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  n:
    type: integer
    range: [2, 255]
    draw: cyclic_random_length(pinned('generator'))
    about: length of the code; 6 to 21 unless pinned
  generator:
    type: polynomial
    order: order
    draw: cyclic_random_generator(n)
    about: the generator, a divisor of x^n + 1
let:
  k: cyclic_dimension(generator, n)
statement: |
  A binary cyclic code of length $n = {{ n }}$ has the generator $g(x) = {{ generator }}$.

  Its codewords are the multiples of $g(x)$, modulo 2, of degree below $n$. Every cyclic shift of a codeword is a
  codeword of the same weight, so you can list them a class of shifts at a time. The *weight* of a word is its
  number of 1s.
parts:
  weights:
    ask: >-
      Let $A_w$ be the number of codewords of weight $w$. Give $A_0$ to $A_{ {{ n }} }$ in order, zeros included.
    type: vector
    labels: numbered('A', n + 1, 0)
    points: 4
    answer: cyclic_weights(generator, n)
    partial: {by: element, max: 0.5, printed: "cyclic_evident(cyclic_weights(generator, n))"}
    mistakes:
      - answer: "[0] + weights[1:] | list"
        credit: 0.75
        feedback: You left out the zero word, which is a codeword of every linear code.
      - answer: weights[1:]
        credit: 0.75
        feedback: You left out the count for weight 0. The zero word is a codeword of every linear code.
      - answer: cyclic_class_counts(generator, n)
        credit: 0.25
        feedback: You counted each class of shifts once. Every different shift is a codeword, 2^k of them in all.
  distance:
    ask: What is the code's minimum distance?
    type: integer
    answer: cyclic_distance(weights)
    how: It is the least weight above 0 that a codeword has.
    trivial: weights | sum != 2 ** k and weights | select | list | length < 3
    mistakes:
      - answer: weight(generator)
        avoid: false
        feedback: That is the generator's weight, but a sum of its shifts is lighter. Look at every nonzero codeword.
      - answer: n - k + 1
        avoid: false
        feedback: n - k + 1 is only an upper bound. The distance is the least weight of a nonzero codeword.
solution: |
  The generator has degree {{ n - k }}, so $k = {{ n }} - {{ n - k }} = {{ k }}$ and there are
  $2^{ {{ k }} } = {{ 2 ** k }}$ codewords. Take a multiple of $g(x)$ that is not yet listed and count its different
  cyclic shifts, until all {{ 2 ** k }} are found. Words run from the {{ order }}est power.

  {{ cyclic_class_table(generator, n, order) }}

  Add up the classes of each weight. No other weight occurs.

  {{ table(['Weight', 'Codewords'], pairs(range(n + 1), weights) | selectattr('1') | list) }}

  The code is linear, so its minimum distance is the least weight of a nonzero codeword: {{ distance }}.
space: 5
