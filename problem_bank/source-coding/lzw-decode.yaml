title: Decode an LZW message
topic: source-coding
about: Rebuild the LZW dictionary from the codes, including a code that is used as it is being defined.
params:
  alphabet: {type: string, default: ASCII, about: "or the first entries in order, such as abc"}
  first_code: {type: integer, default: 0, range: [0, 1000], about: the code of the first entry}
  characters: {type: integer, default: 16, range: [4, 100], hidden: true, about: length of the text}
  codes:
    type: vector
    characters: lzw_characters(alphabet, first_code)
    draw: lzw_encode(random_repeating_text(characters, lzw_alphabet(alphabet)), lzw_alphabet(alphabet), first_code).codes
    about: the codes that arrive
let:
  start: lzw_alphabet(alphabet)
  run: lzw_decode(codes, start, first_code)
  early: run.steps | selectattr('early') | list
valid:
  - that: is_printable(run.text)
    otherwise: >-
      the codes stand for characters that cannot be printed. ASCII has them from 32 to 126.
      For another dictionary, set alphabet and first_code
require:
  - text | unique | list | length > 2
  - early
statement: |
  An LZW encoder sent the codes {{ codes }}.

  {% if alphabet | upper == 'ASCII' %}
  The LZW dictionary starts with all 256 bytes, of which you need only these.
  {% else %}
  The LZW dictionary starts with these entries.
  {% endif %}
  New entries are numbered from {{ first_code + start | length }}, and the dictionary never fills up.
  {{ 'The · is a space.' if ' ' in run.text else '' }}

  {{ lzw_start_table(run.text, start, first_code) }}

  At each step, the encoder sent the code of the longest entry that matched the text ahead. Then it added that
  entry, followed by the next character, to the dictionary. There is no code for the start or the end.
space: 5
parts:
  text:
    ask: What was the text?
    type: string
    points: 4
    answer: run.text
    accept:
      - that: text == run.text
        otherwise: >-
          {% set slip = lzw_slip(codes, text, start, first_code) %}
          {% if slip %}Your one slip is at step {{ slip }}, where code {{ codes[slip - 1] }} stands for '{{ run.steps[slip - 1].piece }}'.
          {% else %}The codes stand for the pieces '{{ run.steps | map(attribute='piece') | join("', '") }}'.{% endif %}
        credit: 0.75 if codes | length > 4 and lzw_slip(codes, text, start, first_code) else 0
    mistakes:
      - answer: lzw_misread(run)
        credit: 0.5
        feedback: A code that is not yet in the dictionary stands for the previous piece plus that piece's first character.
solution: |
  The decoder builds the same dictionary, one step behind the encoder. Each new entry is the previous piece,
  followed by the first character of the present one.

  {{ lzw_table(run, true) }}

  {% if early %}
  Code {{ early[0].code }} arrives before it is in the dictionary. It must be the entry that this step adds, so it
  starts with the previous piece. Its last character is its own first one, which gives {{ as_characters(early[0].piece) }}.
  {% endif %}

  The text is {{ as_characters(text) }}.
