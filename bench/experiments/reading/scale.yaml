title: Reading 2 and 20 million edges in random order
command: ["{graphrepro}", info, "{edge_list}", --json]
with: {dataset: "generate:gnm,n={millions}00000,m={millions}000000"}
matrix:
  millions: [2, 20]
timing: {runs: 5}
