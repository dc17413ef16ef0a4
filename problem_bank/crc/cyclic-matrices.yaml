title: The matrices of a cyclic code
topic: crc
about: Find a cyclic code's check polynomial, a generator matrix and a parity-check matrix.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  n:
    type: integer
    range: [2, 63]
    draw: cyclic_code_length(pinned('generator'), use='matrices')
    about: length of the code; 7 to 15 unless pinned
  generator:
    type: polynomial
    order: order
    draw: cyclic_code_generator(n, use='matrices')
    about: the generator, a divisor of x^n + 1
let:
  k: cyclic_dimension(generator, n)
  opposite: "'low' if order == 'high' else 'high'"
statement: |
  A binary cyclic code of length $n = {{ n }}$ has the generator $g(x) = {{ generator }}$.

  A word lists the coefficients of a polynomial from the {{ order }}est power. The codewords are the multiples of
  $g(x)$ of degree below $n$. All sums are modulo 2.
parts:
  check_polynomial:
    ask: Find the check polynomial $h(x)$, for which $g(x)h(x) = x^{ {{ n }} } + 1$. Multiply it out.
    type: polynomial
    order: order
    points: 2
    answer: cyclic_check_polynomial(generator, n)
    how: It is the quotient of x^{{ n }} + 1, divided by g(x).
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: to_polynomial(reverse(check_polynomial.bits))
        avoid: false
        credit: 0.5
        feedback: That is the reciprocal of h(x), with the coefficients back to front. It generates the dual code.
  G:
    ask: Give a generator matrix $G$. Any basis of the code is right.
    type: matrix
    points: 1.5
    answer: cyclic_shifts(generator.bits | crc_order(order), n)
    accept:
      - that: G | length == k and G[0] | length == n
        otherwise: G needs {{ k }} rows of {{ n }} bits.
      - that: not cyclic_stray_rows(G, generator, order)
        otherwise: Your row {{ cyclic_stray_rows(G, generator, order)[0] }} is not a multiple of g(x).
        credit: 0.75 if k > 2 and cyclic_stray_rows(G, generator, order) | length == 1 else 0
      - that: matrix_rank(G) == G | length
        otherwise: Your {{ G | length }} rows have rank {{ matrix_rank(G) }}, so they are not independent.
        credit: 0.5 if k > 2 and matrix_rank(G) == k - 1 else 0
    mistakes:
      - answer: cyclic_shifts(generator.bits | crc_order(opposite), n)
        avoid: false
        credit: 0.5
        feedback: Each row has g(x) back to front. Check which end of a word has the highest power.
  H:
    ask: >-
      Give a parity-check matrix $H$: its rows are independent, and $Hc^T = 0$ for the codewords $c$ and no other
      words. Any such matrix is right.
    type: matrix
    points: 1.5
    answer: cyclic_shifts(check_polynomial.bits | crc_order(opposite), n)
    trivial: poly_degree(check_polynomial) != k or check_polynomial.value % 2 == 0
    accept:
      - that: H | length == n - k and H[0] | length == n
        otherwise: H needs {{ n - k }} rows of {{ n }} bits.
      - that: not cyclic_stray_rows(H, check_polynomial, opposite)
        otherwise: >-
          Some codeword fails the check in your row {{ cyclic_stray_rows(H, check_polynomial, opposite)[0] }}.
          Read back to front, each row must be a multiple of h(x).
        credit: 0.75 if n - k > 2 and cyclic_stray_rows(H, check_polynomial, opposite) | length == 1 else 0
      - that: matrix_rank(H) == H | length
        otherwise: Your {{ H | length }} rows have rank {{ matrix_rank(H) }}, so they are not independent.
        credit: 0.5 if n - k > 2 and matrix_rank(H) == n - k - 1 else 0
    mistakes:
      - answer: cyclic_shifts(check_polynomial.bits | crc_order(order), n)
        avoid: false
        credit: 0.5
        feedback: You shifted h(x) as it stands. The rows of H have its coefficients back to front.
solution: |
  Divide $x^{ {{ n }} } + 1$ by $g(x)$, with the highest power on the left. Nothing is left over.

  {{ crc_division(to_bits(2 ** n + 1), generator) }}

  The quotient is $h(x) = {{ check_polynomial }}$. Its degree is $k = {{ k }}$, the number of message bits.
  {% if "G" in asked %}

  The $k$ shifts of $g(x)$ are codewords. Each starts in another column, so they are independent.

  {{ block_matrix(G, 'G') }}
  {% endif %}
  {% if "H" in asked %}

  For a codeword $c(x) = m(x)g(x)$, the product $c(x)h(x)$ is $m(x)x^n + m(x)$. It has no terms from $x^k$ to
  $x^{n-1}$, which gives $n - k$ checks. In each term of a product, the powers of $c$ rise as those of $h$ fall. So the
  rows of $H$ are the shifts of $h(x)$ written back to front.

  {{ block_matrix(H, 'H') }}
  {% endif %}

  Any other basis of the same rows is right too, such as the systematic form.
space: 5
