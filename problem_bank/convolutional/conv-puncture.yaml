title: Puncture a convolutional code
topic: convolutional
about: Find the rate of a punctured convolutional code, and the bits that it sends for a message.
params:
  outputs:
    type: integer
    range: [2, 4]
    draw: len(pinned('pattern')) if len(pinned('pattern') or '') > 1 else 2
    hidden: true
    about: output bits for each input
  memory: {type: integer, range: [1, 6], draw: "pick([2, 3])", hidden: true, about: delay cells}
  period: {type: integer, range: [2, 8], draw: "pick([3, 4, 5])", hidden: true, about: columns of the pattern}
  message_bits: {type: integer, range: [3, 32], draw: "max(4, 9 - memory)", hidden: true, about: message length}
  generators:
    type: taps
    draw: conv_random_generators(outputs, memory)
    about: binary or octal (0o13); the leftmost tap takes the current input
  pattern:
    type: matrix
    draw: conv_random_pattern(conv_outputs(generators), period)
    about: a row for each output and a column for each step; 1 sends the bit
  terminated: {type: yesno, default: yes, about: whether a tail of 0s follows the message}
  message: {type: bits, draw: conv_random_message(message_bits), about: the bits to encode}
let:
  whole: conv_encode(generators, message, terminated)
  fed: message + conv_tail(generators) if terminated else message
  columns: len(pattern[0])
  sent: weight(concat(pattern))
valid:
  - {that: conv_inputs(generators) == 1, otherwise: "this problem needs a code of rate 1/n, with one row of generators"}
require:
  - weight(message[:2]) > 0 and weight(message[-2:]) > 0
statement: |
  A convolutional encoder has the generators {{ generators }}. The leftmost tap takes the current input
  $u[t]$, each step gives the outputs in the order of the generators, and the delay cells start at 0.

  {{ conv_encoder(generators) }}

  The outputs are punctured with the pattern

  $$P = {{ pattern }}$$

  It has a row for each output and a column for each step. A 1 sends the bit, and a 0 deletes it. Step 1 uses the
  first column. After the last column, the pattern starts again.
parts:
  rate:
    ask: What is the rate of the punctured code, leaving any tail out of account?
    type: fraction
    points: 2
    answer: conv_punctured_rate(generators, pattern)
    how: One period of the pattern takes {{ columns }} message bits, and sends one bit for each of its {{ sent }} ones.
    mistakes:
      - answer: 1 / rate
        credit: 0.25
        feedback: The rate is message bits over bits sent, not the other way round.
      - answer: fraction(sent, columns * len(pattern))
        feedback: That is the share of the outputs that is sent. The rate is message bits over bits sent.
      - answer: conv_rate(generators)
        feedback: That is the rate before puncturing. Count only the bits that are sent.
  codeword:
    ask: >-
      Which bits are sent for the message {{ message }}, leftmost bit first?
      {% if terminated %}Follow it with the tail {{ conv_tail(generators) }}, and puncture the tail's outputs too.
      {% else %}Add no tail.{% endif %}
    type: bits
    tell_size: false
    points: 6
    answer: conv_puncture(whole, pattern)
    steps:
      next: conv_next_window(generators, previous, fed, step)
      result: conv_puncture(conv_window_outputs(generators, earlier), pattern)
    partial: bit
    mistakes:
      - answer: whole
        credit: 0.5
        feedback: That is the encoder's whole output. Delete each bit that meets a 0 in the pattern.
      - answer: conv_deleted_as_zeros(whole, pattern)
        credit: 0.6
        feedback: You wrote 0 for the deleted bits. They are not sent at all, so the word gets shorter.
      - answer: conv_puncture(whole, [concat(pattern)])
        credit: 0.5
        feedback: You read the pattern along its rows. Each step uses one column, from the top.
      - answer: conv_puncture(whole, pattern | map('invert') | list)
        when: sent < columns * len(pattern)
        credit: 0.5
        feedback: Those are the deleted bits. A 1 in the pattern sends the bit.
      - answer: conv_puncture(conv_encode(generators, message, not terminated), pattern)
        credit: 0.6
        feedback: Check the tail. The question says whether 0s follow the message.
      - answer: conv_puncture(conv_encode(conv_reverse_taps(generators), message, terminated), pattern)
        credit: 0.5
        feedback: You applied the taps back to front. The leftmost tap takes the current input.
solution: |
  One period of the pattern takes {{ columns }} message bits. It has {{ sent }} ones, so it sends {{ sent }} bits,
  and the rate is ${{ rate }}$.

  {% if 'codeword' in asked %}
  First encode as usual. Each output is the sum modulo 2 of the inputs that it taps.

  {{ conv_equations(generators) }}

  Then write the pattern's columns beside the steps, and keep the bits that meet a 1. A dot marks a deleted bit.

  {{ conv_puncturing(generators, pattern, message, terminated) }}

  The bits that are sent are {{ codeword }}.
  {% endif %}
space: 5
