title: The efficiency of ARQ
topic: link
about: From a link's bit error rate and delay to the efficiency of stop-and-wait, go-back-N or selective repeat.
params:
  protocol:
    type: choice
    of: [stop-and-wait, go-back-n, selective]
    synonyms: {selective: [selective repeat, selective reject, SR], go-back-n: [GBN]}
    default: stop-and-wait
    about: how damaged frames are sent again
  p_for: {type: choice, of: [bit, frame], default: bit, about: what p is the error probability of}
  frame_bits:
    type: integer
    range: [1, 1000000]
    # A poor link gets short frames, so that some of them arrive.
    draw: >-
      random_integer(4, 40) * (200 if p_for == 'frame' or (pinned('p') or 0) <= 0.0002 else ceil(0.04 / pinned('p')))
    about: length of a frame, header included
  p:
    type: real
    range: [0, 1]
    draw: "significant(random_real(0.1, 0.6) / (frame_bits if p_for == 'bit' else 1), 2)"
    about: the probability of an error
  rate:
    type: real
    unit: bit/s
    range: [1, 1e15]
    draw: pick([250, 400, 500, 800, 1000, 1500, 2000, 4000]) * 1000
    about: in bit/s, or with a unit as in 2 Mbit/s
  delay_ms: {type: real, unit: ms, range: [0, 1e9], draw: "random_integer(2, 30)", about: one-way delay in milliseconds}
  window: {type: integer, or: unlimited, range: [1, 1000000000], default: unlimited, about: frames in the sender's window}
  header_bits: {type: integer, range: [0, 1000000], default: 0, about: bits of a frame that are not data}
  ack_bits: {type: integer, range: [0, 1000000], default: 0, about: length of an acknowledgement}
let:
  limit: none if window == 'unlimited' else window
  link: arq_link(protocol, frame_bits, rate, delay_ms, limit, header_bits, ack_bits)
  damaged: at_least_one(frame_bits, p) if p_for == 'bit' else p
valid:
  - {that: header_bits < frame_bits, otherwise: the header must be shorter than the frame}
  - {that: damaged < 0.999999999, otherwise: "with this p, almost no frame arrives undamaged"}
  - that: protocol != 'stop-and-wait' or limit in (none, 1)
    otherwise: stop-and-wait sends one frame at a time, so leave out `window` or set another protocol
statement: |
  A link carries {{ with_prefix(rate, 'bit/s') }}, with a one-way delay of {{ delay_ms }} ms.
  A frame has {{ frame_bits }} bits, {% if header_bits %}of which {{ header_bits }} are not data{% else %}all of them data{% endif %}.
  Each {{ p_for }} is damaged independently with probability {{ p }}, and the receiver detects every damaged frame.
  Acknowledgements {% if ack_bits %}have {{ ack_bits }} bits{% else %}take no time to send{% endif %}, and are never lost.
  {% if 'efficiency' in asked %}

  A *cycle* runs from the start of a frame until its acknowledgement has arrived. Processing takes no time, and a
  damaged frame becomes known to the sender at the end of its cycle.
  {% if protocol == 'stop-and-wait' %}
  The sender uses **stop-and-wait**: it sends one frame in each cycle.
  {% else %}
  {% if protocol == 'go-back-n' %}
  The sender uses **go-back-N**: it then repeats that frame and all that it sent after it.
  {% else %}
  The sender uses **selective repeat**: it then repeats only that frame.
  {% endif %}
  {% if limit is none %}
  Its window is so large that it never has to wait.
  {% else %}
  Its window lets it send at most {{ window }} frames in each cycle.
  {% endif %}
  Do not round the number of frames in a cycle.
  {% endif %}
  {% endif %}
parts:
  frame_error:
    ask: What is the probability that a frame is damaged?
    type: real
    answer: damaged
    how: "{% if p_for == 'bit' %}A frame is undamaged only if all its n bits are, so P = 1 - (1 - p)^n.{% endif %}"
    mistakes:
      - answer: frame_bits * p
        when: p_for == 'bit'
        credit: 0.5
        feedback: The product np is close only when it is very small. Use 1 - (1 - p)^n.
      - answer: 1 - frame_error
        credit: 0.5
        feedback: That is the probability that a frame is not damaged. Subtract it from 1.
  transmissions:
    ask: On average, how many tries does it take until a frame arrives undamaged? Count the first try too.
    type: real
    answer: arq_transmissions(frame_error)
    how: Each try succeeds with probability 1 - P, so the mean number of tries is 1 / (1 - P).
    mistakes:
      - answer: transmissions - 1
        credit: 0.5
        feedback: That counts only the repeats. Add the first try.
      - answer: 1 + frame_error
        credit: 0.25
        feedback: A repeated frame can be damaged too. The whole series 1 + P + P^2 + ... adds up to 1 / (1 - P).
      - answer: 1 / frame_error if frame_error else none
        feedback: That is the mean number of tries until a frame is damaged. Divide by the probability of success.
  efficiency:
    ask: "Find the efficiency: the rate at which data is delivered, divided by the link's rate."
    type: real
    tolerance: 0.01
    hint: from 0 to 1, to 3 significant figures
    points: 3
    answer: arq_efficiency(link, transmissions)
    how: >-
      A cycle lasts {{ figures(link.cycle, 4) }} frame times, and each delivered frame takes
      {{ figures(arq_frame_times(link, transmissions), 4) }} frame times on average.
    mistakes:
      # Rounding can set this apart from the answer that follows from the student's own number of tries.
      - answer: arq_efficiency(link, arq_transmissions(frame_error))
        avoid: false
        credit: 1
        feedback: This follows correctly from your probability of a damaged frame.
      - answer: arq_efficiency(link, 1)
        credit: 0.25
        feedback: That is the efficiency without errors. Allow for the frames that are sent again.
      - answer: arq_efficiency(arq_link(protocol, frame_bits, rate, delay_ms / 2, limit, header_bits, ack_bits), transmissions)
        avoid: false
        credit: 0.5
        feedback: You counted the delay once. The frame travels out, and its acknowledgement travels back.
      - answer: arq_efficiency(arq_link('selective', frame_bits, rate, delay_ms, limit, header_bits, ack_bits), transmissions)
        when: protocol != 'selective'
        credit: 0.25
        feedback: That is the efficiency of selective repeat. Here a damaged frame wastes a whole cycle.
      - answer: 100 * efficiency
        credit: 0.75
        feedback: This is a percentage. Write the % sign, or give a number from 0 to 1.
solution: |
  {% if p_for == 'bit' %}
  A frame is undamaged only if all its bits are, so $P = 1 - (1 - {{ p }})^{ {{ frame_bits }} } = {{ frame_error }}$.
  {% else %}
  The question gives $P = {{ p }}$.
  {% endif %}
  Each try succeeds with probability $1 - P$, so the mean number of tries is $T = 1 / (1 - P) = {{ transmissions }}$.
  {% if 'efficiency' in asked %}

  Sending a frame takes {{ figures(link.frame_ms, 4) }} ms. A cycle adds the delay in both directions
  {{- ' and the acknowledgement' if ack_bits else '' }}, so it lasts {{ figures(link.cycle * link.frame_ms, 4) }} ms.
  That is $K = {{ figures(link.cycle, 4) }}$ frame times.

  {{ arq_timeline(protocol) }}

  {% if protocol == 'stop-and-wait' %}
  Every try takes a whole cycle, so a delivered frame takes $KT$
  {% elif link.burst < link.cycle %}
  The window allows only $W = {{ window }}$ frames in a cycle, so a try takes $K / W$ frame times.
  {% if protocol == 'selective' %}
  A delivered frame takes $KT / W$
  {% else %}
  Each of the $T - 1$ failures wastes a whole cycle, so a delivered frame takes $K / W + (T - 1) K$
  {% endif %}
  {% elif protocol == 'selective' %}
  The sender never waits, and a failure wastes only one frame time. So a delivered frame takes $T$
  {% else %}
  The sender never waits, but each of the $T - 1$ failures wastes a whole cycle. So a delivered frame takes $1 + (T - 1) K$
  {% endif %}
  = {{ figures(arq_frame_times(link, transmissions), 4) }} frame times on average.
  {% if header_bits %}The data fills {{ figures(link.data_share, 4) }} of one of these{% else %}One of these is useful{% endif %},
  so the efficiency is ${{ figures(link.data_share, 4) if header_bits else 1 }} / {{ figures(arq_frame_times(link, transmissions), 4) }} = {{ efficiency }}$.
  {% endif %}
