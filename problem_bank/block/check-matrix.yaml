title: From G to a parity-check matrix
topic: block
about: Find a parity-check matrix for a generator matrix, and the minimum distance from its columns.
params:
  k: {type: integer, range: [1, 8], draw: "min(3, (pinned('n') or 7) - 1)", hidden: true, about: message bits (3)}
  n: {type: integer, range: [2, 24], draw: k + 4, hidden: true, about: length of a codeword (k + 4)}
  systematic: {type: yesno, default: no, hidden: true, about: "whether G is drawn as [I | P]"}
  standard: {draw: "random_generator(n, k, random_integer(2, 4), true)", hidden: true, about: "the code, as [I | P]"}
  G: {type: matrix, draw: standard if systematic else random_basis(standard), about: the generator matrix}
let:
  dual: dual_code(G)
  size: dual.rows | length
require:
  - transpose(G) | map('weight') | min > 0
space: 5
statement: |
  The rows of $G$ generate a binary linear code. All sums are modulo 2.

  {{ block_matrix(G, 'G') }}
parts:
  H:
    ask: >-
      Find a parity-check matrix $H$: its rows are independent, and $Hc^T = 0$ for the codewords $c$ and no other
      words. Any such matrix is right.
    type: matrix
    points: 4
    answer: block_dual_key(dual, G)
    accept:
      - that: not block_dual_fault(H, G, 'G')
        otherwise: "{{ block_dual_fault(H, G, 'G') }}"
        credit: block_dual_credit(H, G)
      - that: matrix_rank(H) == size
        otherwise: Your matrix has rank {{ matrix_rank(H) }}, but it needs {{ size }} independent rows.
        credit: 0.5 if matrix_rank(H) == size - 1 else 0
      - {that: H | length <= size, otherwise: Leave out each row that is a sum of others., credit: 0.75}
    mistakes:
      - answer: block_untransposed(dual)
        avoid: false
        credit: 0.5
        feedback: You copied P into H without transposing it. Each column of P becomes a row of H.
  distance:
    ask: What is the code's minimum distance?
    type: integer
    points: 2
    answer: weight(lightest_codeword(H))
    invariant: true
    how: It is the size of the smallest set of columns of H that add up to zero.
    trivial: not block_dual_credit(H, G)
    mistakes:
      - answer: minimum_weight(G)
        avoid: false
        feedback: That is the weight of the lightest row of G. A sum of rows can be lighter.
      - answer: matrix_rank(H) + 1
        feedback: >-
          The rank of H plus 1 is only an upper limit on the distance. Find the fewest columns of H that add up
          to zero.
solution: |
  Row operations do not change the code, so reduce $G$ first.

  {{ block_dual_steps(dual, 'G', 'H') }}

  {% set lightest = lightest_codeword(dual.rows) %}
  {{ block_matrix(dual.rows, 'H', ones_at(lightest)) }}

  Any other basis of these rows is right too.

  A word is a codeword when the columns of $H$ at its 1s add up to zero. So the minimum distance is the size of the
  smallest such set of columns.
  {{ 'No column is zero.' if distance > 1 else '' }}
  {{ 'No two are equal.' if distance > 2 else '' }}
  {{ 'No set of %d or fewer adds up to zero.' | format(distance - 1) if distance > 3 else '' }}
  The highlighted set adds up to zero, and gives the codeword {{ lightest }}. The distance is **{{ distance }}**.
