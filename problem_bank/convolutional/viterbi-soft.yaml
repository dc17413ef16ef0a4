title: Soft-decision Viterbi decoding
topic: convolutional
about: Decode noisy samples with soft and then with hard decisions, which often disagree.
params:
  outputs:
    type: integer
    range: [2, 4]
    draw: 3 if len(pinned('samples') or '') % 2 else 2
    hidden: true
    about: output bits for each input
  memory: {type: integer, default: 2, range: [1, 6], hidden: true, about: delay cells}
  message_bits: {type: integer, default: 5, range: [3, 24], hidden: true, about: message length}
  generators:
    type: taps
    draw: conv_random_generators(outputs, memory)
    about: binary or octal (0o13); the leftmost tap takes the current input
  terminated: {type: yesno, default: yes, about: whether a tail of 0s follows the message}
  zero_level:
    type: choice
    of: ["+1", "-1", "0"]
    synonyms: {"+1": ["1"], "0": [0 V]}
    default: "+1"
    about: the level of bit 0. With 0, the levels are 0 V and 1 V
  sent: {type: bits, draw: conv_random_message(message_bits), hidden: true, about: the message sent}
  mislead: {type: yesno, draw: "random_integer(1, 5) > 1", hidden: true, about: whether hard decisions go wrong}
  samples:
    type: vector
    items: real
    draw: viterbi_random_samples(generators, sent, terminated, zero_level | int, mislead)
    about: the received levels, in the order sent
let:
  level: zero_level | int
  soft: viterbi_soft(generators, samples, terminated, level)
  hard: viterbi_hard(generators, viterbi_decisions(samples, level), terminated)
  size: len(soft.message)
require:
  - soft.best_paths == 1 and hard.best_paths == 1
  - weight(hard_message) > 0
statement: |
  A convolutional encoder has the generators {{ generators }}. The leftmost tap takes the
  current input, and each step sends the outputs in the order of the generators. A state is the previous
  inputs, newest first. The encoder starts in the zero state{% if terminated %}, and the tail {{ conv_tail(generators) }} after the
  message brings it back there{% else %} and adds no tail, so it may end in any state{% endif %}.
  Bit 0 is sent as {% if level > 0 %}$+1$ and bit 1 as $-1${% elif level %}$-1$ and bit 1 as $+1${% else %}0 V and bit 1 as 1 V{% endif %}, and
  Gaussian noise is added. Give messages without any tail; if several tie, give any one.

  {{ viterbi_sample_table(generators, samples) }}

  {% if handout and ('metrics' in asked or 'message' in asked) %}
  {{ viterbi_blank(generators, samples, terminated, 'Soft decisions') }}
  {% endif %}

  {% if handout and ('hard_metrics' in asked or 'hard_message' in asked) %}
  {{ viterbi_blank(generators, samples, terminated, 'Hard decisions') }}
  {% endif %}
parts:
  metrics:
    ask: >-
      Give each state's soft path metric after each step:
      {% if level %}the largest correlation (the sum of level times sample){% else %}the least sum of squared differences between level and sample{% endif %}
      of a path into it.
      Write ∞, or leave the box empty, where no path arrives.{% if terminated %} The tail's inputs are all 0.{% endif %}
    optional: yes
    type: table
    items: metric
    headers: viterbi_headers(soft)
    labels: conv_states(generators)
    points: 6
    answer: viterbi_table(soft)
    steps: {by: column, next: "viterbi_next_column(generators, soft, previous, step)"}
  message:
    ask: >-
      Which message has the levels nearest to the samples in Euclidean distance?
      {% if level %}It is also the one whose levels have the largest correlation with them.{% endif %}
    type: bits
    points: 5
    answer: viterbi_retrace(generators, soft, metrics).message
    accept:
      - that: >-
          viterbi_is_best(generators, soft, message[:size])
          or message[:size] in viterbi_best_messages(generators, viterbi_retrace(generators, soft, metrics))
        otherwise: "{{ viterbi_shortfall(generators, soft, message[:size]) }}"
        credit: 0.5 if viterbi_is_near(generators, soft, message) else 0
      - that: len(message) == size
        otherwise: The message has {{ size }} bits. A tail is no part of it.
        credit: 0.75 if terminated and message[size:] == conv_tail(generators) else 0
    trivial: viterbi_retrace(generators, soft, metrics).best_paths > 4
    mistakes:
      - answer: message[:-len(conv_tail(generators))]
        when: not terminated and len(message) > len(conv_tail(generators))
        credit: 0.5
        feedback: You dropped the last bits as a tail. This encoder adds none, so every step carries a message bit.
      - answer: message + conv_tail(generators)
        when: terminated
        credit: 0.75
        feedback: You left the tail in. Its 0s only bring the encoder back to the zero state, and are no part of the message.
      - answer: hard.message
        avoid: false
        feedback: That is what hard decisions give. A soft decoder also weighs how clear each sample is.
      - answer: viterbi_soft(generators, viterbi_swap_levels(samples, level), terminated, level).message
        credit: 0.25
        feedback: This path is the farthest from the samples. Check which level stands for bit 0, and which metric wins.
      - answer: viterbi_soft(conv_reverse_taps(generators), samples, terminated, level).message
        credit: 0.25
        feedback: This is what the taps give back to front. The leftmost tap takes the current input.
      - answer: viterbi_soft(reverse(generators), samples, terminated, level).message
        avoid: false
        credit: 0.25
        feedback: This is what the outputs give in reverse order. The first generator's bit goes first.
  hard_bits:
    ask: >-
      Make hard decisions: turn each sample into the bit whose level is nearer, step by step.
      {% if (0 if level else 0.5) in samples %}Take a sample halfway between the levels as bit 0.{% endif %}
    type: bits
    group: len(generators)
    answer: viterbi_decisions(samples, level)
    partial: {by: bit, max: 0.9}
    mistakes:
      - answer: viterbi_decisions(viterbi_swap_levels(samples, level), level)
        credit: 0.25
        feedback: Every bit is inverted. Check which level stands for bit 0.
  hard_metrics:
    ask: >-
      Give each state's path metric after each step, for the hard decisions: the least Hamming distance of a path into it.
      Write ∞, or leave the box empty, where no path arrives.{% if terminated %} The tail's inputs are all 0.{% endif %}
    optional: yes
    type: table
    items: metric
    headers: viterbi_headers(hard)
    labels: conv_states(generators)
    points: 4
    answer: viterbi_table(viterbi_hard(generators, hard_bits, terminated))
    steps: {by: column, next: "viterbi_next_column(generators, viterbi_hard(generators, hard_bits, terminated), previous, step)"}
  hard_message:
    ask: Which message has the codeword nearest to the hard decisions in Hamming distance?
    type: bits
    points: 4
    answer: viterbi_retrace(generators, viterbi_hard(generators, hard_bits, terminated), hard_metrics).message
    accept:
      - that: >-
          viterbi_is_best(generators, viterbi_hard(generators, hard_bits, terminated), hard_message[:size]) or hard_message[:size] in
          viterbi_best_messages(generators, viterbi_retrace(generators, viterbi_hard(generators, hard_bits, terminated), hard_metrics))
        otherwise: "{{ viterbi_shortfall(generators, viterbi_hard(generators, hard_bits, terminated), hard_message[:size]) }}"
        credit: 0.5 if viterbi_is_near(generators, viterbi_hard(generators, hard_bits, terminated), hard_message) else 0
      - that: len(hard_message) == size
        otherwise: The message has {{ size }} bits. A tail is no part of it.
        credit: 0.75 if terminated and hard_message[size:] == conv_tail(generators) else 0
    trivial: >-
      viterbi_hard(generators, hard_bits, terminated).metric == 0
      or viterbi_retrace(generators, viterbi_hard(generators, hard_bits, terminated), hard_metrics).best_paths > 4
    mistakes:
      - answer: hard_message + conv_tail(generators)
        when: terminated
        credit: 0.75
        feedback: You left the tail in. Its 0s are no part of the message.
solution: |
  {{ conv_transition_table(generators) if len(conv_states(generators)) <= 16 else conv_equations(generators) }}

  {% if 'metrics' in asked or 'message' in asked %}
  **Soft decisions.**
  {% if level %}
  Every path has the same energy, so the nearest has the largest correlation. A branch's
  metric is the sum of its levels times the samples of that step.
  {% else %}
  A branch's metric is the sum of the squared differences between its levels and the samples of that step.
  {% endif %}

  {{ viterbi_branch_metrics(generators, soft) }}

  Each state keeps the {{ 'larger' if level else 'smaller' }} of its incoming totals. Trace the survivors back from
  {{ 'the zero state, where the tail ends' if terminated else 'the best metric in the last column' }}.

  {{ viterbi_working(generators, soft) }}

  The message is {{ message }}.
  {% if soft.best_paths > 1 %}Here {{ soft.best_paths }} paths tie, and any of them is right.{% endif %}
  {% endif %}

  **Hard decisions.** The nearer levels give {{ hard_bits }}.
  {% if 'hard_metrics' in asked or 'hard_message' in asked %}
  A branch's metric is the Hamming distance between
  its output and those bits, and the smaller total survives.

  {{ viterbi_working(generators, hard, hard_bits) }}

  The message is {{ hard_message }}.
  {% if hard.best_paths > 1 %}
  Here {{ hard.best_paths }} paths tie, and any of them is right.
  {% elif not viterbi_is_best(generators, soft, hard_message) %}
  It differs from the soft decision, since hard decisions count a doubtful sample as heavily as a clear one.
  {% endif %}
  {% endif %}
space: 1
