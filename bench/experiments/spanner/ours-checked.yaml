title: The stretch of our spanners
tool: spanner
with: {dataset: soc-Slashdot0902, evaluate: true}
matrix:
  method: [elkin, greedy]
  stretch: [3, 5, 7, 9]
