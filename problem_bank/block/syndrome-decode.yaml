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
  error_at:    # in the message, so that it needs correcting
    type: integer
    draw: random_integer(1, block_dimension(H)) + (0 if message_at == 'left' else H | length)
    hidden: true
    about: the wrong position, or 0
  received: {type: bits, draw: "flip(random_codeword(H), error_at)", about: the word that arrives}
let:
  size: block_dimension(H)
valid:
  - {that: size > 0, otherwise: H leaves no message bits}
require:
  - position > 0
  - weight(message) > 0 and weight(received) > 2
statement: |
  A binary linear code has this parity-check matrix. The word $r$ = {{ received }} arrives with at most one bit wrong.
  Positions count from 1 at the left.

  {{ block_matrix(H) }}
parts:
  syndrome:
    ask: Compute the syndrome $Hr^T$ modulo 2. Write the bit from the top row of $H$ first.
    type: bits
    points: 3
    answer: block_syndrome(received, H)
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: reverse(syndrome)
        credit: 0.5
        feedback: This is the syndrome in reverse. Its first bit comes from the top row of H.
  position:
    ask: Which position is wrong? Write 0 for none.
    type: integer
    points: 2
    answer: block_error_position(syndrome, H)
    mistakes:
      - answer: syndrome.value
        feedback: >-
          You read the syndrome as a binary number, which works only when the columns of H count 1, 2, 3 in
          binary. Find the column that equals it.
      - answer: reverse(syndrome).value
        feedback: >-
          You read the syndrome as a binary number, which works only when the columns of H count 1, 2, 3 in
          binary. Find the column that equals it.
      - answer: block_error_position(reverse(syndrome), H)
        credit: 0.25
        feedback: You matched the syndrome in reverse. Read each column of H from the top.
  codeword:
    ask: Which codeword was sent?
    type: bits
    points: 2
    answer: flip(received, position)
    partial: {by: bit, max: 0.25, printed: "same_places(codeword, received)"}
    mistakes:
      - answer: flip(received, position, 'right')
        avoid: false
        credit: 0.25
        feedback: You counted from the right when you inverted the bit. Position 1 is on the left.
      - answer: block_message(codeword, H, message_at)
        credit: 0.5
        feedback: This is the corrected message. The codeword is the whole word, check bits included.
  message:
    ask: The receiver delivers the {{ message_at }}most {{ size }} bits of the codeword as the message. What are they?
    type: bits
    answer: block_message(codeword, H, message_at)
    # A word that is mostly unlike the one received did not come from correcting it.
    trivial: hamming_distance(codeword, received) > len(received) / 2
    partial: {by: bit, max: 0.25, printed: "same_places(message, block_message(received, H, message_at))"}
    mistakes:
      - answer: block_message(received, H, message_at)
        feedback: You took the message from the received word. Correct the wrong bit first.
      - answer: block_message(codeword, H, 'right' if message_at == 'left' else 'left')
        credit: 0.25
        feedback: You took the bits from the other end of the codeword.
solution: |
  Each row of $H$ is a parity check on the positions where it has a 1.

  {{ block_syndrome_table(received, H) }}

  {% if position %}
  The syndrome is {{ syndrome }}. A codeword has syndrome zero, so one wrong bit leaves just its own column of $H$.
  Here that is column **{{ position }}**.

  {{ block_matrix(H, 'H', position) }}

  Invert bit {{ position }} to get the codeword {{ codeword }}.
  {% else %}
  The syndrome is {{ syndrome }}, so the position is **0** and the codeword is {{ codeword }}, as received.
  {% endif %}
  Its {{ message_at }}most {{ size }} bits are the message, {{ message }}.
