title: One error or two?
topic: hamming
about: Use a Hamming code with an overall parity bit (SECDED) to count the errors, and correct the word if you can.
params:
  data_bits: {type: integer, default: 11, range: [1, 64], hidden: true, about: length of the message}
  errors:
    {type: integer, range: [0, 2], draw: "pick([0] + [1] * 10 + [2] * 5)", hidden: true, about: how many bits are wrong}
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
  last: found.inner | length
  shortened: last < 2 ** (hamming_groups(last) | length) - 1      # some syndromes point at no position
require:
  - 2 < weight(received) < received | length
statement: |
  A codeword was sent, and the word {{ received }} was received. Assume the fewest errors that explain it.
  The {{ overall }} bit, the one at the {{ 'right' if overall == 'last' else 'left' }} end, was chosen to give the whole
  word {{ parity }} parity.

  The other {{ last }} bits were a Hamming codeword with {{ parity }} parity. Number them from 1 at the
  {{ numbering }}, leaving out the overall bit. Check bits take the positions that are powers of two,
  and the one at position $p$ covers every position whose binary expansion holds $p$
  (so check bits 1 and 2 both cover position 3).
  {% if last not in data_positions(found.inner) %}
  The check bit at position {{ last }} covers only itself.
  {% endif %}
parts:
  position:
    ask: >-
      Find the Hamming syndrome as a decimal number: the sum of the positions of the check bits that fail.
      Write 0 if none fails.
    type: integer
    points: 3
    answer: found.syndrome
    how: >-
      {% if position %}Add the numbers of the checks that fail:
      {{ hamming_failing(found.inner, parity, numbering) | join(' + ') }}.{% else %}Every Hamming check holds.{% endif %}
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
    ask: Does the word have no error, a single error{{ ', a double error or a triple' if shortened else ' or a double' }} error?
    hint: none, single{{ ', double or triple' if shortened else ' or double' }}
    type: choice
    of: [none, single, double, triple]
    synonyms:
      none: [no error, no errors, zero, "0"]
      single: [single error, a single error, one, one error, 1 error, "1"]
      double: [double error, a double error, two, two errors, 2 errors, "2"]
      triple: [triple error, a triple error, three errors, 3 errors]
    points: 2
    needs: position
    answer: "'triple' if found.overall_fails and position > last else secded_verdict(position, found.overall_fails)"
    how: >-
      The overall check {{ 'fails, so an odd' if found.overall_fails else 'holds, so an even' }} number of bits is wrong,
      and the syndrome is {{ position }}.
    mistakes:
      - answer: "'single' if position else 'none'"
        avoid: false
        feedback: >-
          The syndrome alone cannot count the errors. The overall check fails for one error and holds for none
          or two.
  codeword:
    ask: Which codeword was sent? Include the overall bit.
    type: bits
    length: received | length
    or: uncorrectable
    answer: secded_corrected(received, position, verdict, overall, numbering) or 'uncorrectable'
    how: Only a single error can be corrected. It is at the syndrome's position, or in the overall bit if the syndrome is 0.
    trivial: verdict in ('double', 'triple') and position != found.syndrome      # a guess, with no working
    partial: {by: bit, max: 0.5, printed: "same_places(codeword, received)"}
    mistakes:
      - answer: secded_corrected(received, position, 'single', overall, numbering)
        when: verdict == 'double'
        feedback: With two errors, the syndrome does not point at a wrong bit. The word is uncorrectable.
      - answer: secded_checks(codeword, overall).inner
        credit: 0.75
        feedback: You left out the overall bit, which is part of the codeword.
  data:
    ask: Which data bits were sent? Keep their written order, from left to right.
    type: bits
    length: data_positions(found.inner) | length
    or: uncorrectable
    answer: hamming_data(secded_checks(codeword, overall).inner, numbering)
    how: >-
      {% if data == 'uncorrectable' %}The codeword cannot be found, and so neither can its data.
      {% else %}Take the corrected word, and leave out the overall bit and the positions that are powers of two.{% endif %}
    partial: {by: bit, max: 0.25, printed: "same_places(data, hamming_data(found.inner, numbering))"}
    mistakes:
      - answer: hamming_data(found.inner, numbering)
        when: verdict == 'single' and position in data_positions(found.inner)
        credit: 0.25
        feedback: You removed the check bits from the received word. Correct the wrong bit first.
solution: |
  Set the overall bit aside and check the other {{ last }} bits.

  {{ hamming_table(found.inner, parity, numbering, locate=found.overall_fails) }}

  The failing checks add up to **{{ position }}**. The whole word holds {{ found.ones }} ones,
  so the overall check {{ 'fails' if found.overall_fails else 'holds' }}.

  {% if verdict == 'none' %}
  Every check holds. One or two errors would upset at least one, so the verdict is **none**.
  {% elif verdict == 'double' %}
  An even number of bits is wrong, and the syndrome shows that it is not zero: a **double** error.
  It cannot be corrected, since several pairs of bits give this syndrome.
  {% elif verdict == 'triple' %}
  An odd number of bits is wrong, but there is no position {{ position }}. That takes at least a **triple** error.
  {% elif position %}
  An odd number of bits is wrong: a **single** error, at position {{ position }}.
  {% else %}
  An odd number of bits is wrong, yet the Hamming checks hold: a **single** error, in the overall bit itself.
  {% endif %}
  {% if 'codeword' in asked or 'data' in asked %}

  {% if codeword == 'uncorrectable' %}
  The word is **uncorrectable**, so the receiver delivers no data.
  {% else %}
  {{ 'Invert that bit to get the codeword' if verdict == 'single' else 'The codeword is' }} {{ codeword }}.
  Leave out the overall bit and the check bits, and the data are {{ data }}.
  {% endif %}
  {% endif %}
