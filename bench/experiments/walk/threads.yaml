title: Monte Carlo hitting times on one thread and on two, whole process
tool: walk hitting
with: {dataset: soc-Slashdot0902, from: 0, to: 4999, samples: 20000}
matrix:
  threads: [1, 2]
timing: {runs: 3}
