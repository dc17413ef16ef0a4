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
    about: binary or octal (0o13); the leftmost tap takes the current input
  notation: {type: choice, of: [binary, octal], default: binary, about: octal also leaves out the circuit}
  terminated: {type: yesno, default: yes, about: whether a tail of 0s follows the message}
  message: {type: bits, draw: conv_random_message(message_bits), about: the bits to encode}
require:
  - weight(message[:2]) > 0 and weight(message[-2:]) > 0
statement: |
  {% if notation == 'octal' %}
  A convolutional encoder has the octal generators {{ conv_octal(generators) }}. Write them in binary, and
  pad the shorter ones on the left.
  {% else %}
  A convolutional encoder has the generators {{ generators }}.
  {% endif %}
  The leftmost tap takes the current input $u[t]$, each step sends the outputs in the order of the
  generators, and the delay cells start at 0.

  {% if notation == 'binary' %}{{ conv_encoder(generators) }}{% endif %}
parts:
  rate:
    ask: What is the code's rate, leaving any tail out of account?
    type: fraction
    points: 0.5
    answer: conv_rate(generators)
    mistakes:
      - answer: 1 / rate
        feedback: The rate is input bits over output bits, not the other way round.
      - answer: rate * len(message) / (len(message) + len(conv_tail(generators)))
        when: terminated
        credit: 0.5
        feedback: That counts the tail. The code's own rate is one input bit over the outputs of one step.
  constraint_length:
    ask: What is its constraint length, the number of successive inputs that one step's outputs span?
    type: integer
    points: 0.5
    answer: conv_constraint_length(generators)
    mistakes:
      - answer: constraint_length - 1
        credit: 0.25
        feedback: That is the memory, the number of delay cells. The constraint length counts the current input too.
  codeword:
    ask: >-
      Encode the message {{ message }}, leftmost bit first.
      {% if terminated %}Follow it with a tail of one 0 for each delay cell, and encode that too.
      {% else %}Add no tail.{% endif %}
    type: bits
    group: len(generators)
    tell_size: false
    points: 7
    answer: conv_encode(generators, message, terminated)
    partial: bit
    mistakes:
      - answer: conv_encode(conv_reverse_taps(generators), message, terminated)
        credit: 0.5
        feedback: You applied the taps back to front. The leftmost tap takes the current input.
      - answer: conv_encode(reverse(generators), message, terminated)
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
      - answer: conv_encode(generators, message + zeros(1), true)
        when: terminated
        credit: 0.75
        feedback: Your tail is one step too long. It has a 0 for each delay cell, one less than the constraint length.
      - answer: conv_encode(conv_octal_as_decimal(generators), message, terminated)
        when: conv_octal_as_decimal(generators) != generators
        credit: 0.25
        feedback: You read the octal generators as decimal. Each octal digit stands for three taps, so 13 is 1011.
solution: |
  Each input bit gives {{ len(generators) }} output bits, so the rate is ${{ rate }}$. The taps span the current
  input and the {{ constraint_length - 1 }} before it, so the constraint length is {{ constraint_length }}.
  Each output is the sum modulo 2 of the inputs that its generator taps.

  {{ conv_equations(generators) }}

  {% if notation == 'octal' %}{{ conv_encoder(generators) }}{% endif %}

  {{ conv_encoding(generators, message, terminated) }}

  The outputs, read down the table, are the codeword {{ codeword }}.
space: 5
