title: Free distance of a convolutional code
topic: convolutional
about: Find a convolutional code's free distance and a lightest path, and say whether it is catastrophic.
params:
  outputs: {type: integer, range: [2, 4], draw: "pick([2, 3, 3])", hidden: true, about: output bits for each input}
  memory: {type: integer, default: 3, range: [2, 6], hidden: true, about: delay cells}
  common_factor: {type: yesno, draw: "random_integer(1, 5) <= 2", hidden: true, about: whether the code is catastrophic}
  allow_single: {type: yesno, draw: "random_integer(1, 3) == 1", hidden: true, about: whether a single 1 may give a lightest path}
  generators:
    type: taps
    draw: conv_random_code(outputs, memory, common_factor)
    about: binary or octal (0o13); the leftmost tap takes the current input
let:
  taps: weight(concat(generators))
  lightest: conv_detour(generators, conv_free_distance(generators))
require:
  - allow_single or distance < taps
statement: |
  A convolutional encoder has the generators {{ generators }}. The leftmost tap takes the
  current input, and each step sends the outputs in the order of the generators. A state is the previous
  inputs, newest first. The weight of a path is the number of 1s in its outputs.
  {% if len(conv_states(generators)) <= 8 %}
  In the state diagram, each branch is labelled input/output, and is dashed for input 1.

  {{ conv_state_diagram(generators) }}
  {% endif %}
parts:
  distance:
    ask: What is the free distance, the least weight of a path that leaves the zero state and comes back to it?
    type: integer
    points: 3
    answer: conv_free_distance(generators)
    how: The message {{ lightest }} and its tail give a path of that weight, and no path is lighter.
    mistakes:
      - answer: taps
        avoid: false
        credit: 0.25
        feedback: That is the weight of the shortest path, from a single 1. A longer path can be lighter.
  catastrophic:
    ask: Is the encoder catastrophic? That is, can a message with infinitely many 1s give a codeword with finitely many?
    type: yesno
    synonyms: {yes: [catastrophic], no: [not catastrophic, non-catastrophic, noncatastrophic]}
    answer: conv_catastrophic(generators)
    how: Look for a loop of weight 0, other than the one at the zero state. There is one just when the generators share a factor.
  path:
    ask: >-
      Give the outputs along a path whose weight is the free distance, from where it leaves the zero state until
      it is back. If there are several such paths, give any one.
    type: bits
    group: len(generators)
    any_length: true
    points: 3
    answer: conv_encode(generators, conv_detour(generators, distance)) if conv_detour(generators, distance) else none
    accept:
      - that: conv_is_codeword(generators, path)
        otherwise: No path from the zero state back to the zero state has these outputs.
      - that: weight(path) == distance
        otherwise: This path has the weight {{ weight(path) }}, not {{ distance }}.
    mistakes:
      - answer: lightest + conv_tail(generators)
        credit: 0.5
        feedback: Those are the inputs along the path. The question asks for its outputs.
    trivial: distance == taps
solution: |
  The code is linear, so the least distance between two codewords is the least weight of a nonzero one.
  Leave the zero state on input 1, and keep the least weight with which each state can be reached. Always go on
  from the lightest state that you have not yet used. Stop when that is the zero state.

  {{ conv_distance_search(generators) }}

  So the free distance is {{ distance }}. The message {{ lightest }} and its tail give a path of that weight,
  with the outputs {{ path }}.

  {{ conv_lightest_path(generators, lightest) }}

  {% if 'catastrophic' in asked %}
  {{ conv_common_factor(generators) }}

  {% if catastrophic %}
  They share a factor, so the state diagram has a loop of weight 0 away from the zero state. A message can
  go round it for ever and send only 0s. The encoder is catastrophic: a few channel errors can cause endless wrong bits.
  {% else %}
  They share no factor, so the only loop of weight 0 is the one at the zero state. The encoder is not catastrophic.
  {% endif %}
  {% endif %}
space: 4
