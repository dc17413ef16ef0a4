title: Build a Shannon-Fano code
topic: source-coding
about: Split a sorted list of symbols again and again, and find the size of the coded message.
params:
  symbols: {type: integer, default: 6, range: [2, 26], hidden: true, about: how many symbols there are}
  counts:
    type: vector
    items: fraction
    draw: sample(range(2, 7 * symbols), symbols)
    about: how often each symbol occurs, or its probability
let:
  n: source_counts(counts)
  names: source_names(n | length)
  tree: fano_tree(n)
require:
  - code | map('length') | unique | list | length > 2
statement: |
  A message of {{ n | sum }} symbols has these counts.

  {{ source_table(n) }}

  To build its Shannon-Fano code, list the symbols with the most frequent at the top. Cut the list where the totals
  of the two halves are closest. The upper half gets the bit 0, and the lower half gets 1. Cut each half in the same
  way, until every symbol stands alone. Break ties as you like.
space: 5
parts:
  code:
    ask: Give the codeword of each symbol, in the order of the table.
    type: vector
    items: digits
    labels: names
    points: 3
    answer: tree.code
    accept:
      - that: not prefix_fault(code, names)
        otherwise: "{{ prefix_fault(code, names) }}"
        credit: 0.5 if code | map('length') | list == tree.code | map('length') | list else 0
      - that: prefix_fault(code, names) or not fano_faults(n, code, names)
        otherwise: "{{ fano_faults(n, code, names) | first }}"
        credit: 0.75 if n | length > 3 and fano_faults(n, code, names) | length == 1 else 0
    mistakes:
      - answer: fano_tree(n, false).code
        credit: 0.25
        feedback: You cut the symbols in the order of the table. Sort them by count first.
      - answer: swap_digits(code)
        credit: 0.75
        feedback: Your cuts are right, but the upper half gets 0 and the lower half gets 1.
  total:
    ask: How many bits does the whole message take in {% if 'code' in asked %}your{% else %}this{% endif %} code?
    type: integer
    answer: code_cost(n, code) | int
    invariant: not fano_ties_matter(n)
    how: Add up count times length over all the symbols.
    trivial: code | map('length') | unique | list | length == 1
    mistakes:
      - answer: code | map('length') | sum
        credit: 0.25
        feedback: You counted each codeword once. Multiply its length by how often its symbol occurs.
      - answer: n | sum * ceil(log2(n | length))
        feedback: That is the size with codewords of one length. Use the lengths of your own codewords.
solution: |
  Sort the symbols by count, and cut each group where the two totals are closest.

  {{ split_table(tree, names) }}

  Each cut adds one bit to the codewords of its group.

  {{ code_tree(tree, names) }}

  The message takes {{ cost_sum(n, code) }} = **{{ total }}** bits.
  {% set best = code_cost(n, huffman_tree(n).code) %}
  {% if best < total %}A Huffman code needs only {{ best }}: cutting from the top is not always optimal.
  {% else %}A Huffman code does no better here.{% endif %}
