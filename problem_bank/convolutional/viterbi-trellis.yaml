title: Fill the gaps in a trellis
topic: convolutional
about: Continue a partly printed Viterbi trellis, and recover received bits from its path metrics.
params:
  outputs:
    type: integer
    range: [2, 4]
    draw: 2 if len(pinned('received') or '') % 3 else 3
    hidden: true
    about: output bits for each input
  memory: {type: integer, default: 2, range: [1, 4], hidden: true, about: delay cells}
  steps: {type: integer, default: 3, range: [1, 8], hidden: true, about: columns to fill in}
  generators:
    type: taps
    draw: conv_random_generators(outputs, memory)
    about: binary or octal (0o13); the leftmost tap takes the current input
  before:
    type: vector
    items: metric
    draw: viterbi_random_metrics(generators)
    about: the first column of path metrics, for each state in order; inf where no path arrives
  lost: {type: bits, draw: random_bits(len(generators)), hidden: true, about: the bits received in step 1}
  after:
    type: vector
    items: metric
    draw: viterbi_advance(generators, before, lost)
    about: the path metrics after step 1; set it together with `before`
  received:
    type: bits
    group: len(generators)
    draw: viterbi_random_steps(generators, after, steps)
    about: the bits received from step 2 on
let:
  states: conv_states(generators)
  gaps: numbered('Step ', len(received) // len(generators), 2)
  fits: viterbi_explanations(generators, before, after)
valid:
  - {that: "min(before or [0]) >= 0", otherwise: "before holds a negative path metric, and a Hamming distance is 0 or more"}
  - {that: "not viterbi_has_no_path([min(before or [0])])", otherwise: "before needs a finite metric for at least one state"}
  - {that: fits, otherwise: "no received bits take the metrics {{ before }} to {{ after }} in one step of this code"}
require:
  - len(fits) == 1
  - viterbi_ties(generators, after, received) == 0
  - min(before) < max(before) and min(after) < max(after)
statement: |
  A convolutional encoder has the generators {{ generators }}. The leftmost tap takes the
  current input, and each step sends the outputs in the order of the generators. A state is the previous
  inputs, newest first. Below is a stretch of a Viterbi decoder's trellis, with gaps. Each box
  holds the least Hamming distance between the bits received so far and a path into that state.
  {% if viterbi_has_no_path(before) %}It holds ∞ if no path arrives.{% endif %}

  {% if handout %}
  {{ viterbi_excerpt(generators, before, after, received) }}
  {% else %}
  From the top, the metrics are {{ before }} before step 1, and {{ after }} after it. From step 2 on, the
  receiver gets {{ received }}.
  {% endif %}
parts:
  metrics:
    ask: Give the missing path metrics, with a row for each state as in the trellis.
    type: table
    items: metric
    headers: gaps
    labels: states
    points: 6
    answer: viterbi_metrics(generators, after, received)
    steps:
      by: column
      first: 2
      start: after
      count: len(gaps)
      next: viterbi_advance(generators, previous, chunks(received, len(generators))[step - 1])
    partial: element
    mistakes:
      - answer: viterbi_metrics(conv_reverse_taps(generators), after, received)
        credit: 0.25
        feedback: This is what the taps give back to front. The leftmost tap takes the current input.
      - answer: viterbi_metrics(reverse(generators), after, received)
        credit: 0.25
        feedback: You compared each output with the received bits in reverse order.
  predecessors:
    ask: For each empty box of the trellis, which state does the survivor come from? On a tie, give either.
    type: table
    items: bits
    headers: gaps
    labels: states
    points: 2
    answer: viterbi_predecessors(generators, after, received, metrics)
    accept:
      - that: viterbi_survives(generators, after, received, metrics, predecessors)
        otherwise: >-
          {% set step, state, best = viterbi_wrong_predecessors(generators, after, received, metrics, predecessors)[0] %}
          The first slip is at step {{ step + 1 }}, state {{ state }}: the smaller total comes from {{ best }}.
        # Each box has two branches, so a guess gets half of them right.
        credit: 1 - 2.5 * len(viterbi_wrong_predecessors(generators, after, received, metrics, predecessors)) / (len(states) * len(gaps))
  missing:
    ask: Which bits were received in step 1? If several groups fit the metrics, give any one.
    type: bits
    points: 2
    answer: fits[0]
    accept:
      - that: missing in fits
        otherwise: Those bits would give the metrics {{ viterbi_advance(generators, before, missing) }} after step 1, but the trellis has {{ after }}.
solution: |
  {{ conv_transition_table(generators) }}

  For each branch into a state, add the Hamming distance between its output and the received bits to the
  metric that it comes from. The smaller total is the new metric, and its branch survives.

  {{ viterbi_comparisons(generators, after, received) }}

  {% if 'missing' in asked %}
  For step 1, do the same with each group of bits that might have arrived, and compare with the printed column.

  {{ viterbi_candidates(generators, before, after) }}

  {% if len(fits) == 1 %}Only {{ missing }} fits.{% else %}Each marked group is right; the trellis shows {{ missing }}.{% endif %}
  {% endif %}

  {{ viterbi_excerpt(generators, before, after, received, missing) }}
space: 0
