# The paper draws its samples at n = 7 (§6.3). At n = 10 the cycles of a permutation are longer.
# At n = 4 the weights sum to only 264, so many draws fall on the border between two partitions.
title: The plain algorithms beside the tuned ones
tool: unlabelled sample
with: {digest: true, count: 104400, output: /dev/null}
matrix:
  method: [simple, dixon-wilf, practical, exact]
  n: [4, 7, 10]
  plain: [true, false]
