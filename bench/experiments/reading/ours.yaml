title: Reading com-dblp as text
command: ["{graphrepro}", info, "{edge_list}", --json]
with: {dataset: com-dblp}
timing: {runs: 20, warmup: 1}
