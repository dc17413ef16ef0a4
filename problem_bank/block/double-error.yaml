title: Two errors meet a single-error decoder
topic: block
about: Work out what a single-error decoder wrongly delivers when two bits are flipped.
params:
  n:
    type: integer
    range: [3, 63]
    draw: >-
      pinned('sent') | length if pinned('sent')
      else pinned('k') + hamming_check_count(pinned('k')) if pinned('k')
      else max([12] + (pinned('positions') or []) | list)
    hidden: true
    about: length of a codeword (12)
  k: {type: integer, range: [1, 57], draw: n - n.bit_length(), hidden: true, about: message bits (the most that fit)}
  message_at: {type: choice, of: [left, right], default: left, about: the end of a codeword that holds the message}
  H: {type: matrix, draw: "random_check_matrix(n, k, message_at)", about: the parity-check matrix}
  sent: {type: bits, draw: random_codeword(H), about: the codeword}
  positions: {type: vector, length: 2, draw: "sample(range(1, sent | length + 1), 2) | sort", about: the two flipped bits}
let:
  size: block_dimension(H)
  received: flip(sent, positions)
valid:
  - that: size > 0 and block_corrects_single(H)
    otherwise: H cannot correct every single error, since its columns are not all nonzero and different
  - that: weight(block_syndrome(sent, H)) == 0
    otherwise: "{{ sent }} is not a codeword: H gives it the syndrome {{ block_syndrome(sent, H) }}"
  - that: positions[0] != positions[1] and min(positions) > 0 and max(positions) <= sent | length
    otherwise: positions must be two different numbers from 1 to {{ sent | length }}, not {{ positions }}
require:
  - flipped > 0
  - weight(sent) > 0 and weight(message) > 0
statement: |
  A binary linear code has this parity-check matrix. The codeword {{ sent }} is sent, and the channel flips
  bits {{ positions[0] }} and {{ positions[1] }}, counted from 1 at the left.

  {{ block_matrix(H) }}

  The decoder assumes at most one error. It inverts the one bit whose error would give the syndrome, if there is
  such a bit, and then delivers the {{ message_at }}most {{ size }} bits as the message.
parts:
  syndrome:
    ask: Which syndrome does it compute? Write the bit from the top row of $H$ first.
    type: bits
    points: 2
    answer: block_syndrome(received, H)
    how: Add columns {{ positions[0] }} and {{ positions[1] }} of H, modulo 2.
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: reverse(syndrome)
        credit: 0.5
        feedback: This is the syndrome in reverse. Its first bit comes from the top row of H.
  flipped:
    ask: Which position does it invert? Write 0 for none.
    type: integer
    answer: block_matches(syndrome, H) | first | default(0)
    how: The decoder looks for the column of H that equals the syndrome {{ syndrome }}.
    trivial: not block_matches(syndrome, H)
    mistakes:
      - answer: syndrome.value
        feedback: >-
          You read the syndrome as a binary number, which works only when the columns of H count 1, 2, 3 in
          binary. Find the column that equals it.
      - answer: block_matches(reverse(syndrome), H) | first | default(none)
        credit: 0.25
        feedback: You matched the syndrome in reverse. Read each column of H from the top.
  message:
    ask: Which message does it deliver?
    type: bits
    points: 2
    answer: block_message(flip(received, flipped), H, message_at)
    how: >-
      Flip the two bits of the sent word, then the bit that the decoder chooses, and take the {{ message_at }}most {{ size }} bits.
    trivial: flipped == 0
    partial: {by: bit, max: 0.25, printed: "same_places(message, block_message(sent, H, message_at))"}
    mistakes:
      - answer: block_message(sent, H, message_at)
        feedback: >-
          That is the message that was sent. The decoder cannot undo two errors, and does not know that there
          are two.
      - answer: block_message(received, H, message_at)
        credit: 0.25
        feedback: That is the message as it arrived. The decoder first inverts the bit that it believes to be wrong.
      - answer: block_message(flip(sent, flipped), H, message_at)
        credit: 0.25
        feedback: >-
          You inverted that bit in the word that was sent. The decoder sees only the received word, with both
          errors in it.
solution: |
  The received word is {{ received }}. A codeword has syndrome zero, so the syndrome is the sum of the columns of $H$
  at the two errors, each read from the top.

  {% set columns = transpose(H) %}
  {{ block_addition([('column %d' | format(positions[0]), columns[positions[0] - 1]),
                     ('column %d' | format(positions[1]), columns[positions[1] - 1])], 'syndrome') }}

  {% if flipped %}
  That equals column **{{ flipped }}**, so the decoder inverts a bit that was right.
  The result, {{ flip(received, flipped) }}, is another codeword, three bits from the one sent. The decoder notices nothing.
  {% else %}
  That equals no column, so the decoder inverts nothing and the position is **0**. Both errors remain.
  {% endif %}
  It delivers {{ message }}, and the message sent was {{ block_message(sent, H, message_at) }}.
