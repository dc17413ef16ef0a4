title: An error that a CRC misses
topic: crc
about: Construct any error pattern that the receiver cannot detect.
params:
  data_bits: {type: integer, default: 10, range: [4, 64], hidden: true, about: length of the data}
  degree: {type: integer, default: 6, range: [1, 32], hidden: true, about: degree of the generator}
  generator:
    type: polynomial
    draw: "crc_random_divisor(pinned('codeword'), degree) if pinned('codeword') else crc_random_generator(degree)"
    about: the generator
  codeword: {type: bits, draw: "crc_random_codeword(data_bits, generator)", about: the codeword sent}
let:
  r: crc_degree(generator)
  n: codeword | length
valid:
  - that: n > r
    otherwise: the codeword has {{ n }} bits, but it must hold some data as well as {{ r }} check bits
  - that: weight(crc_syndrome(codeword, generator)) == 0
    otherwise: >-
      {{ codeword }} is not a codeword: the generator {{ generator }} leaves the remainder
      {{ crc_syndrome(codeword, generator) }}. Give the data with its check bits
statement: |
  A link uses a CRC with the generator $g(x) = {{ generator }}$.

  It sends the codeword {{ codeword }}, whose bits run from the highest power of $x$. The receiver accepts any
  word that $g(x)$ divides, modulo 2. An *error pattern* is as long as the codeword, with a 1 at each bit that
  noise inverts.
parts:
  pattern:
    ask: Give an error pattern, with at least one 1, that the receiver does not detect. Any such pattern counts.
    type: bits
    answer: to_bits(generator, n)
    accept: pattern | length == n and weight(pattern) > 0 and weight(crc_syndrome(pattern, generator)) == 0
    mistakes:
      - answer: zeros(n)
        feedback: That is no error at all. The pattern needs at least one 1.
      - answer: to_bits(reverse(generator.bits), n)
        when: generator.bits != reverse(generator.bits)
        credit: 0.25
        feedback: You wrote the generator back to front. The leftmost bit is the highest power.
      - answer: generator.bits
        when: n > r + 1
        credit: 0.25
        feedback: The generator's own bits do escape, but a pattern needs zeros to make it as long as the codeword.
  received:
    ask: Which word arrives with your pattern?
    type: bits
    answer: xor(codeword, pattern)
    accept: >-
      'pattern' in unsettled and received not in [codeword, zeros(n)] and weight(crc_syndrome(received, generator)) == 0
    partial: {by: bit, max: 0.5, printed: "same_places(received, codeword)"}
    trivial: weight(pattern) == 0 or weight(pattern) == n
solution: |
  The word that arrives is the codeword plus the error pattern. As $g(x)$ divides the codeword, it divides the sum
  exactly when it divides the pattern. So every nonzero multiple of $g(x)$ that fits in {{ n }} bits is a right
  answer. The simplest is $g(x)$ itself.

  {{ crc_error_rows(codeword, pattern) }}

  The receiver's division leaves no remainder, so it accepts the wrong word.

  {{ crc_division(received, generator) }}
