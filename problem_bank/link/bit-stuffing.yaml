title: Bit stuffing
topic: link
about: Stuff one bit string for sending, and unstuff another that has arrived.
params:
  data_bits: {type: integer, default: 36, range: [12, 96], hidden: true, about: length of each frame's data}
  data: {type: bits, draw: stuff_random_data(data_bits), about: the data to stuff}
  received: {type: bits, draw: stuff_bits(stuff_random_data(data_bits)), about: the stuffed bits of another frame}
require:
  - unstuffed != data
statement: |
  On a link with bit stuffing, the sender puts in a 0 after every five 1s in a row, even at the end of the data,
  and then starts counting afresh. The receiver takes those 0s out. Leave the flags out of your answers.

  One frame's data, before stuffing, is {{ data }}.

  Another frame arrives, still stuffed, as {{ received }}.
parts:
  stuffed:
    ask: Which bits are sent for the first frame?
    type: bits
    tell_size: false
    points: 2
    answer: stuff_bits(data)
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: stuff_once_a_run(data)
        credit: 0.25
        feedback: You put only one 0 in a long run. Start counting again after each stuffed 0.
      - answer: stuff_only_before_one(data)
        credit: 0.25
        feedback: Put in a 0 after five 1s whatever comes next, or the receiver will take out a real data bit.
  unstuffed:
    ask: What is the second frame's data?
    type: bits
    tell_size: false
    points: 2
    answer: unstuff_bits(received)
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: unstuff_once_a_run(received)
        credit: 0.25
        feedback: You took only one 0 out of a long run. Start counting again after each stuffed 0.
      - answer: unstuff_only_before_one(received)
        credit: 0.25
        feedback: The 0 after five 1s is always a stuffed one, whatever comes next. Take it out.
      - answer: stuff_bits(received)
        feedback: You stuffed these bits again. The receiver takes out the 0 that follows five 1s.
solution: |
  The sender counts 1s, and puts in a 0 each time the count reaches five.

  {{ stuffing_working(stuffed) }}

  It sends the {{ stuffed | length }} bits {{ stuffed }}.

  The receiver counts in the same way, and drops the 0 after each five 1s.

  {{ stuffing_working(received) }}

  The second frame's data is the {{ unstuffed | length }} bits {{ unstuffed }}.
space: 2
