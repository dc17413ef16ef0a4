title: State diagram and trellis
topic: convolutional
about: Work out every transition of a convolutional encoder, and draw its state diagram and trellis.
params:
  outputs: {type: integer, draw: "pick([2, 3, 3])", range: [2, 4], hidden: true, about: output bits for each input}
  memory: {type: integer, default: 2, range: [1, 6], hidden: true, about: delay cells; 2 gives four states}
  generators:
    type: taps
    draw: conv_random_generators(outputs, memory, systematic=true)
    about: binary or octal (0o13); the leftmost tap takes the current input
statement: |
  A convolutional encoder has the generators {{ generators }}. The leftmost tap takes the
  current input, and each step sends the outputs in the order of the generators. A state is the previous
  inputs, newest first.
  {% if handout and len(conv_states(generators)) <= 16 %}
  As you work, draw the branches between the states below, and label each with its input/output. Only the
  table is marked.

  {{ conv_state_diagram(generators, false) }}

  {{ conv_trellis_section(generators, false) }}
  {% endif %}
parts:
  transitions:
    ask: Give the next state and output for each state in order, on input 0 and then 1.
    type: table
    columns: [bits, bits]
    headers: [Next state, Output]
    labels: conv_transition_labels(generators)
    points: 8
    answer: conv_transitions(generators)
    partial: {by: row, max: 0.9}
    how: Write the input to the left of the state. The generators tap those bits, and the next state drops the rightmost.
    mistakes:
      - answer: conv_transitions(conv_reverse_taps(generators))
        credit: 0.5
        feedback: You applied the taps back to front. The leftmost tap takes the current input.
      - answer: conv_transitions(reverse(generators))
        credit: 0.5
        feedback: Each output is in reverse order. The first generator's bit goes first.
      - answer: conv_transitions_oldest_first(generators)
        credit: 0.5
        feedback: You wrote states oldest input first. The new input enters on the left and the rest move right.
solution: |
  Write the input to the left of the state. Each output is the sum modulo 2 of the bits that its generator
  taps in that window, and the next state is the window without its rightmost bit.

  {{ conv_equations(generators) }}

  {{ conv_transition_table(generators) }}

  {% if len(conv_states(generators)) <= 16 %}
  Each branch is labelled input/output, and is dashed for input 1.
  {% endif %}

  {{ conv_state_diagram(generators) }}

  {{ conv_trellis_section(generators) }}
space: 0
