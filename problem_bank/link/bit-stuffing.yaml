title: Bit stuffing
topic: link
about: Stuff one bit string for sending, and unstuff another that has arrived.
params:
  data_bits: {type: integer, default: 36, range: [12, 96], hidden: true, about: length of each frame's data}
  flags: {type: yesno, default: no, about: put the flag 01111110 at each end of a frame}
  data: {type: bits, draw: stuff_random_data(data_bits), about: the data to stuff}
  received:
    type: bits
    draw: bit_frame(stuff_bits(stuff_random_data(data_bits)), flags)
    about: the stuffed bits of another frame
let:
  body: between_flags(received) if flags else received
  data_runs: stuff_runs(data)
  body_runs: stuff_runs(body)
require:
  - unstuffed != data
statement: |
  On a link with bit stuffing, the sender puts in a 0 after every five 1s in a row, even at the end of the data,
  and then starts counting afresh. The receiver takes those 0s out.
  {% if flags %}
  After stuffing, the sender puts the flag {{ as_bits('01111110', 0) }} at each end of the frame.
  {% else %}
  Leave the flags out of your answers.
  {% endif %}
  {% if 'stuffed' in asked %}

  The data to send, before stuffing, is {{ data }}.
  {% endif %}
  {% if 'unstuffed' in asked %}

  {{ 'Another' if 'stuffed' in asked else 'A' }} frame arrives, still stuffed
  {%- if flags %} and {{ 'without' if body == received else 'with' }} its flags{% endif %}, as {{ received }}.
  {% endif %}
parts:
  stuffed:
    ask: Which bits are sent?{{ ' Include the bits of both flags.' if flags else '' }}
    type: bits
    tell_size: false
    points: 2
    answer: bit_frame(stuff_bits(data), flags)
    how: Count the 1s in a row. At five, put in a 0 and count from zero again.
    steps:
      name: run of 1s number
      count: data_runs | length
      next: stuff_bits(data_runs[step - 1])
      slips: stuff_slips(data_runs[step - 1])
      result: bit_frame(concat(earlier), flags)
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: bit_frame(stuff_once_a_run(data), flags)
        credit: 0.25
        feedback: You put only one 0 in a long run. Start counting again after each stuffed 0.
      - answer: bit_frame(stuff_only_before_one(data), flags)
        credit: 0.25
        feedback: Put in a 0 after five 1s whatever comes next, or the receiver will take out a real data bit.
      - answer: bit_frame(data, flags)
        feedback: You put in no 0s, so six 1s in the data would look like a flag.
      - answer: bit_frame(stuff_bits(data), not flags)
        credit: 0.75
        feedback: The stuffing is right. Check whether the question asks for the flags.
      - answer: stuff_bits(bit_frame(data))
        when: flags
        credit: 0.5
        feedback: You stuffed the flags too. They go on after stuffing, so that only they have six 1s in a row.
  unstuffed:
    ask: What is the data in the frame that arrives?
    type: bits
    tell_size: false
    points: 2
    answer: unstuff_bits(body)
    how: Count the 1s in a row. At five, drop the next 0 and count from zero again.
    steps:
      name: run of 1s number
      count: body_runs | length
      next: unstuff_bits(body_runs[step - 1])
      slips: unstuff_slips(body_runs[step - 1])
      result: concat(earlier)
    partial: {by: bit, max: 0.5}
    mistakes:
      - answer: unstuff_once_a_run(body)
        credit: 0.25
        feedback: You took only one 0 out of a long run. Start counting again after each stuffed 0.
      - answer: unstuff_only_before_one(body)
        credit: 0.25
        feedback: The 0 after five 1s is always a stuffed one, whatever comes next. Take it out.
      - answer: stuff_bits(body)
        feedback: You stuffed these bits again. The receiver takes out the 0 that follows five 1s.
      - answer: body
        feedback: You took out no 0s. The 0 after five 1s is not part of the data.
      - answer: bit_frame(unstuffed)
        when: flags
        credit: 0.75
        feedback: The flags are not part of the data. Take them off.
solution: |
  {% if 'stuffed' in asked %}
  The sender counts 1s, and puts in a 0 each time the count reaches five.

  {{ stuffing_working(stuff_bits(data)) }}

  {{ 'With a flag at each end, it' if flags else 'It' }} sends the {{ stuffed | length }} bits {{ stuffed }}.

  {% endif %}
  {% if 'unstuffed' in asked %}
  The receiver {{ 'takes off the flags, ' if body != received else '' }}counts 1s and drops the 0 after each five.

  {{ stuffing_working(body) }}

  The data is the {{ unstuffed | length }} bits {{ unstuffed }}.
  {% endif %}
space: 2
