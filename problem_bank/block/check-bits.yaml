title: How many check bits?
topic: block
about: Derive the Hamming bound for a number of errors, and find the fewest check bits that it allows.
params:
  data_bits: {type: integer, range: [1, 4000], draw: "random_integer(16, 200)", about: length of the message}
  errors: {type: integer, range: [1, 8], draw: "random_integer(2, 4)", about: errors to correct}
statement: |
  A binary block code adds $r$ check bits to $m = {{ data_bits }}$ data bits, so a codeword has $n = m + r$ bits.
  It must correct every pattern of up to $t = {{ errors }}$ wrong bits, in data and check bits alike.
parts:
  distance:
    ask: What is the smallest minimum distance that will do?
    type: integer
    answer: 2 * errors + 1
    how: Correcting t errors needs a distance of 2t + 1.
    mistakes:
      - answer: errors + 1
        feedback: >-
          That distance only detects t errors. To correct them, the word must stay nearer to the codeword sent
          than to any other.
      - answer: 2 * errors
        feedback: At distance 2t, a word with t errors can lie halfway between two codewords.
  patterns:
    ask: >-
      How many error patterns must the decoder tell apart, counting "no error" as one? Give a formula in $n$ alone,
      with your value of $t$ put in. You may write C(n, i) for a binomial coefficient.
    type: formula
    points: 2
    answer: ball_formula(range(errors + 1))
    how: Add C(n, i) for each number of errors i from 0 to {{ errors }}.
    mistakes:
      - answer: ball_formula([0] + range(2, errors + 1))
        credit: 0.25
        feedback: You left out the n single errors. The code must correct every number of errors up to t.
      - answer: ball_formula([0, errors])
        when: errors > 2
        credit: 0.25
        feedback: You left out the patterns with fewer than t errors. The code must correct those too.
      - answer: ball_formula(range(1, errors + 1))
        credit: 0.5
        feedback: You left out the case of no error, which needs a syndrome of its own.
      - answer: ball_formula([errors])
        feedback: This counts the patterns of exactly t errors. Add those of every smaller number, down to none.
  check_bits:
    ask: What is the smallest $r$ that this count allows (the Hamming bound)?
    type: integer
    points: 3
    answer: check_bits_for(data_bits, patterns)
    how: Find the least r for which 2^r is at least the number of patterns at n = {{ data_bits }} + r.
    trivial: patterns.values | unique | length == 1     # it does not depend on n
    mistakes:
      - answer: check_bits_for(data_bits, ball_formula([0] + range(2, errors + 1)))
        when: errors > 1
        avoid: false
        credit: 0.25
        feedback: You left the n single errors out of the count. The code must correct every number of errors up to t.
      - answer: (ball_size(data_bits, errors) - 1).bit_length()
        avoid: false
        credit: 0.25
        feedback: >-
          You counted errors in the data bits only. Check bits can be wrong too, so put n = m + r into the
          count.
solution: |
  The words within $t$ errors of two different codewords must not overlap, so the distance is at least
  $2t + 1 = {{ distance }}$.

  There are $C(n, i)$ ways for exactly $i$ of the $n$ bits to be wrong. From no error up to $t = {{ errors }}$,
  the number of patterns is

  {{ patterns }}

  Each of the $2^m$ codewords needs that many of the $2^n$ words to itself, so the count is at most
  $2^{n-m} = 2^r$. Since $n = {{ data_bits }} + r$ depends on $r$, try values in turn:

  {{ bound_trials_table(data_bits, errors) }}

  So the code needs at least **{{ check_bits }}** check bits. The bound is necessary but not sufficient:
  a real code may need more.
