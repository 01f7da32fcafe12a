# The paper draws its samples at n = 7 (§6.3). At n = 10 the cycles of a permutation are longer.
title: The plain algorithms beside the tuned ones
tool: unlabelled sample
with: {digest: true, count: 104400, output: /dev/null}
matrix:
  method: [simple, dixon-wilf, practical, exact]
  n: [7, 10]
  plain: [true, false]
