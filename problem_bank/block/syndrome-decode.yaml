title: Decode with a parity-check matrix
topic: block
about: Compute a syndrome from H, correct the error that it points at, and extract the message.
params:
  n:
    type: integer
    range: [3, 63]
    draw: >-
      pinned('received') | length if pinned('received')
      else pinned('k') + hamming_check_count(pinned('k')) if pinned('k') else 12
    hidden: true
    about: length of a codeword (12)
  k: {type: integer, range: [1, 57], draw: n - n.bit_length(), hidden: true, about: message bits (the most that fit)}
  message_at: {type: choice, of: [left, right], default: left, about: the end of a codeword that holds the message}
  H: {type: matrix, draw: "random_check_matrix(n, k, message_at)", about: the parity-check matrix}
  errors:
    type: integer
    range: [0, 2]
    draw: "1 if pinned('error_at') is not none else pick([0] + [1] * 11 + [2] * 4)"
    hidden: true
    about: how many bits are wrong (usually 1). Two are placed so that the word is uncorrectable
  error_at:
    type: integer
    draw: random_integer(1, H[0] | length) if errors else 0
    hidden: true
    about: the wrong position, or 0
  received:
    type: bits
    draw: >-
      flip(random_codeword(independent_rows(H)), [error_at, random_integer(1, H[0] | length) if errors == 2 else 0])
    about: the word that arrives
let:
  size: H[0] | length - matrix_rank(H)
  kept: received[:size] if message_at == 'left' else received[-size:]
valid:
  - {that: size > 0, otherwise: H leaves no message bits}
require:
  - errors < 2 or position == 'uncorrectable'
  - weight(received) > 2 and (message == 'uncorrectable' or weight(message) > 0)
statement: |
  A binary linear code has this parity-check matrix. The word $r$ = {{ received }} arrives, and positions count from 1
  at the left. The decoder assumes that at most one bit is wrong, which may be a check bit. If the syndrome is not zero
  and does not point at exactly one bit, the word is uncorrectable.

  {{ block_matrix(H) }}
parts:
  syndrome:
    ask: Compute the syndrome $Hr^T$ modulo 2. Write the bit from the top row of $H$ first.
    type: bits
    points: 3
    answer: block_syndrome(received, H)
    how: Each bit is the sum modulo 2 of the received bits at the 1s of one row of H.
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: reverse(syndrome)
        when: weight(syndrome) > 0
        credit: 0.5
        feedback: This is the syndrome in reverse. Its first bit comes from the top row of H.
  position:
    ask: Which position is wrong? Write 0 for none.
    type: integer
    points: 2
    or: uncorrectable
    answer: >-
      'uncorrectable' if block_locate_error(syndrome, H) is none else block_locate_error(syndrome, H)
    how: Find the one column of H that equals the syndrome {{ syndrome }}. A zero syndrome means no error.
    mistakes:
      - answer: syndrome.value
        when: weight(syndrome) > 0
        feedback: &binary >-
          You read the syndrome as a binary number, which works only when the columns of H count 1, 2, 3 in
          binary. Find the column that equals it.
      - {answer: reverse(syndrome).value, when: weight(syndrome) > 0, feedback: *binary}
      - answer: block_locate_error(reverse(syndrome), H)
        when: weight(syndrome) > 0
        credit: 0.25
        feedback: You matched the syndrome in reverse. Read each column of H from the top.
  codeword:
    ask: Which codeword was sent?
    type: bits
    length: received | length
    or: uncorrectable
    answer: flip(received, position)
    how: Invert the wrong bit of r, if the syndrome points at one.
    partial: {by: bit, max: 0.25, printed: "same_places(codeword, received)"}
    mistakes:
      - answer: flip(received, position, 'right')
        avoid: false
        credit: 0.25
        feedback: You counted from the right when you inverted the bit. Position 1 is on the left.
      - answer: codeword[:size] if message_at == 'left' else codeword[-size:]
        credit: 0.5
        feedback: This is the corrected message. The codeword is the whole word, check bits included.
  message:
    ask: The receiver delivers the {{ message_at }}most {{ size }} bits of the codeword as the message. What are they?
    type: bits
    length: size
    or: uncorrectable
    answer: codeword[:size] if message_at == 'left' else codeword[-size:]
    how: Take the {{ message_at }}most {{ size }} bits of the codeword, if there is one.
    # A word that is mostly unlike the one received did not come from correcting it.
    trivial: codeword != 'uncorrectable' and hamming_distance(codeword, received) > len(received) / 2
    partial: {by: bit, max: 0.25, printed: "same_places(message, kept)"}
    mistakes:
      - answer: kept
        when: message != kept
        feedback: You took the message from the received word. Correct the wrong bit first, if that is possible.
      - answer: codeword[-size:] if message_at == 'left' else codeword[:size]
        credit: 0.25
        feedback: You took the bits from the other end of the codeword.
solution: |
  Each row of $H$ is a parity check on the positions where it has a 1.

  {{ block_syndrome_table(received, H) }}

  The syndrome is {{ syndrome }}. A codeword has syndrome zero, so one wrong bit leaves just its own column of $H$.
  {% if position == 'uncorrectable' %}
  {% if block_matches(syndrome, H) %}
  Columns {{ block_matches(syndrome, H) }} all equal it, so the decoder cannot tell which bit is wrong.
  {% else %}
  No column equals it, so at least two bits are wrong.
  {% endif %}
  The word is **uncorrectable**, and the decoder gives no codeword and no message.
  {% else %}
  {% if position %}
  Read from the top, column **{{ position }}** equals it. Invert that bit.

  {{ block_addition([('r', received), ('error', xor(received, codeword))], 'codeword') }}

  {% else %}
  Here no bit is wrong, so the position is **0** and the codeword is {{ codeword }}, as received.
  {% endif %}
  The {{ message_at }}most {{ size }} bits of the codeword are the message, {{ message }}.
  {% endif %}
