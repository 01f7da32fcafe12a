title: The whole tail of the hitting time on two stars
tool: walk tail
with: {dataset: "generate:star,n={n}", walk: metropolis, from: 1, to: 2, points: 400}
matrix:
  - {n: 34, steps: 13872}
  - {n: 100, steps: 120000}
