title: Theorem 2 on stars, in exact arithmetic
tool: walk tail
with: {dataset: "generate:star,n={n}", walk: metropolis, from: 1, to: 2, exact: true}
matrix:
  - {n: 34, steps: 1121}
  - {n: 40, steps: 1600}
  - {n: 100, steps: 10000}
derive:
  r: time / (2 * n) # a star has diameter 2
  printed_bound: 6 / r
tables:
  - name: counterexample
    title: The Metropolis walk from one leaf of a star to another
    rows: [n, time]
    columns:
      - {value: r, label: r = time / (D n), decimals: 3}
      - {value: probability, label: P(σ ≥ time), decimals: 6}
      - {value: printed_bound, label: Theorem 2's 6/r, decimals: 6}
      - {value: probability / printed_bound, label: ratio, decimals: 3}
figures:
  - name: counterexample
    title: Theorem 2 against the true tail, from leaf to leaf of a star
    caption: >-
      The true tail should stay under the bound 6/r. It first crosses it at 34 vertices, and by
      more as the star grows. With n in place of the diameter D the bound holds. The markers are
      computed in fractions.
    panels: [n]
    where: {n: [34, 100]}
    x: time / (n * n)
    x_label: steps / n²
    y_label: P(target not yet reached)
    x_range: [0.03, 12]
    y_range: [0, 1.05]
    log: [x]
    style: line
    layers:
      - {experiment: tails, y: probability, label: true tail}
      - {experiment: tails, y: "min(1, 12 * n / time)", label: Theorem 2}
      - {experiment: tails, y: "min(1, 6 * n * n / time)", label: repaired bound}
      - {y: probability, label: exact value, style: points}
