title: Design a rectangular code
topic: block
about: Find the grid of an (n, k) rectangular code, with its rate, distance and powers.
params:
  corner: {type: yesno, default: no, about: whether an overall parity bit fills the corner}
  largest: {type: integer, default: 42, range: [3, 200], hidden: true, about: the most rows or columns}
  k:
    type: integer
    range: [1, 65536]
    draw: >-
      pick(rectangular_dimensions(pinned('n'), corner)) if pinned('n')
      else random_integer(3, largest) * random_integer(3, largest)
    about: message bits
  grid: {draw: "pick(rectangular_shapes(k)[-2:])", hidden: true, about: the rows and columns that give n}
  n: {type: integer, draw: "rectangular_length(grid[0], grid[1], corner)", about: length of a codeword}
require:
  - min(shape) > 2 and max(shape) <= largest
statement: |
  A rectangular code has codewords of $n = {{ n }}$ bits. Its $k = {{ k }}$ message bits exactly fill a grid,
  and each row and each column of the grid has one even parity bit.
  {% if corner %}
  One more bit, in the corner, gives the whole codeword even parity.
  {% else %}
  There is no other check bit: the corner stays empty.
  {% endif %}
parts:
  shape:
    ask: How many rows and columns of message bits has the grid? Give one shape that works.
    type: vector
    length: 2
    labels: [rows, columns]
    points: 4
    answer: rectangular_shape(n, k, corner)
    accept: shape[0] * shape[1] == k and rectangular_length(shape[0], shape[1], corner) == n
    mistakes:
      - answer: "[shape[0] + 1, shape[1] + 1]"
        credit: 0.5
        feedback: You counted the parity row and column too. The grid of message bits is one smaller each way.
      - answer: "[shape[1] + 1, shape[0] + 1]"
        credit: 0.5
        feedback: You counted the parity row and column too. The grid of message bits is one smaller each way.
  syndromes:
    ask: How many syndrome bits does the receiver compute, at one for each parity bit?
    type: integer
    answer: shape[0] + shape[1] + (1 if corner else 0)
    trivial: shape[0] * shape[1] != k
    mistakes:
      - answer: 2 ** syndromes
        when: syndromes < 50
        credit: 0.25
        feedback: That is how many values the syndrome can take. It has one bit for each parity bit.
  rate:
    ask: What is the code's rate?
    type: fraction
    points: 2
    answer: fraction(k, n)
    mistakes:
      - answer: fraction(n - k, n)
        avoid: false
        feedback: This is the share of parity bits. The rate is the share of message bits, k/n.
  distance:
    ask: What is its minimum distance?
    type: integer
    answer: rectangular_distance(corner)
    mistakes:
      - answer: 3 if corner else 4
        credit: 0.25
        feedback: >-
          Change one message bit and count all that changes. Its row and column parity bits do, and so does the
          corner bit if there is one.
      - answer: n - k + 1
        avoid: false
        feedback: >-
          The rank of H plus 1 is only an upper limit on the distance. Count the bits that change with one
          message bit.
  corrects_double:
    ask: Can it correct every pattern of two errors?
    type: yesno
    points: 0.5
    needs: distance
    answer: errors_corrected(distance) >= 2
solution: |
  A grid of $r$ rows and $c$ columns has $k = rc$ and $n = rc + r + c{{ ' + 1' if corner else '' }}$.
  So $rc = {{ k }}$ and $r + c = {{ shape[0] + shape[1] }}$. Try the factors of {{ k }}:

  {{ rectangular_shapes_table(n, k, corner) }}

  The grid is **{{ shape[0] }} by {{ shape[1] }}**{{ ', either way round' if shape[0] != shape[1] else '' }}.
  Each parity bit gives one syndrome bit, which makes $n - k = {{ syndromes }}$.
  The rate is $k/n = {{ k }}/{{ n }} \approx {{ figures(k / n, 3) }}$.

  Changing one message bit changes its row's and its column's parity bit{{ ', and the corner bit' if corner else '' }}:
  {{ distance }} bits in all. Two message bits differ in row or in column, so changing both changes at least two
  parity bits too. Three change at least one row's parity, and four are enough by themselves.
  The minimum distance is thus **{{ distance }}**. Correcting two errors needs distance 5, so the code **cannot**.
