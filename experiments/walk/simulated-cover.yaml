title: Simulated cover times against the solved ones
tool: walk cover
with: {dataset: "generate:{family},n=12", samples: 20000, confidence: 0.9996875, compare: true}
matrix:
  family: [lollipop, barbell, glitter-star, grid]
  walk: [simple, metropolis, sqrt-degree, min-degree]
tables:
  - name: simulated-cover
    title: The slowest start of 12 vertices, over 20,000 walks
    rows: [family, walk]
    columns:
      - {value: solved_steps, label: solved, decimals: 2}
      - {value: steps, label: simulated, decimals: 2}
      - {value: low, label: from, decimals: 2}
      - {value: high, label: to, decimals: 2}
