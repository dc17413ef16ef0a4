title: Mutual information
topic: information
about: From a joint distribution to the joint entropy, the mutual information and a conditional entropy.
params:
  height: {type: integer, default: 2, range: [2, 6], hidden: true, about: rows of the table}
  width: {type: integer, default: 3, range: [2, 6], hidden: true, about: columns of the table}
  joint:
    type: table
    items: fraction
    draw: random_distribution(height * width, 20 if height * width < 10 else 50, 0) | batch(width) | list
    about: "P(x, y), or whole-number counts"
  rows: {type: choice, of: [X, Y], default: X, about: the variable that chooses the row}
let:
  pair: joint_distribution(joint, rows)
  hx: pair.x_entropy
  hy: pair.y_entropy
valid:
  - that: pair.information >= 0
    otherwise: rounding has made the mutual information negative. Write the probabilities as fractions, such as 1/6
require:
  - information > 0.2 and conditional > 0.2 and abs(information - conditional) > 0.05
  - min(pair.x) > 0 and min(pair.y) > 0
statement: |
  The table gives the joint distribution of the random variables $X$ and $Y$.
  {{ 'The probabilities are in proportion to these counts.' if joint | map('sum') | sum >= 2 else '' }}

  {{ joint_table(joint, rows) }}

  Give each answer in bits. Keep four decimal places in your working.
space: 4
parts:
  joint_entropy:
    ask: What is the joint entropy $H(X, Y)$?
    type: real
    unit: bit/symbol
    points: 2
    answer: pair.joint_entropy
    how: Add up p log2(1/p) over all the cells.
    mistakes:
      - answer: hx + hy
        credit: 0.25
        feedback: H(X) + H(Y) is the joint entropy only if X and Y are independent. Add up p log2(1/p) over the cells.
      - answer: joint_entropy / log2(exp(1))
        credit: 0.5
        feedback: You used natural logarithms, which give nats. For bits, divide by ln 2.
      - answer: joint_entropy * log10(2)
        credit: 0.5
        feedback: You used logarithms to base 10. For bits, divide by log10(2).
  information:
    ask: What is the mutual information $I(X; Y)$?
    type: real
    unit: bit/symbol
    points: 3
    answer: entropy_difference(hx + hy, joint_entropy)
    how: Take H(X, Y) from H(X) + H(Y), which is {{ figures(hx, 4) }} + {{ figures(hy, 4) }}.
    accept: is_rounded_sum(information, [hx, hy, -joint_entropy])
    mistakes:
      - answer: -information
        credit: 0.5
        feedback: The sign is wrong. I(X; Y) = H(X) + H(Y) - H(X, Y), which is never negative.
      - answer: pair.information / log2(exp(1))
        credit: 0.75
        feedback: You used natural logarithms, which give nats. For bits, divide by ln 2.
      - answer: pair.information * log10(2)
        credit: 0.75
        feedback: You used logarithms to base 10. For bits, divide by log10(2).
  conditional:
    ask: What is the conditional entropy $H(X \mid Y)$?
    type: real
    unit: bit/symbol
    answer: entropy_difference(joint_entropy, hy)
    how: Take H(Y), which is {{ figures(hy, 4) }}, from H(X, Y).
    accept: is_rounded_sum(conditional, [joint_entropy, -hy]) or is_rounded_sum(conditional, [hx, -information])
    mistakes:
      - answer: joint_entropy - hx
        credit: 0.5
        feedback: That is H(Y | X). For H(X | Y), take H(Y) away from the joint entropy.
      - answer: hx
        feedback: That is H(X), before Y is known. Knowing Y lowers it by I(X; Y).
solution: |
  Add up $p \log_2 (1/p)$ over all the cells, where a cell of 0 adds nothing. That gives
  $H(X, Y) = {{ figures(joint_entropy, 4) }}$ bits. The sums of the rows and of the columns are the distributions of
  $X$ and of $Y$.

  {{ marginal_table(pair) }}

  Their entropies are $H(X) = {{ figures(hx, 4) }}$ and $H(Y) = {{ figures(hy, 4) }}$. Adding these counts twice what
  $X$ and $Y$ share, so $I(X; Y) = H(X) + H(Y) - H(X, Y) = {{ information }}$ bits.

  Once $Y$ is known, what is left to learn about $X$ is $H(X \mid Y) = H(X, Y) - H(Y) = {{ conditional }}$ bits.

  {{ entropy_bars(pair) }}
