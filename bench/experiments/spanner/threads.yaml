title: The stretch evaluator on one and two threads
tool: spanner
with: {dataset: "generate:gnm,n=50000,m=400000", stretch: 21, evaluate: true}
matrix:
  threads: [1, 2]
timing: {runs: 5}
