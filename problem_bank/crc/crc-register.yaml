title: Clock a CRC shift register
topic: crc
about: Trace the encoder's or the decoder's shift register, clock by clock, from its circuit diagram.
params:
  order: {type: choice, of: [high, low], default: high, about: the power of x at the left of a word}
  data_bits: {type: integer, default: 8, range: [4, 32], hidden: true, about: length of the data}
  degree: {type: integer, default: 5, range: [2, 16], hidden: true, about: number of cells}
  circuit: {type: choice, of: [encoder, decoder], default: encoder, about: which circuit is drawn}
  generator: {type: polynomial, order: order, draw: crc_random_generator(degree), about: the generator}
  bits:
    type: bits
    order: order
    draw: >-
      (to_bits('1') + random_bits(data_bits - 1 + (crc_degree(generator) if circuit == 'decoder' else 0)))
      | crc_order(order)
    about: the input; a decoder's includes the check bits
let:
  r: crc_degree(generator)
  fed: bits | crc_order(order)
  taps: reverse(generator.bits)[:r]
valid:
  - that: not (pinned('generator') and crc_degree_fault(generator, pinned('degree')))
    otherwise: "{{ crc_degree_fault(generator, degree) }}"
  - that: generator.value % 2 == 1
    otherwise: >-
      the generator {{ generator }} has no constant term, so no feedback would reach the first cell. A CRC
      generator ends in + 1
  - that: bits | length <= 128
    otherwise: the input has {{ bits | length }} bits, and a register is traced for at most 128 clocks
require:
  - weight(remainder) > 0
  - 2 <= weight(bits) < bits | length
statement: |
  This CRC {{ circuit }} divides by $g(x) = {{ generator }}$.

  {{ crc_circuit(generator, circuit) }}

  Each box is a cell that holds one bit, and each circled plus is an XOR. All cells start at 0. At each clock one
  input bit enters, and every cell takes the value on the arrow into it.
  The input is {{ bits }}, {{ 'leftmost' if order == 'high' else 'rightmost' }} bit first.
parts:
  states:
    ask: >-
      What do the cells hold after each clock? Write each state with the $x^0$ cell first, as drawn, and put
      spaces between the states. Leave out the starting state.
    type: vector
    items: bits
    points: 5
    answer: crc_states(fed, generator, circuit)
    steps:
      name: clock
      start: zeros(r)
      next: >-
        xor(zeros(1) + previous[:-1], taps if previous[-1] != fed[step - 1] else zeros(r)) if circuit == 'encoder'
        else xor(fed[step - 1:step] + previous[:-1], taps if previous[-1] else zeros(r))
      count: bits | length
    # A decoder only shifts its input along until the first bit reaches the end.
    partial: {by: element, printed: "range(1, [r, bits | length] | min + 1) | list if circuit == 'decoder' else []"}
    mistakes:
      - answer: states | map('reverse') | list
        credit: 0.75
        feedback: You wrote each state from the highest cell. Write it as drawn, with the x^0 cell first.
      - answer: "[zeros(r)] + states | list"
        credit: 0.9
        feedback: Those are the right states, but the list should start after the first clock.
      - answer: crc_states(fed, generator, 'decoder')
        when: circuit == 'encoder'
        credit: 0.25
        feedback: You fed the input into the x^0 cell, as a decoder does. The encoder adds it to the feedback.
      - answer: crc_states(fed, generator, 'encoder')
        when: circuit == 'decoder'
        credit: 0.25
        feedback: You added the input to the feedback, as an encoder does. In the decoder it enters the x^0 cell only.
      - answer: crc_states(fed, to_polynomial(reverse(generator.bits)), circuit)
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: Your taps are back to front. The feedback enters before the x^i cell when g(x) has the term x^i.
      - answer: crc_states(reverse(fed), generator, circuit)
        credit: 0.25
        feedback: You fed in the bits from the wrong end. The highest power enters first.
  remainder:
    ask: Which remainder does the register hold at the end? Write it from the {{ order }}est power.
    type: bits
    order: order
    answer: reverse(states[-1]) | crc_order(order)
    how: Read the state after the last clock from {{ 'right to left' if order == 'high' else 'left to right' }}.
    trivial: weight(states[-1]) == 0 or states | length != bits | length
    mistakes:
      - answer: to_bits(remainder.value)
        when: order == 'high' and remainder[0] == 0
        avoid: false
        credit: 0.75
        feedback: Keep the leading zeros. The remainder has one bit for each cell.
      - answer: reverse(remainder)
        credit: 0.25
        feedback: That is the remainder back to front. The last state as drawn starts from the lowest power.
solution: |
  At each clock the feedback is the last cell's bit{{ ' XOR the input' if circuit == 'encoder' else '' }}.
  Every bit moves one cell along, {{ 'a 0' if circuit == 'encoder' else 'the input' }} enters the $x^0$ cell, and
  the feedback is added to each cell whose power is a term of $g(x)$.

  {{ crc_clock_table(fed, generator, circuit) }}

  Read the last row from the {{ order }}est power: the remainder is {{ remainder }}.
  {% if circuit == 'encoder' %}
  Adding the input at the far end multiplies it by $x^{ {{ r }} }$, so these are the
  check bits, with no zeros to clock in.
  {% else %}
  The decoder {{ 'detects an error' if weight(remainder) else 'accepts the word' }}.
  {% endif %}
space: 5
