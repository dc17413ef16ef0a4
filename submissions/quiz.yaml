# A quiz on paper for the sample class. `grader demo` simulates four students' handwriting, and a copier's scan.
title: "Quiz: Hamming codes"
course: NET 101
seed: the sample class has no secrets
hand_in: paper
problems: [hamming-decode]
