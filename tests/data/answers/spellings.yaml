# `right` texts mean the key; `reads` are other values, as shown; `refused` texts are unreadable.
# The cases are model-labelled.
- form: {type: bits}
  key: "10101111"
  right: [
    "1010 1111.", "\"10101111\"", "'10101111", "`10101111`", "**10101111**", "data = 1010 1111",
    "The data is 10101111.", "10101111b", "b10101111", "b'10101111'", "8'b1010_1111", "0B10101111",
    "%10101111", "(10101111)2", "(10101111)₂", "(10101111)_2", "10101111 (binary)", "10101111 base 2",
    "binary: 10101111", "AF", "af", "0xAF (10101111)", "10101111 (0xAF)", "10101111 = 0xAF",
    "0xAF = 10101111", "10101111 (8 bits)", "10101111 = 175", "1010-1111", "1010.1111", "1010/1111",
    "1,0,1,0,1,1,1,1", "1010\n1111", "$10101111$", "\\texttt{1010\\,1111}", "$\\mathtt{10101111}_2$",
    "x^7+x^5+x^3+x^2+x+1", "=\"10101111\"", "0×AF", "0x AF", "x\"AF\"", "xAF", "#AF", "AF hex", "hex AF",
    "AF (hex)", "0xA 0xF", "0b1010 0b1111", "<10101111>", "[1 0 1 0 1 1 1 1]^T", "[1 0 1 0 1 1 1 1]ᵀ",
    "𝟏𝟎𝟏𝟎𝟏𝟏𝟏𝟏", "1O1O1111", "175 (decimal)", "10101111 -- after correction",
    "10101111, after correcting bit 2", "10101111 because bit 2 was wrong", "I got 10101111",
    "I think it is 10101111", "it's 10101111", "m = (1,0,1,0,1,1,1,1)", "m̂ = 10101111",
    "\\hat{m} = 10101111", "1010 ⊕ 0101 = 10101111", "['1','0','1','0','1','1','1','1']",
    "array([1, 0, 1, 0, 1, 1, 1, 1])", "d7..d0 = 10101111", "1010 (1111)", "1010 1111 (1010 1111)",
    "<1,0,1,0,1,1,1,1>",
  ]
  refused: [
    "10101111 or 10101110", "10101111, 10101110", "10101111/10101110", "10101112", "10101111?", "175",
    "not 10101111", "10101111 (reversed)", "1010 + 1111", "1010...", "1010 xor 1111", "no idea", "?", "-",
    "n/a", "10101111.0", "1.01E+07", "10101111 (2)", "10101111 (0xAE)", "-10101111", "xxxx", "1010x111",
    "none", "1010 1111, 1010 1110",
  ]
  reads:
    "1010111": "1010111"
- form: {type: bits, show: hex}
  key: "0x0B1"
  right: [
    "0b1", "0B1", "B1", "0x0b1", "0B1h", "0000 1011 0001", "0x0B1 (0000 1011 0001)", "0B1 (hex)", "0B1_16",
    "(0B1)16", "\\x0B1", "0B1 = 0000 1011 0001", "(0x0B1)", "[0x0b1]",
  ]
  refused: [
    "0xE4F -> 0x0B1", "101b", "0x0B1 0x0B2", "0x0B1 0B2", "0x100 + 0x011",
  ]
  reads:
    "101": "0x101"
    "1E5": "0x1E5"
    "100000": "100000"
    "0b10": "10"
- form: {type: bits}
  key: "011"
  right: [
    "x+1", "R = 011", "remainder 011", "CRC: 011", "011 (x+1)", "x+1 (011)", "1+x", "D+1", "0x3",
    "0x^2+x+1", "0x^2 + 1x + 1", "0*x^2+x+1", "s = [0 1 1]",
  ]
  refused: [
    "3", "q = 1111, r = 011", "011 110", "0x2+x+1", "1111 r 011",
  ]
  reads:
    "11": "11"
    "0011": "0011"
    "r(x) = 1": "001"
    "0": "000"
    "1": "1"
- form: {type: integer}
  key: "3"
  right: [
    "3 bits", "three", "Three.", "third", "the third bit", "3rd bit from the left", "bit #3", "#3", "No. 3",
    "pos. 3", "d_min = 3", "dmin=3", "$d_{\\min} = 3$", "d_{min}=3", "t = floor((7-1)/2) = 3",
    "⌊(7-1)/2⌋ = 3", "3 (011)", "011 = 3", "011 -> 3", "1+2 = 3", "3.0", "3,0", "+3", "03", "(3)", "[3]",
    "3ʳᵈ", "$3^{rd}$", "３", "٣", "up to 3 errors", "3 bit errors", "3-bit errors", "It can detect 3 errors",
    "bit 3 is wrong", "the error is in bit 3", "Error at position 3.", "3, because the syndrome is nonzero",
    "3 (since d = 4)", "3 check bits", "r=3", "3bits", "0b11", "11₂", "three (3)", "3 (three)", "K = 3",
    "position: 3", "Ans: 3", "ans 3", "3 parity bits are needed", "'3", "binary: 11",
  ]
  refused: [
    "3 or 4", "3/4", "3, 4", "3 4", "3-4", "1+2", "not 3", ">3", "r>=3", "less than 3", "3 from the right",
    "3 (from the right)", "from the right: 3", "011", "2^2-1", "3.5", "3 = 4", "row 2 column 3",
    "row = 2, column = 3", "1.000", "3!", "x^3", "3 bytes", "2:3", "half", "one third", "3 (4)", "n/a",
    "3 as well as 4", "3 assuming even parity, 4 assuming odd", "12 out of 12", "3/1",
  ]
  reads:
    "2^3": "8"
    "1,234": "1234"
    "1e3": "1000"
- form: {type: real}
  key: "0.001431"
  right: [
    "P = 1.43e-3", "P_f ≈ 1.43 × 10^{-3}", "$1.43\\times 10^{-3}$", "$1.43 \\cdot 10^{-3}$", "1,43e-3",
    "1,43·10⁻³", "1.43 E -3", "1.43*10**-3", "1.43x10-3", "1.43(10^-3)", "1.43 10^-3", "0.143 %",
    "0.143 percent", "0.00143 (0.143%)", "0.00143 = 0.143%", "~0.00143", "about 0.00143", "approx. 0.00143",
    "0.001431...", "0.001431…", "1/699", "1 in 699", "0.001 43", "0.00143 (3 s.f.)", "0.00143 (3 sig figs)",
    "0.00143 to 3 sf", "P(fail) = 0.00143", "P(X>2) = 0.00143", "P(X ≥ 3) = 0.00143", "Pr[fail]=0.00143",
    "Q(2.98) = 0.00143", "1-0.99857 = 0.00143", "0.0014312 ≈ 0.00143", "0.001431 ≈ 0.0014", "1.43e−3",
    "1.43*e-3", "0.143\\%", "BER=1.43E-03.",
  ]
  refused: [
    "1,431", "inf", "1e999", "1e-999", "<0.002", "0.00143±0.0001", "Q(2.98)", "10^0.6", "1.43^-3", "1.43m",
    "0.001-0.002", "1.4.3",
  ]
  reads:
    "10e-3": "0.0100"
- form: {type: fraction}
  key: "6/11"
  right: [
    "6 / 11", "R = k/n = 6/11", "6/11 = 0.545", "6/11 ≈ 0.55", "6/11 (0.545)", "6/11 (about 0.55)",
    "0.545 = 6/11", "\\frac{6}{11}", "$\\dfrac{6}{11}$", "⁶⁄₁₁", "6⁄11", "6÷11", "six elevenths",
    "6 over 11", "54.5%", "0,545", ".5455", "0.5454", "0.545454...", "0.5454545454545454", "rate 6/11",
    "(6)/(11)", "6/11 bits per symbol",
  ]
  refused: [
    "6:11", "6/0", "6/11/2", "1 1/2", "1½", "6/(6+5)", "(11,6)", "2 408/449",
  ]
  reads:
    "0.55": "11/20"
    "11/6": "11/6"
    "½": "1/2"
    "0.546": "0.546"
- form: {type: yesno}
  key: "yes"
  right: [
    "Y", "YES!", "True", "yes.", "Yes - the remainder is nonzero", "Yes it is", "yes (remainder 010)",
    "\"Yes\"", "Answer: yes", "detected = true", "Is it detected? Yes", "The answer is yes",
    "yes, since 12 <= 32", "yes, it detects 1 or 3 errors", "✓", "✅", "✔️", "Y, remainder nonzero",
    "The remainder is not zero, so yes", "yes, x+1 is a factor",
    "Yes, but that does not guarantee it exists",
  ]
  refused: [
    "yes/no", "yes or no", "yes no", "yes, no", "y/n", "yes?", "no idea", "no error", "no error detected",
    "No errors are detected", "detected", "not yes", "maybe", "yes and no", "Yes if n is odd, no otherwise",
    "yes, probably", "No, I don't know", "n/a", "no answer", "yes... no wait", "undetected: yes",
    "yes, it is not detected", "yes, or maybe not", "Yes No it is not",
  ]
- form: {type: choice, of: [none, single, double]}
  key: "double"
  right: [
    "Double", "DOUBLE.", "double error", "a double-bit error", "double (uncorrectable)", "verdict: double",
    "Double error detected", "double, because overall parity is even", "\"double\"", "It is a double error",
    "double error, cannot be corrected",
  ]
  refused: [
    "single or double", "single/double", "not double", "double, single", "double?", "doubel",
    "single: double", "no double errors",
  ]
- form: {type: element, field: '1011'}
  key: "a^3"
  right: [
    "A^3", "a3", "α3", "a**3", "a^(3)", "$\\alpha^3$", "alpha3", "Alpha^3", "1+a", "α + 1", "a^1+a^0",
    "(0,1,1)", "[0 1 1]", "0b011", "0x3", "3", "a^-4", "a^3 = a+1", "a^3 (011)", "a^3 = 011 = 3",
    "a^10 = a^3", "a^4*a^6 = a^10 = a^3", "a*b = a^3", "a + b = a^3", "a/b = a^3", "e_4 = α³", "𝛼³", "a^3.",
    "a ^ 3", "011₂", "a⊕1", "a^{10 mod 7} = a^3", "alpha to the 3", "alpha cubed",
  ]
  refused: [
    "a^4+a^6", "a*a^2", "a^(1+2)", "a^5/a^2", "11", "8", "x+1", "a^3 = a^4", "a_3", "a₃", "3a", "2+1",
    "a+a", "a^3, a^4", "a 3", "a^2 = 011", "(a^2)^5", "so S1 = a S2 = a^3",
  ]
- form: {type: field_polynomial, field: '1011', length: 7}
  key: "x^6+a^4x^5+a^3x^4"
  right: [
    "x6+a4x5+a3x4", "X^6 + A^4 X^5 + A^3 X^4", "x^6 + x^5 a^4 + x^4*a^3", "x^6+6x^5+3x^4",
    "x^6 + 110x^5 + 011 x^4", "x^6+(110)x^5+(011)x^4", "$x^6+\\alpha^4x^5+\\alpha^3 x^4$",
    "x^6 + alpha^4x^5 + alpha^3x^4", "a^0x^6 + a^4x^5 + a^3x^4 + 0x^3 + 0x^2 + 0x + 0", "[1 6 3 0 0 0 0]",
    "001 110 011 000 000 000 000", "001110011000000000000", "(1, a^2+a, a+1, 0, 0, 0, 0)",
    "1 a^2 + a a + 1 0 0 0 0", "c = [1, α⁴, α³, 0, 0, 0, 0]", "1 6 3 0 0 | 0 0",
    "c(x) = r(x) + e(x) = x^6+a^4x^5+a^3x^4", "x^6+a^4x^5\n+a^3x^4", "0x1 0x6 0x3 0x0 0x0 0x0 0x0",
    "x^6 + a^2x^5 + ax^5 + a^3x^4", "z^6+a^4z^5+a^3z^4", "x^6 + a^4·x^5 + a^3·x^4.", "1630000",
  ]
  refused: [
    "1 6 3", "x^4(x^2+a^4x+a^3)", "(x+a)(x+a^2)", "x^6+?x^5", "x^6+a^4x^5+a^3x^4+...",
    "x^6 + a^4 x^5 + a^5x^4 + a^2x^4", "(ax)^2",
  ]
  reads:
    "x^7": "x^7"
- form: {type: polynomial}
  key: "x^3+x+1"
  right: [
    "g(x) = x^3 + x + 1", "G(X)=X³⊕X⊕1", "x^3-x-1", "1x^3+0x^2+1x+1", "1*x^3+x^1+x^0", "[1 0 1 1]", "0xB",
    "0o13", "01011", "(x^3+x+1)", "x^3+x+1 (1011)", "x^3+x+1 (mod 2)", "x^3+x+1 mod 2",
    "(x+1)(x^2+x) + 1 = x^3+x+1", "x^3+2x^2+x+1 = x^3+x+1", "x^3 + x + 1 over GF(2)",
  ]
  refused: [
    "x^3+2x^2+x+1", "x^3+x^2+x^2+x+1", "x^3+y+1", "x^3+x+", "x^3 x 1", "3,1,0", "x_3+x+1", "x^-3",
    "x(x^2+1)+1",
  ]
  reads:
    "11": "x + 1"
- form: {type: vector, items: fraction, labels: [A, B, C, D]}
  key: "1 -1 0 1"
  right: [
    "1,-1,0,1", "1, -1, 0 and 1", "<1,-1,0,1>", "A: 1\nB: -1\nC: 0\nD: 1", "a=1,b=-1,c=0,d=1",
    "A 1, B -1, C 0, D 1", "A 1 B -1 C 0 D 1", "S·A = 1, S·B = -1, S·C = 0, S·D = 1",
    "S.A=1; S.B=-1; S.C=0; S.D=1", "A = 8/8 = 1, B = -8/8 = -1, C = 0/8 = 0, D = 8/8 = 1",
    "8/8 -8/8 0/8 8/8", "1.0 -1.0 0.0 1.0", "+1 - 1 0 + 1",
    "Station A: 1, Station B: -1, Station C: 0, Station D: 1", "{A: 1, B: -1, C: 0, D: 1}",
    "{\"A\": 1, \"B\": -1, \"C\": 0, \"D\": 1}", "correlations: A=1, B=-1, C=0, D=1",
    "(A,B,C,D) = (1,-1,0,1)", "A,B,C,D = 1,-1,0,1", "1 (A), -1 (B), 0 (C), 1 (D)", "A) 1 B) -1 C) 0 D) 1",
    "A->1, B->-1, C->0, D->1", "- A: 1\n- B: -1\n- C: 0\n- D: 1", "1\n-1\n0\n1", "1\t-1\t0\t1",
    "| 1 | -1 | 0 | 1 |", "\\begin{pmatrix}1&-1&0&1\\end{pmatrix}", "1,-1, 0,1", "1,-1 0,1", "[1 -1 0 1].",
    "A=+1. B=-1. C=0. D=+1.", "A=D=1, B=-1, C=0", "1 (D), -1 (B), 0 (C), 1 (A)",
    "-1 (B), 1 (A), 0 (C), 1 (D)", "(B,A,C,D) = (-1,1,0,1)", "(8, -8, 0, 8)/8 = (1, -1, 0, 1)",
    "8/8, -8/8, 0/8, 8/8 = 1, -1, 0, 1", "8/8=1, -8/8=-1, 0/8=0, 8/8=1", "A + 1, B - 1, C 0, D + 1",
    "A - 1, B - -1, C - 0, D - 1",
  ]
  refused: [
    "A=1, A=-1, C=0, D=1", "A=1, B=-1, D=1", "1, -1, , 1", "1 -1 0 1 or 1 1 0 1", "1/-1/0/1",
    "(8 -8 0 8)/8", "A-1, B-1, C-1, D-1", "A, B, C = 1, -1",
  ]
  reads:
    "1 -1 0": "1 -1 0"
- form: {type: vector, items: {type: choice, of: ['1', '0', silent]}, labels: [A, B, C, D]}
  key: "1 0 silent 1"
  right: [
    "10-1", "1 0 - 1", "1 0 x 1", "10x1", "1, 0, no signal, 1", "1 0 no signal 1", "1,0,–,1",
    "A sent 1, B sent 0, C was silent, D sent 1", "A sent a 1, B sent a 0, C did not transmit, D sent a 1",
    "A: bit 1, B: bit 0, C: silent, D: bit 1", "1 0 (silent) 1", "one zero silent one", "1/0/silent/1",
    "A=1, B=0, C=-, D=1", "A and D sent 1, B sent 0, C is silent", "A-1, B-0, C-silent, D-1",
  ]
  refused: [
    "1 0 -1", "1 -1 0 1",
  ]
  reads:
    "1 0 1": "1 0 1"
- form: {type: vector}
  key: "2 3"
  right: [
    "2x3", "2 × 3", "2 by 3", "(2,3)", "2 rows, 3 columns", "2 rows x 3 columns", "r=2, c=3",
    "rows=2 cols=3", "2 rows and 3 columns", "23",
  ]
  refused: [
    "3 columns, 2 rows", "c=3, r=2", "2-3", "2.3",
  ]
- form: {type: vector, labels: [rows, columns]}
  key: "2 3"
  right: [
    "2x3", "3 columns, 2 rows", "3 cols x 2 rows", "c=3, r=2", "2 rows by 3 columns",
    "3 columns and 2 rows", "2 rows 3 columns", "2x3 grid", "rows x columns = 2 x 3", "3 columns by 2 rows",
  ]
- form: {type: vector}
  key: "1 0 0 7 7 0 0 1"
  right: [
    "A0=1, A1=0, A2=0, A3=7, A4=7, A5=0, A6=0, A7=1", "0:1 1:0 2:0 3:7 4:7 5:0 6:0 7:1", "10077001",
  ]
  refused: [
    "1+7x^3+7x^4+x^7", "A7=1, A4=7, A3=7, A0=1",
  ]
- form: {type: vector, items: element, field: '1011', labels: [S1, S2]}
  key: "1, a^4"
  right: [
    "S_1=1, S_2=a^4", "S₂ = α⁴, S₁ = 1", "s1 = r(a) = 1, s2 = r(a^2) = a^4", "1 a^4", "1, a^2 + a",
    "1 a^2 + a", "S = (1, a^4)", "(S1, S2) = (1, a^4)", "S1 = a^0 = 1; S2 = a^4 = 110",
    "1 (001), a^4 (110)", "S1=1 and S2=a^4", "$S_1 = 1$, $S_2 = \\alpha^4$", "$1$, $\\alpha^4$", "1,6",
    "S(1)=1, S(2)=a^4", "(0,0,1),(1,1,0)", "S0=1, S1=a^4", "Ans. S1=1 S2=a^4",
  ]
  refused: [
    "see S1=1 S2=a^4", "(a) 1, a^4", "from S2: a^4, T1: 1",
  ]
  reads:
    "S1 = S2 = 1": "1, 1"
- form: {type: vector, items: element, field: '1011', tell_size: 'false'}
  key: "a^3"
  right: [
    "e4 = a^3", "a + 1", "a^3 = 011", "a^3 (011)", "[a^3]", "0 1 1", "[0 1 1]", "value a^3",
  ]
  refused: [
    "a^3 x^4",
  ]
- form: {type: vector, items: {type: integer, power_of: x}}
  key: "5 2"
  right: [
    "x^5, x^2", "x⁵ and x²", "i = 5, 2", "i1=5, i2=2", "positions 5 and 2", "i=5, j=2", "x^5 x^2",
    "x^5+x^2", "e(x) = x^2 + x^5",
  ]
  refused: [
    "x^5+x^2+x^2", "x^5+2", "x^5 + y^2", "x^5 or x^2",
  ]
- form: {type: set}
  key: "1 2 4 5 7"
  right: [
    "{1,2,4,5,7}", "7 5 4 2 1", "steps 1, 2, 4, 5 and 7", "1st, 2nd, 4th, 5th & 7th", "t=1,2,4,5,7",
    "t=1, t=2, t=4, t=5, t=7", "\\{1,2,4,5,7\\}", "errors at steps 1, 2, 4, 5, 7",
    "The errors are in steps 1 2 4 5 7.", "step 1, step 2, step 4, step 5, step 7", "1,2,4,5,7,",
    "1, 2, 4, 5, and 7", "1 2 4 5 7 (5 steps)",
  ]
  refused: [
    "12457", "all but 3 and 6", "not 3, 6", "1,2,...,7", "1 to 7", "1, 2 (because of noise), 4",
    "1, 2 as well as 4",
  ]
- form: {type: set, items: bits}
  key: "0000 1111"
  right: [
    "0000,1111", "{0000, 1111}", "0000 and 1111", "00 00, 11 11", "0 0 0 0; 1 1 1 1",
    "[0 0 0 0], [1 1 1 1]", "[[0,0,0,0],[1,1,1,1]]", "0000\n1111", "0 0 0 0\n1 1 1 1", "0,0,0,0; 1,1,1,1",
    "c1=0000, c2=1111", "00 -> 0000, 11 -> 1111", "0x0 0xF", "C = {0000, 1111}", "1. 0000\n2. 1111",
    "- 0000\n- 1111", "* 0000\n* 1111", "\"0000\", \"1111\"", "0000/1111", "00|00, 11|11",
    "1010+0101 = 1111, 0000",
  ]
  reads:
    "00001111": "00001111"
    "000 1111": "000 1111"
    "none": "{}"
- form: {type: table, columns: [set], labels: [E1, E2, E3]}
  key: "1 3 5 7; 2 3 6 7; 4 5 6 7"
  right: [
    "1,3,5,7; 2,3,6,7; 4,5,6,7", "{1,3,5,7}, {2,3,6,7}, {4,5,6,7}", "E3: 4 5 6 7; E1: 1 3 5 7; E2: 2 3 6 7",
    "E1 = {1,3,5,7}, E2 = {2,3,6,7}, E3 = {4,5,6,7}", "1 3 5 7\n2 3 6 7\n4 5 6 7",
    "1 3 5 7, 2 3 6 7, 4 5 6 7", "1 3 5 7 | 2 3 6 7 | 4 5 6 7", "1 3 5 7 / 2 3 6 7 / 4 5 6 7",
    "[[1,3,5,7],[2,3,6,7],[4,5,6,7]]", "E1 = b1+b3+b5+b7; E2 = b2+b3+b6+b7; E3 = b4+b5+b6+b7",
    "1+3+5+7; 2+3+6+7; 4+5+6+7",
  ]
  refused: [
    "1357; 2367; 4567", "E1 = 1 3 5 7\n2 3 6 7\n4 5 6 7",
  ]
  reads:
    "1 3 5 7; _; 4 5 6 7": "1 3 5 7; _; 4 5 6 7"
    "_; _; _": "_; _; _"
    "1 3 5 7; ; 4 5 6 7": "1 3 5 7; _; 4 5 6 7"
    "E1: 1 3 5 7": "1 3 5 7; _; _"
- form: {type: table, columns: [bits, bits], headers: [Next state, Output]}
  key: "00 00; 10 10; 00 11; 10 01"
  right: [
    "00, 00; 10, 10; 00, 11; 10, 01", "00/00; 10/10; 00/11; 10/01", "00/00, 10/10, 00/11, 10/01",
    "00/00 10/10 00/11 10/01", "(00,00),(10,10),(00,11),(10,01)", "00 00 10 10 00 11 10 01",
    "0 0, 0 0; 1 0, 1 0; 00, 1 1; 10, 01", "0,0, 0,0; 1,0, 1,0; 00, 11; 10, 01",
    "| Next state | Output |\n|---|---|\n| 00 | 00 |\n| 10 | 10 |\n| 00 | 11 |\n| 10 | 01 |",
    "00\t00\n10\t10\n00\t11\n10\t01", "00 00; 10 10;\n00 11; 10 01;", "00 00; 10 10\n00 11; 10 01",
    "00->00; 10->10; 00->11; 10->01", "0, 0, 0, 0; 10, 10; 00, 11; 10, 01",
  ]
  refused: [
    "00; 10 10; 00 11; 10 01",
  ]
  reads:
    "00, _; _, 10; 00, 11; _, _": "00 _; _ 10; 00 11; _ _"
    "_, 00; 10, 10; 00, 11; 10, _": "_ 00; 10 10; 00 11; 10 _"
    "00, ?; 10, 10; 00, 11; 10, 01": "00 _; 10 10; 00 11; 10 01"
- form: {type: matrix}
  key: "110; 011"
  right: [
    "1 1 0\n0 1 1", "[1 1 0; 0 1 1]", "G = [110; 011]", "\\begin{bmatrix}1&1&0\\\\0&1&1\\end{bmatrix}",
    "110, 011", "110/011", "[1 1 | 0]\n[0 1 | 1]", "1 1 0, 0 1 1", "110 | 011", "row 1: 110, row 2: 011",
  ]
  refused: [
    "110; 01",
  ]
- form: {type: taps}
  key: "1011 1111"
  right: [
    "0o13, 0o17", "13 17 octal", "(13,17) octal", "13₈ 17₈", "g0=1011, g1=1111", "[1 0 1 1; 1 1 1 1]",
    "[1,0,1,1],[1,1,1,1]", "1011,1111", "octal 13 17",
  ]
  refused: [
    "13 17", "x^3+x+1, x^3+1",
  ]
- form: {type: formula}
  key: "1+n+n(n-1)/2"
  right: [
    "1+n+nC2", "nC0+nC1+nC2", "1 + n + (n choose 2)", "1+n+\\binom{n}{2}", "1+n+{n \\choose 2}",
    "\\frac{n^2+n+2}{2}", "0.5n^2+0.5n+1", "n²/2+n/2+1", "1+n+n!/(2!(n-2)!)",
    "\\sum_{i=0}^{2} \\binom{n}{i}", "sum_{i=0}^2 C(n,i)", "1+n+½n(n-1)", "1 + n + 1/2 n(n-1)",
    "1+N+N*(N-1)/2", "V(n) = 1+n+C(n,2)", "1+n+C(n,2) = (n^2+n+2)/2", "1+n+ⁿC₂", "1+n+C_n^2",
    "1+n+n×(n−1)÷2", "1+n+n x (n-1)/2", "1+n+comb(n,2)", "1+n+choose(n,2)", "1+n+(n-1)n/2",
    "1+n+C(n,2) patterns", "1+n+math.comb(n,2)", "1+n+Binomial[n,2]",
  ]
  refused: [
    "1+n+n2", "1/2n", "9^9^9^9", "n^n^n", "1+k", "2^r >= 1+n", "1/0", "1+n+...",
  ]
- form: {type: bits}
  key: "001"
  right: ["r(x) = 1", "R(X)=1."]
  reads: {"1": "1", "0": "000"}
- form: {type: element, field: "10011"}
  key: "a^9"
  right: ["10", "1010", "0xA", "a^3 + a"]
  refused: ["010", "101", "16"]
  reads: {"0010": "a"}
- form: {type: yesno, synonyms: {"yes": [detected, error detected], "no": [not detected, no error]}}
  key: "no"
  right: ["Not detected.", "no error", "No errors", "no error detected", "No, not detected", "No, it is not"]
  refused: ["no, error detected", "detected or not detected"]
  reads: {"An error is detected": "yes", "yes, error detected": "yes"}
- form: {type: vector, items: real}
  key: "-2.56 1.69 0.5"
  right: ["-2,56 1,69 0,5", "-2,56; 1,69; 0,5", "-2,56, 1,69, 0,5", "-2.56,1.69,.5", "−2.56 V, 1.69 V, 5 x 10^-1 V"]
- form: {type: vector}
  key: "-1 1 -3 1"
  right: ["(-1+1-3+1)", "-1 + 1 - 3 + 1", "–1 +1 –3 +1", "-1,+1,-3,+1"]
- form: {type: set}
  key: "{}"
  right: ["none", "None.", "∅", "{ }", "[]", "\\emptyset", "the empty set", "no errors", "-"]
- form: {type: table, columns: [bits, bits], labels: [0 in 0, 0 in 1, 1 in 0, 1 in 1]}
  key: "0 00; 1 11; 0 01; 1 10"
  right:
    - "0 in 0: 0 00; 0 in 1: 1 11; 1 in 0: 0 01; 1 in 1: 1 10"
    - "0 0 0 00; 1 0 0 01; 0 1 1 11; 1 1 1 10"
    - "0,0 -> 0/00\n0,1 -> 1/11\n1,0 -> 0/01\n1,1 -> 1/10"
- form: {type: bits, show: hex}
  key: "0x971"
  right: ["(0x971)", "[0x971]", "971", "9 7 1", "c = (0x971)"]
- form: {type: table, columns: [bits, bits], labels: ["State 0, input 0", "State 0, input 1"]}
  key: "0 00; 1 11"
  right: ["State 0, input 1: 1 11; State 0, input 0: 0 00", "0 0, 0 00; 0 1, 1 11", "(0,0): 0/00; (0,1): 1/11"]
  refused: ["State 0, input 0: 0 00; 1 11"]
- form: {type: table, labels: ["00", "01"], headers: [Step 2, Step 3]}
  key: "6 7; 8 9"
  right: ["01: 8 9; 00: 6 7", "state 00: 6, 7\nstate 01: 8, 9", "[[6, 7], [8, 9]]", "01 8 9; 00 6 7", "6 7 8 9", "6, 7; 8, 9"]
  reads: {"6, _; 8, 9": "6 _; 8 9"}
- form: {type: table, columns: [integer, set]}
  key: "1, {2 3}; 4, {5}"
  right: ["1, 2 3; 4, 5", "1, 2, 3; 4, 5", "1, {3, 2}; 4, {5}", "1 | 2, 3; 4 | 5"]
- form: {type: vector, items: {type: choice, of: [A, B, C]}}
  key: "A B A"
  right: ["[A B A]", "a b a", "ABA", "(a), (b), (a)"]
  reads: {"a c": "A C"}
- form: {type: vector, items: yesno}
  key: "no yes"
  right: ["[no yes]", "No Yes", "N, Y", "false, true"]
