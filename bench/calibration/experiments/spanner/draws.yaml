# The rule of `one_draw` was chosen on seeds 1-1000, so `make calibrate` measures it on others.
title: Fresh draws of the spanner paper's tables
tool: spanner
with: {method: elkin, evaluate: true}
matrix:
  dataset: soc-Slashdot0902
  stretch: [3, 5, 7, 9]
  seed: {from: 1001, to: 2000}
limits: {seconds: 300, memory: 2G}
