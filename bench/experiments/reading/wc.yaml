title: Counting the lines, as the limit
command: [wc, -l, "{edge_list}"]
with: {dataset: com-dblp}
timing: {runs: 20, warmup: 1}
