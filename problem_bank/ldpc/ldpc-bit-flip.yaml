title: Decode an LDPC code by flipping bits
topic: ldpc
about: Find the failed checks on a Tanner graph, and flip the bits that are in most of them until every check holds.
params:
  n:
    type: integer
    range: [4, 64]
    draw: len(pinned('received')) if pinned('received') else 12
    hidden: true
    about: bits in a codeword (12)
  H: {type: matrix, draw: "ldpc_random_matrix(2 * n // 3, n)", about: the parity-check matrix; its rows may be dependent}
  ties: {type: choice, of: [all, leftmost], default: all, about: which bits are flipped when several have the greatest count}
  errors:
    type: integer
    range: [0, 64]
    draw: pick([0, 1, 1] + [2] * 17)
    hidden: true
    about: wrong bits (usually 2)
  fails: {type: yesno, draw: "random_integer(1, 8) == 1", hidden: true, about: whether the decoder fails (1 in 8)}
  received: {type: bits, draw: "ldpc_random_errors(H, errors, ties, fails)", about: the word that arrives}
let:
  flipping: ldpc_bit_flip(received, H, ties)
require:
  - len(flipping.rounds) <= 3 and weight(received) > 2 and flipping.codeword != zeros(len(received))
statement: |
  A low-density parity-check code has this matrix $H$. Each row is a check. It fails if the bits where it has a 1
  add up to 1, modulo 2. Bits count from 1 at the left, and checks from 1 at the top.

  {{ block_matrix(H) }}

  The word {{ received }} arrives. In each round, the decoder counts for each bit the failed checks that it is in.
  Then it flips {{ 'every' if ties == 'all' else 'only the leftmost' }} bit that has the greatest count. It stops when
  no check fails. If a round gives a word that the decoder has had before, the word is uncorrectable.

  {% if handout %}
  {{ tanner_graph(H, received) }}
  {% endif %}
space: 2
parts:
  failed_checks:
    ask: Which checks does the received word fail? Give their numbers, or write "none".
    type: set
    points: 2
    answer: ldpc_failed(received, H)
    how: For each row of H, add the received bits where the row has a 1. The check fails if the sum is odd.
    mistakes:
      - answer: ones_at(invert(block_syndrome(received, H)))
        credit: 0.25
        feedback: These are the checks that hold. A check fails when its bits have an odd number of 1s.
      - answer: ones_at(block_syndrome(received, H)[1:])
        when: failed_checks and 1 not in failed_checks
        avoid: false
        credit: 0.75
        feedback: You counted the checks from 0. The top row is check 1.
      - answer: "[block_syndrome(received, H) | join | int]"
        when: 1 in failed_checks and len(H) > 2
        avoid: false
        credit: 0.75
        feedback: This is the syndrome. The question asks for the numbers of the checks where it has a 1.
  codeword:
    ask: Which codeword does the decoder give?
    type: bits
    length: len(received)
    or: uncorrectable
    points: 3
    answer: ldpc_bit_flip(received, H, ties, failed_checks).codeword or 'uncorrectable'
    how: >-
      {% for round in flipping.rounds %}Round {{ loop.index }} flips {{ round.flipped | join(', ') }}. {% endfor %}
      {{ 'Then no check fails.' if flipping.codeword else 'That gives an earlier word again.' }}
    # Almost any guess at the checks leads the decoder to fail, or back to the right word.
    trivial: weight(xor(flip(zeros(len(H)), failed_checks), block_syndrome(received, H))) > 1
    steps:
      name: round
      start: received
      next: ldpc_next_word((received,) + earlier, H, ties, failed_checks if step == 1 else none)
      slips: ldpc_flip_slips(previous, H, ties)
      result: previous
    partial: {by: bit, max: 0.5, printed: "same_places(codeword, received)"}
    mistakes:
      - answer: ldpc_bit_flip(received, H, ties, failed_checks).rounds[0].result
        when: len(ldpc_bit_flip(received, H, ties, failed_checks).rounds) > 1
        credit: 0.5
        feedback: This is the word after one round, and it still fails a check. Work out the checks again, and go on.
      - answer: ldpc_bit_flip(received, H, 'leftmost' if ties == 'all' else 'all').codeword
        avoid: false
        credit: 0.5
        feedback: You used another rule where several bits have the greatest count. The question says which to flip.
  counts:
    ask: For each bit of the received word, from the left, how many failed checks is it in?
    type: vector
    optional: yes
    points: 2
    answer: ldpc_counts(failed_checks, H)
    how: Add up the rows of H that fail, as ordinary numbers.
solution: |
  {{ block_syndrome_table(received, H) }}

  {% if flipping.rounds %}
  A check fails if its sum is 1. A wrong bit upsets every check that it is in, so the bits in the most failed checks are
  the likeliest to be wrong.

  {{ ldpc_flipping_working(flipping, H) }}
  {% endif %}

  {% if flipping.codeword %}
  No check fails{{ ' now' if flipping.rounds else '' }}, so the codeword is {{ codeword }}.
  {% else %}
  The decoder has had this word before, so it would repeat these rounds for ever. The word is **uncorrectable**.
  {% endif %}
