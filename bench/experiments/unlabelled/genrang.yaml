# G(n, 1/2): the same output and the least work, though not uniform over unlabelled graphs.
title: nauty-genrang, writing graph6
command: [nauty-genrang, -q, -g, -P1/2, -S1, "{n}", "{count}", /dev/null]
requires: [nauty-genrang]
matrix:
  - {n: 10, count: 2000000}
  - {n: 100, count: 40000}
  - {n: 1000, count: 400}
timing: {runs: 3}
