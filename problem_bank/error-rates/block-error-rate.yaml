title: Block errors with and without a code
topic: error-rates
about: Compare how often a block is lost on a binary symmetric channel, with a t-error-correcting code and with none.
params:
  code:
    draw: random_block_code(pinned('n'), pinned('k'), pinned('t'))
    hidden: true
    about: n, k and t, drawn together; pin those, not this
  n: {type: integer, range: [1, 65535], draw: "code[0]", about: bits in a codeword}
  k: {type: integer, range: [1, 65535], draw: "code[1]", about: message bits in a codeword}
  t: {type: integer, range: [0, 1000], draw: "code[2]", about: errors that the decoder corrects}
  p:    # a block has 0.03 to 0.4 errors on average, so a few terms of the sum are enough
    type: real
    range: [0, 1]
    draw: significant(random_real(0.03, 0.4, 3) / n, 2)
    about: the channel's bit error probability
valid:
  - that: k + 2 * t <= n
    otherwise: no code with n = {{ n }} and k = {{ k }} has t = {{ t }}, since n must be at least k + 2t
  - that: binomial_tail(n, t + 1, p) > 1e-300
    otherwise: at p = {{ p }} the block error probability is below 1e-300, too small to work with
statement: |
  A channel inverts each bit independently with probability $p = {{ p }}$. A message of $k = {{ k }}$ bits can be
  sent as it is, or as a codeword of $n = {{ n }}$ bits. The decoder corrects every pattern of at most $t = {{ t }}$
  wrong bits, and no other. The value of $p$ is the same with and without the code.
parts:
  coded:
    ask: What is the probability that a codeword is not decoded correctly? Keep every term that affects the third figure.
    type: real
    figures: 3
    tolerance: 0.01
    points: 4
    answer: binomial_tail(n, t + 1, p)
    how: Add C(n, i) p^i (1 - p)^(n - i) for i = {{ t + 1 }}, {{ t + 2 }} and so on.
    mistakes:
      - answer: binomial_tail(n, t, p)
        when: t > 0
        credit: 0.4
        feedback: You summed from t errors. A word with exactly t is corrected, so failure starts at t + 1.
      - answer: binomial_term(n, t + 1, p)
        avoid: false
        credit: 0.7
        feedback: That is the probability of exactly t + 1 errors. Add the terms for t + 2 and more as well.
      - answer: choose(n, t + 1) * p ** (t + 1)
        when: t < 20
        avoid: false
        credit: 0.5
        feedback: This estimate leaves out the factor (1 - p)^(n - i) for the right bits, and the later terms.
      - answer: binomial_tail(k, t + 1, p)
        when: t < k < n
        credit: 0.4
        feedback: You counted errors in k bits. The check bits cross the channel too, so use all n.
      - answer: 1 - coded
        when: coded > 0.001
        credit: 0.5
        feedback: That is the probability of correct decoding. Take it from 1.
  uncoded:
    ask: What is the probability that a message sent without the code has at least one wrong bit?
    type: real
    figures: 3
    points: 2
    answer: at_least_one(k, p)
    how: The message is right only if all its bits are, so work out 1 - (1 - p)^{{ k }}.
    mistakes:
      - answer: at_least_one(n, p)
        when: k < n
        credit: 0.4
        feedback: You used n bits. Without the code, only the k message bits are sent.
      - answer: k * p
        avoid: false
        credit: 0.4
        feedback: That is the mean number of errors. The probability of at least one is 1 - (1 - p)^k.
      - answer: 1 - uncoded
        when: uncoded > 0.001
        credit: 0.5
        feedback: That is the probability that every bit is right. Take it from 1.
  improvement:
    ask: Divide the probability of losing a message without the code by that with the code. What is the ratio?
    type: real
    figures: 3
    tolerance: 0.02
    answer: uncoded / coded
    how: Divide {{ uncoded }} by {{ coded }}.
    trivial: coded == uncoded or not (0 < coded < 1 and 0 < uncoded < 1)
    mistakes:
      - answer: coded / uncoded
        credit: 0.25
        feedback: You divided the other way round. The probability with the code goes below the line.
solution: |
  The decoder fails when {{ t + 1 }} or more of the {{ n }} bits are wrong. Add up those terms directly: taking the
  others from 1 loses a small result in the rounding.

  $$P = \sum_{i = t + 1}^{n} \binom{n}{i} p^i (1 - p)^{n - i}$$

  {{ binomial_tail_table(n, t + 1, p) }}

  So with the code, $P = {{ coded }}$. Without it, all {{ k }} bits must be right, so the message is lost with
  probability $1 - (1 - p)^{ {{ k }} } = {{ uncoded }}$. The ratio is ${{ improvement }}$.

  For small $p$, the uncoded curve has slope 1 on log-log axes, and the coded curve has slope $t + 1$.
  So the better the channel is, the more a code gains.

  {{ block_error_plot(n, k, t, p) }}
