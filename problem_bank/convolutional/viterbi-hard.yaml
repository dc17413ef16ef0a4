title: Hard-decision Viterbi decoding
topic: convolutional
about: Run the Viterbi algorithm on received bits, and find where the channel made errors.
params:
  outputs:
    type: integer
    range: [2, 4]
    draw: 2 if len(pinned('received') or '') % 3 else 3
    hidden: true
    about: output bits for each input
  memory: {type: integer, default: 2, range: [1, 6], hidden: true, about: delay cells}
  message_bits: {type: integer, default: 6, range: [3, 24], hidden: true, about: message length}
  generators:
    type: taps
    draw: conv_random_generators(outputs, memory)
    about: binary or octal (0o13); the leftmost tap takes the current input
  terminated: {type: yesno, default: yes, about: whether a tail of 0s follows the message}
  sent: {type: bits, draw: conv_random_message(message_bits), hidden: true, about: the message sent}
  flips:
    type: integer
    range: [0, 8]
    draw: len(generators) + random_integer(-1, 1)
    hidden: true
    about: bits that the channel flips
  received:
    type: bits
    group: len(generators)
    draw: viterbi_random_received(generators, sent, terminated, flips)
    about: the bits that arrive
let:
  decoding: viterbi_hard(generators, received, terminated)
  size: len(decoding.message)
require:
  - decoding.best_paths == 1
  - weight(message) > 0
statement: |
  A convolutional encoder has the generators {{ generators }}. The leftmost tap takes the
  current input, and each step sends the outputs in the order of the generators. A state is the previous
  inputs, newest first. The encoder starts in the zero state{% if terminated %}, and the tail {{ conv_tail(generators) }} after the
  message brings it back there{% else %} and adds no tail, so it may end in any state{% endif %}.

  The receiver gets {{ received }}. Take the nearest codeword as the one sent.

  {% if handout %}{{ viterbi_blank(generators, received, terminated) }}{% endif %}
parts:
  metrics:
    ask: >-
      Give each state's path metric after each step: the least Hamming distance of a path into it.
      Write ∞, or leave the box empty, where no path arrives.{% if terminated %} The tail's inputs are all 0.{% endif %}
    optional: yes
    type: table
    items: metric
    headers: viterbi_headers(decoding)
    labels: conv_states(generators)
    points: 6
    answer: viterbi_table(decoding)
    steps: {by: column, next: "viterbi_next_column(generators, decoding, previous, step)"}
  message:
    ask: >-
      Which message has the codeword nearest in Hamming distance?
      {% if terminated %}Leave out the tail.{% endif %} If several tie, give any one.
    type: bits
    group: size if size < 8 else 4
    points: 6
    answer: viterbi_retrace(generators, decoding, metrics).message
    accept:
      - that: >-
          viterbi_is_best(generators, decoding, message[:size])
          or message[:size] in viterbi_best_messages(generators, viterbi_retrace(generators, decoding, metrics))
        otherwise: "{{ viterbi_shortfall(generators, decoding, message[:size]) }}"
        credit: 0.5 if viterbi_is_near(generators, decoding, message) else 0
      - that: len(message) == size
        otherwise: The message has {{ size }} bits. A tail is no part of it.
        credit: 0.75 if terminated and message[size:] == conv_tail(generators) else 0
    trivial: viterbi_retrace(generators, decoding, metrics).best_paths > 4
    mistakes:
      - answer: message[:-len(conv_tail(generators))]
        when: not terminated and len(message) > len(conv_tail(generators))
        credit: 0.5
        feedback: You dropped the last bits as a tail. This encoder adds none, so every step carries a message bit.
      - answer: message + conv_tail(generators)
        when: terminated
        credit: 0.75
        feedback: You left the tail in. Its 0s only bring the encoder back to the zero state, and are no part of the message.
      - answer: viterbi_hard(conv_reverse_taps(generators), received, terminated).message
        credit: 0.25
        feedback: This is what the taps give back to front. The leftmost tap takes the current input.
      - answer: viterbi_hard(reverse(generators), received, terminated).message
        credit: 0.25
        feedback: This is what the outputs give in reverse order. The first generator's bit goes first.
      - answer: viterbi_greedy(generators, received, terminated)
        when: decoding.metric > 0
        feedback: >-
          This path takes the nearer branch at each step. Keep a survivor into every state,
          and trace back only from the end.
  errors:
    ask: How many bits did the channel flip?
    type: integer
    answer: weight(xor(received, conv_encode(generators, message[:size], terminated)))
    how: Encode the message again, and count the places where its codeword differs from the received bits.
  error_steps:
    ask: In which steps, counted from 1, did the channel flip bits? Write "none" for no step.
    type: set
    items: integer
    points: 2
    answer: viterbi_error_steps(generators, xor(received, conv_encode(generators, message[:size], terminated)))
    accept:
      - that: "'message' in unsettled and error_steps in viterbi_tied_steps(generators, received, terminated)"
        otherwise: Encode the message again, and compare each step's output with the bits received in that step.
    partial: member
    mistakes:
      - answer: ones_at(xor(received, conv_encode(generators, message[:size], terminated)))
        when: error_steps
        credit: 0.5
        feedback: Those are the positions of the bits. A step is the group of outputs for one input bit.
      - answer: viterbi_error_steps(generators, xor(received, conv_encode(generators, message[:size], terminated)), 0)
        when: error_steps
        credit: 0.5
        feedback: You counted the steps from 0. The first group of received bits is step 1.
solution: |
  {{ conv_transition_table(generators) if len(conv_states(generators)) <= 16 else conv_equations(generators) }}

  A branch's metric is the Hamming distance between its output and the bits received in that step. Each state
  keeps the smaller of its incoming totals. Trace the survivors back from
  {{ 'the zero state, where the tail ends' if terminated else 'the smallest metric in the last column' }}.

  {{ viterbi_working(generators, decoding, received) }}

  The best path's inputs{{ ', without the tail,' if terminated else '' }} are the message {{ message }}.
  {% if errors %}
  Its outputs differ from the received bits in {{ errors }} {{ 'place' if errors == 1 else 'places' }}, at
  {{ 'step' if len(error_steps) == 1 else 'steps' }} {{ sorted(error_steps) | join(', ') }}.
  {% else %}
  Its outputs are just the received bits, so no step has an error.
  {% endif %}
  {% if decoding.best_paths > 1 %}
  Here {{ decoding.best_paths }} paths tie for the best metric. Any of them is right, with its own error steps.
  {% endif %}
space: 0
