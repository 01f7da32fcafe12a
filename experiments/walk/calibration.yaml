title: Whether 90% intervals hold the true value 90% of the time
tool: walk hitting
with: {dataset: "generate:lollipop,n=12", walk: metropolis, samples: 1000, confidence: 0.9, compare: true}
matrix:
  seed: {from: 1, to: 200}
profiles:
  full: {seed: {from: 1, to: 2000}}
