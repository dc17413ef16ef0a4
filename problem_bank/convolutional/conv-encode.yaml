title: Encode with a convolutional code
topic: convolutional
about: Read off a convolutional code's rate and constraint length, and encode a message.
params:
  outputs: {type: integer, default: 2, range: [2, 4], hidden: true, about: output bits for each input}
  memory: {type: integer, range: [1, 6], draw: "pick([3, 4])", hidden: true, about: delay cells}
  message_bits: {type: integer, range: [3, 32], draw: "max(4, 11 - memory)", hidden: true, about: message length}
  generators:
    type: taps
    draw: conv_random_generators(outputs, memory)
    about: binary or octal (0o13); the leftmost tap takes the current input. For rate k/n, k rows with ; between them
  notation: {type: choice, of: [binary, octal], default: binary, about: octal also leaves out the circuit}
  terminated: {type: yesno, default: yes, about: whether a tail of 0s follows the message}
  message:
    type: bits
    draw: conv_random_message(message_bits + -message_bits % conv_inputs(generators))
    about: the bits to encode
let:
  inputs: conv_inputs(generators)
  fed: message + conv_tail(generators) if terminated else message
valid:
  - {that: "inputs == 1 or notation == 'binary'", otherwise: "a code with several inputs is printed only with notation: binary"}
require:
  - weight(message[:2]) > 0 and weight(message[-2:]) > 0
statement: |
  {% if inputs > 1 %}
  A convolutional encoder takes {{ inputs }} message bits in each step, the first for input 1. It has a generator
  from each input to each output. An output is the sum modulo 2 of all that its generators tap.

  {{ conv_matrix(generators) }}

  {% elif notation == 'octal' %}
  A convolutional encoder has the octal generators {{ conv_octal(generators) }}. Write them in binary, and
  pad the shorter ones on the left.
  {% else %}
  A convolutional encoder has the generators {{ generators }}.
  {% endif %}
  The leftmost tap takes the current input $u[t]$, each step sends the outputs in
  {{ 'order' if inputs > 1 else 'the order of the generators' }}, and the delay cells start at 0.

  {% if notation == 'binary' and handout %}{{ conv_encoder(generators) }}{% endif %}
parts:
  rate:
    ask: What is the code's rate, leaving any tail out of account?
    type: fraction
    answer: conv_rate(generators)
    how: Divide the message bits that one step takes by the bits that it sends.
    mistakes:
      - answer: 1 / rate
        feedback: The rate is input bits over output bits, not the other way round.
      - answer: rate * len(message) / (len(message) + len(conv_tail(generators)))
        when: terminated
        credit: 0.5
        feedback: That counts the tail. The code's own rate is the inputs of one step over its outputs.
  constraint_length:
    ask: What is the code's constraint length, the number of successive steps whose inputs one step's outputs span?
    type: integer
    answer: conv_constraint_length(generators)
    how: Count the places in one generator, its 0s included.
    mistakes:
      - answer: constraint_length - 1
        credit: 0.25
        feedback: That is the memory, the number of delay cells. The constraint length counts the current input too.
  codeword:
    ask: >-
      Encode the message {{ message }}, leftmost bit first.
      {% if terminated %}Follow it with a tail of {{ 'one 0 for each delay cell' if inputs == 1 else len(conv_tail(generators)) ~ ' zeros' }}, and encode that too.
      {% else %}Add no tail.{% endif %}
    type: bits
    group: conv_outputs(generators)
    tell_size: false
    points: 6
    answer: conv_encode(generators, message, terminated)
    steps:
      next: conv_next_window(generators, previous, fed, step)
      result: conv_window_outputs(generators, earlier)
    partial: bit
    mistakes:
      - answer: conv_encode(conv_reverse_taps(generators), message, terminated)
        credit: 0.5
        feedback: You applied the taps back to front. The leftmost tap takes the current input.
      - answer: conv_encode(conv_reverse_outputs(generators), message, terminated)
        credit: 0.5
        feedback: Each step's outputs are in reverse order. The first generator's bit goes first.
      - answer: conv_encode(generators, message, false)
        when: terminated
        credit: 0.6
        feedback: You stopped at the end of the message. Go on feeding in 0s, one for each delay cell.
      - answer: conv_encode(generators, message, true)
        when: not terminated
        credit: 0.75
        feedback: You added a tail of 0s. This codeword stops with the last bit of the message.
      - answer: conv_encode(generators, message + zeros(inputs), true)
        when: terminated
        credit: 0.75
        feedback: Your tail is one step too long. It has a 0 for each delay cell, one less than the constraint length.
      - answer: conv_encode(generators, fed[:-inputs], false)
        when: terminated and len(conv_tail(generators)) > inputs
        credit: 0.75
        feedback: Your tail is one step too short. Go on until every delay cell holds 0 again.
      - answer: conv_encode(conv_octal_as_decimal(generators), message, terminated)
        when: inputs == 1 and conv_octal_as_decimal(generators) != generators
        credit: 0.25
        feedback: You read the octal generators as decimal. Each octal digit stands for three taps, so 13 is 1011.
solution: |
  Each step takes {{ inputs }} {{ 'bit' if inputs == 1 else 'bits' }} and sends {{ conv_outputs(generators) }}, so the rate is ${{ rate }}$.
  The taps span the current step and the {{ constraint_length - 1 }} before it, so the constraint length is {{ constraint_length }}.
  Each output is the sum modulo 2 of the inputs that it taps.

  {{ conv_equations(generators) }}

  {{ conv_encoder(generators) }}

  {{ conv_encoding(generators, message, terminated) }}

  The outputs, read down the table, are the codeword {{ codeword }}.
space: 5
