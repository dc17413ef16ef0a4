title: Build a Huffman code
topic: source-coding
about: Build an optimal prefix code in any radix, for symbols or blocks, and find its length and efficiency.
params:
  radix: {type: integer, default: 2, range: [2, 10], about: how many digits the code has}
  extension: {type: integer, default: 1, range: [1, 6], about: how many symbols make a block}
  symbols:
    type: integer
    range: [2, 26]
    draw: "(6 if radix == 2 else 2 * radix + (2 if radix == 3 else 0)) if extension == 1 else 3 if extension == 2 else 2"
    hidden: true
    about: how many symbols there are
  probabilities:
    {type: vector, items: fraction, draw: "random_distribution(symbols, 100, 2)", about: or whole-number counts}
let:
  p: distribution(probabilities)
  blocks: extended_source(p, extension)
  names: source_names(p | length, extension)
  tree: huffman_tree(blocks, radix)
  h: entropy_of(p)
  digit: "'bit' if radix == 2 else 'digit'"
require:
  - code | map('length') | unique | list | length > 2
statement: |
  A memoryless source has these symbols.
  {{ 'Their probabilities are in proportion to the counts.' if are_counts(probabilities) else '' }}

  {{ source_table(probabilities) }}

  {% if extension > 1 %}
  It is coded in blocks of {{ extension }} symbols. The blocks are, in order, {{ names }}.
  {% endif %}
  The code {% if radix == 2 %}is binary{% else %}uses the digits 0 to {{ radix - 1 }}{% endif %}.
  {% if 'code' in asked %}
  Break ties and label the branches as you like: every optimal prefix code earns full marks.
  {% endif %}
space: 5
parts:
  code:
    ask: Give a Huffman code, with a codeword for each {{ 'block' if extension > 1 else 'symbol' }} in the order above.
    type: vector
    items: digits
    labels: names
    points: 4
    answer: tree.code
    accept:
      - that: not prefix_fault(code, names, radix)
        otherwise: "{{ prefix_fault(code, names, radix) }}"
        credit: 0.5
      - that: code_cost(blocks, code) == code_cost(blocks, tree.code)
        otherwise: >-
          {% if prefix_fault(code, names, radix) %}The lengths are not those of a Huffman code.
          {% else %}A shorter code exists. {{ huffman_faults(blocks, code, names, radix) | first }}{% endif %}
        credit: >-
          {1: 0.75 if tree.steps | length > 2 else 0, 2: 0.25 if tree.steps | length > 4 else 0}
          .get(huffman_faults(blocks, code, names, radix) | length, 0)
  length:
    ask: >-
      What is {% if 'code' in asked %}your code's average length $L${% else %}the average length $L$ of a Huffman
      code{% endif %}, in {{ digit }}s for each source symbol?
    type: real
    unit: bit/symbol
    answer: code_cost(blocks, code) / extension
    invariant: true
    how: Add up probability times length{{ ', and divide by the size of a block' if extension > 1 else '' }}.
    trivial: code | map('length') | unique | list | length == 1
    mistakes:
      - answer: length * extension
        when: extension > 1
        credit: 0.5
        feedback: That is the average length of a block's codeword. Divide by the number of symbols in a block.
      - answer: code | map('length') | sum / code | length / extension
        feedback: You took the plain mean of the lengths. Weight each length by its probability.
      - answer: h / log2(radix)
        avoid: false
        feedback: That is the entropy, which is a lower bound. Add up probability times length for your code.
  efficiency:
    ask: >-
      What is its efficiency, {% if radix == 2 %}$H / L${% else %}$H / (L \log_2 {{ radix }})${% endif %}?
      $H$ is the source's entropy in bits per symbol.
    type: real
    points: 2
    answer: h / (length * log2(radix))
    how: The entropy H is {{ figures(h, 4) }} bits per symbol.
    mistakes:
      - answer: 100 * efficiency
        credit: 1
        feedback: This is right as a percentage. Write the % sign with it.
      - answer: 1 / efficiency
        credit: 0.25
        feedback: The ratio is upside down. No code is shorter than the entropy, so an efficiency is at most 1.
      - answer: h / length
        when: radix > 2
        credit: 0.5
        feedback: H is in bits, but L is in digits. Multiply L by log2 of the radix.
      - answer: efficiency / log2(exp(1))
        credit: 0.5
        feedback: You used natural logarithms for the entropy. For bits, divide by ln 2.
solution: |
  {% if extension > 1 %}
  A block's probability is the product of those of its symbols.
  {% endif %}
  {% if tree.dummies %}
  Each merge shortens the list by {{ radix - 1 }}, and the last merge must be full. So first add {{ tree.dummies }}
  dummy symbol{{ 's' if tree.dummies > 1 else '' }} of probability 0, shown as {{ as_characters('∅') }}.
  {% endif %}
  Merge the {{ radix }} least likely entries into one, and repeat until one entry is left.

  {{ merge_table(tree, names) }}

  Read each codeword from the root. Other ties or labels give other codes, with the same average length.

  {{ code_tree(tree, names) }}

  The average length of a codeword is {{ cost_sum(blocks, code) }} = {{ figures(length * extension, 4) }}.
  {{ 'For each symbol of a block, that is' if extension > 1 else 'So' }} $L = {{ length }}$ {{ digit }}s.
  The entropy is $H = \sum p \log_2 (1/p) = {{ figures(h, 4) }}$ bits per symbol, so the efficiency is {{ efficiency }}.
