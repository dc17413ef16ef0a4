title: Could this code exist?
topic: block
about: Read a code's powers off its parameters, and test them against the Hamming bound.
params:
  d:
    type: integer
    range: [1, 255]
    draw: >-
      pick(range(3, 11) | select('<=', pinned('n') / 2) or [min(3, pinned('n'))]) if pinned('n') else
      random_integer(5, 10)
    about: minimum distance
  n:
    type: integer
    range: [1, 4096]
    draw: >-
      max(d, pinned('k') + bound_check_bits(pinned('k'), max(1, errors_corrected(d))) + random_integer(-2, 1))
      if pinned('k') else max(20, 2 * d) + random_integer(0, 27)
    about: length of a codeword
  k:    # close to the bound, on either side
    type: integer
    range: [1, 4000]
    draw: min(n, max(1, n - (ball_size(n, errors_corrected(d)) - 1).bit_length() + random_integer(-1, 2)))
    about: message bits
valid:
  - {that: k <= n, otherwise: "a code cannot carry k = {{ k }} message bits in n = {{ n }} bits"}
  - {that: d <= n, otherwise: "two words of n = {{ n }} bits cannot differ in d = {{ d }} places"}
statement: |
  A vendor claims to have a binary block code with $n = {{ n }}$ bits in a codeword, $k = {{ k }}$ message bits
  and minimum distance $d = {{ d }}$.
parts:
  detects:
    ask: If the code is used only to detect errors, how many can it always detect?
    type: integer
    answer: d - 1
    how: A code detects d - 1 errors.
    mistakes:
      - answer: d
        feedback: With d errors one codeword can turn into another, and nothing looks wrong.
  corrects:
    ask: If it is used to correct errors, how many, $t$, can it always correct?
    type: integer
    answer: errors_corrected(d)
    how: A code corrects (d - 1)/2 errors, rounded down.
    mistakes:
      - answer: d // 2
        when: d is even
        feedback: >-
          With d/2 errors a word can lie halfway between two codewords. Correcting t errors needs d of at least
          2t + 1.
  rate:
    ask: What is its rate?
    type: fraction
    answer: fraction(k, n)
    how: The rate is k/n.
    mistakes:
      - answer: fraction(n - k, n)
        avoid: false
        feedback: This is the share of check bits. The rate is the share of message bits, k/n.
  ball:
    ask: How many words of $n$ bits lie within distance $t$ of one codeword, counting the codeword itself?
    type: integer
    points: 3
    answer: ball_size(n, corrects)
    how: Add C({{ n }}, i) for each i from 0 to t = {{ corrects }}.
    trivial: corrects < 1
    mistakes:
      - answer: ball - 1
        credit: 0.75
        feedback: You left out the codeword itself, at distance 0.
      - answer: ball - n
        when: corrects > 1
        credit: 0.5
        feedback: You left out the single errors. Count every number of errors from 0 up to t.
      - answer: 1 + choose(n, corrects)
        when: corrects > 1
        credit: 0.25
        feedback: You left out the words with fewer than t errors. Count every number of errors from 0 up to t.
      - answer: choose(n, corrects)
        when: corrects > 0
        credit: 0.25
        feedback: This counts the words at distance exactly t. Add those at every smaller distance, down to 0.
  allowed:
    ask: >-
      Does the Hamming bound allow such a code? The bound is necessary but not sufficient,
      so a yes does not say that the code exists.
    type: yesno
    synonyms: {"yes": [allowed, possible], "no": [not allowed, impossible, not possible]}
    needs: ball
    answer: bound_allows(n, k, ball)
    how: The bound allows the code if the {{ ball }} words of one ball are at most 2^{{ n - k }}.
solution: |
  It takes $d$ errors to turn one codeword into another, so the code detects $d - 1 = {{ detects }}$.
  A word stays nearest to the codeword sent for up to $t = \lfloor (d - 1)/2 \rfloor = {{ corrects }}$ errors.
  The rate is $k/n = {{ k }}/{{ n }} \approx {{ figures(k / n, 3) }}$.

  A word at distance $i$ from a codeword is a choice of $i$ positions out of $n$:

  {{ ball_table(n, corrects) }}

  The balls around the $2^k$ codewords cannot overlap, and there are only $2^n$ words. So one ball holds at most
  $2^{n-k} = 2^{{{ n - k }}}{% if n - k < 50 %} = {{ 2 ** (n - k) }}{% endif %}$ words. This one holds {{ ball }}, so
  {% if allowed %}
  the bound **allows** the code. That is necessary but not sufficient: it does not prove that such a code exists.
  {% else %}
  the bound **rules out** the code.
  {% endif %}
