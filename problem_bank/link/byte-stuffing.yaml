title: Byte stuffing
topic: link
about: Escape the FLAG and ESC bytes in a frame's data.
params:
  byte_count: {type: integer, default: 10, range: [4, 40], hidden: true, about: length of the data}
  flags: {type: yesno, default: no, about: put a FLAG at each end of the frame}
  data:
    type: vector
    items:
      type: choice
      of: [FLAG, ESC, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]
    draw: byte_random_data(byte_count)
    about: letters, FLAG and ESC
valid:
  - {that: data | length > 0, otherwise: give at least one byte}
statement: |
  On a link with byte stuffing, the byte FLAG marks each end of a frame. The sender puts the byte ESC before every
  FLAG and every ESC in the data. Each letter stands for an ordinary byte.

  The data to send is: **{{ data | join(' ') }}**
parts:
  stuffed:
    ask: Which bytes are sent? {{ 'Include' if flags else 'Leave out' }} the FLAG at each end of the frame.
    type: vector
    items:
      type: choice
      of: [FLAG, ESC, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]
      synonyms: {ESC: [escape]}
    tell_size: false
    hint: letters, FLAG and ESC, with spaces between them
    points: 3
    answer: byte_frame(stuff_bytes(data), flags)
    how: Copy the data byte by byte, and write ESC before each FLAG and each ESC.
    steps:
      name: data byte
      count: data | length
      next: stuff_bytes([data[step - 1]])
      slips: byte_slips(data[step - 1])
      result: byte_frame(earlier | sum(start=()), flags)
    mistakes:
      - answer: byte_frame(data, flags)
        feedback: You put in no ESC, so a FLAG in the data would end the frame.
      - answer: byte_frame(stuff_bytes(data, ['FLAG']), flags)
        credit: 0.25
        feedback: An ESC in the data needs an ESC too. Without one, the receiver takes it for stuffing and drops it.
      - answer: byte_frame(stuff_bytes(data, ['ESC']), flags)
        credit: 0.25
        feedback: A FLAG in the data needs an ESC too. Without one, it ends the frame.
      - answer: byte_frame(byte_pairs_kept(data), flags)
        credit: 0.5
        feedback: ESC FLAG in the data is two data bytes, and each needs its own ESC.
      - answer: byte_frame(reverse(stuff_bytes(reverse(data))), flags)
        credit: 0.25
        feedback: The ESC goes before the byte that it protects, so that the receiver sees it first.
      - answer: byte_frame(stuff_bytes(data), not flags)
        credit: 0.75
        feedback: The stuffing is right. Check whether the question asks for the FLAG at each end.
      - answer: stuff_bytes(byte_frame(data))
        credit: 0.5
        feedback: The FLAG at each end is not data, and gets no ESC.
      - answer: stuffed | map('first')
        when: "'E' not in data and 'F' not in data"
        credit: 1
        feedback: This is right, with E read as ESC and F as FLAG.
solution: |
  Copy the data byte by byte, and write ESC before each FLAG and each ESC.

  {{ byte_stuffing_working(data) }}

  {{ 'With a FLAG at each end, the' if flags else 'The' }} sender sends these {{ stuffed | length }} bytes:
  **{{ stuffed | join(' ') }}**

  When the receiver meets an ESC, it drops it and keeps the next byte as data. So only a FLAG that is not
  protected in this way ends the frame.
space: 1
