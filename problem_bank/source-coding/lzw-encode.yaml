title: Compress a text with LZW
topic: source-coding
about: Build the LZW dictionary for a short text, and give the codes that are sent.
params:
  alphabet: {type: string, default: ASCII, about: "or the first entries in order, such as abc"}
  first_code: {type: integer, default: 0, range: [0, 1000], about: the code of the first entry}
  characters: {type: integer, default: 16, range: [4, 100], hidden: true, about: length of the text}
  text: {type: string, draw: "random_repeating_text(characters, lzw_alphabet(alphabet))", about: the text}
let:
  start: lzw_alphabet(alphabet)
  run: lzw_encode(text, start, first_code)
require:
  - text | unique | list | length > 2
  - run.steps | map(attribute='piece') | map('length') | max > 2
statement: |
  Compress the text {{ as_characters(text) }} with LZW. {{ 'Each · is a space.' if ' ' in text else '' }}
  {% if alphabet | upper == 'ASCII' %}
  The LZW dictionary starts with all 256 bytes, of which you need only these.
  {% else %}
  The LZW dictionary starts with these entries.
  {% endif %}
  New entries are numbered from {{ first_code + start | length }}, and the dictionary never fills up.

  {{ lzw_start_table(text, start, first_code) }}

  At each step, send the code of the longest entry that matches the text ahead. Then add that entry, followed by
  the next character, to the dictionary. There is no code for the start or the end.
space: 5
parts:
  codes:
    ask: Which codes are sent, in order?
    type: vector
    characters: lzw_characters(alphabet, first_code, text)
    tell_size: false
    points: 4
    answer: run.codes
    steps: {name: code, next: "lzw_next_code(text, earlier, start, first_code)"}
    mistakes:
      - answer: codes[:-1]
        credit: 0.75
        feedback: The last code is missing. When the text ends, send the code of the match that you still hold.
      - answer: lzw_renumbered(run, 1)
        credit: 0.75
        feedback: Your matches are right, but you numbered the new entries from one too high.
      - answer: lzw_renumbered(run, -1)
        credit: 0.75
        feedback: Your matches are right, but you numbered the new entries from one too low.
solution: |
  Each new entry is the match, followed by the character that comes next in the text. That character then starts
  the next match. The last step adds no entry, because no character follows.

  {{ lzw_table(run) }}

  So the {{ text | length }} characters are sent as {{ codes | length }} codes: {{ codes }}.
