title: Compute a standard CRC
topic: crc
about: Compute the CRC of a real protocol, with its preset, reflections and final XOR.
params:
  model:
    type: text
    draw: crc_random_model()
    about: a name or alias from the CRC catalogue, such as CRC-16/MODBUS or CRC-32; a CRC-8 unless pinned
  bytes: {type: integer, draw: "pick([1, 2, 2])", range: [1, 32], hidden: true, about: length of the data; 1 or 2}
  text: {type: text, default: none, hidden: true, about: "the data as a text, such as 123456789"}
  data:
    type: bits
    show: hex
    draw: crc_text_bytes(pinned('text')) if pinned('text') else random_bits(8 * bytes)
    about: the bytes, such as 0x3132
let:
  settings: crc_model(model)
  run: crc_run(data, settings)
  r: crc_degree(settings.generator)
require:
  - weight(data) > 1 and weight(run.register) > 0 and crc != data
statement: |
  A link protects the data {{ data }} with {{ settings.name }}, which has these settings.

  {{ crc_model_table(settings) }}

  *Poly* is the generator {{ as_polynomial(settings.generator) }} without its top term. To *reflect* is to reverse
  the order of the bits.

  1. Start the {{ r }}-bit register at the preset.
  2. Take the bytes from left to right. If the input is reflected, reflect each byte.
  3. For each bit from the left, the feedback is that bit XOR the register's leftmost bit. Shift the register left
     by one place, with a 0 entering. Then, if the feedback is 1, XOR the register with Poly.
  4. After the last byte, reflect the whole register if the output is reflected. Then apply the final XOR.
parts:
  crc:
    ask: Find the CRC.
    type: bits
    show: hex
    points: 4
    answer: run.crc
    how: After the last byte, the register holds {{ run.register }}.
    steps:
      name: bit
      when: crc_shows_slips(data + zeros(r), settings.generator)
      start: settings.preset
      count: data | length
      next: crc_bring_down(xor(previous, run.fed[step - 1:step] + zeros(r - 1)), 0, settings.generator)
      result: crc_finish(previous, settings)
    mistakes:
      - answer: crc_without(data, settings, 'final_xor')
        credit: 0.75
        feedback: You left out the final XOR.
      - answer: crc_without(data, settings, 'reflect_out')
        credit: 0.75
        feedback: You did not reflect the register after the last byte.
      - answer: crc_without(data, settings, 'reflect_in')
        credit: 0.5
        feedback: You did not reflect the input. The lowest bit of each byte enters first.
      - answer: crc_without(data, settings, 'preset')
        credit: 0.5
        feedback: You started the register at zero. Start it at the preset.
      - answer: crc_without(data, settings, 'reflect_in', 'reflect_out')
        credit: 0.5
        feedback: You reflected nothing. Reflect each byte before it enters, and the register at the end.
      - answer: crc_without(reverse(data), settings, 'reflect_in')
        when: settings.reflect_in and data | length > 8
        credit: 0.5
        feedback: You reflected the data as a whole. Reflect each byte, and keep the bytes in their order.
      - answer: crc_without(data, settings, 'preset', 'reflect_in', 'reflect_out', 'final_xor')
        credit: 0.25
        feedback: That is the remainder of a plain long division. Apply the model's other settings too.
solution: |
  The register starts at {{ as_bits(settings.preset) }}, and Poly is {{ as_bits(settings.generator.bits[1:]) }}.
  The bytes are {{ '' if settings.reflect_in else 'not ' }}reflected before they enter.

  {{ crc_model_working(data, settings) }}

  The register ends as {{ as_bits(run.register) }}.
  {% if settings.reflect_out %}
  Reflected, that is {{ as_bits(reverse(run.register)) }}.
  {% endif %}
  {% if weight(settings.final_xor) %}
  The final XOR with {{ as_bits(settings.final_xor) }} gives {{ as_bits(crc) }}.
  {% endif %}
  The CRC is **{{ as_hex(crc) }}**.
space: 6
