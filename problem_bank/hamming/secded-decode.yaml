title: One error or two?
topic: hamming
about: Use a Hamming code with an overall parity bit (SECDED) to tell no error, one error and two apart.
params:
  data_bits: {type: integer, default: 11, range: [1, 64], hidden: true, about: length of the message}
  errors:
    {type: integer, range: [0, 2], draw: "pick([0] + [1, 2] * 10)", hidden: true, about: how many bits are wrong}
  overall: {type: choice, of: [last, first], default: last, about: where the overall parity bit is written}
  parity: {type: choice, of: [even, odd], default: even, about: parity of each check}
  numbering: {type: choice, of: [left, right], default: left, about: the end at which position 1 stands}
  sent: {draw: "secded_encode(random_bits(data_bits), overall, parity, numbering)", hidden: true, about: the codeword}
  received:
    type: bits
    draw: flip(sent, sample(range(1, sent | length + 1), errors))
    about: the word that arrives, overall parity bit included
let:
  found: secded_checks(received, overall, parity, numbering)
valid:
  - that: not found.overall_fails or found.syndrome < received | length
    otherwise: >-
      {{ received }} fails its overall check and has the syndrome {{ found.syndrome }}, which is beyond its last
      position. That takes three or more errors, more than a SECDED code handles
require:
  - 2 < weight(received) < received | length
statement: |
  The word {{ received }} arrives with at most two bits wrong. Its {{ overall }} bit, the one at the
  {{ 'right' if overall == 'last' else 'left' }} end, was chosen to give the whole word {{ parity }} parity.

  The other {{ found.inner | length }} bits were a Hamming codeword with {{ parity }} parity. Number them from 1 at the
  {{ numbering }}, leaving out the overall bit. Check bits take the positions that are powers of two,
  and the one at position $p$ covers every position whose binary expansion holds $p$
  (so check bits 1 and 2 both cover position 3).
  {% if found.inner | length not in data_positions(found.inner) %}
  The check bit at position {{ found.inner | length }} covers only itself.
  {% endif %}
parts:
  position:
    ask: >-
      Find the Hamming syndrome as a decimal number: the sum of the positions of the check bits that fail.
      Write 0 if none fails.
    type: integer
    points: 3
    answer: found.syndrome
    mistakes:
      - answer: hamming_syndrome(reverse(found.inner), parity, numbering) or none
        credit: 0.25
        feedback: You numbered the bits from the other end, so each check covered the wrong bits.
      - answer: hamming_syndrome(found.inner, 'odd' if parity == 'even' else 'even', numbering)
        credit: 0.25
        feedback: You used the other parity, and so added up the checks that hold in place of those that fail.
      - answer: secded_checks(received, 'first' if overall == 'last' else 'last', parity, numbering).syndrome or none
        credit: 0.25
        feedback: You took the overall parity bit from the wrong end, which shifts every position by one.
      # One miscounted check still justifies the verdict that follows from it. Check 1 is a slip of one already.
      - {answer: 'secded_miscount(found, 2)', feedback: Only check 2 is wrong. Recount its group.}
      - {answer: 'secded_miscount(found, 4)', feedback: Only check 4 is wrong. Recount its group.}
      - {answer: 'secded_miscount(found, 8)', feedback: Only check 8 is wrong. Recount its group.}
      - {answer: 'secded_miscount(found, 16)', feedback: Only check 16 is wrong. Recount its group.}
      - {answer: 'secded_miscount(found, 32)', feedback: Only check 32 is wrong. Recount its group.}
      - {answer: 'secded_miscount(found, 64)', feedback: Only check 64 is wrong. Recount its group.}
  verdict:
    ask: Does the word have no error, a single error or a double error?
    type: choice
    of: [none, single, double]
    synonyms:
      none: [no error, no errors, zero, "0"]
      single: [single error, a single error, one, one error, 1 error, "1"]
      double: [double error, a double error, two, two errors, 2 errors, "2"]
    points: 2
    needs: position
    answer: secded_verdict(position, found.overall_fails)
    mistakes:
      - answer: "'single' if position else 'none'"
        avoid: false
        feedback: >-
          The syndrome alone cannot count the errors. The overall check fails for one error and holds for none
          or two.
solution: |
  Set the overall bit aside and check the other {{ found.inner | length }} bits.

  {{ hamming_table(found.inner, parity, numbering, locate=found.overall_fails) }}

  The failing checks add up to **{{ position }}**. The whole word holds {{ found.ones }} ones,
  so the overall check {{ 'fails' if found.overall_fails else 'holds' }}.

  {% if verdict == 'none' %}
  Every check holds. One or two errors would upset at least one, so the verdict is **none**.
  {% elif verdict == 'double' %}
  An even number of bits is wrong, and the syndrome shows that it is not zero: a **double** error.
  It cannot be corrected, since several pairs of bits give this syndrome.
  {% elif position %}
  An odd number of bits is wrong: a **single** error, at position {{ position }}.
  {% else %}
  An odd number of bits is wrong, yet the Hamming checks hold: a **single** error, in the overall bit itself.
  {% endif %}
