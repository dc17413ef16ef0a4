title: The bit error rate of BPSK
topic: error-rates
about: From Eb/N0 in decibels to bit and frame error rates with a Q table, and back again.
params:
  ebn0_db: {type: real, range: [-10, 20], draw: "random_real(3.1, 8.9, 1)", about: Eb/N0 in dB}
  frame_bits:    # on a poor link, a long frame is all but sure to have an error
    type: integer
    range: [2, 100000]
    draw: "random_integer(3, 12) if pinned('ebn0_db') is not none and ebn0_db < 4 else 8 * random_integer(13, 32)"
    about: bits in a frame
  target:
    type: real
    range: [1e-30, 0.3]
    draw: significant(q_function(random_real(2.1, 3.9)), 2)
    about: the bit error rate to be reached
let:
  margin: bpsk_margin(from_decibels(ebn0_db))
  readings: bpsk_readings(from_decibels(ebn0_db))
  needed: q_inverse(target)
require:
  - abs(required_db - ebn0_db) > 0.5 and abs(required_db - linear) > 0.2
  - frame_error < 0.8
statement: |
  A BPSK link in white Gaussian noise has bit error rate $Q(\sqrt{2 E_b / N_0})$, where $Q(x)$ is the probability
  that a standard normal variable exceeds $x$. Bit errors are independent. This link has
  $E_b / N_0 = {{ ebn0_db }}$ dB.

  {% if handout and asked | reject('eq', 'linear') | list %}
  {{ q_table([2.01, 3.01, margin, needed]) }}
  {% endif %}
space: 0
parts:
  linear:
    ask: What is $E_b / N_0$ as a plain ratio?
    type: real
    figures: 3
    answer: from_decibels(ebn0_db)
    how: As a plain ratio, {{ ebn0_db }} dB is 10^({{ ebn0_db }}/10).
    mistakes:
      - answer: ebn0_db
        feedback: That is the value in dB. As a plain ratio, x dB is 10^(x/10).
      - answer: from_decibels(ebn0_db / 2)
        credit: 0.25
        feedback: You divided by 20, which is for amplitudes. Eb/N0 is a ratio of energies, so divide by 10.
  ber:
    ask: What is the bit error rate?
    type: real
    figures: 3
    tolerance: 0.025
    points: 2
    answer: q_function(bpsk_margin(linear))
    how: Double the plain ratio, take the square root, and look that up in the Q table.
    accept: among_readings(ber, bpsk_readings(linear))
    trivial: not 0 < linear <= 100
    mistakes:
      - answer: q_function(bpsk_margin(ebn0_db))
        credit: 0.4
        feedback: You put the value in dB into the formula. It takes the plain ratio, 10^(dB/10).
      - answer: 2 * q_function(sqrt(2) * bpsk_margin(linear))
        credit: 0.25
        feedback: You used erfc(x) for Q(x). They differ, as Q(x) = erfc(x/√2)/2.
      - answer: q_function(sqrt(2) * bpsk_margin(linear))
        credit: 0.25
        feedback: You used erfc(x)/2 for Q(x). The argument changes too, as Q(x) = erfc(x/√2)/2.
      - answer: 2 * ber
        credit: 0.4
        feedback: This is twice too large, as if from erfc without its half. Q(x) = erfc(x/√2)/2 is one tail.
      - answer: q_function(bpsk_margin(linear / 2))
        credit: 0.25
        feedback: You left out the 2 under the square root.
  frame_error:
    ask: What is the probability that a frame of {{ frame_bits }} bits has at least one error?
    type: real
    figures: 3
    tolerance: 0.01
    points: 2
    answer: at_least_one(frame_bits, ber)
    how: A frame is right only if all its bits are, so work out 1 - (1 - BER)^{{ frame_bits }}.
    accept: >-
      among_readings(frame_error, [at_least_one(frame_bits, min(readings)), at_least_one(frame_bits, max(readings))])
    trivial: not 0 < at_least_one(frame_bits, ber) < 0.98
    mistakes:
      - answer: frame_bits * ber
        avoid: false
        credit: 0.4
        feedback: That is the mean number of errors. The probability of at least one is 1 - (1 - BER)^bits.
  required_db:
    ask: What $E_b / N_0$, in dB, would give a bit error rate of ${{ target }}$?
    type: real
    figures: 3
    tolerance: 0.01
    points: 3
    answer: bpsk_decibels(needed)
    how: Find the x at which Q(x) is the target. The ratio is x^2 / 2, and 10 log10 of that is the value in dB.
    accept: among_readings(required_db, q_table_neighbours(needed) | map('bpsk_decibels'))
    mistakes:
      - answer: needed ** 2 / 2
        credit: 0.5
        feedback: That is the plain ratio. In dB it is 10 log10 of that.
      - answer: to_decibels(needed ** 2)
        avoid: false
        credit: 0.5
        feedback: You left out the 2 under the square root. The ratio is x^2 / 2, which is 3 dB less.
      - answer: 2 * required_db
        avoid: false
        credit: 0.5
        feedback: You used 20 log10, which is for amplitudes. Eb/N0 is a ratio of energies, so use 10 log10.
solution: |
  As a plain ratio, $E_b / N_0 = 10^{ {{ ebn0_db }} / 10} = {{ linear }}$. Twice that has the square root
  {{ figures(margin, 4) }}, so the bit error rate is $Q({{ figures(margin, 4) }}) = {{ ber }}$.

  {% if 'frame_error' in asked %}
  A frame is right only if all its bits are, so it has an error with probability
  $1 - (1 - {{ ber }})^{ {{ frame_bits }} } = {{ frame_error }}$.
  {% endif %}

  {% if 'required_db' in asked %}
  To reach the target, read the table backwards: $Q(x) = {{ target }}$ at $x = {{ figures(needed, 4) }}$. Then
  $E_b / N_0 = x^2 / 2 = {{ figures(needed ** 2 / 2, 4) }}$, and $10 \log_{10}$ of that is {{ required_db }} dB.
  {% endif %}

  {{ q_table_rows([margin, needed] if 'required_db' in asked else [margin]) }}

  {{ waterfall_plot(ebn0_db) }}
