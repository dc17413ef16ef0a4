title: Decode a CDMA signal
topic: cdma
about: Correlate a received signal with each station's chips to find who sent what.
params:
  stations:
    type: integer
    range: [1, 16]
    draw: "min(4, (pinned('chip_count') or 8) | int)"
    hidden: true
    about: how many stations share the channel (4)
  chip_count:
    type: choice
    of: [2, 4, 8, 16, 32]
    draw: "'8' if stations <= 8 else '16'"
    hidden: true
    about: chips in a sequence (8)
  chips:
    type: table
    items: {type: integer, signed: true}
    draw: cdma_random_chips(stations, chip_count | int, pinned('received'))
    about: orthogonal sequences of +1 and -1, a row for each station
  sent: {draw: cdma_random_bits(len(chips)), hidden: true, about: what each station sends}
  received: {type: vector, signed: true, draw: "cdma_signal(chips, sent)", about: the sum on the channel}
let:
  names: letters(len(chips))
statement: |
  Stations with the orthogonal chip sequences below share a channel without noise. A station sends its
  sequence for bit 1, the negative of it for bit 0, and nothing when it is silent. The signals add up.

  {{ cdma_chip_table(chips, received) }}
parts:
  correlations:
    ask: >-
      Find the normalised correlation of the received signal with each station's sequence:
      the sum of the chip-by-chip products, divided by the number of chips.
    type: vector
    items: fraction
    signed: true
    labels: names
    hint: a number for each station, in order
    points: 6
    answer: cdma_correlations(chips, received)
    how: Multiply the signal by the station's sequence chip by chip, add, and divide by {{ len(received) }}.
    partial: element
    mistakes:
      - answer: cdma_scale(correlations, len(received))
        credit: 0.75
        feedback: These are the sums of the products. To normalise, divide each by the number of chips.
      - answer: cdma_scale(correlations, -1)
        credit: 0.25
        feedback: Every sign is the wrong way round. Two chips of the same sign have a positive product.
  bits:
    ask: What did each station send?
    type: vector
    items:
      type: choice
      of: ["1", "0", silent]
      synonyms:
        "1": [one, bit 1, 1 bit]
        "0": [zero, bit 0, 0 bit]
        silent: ["-", none, n/a, na, nothing, silence, idle, "off", s, x, no bit, no data, not sent, did not send, no transmission]
    labels: names
    hint: 1, 0 or silent for each station, in order
    points: 2
    answer: cdma_bits(correlations)
    how: A correlation of +1 means bit 1, -1 means bit 0, and 0 means silence.
    trivial: min(correlations) == max(correlations)
    mistakes:
      - answer: "cdma_misread(bits, {'silent': '0'})"
        credit: 0.5
        feedback: A correlation of 0 means that the station was silent. Bit 0 gives a correlation of -1.
      - answer: "cdma_misread(bits, {'silent': '0', '0': 'silent'})"
        credit: 0.25
        feedback: You exchanged bit 0 and silence. Bit 0 gives a correlation of -1, and silence gives 0.
      - answer: "cdma_misread(bits, {'1': '0', '0': '1'})"
        credit: 0.25
        feedback: You exchanged the bits. A correlation of +1 means bit 1, and -1 means bit 0.
solution: |
  Multiply the received signal by a station's sequence chip by chip, add, and divide by
  {{ len(received) }}. The other stations are orthogonal to it and drop out, which leaves $+1$ for bit 1,
  $-1$ for bit 0 and $0$ for silence.

  {{ cdma_decoding(chips, received) }}
space: 2
