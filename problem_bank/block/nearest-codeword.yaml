title: Is it the most likely codeword?
topic: block
about: Decide from a linear code's lightest codeword whether maximum-likelihood decoding must choose it.
params:
  n: {type: integer, default: 20, range: [6, 64], hidden: true, about: length of a codeword}
  lightest:
    type: bits
    draw: >-
      flip(pinned('received'), sample(range(1, pinned('received') | length + 1), random_integer(1, 3)))
      if pinned('received') else random_weight(n, random_integer(max(3, n // 4), n * 3 // 5))
    about: a nonzero codeword of least weight
  errors:    # on either side of what the code corrects
    type: integer
    range: [0, 20]
    draw: max(1, errors_corrected(weight(lightest)) + random_integer(-1, 2))
    hidden: true
    about: how many bits differ
  received: {type: bits, draw: "xor(lightest, random_weight(lightest | length, errors))", about: the word that arrives}
let:
  rival: nearest_rival(lightest, received)
valid:
  - that: 2 * hamming_distance(lightest, received) < minimum_weight([lightest]) or rival is not none
    otherwise: >-
      {{ received }} is too far from {{ lightest }} for the distance to decide, yet in so short a code no other
      codeword can be as near. Both yes and no could be defended
statement: |
  In a binary linear code, no nonzero codeword has fewer 1s than the codeword $c$. You know nothing else about the code.
  All codewords are equally likely, and the channel flips each bit independently with probability $p < 1/2$.
  The word $r$ arrives.

  $c$ = {{ lightest }}

  $r$ = {{ received }}
parts:
  distance:
    ask: What is the code's minimum distance?
    type: integer
    answer: minimum_weight([lightest])
    how: In a linear code it is the fewest 1s in a nonzero codeword.
    mistakes:
      - answer: distance - 1
        credit: 0.25
        feedback: >-
          That is the number of errors it detects. The distance is the weight of c, its distance from the zero
          codeword.
  flips:
    ask: If $c$ was sent, how many bits did the channel flip?
    type: integer
    answer: hamming_distance(lightest, received)
    how: Count the places in which c and r differ.
    mistakes:
      - answer: abs(weight(lightest) - weight(received))
        when: flips > 1
        feedback: >-
          You compared the numbers of 1s. Compare position by position, since flips in opposite directions
          cancel in the count.
  guaranteed:
    ask: Is $c$ sure to be the maximum-likelihood estimate, with no other codeword as likely?
    type: yesno
    synonyms: {"yes": [guaranteed], "no": [not guaranteed, not necessarily]}
    needs: [distance, flips]
    answer: flips <= errors_corrected(distance)
    how: It is sure only if the flips are fewer than half the minimum distance.
solution: |
  In a linear code the sum of two codewords is a codeword, so the minimum distance is the least nonzero weight:
  $d = {{ distance }}$. The 1s of $c + r$ mark the flips.

  {{ block_addition([('c', lightest), ('r', received)], 'c + r') }}

  So $r$ is at distance **{{ flips }}** from $c$. With $p < 1/2$, the nearer of two codewords is the more likely.

  {% if guaranteed %}
  Every other codeword is at least {{ distance }} from $c$, and so at least
  ${{ distance }} - {{ flips }} = {{ distance - flips }}$ from $r$. That is more than {{ flips }}: **yes**, $c$ is the
  one most likely codeword.
  {% else %}
  The distance guarantees only $t = \lfloor (d - 1)/2 \rfloor = {{ errors_corrected(distance) }}$ flips, so **no**.
  {% if weight(rival) %}
  For example, the code could also hold {{ rival }}, which has weight {{ weight(rival) }}, is
  {{ hamming_distance(rival, lightest) }} from $c$, and is only {{ hamming_distance(rival, received) }} from $r$.
  {% else %}
  Indeed the zero word, which every linear code holds, is only {{ weight(received) }} from $r$.
  {% endif %}
  {% endif %}
