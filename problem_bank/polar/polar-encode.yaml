title: Encode with a polar code
topic: polar
about: Place a message among the frozen bits, and carry it through the butterfly diagram.
params:
  first:    # every useful polar code freezes its first input
    type: integer
    range: [0, 1]
    draw: 0 if 0 in (pinned('frozen') or []) else 1
    about: the index of the first bit (1, or 0 if index 0 is frozen)
  n:
    type: integer
    range: [2, 1024]
    draw: polar_usual_length(pinned('frozen'), pinned('message'), first)
    about: bits in a codeword, a power of 2 (16)
  k:
    type: integer
    range: [1, 1024]
    draw: len(pinned('message')) if pinned('message') else random_integer(n // 2, n * 11 // 16)
    hidden: true
    about: message bits
  frozen: {type: set, draw: "polar_frozen(n, k, first)", about: the indices of the frozen inputs}
  frozen_bits: {type: bits, draw: zeros(len(frozen)), about: "the values of the frozen inputs, in order (all 0)"}
  message: {type: bits, draw: "random_bits(max(1, n - len(frozen)))", about: the message}
  bit_reversal: {type: yesno, default: no, about: "whether the outputs are in bit-reversed order, as in Arıkan's paper"}
let:
  placed: polar_input(n, frozen, message, first, frozen_bits)
  stages: polar_stage_count(n)
require:
  - weight(message) >= len(message) / 3 and weight(codeword) < n
statement: |
  A polar code has length $n = {{ n }}$. Its input is $u = (u_{ {{ first }} }, \ldots, u_{ {{ n - 1 + first }} })$.
  {% if frozen %}
  The inputs with indices {{ frozen | sort | join(', ') }} are frozen to {{ frozen_bits if weight(frozen_bits) else 0 }}.
  {% endif %}
  The message {{ message }} fills the {{ 'other ' if frozen else '' }}inputs, in order from the lowest index.

  {% if 'codeword' in asked %}
  The codeword is $x = u {{ 'B' if bit_reversal else '' }} F^{\otimes {{ stages }} }$ modulo 2, where
  $F = \begin{bmatrix} 1 & 0 \\ 1 & 1 \end{bmatrix}$.
  {% if bit_reversal %}
  $B$ is the bit-reversal permutation: count places from 0, and write each in binary backwards.
  {% else %}
  There is no bit-reversal permutation.
  {% endif %}

  {% if handout and n <= 32 %}
  In this circuit, each circled plus adds the bit at the dot below it to its own wire.

  {{ polar_butterfly(n, frozen, first, bit_reversal) }}
  {% endif %}
  {% endif %}
space: 0
parts:
  input:
    ask: Write the input $u$, from the lowest index.
    type: bits
    answer: placed
    how: Set the frozen inputs, and write the message in the other places from left to right.
    partial: {by: bit, max: 0.5, printed: "ones_at(polar_input(n, frozen, zeros(len(message)), first, invert(zeros(len(frozen)))))"}
    mistakes:
      - answer: polar_input(n, frozen, reverse(message), first, frozen_bits)
        credit: 0.25
        feedback: You placed the message back to front. Its leftmost bit goes to the lowest index that is not frozen.
      - answer: polar_input(n, frozen, message, 1 - first, frozen_bits)
        avoid: false
        credit: 0.25
        feedback: Your frozen bits are one place out. Look at whether the indices count from 0 or from 1.
      - answer: frozen_bits + message
        avoid: false
        feedback: You put all the frozen bits first. Each goes at its own index.
  codeword:
    ask: Write the codeword $x$, from the lowest index.
    type: bits
    points: 4
    answer: polar_encode(input, bit_reversal)
    how: At stage s, cut the word into blocks of 2^s bits, and add the second half of each block to its first half.
    # An input with a slip or two, or with the message in other places, still counts as work on this message.
    trivial: len(input) != n or (hamming_distance(input, placed) > 2 and weight(input) != weight(placed))
    steps:
      name: stage
      start: input
      count: stages
      next: polar_stage(previous, step)
      result: polar_output(previous, bit_reversal)
    mistakes:
      - answer: polar_encode(input, not bit_reversal)
        when: n > 2
        credit: 0.6
        feedback: These are the right bits in another order. Look at whether this code uses bit reversal.
      - answer: reverse(polar_encode(reverse(input), bit_reversal))
        credit: 0.25
        feedback: You added each upper wire to the lower one. A pair (a, b) becomes (a + b, b), so only the upper wire changes.
      - answer: polar_output(polar_stage(polar_encode(input), stages), bit_reversal)
        avoid: false
        credit: 0.5
        feedback: You left out the last stage, which adds the second half of the word to the first half.
      - answer: reverse(codeword)
        avoid: false
        credit: 0.6
        feedback: This is the codeword back to front. Start from the top wire.
solution: |
  With the frozen bits in their places, the input is $u$ = {{ input }}.

  {% if 'codeword' in asked %}
  $F$ turns a pair $(a, b)$ into $(a + b, b)$. Stage 1 does this to neighbours, stage 2 to bits that are 2 apart, and
  each later stage doubles the distance.

  {{ polar_butterfly(n, frozen, first, bit_reversal, input) }}

  {{ 'Put the outputs in bit-reversed order.' if bit_reversal else 'Read the outputs from the top.' }}
  The codeword is $x$ = {{ codeword }}.
  {% endif %}
