title: Our spanners, whole process from the text file
command: ["{graphrepro}", spanner, "{edge_list}", --method, "{method}", --stretch, "{stretch}", --json]
with: {dataset: soc-Slashdot0902}
matrix:
  method: [elkin, greedy]
  stretch: [3, 5, 7, 9]
timing: {runs: 10}
tables:
  - name: times
    title: Spanners of Slashdot
    rows: [dataset, stretch]
    bold: [{least: [Elkin (s), greedy (s), igraph (s)]}, {least: [Elkin (MiB), greedy (MiB), igraph (MiB)]}]
    columns:
      - {label: Elkin (s), value: run_seconds, where: {method: elkin}, decimals: 3}
      - {label: greedy (s), value: run_seconds, where: {method: greedy}, decimals: 3}
      - {label: igraph (s), value: run_seconds, experiment: igraph, decimals: 3}
      - {label: Elkin (MiB), value: run_peak_bytes / 2^20, where: {method: elkin}, decimals: 0}
      - {label: greedy (MiB), value: run_peak_bytes / 2^20, where: {method: greedy}, decimals: 0}
      - {label: igraph (MiB), value: run_peak_bytes / 2^20, experiment: igraph, decimals: 0}
  - name: speed-ups
    title: Times faster than igraph_spanner
    rows: [dataset, stretch]
    summary: [geomean]
    digits: 3
    columns:
      - label: Elkin
        let:
          peer: {value: run_seconds, experiment: igraph}
          ours: {value: run_seconds, where: {method: elkin}}
        value: peer / ours
      - label: greedy
        let:
          peer: {value: run_seconds, experiment: igraph}
          ours: {value: run_seconds, where: {method: greedy}}
        value: peer / ours
