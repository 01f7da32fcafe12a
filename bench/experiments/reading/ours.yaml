title: Reading com-dblp as text
command: ["{graphrepro}", info, "{edge_list}", --json]
with: {dataset: com-dblp}
timing: {runs: 20, warmup: 1}
tables:
  - name: speed-ups
    title: Times faster than igraph
    rows: [dataset]
    digits: 3
    columns:
      - label: read and simplify
        let:
          peer: {value: run_seconds, experiment: igraph}
          ours: {value: run_seconds}
        value: peer / ours
