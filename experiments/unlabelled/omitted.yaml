title: The probability that the Practical algorithm omits
tool: unlabelled classes
with: {first: 100}
matrix:
  n: [10, 20, 30, 40]
figures:
  - name: figure9
    number: Figure 9
    title: The probability of a partition after the first B
    caption: It is exact. At n = 10 nothing is omitted from B = p(10) = 42 on.
    script: lines.gp
    x_label: B
    y_label: log₁₀ of the probability
    layers:
      - {filter: "n > 10 or index < 42", x: index, y: log10_omitted, series: n, label: "n = {n}"}
      - {printed: figure9-values, x: index, y: log10_omitted, series: n, label: "paper, n = {n}"}
