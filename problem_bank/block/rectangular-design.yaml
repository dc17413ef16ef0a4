title: Design a rectangular code
topic: block
about: Find the grid of an (n, k) rectangular code, or show that there is none, and give its rate and distance.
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
  exists: {type: yesno, draw: "random_integer(1, 8) > 1", hidden: true, about: whether some grid fits (usually)}
  n:
    type: integer
    draw: rectangular_length(grid[0], grid[1], corner) + (0 if exists else random_integer(1, 3))
    about: length of a codeword
let:
  fit: rectangular_fit(n, k, corner)
valid:
  - {that: n > k, otherwise: "n = {{ n }} leaves no room for parity bits beside k = {{ k }} message bits"}
require:
  - exists == (fit is not none)
  - min(grid) > 2 and max(grid) <= largest
statement: |
  You are asked for a rectangular code with codewords of $n = {{ n }}$ bits. Its $k = {{ k }}$ message bits must exactly
  fill a grid, and each row and each column of the grid has one even parity bit.
  {% if corner %}
  One more bit, in the corner, gives the whole codeword even parity.
  {% else %}
  There is no other check bit: the corner stays empty.
  {% endif %}
  If no grid fits, {% if 'shape' in asked %}say so, and answer the other parts{% else %}answer{% endif %} as if one did.
parts:
  shape:
    ask: How many rows and columns of message bits has the grid? Give one shape that works.
    type: vector
    length: 2
    labels: [rows, columns]
    points: 4
    or: no such code
    answer: fit or 'no such code'
    how: Look for two factors of {{ k }} that add up to {{ n - k - corner }}.
    accept:
      - that: shape[0] * shape[1] == k
        otherwise: That grid holds {{ shape[0] * shape[1] }} message bits, not {{ k }}.
      - that: min(shape) > 0 and rectangular_length(shape[0], shape[1], corner) == n
        otherwise: Its rows and columns need {{ shape | sum + corner }} parity bits, but n - k is {{ n - k }}.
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
    answer: n - k if shape == 'no such code' else shape | sum + corner
    invariant: true
    how: There are n - k = {{ n }} - {{ k }} parity bits.
    trivial: shape != 'no such code' and shape[0] * shape[1] != k
    mistakes:
      - answer: 2 ** syndromes
        when: syndromes < 50
        credit: 0.25
        feedback: That is how many values the syndrome can take. It has one bit for each parity bit.
  rate:
    ask: What is the code's rate?
    type: fraction
    answer: fraction(k, n)
    how: The rate is k/n.
    mistakes:
      - answer: fraction(n - k, n)
        avoid: false
        feedback: This is the share of parity bits. The rate is the share of message bits, k/n.
  distance:
    ask: What is its minimum distance?
    type: integer
    points: 1.5
    answer: rectangular_distance(corner)
    how: Change one message bit, and count it together with the parity bits that change.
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
    how: Correcting two errors needs a distance of 5.
solution: |
  A grid of $r$ rows and $c$ columns has $k = rc$ and $n = rc + r + c{{ ' + 1' if corner else '' }}$.
  So $rc = {{ k }}$ and $r + c = {{ n - k - corner }}$. Try the factors of {{ k }}:

  {{ rectangular_shapes_table(n, k, corner) }}

  {% if fit %}
  The grid is **{{ shape[0] }} by {{ shape[1] }}**{{ ', either way round' if shape[0] != shape[1] else '' }}.
  {% else %}
  No grid gives $n = {{ n }}$, so there is **no such code**.
  {% endif %}
  Each parity bit gives one syndrome bit, which makes $n - k = {{ syndromes }}$.
  The rate is $k/n = {{ k }}/{{ n }} \approx {{ figures(k / n, 3) }}$.

  Changing one message bit changes its row's and its column's parity bit{{ ', and the corner bit' if corner else '' }}:
  {{ distance }} bits in all. Two message bits differ in row or in column, so changing both changes at least two
  parity bits too. Three change at least one row's parity, and four are enough by themselves.
  The minimum distance is thus **{{ distance }}**. Correcting two errors needs distance 5, so the code **cannot**.
