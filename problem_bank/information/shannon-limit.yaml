title: The Shannon limit
topic: information
about: From bandwidth and a signal-to-noise ratio in decibels to the capacity of a Gaussian channel.
params:
  bandwidth:
    type: real
    unit: Hz
    range: [1e-3, 1e15]
    draw: pick([3, 4, 6, 8, 12, 15, 25, 40, 125, 200, 250, 500, 1500, 5000, 6000, 8000, 20000]) * 1000
    about: in Hz, or with a unit as in 3 kHz
  snr_db: {type: real, range: [-60, 120], draw: "random_integer(6, 50) / 2", about: S/N in dB}
statement: |
  A channel has a bandwidth of {{ with_prefix(bandwidth, 'Hz') }}. Its noise is white and Gaussian, and the ratio of
  signal power to noise power, $S/N$, is {{ snr_db }} dB.
space: 2
parts:
  linear:
    ask: What is $S/N$ as a plain ratio?
    type: real
    answer: from_decibels(snr_db)
    how: As a plain ratio, x dB is 10^(x/10).
    mistakes:
      - answer: snr_db
        feedback: That is the value in dB. As a plain ratio, x dB is 10^(x/10).
      - answer: from_decibels(snr_db / 2)
        credit: 0.25
        feedback: You divided by 20, which is for amplitudes. S/N is a ratio of powers, so divide by 10.
  capacity:
    ask: What is the capacity of the channel, in bit/s?
    type: real
    unit: bit/s
    hint: 3 significant figures, as 1.23e4 or 12.3 kbit/s
    points: 2
    answer: shannon_capacity(bandwidth, linear)
    how: The capacity is B log2(1 + S/N), with B in Hz.
    mistakes:
      - answer: shannon_capacity(bandwidth, snr_db)
        credit: 0.25
        feedback: You put the value in dB into the formula. It takes the plain ratio.
      - answer: bandwidth * log2(linear)
        avoid: false
        credit: 0.5
        feedback: You left out the 1 in log2(1 + S/N). That is safe only when S/N is very large.
      - answer: capacity / log2(exp(1))
        credit: 0.5
        feedback: You used the natural logarithm. For bits, divide by ln 2.
      - answer: capacity * log10(2)
        credit: 0.5
        feedback: You used the logarithm to base 10. For bits, divide by log10(2).
      - answer: 2 * capacity
        credit: 0.5
        feedback: The factor 2 belongs to Nyquist's formula. Shannon's is B log2(1 + S/N).
      - answer: capacity / 1000
        credit: 0.75
        feedback: This is the capacity in kbit/s. Write the unit, or give it in bit/s.
      - answer: capacity / 1000000
        credit: 0.75
        feedback: This is the capacity in Mbit/s. Write the unit, or give it in bit/s.
solution: |
  Decibels measure a ratio of powers, so $S/N = 10^{ {{ snr_db }} / 10} = {{ linear }}$.

  The capacity is $C = B \log_2 (1 + S/N)$. Each hertz of bandwidth carries
  $\log_2 (1 + {{ figures(linear, 4) }}) = {{ figures(capacity / bandwidth, 4) }}$ bit/s, so
  {{ with_prefix(bandwidth, 'Hz') }} carries **{{ with_prefix(significant(capacity), 'bit/s') }}**.
  Below this rate, a long enough code makes errors as rare as you like. Above it, no code can.

  {{ shannon_plot(snr_db) }}
