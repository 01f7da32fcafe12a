title: The expected work for one graph
tool: unlabelled effort
matrix:
  n: {from: 1, to: 40}
profiles:
  full: {n: {from: 1, to: 70}}
figures:
  - name: effort
    title: The expected work for one graph
    caption: Computed from the exact weights. Dixon and Wilf's algorithm passes 3 partitions at n = 6.
    script: lines.gp
    filter: n <= 20
    x: n
    x_label: n
    y_label: mean for one graph
    y_range: [0, 6]
    layers:
      - {y: mean_partitions, label: partitions (Dixon/Wilf), style: linespoints}
      - {y: mean_rounds, label: rounds (exact sampler), style: linespoints}
      - {y: "3", label: the claimed bound, style: dashed}
