title: The capacity of a binary channel
topic: information
about: The capacity of a symmetric, erasure or Z channel, and what it carries with another input.
params:
  channel:
    type: choice
    of: [bsc, bec, z]
    synonyms: {bsc: [symmetric, binary symmetric], bec: [erasure, binary erasure], z: [z channel, z-channel]}
    default: bsc
    about: the kind of channel
  p:
    type: fraction
    range: [0, 1]
    draw: fraction(random_integer(2, 60), 200)
    about: the probability of an error or an erasure
  ones:
    type: fraction
    range: [0, 1]
    draw: fraction(pick([2, 3, 4, 5, 6, 7, 13, 14, 15, 16, 17, 18]), 20)
    about: "P(X = 1), for the second part"
let:
  link: binary_channel(channel, p)
  best: channel_entropies(link, link.best_input)
  given: channel_entropies(link, ones)
statement: |
  {% if channel == 'bsc' %}A binary symmetric channel inverts each bit
  {% elif channel == 'bec' %}A binary erasure channel replaces each bit by the symbol ?
  {% else %}A Z channel always delivers a 0 correctly, but it turns a 1 into a 0
  {% endif %} with probability $p$ = {{ as_probability(p) }}. It has no memory.

  {{ channel_diagram(link) }}

  {% if channel == 'z' and p < 1 %}
  This channel reaches its capacity when $P(X = 1) = 1 / ((1 - p)(1 + 2^{h(p) / (1 - p)}))$, where $h(p)$ is the
  entropy of a bit that is 1 with probability $p$.
  {% endif %}
  Give each answer in bits per channel use. Keep four decimal places in your working.
parts:
  capacity:
    ask: What is the capacity of the channel?
    type: real
    unit: bit/symbol
    points: 2
    answer: link.capacity
    how: With the best input, H(Y) - H(Y | X) is {{ figures(best[0], 4) }} - {{ figures(best[1], 4) }}.
    accept: is_rounded_sum(capacity, [link.capacity] if channel == 'bec' else [best[0], -best[1]])
    mistakes:
      - answer: binary_entropy(p)
        credit: 0.25
        when: channel == 'bsc'
        feedback: That is h(p), the information that the noise takes away. The capacity is 1 - h(p).
      - answer: 1 - p
        when: channel != 'bec'
        feedback: 1 - p is the capacity of an erasure channel. Here the receiver does not know which bits are wrong.
      - answer: 1 - binary_entropy(p)
        when: channel != 'bsc'
        feedback: 1 - h(p) is the capacity of a symmetric channel. Work out H(Y) - H(Y | X) for this one.
      - answer: 1 - binary_entropy(p) / log2(exp(1))
        when: channel == 'bsc'
        credit: 0.5
        feedback: You used natural logarithms in h(p). For bits, divide by ln 2.
      - answer: channel_information(link, 0.5)
        when: channel == 'z'
        avoid: false
        credit: 0.5
        feedback: You made 0 and 1 equally likely. A Z channel does better with fewer 1s.
  information:
    ask: What is $I(X; Y)$ if the input is 1 with probability {{ as_probability(ones) }}?
    type: real
    unit: bit/symbol
    points: 2
    answer: channel_information(link, ones)
    how: With this input, H(Y) - H(Y | X) is {{ figures(given[0], 4) }} - {{ figures(given[1], 4) }}.
    accept: is_rounded_sum(information, [given[0], -given[1]])
    mistakes:
      - answer: given[0]
        credit: 0.25
        feedback: That is H(Y). Take away H(Y | X), the part of it that is only noise.
      - answer: binary_entropy(ones) - given[1]
        credit: 0.25
        feedback: You took H(Y | X) away from H(X). Take it from H(Y), the entropy of the output.
      - answer: link.capacity
        feedback: That is the capacity, which only the best input reaches. Work out H(Y) - H(Y | X) for this input.
solution: |
  For any input, $I(X; Y) = H(Y) - H(Y \mid X)$, and the capacity $C$ is the greatest value of this. Write
  $h(p) = p \log_2 (1/p) + (1 - p) \log_2 (1/(1 - p))$. Here $h(p) = {{ figures(binary_entropy(p), 4) }}$.

  {% if channel == 'bsc' %}
  Whichever bit is sent, $H(Y \mid X) = h(p)$. Equally likely inputs give $H(Y)$ its greatest value, 1.
  So $C = 1 - h(p) = {{ capacity }}$.
  {% elif channel == 'bec' %}
  Whichever bit is sent, $H(Y \mid X) = h(p)$. The output shows whether the bit was erased, and if not, what it was.
  So $H(Y) = h(p) + (1 - p) H(X)$. Equally likely inputs give $H(X) = 1$, and $C = 1 - p = {{ capacity }}$.
  {% else %}
  Only a 1 meets any noise, so $H(Y \mid X) = P(X = 1) \, h(p)$. The best input has
  $P(X = 1) = {{ figures(link.best_input, 4) }}$, and then $P(Y = 1) = {{ figures(link.best_input * (1 - p), 4) }}$.
  So $C = {{ figures(best[0], 4) }} - {{ figures(best[1], 4) }} = {{ capacity }}$.
  {% endif %}

  If the input is 1 with probability {{ as_probability(ones) }}, the output has this distribution.

  {{ output_table(link, ones) }}

  Its entropy is $H(Y) = {{ figures(given[0], 4) }}$, and $H(Y \mid X) = {{ figures(given[1], 4) }}$.
  So $I(X; Y) = {{ information }}$, which cannot be more than $C$.
