title: How often a Reed-Solomon block fails
topic: reed-solomon
about: From a channel's bit error probability to the probability that a block cannot be corrected.
params:
  checks: {type: integer, range: [1, 64], draw: "random_integer(3, 9)", hidden: true, about: check symbols in a block}
  symbol_bits:
    type: integer
    range: [2, 16]
    draw: max(random_integer(6, 8), (pinned('n') or (pinned('k') or 1) + checks).bit_length())
    about: bits in a symbol
  n:
    type: integer
    range: [2, 65535]
    draw: >-
      pinned('k') + checks if pinned('k') else min(random_integer(16, 54) + checks, 2 ** symbol_bits - 1)
    about: symbols in a block
  k: {type: integer, range: [1, 65534], draw: "max(1, n - checks)", about: message symbols in a block}
  p:
    type: real
    range: [0, 1]
    # A block then has 0.1 to 0.5 wrong symbols on average, so a few terms of the sum are enough.
    draw: significant(random_real(0.1, 0.5) / (n * symbol_bits), 2)
    about: the channel's bit error probability
valid:
  - {that: k < n, otherwise: "k must be less than n, and here k is {{ k }} and n is {{ n }}"}
  - that: n <= 2 ** symbol_bits + 1
    otherwise: no Reed-Solomon code with {{ symbol_bits }}-bit symbols is {{ n }} symbols long
  - that: binomial_tail(n, (n - k) // 2 + 1, at_least_one(symbol_bits, p)) > 1e-300
    otherwise: at p = {{ p }} the failure probability is below 1e-300, too small to work with
statement: |
  A Reed-Solomon code has blocks of $n = {{ n }}$ symbols, of which $k = {{ k }}$ carry the message. Each symbol
  is {{ symbol_bits }} bits. The channel inverts each bit independently with probability $p = {{ p }}$.
  A block fails when it has more wrong symbols than the code is sure to correct.
parts:
  distance:
    ask: What is the code's minimum distance, in symbols?
    type: integer
    answer: n - k + 1
    how: A Reed-Solomon code has distance n - k + 1.
    mistakes:
      - answer: n - k
        feedback: That is the number of check symbols. A Reed-Solomon code's distance is one more, n - k + 1.
  corrects:
    ask: How many wrong symbols in a block is it sure to correct?
    type: integer
    answer: (distance - 1) // 2
    how: A code of distance d corrects (d - 1)/2 errors, rounded down.
    trivial: distance < 3
    mistakes:
      - answer: distance - 1
        feedback: That many can be detected, or filled in if erased. Each error of unknown place costs two.
      - answer: distance // 2
        when: distance % 2 == 0
        feedback: A word halfway between two codewords cannot be corrected, so round (d - 1)/2 down.
  symbol_error:
    ask: What is the probability that a symbol is wrong?
    type: real
    figures: 3
    points: 2
    answer: at_least_one(symbol_bits, p)
    how: A symbol is right only if all its bits are, so find 1 - (1 - p)^{{ symbol_bits }}.
    mistakes:
      - answer: p
        feedback: That is the probability for one bit. A symbol is wrong if any one of its m bits is.
      - answer: symbol_bits * p
        avoid: false
        credit: 0.5
        feedback: m p counts a symbol with two wrong bits twice. The exact value is 1 - (1 - p)^m.
  failure:
    ask: What is the probability that a block fails? Keep every term that affects the third figure.
    type: real
    figures: 3
    tolerance: 0.01
    points: 4
    how: Add the binomial probabilities of {{ corrects + 1 }} or more wrong symbols among {{ n }}.
    answer: binomial_tail(n, corrects + 1, symbol_error)
    accept: >-
      among_readings(failure, [binomial_tail(n, corrects + 1, carried_as(symbol_error)[0]),
      binomial_tail(n, corrects + 1, min(1, carried_as(symbol_error)[1]))])
    trivial: not 0 < symbol_error < 0.5 or not 0 <= corrects < n
    mistakes:
      - answer: binomial_tail(n, corrects, symbol_error)
        when: corrects > 0
        credit: 0.4
        feedback: You summed from t errors. A block with exactly t is corrected, so failure starts at t + 1.
      - answer: binomial_tail(n, corrects, significant(symbol_error))
        when: corrects > 0
        avoid: false
        credit: 0.4
        feedback: You summed from t errors. A block with exactly t is corrected, so failure starts at t + 1.
      - answer: binomial_tail(n, corrects + 1, p)
        credit: 0.25
        feedback: You used p as the symbol error rate. The code counts wrong symbols, so use their probability.
      - answer: binomial_term(n, corrects + 1, symbol_error)
        avoid: false
        credit: 0.6
        feedback: That is the probability of exactly t + 1 errors. Add the terms for t + 2 and more as well.
solution: |
  A Reed-Solomon code has distance $d = n - k + 1 = {{ distance }}$, so it corrects
  $t = \lfloor (d - 1)/2 \rfloor = {{ corrects }}$ symbols. A symbol is right only if all its bits are, so it is
  wrong with probability $p_s = 1 - (1 - p)^{ {{ symbol_bits }} } = {{ symbol_error }}$.
  {% if 'failure' in asked %}

  A block fails with {{ corrects + 1 }} or more wrong symbols. Add up those terms directly: taking the others
  from 1 loses a small result in the rounding.

  $$P = \sum_{i = t + 1}^{n} \binom{n}{i} p_s^i (1 - p_s)^{n - i}$$

  {{ binomial_tail_table(n, corrects + 1, symbol_error) }}

  So $P = {{ failure }}$. For small $p$ the first term is nearly all of it, and on log-log axes the curve is a
  line of slope $t + 1$.

  {{ failure_plot(n, corrects, symbol_bits, p) }}
  {% endif %}
