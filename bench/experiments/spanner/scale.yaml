title: The spanner tools at ten times Slashdot's size
command: ["{graphrepro}", spanner, "{edge_list}", --method, "{method}", --stretch, "3", "--evaluate={evaluate}", --threads, "1", --json]
with: {dataset: "generate:preferential,n={n},m={m}"}
matrix:
  - {n: 82000, m: 500000, method: elkin, evaluate: [false, true]}
  - {n: 82000, m: 500000, method: greedy, evaluate: false}
  - {n: 820000, m: 5000000, method: elkin, evaluate: [false, true]}
  - {n: 820000, m: 5000000, method: greedy, evaluate: false}
timing: {runs: 2}
