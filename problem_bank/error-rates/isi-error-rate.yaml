title: Error rate with intersymbol interference
topic: error-rates
about: Weigh four Gaussian tails into a bit error rate, for random bits and for bits that change more or less often.
params:
  channel:
    draw: >-
      random_isi_channel(pinned('v00'), pinned('v10'), pinned('v01'), pinned('v11'),
      pinned('threshold'), pinned('sigma'))
    hidden: true
    about: the six values below, drawn together; pin those, not this
  v00: {type: real, draw: channel.v00, about: the level of a 0 after a 0}
  v10: {type: real, draw: channel.v10, about: the level of a 0 after a 1}
  v01: {type: real, draw: channel.v01, about: the level of a 1 after a 0}
  v11: {type: real, draw: channel.v11, about: the level of a 1 after a 1}
  threshold: {type: real, draw: channel.threshold, about: the receiver decides 1 above this}
  sigma: {type: real, draw: channel.sigma, about: the noise's standard deviation}
  p_change:
    type: fraction
    range: [0, 1]
    draw: fraction(pick([1, 2, 3, 4, 5, 6, 7, 13, 14, 15, 16, 17, 18, 19]), 20)
    about: the probability that a bit differs from the one before
let:
  cases: isi_cases(v00, v10, v01, v11, threshold, sigma)
  margins: cases | map(attribute='margin')
valid:
  - {that: sigma > 0, otherwise: "sigma, the deviation of the noise, must be above 0"}
  - that: v00 < threshold < v11
    otherwise: the threshold must lie above v00 and below v11, since the receiver decides 1 above it
  - that: min(margins) <= 30
    otherwise: every level is over 30 deviations from the threshold, so the error rate is too small to work with
statement: |
  A receiver samples each bit once, and decides 1 if the sample is above {{ threshold }} V. Without noise, the
  sample depends on the previous bit as well as the current one:

  | previous bit, current bit | 0, 0 | 1, 0 | 0, 1 | 1, 1 |
  |---|---|---|---|---|
  | level (V) | $v_{00} = {{ v00 }}$ | $v_{10} = {{ v10 }}$ | $v_{01} = {{ v01 }}$ | $v_{11} = {{ v11 }}$ |

  Gaussian noise of mean 0 and standard deviation $\sigma = {{ sigma }}$ V is added. It exceeds $x \sigma$ with
  probability $Q(x)$.

  {% if handout %}
  {{ isi_densities(cases) }}

  {{ q_table(margins) }}
  {% endif %}
space: 1
parts:
  uniform:
    ask: What is the bit error rate when the four pairs of bits are equally likely?
    type: real
    figures: 3
    tolerance: 0.011
    points: 5
    answer: isi_error_rate(cases)
    how: Divide each level's distance from the threshold by sigma, look up Q of each, and take the mean of the four.
    accept: among_readings(uniform, isi_readings(cases, 0.5))
    mistakes:
      - answer: 2 * uniform
        credit: 0.4
        feedback: This is twice too large. Each pair of bits has probability 1/4, and only one tail causes an error.
      - answer: 4 * uniform
        credit: 0.25
        feedback: You added the four error probabilities. Weight each by how often its pair is sent, 1/4.
      - answer: isi_slipped_rate(cases, 0.5, sqrt(2), 2)
        credit: 0.25
        feedback: You used erfc(x) for Q(x). They differ, as Q(x) = erfc(x/√2)/2.
      - answer: isi_slipped_rate(cases, 0.5, sqrt(2))
        credit: 0.25
        feedback: You used erfc(x)/2 for Q(x). The argument changes too, as Q(x) = erfc(x/√2)/2.
      - answer: isi_slipped_rate(cases, 0.5, sigma)
        when: sigma != 1
        credit: 0.1
        feedback: Q takes the distance to the threshold in standard deviations, so divide it by sigma.
      - answer: isi_error_rate(cases, 1) / 2
        avoid: false
        credit: 0.5
        feedback: You counted only the two pairs in which the bit changes. The pairs 0, 0 and 1, 1 can be misread too.
  skewed:
    ask: >-
      Suppose that 0 and 1 are equally likely, but each bit differs from the one before with probability
      {{ p_change }}. What is the bit error rate?
    type: real
    figures: 3
    tolerance: 0.011
    points: 3
    answer: isi_error_rate(cases, p_change)
    how: >-
      Weight the Q of each pair that changes by half of {{ p_change }}, and the Q of each other pair by half of the
      rest. Then add the four.
    accept: among_readings(skewed, isi_readings(cases, p_change))
    mistakes:
      - answer: isi_error_rate(cases, 1 - p_change)
        credit: 0.4
        feedback: You swapped the weights. The bit changes in the pairs 1, 0 and 0, 1.
      - answer: 2 * skewed
        credit: 0.4
        feedback: Your weights add up to 2. The two pairs that change share the probability of a change equally.
      - answer: isi_slipped_rate(cases, p_change, sqrt(2), 2)
        credit: 0.25
        feedback: You used erfc(x) for Q(x). They differ, as Q(x) = erfc(x/√2)/2.
  ratio:
    ask: >-
      Divide the error rate when bits change with probability {{ p_change }} by the error rate for equally likely
      pairs. What is the ratio?
    type: real
    figures: 3
    tolerance: 0.025
    answer: skewed / uniform
    how: Divide {{ skewed }} by {{ uniform }}.
    trivial: skewed == uniform or not (0 < uniform < 1 and 0 < skewed < 1)
    mistakes:
      - answer: uniform / skewed
        credit: 0.25
        feedback: You divided the other way round. The rate for equally likely pairs goes below the line.
solution: |
  A bit is misread when the noise carries its sample across the threshold. For a level that is $z$ standard
  deviations on the correct side of the threshold, that has probability $Q(z)$: the shaded tail.

  {{ isi_densities(cases, true) }}

  {{ isi_case_table(cases, p_change) }}

  Each error rate is the sum of $Q(z)$ times the weight. With equal weights it is ${{ uniform }}$.
  In the skewed stream, the two pairs that change share the probability {{ p_change }} and the other two share
  the rest, which gives ${{ skewed }}$. The ratio is ${{ ratio }}$.
