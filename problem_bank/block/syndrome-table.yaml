title: Decode with a table of coset leaders
topic: block
about: Build the table of syndromes and coset leaders for a small code, and decode a word with it.
params:
  n:
    type: integer
    range: [3, 15]
    draw: >-
      pinned('received') | length if pinned('received')
      else pinned('k') + hamming_check_count(pinned('k')) if pinned('k') else 6
    hidden: true
    about: length of a codeword (6)
  k: {type: integer, range: [1, 11], draw: n - n.bit_length(), hidden: true, about: message bits (the most that fit)}
  H: {type: matrix, draw: "transpose(shuffle(transpose(random_check_matrix(n, k))))", about: the parity-check matrix}
  received: {type: bits, draw: "random_bits(H[0] | length)", about: the word that arrives}
let:
  cosets: coset_table(H)
  lightest: cosets | map(attribute='leader') | list
valid:
  - that: matrix_rank(H) < H[0] | length
    otherwise: H leaves no message bits
  - that: 2 ** matrix_rank(H) * (H[0] | length + 2) <= 10000
    otherwise: "H gives 2^{{ matrix_rank(H) }} syndromes, too many to list in an answer"
require:
  - weight(syndrome) > 0 and weight(codeword) > 0
space: 4
statement: |
  A binary linear code has this parity-check matrix. The syndrome of a word $r$ is $Hr^T$ modulo 2, with the bit from
  the top row of $H$ first. A coset leader is a word with the fewest 1s among all that have its syndrome.

  {{ block_matrix(H) }}
parts:
  leaders:
    ask: >-
      Give a coset leader for each syndrome {{ 'that can occur' if matrix_rank(H) < H | length else '' }} in counting
      order, from {{ cosets[0].syndrome }} to {{ cosets[-1].syndrome }}.
      Where several words are equally light, any of them is right.
    type: vector
    items: bits
    points: 4
    answer: lightest
    accept:
      - that: not block_leader_faults(leaders, H)
        otherwise: "{{ block_leader_faults(leaders, H)[:2] | join(' ') }}"
        # The zero word takes no work, and a guess may fit one other syndrome.
        credit: max(0, 1 - block_leader_faults(leaders, H) | length / max(1, cosets | length - 2))
    mistakes:
      - answer: coset_table(reverse(H)) | map(attribute='leader') | list
        avoid: false
        credit: 0.5
        feedback: You read each syndrome in reverse. Its first bit comes from the top row of H.
  syndrome:
    ask: The word $r$ = {{ received }} arrives. What is its syndrome?
    type: bits
    answer: block_syndrome(received, H)
    how: Each bit is the sum modulo 2 of the received bits at the 1s of one row of H.
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: reverse(syndrome)
        avoid: false
        credit: 0.5
        feedback: This is the syndrome in reverse. Its first bit comes from the top row of H.
  codeword:
    ask: To which codeword does your table decode $r$?
    type: bits
    answer: xor(received, block_leader(syndrome, leaders, H))
    accept:
      - that: weight(block_syndrome(codeword, H)) == 0
        otherwise: That is not a codeword, since its syndrome is {{ block_syndrome(codeword, H) }}.
      - that: >-
          'leaders' in unsettled
          and hamming_distance(codeword, received) <= weight(block_leader(block_syndrome(received, H), lightest, H))
        otherwise: Add to r the leader that your table gives for its syndrome.
    mistakes:
      - answer: block_leader(syndrome, leaders, H)
        credit: 0.25
        feedback: That is the coset leader, the likeliest error pattern. Add it to r to get the codeword.
solution: |
  The zero word has syndrome zero. A word with a single 1 has that column of $H$ as its syndrome. For each syndrome
  that is left, find the fewest columns that add up to it.

  {{ block_standard_array(H, received) }}

  {% set tied = cosets | selectattr('choices', '>', 1) | map(attribute='syndrome') | list %}
  {% if tied %}
  Another word is as light as the leader for {{ tied[:8] }}{{ ' and more' if tied | length > 8 else '' }}.
  You may choose it instead.
  {% endif %}

  The syndrome of $r$ is the sum of the columns of $H$ at its 1s, which is **{{ syndrome }}**.
  The leader for that syndrome is the likeliest error pattern, so add it to $r$.

  {{ block_addition([('r', received), ('leader', xor(received, codeword))], 'codeword') }}
