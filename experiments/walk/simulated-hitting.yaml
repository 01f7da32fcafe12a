# 32 intervals in all, with simulated-cover.yaml; at 1 - 0.01/32 each, they hold together at 99%.
title: Simulated hitting times against the solved ones
tool: walk hitting
with: {dataset: "generate:{family},n=24", samples: 20000, confidence: 0.9996875, compare: true}
matrix:
  family: [lollipop, barbell, glitter-star, grid]
  walk: [simple, metropolis, sqrt-degree, min-degree]
tables:
  - name: simulated-hitting
    title: The slowest pair of 24 vertices, over 20,000 walks
    rows: [family, walk]
    columns:
      - {value: solved_steps, label: solved, decimals: 2}
      - {value: steps, label: simulated, decimals: 2}
      - {value: low, label: from, decimals: 2}
      - {value: high, label: to, decimals: 2}
figures:
  - name: simulation
    title: Simulation against linear algebra
    caption: >-
      Each bar is the mean of 20,000 walks. The 32 intervals together have 99% confidence, so
      each whisker should cross zero.
    panels: [family]
    x: walk
    y: 100 * (steps / solved_steps - 1)
    low: 100 * (low / solved_steps - 1)
    high: 100 * (high / solved_steps - 1)
    x_label: walk
    y_label: simulated − solved (%)
    y_range: [-5, 5]
    layers:
      - {label: "hitting, 24 vertices", style: bars}
      - {experiment: simulated-cover, label: "covering, 12 vertices", style: bars}
