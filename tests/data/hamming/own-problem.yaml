title: Correct a Hamming codeword
topic: hamming
params:                      # in order; an assignment or --set may pin any of them
  data_bits: {type: integer, default: 8, range: [4, 57], hidden: true}
  parity: {type: choice, of: [even, odd], default: even}
  numbering: {type: choice, of: [left, right], default: left}
  sent: {draw: "hamming_encode(random_bits(data_bits), parity, numbering)", hidden: true}
  error_at: {draw: "pick(data_positions(sent))", hidden: true}
  received: {type: bits, show: hex, draw: "flip(sent, error_at, numbering)"}
statement: |
  The {{ received | length }}-bit word {{ received }} arrives with at most one bit wrong.
  Parity is {{ parity }}, and position 1 is on the {{ numbering }}.
parts:
  position:
    ask: Which position is wrong? Write 0 for none.
    type: integer
    points: 2
    answer: hamming_syndrome(received, parity, numbering)
    mistakes:
      - answer: hamming_syndrome(reverse(received), parity, numbering)
        credit: 0.25
        feedback: You numbered the bits from the other end.
  codeword:
    ask: Which codeword was sent?
    type: bits
    show: hex
    answer: flip(received, position, numbering)      # uses `position`, so it follows through
  data:
    ask: Which data bits go to the upper layer?
    type: bits
    answer: hamming_data(codeword, numbering)
solution: |
  {{ hamming_table(received, parity, numbering) }}
