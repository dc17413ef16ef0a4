title: From H to a generator matrix
topic: block
about: Find a generator matrix for a parity-check matrix, and list the code.
params:
  k: {type: integer, range: [1, 11], draw: "max(1, (pinned('n') or 7) - 4)", hidden: true, about: message bits (3)}
  n: {type: integer, range: [3, 16], draw: k + 4, hidden: true, about: length of a codeword (k + 4)}
  systematic: {type: yesno, default: no, hidden: true, about: "whether H is drawn as [P | I]"}
  standard: {draw: "random_check_matrix(n, k)", hidden: true, about: "the checks, as [P | I]"}
  H: {type: matrix, draw: standard if systematic else random_basis(standard), about: the parity-check matrix}
let:
  dual: dual_code(H, 'right')
  size: dual.rows | length
  listed: size if size <= 6 else 3
space: 5
statement: |
  A binary linear code holds every word $c$ for which $Hc^T = 0$. All sums are modulo 2.

  {{ block_matrix(H) }}
parts:
  G:
    ask: Find a generator matrix $G$, whose rows are a basis of the code. Any basis is right.
    type: matrix
    points: 4
    answer: block_dual_key(dual, H)
    accept:
      - that: not block_dual_fault(G, H, 'H')
        otherwise: "{{ block_dual_fault(G, H, 'H') }}"
        credit: block_dual_credit(G, H)
      - that: matrix_rank(G) == size
        otherwise: Your matrix has rank {{ matrix_rank(G) }}, but it needs {{ size }} independent rows.
        credit: 0.5 if matrix_rank(G) == size - 1 else 0
      - {that: G | length <= size, otherwise: Leave out each row that is a sum of others., credit: 0.75}
    mistakes:
      - answer: block_untransposed(dual)
        avoid: false
        credit: 0.5
        feedback: You copied P into G without transposing it. Each column of P becomes a row of G.
  codebook:
    ask: >-
      {% if listed == size %}List every codeword{% else %}The code is large, so list only the 8 codewords that are
      smallest as binary numbers{% endif %}, in any order.
    type: set
    items: bits
    points: 2
    answer: block_smallest_words(G, listed)
    invariant: true
    trivial: matrix_rank(G) < size or not block_dual_credit(G, H)
    partial: member
    mistakes:
      - answer: codebook.difference([zeros(H[0] | length)])
        credit: 0.75
        feedback: You left out the zero word, which every linear code holds.
      - answer: row_space(H) if H | length <= 6 else none
        feedback: These are the sums of rows of H, which form the dual code. The codewords are the sums of rows of G.
solution: |
  Row operations on $H$ do not change which words pass its checks, so reduce it first.

  {{ block_dual_steps(dual, 'H', 'G') }}

  {{ block_matrix(dual.rows, 'G') }}

  Any other basis of these rows is right too. The codewords are the $2^{{{ size }}}$ sums of rows of $G$.

  {% if size <= 4 %}
  {{ block_codebook_table(dual.rows) }}

  The highlighted weight is the least above zero, and so is the minimum distance.
  {% elif listed == size %}
  {{ codebook }}
  {% else %}
  When $G$ is in reduced row echelon form, the smallest are the sums of its last three rows: {{ codebook }}.
  {% endif %}
