# Simple and Dixon/Wilf turn a draw into the same class, so one seed gives both the same graphs.
title: Chi-square tests of the exactly uniform samplers
tool: unlabelled uniformity
with: {seed: 1}
matrix:
  - &small {method: [exact, simple, dixon-wilf], n: [4, 5, 6], each: 1000}
  - &seven {method: [exact, simple, dixon-wilf], n: 7, each: 100}
  - &eight {method: [exact, simple, dixon-wilf], n: 8, each: 30}
  - &nine {method: exact, n: 9, each: 5}
profiles:
  full:
    matrix: [*small, *seven, *eight, *nine, {method: exact, n: 10, each: 5}]
limits: {seconds: 1800, memory: 2G}
tables:
  - name: uniformity
    rows: [n, method]
    columns:
      - graphs
      - samples
      - {value: chi_square, label: χ², decimals: 1}
      - {value: p_value, label: p, decimals: 3}
