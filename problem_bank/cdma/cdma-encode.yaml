title: Build a CDMA signal
topic: cdma
about: Add up what several stations put on a CDMA channel.
params:
  stations:
    type: integer
    range: [1, 16]
    draw: "len(pinned('bits')) if pinned('bits') else min(4, (pinned('chip_count') or 8) | int)"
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
    draw: cdma_random_chips(stations, chip_count | int)
    about: orthogonal sequences of +1 and -1, a row for each station
  bits:
    type: vector
    items: {type: choice, of: ["1", "0", silent], synonyms: {silent: ["-", none, n/a]}}
    labels: letters(len(chips))
    draw: cdma_random_bits(len(chips))
    about: 1, 0 or silent for each station
statement: |
  Stations with the orthogonal chip sequences below share a channel without noise. A station sends its
  sequence for bit 1, the negative of it for bit 0, and nothing when it is silent. The signals add up.

  {{ cdma_chip_table(chips) }}

  In one bit time the stations send the following.

  {{ table(letters(len(chips)), [bits]) }}
parts:
  signal:
    ask: What signal is on the channel?
    type: vector
    signed: true
    points: 4
    answer: cdma_signal(chips, bits)
    how: In each column, add the chips of the stations that send 1, and subtract those of the stations that send 0.
    partial: element
    mistakes:
      - answer: cdma_scale(signal, -1)
        credit: 0.25
        feedback: Every sign is the wrong way round. Bit 1 sends the sequence as it is, and bit 0 its negative.
      - answer: "cdma_signal(chips, cdma_misread(bits, {'0': 'silent'}))"
        credit: 0.25
        feedback: You left out bit 0. It is not silence, but the negative of the station's sequence.
      - answer: "cdma_signal(chips, cdma_misread(bits, {'silent': '0'}))"
        credit: 0.25
        feedback: You treated silence as bit 0. A silent station adds nothing to the signal.
      - answer: "cdma_signal(chips, cdma_misread(bits, {'0': '1'}))"
        credit: 0.25
        feedback: For bit 0 you added the sequence as it is. Negate each of its chips first.
solution: |
  Copy the sequence for bit 1, negate it for bit 0 and write zeros for silence. Then add each column.

  {{ cdma_sum(chips, bits) }}
