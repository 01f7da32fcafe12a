# The three algorithms differ only in the partitions that they weigh, so that is what is counted.
# Simple and Practical weigh the same ones for every graph. Dixon/Wilf is given G_n, as in §6.2.
title: The operations to choose a partition
tool: unlabelled sample
with: {count_operations: true, output: /dev/null}
matrix:
  - {method: [simple, practical], n: &sizes [10, 20, 30, 40, 50], count: 1}
  - {method: dixon-wilf, n: *sizes, count: 10000}
tables:
  - name: operations
    title: Arithmetic operations spent on weighing partitions, for one graph
    rows: [n]
    columns:
      - {label: Simple, value: operations, where: {method: simple}}
      - {label: Practical (B = 100), value: operations, where: {method: practical}}
      - {label: "Dixon/Wilf, mean", value: operations / count, where: {method: dixon-wilf}, decimals: 2}
      - {label: "Dixon/Wilf, most", value: most_operations, where: {method: dixon-wilf}}
